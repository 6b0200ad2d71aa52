//! `guard!` and `Guard`.

use serde::de::value::{Error as ValueError, MapDeserializer};
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{DataContract, from_hinted_value};
use serde_json_xml::{guard, json, type_hints};

use crate::helpers::read_every_way;

#[derive(Serialize, Deserialize, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
struct G {
    a: u8,
}
guard!(G, hint = "G:#S", known_member = true);

impl DataContract for G {
    const HINT: &'static str = "G:#S";
}

#[derive(Serialize, Deserialize, Debug, Default, PartialEq)]
#[serde(default)]
struct Plain {
    a: u8,
}

#[derive(Deserialize, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
struct H {
    base: Plain,
}
guard!(subclass Deserialize for H, hint = "H:#S", known_member = true);

#[derive(Deserialize, Debug, PartialEq)]
#[serde(remote = "Self")]
enum Any {
    Base(G),
    G(G),
    H(H),
}
type_hints!(Deserialize for Any, namespace = "S", base = Base, late_hints = true);

const NONE_IS_KNOWN: &str = "the object has members, such as `new`, but none that its type knows";

#[test]
fn the_right_hint_counts_as_a_known_member_wherever_the_type_is_read() {
    for text in [r#"{"__type":"G:#S","new":1}"#, r#"{"new":1,"__type":"G:#S"}"#] {
        assert!(read_every_way::<G>(text).into_iter().all(|read| read.unwrap() == G::default()));
        for read in
            read_every_way::<Any>(text).into_iter().chain([Ok(serde_json::from_str(text).unwrap())])
        {
            assert_eq!(read.unwrap(), Any::G(G::default()));
        }
        assert_eq!(from_hinted_value::<G>(&text.parse().unwrap()).unwrap(), G::default());
        assert_eq!(json::from_str::<Any>(&text.replace('G', "H")).unwrap(), Any::H(H::default()));
    }
}

#[test]
fn with_no_hint_a_member_must_be_known_in_an_enum_too() {
    assert_eq!(json::from_str::<G>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    assert_eq!(json::from_str::<Any>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    assert_eq!(json::from_str::<Any>(r#"{"new":1,"a":2}"#).unwrap(), Any::Base(G { a: 2 }));

    let of_plain_keys = |key| {
        <G as Deserialize>::deserialize(MapDeserializer::<_, ValueError>::new(
            [(key, 2_u8)].into_iter(),
        ))
    };
    assert_eq!(of_plain_keys("a"), Ok(G { a: 2 }));
    assert_eq!(of_plain_keys("new").unwrap_err().to_string(), NONE_IS_KNOWN);
}

#[test]
fn a_guard_takes_the_forms_of_the_other_macros() {
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    struct Page<'a, T> {
        name: Option<&'a str>,
        items: Option<T>,
    }
    guard!(Page<'a, T>, known_member = true);

    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    struct Read<T> {
        base: Plain,
        b: Option<T>,
    }
    guard!(Deserialize for subclass Read<T>, known_member = true,);

    #[derive(Serialize)]
    #[serde(remote = "Self")]
    struct Written {
        a: u8,
    }
    guard!(Serialize for Written);

    let text = r#"{"name":"a","items":1}"#;
    assert_eq!(json::to_string(&json::from_str::<Page<u8>>(text).unwrap()).unwrap(), text);
    assert_eq!(json::from_str::<Page<u8>>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    let read = json::from_str::<Read<u8>>(r#"{"b":2,"a":1}"#).unwrap();
    assert_eq!((read.base.a, read.b), (1, Some(2)));
    assert_eq!(json::from_str::<Read<u8>>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    assert_eq!(json::to_string(&Written { a: 1 }).unwrap(), r#"{"a":1}"#);
}

#[test]
fn a_struct_may_be_an_array_in_a_binary_format() {
    let bytes = postcard::to_allocvec(&G { a: 2 }).unwrap();
    assert_eq!(postcard::from_bytes::<G>(&bytes).unwrap(), G { a: 2 });
    assert!(serde_json::from_str::<G>("[2]").unwrap_err().to_string().contains("invalid type"));
}
