//! The typed functions over JSON.

use std::collections::BTreeMap;
use std::io::{self, Read};

use serde::de::IgnoredAny;
use serde_json::{Value, json};
use serde_json_xml::{Config, ErrorKind, json};

use crate::commas::without_trailing_commas;
use crate::helpers::{Trickle, strict};
use crate::random;

#[test]
fn only_what_dotnet_needs_is_escaped() {
    let text = "\"\\/\u{8}\t\n\u{C}\r\u{1F}\u{7F}é\u{2028}，\u{FFFE}\u{FFFF}😀";
    let written = "\"\\\"\\\\\\/\\b\\t\\n\\f\\r\\u001f\u{7F}é\u{2028}，\\ufffe\\uffff😀\"";
    assert_eq!(json::to_string(text).unwrap(), written);
    assert_eq!(json::from_str::<String>(written).unwrap(), text);
}

#[test]
fn our_verdict_on_mutated_json_is_serde_jsons_from_a_slice_and_a_stream() {
    let rng = &mut fastrand::Rng::with_seed(7);
    let mut refused = 0;
    for _ in 0..20_000 {
        let value = random::value(rng, 3);
        let text = if rng.bool() { value.to_string() } else { format!("{value:#}") };
        let text = if rng.u8(..4) == 0 { text } else { random::mutation(rng, &text) };

        // As for XML, this moves the window anywhere in the document.
        let text = "\n".repeat(rng.usize(..512)) + &text;

        let ours = json::from_str::<Value>(&text);
        let streamed = json::from_reader::<_, Value>(Trickle(
            text.as_bytes(),
            random::pick(rng, &[1, 2, 5, 30]),
        ));
        assert_eq!(format!("{streamed:?}"), format!("{ours:?}"), "{text}");
        if !text.starts_with('\u{FEFF}') && !text.contains("NaN") {
            assert_eq!(
                ours.as_ref().ok(),
                serde_json::from_str::<Value>(&without_trailing_commas(&text)).ok().as_ref(),
                "{text}"
            );
        }
        refused += usize::from(ours.is_err());
    }
    assert!((5000..15_000).contains(&refused), "{refused}");
}

#[test]
fn errors_name_the_cause_the_place_and_the_way_out() {
    for (text, message) in [
        ("[1 2]", "expected `,` or `]`, found `2` at line 1 column 4"),
        (r#"{"a":1"#, "unexpected end of input, expected `,` or `}` at line 1 column 7"),
        (r#"{"a" 1}"#, "expected `:`, found `1` at $.a, line 1 column 6"),
        (
            r#"{"a":1,5}"#,
            "expected a key in double quotes, found `5` at line 1 column 8; quote a key, and write a number with a decimal point, not a comma",
        ),
        (
            "[True]",
            "expected a value, found `True` at $[0], line 1 column 2; write `true`, `false` and `null` in lower case, and put a string in double quotes",
        ),
        (
            "['a']",
            "expected a value, found `'` at line 1 column 2; JSON's strings take straight double quotes",
        ),
        (r#"["é\d"]"#, r"invalid escape `\d` at $[0], line 1 column 4; write a backslash as `\\`"),
        (
            r#""\udc00""#,
            r"`\udc00` is a lone surrogate at line 1 column 2; `Config::replace_lone_surrogates(true)`, or the command's `--replace-lone-surrogates`, reads it as U+FFFD",
        ),
        ("<root/>", "expected JSON, found what looks like XML at line 1 column 1"),
    ] {
        assert_eq!(json::from_str::<Value>(text).unwrap_err().to_string(), message);
        assert_eq!(json::from_str::<IgnoredAny>(text).unwrap_err().to_string(), message);
    }
    assert_eq!(
        json::from_str::<BTreeMap<String, Vec<f64>>>("{\"a\": [\n  1, true]}")
            .unwrap_err()
            .to_string(),
        "invalid type: boolean `true`, expected f64 at $.a[1], line 2 column 6"
    );
}

#[test]
fn a_document_cut_anywhere_is_an_end_of_input_error() {
    let text = r#"{"é\u0041":[-1.5e+3,true,null,"\ud83d\ude00"]}"#;
    for len in 0..text.len() {
        assert_eq!(
            json::from_slice::<Value>(&text.as_bytes()[..len]).unwrap_err().kind(),
            ErrorKind::Eof,
            "{len}"
        );
    }
}

#[test]
fn input_that_ends_inside_a_name_for_a_number_is_an_end_of_input_error() {
    let kind = |text: &str| json::from_str::<IgnoredAny>(text).unwrap_err().kind();
    for name in ["NaN", "INF", "-INF", "Infinity", "-Infinity"] {
        for start in (1..name.len()).map(|len| &name[..len]) {
            assert_eq!([kind(start), kind(&format!("[{start}"))], [ErrorKind::Eof; 2], "{start}");
            assert_eq!(kind(&format!("[{start}]")), ErrorKind::Syntax, "{start}");
        }
    }
    for text in ["[-N", "[NA", "[NaNa", "[INFI", "[inf", "[+I"] {
        assert_eq!(kind(text), ErrorKind::Syntax, "{text}");
    }
    let error = json::from_str::<Vec<f64>>("[-Infin").unwrap_err();
    assert_eq!(
        error.to_string(),
        "unexpected end of input inside `-Infin` at $[0], line 1 column 8"
    );
}

#[test]
fn numbers_that_are_not_finite_are_read_but_never_written() {
    let (nan, infinity): (f64, f32) = json::from_str("[NaN,-INF]").unwrap();
    assert!(nan.is_nan() && infinity == f32::NEG_INFINITY);
    assert_eq!(json::to_string(&[nan]).unwrap_err().path(), "$[0]");
}

#[test]
fn strict_mode_refuses_on_both_wires_alike() {
    let config = strict().json();
    for value in [json!({ "a b": 1 }), json!({ "__type": null }), json!(["\0"])] {
        let refusal = strict().to_string(&value).unwrap_err().message();
        assert_eq!(config.to_string(&value).unwrap_err().message(), refusal);
        assert_eq!(config.from_str::<Value>(&value.to_string()).unwrap_err().message(), refusal);
    }
    let later = json!({ "__type": "A", "a": {}, "b": { "c": {}, "__type": 1 } });
    assert_eq!(config.from_str::<Value>(&config.to_string(&later).unwrap()).unwrap(), later);
}

#[test]
fn an_endless_token_is_stopped() {
    for (start, filler) in [("\"", b'a'), ("{\"", b'\\'), ("[1", b'1')] {
        let stream = start.as_bytes().chain(io::repeat(filler)).take(2000);
        let error =
            Config::new().max_token_len(1000).json().from_reader::<_, Value>(stream).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    }
}
