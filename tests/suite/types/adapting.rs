//! `--rename`, `--replace`, and the file's first lines.

use super::generated::adapted::{AnyPay, Holder};
use super::{item_names, schema, types};
use crate::command::Folder;
use crate::helpers::assert_unchanged;

/// The user's own types in `adapted.rs`.
pub mod own {
    /// A date of a service that sets `DateTimeFormat`.
    #[derive(serde::Serialize, serde::Deserialize, Clone, Debug, Default, PartialEq)]
    pub struct Date(String);

    #[derive(serde::Serialize, serde::Deserialize, Clone, Debug, Default, PartialEq)]
    pub struct Card<T> {
        pin: T,
    }
}

#[test]
fn renamed_and_replaced_types_keep_their_names_on_the_wire() {
    assert_unchanged::<Holder>(
        r#"{"At":"2020-01-02","Days":["2021"],"Paid":{"__type":"Card:urn:a","pin":7},"Link":"a"}"#,
    );
    assert_unchanged::<AnyPay>(r#"{"Sum":1}"#);
    let source = include_str!("../../data/contracts/adapted.rs");
    assert_eq!(
        item_names(source),
        ["AnyPay", "Holder", "Pay"],
        "`Chip` was reached by `Card` alone"
    );
}

#[allow(clippy::pedantic)]
mod nearby {
    use super::own::{Card, Date};

    include!("../../data/contracts/nearby.rs");

    /// It derives with an import of the generated file.
    #[derive(Serialize, Deserialize)]
    pub struct Beside(Holder);
}

#[test]
fn a_path_means_what_it_does_beside_the_file() {
    assert_unchanged::<nearby::Beside>(
        r#"{"At":"2020","Days":[],"Paid":{"pin":"2021"},"Link":"a"}"#,
    );
}

#[test]
fn a_built_in_type_is_replaced_by_its_own_name_alone() {
    let source = types(["adapted.xsd", "--replace", "anyURI=url::Url"]);
    assert!(
        source.contains("pub link: Option<url::Url>,")
            && source.contains("pub serial: Option<String>,")
    );
    let (_, source, _) =
        Folder::with(&[]).run("types --root T --replace dateTime=a::B", r#"["/Date(0)/"]"#);
    assert!(source.contains("pub type T = Vec<a::B>;"));
}

#[test]
fn a_root_may_have_either_name() {
    for root in ["--root=Chip", "--root=Die"] {
        assert_eq!(item_names(&types(["adapted.xsd", "--rename=Chip:urn:a=Die", root])), ["Die"]);
    }
}

#[test]
fn a_name_that_matches_nothing_or_is_no_name_is_an_error() {
    let types = schema("<xs:complexType name='A'/><xs:complexType name='B'/>");
    let folder = Folder::with(&[("a", types.as_bytes())]);
    for (flags, status, words) in [
        ("--rename C=D", 1, "`--rename C` matches no type"),
        ("--replace dateTime=D", 1, "`--replace dateTime` matches no type"),
        ("--rename A=B", 1, "two types are named `B`"),
        ("--rename A=Vec", 1, "a name that the file uses"),
        ("--rename A=C --rename A:urn:a=D", 1, "a second time"),
        ("--replace A=C --replace A=D", 1, "a second time"),
        ("--rename A", 2, "expected `Old=New`"),
        ("--rename A=fn", 2, "expected a Rust name"),
        ("--rename A=B{}", 2, "expected a Rust name"),
        ("--derive Eq)]", 2, "expected a path"),
    ] {
        let (found, _, error) = folder.run(&format!("types a {flags}"), "");
        assert!(found == status && error.contains(words), "{flags}: {error}");
    }
    for path in [
        "", "u8;fn", "u8,b:u8", "a::", "a:::b", "Vec<u8", "Vec<>", "u8>", "A<u8>B", "A<B><C>",
        "A<B>,C", "m!()", "a::fn", "A<B,",
    ] {
        assert_eq!(folder.run(&format!("types a --replace A={path}"), "").0, 2, "{path}");
    }
    assert_eq!(folder.run("types a --replace A=::a::B<crate::C<u8>,D> --rename B=A", "").0, 0);
}

#[test]
fn the_first_lines_give_a_command_that_writes_the_same_file() {
    let source = include_str!("../../data/contracts/adapted.rs");
    let command =
        source.lines().find_map(|line| line.strip_prefix("//     json-xml types ")).unwrap();
    assert_eq!(types(command.split(' ').map(|word| word.trim_matches('\''))), source);
}

#[cfg(unix)]
#[test]
fn a_files_name_stays_inside_the_comment() {
    let (_, source, _) = Folder::with(&[("a.\nfn x'.json", b"1")]).run("types .", "");
    assert!(source.contains(r"//     json-xml types 'a.\nfn x'\''.json'"), "{source}");
}

#[test]
fn the_first_lines_keep_the_folders_that_tell_the_inputs_apart() {
    let folder = tempfile::tempdir().unwrap();
    for (path, sample) in [("a/level.json", "1"), ("b/c/level.json", "1.5"), ("-x.json", "1")] {
        let path = folder.path().join("data").join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, sample).unwrap();
    }
    let run = |inside: &str, arguments: &str| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_json-xml"));
        command.arg("types").args(arguments.split(' ')).current_dir(folder.path().join(inside));
        String::from_utf8(command.output().unwrap().stdout).unwrap()
    };
    let source = run("data/a", "level.json ../b/c ../-x.json");
    let arguments = "./-x.json a/level.json b/c/level.json";
    assert!(source.contains(&format!("json-xml types {arguments}\n")), "{source}");
    assert_eq!(run("data", arguments), source);
    assert!(run("", "data/b/c/level.json").contains("json-xml types level.json\n"));
}

#[test]
fn a_replaced_built_in_type_has_no_with_attribute() {
    let run = |flags| super::generate(&[("T.json", r#"{"a":1.10}"#)], flags).0;
    assert!(run("").contains("with = "));
    let source = run("--replace decimal=crate::Money");
    assert!(source.contains("pub a: crate::Money,"), "{source}");
    assert!(!source.contains("with = ") && !source.contains("rust_decimal"), "{source}");
}

#[test]
fn the_enum_of_a_hierarchy_with_a_replaced_class_has_no_methods() {
    let has_method = |flag| types(["adapted.xsd", flag]).contains("pub fn sum(");
    assert_eq!(["--rename=Card=Visa", "--replace=Card=crate::Card"].map(has_method), [true, false]);
}
