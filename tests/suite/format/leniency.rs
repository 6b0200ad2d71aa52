//! What default mode reads beyond the specification. `interop::readings` compares it with .NET.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json_xml::dotnet::Exact;
use serde_json_xml::{Config, Value, from_slice, from_str, json, json_to_xml, xml_to_json};

use crate::helpers::{
    Trickle, assert_refused, assert_rewritten, assert_unchanged, read_every_way, strict,
};

#[track_caller]
fn assert_only_in_default_mode<T: Serialize + DeserializeOwned>(json: &str, expected: &str) {
    assert_rewritten::<T>(json, expected);
    assert!(strict().json().from_str::<T>(json).is_err(), "{json}");
}

#[test]
fn an_object_with_no_type_attribute_is_refused_though_dotnets_serializer_reads_it() {
    let read = |xml| from_str::<BTreeMap<String, u8>>(xml).map_err(|error| error.message());
    assert_eq!(read("<root type='object'><a type='number'>1</a></root>").unwrap()["a"], 1);
    let message = read("<root><a type='number'>1</a></root>").unwrap_err();
    assert!(
        message.starts_with("a string holds a child element; a parent needs `type=\"object\"`"),
        "{message}"
    );
}

#[test]
fn the_keys_of_a_simple_dictionary_are_read_as_dotnet_writes_them() {
    assert_only_in_default_mode::<BTreeMap<bool, u8>>(
        r#"{"False":0,"True":1}"#,
        r#"{"false":0,"true":1}"#,
    );
    let key = |config: Config| {
        config.from_str::<BTreeMap<bool, String>>("<root type='object'><True/></root>")
    };
    assert!(key(Config::new()).is_ok() && key(strict()).is_err());
    assert_rewritten::<BTreeMap<u8, u8>>(r#"{"007":1}"#, r#"{"7":1}"#);
}

#[test]
fn an_integer_is_read_from_any_spelling_that_is_exactly_one() {
    for (spelled, digits) in [
        ("1.0", "1"),
        ("1e2", "100"),
        ("-1.20E+1", "-12"),
        ("100e-2", "1"),
        ("-0.0", "0"),
        ("0e999999999999999999999", "0"),
        ("9007199254740993.0", "9007199254740993"),
        ("-9.223372036854775808e18", "-9223372036854775808"),
        (r#""007""#, "7"),
        (r#"" +7. ""#, "7"),
        (r#""-00.5e1""#, "-5"),
    ] {
        assert_only_in_default_mode::<i64>(spelled, digits);
    }
    assert_only_in_default_mode::<u128>(
        "3.40282366920938463463374607431768211455e38",
        &u128::MAX.to_string(),
    );
    assert_only_in_default_mode::<(f64, Exact<Decimal>)>(r#"["+01.5","007.50"]"#, "[1.5,7.50]");

    for refused in [
        "1.5",
        "1.00000000000000000000001",
        "1e-400",
        "1e19",
        "1e9223372036854775807",
        "NaN",
        r#""""#,
        r#""+""#,
        r#"".""#,
        r#""+-1""#,
        r#""0-1""#,
        r#""e1""#,
        r#""1 2""#,
    ] {
        assert!(read_every_way::<i64>(refused).iter().all(Result::is_err), "{refused}");
    }
    assert_refused::<u8>("2.56e2", "invalid value: integer `256`, expected u8", "$");
}

#[test]
fn a_lone_surrogate_is_an_error_that_names_the_way_out_and_that_way_works() {
    let utf16 = |before: &str, after: &str| -> Vec<u8> {
        let units = before.encode_utf16().chain([0xD83D]).chain(after.encode_utf16());
        units.flat_map(u16::to_le_bytes).collect()
    };
    let xml = |members: &str| format!("<root type='object'>{members}</root>").into_bytes();
    let config = Config::new().replace_lone_surrogates(true);
    for (document, expected) in [
        (br#"{"a":"ab\ud83d"}"#.to_vec(), r#"{"a":"ab�"}"#),
        (br#"{"\ude00":"\ud83d\ud83d\ude00\ud83d\u0041"}"#.to_vec(), r#"{"�":"�😀�A"}"#),
        (utf16(r#"{"a":""#, r#""}"#), r#"{"a":"�"}"#),
        (xml("<a>ab&#xD83D;</a>"), r#"{"a":"ab�"}"#),
        (xml("<a>&#xD83D;&#55357;&#xDE00;&#xDE00;&amp;</a>"), r#"{"a":"�😀�&"}"#),
        (xml("<item xmlns='item' item='&#xD83D;'/>"), r#"{"�":""}"#),
        (utf16("<root>", "b</root>"), r#""�b""#),
    ] {
        let (error, replaced) = if document[0] == b'<' {
            (
                from_slice::<Value>(&document),
                [config.from_slice::<Value>(&document), config.from_reader(Trickle(&document, 1))],
            )
        } else {
            let json = config.json();
            (
                json::from_slice(&document),
                [json.from_slice(&document), json.from_reader(Trickle(&document, 1))],
            )
        };
        assert!(error.unwrap_err().message().ends_with(
            "`Config::replace_lone_surrogates(true)`, or the command's `--replace-lone-surrogates`, reads it as U+FFFD"
        ));
        assert_eq!(replaced.map(|value| value.unwrap().to_string()), [expected; 2]);
    }
}

#[test]
fn every_registered_name_of_latin_1_and_ascii_means_just_that() {
    let read = |name: &str, text: &[u8]| {
        let start = format!("<?xml version='1.0' encoding='{name}'?><root>");
        from_slice::<String>(&[start.as_bytes(), text, b"</root>"].concat())
            .map_err(|error| error.message())
    };
    for name in
        "ISO_8859-1:1987 iso-ir-100 ISO_8859-1 ISO-8859-1 latin1 l1 IBM819 cp819 csISOLatin1"
            .split(' ')
    {
        assert_eq!(read(name, b"\x80\xEB").unwrap(), "\u{80}ë", "{name}");
    }
    for name in "ANSI_X3.4-1968 ANSI_X3.4-1986 ISO_646.irv:1991 iso-ir-6 ISO646-US US-ASCII us IBM367 cp367 csASCII".split(' ') {
        assert_eq!(read(name, b"a").unwrap(), "a");
        assert!(read(name, b"\x80").unwrap_err().starts_with("the byte 0x80 is not valid US-ASCII"));
    }
    assert_eq!(read("ISO-8859-9", b"\x80\xD0\xDD\xDE\xF0\xFD\xFE\xEB").unwrap(), "\u{80}ĞİŞğışë");
}

#[test]
fn infinity_is_read_in_default_mode_and_keeps_its_text() {
    let text = r#"[Infinity,-Infinity,"Infinity"]"#;
    for floats in read_every_way::<Vec<f32>>(text) {
        assert_eq!(floats.unwrap(), [f32::INFINITY, f32::NEG_INFINITY, f32::INFINITY]);
    }
    assert!(read_every_way::<IgnoredAny>(text).iter().all(Result::is_ok));
    assert_unchanged::<Value>(text);
    assert!(strict().json().from_str::<f64>("Infinity").is_err());
    assert!(strict().from_str::<f64>(&json_to_xml("Infinity").unwrap()).is_err());
}

#[test]
fn what_is_not_finite_is_written_as_json_on_request() {
    let config = Config::new().write_non_finite(true);
    let floats = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
    assert_eq!(config.json().to_string(&floats).unwrap(), "[NaN,INF,-INF]");
    let xml = json_to_xml("[NaN,Infinity]").unwrap();
    assert_eq!(config.xml_to_json(&xml).unwrap(), "[NaN,Infinity]");
    assert!(config.strict(true).json().to_string(&floats).is_err());
    #[cfg(feature = "cli")]
    assert_eq!(
        crate::command::Folder::with(&[]).run("to-json --write-non-finite", &xml).1,
        "[NaN,Infinity]"
    );
}

#[test]
fn all_inside_dotnets_form_of_an_empty_key_is_in_no_namespace() {
    for (kind, content, json) in [
        (
            "object",
            r#"<N type="number">1</N><item>a</item><item item="">b</item>"#,
            r#"{"N":1,"item":"a","":"b"}"#,
        ),
        ("array", r#"<item type="array"><item type="null"/></item>"#, "[[null]]"),
    ] {
        let xml = format!(
            r#"<root type="object"><item item="" type="{kind}" xmlns="item">{content}</item><z/></root>"#
        );
        assert_eq!(xml_to_json(&xml).unwrap(), format!(r#"{{"":{json},"z":""}}"#));
    }
}
