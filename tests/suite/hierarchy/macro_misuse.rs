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
    (ENUM, "type_hints!(T<U: Clone>);", Some("for bounds or an enum of another crate")),
    (ENUM, "subclass!(T, base = A);", Some("and no options")),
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

#[test]
fn each_misuse_is_told_the_way_out() {
    let ours = format!("serde_json_xml = {{ path = '{CHECKOUT}', default-features = false }}");
    let user = User::new("macro_misuse", &ours);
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
