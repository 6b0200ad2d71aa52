//! A comma after the last item or member, which people leave in the files that they edit.

use std::collections::BTreeMap;

use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;
use serde_json_xml::{ErrorKind, Result, Value, events, json, json_to_xml, to_string, to_value};

use crate::helpers::{Trickle, assert_rewritten, strict, subclasses};

#[derive(Serialize, Deserialize, Debug)]
struct Base {
    id: u8,
}

/// Reads `text` from a string, and checks that a stream gives the same.
fn read<T: DeserializeOwned + Serialize>(text: &str) -> String {
    let shown = |read: Result<T>| {
        read.map_or_else(|error| error.to_string(), |value| json::to_string(&value).unwrap())
    };
    let whole = shown(json::from_str(text));
    assert_eq!(shown(json::from_reader(Trickle(text.as_bytes(), 1))), whole);
    whole
}

#[test]
fn every_kind_of_container_may_end_with_one() {
    #[derive(Serialize, Deserialize)]
    enum Shape {
        Dot(u8),
        Line(u8, u8),
        Box { side: u8 },
    }
    let settings = r#"{"Items":[{"Id":1},],"Width":5}"#;
    assert_rewritten::<Value>(settings, r#"{"Items":[{"Id":1}],"Width":5}"#);
    assert_rewritten::<Vec<Vec<u8>>>("[[1,],[] ,\r\n\t]", "[[1],[]]");
    assert_rewritten::<(u8, String)>(r#"[1,",]",]"#, r#"[1,",]"]"#);
    assert_rewritten::<Base>(r#"{"id":1,}"#, r#"{"id":1}"#);
    assert_rewritten::<BTreeMap<u8, ()>>(r#"{"1":null, }"#, r#"{"1":null}"#);
    assert_rewritten::<Vec<Shape>>(
        r#"[{"Dot":1,},{"Line":[1,2,],},{"Box":{"side":1,},},]"#,
        r#"[{"Dot":1},{"Line":[1,2]},{"Box":{"side":1}}]"#,
    );
    assert!(read::<(u8, u8)>("[1,]").starts_with("invalid length 1"));
}

#[test]
fn it_is_accepted_in_a_value_that_is_skipped_or_held_back() {
    subclasses!(Sub: Base { list: Vec<Base> });
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    enum Any {
        Sub(Sub),
    }
    serde_json_xml::type_hints!(Any);

    assert_rewritten::<Base>(r#"{"a":[{"b":[1,],},],"id":1,"c":{"d":2,},}"#, r#"{"id":1}"#);
    for text in [
        r#"{"list":[{"id":2,},],"id":1,"__type":"Sub",}"#,
        r#"{"__type":"Sub","list":[{"id":2,},],"id":1,}"#,
        r#"{"id":1,"__type":"Sub","list":[{"id":2,},],}"#,
    ] {
        assert_rewritten::<Any>(text, r#"{"__type":"Sub","id":1,"list":[{"id":2}]}"#);
    }
}

#[test]
fn it_is_accepted_by_the_iterators() {
    let of = json::Deserializer::from_str;
    let items = of(r#"{"a":[0,],"d":[1,2,],"z":[3,],}"#).into_items_at("/d");
    assert_eq!(items.collect::<Result<Vec<u8>>>().unwrap(), [1, 2]);
    assert_eq!(of("[1,]").into_items().collect::<Result<Vec<u8>>>().unwrap(), [1]);
    assert_eq!(of("[1,]\n[2,]").into_iter().collect::<Result<Vec<[u8; 1]>>>().unwrap(), [[1], [2]]);

    let mut writer = events::Writer::new(Vec::new());
    events::Reader::new(&br#"{"a":[1,],}"#[..]).try_for_each(|it| writer.write(&it?)).unwrap();
    assert_eq!(writer.finish().unwrap(), br#"{"a":[1]}"#);
}

#[test]
fn any_other_stray_comma_is_an_error() {
    for (text, message) in [
        ("[,]", "expected a value, found `,` at line 1 column 2"),
        ("[1,,]", "expected a value, found `,` at line 1 column 4"),
        ("[1,}", "expected a value, found `}` at line 1 column 4"),
        ("{,}", "expected a key in double quotes, found `,` at line 1 column 2"),
        (r#"{"a":1,,}"#, "expected a key in double quotes, found `,` at line 1 column 8"),
        (r#"{"a":1,]"#, "expected a key in double quotes, found `]` at line 1 column 8"),
        (r#"{"a":,}"#, "expected a value, found `,` at $.a, line 1 column 6"),
        ("[1],", "expected the end of the document, found `,` at line 1 column 4"),
    ] {
        assert_eq!(read::<Value>(text), message);
        assert_eq!(json::from_str::<IgnoredAny>(text).unwrap_err().to_string(), message);
        assert_eq!(json_to_xml(text).unwrap_err().to_string(), message);
    }
}

#[test]
fn strict_mode_refuses_it() {
    for (text, message) in [
        ("{\"a\":[1,\n]}", "a comma comes right before `]` at $.a, line 2 column 1; remove it"),
        (r#"{"id":1,}"#, "a comma comes right before `}` at line 1 column 9; remove it"),
    ] {
        assert_eq!(strict().json().from_str::<Base>(text).unwrap_err().to_string(), message);
        assert_eq!(strict().json_to_xml(text).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_raw_value_that_is_read_refuses_it_only_inside_itself() {
    subclasses!(Sub: Base { raw: Box<RawValue> });

    assert_eq!(read::<Vec<Box<RawValue>>>(r#"[[1, ",]"],2,]"#), r#"[[1, ",]"],2]"#);
    assert_eq!(read::<Sub>(r#"{"raw":[1],"id":1,}"#), r#"{"id":1,"raw":[1]}"#);
    assert_eq!(
        read::<Sub>(r#"{"raw":[1,],"id":1}"#),
        "a comma comes right before `]` at $.raw, line 1 column 11; remove it, since a `RawValue` holds only valid JSON"
    );
    assert!(read::<Box<RawValue>>(r#"[{"a":1,}]"#).starts_with("a comma comes right before `}`"));
}

#[test]
fn it_is_accepted_after_a_raw_value_whose_error_was_ignored() {
    #[derive(Serialize)]
    struct IsRaw(bool);
    impl<'de> Deserialize<'de> for IsRaw {
        fn deserialize<D: Deserializer<'de>>(value: D) -> std::result::Result<Self, D::Error> {
            Ok(Self(Box::<RawValue>::deserialize(value).is_ok()))
        }
    }
    assert_eq!(read::<Vec<IsRaw>>("[1,NaN,]"), "[true,false]");
}

#[test]
fn a_raw_value_that_is_written_refuses_it() {
    // serde_json's own constructor would refuse the text.
    #[derive(Serialize)]
    #[serde(rename = "$serde_json::private::RawValue")]
    struct Unchecked {
        #[serde(rename = "$serde_json::private::RawValue")]
        text: &'static str,
    }
    assert_eq!(json::to_string(&Unchecked { text: "[1]" }).unwrap(), "[1]");
    let raw = &Unchecked { text: "[1,]" };
    for error in [json::to_string(raw).err(), to_string(raw).err(), to_value(raw).err()] {
        let error = error.unwrap();
        assert_eq!(error.kind(), ErrorKind::Syntax);
        assert_eq!(
            error.message(),
            "a comma comes right before `]`; remove it, since a `RawValue` holds only valid JSON"
        );
    }
}
