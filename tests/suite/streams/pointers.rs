//! `Deserializer::into_items_at`.

use serde_json_xml::{Deserializer, Result, json, json_to_xml};

use crate::helpers::Trickle;

fn shown(items: impl Iterator<Item = Result<u8>>) -> Vec<String> {
    let show = |error: serde_json_xml::Error| format!("{}: {}", error.path(), error.message());
    items.map(|item| item.map_or_else(show, |item| item.to_string())).collect()
}

/// The items and the error, on which both wires and both kinds of input must agree.
#[track_caller]
fn items(text: &str, pointer: &str) -> Vec<String> {
    let xml = json_to_xml(text).unwrap();
    let found = shown(json::Deserializer::from_str(text).into_items_at(pointer));
    let others = [
        shown(json::Deserializer::from_reader(Trickle(text.as_bytes(), 3)).into_items_at(pointer)),
        shown(Deserializer::from_str(&xml).into_items_at(pointer)),
        shown(Deserializer::from_reader(Trickle(xml.as_bytes(), 3)).into_items_at(pointer)),
    ];
    assert!(others.iter().all(|other| *other == found), "{found:?} {others:?}");
    found
}

#[test]
fn it_finds_the_array_among_other_members_and_items() {
    let text = r#"{"__type":"A","x":[9],"d":{"a/~1":[[8],[1,2],[7]],"":[3],"d":[]},"y":{"d":[]}}"#;
    assert_eq!(items(text, "/d/a~1~01/1"), ["1", "2"]);
    assert_eq!(items(text, "/d/"), ["3"]);
    assert_eq!(items(text, "/d/d"), [""; 0]);
    assert_eq!(items("[4]", ""), ["4"]);
}

#[test]
fn a_pointer_to_no_array_says_what_is_there() {
    let many = r#"{"a":0,"b":0,"c":0,"e":0,"f":0,"g":0,"h":0,"i":0,"j":0}"#;
    for (text, pointer, expected) in [
        (r#"{"d":null}"#, "/d", "$.d: invalid type: null, expected an array"),
        (r#"{"d":{}}"#, "/d", "$.d: invalid type: object, expected an array"),
        (r#"{"d":"x"}"#, "/d/a", "$.d: the pointer `/d/a` finds no `a` in a string"),
        (r#"{"d":{}}"#, "/d/a", "$.d: the pointer `/d/a` finds no `a` in an empty object"),
        ("[[],[]]", "/01", "$: the pointer `/01` finds no `01` in an array of length 2"),
        (
            r#"{"Message":1,"D":[]}"#,
            "/d",
            "$: the pointer `/d` finds no `d` in an object with the keys `Message`, `D`",
        ),
        (
            many,
            "/d",
            "$: the pointer `/d` finds no `d` in an object with the keys `a`, `b`, `c`, `e`, `f`, `g`, `h`, `i` and more",
        ),
        (
            "1",
            "",
            "$: invalid type: integer `1`, expected an array; use `into_iter` to read one document after another",
        ),
    ] {
        assert_eq!(items(text, pointer), [expected]);
    }
    for pointer in ["d", "/d~", "/~2"] {
        assert!(
            items("{}", pointer)[0].contains("is not a JSON Pointer; start each step with `/`")
        );
    }
}

#[test]
fn the_rest_of_the_document_is_checked() {
    let repeated = "$.d: the pointer's key `d` comes a second time";
    assert_eq!(items(r#"{"d":{"a":[1]},"d":2}"#, "/d/a"), ["1", repeated]);
    let of = |text| shown(json::Deserializer::from_str(text).into_items_at("/d"));
    assert_eq!(of(r#"{"d":[1],"e":[2 3]}"#), ["1", "$.e: expected `,` or `]`, found `3`"]);
    assert_eq!(of(r#"{"d":[1]"#), ["1", "$: unexpected end of input, expected `,` or `}`"]);
    assert_eq!(of(r#"{"d":[1]}x"#), ["1", ": expected the end of the document, found `x`"]);
    assert_eq!(of(r#"{"a":[1 2],"d":[1]}"#), ["$.a: expected `,` or `]`, found `2`"]);
}
