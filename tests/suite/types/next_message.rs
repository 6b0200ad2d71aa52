//! Generated types read a message as what it is, or refuse it.

use std::fs;

use serde_json_xml::{Value, dotnet, json, value};

use super::generated::{catalog, empty_objects, general, guarded, guarded_extensible};
use super::{assert_same_document, in_checkout};
use crate::command::Folder;
use crate::helpers::{assert_refused, assert_rewritten, assert_unchanged, read_every_way};

const NONE_KNOWN: &str = "the object has members, such as `Message`, but none that its type knows";

/// The items and fields that these lines give as samples of `T`.
fn declarations(flags: &str, lines: &str) -> String {
    let (status, source, errors) =
        Folder::with(&[]).run(&format!("types --lines --root T {flags}"), lines);
    assert_eq!((status, &*errors), (0, ""));
    super::declarations(&source).join(" ")
}

macro_rules! with_and_without_unknown_members {
    ($($statement:stmt;)*) => {
        { use guarded::*; $($statement)* }
        { use guarded_extensible::*; $($statement)* }
    };
}

#[test]
fn another_classs_hint_is_refused_in_any_place() {
    fn assert_names_both<T: serde::de::DeserializeOwned + std::fmt::Debug>(json: &str) {
        for error in read_every_way::<T>(json).into_iter().map(Result::unwrap_err) {
            assert_eq!(error.message(), "the object's hint is `Refund:#S`, expected `Charge:#S`");
            assert!(error.path().starts_with("$[0]"));
        }
    }
    let charge = r#"[{"__type":"Charge:#S","Amount":5}]"#;
    with_and_without_unknown_members! {
        assert_names_both::<Charges>(r#"[{"__type":"Refund:#S","Amount":5}]"#);
        assert_names_both::<Charges>(r#"[{"Amount":5,"__type":"Refund:#S"}]"#);
        assert_unchanged::<Charges>(charge);
        assert_eq!(json::from_str::<Charges>(r#"[{"New":1,"__type":"Charge:#S"},{"__type":"Charge:#S","New":1}]"#).unwrap().len(), 2);
        assert_rewritten::<Charges>(r#"[{"Amount":5,"__type":"Charge:#S"}]"#, charge);
        assert_rewritten::<Charges>(&charge.replace('#', "http://schemas.datacontract.org/2004/07/"), charge);
    }
}

#[test]
fn a_samples_own_type_refuses_a_body_of_which_it_knows_nothing() {
    with_and_without_unknown_members! {
        assert_refused::<Stock>(r#"{"Message":"Denied"}"#, NONE_KNOWN, "$");
        assert_refused::<Stock>(r#"{"d":{"Message":"Denied"}}"#, NONE_KNOWN, "$.d");
        assert_refused::<Charges>(r#"[{"Message":"Denied"}]"#, NONE_KNOWN, "$[0]");
        assert_refused::<Stock>("[]", "invalid type: array, expected struct Stock", "$");
        assert_rewritten::<Stock>("{}", r#"{"d":{"Qty":0}}"#);
        assert_eq!(json::from_str::<Stock>(r#"{"New":1,"d":{"Qty":3}}"#).unwrap().d.qty, 3);
    }
}

#[test]
fn a_class_that_holds_itself_through_a_choice_has_a_default() {
    with_and_without_unknown_members! {
        assert_unchanged::<Step>(include_str!("../../data/contracts/guarded/step.json").trim());
        assert_rewritten::<Step>("{}", r#"{"__type":"Step:#W","Next":null}"#);
    }
}

#[test]
fn a_class_goes_into_an_object_member_with_its_hint_and_out_with_it_checked() {
    let point = catalog::Point::default();
    let value = dotnet::to_hinted_value(&point).unwrap();
    assert_eq!(value.type_hint(), Some("Point:#Catalog"));
    assert_eq!(dotnet::from_hinted_value::<catalog::Point>(&value).unwrap(), point);
    let refusal =
        |value: Value| dotnet::from_hinted_value::<catalog::Omitted>(&value).unwrap_err().message();
    assert_eq!(
        refusal(value),
        "the object's hint is `Point:#Catalog`, expected `Omitted:#Catalog`"
    );
    assert_eq!(refusal(value!({})), "the value has no hint, expected `Omitted:#Catalog`");

    let charge = dotnet::to_hinted_value(&guarded::Charge { amount: 5 }).unwrap();
    assert_eq!(charge.to_string(), r#"{"__type":"Charge:#S","Amount":5}"#);
    assert_eq!(dotnet::from_hinted_value::<guarded::Charge>(&charge).unwrap().amount, 5);

    let source = include_str!("../../data/contracts/catalog.rs");
    assert!(source.contains("put it in with `serde_json_xml::dotnet::to_hinted_value`"));
    assert!(source.contains("it needs its hint, so send it as [`AnyPayment`]."));
}

#[test]
fn generalized_types_read_their_samples_and_more() {
    let samples = fs::read_to_string(in_checkout("tests/data/contracts/general.jsonl")).unwrap();
    for value in read_every_way::<general::General>(&samples) {
        let written = json::to_string(&value.unwrap()).unwrap();
        assert_same_document(&samples.replace("[ 1, 2 ]", "[1,2]"), &written);
    }
    let next = r#"{"From":{"Lat":0.5,"Lon":null},"Paid":{"__type":"Cash:#S","Sum":1.10},"Tree":{"Name":null,"Kids":[{"Kids":[{"Kids":[{"Name":"deep"}]}]}]}}"#;
    let next: general::General = json::from_str(next).unwrap();
    assert_eq!(json::to_string(&next.from).unwrap(), r#"{"Lat":0.5}"#);
    assert_eq!(json::to_string(&next.paid).unwrap(), r#"{"__type":"Cash:#S","Sum":1.10}"#);
}

#[test]
fn objects_with_the_same_members_are_one_struct() {
    for (sample, expected) in [
        (
            r#"{"A":{"X":1,"Y":1},"B":[{"Y":0.5,"X":2}]}"#,
            "struct A { x: i64, y: f64, struct T { a: A, b: Vec<A>,",
        ),
        (r#"{"Kids":[{"Kids":[{"Kids":[]}]}]}"#, "struct T { kids: Vec<T>,"),
        (r#"{"N":1,"Next":{"N":2,"Next":null}}"#, "struct T { n: i64, next: Option<Box<T>>,"),
        (
            r#"{"A":{"V":1},"B":{"V":"x"}}"#,
            "struct A { v: i64, struct B { v: String, struct T { a: A, b: B,",
        ),
        (r#"{"N":1,"d":{"N":2,"d":null}}"#, "struct T { n: i64, d: Option<Box<T>>,"),
        (
            r#"{"A":{"V":[1]},"B":{"V":["x"]}}"#,
            "struct A { v: Vec<i64>, struct B { v: Vec<String>, struct T { a: A, b: B,",
        ),
        (
            r#"{"A":{"V":{"X":1}},"B":{"V":{"7":1}}}"#,
            "struct A { v: V, struct B { v: IndexMap<String, i64>, struct T { a: A, b: B, struct V { x: i64,",
        ),
        (
            r#"{"A":{"__type":"C"},"B":{"__type":"C"}}"#,
            "enum AnyA { struct C {} struct T { a: AnyA, b: AnyA,",
        ),
    ] {
        assert_eq!(declarations("--generalize", sample), expected);
    }
    let deep = r#"{"Next":"#.repeat(100) + "null" + &"}".repeat(100);
    assert_eq!(declarations("--generalize", &deep), "struct T { next: Option<Box<T>>,");
}

#[test]
fn an_empty_object_is_one_of_its_class_with_every_member_missing() {
    assert_unchanged::<empty_objects::Chain>(r#"{"Next":{"Next":{}}}"#);
    assert_unchanged::<empty_objects::Twins>(r#"{"A":{"P":{"X":1}},"B":{"P":{}}}"#);
}

#[test]
fn envelopes_are_one_struct_where_the_keys_inside_one_are_among_the_others() {
    let count = |inner: &[&str]| {
        let members =
            inner.iter().zip('a'..).map(|(inner, key)| format!(r#""{key}":{{"In":{inner}}}"#));
        let sample = format!("{{{}}}", members.collect::<Vec<_>>().join(","));
        declarations("--generalize", &sample).matches(" r#in: ").count()
    };
    let [x, y, xy] = [r#"{"X":1}"#, r#"{"Y":1}"#, r#"{"X":1,"Y":1}"#];
    assert_eq!(
        [
            count(&[x, y]),
            count(&[x, xy]),
            count(&[xy, y]),
            count(&[x, "null"]),
            count(&["null", x])
        ],
        [2, 1, 1, 1, 1]
    );
    // The first has grown by the time that the third comes, and so takes it before the fourth can.
    assert_eq!(count(&[x, xy, y, r#"{"Y":1,"Z":1}"#, r#"{"Z":1,"W":1}"#]), 3);
    assert_eq!(count(&[&format!("[{x}]"), &format!("[{y}]"), &format!("[{xy}]")]), 1);
}

#[test]
fn pooling_goes_on_while_a_merge_makes_others_alike() {
    let sample =
        r#"{"P":{"V":{"X":1}},"Q":{"V":{"Y":1}},"R":{"W":{"X":1}},"S":{"W":{"X":1,"Y":1}}}"#;
    assert!(declarations("--generalize", sample).contains("struct T { p: P, q: P, r: R, s: R,"));
}

#[test]
#[ignore = "slow"]
fn a_long_chain_of_classes_gives_types() {
    let links =
        (0..10_000).map(|n| format!(r#"{{"__type":"C{n}","V":{{"K{n}":{{"K{}":null}}}}}}"#, n + 1));
    let (status, source, _) =
        Folder::with(&[]).run("types --lines --root T --generalize", &links.collect::<String>());
    assert!(status == 0 && source.contains("pub k9999: ") && source.contains("nest too deep here"));
}

#[test]
fn a_folder_with_no_schema_gives_its_samples_which_are_pooled_across_files() {
    let folder = Folder::with(&[
        ("a.json", br#"{"d":{"At":{"X":1}}}"#),
        ("b.txt", br#"{"d":[{"X":0.5}]}"#),
        ("README.md", b"[A link](a.json)"),
    ]);
    let (status, source, errors) = folder.run("types . --generalize", "");
    assert_eq!((status, &*errors, source.matches("pub x: ").count()), (0, "", 1));
    assert!(source.contains("pub x: f64,") && source.contains("pub d: Vec<At>,"));
}

#[test]
fn all_optional_makes_every_member_an_option() {
    assert_eq!(
        declarations("--all-optional", r#"{"A":1,"B":[true],"C":null}"#),
        "struct T { a: Option<i64>, b: Option<Vec<bool>>, c: Value,"
    );
    let enums = super::types(["asmx.wsdl", "--root=Order", "--all-optional"]);
    assert!(enums.contains("\"Option::is_none\")]\n    pub state: Option<State>,"), "{enums}");
    let source = super::types(["catalog", "--root=Point", "--all-optional"]);
    assert!(
        source.contains("#[serde(skip_serializing_if = \"Option::is_none\")]\n    pub x: Option<"),
        "{source}"
    );
}

#[test]
fn all_optional_leaves_a_value_as_it_is_since_that_can_be_null() {
    let types = super::schema(
        "<xs:complexType name='A'><xs:sequence><xs:element name='b' type='B'/></xs:sequence></xs:complexType>
        <xs:complexType name='B'><xs:choice/></xs:complexType>",
    );
    let (source, _) = super::generate(&[("a", &types)], "--all-optional");
    assert_eq!(super::declarations(&source).join(" "), "struct A { b: B, type B = Value;");
}
