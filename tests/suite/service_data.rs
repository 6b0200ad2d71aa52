//! What real services send beyond the usual. `interop::readings` holds it against .NET.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self, DateTime, Exact};
use serde_json_xml::{Config, Value, from_slice, from_str, json};

use crate::helpers::{
    Trickle, assert_refused, assert_rewritten, assert_unchanged, read_every_way, strict,
};

#[track_caller]
fn assert_only_in_default_mode<T: Serialize + DeserializeOwned>(json: &str, expected: &str) {
    assert_rewritten::<T>(json, expected);
    assert!(strict().json().from_str::<T>(json).is_err(), "{json}");
}

#[track_caller]
fn assert_in_both_modes<T: Serialize + DeserializeOwned>(json: &str, expected: &str) {
    assert_rewritten::<T>(json, expected);
    assert_eq!(json::to_string(&strict().json().from_str::<T>(json).unwrap()).unwrap(), expected);
}

#[test]
fn an_exact_decimal_nests_anywhere() {
    #[derive(Serialize, Deserialize)]
    struct Prices(#[serde(with = "dotnet::dictionary")] BTreeMap<Exact<Decimal>, Exact<Decimal>>);

    assert_unchanged::<Vec<Option<Exact<Decimal>>>>("[5534023222971858944.1,null,1.10]");
    assert_unchanged::<Prices>(r#"[{"Key":1.0,"Value":5534023222971858944.1}]"#);
    assert_unchanged::<BTreeMap<Exact<Decimal>, u8>>(r#"{"1.10":1}"#);
}

#[test]
fn a_dictionary_is_a_whole_reply_an_item_or_a_value_of_another() {
    use dotnet::Dictionary;
    type Stock = Dictionary<BTreeMap<String, i32>>;

    let stock = r#"[{"Key":"a","Value":1}]"#;
    assert_eq!(json::from_str::<Stock>(stock).unwrap(), BTreeMap::from([("a".into(), 1)]).into());
    assert_rewritten::<Stock>(r#"{"a":1}"#, stock);
    assert_unchanged::<Vec<Option<Stock>>>(&format!("[{stock},[],null]"));
    assert_unchanged::<Dictionary<Vec<(u8, Stock)>>>(&format!(r#"[{{"Key":7,"Value":{stock}}}]"#));
    let twice = stock.repeat(2).replace("][", ",");
    assert_refused::<Stock>(&twice, "a key is repeated in the dictionary", "$");

    // The compiler can infer the type of the map.
    assert_eq!(json::to_string(&Dictionary(vec![("a", 1)])).unwrap(), stock);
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
fn pairs_are_read_in_either_spelling_and_written_in_the_one_asked_for() {
    #[derive(Serialize, Deserialize)]
    struct Upper(#[serde(with = "dotnet::dictionary")] BTreeMap<String, String>);
    #[derive(Serialize, Deserialize, Debug)]
    struct Lower(#[serde(with = "dotnet::key_value_pairs")] BTreeMap<String, String>);
    #[derive(Serialize, Deserialize)]
    struct List(#[serde(with = "dotnet::key_value_pairs::option")] Option<Vec<(u8, Value)>>);

    let (upper, lower) =
        (r#"[{"Key":"colour","Value":"red"}]"#, r#"[{"key":"colour","value":"red"}]"#);
    let hinted = lower
        .replace('{', r#"{"__type":"KeyValuePairOfstringstring:#System.Collections.Generic","#);
    for wire in [lower, &hinted] {
        assert_in_both_modes::<Upper>(wire, upper);
        assert_eq!(
            json::to_string(&strict().json().from_str::<Lower>(wire).unwrap()).unwrap(),
            lower
        );
    }
    assert_rewritten::<Lower>(upper, lower);
    assert_unchanged::<[List; 2]>(r#"[[{"key":1,"value":1.10},{"key":1,"value":null}],null]"#);
    assert_refused::<Lower>(r#"[{"key":"a"}]"#, "missing field `value`", "$[0]");
    assert_refused::<Lower>(r#"[{"key":"a","Key":"b"}]"#, "duplicate field `key`", "$[0].Key");
    assert_refused::<Lower>(
        &lower.repeat(2).replace("][", ","),
        "a key is repeated in the dictionary",
        "$",
    );
}

#[cfg(any(feature = "jiff-1", feature = "chrono-0_4"))]
macro_rules! check_time_fields {
    ($instant:ty, $with_offset:ty, $span:ty) => {
        #[derive(Serialize, Deserialize)]
        struct Times(
            #[serde(with = "dotnet::date_time")] $instant,
            #[serde(with = "dotnet::date_time_offset")] $with_offset,
            #[serde(with = "dotnet::time_span")] $span,
            #[serde(with = "dotnet::date_time::option")] Option<$instant>,
            #[serde(with = "dotnet::date_time_offset::option")] Option<$with_offset>,
            #[serde(with = "dotnet::time_span::option")] Option<$span>,
        );

        let three =
            r#""\/Date(-1)\/",{"DateTime":"\/Date(5)\/","OffsetMinutes":-300},"-PT0.0000001S""#;
        assert_unchanged::<[Times; 2]>(&format!("[[{three},{three}],[{three},null,null,null]]"));
    };
}

#[test]
#[cfg(feature = "jiff-1")]
fn jiffs_types_are_fields() {
    check_time_fields!(jiff::Timestamp, jiff::ZonedDateTime, jiff::SignedDuration);
}

#[test]
#[cfg(feature = "chrono-0_4")]
fn chronos_types_are_fields() {
    use chrono::{DateTime, FixedOffset, TimeDelta, Utc};
    check_time_fields!(DateTime<Utc>, DateTime<FixedOffset>, TimeDelta);
}

#[test]
fn no_suffix_shifts_the_instant() {
    for (inside, written) in [
        ("1600000000000+0060", "1600000000000+0100"),
        ("-1-0480", "-1-0800"),
        ("0+01:00", "0+0100"),
        ("0-3:30", "0-0330"),
        ("0+100", "0+0100"),
        ("0+05", "0+0500"),
        ("0+30", "0+0030"),
        ("+5", "5"),
        (" +5 +0100", "5+0100"),
    ] {
        assert_in_both_modes::<DateTime>(
            &format!(r#""/Date({inside})/""#),
            &format!(r#""\/Date({written})\/""#),
        );
    }
    assert!(
        "/Date(0+1:2)/"
            .parse::<DateTime>()
            .unwrap_err()
            .message()
            .contains("whose suffix is no offset")
    );
}

#[test]
fn a_formatted_date_is_told_the_setting_behind_it() {
    let date = r#""2020-01-01T23:00:00.0000000Z""#;
    let with_offset = format!(r#"{{"DateTime":{date},"OffsetMinutes":60}}"#);
    for error in [
        json::from_str::<DateTime>(date).unwrap_err(),
        json::from_str::<dotnet::DateTimeOffset>(&with_offset).unwrap_err(),
    ] {
        assert!(error.message().contains("the setting `DateTimeFormat`"), "{error}");
    }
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
fn another_languages_infinity_is_told_dotnets_spelling() {
    for word in ["infinity", "+Infinity", "+INF", "inf", "nan"] {
        let xml = from_str::<f64>(&format!("<root type='number'>{word}</root>"));
        for error in [xml.unwrap_err(), json::from_str::<f64>(word).unwrap_err()] {
            assert_eq!(
                error.message(),
                format!("invalid number `{word}`; write `INF`, `-INF` or `NaN`, as .NET does")
            );
        }
    }
}
