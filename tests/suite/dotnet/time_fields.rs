//! Fields of other libraries' time types, and the suffixes of a date.

use serde_json_xml::dotnet::DateTime;

use crate::helpers::assert_in_both_modes;

#[cfg(any(feature = "jiff-1", feature = "chrono-0_4"))]
macro_rules! check_time_fields {
    ($instant:ty, $with_offset:ty, $span:ty) => {
        use serde::{Deserialize, Serialize};
        use serde_json_xml::dotnet;

        use crate::helpers::assert_unchanged;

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
