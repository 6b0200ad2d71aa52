//! The file as a whole: its text, its layout, and what the options do to it.

use std::fs;
use std::process::Command;

use super::{in_checkout, types};

/// Each checked-in file, and the arguments that write it in `tests/data/contracts`.
const FILES: &[(&str, &str)] = &[
    ("catalog.rs", "catalog"),
    ("names.rs", "names.xsd"),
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

fn item_names(source: &str) -> Vec<&str> {
    let items = source.lines().filter_map(|line| line.strip_prefix("pub "));
    items.filter_map(|item| item.split([' ', '(']).nth(1)).collect()
}

#[test]
fn the_checked_in_files_are_what_the_command_writes() {
    for (file, arguments) in FILES {
        let expected = fs::read_to_string(in_checkout("tests/data/contracts").join(file)).unwrap();
        assert!(types(arguments.split(' ')) == expected, "json-xml types {arguments} -o {file}");
    }
}

#[test]
fn neither_the_order_of_files_nor_a_repeated_one_changes_anything() {
    let folder = fs::read_dir(in_checkout("tests/data/contracts/catalog")).unwrap();
    let mut files: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    files.push("catalog/bank.xsd".into());
    for seed in 0..3 {
        fastrand::Rng::with_seed(seed).shuffle(&mut files);
        assert!(types(&files) == types(["catalog"]));
    }
    assert!(types(["--lines", "odd.jsonl", "all.jsonl"]) == types(FILES[2].1.split(' ')));
}

#[test]
fn rustfmt_changes_only_long_lines() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("types.rs");
    for ((_, arguments), edition) in FILES.iter().flat_map(|file| [(file, "2021"), (file, "2024")])
    {
        let source = types(arguments.split(' '));
        fs::write(&path, &source).unwrap();
        let Ok(status) = Command::new("rustfmt").args(["--edition", edition]).arg(&path).status()
        else {
            return eprintln!("rustfmt is not installed");
        };
        assert!(status.success());
        let formatted = fs::read_to_string(&path).unwrap();
        let mut rest = formatted.lines();
        for line in source.lines().filter(|line| line.len() <= 90) {
            assert!(rest.any(|found| found == line), "{arguments}: {line}");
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
    assert_eq!(crates(types(["catalog", "--root=Tree"])), ["serde -F derive", "serde_json_xml"]);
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
