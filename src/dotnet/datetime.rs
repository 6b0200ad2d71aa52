//! `System.DateTime`.

use std::fmt::{self, Display};
use std::ops::RangeInclusive;
use std::str::FromStr;

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::text::{self, split_digits};
use super::{iso, out_of_range};
use crate::error::{Error, Excerpt, Result, error};
use crate::lexical::chars;

const EXPECTED: &str = "a .NET date such as `/Date(1577934245678)/`";
const FORMATTED: &str = " (a service with the setting `DateTimeFormat` writes such dates, which a date library can parse)";

/// The offsets that .NET allows, in minutes.
const OFFSETS: RangeInclusive<i16> = -14 * 60..=14 * 60;

const NANOS_PER_MILLI: i128 = 1_000_000;

/// .NET's `DateTime`: an instant in the years 1 to 9999, to the millisecond.
///
/// It is written as a string such as `/Date(1577934245678)/`, which counts UTC milliseconds since 1970.
/// The number may have a *suffix* such as `+0530`, which says that the sender held the date as local
/// time at that offset. This type keeps the suffix, and `==` compares it, but it does not shift the
/// instant.
///
/// The suffixes `+05:30`, `+530` and `+05` are read too. A suffix that is not valid as hours and
/// minutes, such as OData's `+0060`, is read as minutes. Every suffix is written back as `±hhmm`.
///
/// Converting from a more precise type rounds toward 1970, as .NET does.
///
/// ```
/// use serde_json_xml::dotnet::DateTime;
///
/// let date: DateTime = serde_json_xml::from_str("<root>/Date(-1500+0530)/</root>")?;
/// assert_eq!((date.unix_millis(), date.local_offset_minutes()), (-1500, Some(330)));
/// assert_eq!(date.to_string(), "/Date(-1500+0530)/");
///
/// let time = std::time::SystemTime::try_from(date)?;
/// assert_eq!(DateTime::try_from(time)?, DateTime::from_unix_millis(-1500)?);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateTime {
    unix_millis: i64,
    local_offset_minutes: Option<i16>,
}

impl DateTime {
    /// The start of the year 1, which is .NET's default.
    pub const MIN: Self = Self::utc(-62_135_596_800_000);

    /// The last millisecond of the year 9999.
    pub const MAX: Self = Self::utc(253_402_300_799_999);

    /// The start of 1970.
    pub const UNIX_EPOCH: Self = Self::utc(0);

    const fn utc(unix_millis: i64) -> Self {
        Self { unix_millis, local_offset_minutes: None }
    }

    /// The UTC instant that is `millis` milliseconds after the start of 1970.
    ///
    /// # Errors
    ///
    /// If it lies outside [`MIN`](Self::MIN) to [`MAX`](Self::MAX).
    pub fn from_unix_millis(millis: i64) -> Result<Self> {
        let is_in_range = (Self::MIN.unix_millis..=Self::MAX.unix_millis).contains(&millis);
        if is_in_range { Ok(Self::utc(millis)) } else { Err(beyond_the_years()) }
    }

    /// Division rounds toward zero, and so toward 1970.
    pub(super) fn from_unix_nanos(nanos: i128) -> Result<Self> {
        Self::from_unix_millis(
            (nanos / NANOS_PER_MILLI).try_into().map_err(|_| beyond_the_years())?,
        )
    }

    /// The same instant, marked as local time at an offset from UTC. .NET reads it as
    /// `DateTimeKind.Local`.
    ///
    /// # Errors
    ///
    /// If the offset is more than 14 hours.
    pub fn with_local_offset_minutes(self, minutes: i16) -> Result<Self> {
        Ok(Self { local_offset_minutes: Some(checked_offset(minutes)?), ..self })
    }

    /// The milliseconds since the start of 1970, UTC.
    #[must_use]
    pub const fn unix_millis(self) -> i64 {
        self.unix_millis
    }

    /// The sender's offset from UTC, if it held the instant as local time.
    #[must_use]
    pub const fn local_offset_minutes(self) -> Option<i16> {
        self.local_offset_minutes
    }
}

/// For the date libraries.
#[cfg(any(feature = "jiff-1", feature = "chrono-0_4", feature = "time-0_3"))]
impl DateTime {
    pub(super) fn offset_seconds(self) -> i32 {
        i32::from(self.local_offset_minutes.unwrap_or(0)) * 60
    }

    /// The milliseconds since the start of 1970 on the sender's clock.
    pub(super) fn clock_millis(self) -> i64 {
        self.unix_millis + i64::from(self.offset_seconds()) * 1000
    }
}

/// [`MIN`](Self::MIN), as in .NET.
impl Default for DateTime {
    fn default() -> Self {
        Self::MIN
    }
}

fn beyond_the_years() -> Error {
    out_of_range("a .NET date, which lies in the years 1 to 9999")
}

pub(super) fn checked_offset(minutes: i16) -> Result<i16> {
    if OFFSETS.contains(&minutes) {
        Ok(minutes)
    } else {
        Err(error!(
            Data,
            "an offset of {minutes} minutes is more than the 14 hours that .NET allows"
        ))
    }
}

/// For the date libraries, whose offsets are in seconds.
#[cfg(any(feature = "jiff-1", feature = "chrono-0_4", feature = "time-0_3"))]
pub(super) fn whole_minutes(offset_seconds: i32) -> Result<i16> {
    let minutes = i16::try_from(offset_seconds / 60).ok().filter(|_| offset_seconds % 60 == 0);
    minutes.ok_or_else(|| out_of_range("a .NET offset, which is a whole number of minutes"))
}

impl Display for DateTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("/Date(")?;
        f.write_str(itoa::Buffer::new().format(self.unix_millis))?;
        if let Some(minutes) = self.local_offset_minutes {
            let sign = if minutes < 0 { '-' } else { '+' };
            write!(f, "{sign}{:02}{:02}", minutes.abs() / 60, minutes.abs() % 60)?;
        }
        f.write_str(")/")
    }
}

impl FromStr for DateTime {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, "/")
    }
}

impl DateTime {
    /// Reads `Date(...)` with `slash` on each side. That is `/`, or nothing.
    #[inline]
    pub(super) fn parse(text: &str, slash: &str) -> Result<Self> {
        let invalid = |why: &str| {
            error!(
                Data,
                "invalid value: string {}{why}, expected {EXPECTED}",
                Excerpt(text).quoted()
            )
        };
        let trimmed = chars::trim(text);
        let Some((millis, suffix)) = split(trimmed, slash) else {
            let is_formatted = trimmed.starts_with(|c: char| c.is_ascii_digit())
                && trimmed.contains(['-', '/', '.', ':']);
            let error = invalid(if is_formatted { FORMATTED } else { "" });
            return Err(match iso::parse(trimmed) {
                Some(_) => error.advise("`dotnet::date_time_or_iso` reads ISO 8601 too"),
                None if split(trimmed, "").is_some() => {
                    error.advise("`dotnet::date_time_or_iso` reads a date with no slashes too")
                }
                None => error,
            });
        };
        let utc = Self::from_unix_millis(millis.parse().map_err(|_| beyond_the_years())?)?;
        if suffix.is_empty() {
            return Ok(utc);
        }
        if suffix.starts_with(',') {
            return Err(invalid(", which has the arguments of JavaScript's `Date`, not milliseconds")
                .advise("read it as a `String`, and build the date from its year, its month from 0, and its day"));
        }
        let minutes =
            offset(suffix).ok_or_else(|| invalid(", whose suffix is no offset such as `+0530`"))?;
        utc.with_local_offset_minutes(minutes)
    }
}

/// The text of the milliseconds, and the suffix.
#[inline]
fn split<'a>(text: &'a str, slash: &str) -> Option<(&'a str, &'a str)> {
    let call = text.strip_prefix(slash)?.strip_suffix(slash)?;
    let inside = call.strip_prefix("Date(")?.strip_suffix(')')?;
    let inside = chars::trim(inside);
    let (digits, suffix) = split_digits(inside.strip_prefix(['-', '+']).unwrap_or(inside));
    (!digits.is_empty()).then(|| (&inside[..inside.len() - suffix.len()], chars::trim(suffix)))
}

/// The minutes that a suffix stands for. .NET always writes `±hhmm`, but accepts any suffix, so
/// other senders get away with other forms.
fn offset(suffix: &str) -> Option<i16> {
    let sign = if suffix.starts_with('-') { -1 } else { 1 };
    let (digits, rest) = split_digits(suffix.strip_prefix(['+', '-'])?);
    let number: i16 = digits.parse().ok().filter(|_| digits.len() <= 4)?;
    let is_clock = number % 100 < 60;
    let minutes = match (digits.len(), rest.as_bytes()) {
        (3 | 4, []) if is_clock => number / 100 * 60 + number % 100,
        (1 | 2, []) if number <= 14 => number * 60,
        // OData counts minutes.
        (_, []) => number,
        (1 | 2, [b':', b'0'..=b'5', b'0'..=b'9']) => number * 60 + rest[1..].parse::<i16>().ok()?,
        _ => return None,
    };
    Some(sign * minutes)
}

impl Serialize for DateTime {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        text::serialize_time(self, serializer)
    }
}

impl<'de> Deserialize<'de> for DateTime {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::deserialize(deserializer, EXPECTED, str::parse)
    }
}
