//! What an error says that each type expects.

use std::collections::BTreeMap;
use std::fmt::Debug;

use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde_json_xml::dotnet::{
    DateTime, DateTimeOffset, Dictionary, Embedded, Exact, TimeSpan, asmx,
};
use serde_json_xml::json;
use serde_test::{Token, assert_de_tokens_error};

#[test]
fn a_value_of_another_kind_is_told_what_the_type_reads() {
    #[track_caller]
    fn expects<T: DeserializeOwned + Debug>(text: &str, expected: &str) {
        let message = json::from_str::<T>(text).unwrap_err().message();
        assert_eq!(message.split_once(", expected ").unwrap().1, expected);
    }
    expects::<DateTime>("[]", "a .NET date such as `/Date(1577934245678)/`");
    expects::<TimeSpan>("[]", "an ISO 8601 duration such as `P1DT2H3M4.005S`");
    expects::<DateTimeOffset>("true", "an object with `DateTime` and `OffsetMinutes`");
    expects::<asmx::TimeSpan>("[]", "an object with `Ticks`, or a span such as `1.02:03:04.005`");
    expects::<asmx::Char>("[]", "a character, or null");
    expects::<Exact<Decimal>>("[]", "a decimal number");
    expects::<Embedded<u8>>("[]", "a string of JSON");
    expects::<Dictionary<BTreeMap<u8, u8>>>(
        "true",
        "a dictionary: an array of `Key` and `Value` objects, or an object",
    );
}

#[test]
fn a_date_in_another_format_is_told_the_likely_cause() {
    for (text, expected) in [
        ("02.01.2020", [true, false]),
        ("3:04", [true, false]),
        ("20200102", [false, false]),
        ("n/a", [false, false]),
        ("/Date(2020,0,2)/", [false, true]),
        ("/Date(2020x)/", [false, false]),
    ] {
        let message = text.parse::<DateTime>().unwrap_err().message();
        let causes = ["the setting `DateTimeFormat`", "JavaScript's `Date`"];
        assert_eq!(causes.map(|cause| message.contains(cause)), expected, "{message}");
    }
}

#[test]
fn a_pair_needs_each_of_its_members_once() {
    for (members, expected) in [
        (r#""OffsetMinutes":0"#, "missing field `DateTime`"),
        (r#""DateTime":"/Date(0)/","DateTime":"/Date(0)/""#, "duplicate field `DateTime`"),
    ] {
        let error = json::from_str::<DateTimeOffset>(&format!("{{{members}}}")).unwrap_err();
        assert_eq!(error.message(), expected);
    }
    assert_de_tokens_error::<DateTimeOffset>(
        &[Token::Seq { len: Some(1) }, Token::Str("/Date(0)/"), Token::SeqEnd],
        "invalid length 1, expected an object with `DateTime` and `OffsetMinutes`",
    );
}

#[test]
fn an_object_is_no_decimal() {
    assert_de_tokens_error::<Exact<Decimal>>(
        &[Token::Map { len: Some(1) }, Token::Str("Amount")],
        "invalid type: map, expected a decimal number",
    );
}

#[test]
fn a_decimal_in_another_spelling_is_not_called_rounded() {
    for (text, expected) in [("1.5e2", "150"), ("-25E-3", "-0.025")] {
        let read = json::from_str::<Exact<bigdecimal::BigDecimal>>(text).unwrap();
        assert_eq!(read.to_string(), expected);
    }
}
