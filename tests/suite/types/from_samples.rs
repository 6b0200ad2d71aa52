//! What types made from samples do.

use std::fmt::Write;
use std::fs;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json_xml::{json, json_to_xml};

use super::generated::samples::{All, Odd};
use super::{assert_same_document, generate, in_checkout, item_names, types};
use crate::command::Folder;
use crate::helpers::read_every_way;

fn assert_come_back<T: Serialize + DeserializeOwned>(file: &str) {
    let samples = fs::read_to_string(in_checkout("tests/data/contracts").join(file)).unwrap();
    assert!(samples.lines().count() > 1);
    for sample in samples.lines() {
        for value in read_every_way::<T>(sample) {
            assert_same_document(sample, &json::to_string(&value.unwrap()).unwrap());
        }
    }
}

/// The items and fields that these lines give as samples of `T`.
fn declarations(lines: &str) -> Vec<String> {
    let (status, source, errors) = Folder::with(&[]).run("types --lines --root T", lines);
    assert_eq!((status, &*errors), (0, ""));
    super::declarations(&source).into_iter().map(str::to_owned).collect()
}

#[test]
fn every_sample_is_written_back_as_it_was() {
    assert_come_back::<All>("all.jsonl");
    assert_come_back::<Odd>("odd.jsonl");
}

#[test]
fn no_value_appears_in_the_output() {
    assert!(!types(["--lines", "odd.jsonl"]).contains("secret"));
}

#[test]
fn a_number_gets_the_first_type_that_keeps_it() {
    for (lines, expected) in [
        ("1 -2", "i64"),
        ("1 9223372036854775808", "u64"),
        ("1 0.1 1E+21 NaN -0", "f64"),
        ("0.1 1.0", "dotnet::Exact<Decimal>"),
        ("0.5 9007199254740993", "dotnet::Exact<Decimal>"),
        ("-1 9223372036854775809", "dotnet::Exact<Decimal>"),
        ("1.10 1E+21", "Value"),
        ("79228162514264337593543950337", "Value"),
    ] {
        assert_eq!(declarations(lines), [format!("type T = {expected};")], "{lines}");
    }
}

#[test]
fn a_string_is_a_date_or_a_span_only_if_it_would_be_written_alike() {
    for (lines, expected) in [
        (r#""/Date(0+0530)/" null"#, "Option<dotnet::DateTime>"),
        (r#""/Date(0+05:30)/""#, "String"),
        (r#""PT1M30S""#, "dotnet::TimeSpan"),
        (r#""PT90S""#, "String"),
        (r#""0000000x-0000-0000-0000-000000000000""#, "String"),
        (r#"{"OffsetMinutes":60,"DateTime":"/Date(0)/"}"#, "dotnet::DateTimeOffset"),
    ] {
        assert_eq!(declarations(lines), [format!("type T = {expected};")], "{lines}");
    }
}

#[test]
fn keys_that_seldom_come_again_are_a_dictionarys() {
    for count in [26, 2000] {
        let mut lines = String::new();
        (0..count).for_each(|n| writeln!(lines, r#"{{"product{n}":1}}"#).unwrap());
        assert_eq!(declarations(&lines), ["type T = IndexMap<String, i64>;"]);
    }
}

#[test]
fn numbered_names_are_no_dictionarys_keys() {
    assert_eq!(declarations(r#"{"M10":1}"#), ["struct T {", "m10: i64,"]);
}

#[test]
fn other_keys_are_a_dictionarys_if_they_are_data_or_very_many() {
    let members = |count, value: fn(u32) -> &'static str| -> Vec<_> {
        (0..count).map(|n| format!(r#""product{n}":{}"#, value(n))).collect()
    };
    let of_two_kinds = members(26, |n| if n == 0 { "true" } else { "1" });
    for (members, is_dictionary) in [
        (r#""a@example.com":1"#, true),
        (r#""a.b":1"#, false),
        (r#""1st":1"#, false),
        (&members(1001, |_| "1").join(","), true),
        (&of_two_kinds.join("}\n{"), false),
    ] {
        let first = &declarations(&format!("{{{members}}}"))[0];
        assert_eq!(first.contains("IndexMap"), is_dictionary, "{members}");
    }
}

#[test]
fn what_only_resembles_a_special_type_is_not_taken_for_it() {
    for (lines, expected) in [
        (r#"{"Ticks":1,"TotalDays":0,"TotalSeconds":0}"#, "struct T {"),
        (r#"[{"Key":1,"Value":1},2]"#, "enum AnyTItem {"),
        (r#"{"__type":"$other"}"#, "type T = Value;"),
        (r#"{"__type":" A"}"#, "type T = Value;"),
    ] {
        assert_eq!(declarations(lines).first().unwrap(), expected, "{lines}");
    }
}

#[test]
fn a_place_too_deep_for_the_compiler_is_a_value() {
    for (open, close) in [("[", "]"), (r#"{"a":"#, "}")] {
        let ends_in_a_value = |depth| {
            let sample = open.repeat(depth) + "1" + &close.repeat(depth);
            declarations(&sample).concat().contains("Value")
        };
        assert_eq!([32, 33].map(ends_in_a_value), [false, true]);
    }
}

#[test]
fn a_type_is_named_after_its_place() {
    let hinted = r#"[{"__type":"C"},{"__type":"D"}]"#;
    let sample = format!(
        r#"{{"Lines":[{{"a":1}}],"Status":[{{"b":1}}],"Xs":[{{"c":1}}],"P":{hinted},"Q":{hinted}}}"#
    );
    let files = [
        ("all.json", &*sample),
        ("order.json", r#"{"__type":"C"}"#),
        ("orders.json", r#"[{"d":1}]"#),
    ];
    assert_eq!(
        item_names(&generate(&files, "").0).join(" "),
        "All AnyPItem AnyQItem C D InnerOrder Line Order Orders StatusItem XsItem"
    );
}

#[test]
fn a_files_name_names_its_type_on_either_wire() {
    let xml = json_to_xml(r#"{"Id":2,"Note":""}"#).unwrap();
    let folder = Folder::with(&[
        ("order.1.json", br#"{"Id":1}"#),
        ("order.2.xml", xml.as_bytes()),
        ("card.json", br#"{"__type":"Card:#Shop"}"#),
    ]);
    let (_, source, _) = folder.run("types order.1.json order.2.xml card.json", "");
    assert_eq!(
        super::declarations(&source),
        ["struct Card {}", "struct Order {", "id: i64,", "note: Option<String>,"]
    );
}

#[test]
fn with_a_body_style_a_samples_type_is_that_of_its_result() {
    let run = |flags: &str, reply: &str| {
        Folder::with(&[]).run(&format!("types --lines --root T {flags}"), reply)
    };
    for (flags, replies, expected) in [
        ("--body-style ajax", r#"{"d":[1]} {"d":null}"#, "type T = Option<Vec<i64>>;"),
        ("--body-style ajax", r#"{"d":"[1]"}"#, "type T = dotnet::Embedded<Vec<i64>>;"),
        ("--body-style wrapped", r#"{"GetResult":true} {}"#, "type T = Option<bool>;"),
        (
            "--body-style wrapped",
            r#"{"GetResult":true,"left":2}"#,
            "struct T { get_result: bool, left: i64,",
        ),
        ("--body-style wrapped-request", r#"{"d":1}"#, "struct T { d: i64,"),
        (
            "--asmx",
            r#"{"d":{"Ticks":1,"TotalDays":0,"TotalSeconds":0}}"#,
            "type T = dotnet::asmx::TimeSpan;",
        ),
        ("--asmx", r#"{"d":{"Ticks":1}}"#, "struct T { ticks: i64,"),
        ("--asmx", r#"{"d":"PT1S"}"#, "type T = String;"),
    ] {
        assert_eq!(super::declarations(&run(flags, replies).1).join(" "), expected);
    }
    for (style, reply) in [
        ("ajax", r#"{"d":1,"e":2}"#),
        ("ajax", r#"{"e":2}"#),
        ("wrapped", r#"{"d":1}"#),
        ("wrapped", r#"{"a":1,"b":2}"#),
    ] {
        let (status, _, error) = run(&format!("--body-style {style}"), reply);
        assert!(status == 1 && error.contains("no reply in this body style"), "{error}");
    }
}

#[test]
fn the_flags_for_reading_hold_for_samples() {
    let run = |flags: &str, sample: &str| {
        Folder::with(&[]).run(&format!("types --root T {flags}"), sample)
    };
    let deep = r#"{"__type":"A","a":"#.repeat(3000) + "1" + &"}".repeat(3000);
    for (flag, sample) in [
        ("--max-depth=3000", &*deep),
        ("--replace-lone-surrogates", r#""\ud800""#),
        ("--root-name=m", r#"<m type="null"/>"#),
    ] {
        assert_eq!(run("", sample).0, 1);
        assert!(run(flag, sample).1.contains(&format!("types - {flag} --root T")), "{flag}");
    }
    assert!(run("--max-token-len=2", r#""abcdef""#).2.contains("`--max-token-len`"));
}

#[test]
fn a_double_with_17_digits_is_an_f64_only_if_the_user_says_so() {
    const DECIMAL: &str = "dotnet::Exact<Decimal>";
    for (lines, without, with) in [
        ("0.78539816339744828", DECIMAL, "f64"),
        ("1 0.5 -0.78539816339744828 6.1230317691118863E-17", "Value", "f64"),
        // .NET Framework writes no double in these ways.
        ("0.78539816339744829", DECIMAL, DECIMAL),
        ("0.10000000000000001", DECIMAL, DECIMAL),
        ("0.78539816339744828 1.10", DECIMAL, DECIMAL),
        (r#"0.78539816339744828 "x""#, "Value", "Value"),
        ("0.5", "f64", "f64"),
        ("5", "i64", "i64"),
    ] {
        for (flag, expected) in [("", without), (" --doubles", with)] {
            let (source, warnings) = generate(&[("T.json", lines)], &format!("--lines{flag}"));
            assert_eq!(super::declarations(&source), [format!("type T = {expected};")], "{lines}");
            assert_eq!(warnings.contains("give `--doubles`"), expected != with, "{lines}");
        }
    }
    let sample = r#"{"Rotation":0.78539816339744828,"Tilt":0.78539816339744828}"#;
    let (_, warnings) = generate(&[("T.json", sample)], "--generalize");
    assert_eq!(warnings.lines().count(), 1);
    assert!(
        warnings.contains("the numbers of `Rotation`") && !warnings.contains("0.78"),
        "{warnings}"
    );
}

#[test]
fn known_classes_gives_a_struct_where_just_one_class_was_seen() {
    let sample =
        r#"{"One":{"__type":"A:#S","X":1},"Two":[{"__type":"A:#S","X":1},{"__type":"B:#S"}]}"#;
    let fields = |flags| {
        let (source, _) = generate(&[("T.json", sample)], flags);
        assert!(source.contains(r#"guard!(A, hint = "A:#S")"#), "{source}");
        let is_field = |it: &&str| it.starts_with("one") || it.starts_with("two");
        super::declarations(&source).into_iter().filter(is_field).collect::<String>()
    };
    assert_eq!(fields("--generalize"), "one: AnyOne,two: Vec<AnyTwoItem>,");
    assert_eq!(fields("--generalize --known-classes"), "one: A,two: Vec<AnyTwoItem>,");
}

#[test]
fn an_object_whose_keys_are_data_is_a_dictionary() {
    for key in ["17", "2020-01-02", "12345678-abcd-abcd-abcd-1234567890ab"] {
        assert_eq!(declarations(&format!(r#"{{"{key}":1}}"#)), ["type T = IndexMap<String, i64>;"]);
    }
}

#[test]
fn a_guid_is_a_uuid_only_as_dotnet_spells_it() {
    let guid = r#""12345678-abcd-abcd-abcd-1234567890ab""#;
    assert_eq!(declarations(guid), ["type T = Uuid;"]);
    assert_eq!(declarations(&guid.to_uppercase()), ["type T = String;"]);
}

#[test]
fn a_member_gets_the_first_type_that_writes_it_back_and_a_comment_if_that_says_little() {
    for (values, flags, expected, has_comment) in [
        (&["null"][..], "", "Value", true),
        (&["[]"], "", "Vec<Value>", true),
        (&["1", "true"], "", "Value", true),
        (&[r#"[{"Key":"k","Value":1}]"#], "", "IndexMap<String, i64>", false),
        (&[r#"[{"key":"k","value":1}]"#], "", "Vec<(String, i64)>", false),
        (&[r#""[\"\\/\"]""#], "", "Vec<String>", false),
        (&[r#""[\"/\"]""#], "", "String", true),
        (&[r#""[1, 2]""#], "", "String", true),
        (&[r#""[1, 2]""#], "--generalize", "Vec<i64>", false),
    ] {
        let lines: Vec<_> = values.iter().map(|value| format!(r#"{{"a":{value}}}"#)).collect();
        let (source, _) = generate(&[("T.json", &lines.join("\n"))], &format!("--lines {flags}"));
        let (before, field) =
            source.split_once("pub struct T {").unwrap().1.split_once("pub a: ").unwrap();
        assert_eq!(
            (field.lines().next().unwrap(), before.contains("//")),
            (&*format!("{expected},"), has_comment),
            "{values:?}"
        );
    }
}

#[test]
fn generalize_joins_objects_across_files_unless_a_member_differs_in_kind() {
    let names = |other| {
        let files = [("a.json", r#"{"P":{"X":"a","Y":1}}"#), ("b.json", other)];
        item_names(&generate(&files, "--generalize").0).join(" ")
    };
    assert_eq!(names(r#"{"Q":{"X":"b","Y":2}}"#), "A B P");
    assert_eq!(names(r#"{"Q":{"X":[1],"Y":2}}"#), "A B P Q");
}

#[test]
fn all_optional_leaves_out_only_what_dotnet_cannot_set_to_null() {
    for (value, is_left_out) in
        [("1", true), ("true", true), (r#""/Date(0)/""#, true), (r#""a""#, false), ("[1]", false)]
    {
        let (source, _) = generate(&[("T.json", &format!(r#"{{"a":{value}}}"#))], "--all-optional");
        assert!(source.contains("pub a: Option<"), "{source}");
        assert_eq!(source.contains("skip_serializing_if"), is_left_out, "{value}");
    }
}
