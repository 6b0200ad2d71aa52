//! The hook's adapters in serde's own terms, with no format in between.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_test::Token::{Map, MapEnd, Str, Struct, StructEnd, U8};
use serde_test::{
    assert_de_tokens, assert_de_tokens_error, assert_ser_tokens_error, assert_tokens,
};

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self")]
enum Shape {
    Base { x: u8 },
    Circle { r: u8 },
    Point,
    Bag(BTreeMap<String, u8>),
    Name(String),
}
serde_json_xml::type_hints!(Shape, namespace = "Geo", base = Base);

#[test]
fn a_variant_is_a_struct_or_map_whose_length_counts_the_hint() {
    let shape = |len| Struct { name: "Shape", len };
    assert_tokens(
        &Shape::Circle { r: 1 },
        &[shape(2), Str("__type"), Str("Circle:#Geo"), Str("r"), U8(1), StructEnd],
    );
    assert_tokens(&Shape::Point, &[shape(1), Str("__type"), Str("Point:#Geo"), StructEnd]);
    assert_tokens(&Shape::Base { x: 1 }, &[shape(1), Str("x"), U8(1), StructEnd]);
    assert_tokens(
        &Shape::Bag([("k".into(), 1)].into()),
        &[Map { len: Some(2) }, Str("__type"), Str("Bag:#Geo"), Str("k"), U8(1), MapEnd],
    );
}

#[test]
fn owned_and_borrowed_strings_are_read_alike() {
    use serde_test::Token::{BorrowedStr, String};

    assert_de_tokens(
        &Shape::Point,
        &[Map { len: None }, String("__type"), BorrowedStr("Point:#Geo"), MapEnd],
    );
    assert_de_tokens(&Shape::Base { x: 1 }, &[Map { len: None }, BorrowedStr("x"), U8(1), MapEnd]);
}

#[test]
fn errors_are_raised_in_the_wrapped_formats_own_type() {
    assert_ser_tokens_error(
        &Shape::Name(String::new()),
        &[],
        "`Shape::Name` holds a string, but a type hint needs a struct or a map",
    );
    assert_de_tokens_error::<Shape>(
        &[Str("Point")],
        "invalid type: string \"Point\", expected an object for enum Shape",
    );
    assert_de_tokens_error::<Shape>(
        &[Map { len: None }, Str("x"), U8(1), Str("__type")],
        "`__type` is a type hint only as the first member, but comes later; set `late_hints = true` to look for it",
    );
}
