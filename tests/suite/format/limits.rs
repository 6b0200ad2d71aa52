//! The depth limit and the token limit.

use std::io::{self, Read};

use serde::de::IgnoredAny;
use serde_json::{Value, json};
use serde_json_xml::{Config, ErrorKind, from_str, to_string};

use crate::helpers::Trickle;

pub fn nested(depth: usize) -> Value {
    (0..depth).fold(json!(1), |inner, _| json!([inner]))
}

#[test]
fn depth_128_is_allowed_and_129_is_not() {
    let xml = to_string(&nested(128)).unwrap();
    assert_eq!(from_str::<Value>(&xml).unwrap(), nested(128));

    let deeper = Config::new().max_depth(129);
    let xml = deeper.to_string(&nested(129)).unwrap();
    assert_eq!(deeper.from_str::<Value>(&xml).unwrap(), nested(129));
    for error in [
        to_string(&nested(129)).unwrap_err(),
        from_str::<Value>(&xml).unwrap_err(),
        from_str::<IgnoredAny>(&xml).unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert_eq!(
            error.message(),
            "nesting is deeper than the depth limit of 128; raise `max_depth` to allow it"
        );
        assert_eq!(error.path(), format!("${}", "[0]".repeat(128)));
        assert!(error.to_string().len() < 250, "{error}");
    }
}

#[test]
fn an_endless_token_is_stopped_as_its_bytes_arrive() {
    for (start, filler, token) in [
        ("<root>", b'a', "a text"),
        ("<root type='number'>", b'1', "a text"),
        ("<root>", b'\r', "a text"),
        ("<", b'a', "a tag"),
        ("<root __type='", b'>', "a tag"),
        ("<root></root", b' ', "a tag"),
        ("<root><![CDATA[", b']', "a CDATA section"),
        ("<root>&#", b'0', "a reference"),
        ("<!--", b'a', "a comment"),
        ("<?xml", b' ', "the XML declaration"),
    ] {
        let mut stream = start.as_bytes().chain(io::repeat(filler)).take(100_000);
        let error =
            Config::new().max_token_len(1000).from_reader::<_, Value>(&mut stream).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        let expected =
            "is longer than the token limit of 1000 bytes; raise `max_token_len` to allow it";
        assert_eq!(error.message(), format!("{token} {expected}"));
        assert!(stream.limit() > 98_000, "{start}");
    }
}

#[test]
fn the_token_limit_is_exact_however_the_bytes_arrive() {
    let config = Config::new().max_token_len(64);
    for read_len in [1, 7, 10_000] {
        let read = |len: usize| {
            let xml = format!(
                "<root type=\"array\">{}<item>{}</item></root>",
                "<item/>".repeat(50),
                "a".repeat(len)
            );
            config.from_reader::<_, IgnoredAny>(Trickle(xml.as_bytes(), read_len))
        };
        assert!(read(64).is_ok());
        assert_eq!(read(65).unwrap_err().path(), "$[50]");
    }
}

#[test]
fn a_slice_has_no_token_limit() {
    assert_eq!(Config::new().max_token_len(1).from_str::<&str>("<root>abc</root>").unwrap(), "abc");
}
