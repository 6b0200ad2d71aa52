//! serde_json's `RawValue`.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use serde_json_xml::{Config, ErrorKind, from_str, json, json_to_xml, to_string, to_value};

use crate::helpers::{Trickle, read_every_way, strict, subclasses};
use crate::random;

#[derive(Serialize, Deserialize, Debug)]
struct Node {
    extras: Box<RawValue>,
    id: u8,
}

fn raw(text: &str) -> Box<RawValue> {
    RawValue::from_string(text.into()).unwrap()
}

const SPACED: &str = r#"{ "__type":"A", "a" : [1.10, 1E400, "\u00e9/" ], "a":{}, "1":null }"#;
const COMPACT: &str = r#"{"__type":"A","a":[1.10,1E400,"é\/"],"a":{},"1":null}"#;

#[test]
fn on_json_it_is_the_exact_text() {
    let long = format!("[{}1]", "\"some text\" , ".repeat(2000));
    for extras in [SPACED, &long, "1.10", r#""a/\n""#, "null"] {
        let text = format!(r#"{{"extras":{extras},"id":7}}"#);
        for config in [Config::new().json(), strict().json()] {
            if config == strict().json() && extras == SPACED {
                continue;
            }
            let streamed = config.from_reader(Trickle(text.as_bytes(), 3));
            for node in [config.from_str::<Node>(&text).unwrap(), streamed.unwrap()] {
                assert_eq!((node.extras.get(), node.id), (extras, 7));
                assert_eq!(config.to_string(&node).unwrap(), text);
            }
        }
    }
}

#[test]
fn it_borrows_from_a_string_of_json_alone() {
    assert_eq!(json::from_str::<[&RawValue; 1]>("[ [1, 2] ]").unwrap()[0].get(), "[1, 2]");
    let error = from_str::<&RawValue>("<root type='array'/>").unwrap_err();
    assert!(error.message().ends_with("so use `Box<RawValue>`"), "{error}");
}

#[test]
fn on_xml_and_in_a_value_it_is_converted_with_nothing_lost() {
    let xml = to_string(&raw(SPACED)).unwrap();
    assert_eq!(xml, json_to_xml(SPACED).unwrap());
    assert_eq!(from_str::<Box<RawValue>>(&xml).unwrap().get(), COMPACT);
    let value = to_value(raw(SPACED)).unwrap();
    assert_eq!(serde_json_xml::from_value::<Box<RawValue>>(value).unwrap().get(), COMPACT);

    let rng = &mut fastrand::Rng::with_seed(25);
    for _ in 0..200 {
        let value = random::value(rng, 3);
        let xml = to_string(&value).unwrap();
        assert_eq!(to_string(&raw(&value.to_string())).unwrap(), xml);
        let back: Box<RawValue> = from_str(&xml).unwrap();
        assert_eq!(back.get(), json::to_string(&value).unwrap());
    }
}

#[test]
fn it_counts_toward_the_depth_limit() {
    let node = Node { extras: raw("[[1]]"), id: 7 };
    let (text, xml) = (json::to_string(&node).unwrap(), to_string(&node).unwrap());
    let errors = |config: Config| {
        [
            config.to_string(&node).err(),
            config.json().to_string(&node).err(),
            config.from_str::<Node>(&xml).err(),
            config.json().from_str::<Node>(&text).err(),
        ]
    };
    assert!(errors(Config::new().max_depth(3)).iter().all(Option::is_none));
    for error in errors(Config::new().max_depth(2)).map(Option::unwrap) {
        assert_eq!((error.kind(), error.path()), (ErrorKind::Limit, "$.extras[0]"));
    }
}

#[test]
fn its_text_is_checked_in_writing() {
    #[derive(Serialize)]
    #[serde(rename = "$serde_json::private::RawValue")]
    struct Forged {
        #[serde(rename = "$serde_json::private::RawValue")]
        text: &'static str,
    }
    for text in ["1,\"admin\":true", "[1", "", "\u{FEFF}1", r#""\ud83d""#] {
        for error in [to_string(&[Forged { text }]), json::to_string(&[Forged { text }])] {
            let error = error.unwrap_err();
            assert!(error.path().starts_with("$[0]") && error.line() == 0, "{text}: {error}");
        }
    }
    assert_eq!(
        strict().json().to_string(&raw(r#"{"a b":1}"#)).unwrap_err().kind(),
        ErrorKind::Mapping
    );
    let replacing = Config::new().replace_lone_surrogates(true);
    assert_eq!(
        replacing.to_string(&raw(r#""\ud83d""#)).unwrap(),
        "<root type=\"string\">\u{FFFD}</root>"
    );
}

#[test]
fn its_text_is_checked_in_reading() {
    let error = json::from_str::<Node>(r#"{"extras":[1 2],"id":7}"#).unwrap_err();
    assert_eq!(error.to_string(), "expected `,` or `]`, found `2` at $.extras, line 1 column 14");
    for read in read_every_way::<Node>(r#"{"extras":[INF],"id":7}"#) {
        let error = read.unwrap_err();
        assert_eq!(error.path(), "$.extras[0]");
        assert!(error.message().ends_with("a `RawValue` holds only valid JSON, so use `Value`"));
    }
    let error = strict().json().from_str::<Box<RawValue>>(r#"{"a b":1}"#).unwrap_err();
    assert!(!error.message().contains("RawValue"), "{error}");
    let error = from_str::<Box<RawValue>>(r#"<root type="array"><a/></root>"#).unwrap_err();
    assert!(!error.message().contains("RawValue"), "{error}");
}

#[test]
fn a_hierarchy_holds_it_back_with_nothing_lost_or_refuses_it() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Base {
        id: u8,
    }
    subclasses!(Sub: Base { extras: Box<RawValue> });
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Any {
        #[serde(rename = "$other")]
        Other(Box<RawValue>),
    }
    serde_json_xml::type_hints!(Deserialize for Any);

    let text = r#"{"extras":{"a":[1.10]},"id":7}"#;
    for read in read_every_way::<Sub>(text) {
        assert_eq!(read.unwrap().extras.get(), r#"{"a":[1.10]}"#);
    }
    let error = serde_json::from_str::<Sub>(text).unwrap_err().to_string();
    assert!(error.starts_with("a `RawValue` has been held back by another format"), "{error}");
    let error = json::from_str::<Any>("{}").unwrap_err();
    assert!(error.message().ends_with("only in a field; use `Value`"), "{error}");
}

#[test]
fn a_writer_that_fails_inside_it_keeps_its_own_error() {
    let long = raw(&format!("[{}1]", "\"some text\",".repeat(20_000)));
    let error = serde_json_xml::to_writer(&mut [0_u8; 10][..], &[long]).unwrap_err();
    assert_eq!((error.kind(), error.path()), (ErrorKind::Io, "$[0]"));
}

#[test]
fn it_cannot_take_a_hint() {
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    enum Any {
        Raw(Box<RawValue>),
    }
    serde_json_xml::type_hints!(Serialize for Any);
    let error = json::to_string(&Any::Raw(raw("{}"))).unwrap_err();
    assert!(error.message().contains("a serde_json number or `RawValue`"), "{error}");
}
