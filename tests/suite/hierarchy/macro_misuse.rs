//! Misusing a macro is a compile error that says what to do.
//!
//! Only our own words are compared, since the compiler's change from one version to the next.

use crate::user::{CHECKOUT, User};

const ENUM: &str = r#"#[derive(Serialize, Deserialize)] #[serde(remote = "Self")] enum T { A, B }"#;
const NEEDS_REMOTE: &str = r#"this macro needs `#[serde(remote = "Self")]` on the type"#;

/// A type, a call of a macro on it, and what the error says, if there is to be one.
const CASES: &[(&str, &str, Option<&str>)] = &[
    (ENUM, r#"type_hints!(T, late_hints = true, base = A, contract_namespace = "N");"#, None),
    (
        r#"#[derive(Serialize, Deserialize)] #[serde(remote = "Self")] enum S { A }"#,
        "type_hints!(S);",
        None,
    ),
    ("#[derive(Serialize, Deserialize)] enum T { A }", "type_hints!(T);", Some(NEEDS_REMOTE)),
    ("#[derive(Serialize)] enum T { A }", "type_hints!(Serialize for T);", Some(NEEDS_REMOTE)),
    ("#[derive(Deserialize)] enum T { A }", "type_hints!(Deserialize for T);", Some(NEEDS_REMOTE)),
    (
        "#[derive(Serialize, Deserialize)] struct T { base: () }",
        "subclass!(T);",
        Some(NEEDS_REMOTE),
    ),
    (
        ENUM,
        r#"type_hints!(T, base = A, name_space = "N");"#,
        Some("cannot take `name_space` here; it takes `namespace"),
    ),
    (
        ENUM,
        r#"type_hints!(T, namespace = "N", contract_namespace = "N");"#,
        Some("cannot take `contract_namespace` here"),
    ),
    (ENUM, "type_hints!(T, base = A, resolver = ());", Some("cannot take `resolver` here")),
    (ENUM, "type_hints!(T, resolver = (), base = A);", Some("cannot take `base` here")),
    (ENUM, "type_hints!(T, late_hints);", Some("cannot take `late_hints` here")),
    (ENUM, "type_hints!(T, base = Missing);", Some("`Missing`")),
    (ENUM, "type_hints!(Deserialize for T, late_hints = true, base = Missing);", Some("`Missing`")),
    (ENUM, "type_hints!(T<U: Clone>);", Some("bounds go in the option `bound(T: Default)`")),
    (ENUM, "guard!(T<U: Clone>);", Some("`guard!` takes the name of a struct")),
    (ENUM, "subclass!(T, base = A);", Some("no option but `bound`")),
    (ENUM, "guard!(T: u8);", Some("a struct with a base starts with `subclass`")),
    (ENUM, "type_hints!(T, bound(u8: Ord), bound(u8: Eq));", Some("cannot take `bound` here")),
    (
        r#"#[derive(Serialize)] #[serde(remote = "Self")] struct T { parent: () }"#,
        "subclass!(Serialize for T);",
        Some("no field `base`"),
    ),
    (
        r#"#[derive(Deserialize)] #[serde(remote = "Self")] struct T { parent: () }"#,
        "subclass!(Deserialize for T);",
        Some("no field `base`"),
    ),
];

fn user(name: &str) -> User {
    User::new(
        name,
        &format!("serde_json_xml = {{ path = '{CHECKOUT}', default-features = false }}"),
    )
}

#[test]
#[ignore = "slow, since it builds a crate"]
fn each_misuse_is_told_the_way_out() {
    let user = user("macro_misuse");
    for (index, (item, call, _)) in CASES.iter().enumerate() {
        let program = format!("use serde::*;\n{item}\nserde_json_xml::{call}\nfn main() {{}}");
        user.write(&format!("src/bin/case{index}.rs"), &program);
    }

    let output =
        user.cargo("check --keep-going --color=never --message-format=short").output().unwrap();
    let report = String::from_utf8(output.stderr).unwrap();
    for (index, (_, call, expected)) in CASES.iter().enumerate() {
        let file = format!("case{index}.rs");
        let mut errors =
            report.lines().filter(|line| line.contains(&file) && line.contains("error"));
        match expected {
            Some(expected) => {
                assert!(errors.any(|line| line.contains(expected)), "{call}\n{report}");
            }
            None => assert_eq!(errors.next(), None),
        }
    }
}

#[test]
#[ignore = "slow, since it builds a crate"]
fn a_missing_bound_is_named_as_a_possible_cause() {
    let user = user("missing_bound");
    user.write(
        "src/main.rs",
        "#[derive(serde::Deserialize, Default)] #[serde(remote = \"Self\", default)] struct T<U> { a: U }
         serde_json_xml::guard!(Deserialize for T<U>);
         fn main() { _ = serde_json_xml::json::from_str::<T<u8>>(\"\"); }",
    );
    let report = String::from_utf8(user.cargo("build").output().unwrap().stderr).unwrap();
    assert!(report.contains("give the macro the bound, as in `bound(T: Default)`"), "{report}");
}

#[test]
#[ignore = "slow, since it builds a crate"]
fn a_trait_that_is_not_derived_fails_the_build_only_if_it_is_used() {
    const WRITE: &str = "_ = std::hint::black_box(None::<T<u8>>).map(|it| json::to_string(&it));";
    const READ: &str = "_ = json::from_str::<T<u8>>(\"\");";
    let macros = [
        ("struct T<U> { a: U }", "guard"),
        ("struct T<U> { base: U }", "subclass"),
        ("enum T<U> { A { a: U } }", "type_hints"),
    ];
    let programs = [
        ("Deserialize", WRITE, true),
        ("Serialize", READ, true),
        ("Deserialize", READ, false),
        ("Serialize", WRITE, false),
    ];
    let user = user("missing_derive");
    let cases: Vec<_> = macros.iter().flat_map(|item| programs.map(|it| (item, it))).collect();
    for (index, ((item, name), (derive, usage, _))) in cases.iter().enumerate() {
        let program = format!(
            "use serde_json_xml::*;\n#[derive(serde::{derive})] #[serde(remote = \"Self\")] {item}\n{name}!(T<U>);\nfn main() {{ {usage} }}"
        );
        user.write(&format!("src/bin/case{index}.rs"), &program);
    }
    // The optimizer evaluates some constants early.
    for profile in ["dev", "release"] {
        let build =
            format!("build --profile={profile} --keep-going --color=never --message-format=short");
        let output = user.cargo(&build).output().unwrap();
        let report = String::from_utf8(output.stderr).unwrap();
        for (index, (_, (_, _, fails))) in cases.iter().enumerate() {
            assert_eq!(
                report.contains(&format!("(bin \"case{index}\") due to")),
                *fails,
                "{index}\n{report}"
            );
        }
        for advice in ["with `Deserialize for`", "with `Serialize for`"] {
            assert!(report.contains(advice), "{report}");
        }
        assert!(!report.contains("recursion limit"), "{report}");
    }
}
