//! The file as a whole: its text, its layout, and what the options do to it.

use std::fs;
use std::process::Command;

use super::{declarations, in_checkout, item_names, types};
use crate::helpers::assert_same_text;

/// Each checked-in file, and the arguments that write it in `tests/data/contracts`.
const FILES: &[(&str, &str)] = &[
    ("catalog.rs", "catalog"),
    ("names.rs", "names.xsd"),
    (
        "adapted.rs",
        "adapted.xsd --rename Payment=Pay --replace dateTime=crate::types::adapting::own::Date --replace Card=crate::types::adapting::own::Card<u8>",
    ),
    (
        "nearby.rs",
        "adapted.xsd --root Holder --replace dateTime=Date --replace Payment=self::Card<super::own::Date>",
    ),
    ("asmx.rs", "asmx.wsdl --root Grade --root State"),
    ("asmx_by_name.rs", "asmx.wsdl --asmx"),
    ("empty_objects.rs", "empty --generalize"),
    ("flags.rs", "64-flags.xsd"),
    ("general.rs", "general.jsonl --generalize --all-optional"),
    ("guarded.rs", "guarded"),
    ("guarded_extensible.rs", "guarded --keep-unknown"),
    ("samples.rs", "--lines all.jsonl odd.jsonl"),
    (
        "extensible.rs",
        "names.xsd catalog --root Payment --root Option --keep-unknown --no-null-items",
    ),
    (
        "../../../examples/service/contracts.rs",
        "../../../examples/service/shop.wsdl --operations --body-style wrapped",
    ),
];

#[test]
fn the_checked_in_files_are_what_the_command_writes() {
    for (file, arguments) in FILES {
        let expected = fs::read_to_string(in_checkout("tests/data/contracts").join(file)).unwrap();
        assert_same_text(
            &expected,
            &types(arguments.split(' ')),
            &format!("json-xml types {arguments} -o {file}"),
        );
    }
}

#[test]
fn generating_a_released_file_again_keeps_its_names_and_types() {
    let shop = "../../../examples/service/shop.wsdl --operations --body-style wrapped";
    for (file, arguments) in [
        ("0.1.3/contracts-0.1.3.rs", shop),
        ("0.1.4/from-wsdl.rs", shop),
        ("0.1.4/from-asmx.rs", "../asmx --asmx --operations"),
        ("0.1.4/from-capture.rs", "../captures/corewcf.har ../captures/shop.har --operations"),
        (
            "0.1.5/from-capture.rs",
            "../captures/hinted.har ../captures/no-content-type.har --operations --known-classes",
        ),
    ] {
        let (released, now) =
            (in_checkout("tests/data/released").join(file), types(arguments.split(' ')));
        let (released, now) = (fs::read_to_string(released).unwrap(), declarations(&now).join(" "));
        for item in declarations(&released).chunk_by(|_, next| !next.contains(['{', '='])) {
            assert!(now.contains(&item.join(" ")), "{file}: {item:?}");
        }
    }
}

#[test]
fn neither_the_order_of_files_nor_a_repeated_one_changes_anything() {
    let folder = fs::read_dir(in_checkout("tests/data/contracts/catalog")).unwrap();
    let mut files: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    files.push("catalog/bank.xsd".into());
    for seed in 0..3 {
        fastrand::Rng::with_seed(seed).shuffle(&mut files);
        assert_same_text(&types(["catalog"]), &types(&files), "the order of files matters");
    }
    assert_same_text(
        &types(["--lines", "all.jsonl", "odd.jsonl"]),
        &types(["--lines", "odd.jsonl", "all.jsonl"]),
        "the order of samples matters",
    );
}

#[test]
fn rustfmt_leaves_every_file_alone_under_any_settings() {
    for (file, _) in FILES {
        for (edition, settings) in
            [("2021", "max_width=40,hard_tabs=true"), ("2024", "max_width=100")]
        {
            let mut rustfmt = Command::new("rustfmt");
            rustfmt.args(["--check", "--edition", edition, "--config", settings]);
            let output = rustfmt.arg(in_checkout("tests/data/contracts").join(file)).output();
            let output =
                output.expect("rustfmt is not installed; run `rustup component add rustfmt`");
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
        }
    }
}

#[test]
fn a_root_keeps_what_it_reaches_under_the_same_names() {
    assert_eq!(
        item_names(&types(["catalog", "--root", "Omitted", "--root", "Card:urn:bank"])),
        ["BankCard", "Omitted", "Point", "Size"]
    );
    assert_eq!(item_names(&types(["catalog", "--root", "ArrayOfTree"])), ["ArrayOfTree", "Tree"]);
    assert!(item_names(&types(["catalog", "--root", "CatalogCard"])).contains(&"AnyCatalogCard"));
}

#[test]
fn the_first_lines_name_just_the_crates_that_it_needs() {
    let crates = |source: String| -> Vec<String> {
        source.lines().filter_map(|line| Some(line.split_once("cargo add ")?.1.into())).collect()
    };
    assert_eq!(
        crates(types(["catalog", "--root=Tree"])),
        ["serde -F derive", "serde_json_xml --path path/to/checkout"]
    );
    assert_eq!(
        crates(types(["catalog"]))[2..],
        ["bitflags", "indexmap", "rust_decimal", "uuid -F serde"]
    );
}

#[test]
fn more_traits_are_derived_once_each() {
    let source = types(["catalog", "--root=Omitted", "--derive=Eq,std::hash::Hash", "--derive=Eq"]);
    assert!(source.contains("PartialEq, Eq, std::hash::Hash)]\n#[serde(default"));
    assert!(source.contains("PartialEq, Eq, Hash)]\n#[serde(from = \"u8\""));
}

#[test]
fn each_attribute_for_the_tools_stands_once() {
    let source = types(["catalog"]);
    for attribute in ["#[rustfmt::skip]", "dead_code"] {
        assert_eq!(source.matches(attribute).count(), 1, "{attribute}");
    }
    assert!(!types(["guarded"]).contains("The type of"));
}

#[test]
fn every_name_is_in_ascii() {
    let (source, _) = super::generate(&[("café.json", r#"{"Größe":1}"#)], "");
    assert_eq!(declarations(&source), ["struct Cafe {", "grosse: i64,"]);
}
