//! Dates, offsets and spans at the edges of each unit and each range.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use serde_json_xml::dotnet::{DateTime, DateTimeOffset, TimeSpan, asmx};
use serde_json_xml::json;

fn date(millis: i64) -> DateTime {
    DateTime::from_unix_millis(millis).unwrap()
}

fn from_iso(text: &str) -> Option<DateTimeOffset> {
    json::from_str::<asmx::DateTimeOffset>(&format!("\"{text}\"")).ok().map(Into::into)
}

fn to_iso(date: DateTimeOffset) -> String {
    json::to_string(&asmx::DateTimeOffset::from(date)).unwrap().replace('"', "")
}

#[test]
fn an_offset_keeps_its_sign_in_a_suffix_and_in_iso_8601() {
    for (minutes, suffix, iso) in [
        (-840, "-1400", "1969-12-31T10:00:00-14:00"),
        (-61, "-0101", "1969-12-31T22:59:00-01:01"),
        (-60, "-0100", "1969-12-31T23:00:00-01:00"),
        (-30, "-0030", "1969-12-31T23:30:00-00:30"),
        (-1, "-0001", "1969-12-31T23:59:00-00:01"),
        (0, "+0000", "1970-01-01T00:00:00+00:00"),
        (59, "+0059", "1970-01-01T00:59:00+00:59"),
        (840, "+1400", "1970-01-01T14:00:00+14:00"),
    ] {
        let local = date(0).with_local_offset_minutes(minutes).unwrap();
        assert_eq!(local.to_string(), format!("/Date(0{suffix})/"));
        assert_eq!(format!("/Date(0{suffix})/").parse::<DateTime>().unwrap(), local);
        let with_offset = DateTimeOffset::new(date(0), minutes).unwrap();
        assert_eq!((&*to_iso(with_offset), from_iso(iso)), (iso, Some(with_offset)));
    }
    for minutes in [i16::MIN, -841, 841, i16::MAX] {
        assert!(date(0).with_local_offset_minutes(minutes).is_err());
        assert!(DateTimeOffset::new(date(0), minutes).is_err());
    }
}

#[test]
fn a_suffix_is_hours_a_clock_or_minutes_by_its_digits() {
    for (suffix, expected) in [
        ("+1", Some(60)),
        ("+14", Some(840)),
        ("+15", Some(15)),
        ("+014", Some(14)),
        ("+159", Some(119)),
        ("+160", Some(160)),
        ("-0199", Some(-199)),
        ("-0:30", Some(-30)),
        ("+13:59", Some(839)),
        ("+1:60", None),
        ("+001:00", None),
        ("+00100", None),
        ("+", None),
        ("Z", None),
    ] {
        let read = format!("/Date(0{suffix})/").parse::<DateTime>().ok();
        assert_eq!(read.map(DateTime::local_offset_minutes), expected.map(Some), "{suffix}");
    }
}

#[test]
fn the_clock_of_a_date_with_an_offset_stays_in_the_years_1_to_9999() {
    let [first, last] = [-62_135_596_800_000, 253_402_300_799_999];
    for (millis, minutes, expected) in [
        (first + 60_000, -1, Some("0001-01-01T00:00:00-00:01")),
        (first + 59_999, -1, None),
        (last - 60_000, 1, Some("9999-12-31T23:59:59.999+00:01")),
        (last - 59_999, 1, None),
    ] {
        assert_eq!(
            DateTimeOffset::new(date(millis), minutes).ok().map(to_iso).as_deref(),
            expected
        );
    }
}

#[test]
fn each_month_starts_and_ends_where_a_date_library_says() {
    for year in [1, 4, 100, 400, 1600, 1900, 1969, 1970, 1972, 2000, 2023, 2024, 2100, 9998] {
        for month in 1..=12 {
            let first = jiff::civil::date(year, month, 1);
            for text in [
                format!("{first}T00:00:00+00:00"),
                format!("{}T23:59:59.999+00:00", first.last_of_month()),
            ] {
                let millis = text.parse::<jiff::Timestamp>().unwrap().as_millisecond();
                let expected = DateTimeOffset::new(date(millis), 0).unwrap();
                assert_eq!((from_iso(&text), &to_iso(expected)), (Some(expected), &text));
            }
            assert_eq!(
                from_iso(&format!("{year:04}-{month:02}-{}", first.days_in_month() + 1)),
                None
            );
        }
    }
}

#[test]
fn a_span_changes_its_spelling_at_each_unit() {
    for (ticks, iso, clock) in [
        (0, "PT0S", "00:00:00"),
        (1, "PT0.0000001S", "00:00:00.0000001"),
        (9_999_999, "PT0.9999999S", "00:00:00.9999999"),
        (100_000_000, "PT10S", "00:00:10"),
        (599_999_999, "PT59.9999999S", "00:00:59.9999999"),
        (600_000_000, "PT1M", "00:01:00"),
        (35_990_000_000, "PT59M59S", "00:59:59"),
        (36_010_000_000, "PT1H1S", "01:00:01"),
        (863_999_999_999, "PT23H59M59.9999999S", "23:59:59.9999999"),
        (864_000_000_000, "P1D", "1.00:00:00"),
        (864_000_000_001, "P1DT0.0000001S", "1.00:00:00.0000001"),
        (-864_000_000_000, "-P1D", "-1.00:00:00"),
        (-18_000_000_000, "-PT30M", "-00:30:00"),
    ] {
        let (span, clock) = (TimeSpan::from_ticks(ticks), format!("\"{clock}\""));
        assert_eq!((&*span.to_string(), iso.parse::<TimeSpan>().unwrap()), (iso, span));
        assert_eq!(json::to_string(&asmx::TimeSpan::from(span)).unwrap(), clock);
        assert_eq!(TimeSpan::from(json::from_str::<asmx::TimeSpan>(&clock).unwrap()), span);
    }
}

#[test]
fn twelve_months_are_a_year_of_365_days() {
    for (text, days) in [("P11M", "P330D"), ("P12M", "P365D"), ("P2Y25M", "P1490D")] {
        assert_eq!(text.parse::<TimeSpan>().unwrap().to_string(), days);
    }
}

#[test]
fn a_duration_is_cut_to_whole_ticks() {
    for (nanos, ticks) in [(0, 0), (99, 0), (100, 1), (2_500_000_399, 25_000_003)] {
        let span = TimeSpan::try_from(Duration::from_nanos(nanos)).unwrap();
        assert_eq!(span.ticks(), ticks);
        assert_eq!(Duration::try_from(span).unwrap(), Duration::from_nanos(nanos - nanos % 100));
    }
    let longest = Duration::new(922_337_203_685, 477_580_700);
    assert_eq!(Duration::try_from(TimeSpan::MAX).unwrap(), longest);
    assert!(TimeSpan::try_from(longest + Duration::from_nanos(100)).is_err());
    assert!(Duration::try_from(TimeSpan::from_ticks(-1)).is_err());
}

#[test]
fn a_system_time_is_the_instant_of_a_date_with_an_offset() {
    let step = Duration::from_millis(5);
    for (time, millis) in [(UNIX_EPOCH - step, -5), (UNIX_EPOCH + step, 5)] {
        let read = DateTimeOffset::try_from(time).unwrap();
        assert_eq!((read.utc(), read.offset_minutes()), (date(millis), 0));
        let in_india = DateTimeOffset::new(date(millis), 330).unwrap();
        assert_eq!(SystemTime::try_from(in_india).unwrap(), time);
    }
}

#[test]
#[cfg(feature = "chrono-0_4")]
fn chronos_span_keeps_every_tick() {
    let (ours, theirs) =
        (TimeSpan::from_ticks(25_000_037), chrono::TimeDelta::nanoseconds(2_500_003_700));
    assert_eq!(
        (TimeSpan::try_from(theirs).unwrap(), chrono::TimeDelta::from(ours)),
        (ours, theirs)
    );
}
