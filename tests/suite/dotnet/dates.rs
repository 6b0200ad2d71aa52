//! Dates in the types of other libraries, and in ISO 8601.

use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self, DateTime};
use serde_json_xml::json;

#[derive(Serialize, Deserialize, Debug)]
struct Either(#[serde(with = "dotnet::date_time_or_iso::option")] Option<DateTime>);

fn either(text: &str) -> Result<String, String> {
    let read = json::from_str::<Either>(&format!("\"{text}\""));
    read.map(|it| it.0.unwrap().to_string()).map_err(|error| error.message())
}

#[test]
fn iso_8601_is_read_beside_dotnets_form() {
    for (text, expected) in [
        ("/Date(5+0100)/", "5+0100"),
        ("2020-01-02T03:04:05.678Z", "1577934245678"),
        (" 2020-01-02 03:04:05,6789999 ", "1577934245678"),
        ("2020-01-02T08:34:05+05:30", "1577934245000+0530"),
        ("2020-01-02T01:34-0130", "1577934240000-0130"),
        ("1970-01-01t01:00+01", "0+0100"),
        ("2000-02-29", "951782400000"),
        ("2024-12-31", "1735603200000"),
        ("0001-01-01T00:00:00", "-62135596800000"),
        ("9999-12-31T23:59:59.9999999999", "253402300799999"),
    ] {
        assert_eq!(either(text), Ok(format!("/Date({expected})/")), "{text}");
    }
    let written = json::to_string(&[Either(Some(DateTime::UNIX_EPOCH)), Either(None)]);
    assert_eq!(written.unwrap(), r#"["\/Date(0)\/",null]"#);
}

#[test]
fn what_is_no_date_is_refused() {
    for text in [
        "",
        "1900-02-29",
        "2023-02-29",
        "2020-04-31",
        "2020-13-01",
        "2020-00-01",
        "2020-01-00",
        "2020-1-02",
        "01/02/2020",
        "2020-01-02T",
        "2020-01-02T24:00",
        "2020-01-02T03:60",
        "2020-01-02T03:04:60",
        "2020-01-02T03:04.5",
        "2020-01-02T03:04:05.",
        "2020-01-02T03:04+01:60",
        "2020-01-02T03:04+1",
        "2020-01-02T03:04+01x",
        "2020-01-023",
    ] {
        assert!(either(text).unwrap_err().ends_with("or `2020-01-02T03:04:05.678Z`"), "{text}");
    }
    assert!(either("0000-12-31T23:59-01:00").unwrap_err().contains("years 1 to 9999"));
    assert!(either("2020-01-02T03:04+15:00").unwrap_err().contains("14 hours"));
}

#[test]
fn the_error_for_iso_8601_names_the_module_that_reads_it() {
    let advises = |text: &str| {
        text.parse::<DateTime>().unwrap_err().message().contains("`dotnet::date_time_or_iso`")
    };
    assert_eq!([advises("2020-01-02T03:04:05Z"), advises("01/02/2020")], [true, false]);
}

#[test]
fn a_date_with_no_slashes_is_read_only_beside_iso_8601() {
    assert_eq!(either(" Date(1700000000000-0400) ").unwrap(), "/Date(1700000000000-0400)/");
    assert_eq!(either("Date(-5)").unwrap(), "/Date(-5)/");
    for text in ["Date(5)/", "/Date(5)", "Date()", "Date(5", "Date(2020,0,1)"] {
        assert!(either(text).is_err(), "{text}");
    }
    assert_eq!(
        json::from_str::<DateTime>(r#""Date(5-0400)""#).unwrap_err().message(),
        "invalid value: string \"Date(5-0400)\", expected a .NET date such as `/Date(1577934245678)/`; \
         `dotnet::date_time_or_iso` reads a date with no slashes too"
    );
    assert!(!"Date(x)".parse::<DateTime>().unwrap_err().message().contains("date_time_or_iso"));
}

#[test]
fn an_instant_that_its_offset_puts_out_of_range_is_clamped() {
    for (text, expected) in [
        ("0001-01-01T00:00:00+01:00", "-62135596800000"),
        ("0001-01-01T00:59:59.999+01:00", "-62135596800000"),
        ("0001-01-01T01:00:00+01:00", "-62135596800000+0100"),
        ("0001-01-01T00:00:00-01:00", "-62135593200000-0100"),
        ("9999-12-31T23:59:59.9999999-08:00", "253402300799999"),
        ("9999-12-31T16:00:00-08:00", "253402300799999"),
        ("9999-12-31T15:59:59.999-08:00", "253402300799999-0800"),
    ] {
        assert_eq!(either(text), Ok(format!("/Date({expected})/")), "{text}");
    }
    assert!(either("0001-01-01T00:00+14:01").unwrap_err().contains("14 hours"));
    // A `DateTimeOffset` has no such value in .NET.
    assert!(json::from_str::<dotnet::asmx::DateTimeOffset>(r#""0001-01-01T00:00+01:00""#).is_err());
}

#[test]
fn digits_after_the_milliseconds_are_cut_off_before_1970_too() {
    assert_eq!(either("1960-12-31T23:59:59.9999999").unwrap(), "/Date(-283996800001)/");
    assert_eq!(either("1969-12-31T23:59:59.0009").unwrap(), "/Date(-1000)/");
    assert_eq!(either("1969-12-31T23:59:59.5").unwrap(), "/Date(-500)/");
}

#[test]
fn an_asmx_span_has_no_more_hours_minutes_or_seconds_than_a_clock() {
    let ticks = |text: &str| {
        json::from_str::<dotnet::asmx::TimeSpan>(&format!("\"{text}\"")).ok().map(|it| it.0.ticks())
    };
    assert_eq!(ticks("23:59:59.9999999"), Some(863_999_999_999));
    assert_eq!(ticks("-2.00:00:00"), Some(-1_728_000_000_000));
    for text in [
        "48:00:00",
        "24:00:00",
        "-24:00:00",
        "1.24:00:00",
        "00:60:00",
        "00:00:60",
        "00:00:60.5",
        "256:00:00",
    ] {
        assert_eq!(ticks(text), None, "{text}");
    }
}

#[cfg(all(feature = "chrono-0_4", feature = "jiff-1", feature = "time-0_3"))]
mod libraries {
    use std::fmt::Display;

    use serde_json_xml::dotnet::{DateTimeOffset, TimeSpan};

    use super::{DateTime, Deserialize, Serialize, dotnet, json};
    use crate::helpers::{assert_rewritten, assert_unchanged, write_error};

    /// Late on the first of January in UTC, which is the second in India.
    const INDIA: &str = r#""\/Date(1577919600500+0530)\/""#;
    const PLAIN: &str = r#""\/Date(1577919600500)\/""#;

    fn read<T: TryFrom<DateTime, Error: Display>>(text: &str) -> T {
        dotnet::date_time::deserialize(&mut json::Deserializer::from_str(text)).unwrap()
    }

    fn shown<T: TryFrom<DateTime, Error: Display> + Display>() -> [String; 2] {
        [INDIA, PLAIN].map(|text| read::<T>(text).to_string())
    }

    #[test]
    fn a_zoned_type_keeps_the_suffix() {
        assert_eq!(
            shown::<chrono::DateTime<chrono::FixedOffset>>(),
            ["2020-01-02 04:30:00.500 +05:30", "2020-01-01 23:00:00.500 +00:00"]
        );
        assert_eq!(
            shown::<jiff::ZonedDateTime>(),
            ["2020-01-02T04:30:00.5+05:30[+05:30]", "2020-01-01T23:00:00.5+00:00[UTC]"]
        );
        assert_eq!(
            shown::<time::OffsetDateTime>(),
            ["2020-01-02 4:30:00.5 +05:30:00", "2020-01-01 23:00:00.5 +00:00:00"]
        );
    }

    #[test]
    fn a_naive_type_has_what_the_senders_clock_showed() {
        assert_eq!(
            shown::<chrono::NaiveDateTime>(),
            ["2020-01-02 04:30:00.500", "2020-01-01 23:00:00.500"]
        );
        assert_eq!(
            shown::<jiff::civil::DateTime>(),
            ["2020-01-02T04:30:00.5", "2020-01-01T23:00:00.5"]
        );
        assert_eq!(
            shown::<time::PrimitiveDateTime>(),
            ["2020-01-02 4:30:00.5", "2020-01-01 23:00:00.5"]
        );
        let days =
            [shown::<chrono::NaiveDate>(), shown::<jiff::civil::Date>(), shown::<time::Date>()];
        assert_eq!(days, [["2020-01-02", "2020-01-01"]; 3]);

        assert_eq!(jiff::civil::Date::try_from(DateTime::MAX).unwrap().to_string(), "9999-12-31");
        let beyond = DateTime::MAX.with_local_offset_minutes(60).unwrap();
        assert!(
            jiff::civil::Date::try_from(beyond).is_err() && time::Date::try_from(beyond).is_err()
        );
    }

    #[test]
    fn a_zoned_type_is_written_as_its_instant() {
        let written = [
            DateTime::try_from(read::<chrono::DateTime<chrono::FixedOffset>>(INDIA)),
            DateTime::try_from(read::<jiff::ZonedDateTime>(INDIA)),
            DateTime::try_from(read::<time::OffsetDateTime>(INDIA)),
            DateTime::try_from(read::<time::UtcDateTime>(INDIA)),
        ];
        assert_eq!(written.map(|date| json::to_string(&date.unwrap()).unwrap()), [PLAIN; 4]);
    }

    #[derive(Serialize, Deserialize)]
    struct Locals(
        #[serde(with = "dotnet::local_date_time")] chrono::DateTime<chrono::FixedOffset>,
        #[serde(with = "dotnet::local_date_time")] jiff::ZonedDateTime,
        #[serde(with = "dotnet::local_date_time")] time::OffsetDateTime,
        #[serde(with = "dotnet::local_date_time::option")] Option<time::OffsetDateTime>,
    );

    #[derive(Serialize, Deserialize)]
    struct Local(
        #[serde(with = "dotnet::local_date_time::option")]
        Option<chrono::DateTime<chrono::FixedOffset>>,
    );

    #[test]
    fn a_local_date_is_written_with_its_suffix_unless_that_is_zero() {
        let four =
            |inside: &str| format!("[{}]", vec![format!(r#""\/Date({inside})\/""#); 4].join(","));
        for inside in ["642895200000+0200", "-1-0330", "5+1400", "5"] {
            assert_unchanged::<Locals>(&four(inside));
        }
        assert_rewritten::<Locals>(&four("5+0000"), &four("5"));
        assert_unchanged::<[Local; 3]>(
            r#"[null,"\/Date(-62135596800000-0500)\/","\/Date(253402300799999+0100)\/"]"#,
        );
    }

    #[test]
    fn an_offset_that_no_suffix_can_hold_is_not_written() {
        let error = |seconds| {
            let offset = chrono::FixedOffset::east_opt(seconds).unwrap();
            write_error(&Local(Some(chrono::DateTime::UNIX_EPOCH.with_timezone(&offset))))
        };
        assert!(error(30).ends_with("a whole number of minutes"));
        assert!(error(841 * 60).ends_with("the 14 hours that .NET allows"));
    }

    #[test]
    fn the_last_tick_of_a_day_before_1970_is_on_that_day() {
        let text = &mut json::Deserializer::from_str(r#""1960-12-31T23:59:59.9999999""#);
        let day: chrono::NaiveDate = dotnet::date_time_or_iso::deserialize(text).unwrap();
        assert_eq!(day.to_string(), "1960-12-31");
    }

    #[test]
    fn the_crate_time_has_offsets_and_spans_too() {
        let date = DateTimeOffset::new(DateTime::UNIX_EPOCH, -300).unwrap();
        let theirs = time::OffsetDateTime::try_from(date).unwrap();
        assert_eq!(theirs.to_string(), "1969-12-31 19:00:00.0 -05:00:00");
        assert_eq!(DateTimeOffset::try_from(theirs).unwrap(), date);

        assert_eq!(time::Duration::from(TimeSpan::from_ticks(-15)).whole_nanoseconds(), -1500);
        assert_eq!(TimeSpan::try_from(time::Duration::from(TimeSpan::MIN)).unwrap(), TimeSpan::MIN);
        assert!(TimeSpan::try_from(time::Duration::MAX).is_err());
    }
}
