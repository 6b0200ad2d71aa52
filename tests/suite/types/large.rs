//! Schemas whose types would be too large or too deep for rustc's defaults.

use super::modules::Modules;
use super::{in_checkout, types};
use crate::command::Folder;

const READ_ON_A_SMALL_STACK: &str = r#"
fn main() {
    let deep = "{\"A\":".repeat(14) + "{}" + &"}".repeat(14);
    let read = move || serde_json_xml::json::from_str::<doubling::C0>(&deep).unwrap().a.is_some();
    print!("{}", std::thread::Builder::new().stack_size(2 << 20).spawn(read).unwrap().join().unwrap());
    is_send::<linked::C0>();
}
fn is_send<T: Send>() {}
"#;

#[test]
fn a_class_that_is_small_enough_to_read_keeps_the_types_of_its_fields() {
    let doubling = types(["16-doubling-classes.xsd"]);
    assert!(
        doubling.contains("pub a: Option<Box<C5>>,") && doubling.contains("pub a: Option<C6>,")
    );
    assert!(!doubling.contains("recursion_limit"));
}

#[test]
fn the_first_lines_and_a_warning_give_the_recursion_limit_for_deep_classes() {
    let (source, warning) = super::generate(
        &[("a.xsd", include_str!("../../data/contracts/150-linked-classes.xsd"))],
        "",
    );
    assert!(source.contains("\n//     #![recursion_limit = "));
    assert!(warning.contains("#![recursion_limit = "), "{warning}");
}

#[test]
#[ignore = "slow, since it builds a crate"]
fn large_classes_are_boxed_and_deep_ones_name_their_recursion_limit() {
    let path = in_checkout("tests/data/contracts/150-linked-classes.xsd");
    let (_, linked, warning) =
        Folder::with(&[("a", &std::fs::read(path).unwrap())]).run("types a", "");
    let limit = linked.lines().find_map(|line| line.strip_prefix("//     #![recursion")).unwrap();
    let limit = format!("#![recursion{limit}");
    assert!(warning.contains(&limit), "{warning}");

    let doubling = types(["16-doubling-classes.xsd"]);
    let modules = [("doubling".into(), doubling), ("linked".into(), linked)];
    let user = Modules::new("large", &modules, &(limit + READ_ON_A_SMALL_STACK));
    assert_eq!(user.built().run(&[]), "true");
}
