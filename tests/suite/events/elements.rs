//! One element of a larger document.

use std::io::{self, BufReader, Read};

use quick_xml::events::{BytesEnd, BytesStart, Event};
use quick_xml::{NsReader, Writer};
use serde::de::DeserializeOwned;
use serde_json_xml::events::quick_xml_0_42::{read_element, write_element};
use serde_json_xml::{Config, ErrorKind, Result, Value, to_value};

use crate::helpers::{Trickle, strict};
use crate::random;

/// Reads each element whose local name is `v`.
pub fn read_all<T: DeserializeOwned>(mut reader: NsReader<impl io::BufRead>) -> Vec<Result<T>> {
    let (mut found, mut buffer) = (Vec::new(), Vec::new());
    while let Ok(event) = reader.read_event_into(&mut buffer) {
        match &event {
            Event::Start(tag) | Event::Empty(tag) if tag.local_name().into_inner() == "v" => {
                found.push(read_element(&mut reader, &event));
            }
            Event::Eof => break,
            _ => {}
        }
    }
    found
}

fn shown(xml: &str) -> Vec<String> {
    let found = read_all::<Value>(NsReader::from_str(xml)).into_iter();
    found.map(|read| read.map_or_else(|it| it.to_string(), |it| it.to_string())).collect()
}

#[test]
fn any_value_comes_back_from_inside_any_envelope() {
    const DECLARATIONS: &[(&str, &str)] = &[
        ("xmlns", "urn:a"),
        ("xmlns", "item"),
        ("xmlns", ""),
        ("xmlns:a", "urn:b"),
        ("xmlns:a", "item"),
        ("id", "7"),
    ];
    let rng = &mut fastrand::Rng::with_seed(25);
    for _ in 0..500 {
        let values = [0, 3].map(|depth| to_value(random::value(rng, depth)).unwrap());
        let mut writer = if rng.bool() {
            Writer::new(Vec::new())
        } else {
            Writer::new_with_indent(Vec::new(), b'\t', 1)
        };
        let depth = rng.usize(..4);
        for _ in 0..depth {
            let start = BytesStart::new("e").with_attributes([random::pick(rng, DECLARATIONS)]);
            writer.write_event(Event::Start(start)).unwrap();
        }
        values.iter().try_for_each(|value| write_element(&mut writer, "v", value)).unwrap();
        (0..depth).try_for_each(|_| writer.write_event(Event::End(BytesEnd::new("e")))).unwrap();

        let xml = writer.into_inner();
        let mut reader = NsReader::from_reader(BufReader::new(Trickle(&xml, rng.usize(1..99))));
        reader.config_mut().trim_text(rng.bool());
        reader.config_mut().expand_empty_elements = rng.bool();
        let found: Result<Vec<Value>> = read_all(reader).into_iter().collect();
        assert_eq!(found.unwrap(), values, "{}", String::from_utf8_lossy(&xml));
    }
}

#[test]
fn it_takes_the_writers_indentation_and_gives_the_readers_settings_back() {
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 1);
    Config::new()
        .pretty(true)
        .declaration(true)
        .write_element(&mut writer, "v", &[" a&b "])
        .unwrap();
    let xml = String::from_utf8(writer.into_inner()).unwrap();
    assert_eq!(xml, "<v xmlns=\"\" type=\"array\">\n <item type=\"string\"> a&amp;b </item>\n</v>");

    let mut reader = NsReader::from_str(&xml);
    reader.config_mut().trim_text(true);
    let start = reader.read_event().unwrap();
    let read: [String; 1] = Config::new().strict(true).read_element(&mut reader, &start).unwrap();
    assert_eq!((read, reader.config().trim_text_start), ([" a&b ".to_owned()], true));
}

#[test]
fn declarations_above_the_element_hold_inside_it() {
    let escaped = r#"<v type="object"><k:item item="a b">1</k:item></v>"#;
    assert_eq!(shown(&format!("<e xmlns:k='it&#101;m'>{escaped}</e>")), [r#"{"a b":"1"}"#]);
    assert!(shown(&format!("<e xmlns:k='urn:k'>{escaped}</e>"))[0].contains("is in a namespace"));
    let redeclared = escaped.replace("<v ", "<v xmlns:k='item' ");
    assert_eq!(shown(&format!("<e xmlns:k='urn:k'>{redeclared}</e>")), [r#"{"a b":"1"}"#]);
    assert!(shown(escaped)[0].starts_with("the prefix `k` is not declared"));

    assert_eq!(
        shown(r#"<e xmlns="urn:e" xmlns:s="urn:s"><v>1</v><s:v type="null"/></e>"#),
        [r#""1""#, "null"]
    );
    assert_eq!(
        shown(r#"<e xmlns="urn:e"><v type="object"><a/></v></e>"#),
        [
            "the element `a` is in a namespace at $.a; the format's elements are in none, which `xmlns=\"\"` restores"
        ]
    );
}

#[test]
fn an_error_has_its_path_and_the_reader_goes_on() {
    assert_eq!(
        shown(r#"<e><v type="array"><item type="x"/></v><v id="1"/><v>&#x1;<![CDATA[<]]></v></e>"#),
        [
            "unknown type `x`, expected `string`, `number`, `boolean`, `null`, `object` or `array` at $[0]",
            "unknown attribute `id`, expected `type` or `__type`",
            r#""\u0001<""#
        ]
    );
    for (xml, kind) in [
        (r#"<v type="object"><a>1</b></v>"#, ErrorKind::Syntax),
        (r#"<v type="object"><a type="x">1</b></v>"#, ErrorKind::Mapping),
        (r#"<v type="object"><a>1"#, ErrorKind::Eof),
        (r#"<v type="object"><a>1</"#, ErrorKind::Eof),
    ] {
        let error = read_all::<Value>(NsReader::from_str(xml)).remove(0).unwrap_err();
        assert_eq!((error.kind(), error.path(), error.line()), (kind, "$.a", 0), "{xml}");
    }
}

#[test]
fn a_failing_stream_and_a_wrong_call_are_errors() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::TimedOut.into())
        }
    }
    for start in ["<v>", "<v id='7'>"] {
        let stream = BufReader::new(start.as_bytes().chain(Broken));
        let error = read_all::<Value>(NsReader::from_reader(stream)).remove(0).unwrap_err();
        assert_eq!(error.io_error_kind(), Some(io::ErrorKind::TimedOut));
    }
    let error = read_element::<u8>(&mut NsReader::from_str(""), &Event::Eof).unwrap_err();
    assert_eq!(error.to_string(), "the event is no `Start` or `Empty`, so it opens no element");

    let mut writer = Writer::new(Vec::new());
    assert_eq!(write_element(&mut writer, "a b", &1).unwrap_err().kind(), ErrorKind::Mapping);
    let error = Config::new().max_depth(1).write_element(&mut writer, "v", &[[1]]).unwrap_err();
    assert_eq!((error.path(), writer.into_inner().len()), ("$[0]", 0));
}

/// The value or the error of the second element of `xml`, having checked that the reader goes on
/// after that element.
fn shown_with(config: &Config, xml: &str) -> String {
    let xml = format!("<e xmlns='urn:e' xmlns:s='urn:s'>{xml}<next/></e>");
    let mut reader = NsReader::from_str(&xml);
    let start = reader.read_event().and_then(|_| reader.read_event()).unwrap();
    let read = config.read_element::<Value>(&mut reader, &start);
    assert_eq!(reader.read_event().unwrap(), Event::Empty(BytesStart::new("next")));
    read.map_or_else(|it| it.to_string(), |it| it.to_string())
}

#[test]
fn strict_mode_applies_except_to_the_namespaces_that_an_envelope_needs() {
    for xml in [
        r#"<s:v xmlns="" xmlns:t="urn:t" type="array"><item>a</item></s:v>"#,
        r#"<v type="array"><item xmlns="">a</item></v>"#,
    ] {
        assert_eq!(shown_with(&strict(), xml), r#"["a"]"#);
    }
    for (xml, refused) in [
        ("<v>a<!--b--></v>", "a comment"),
        ("<v type='number'>NaN</v>", "the number `NaN`"),
        ("<v xml:lang='en'/>", "the attribute `xml:lang`"),
        ("<v xmlns='' type='object'><a xmlns:t='urn:t'/></v>", "the attribute `xmlns:t`"),
        (
            "<v xmlns='' type='object'><a type='object'><b xmlns=''/></a></v>",
            "the attribute `xmlns`",
        ),
        ("<v type='object'><item xmlns='item' item='1'/></v>", "the escape form of a key"),
    ] {
        let error = shown_with(&strict(), xml);
        assert!(error.starts_with(refused) && error.contains("strict mode"), "{error}");
        assert!(!shown_with(&Config::new(), xml).contains("strict mode"), "{xml}");
    }

    let mut reader = NsReader::from_str("<v>7</v>");
    let start = reader.read_event().unwrap();
    assert_eq!(
        strict().read_element::<u8>(&mut reader, &start).unwrap_err().kind(),
        ErrorKind::Data
    );
}

#[test]
fn the_token_limit_applies_to_each_text_and_tag() {
    let config = &Config::new().max_token_len(100);
    let member = |xml: String| shown_with(config, &format!("<v xmlns='' type='object'>{xml}</v>"));
    let too_long = "is longer than the token limit of 100 bytes";
    for (piece, text) in [("x", "x"), ("&lt;", "<")] {
        let of_len = |len| member(format!("<a>{}</a><b/>", piece.repeat(len)));
        assert_eq!(of_len(100), format!(r#"{{"a":"{}","b":""}}"#, text.repeat(100)));
        for len in [101, 5000] {
            assert_eq!(
                of_len(len),
                format!("a text {too_long} at $.a; raise `max_token_len` to allow it")
            );
        }
    }
    let tag = |len: usize| member(format!("<a{}/>", " ".repeat(len - "<a/>".len())));
    assert_eq!(tag(100), r#"{"a":""}"#);
    assert!(tag(101).starts_with(&format!("a tag {too_long}")));
}
