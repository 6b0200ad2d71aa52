//! The `dotnet` module. `interop` holds it against .NET itself.

use std::collections::{BTreeMap, HashMap};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self, DateTime, DateTimeOffset, TimeSpan};
use serde_json_xml::{from_str, json, to_string};
use serde_test::Token::{I16, NewtypeStruct, Seq, SeqEnd, Str, Struct, StructEnd, U8};
use serde_test::{Token, assert_de_tokens, assert_tokens};

use crate::helpers::strict;

fn date(millis: i64) -> DateTime {
    DateTime::from_unix_millis(millis).unwrap()
}

#[test]
fn dates_keep_their_text_over_dotnets_whole_range() {
    for (text, millis, offset) in [
        ("/Date(-62135596800000)/", DateTime::MIN.unix_millis(), None),
        ("/Date(253402300799999)/", DateTime::MAX.unix_millis(), None),
        ("/Date(-1+0530)/", -1, Some(330)),
        ("/Date(0-0030)/", 0, Some(-30)),
        ("/Date(0+0000)/", 0, Some(0)),
    ] {
        let date: DateTime = text.parse().unwrap();
        assert_eq!((date.unix_millis(), date.local_offset_minutes()), (millis, offset));
        assert_tokens(&date, &[Str(text)]);
    }
}

#[test]
fn bad_dates_are_refused() {
    let error = |text: &str| text.parse::<DateTime>().unwrap_err().to_string();
    for text in
        ["2020-01-02", "/Date()/", "/Date(-)/", "/Date(1.5)/", "/Date(0++100)/", "/Date(0+é00)/"]
    {
        assert!(
            error(text).contains("expected a .NET date such as `/Date(1577934245678)/`"),
            "{text}"
        );
    }
    for text in
        ["/Date(-62135596800001)/", "/Date(253402300800000)/", "/Date(99999999999999999999)/"]
    {
        assert!(error(text).ends_with("years 1 to 9999"), "{text}");
    }
    assert!(error("/Date(0+1401)/").contains("14 hours"));
}

#[test]
#[cfg(unix)]
fn times_round_toward_1970() {
    let rounded = |time: SystemTime| DateTime::try_from(time).unwrap().unix_millis();
    let span = Duration::from_micros(1999);
    assert_eq!(
        (rounded(UNIX_EPOCH + span), rounded(UNIX_EPOCH - span), rounded(UNIX_EPOCH - span / 2)),
        (1, -1, 0)
    );
    for date in [DateTime::MIN, DateTime::MAX] {
        assert_eq!(rounded(date.try_into().unwrap()), date.unix_millis());
    }
    assert!(DateTime::try_from(UNIX_EPOCH + Duration::from_secs(1 << 40)).is_err());
}

#[test]
fn a_date_with_an_offset_is_a_checked_object() {
    let value = DateTimeOffset::new(date(5), -300).unwrap();
    let start = Struct { name: "DateTimeOffset", len: 2 };
    assert_tokens(
        &value,
        &[start, Str("DateTime"), Str("/Date(5)/"), Str("OffsetMinutes"), I16(-300), StructEnd],
    );
    assert_de_tokens(&value, &[Seq { len: Some(2) }, Str("/Date(5)/"), I16(-300), SeqEnd]);

    let read = |members: &str| {
        json::from_str::<DateTimeOffset>(&format!("{{{members}}}")).map_err(|error| error.message())
    };
    assert_eq!(
        read(
            r#""__type":"DateTimeOffset:#System","OffsetMinutes":-300,"DateTime":"/Date(5+0100)/""#
        ),
        Ok(value)
    );
    assert_eq!(read(r#""DateTime":"/Date(0)/""#).unwrap_err(), "missing field `OffsetMinutes`");
    assert_eq!(
        read(r#""OffsetMinutes":0,"OffsetMinutes":0"#).unwrap_err(),
        "duplicate field `OffsetMinutes`"
    );
    assert!(
        read(r#""DateTime":"/Date(0)/","OffsetMinutes":841"#).unwrap_err().contains("14 hours")
    );
    assert!(DateTimeOffset::new(DateTime::MIN, -1).is_err());
}

#[test]
fn spans_keep_their_text_over_dotnets_whole_range() {
    for (text, ticks) in [
        ("PT0S", 0),
        ("-PT0.0000001S", -1),
        ("P1DT2H3M4.005S", 937_840_050_000),
        ("P400D", 345_600_000_000_000),
        ("PT1H", 36_000_000_000),
        ("P10675199DT2H48M5.4775807S", i64::MAX),
        ("-P10675199DT2H48M5.4775808S", i64::MIN),
    ] {
        assert_tokens(&TimeSpan::from_ticks(ticks), &[Str(text)]);
    }
}

#[test]
fn other_durations_are_read_as_dotnet_reads_them() {
    for (text, canonical) in [
        ("P1Y2M3D", "P428D"),
        ("P13M", "P395D"),
        (" PT36H ", "P1DT12H"),
        ("PT.5S", "PT0.5S"),
        ("PT1.S", "PT1S"),
        ("PT0.00000019S", "PT0.0000001S"),
    ] {
        assert_eq!(text.parse::<TimeSpan>().unwrap().to_string(), canonical);
    }
    let error = |text: &str| text.parse::<TimeSpan>().unwrap_err().to_string();
    for text in
        ["", "P", "PT", "P1DT", "P1W", "+PT1S", "PT1.5M", "PT1M1H", "PT.S", "PD", "1.02:03:04"]
    {
        assert!(error(text).contains("expected an ISO 8601 duration"), "{text}");
    }
    for text in
        ["P10675199DT2H48M5.4775808S", "P99999999999999999999999Y", "PT99999999999999999999999S"]
    {
        assert_eq!(error(text), "the value is out of range for a .NET TimeSpan");
    }
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Plain(
    #[serde(with = "dotnet::system_time")] SystemTime,
    #[serde(with = "dotnet::duration")] Duration,
);

#[derive(Serialize, Deserialize, PartialEq, Debug, Default)]
#[serde(default)]
struct Optional {
    #[serde(with = "dotnet::system_time::option")]
    time: Option<SystemTime>,
    #[serde(with = "dotnet::duration::option")]
    span: Option<Duration>,
    #[serde(with = "dotnet::decimal::option")]
    amount: Option<Decimal>,
    #[serde(with = "dotnet::dictionary::option")]
    map: Option<HashMap<u8, u8>>,
}

#[test]
fn plain_fields_work_through_with() {
    let start = Token::TupleStruct { name: "Plain", len: 2 };
    assert_tokens(
        &Plain(UNIX_EPOCH, Duration::ZERO),
        &[start, Str("/Date(0)/"), Str("PT0S"), Token::TupleStructEnd],
    );
    assert_eq!(
        json::from_str::<Plain>(r#"["/Date(0)/","-PT1S"]"#).unwrap_err().to_string(),
        "the value is out of range for a Duration, which is never negative; use `dotnet::TimeSpan` at $[1], line 1 column 14"
    );
    assert_eq!(to_string(&Plain(UNIX_EPOCH, Duration::MAX)).unwrap_err().path(), "$[1]");
}

#[test]
fn optional_fields_may_be_present_null_or_missing() {
    let full = Optional {
        time: Some(UNIX_EPOCH),
        span: Some(Duration::from_secs(1)),
        amount: Some(Decimal::new(110, 2)),
        map: Some([(1, 2)].into()),
    };
    for (value, text) in [
        (full, r#"{"time":"\/Date(0)\/","span":"PT1S","amount":1.10,"map":[{"Key":1,"Value":2}]}"#),
        (Optional::default(), r#"{"time":null,"span":null,"amount":null,"map":null}"#),
    ] {
        assert_eq!(json::to_string(&value).unwrap(), text);
        assert_eq!(json::from_str::<Optional>(text).unwrap(), value);
        assert_eq!(from_str::<Optional>(&to_string(&value).unwrap()).unwrap(), value);
    }
    assert_eq!(json::from_str::<Optional>("{}").unwrap(), Optional::default());
}

#[test]
fn a_dictionary_takes_any_key_and_both_forms_but_no_repeats() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(transparent)]
    struct Map<K: Ord + Serialize + for<'a> Deserialize<'a>>(
        #[serde(with = "dotnet::dictionary", bound = "")] BTreeMap<K, u8>,
    );

    let entry = Struct { name: "KeyValue", len: 2 };
    assert_tokens(
        &Map([(1_u8, 2)].into()),
        &[Seq { len: Some(1) }, entry, Str("Key"), U8(1), Str("Value"), U8(2), StructEnd, SeqEnd],
    );
    assert_eq!(
        json::to_string(&Map([((1, 2), 3)].into())).unwrap(),
        r#"[{"Key":[1,2],"Value":3}]"#
    );
    assert_eq!(json::from_str::<Map<i8>>(r#"{"-1":2}"#).unwrap(), Map([(-1, 2)].into()));
    for repeats in [r#"{"1":1,"1":2}"#, r#"[{"Key":1,"Value":1},{"Value":2,"Key":1}]"#] {
        assert_eq!(
            json::from_str::<Map<u8>>(repeats).unwrap_err().message(),
            "a key is repeated in the dictionary"
        );
    }
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(transparent)]
struct Amount(#[serde(with = "dotnet::decimal")] Decimal);

#[test]
fn decimals_keep_every_digit_and_the_scale_in_a_hooked_enum_in_strict_mode() {
    for digits in [
        "1.10",
        "-0.0000000000000000000000000001",
        "79228162514264337593543950335",
        "7.9228162514264337593543950330",
    ] {
        let xml = format!(
            r#"<root type="object" __type="Card:#Shop"><Amount type="number">{digits}</Amount><Last4 type="string"/></root>"#
        );
        let card: crate::order::AnyPayment = strict().from_str(&xml).unwrap();
        assert_eq!(strict().to_string(&card).unwrap(), xml);
        assert_eq!(
            strict()
                .json()
                .to_string(&strict().json().from_str::<Amount>(digits).unwrap())
                .unwrap(),
            digits
        );
    }
    assert_tokens(
        &Amount(Decimal::new(110, 2)),
        &[NewtypeStruct { name: "$serde_json_xml::private::Number" }, Str("1.10")],
    );
}

#[test]
fn a_decimal_is_never_rounded_and_is_a_string_only_in_default_mode() {
    let error = |text: &str| json::from_str::<Amount>(text).unwrap_err().message();
    assert_eq!(
        error("1.00000000000000000000000000001"),
        "the decimal `1.00000000000000000000000000001` would be rounded to `1.0000000000000000000000000000`"
    );
    assert!(
        error("79228162514264337593543950336")
            .starts_with("invalid decimal `79228162514264337593543950336`: ")
    );
    assert_eq!(error(r#""1,5""#), "invalid value: `1,5`, expected a decimal number");
    assert_eq!(json::from_str::<Amount>(r#""1.10""#).unwrap().0.to_string(), "1.10");
    assert!(strict().json().from_str::<Amount>(r#""1.10""#).is_err());
}

#[test]
fn a_decimal_that_serdes_buffer_has_rounded_is_refused() {
    #[derive(Deserialize, Debug)]
    struct Priced {
        amount: Amount,
    }
    #[derive(Deserialize, Debug)]
    struct Flattened {
        #[serde(flatten)]
        priced: Priced,
    }
    #[derive(Deserialize, Debug)]
    #[serde(tag = "t")]
    enum Tagged {
        A(Priced),
    }
    #[derive(Deserialize, Debug)]
    #[serde(untagged)]
    enum Untagged {
        A(Priced),
    }

    let document = |number| format!(r#"{{"t":"A","amount":{number}}}"#);
    for exact in ["1.1", "1234567890123.45", "0.000000123456789012345", "18446744073709551615"] {
        let Flattened { priced: flattened } = json::from_str(&document(exact)).unwrap();
        let Tagged::A(tagged) = json::from_str(&document(exact)).unwrap();
        let Untagged::A(untagged) = json::from_str(&document(exact)).unwrap();
        assert_eq!([flattened, tagged, untagged].map(|read| read.amount.0.to_string()), [exact; 3]);
    }
    for long in ["1234567890123456.78", "79228162514264337593543950335"] {
        let flattened = json::from_str::<Flattened>(&document(long)).unwrap_err();
        for error in [flattened, json::from_str::<Tagged>(&document(long)).unwrap_err()] {
            assert!(error.message().contains("use `subclass!` and `type_hints!` with `$other`"));
        }
        assert!(json::from_str::<Untagged>(&document(long)).is_err());
    }
    assert_de_tokens(&Amount(Decimal::new(11, 1)), &[Token::F32(1.1)]);
}

#[test]
#[cfg(feature = "jiff-1")]
fn jiff_conversions() {
    use jiff::{SignedDuration, Timestamp, ZonedDateTime};

    let before_1970: Timestamp = "1969-12-31T23:59:59.9985Z".parse().unwrap();
    assert_eq!(DateTime::try_from(before_1970).unwrap(), date(-1));
    assert_eq!(Timestamp::try_from(DateTime::MIN).unwrap().to_string(), "0001-01-01T00:00:00Z");
    assert!(
        Timestamp::try_from(DateTime::MAX).is_err() && DateTime::try_from(Timestamp::MIN).is_err()
    );

    let new_york = DateTimeOffset::new(date(0), -300).unwrap();
    let zoned = ZonedDateTime::try_from(new_york).unwrap();
    assert_eq!((zoned.hour(), DateTimeOffset::try_from(&zoned).unwrap()), (19, new_york));

    assert_eq!(SignedDuration::from(TimeSpan::from_ticks(-1)), SignedDuration::from_nanos(-100));
    assert_eq!(TimeSpan::try_from(SignedDuration::from(TimeSpan::MIN)).unwrap(), TimeSpan::MIN);
    assert!(TimeSpan::try_from(SignedDuration::MAX).is_err());
}

#[test]
#[cfg(feature = "chrono-0_4")]
fn chrono_conversions() {
    use chrono::{FixedOffset, TimeDelta, Utc};

    let before_1970 = chrono::DateTime::from_timestamp_micros(-1500).unwrap();
    assert_eq!(DateTime::try_from(before_1970).unwrap(), date(-1));
    for date in [DateTime::MIN, DateTime::MAX] {
        assert_eq!(chrono::DateTime::<Utc>::from(date).timestamp_millis(), date.unix_millis());
    }

    let new_york = DateTimeOffset::new(date(0), -300).unwrap();
    let fixed = chrono::DateTime::<FixedOffset>::try_from(new_york).unwrap();
    assert_eq!(
        (&*fixed.to_string(), DateTimeOffset::try_from(fixed).unwrap()),
        ("1969-12-31 19:00:00 -05:00", new_york)
    );
    assert!(
        DateTimeOffset::try_from(fixed.with_timezone(&FixedOffset::east_opt(30).unwrap())).is_err()
    );

    assert_eq!(TimeDelta::from(TimeSpan::from_ticks(-11)), TimeDelta::nanoseconds(-1100));
    assert_eq!(TimeSpan::try_from(TimeDelta::from(TimeSpan::MIN)).unwrap(), TimeSpan::MIN);
    assert!(TimeSpan::try_from(TimeDelta::MAX).is_err());
}

#[test]
fn json_inside_a_string_is_exact_and_its_attribute_is_named_where_it_lacks() {
    use crate::helpers::{assert_refused, assert_rewritten, assert_unchanged};

    type Prices = Vec<dotnet::Exact<Decimal>>;
    #[derive(Serialize, Deserialize, Debug)]
    struct Reply(#[serde(with = "dotnet::embedded_json")] Prices);
    #[derive(Serialize, Deserialize, Debug)]
    struct Maybe(#[serde(with = "dotnet::embedded_json::option")] Option<Prices>);

    assert_unchanged::<Reply>(r#""[1.10,79228162514264337593543950335]""#);
    assert_rewritten::<Vec<Maybe>>(r#"["[1.10]",null,"null"]"#, r#"["[1.10]",null,null]"#);
    assert_refused::<[Reply; 1]>(
        r#"["[1,true]"]"#,
        "invalid JSON inside a string (invalid type: boolean `true`, expected a decimal number at $[1], line 1 column 4)",
        "$[0]",
    );
    assert_refused::<Prices>(
        r#""[1]""#,
        r#"invalid type: string "[1]", expected a sequence; read JSON inside a string as a `dotnet::Embedded<T>`, or with `#[serde(with = "serde_json_xml::dotnet::embedded_json")]`"#,
        "$",
    );
}

#[test]
fn a_dictionary_may_be_a_list_of_pairs() {
    #[derive(Serialize, Deserialize)]
    struct Rates(#[serde(with = "dotnet::dictionary")] Vec<(f64, u8)>);

    crate::helpers::assert_unchanged::<Rates>(r#"[{"Key":0.5,"Value":1},{"Key":0.25,"Value":2}]"#);
}

#[test]
fn a_default_date_is_dotnets_least() {
    assert_eq!(
        json::to_string(&DateTimeOffset::default()).unwrap(),
        r#"{"DateTime":"\/Date(-62135596800000)\/","OffsetMinutes":0}"#
    );
}
