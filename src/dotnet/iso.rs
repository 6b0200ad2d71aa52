//! Dates in ISO 8601, which a URL has, and which many services send beside .NET's own form.

use serde_core::{Deserialize, Deserializer};

use super::datetime::checked_offset;
use super::text::{self, split_digits};
use super::{DateTime, DateTimeOffset, clock};
use crate::error::{Excerpt, Result, error};
use crate::lexical::chars;

pub(super) const EXPECTED: &str =
    "a date such as `/Date(1577934245678)/` or `2020-01-02T03:04:05.678Z`";

const DAY_SECONDS: i64 = 86_400;

/// A date that is read from either form.
pub(super) struct DateTimeOrIso(DateTime);

impl From<DateTimeOrIso> for DateTime {
    fn from(date: DateTimeOrIso) -> Self {
        date.0
    }
}

impl<'de> Deserialize<'de> for DateTimeOrIso {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::deserialize(deserializer, EXPECTED, |text| {
            parse_either(text, Written::clamped).map(Self)
        })
    }
}

/// A date as ISO 8601 has it, which may be beyond .NET's range.
#[derive(Clone, Copy)]
pub(super) struct Written {
    /// The milliseconds since the start of 1970 on the sender's clock.
    clock_millis: i64,
    offset_minutes: Option<i16>,
}

impl Written {
    fn unix_millis(self) -> i64 {
        self.clock_millis - i64::from(self.offset_minutes.unwrap_or(0)) * 60_000
    }

    pub fn exact(self) -> Result<DateTime> {
        let utc = DateTime::from_unix_millis(self.unix_millis())?;
        self.offset_minutes.map_or(Ok(utc), |minutes| utc.with_local_offset_minutes(minutes))
    }

    /// Gives `MIN` or `MAX` if only the offset puts the date out of range, as .NET's `ToUniversalTime`
    /// does. The offset is then dropped, so that the result equals that constant.
    fn clamped(self) -> Result<DateTime> {
        DateTime::from_unix_millis(self.clock_millis)?;
        self.offset_minutes.map(checked_offset).transpose()?;
        match self.unix_millis() {
            millis if millis < DateTime::MIN.unix_millis() => Ok(DateTime::MIN),
            millis if millis > DateTime::MAX.unix_millis() => Ok(DateTime::MAX),
            _ => self.exact(),
        }
    }
}

pub(super) fn parse_either(
    text: &str,
    convert: fn(Written) -> Result<DateTime>,
) -> Result<DateTime> {
    match chars::trim(text) {
        dotnet if dotnet.starts_with('/') => text.parse(),
        bare if bare.starts_with("Date(") => DateTime::parse(text, ""),
        iso => convert(parse(iso).ok_or_else(|| {
            error!(Data, "invalid value: string {}, expected {EXPECTED}", Excerpt(text).quoted())
        })?),
    }
}

/// `None` if `text` is not a date such as `2020-01-02`, with perhaps a time and a zone after it.
pub(super) fn parse(mut text: &str) -> Option<Written> {
    let text = &mut text;
    let (year, month, day) = (take(text, "", 4)?, take(text, "-", 2)?, take(text, "-", 2)?);
    let is_day = (1..=12).contains(&month) && (1..=month_len(year, month)).contains(&day);
    let mut seconds = is_day.then(|| days_since_1970(year, month, day) * DAY_SECONDS)?;
    let (mut millis, mut offset) = (0, None);
    if !text.is_empty() {
        *text = text.strip_prefix(['T', 't', ' '])?;
        let (hours, minutes) = (take(text, "", 2)?, take(text, ":", 2)?);
        let second = take(text, ":", 2);
        let fraction = second.and(text.strip_prefix(['.', ',']));
        let second = second.unwrap_or(0);
        seconds += (hours < 24 && minutes < 60 && second < 60)
            .then_some(hours * 3600 + minutes * 60 + second)?;
        if let Some((digits, rest)) = fraction.map(split_digits) {
            millis = format!("{digits:0<3.3}").parse().ok().filter(|_| !digits.is_empty())?;
            *text = rest;
        }
        if !matches!(*text, "" | "Z" | "z") {
            offset = Some(offset_minutes(text)?);
        }
    }
    Some(Written { clock_millis: seconds * 1000 + millis, offset_minutes: offset })
}

/// Takes `before` and so many digits, or else nothing.
fn take(text: &mut &str, before: &str, len: usize) -> Option<i64> {
    let rest = text.strip_prefix(before)?;
    let number = split_digits(rest).0.get(..len)?.parse().ok()?;
    *text = &rest[len..];
    Some(number)
}

/// The minutes of `+05:30`, `+0530` or `+05`.
fn offset_minutes(zone: &str) -> Option<i16> {
    let rest = &mut zone.strip_prefix(['+', '-'])?;
    let hours = take(rest, "", 2)?;
    let minutes = take(rest, ":", 2).or_else(|| take(rest, "", 2)).unwrap_or(0);
    let sign = if zone.starts_with('-') { -1 } else { 1 };
    (rest.is_empty() && minutes < 60).then_some(sign * (hours * 60 + minutes))?.try_into().ok()
}

/// As in `2020-01-02T03:04:05+05:30`.
pub(crate) fn with_offset(date: DateTimeOffset) -> String {
    let minutes = date.offset_minutes();
    let local = with_no_zone(date.utc().unix_millis() + i64::from(minutes) * 60_000);
    let sign = if minutes < 0 { '-' } else { '+' };
    format!("{local}{sign}{:02}:{:02}", minutes.abs() / 60, minutes.abs() % 60)
}

/// As in `2020-01-02T03:04:05.678`, for an instant in .NET's years 1 to 9999.
pub(crate) fn with_no_zone(unix_millis: i64) -> String {
    const DAY_MILLIS: i64 = 1000 * DAY_SECONDS;
    let days = unix_millis.div_euclid(DAY_MILLIS);
    let mut year = (days - days_since_1970(1, 1, 1)) / 366 + 1;
    while days_since_1970(year + 1, 1, 1) <= days {
        year += 1;
    }
    let month = (1..=12).rfind(|&month| days_since_1970(year, month, 1) <= days).unwrap_or(1);
    let day = days - days_since_1970(year, month, 0);
    let time = clock::time_of_day((unix_millis.rem_euclid(DAY_MILLIS) * 10_000).unsigned_abs());
    format!("{year:04}-{month:02}-{day:02}T{time}")
}

fn month_len(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + i64::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

fn days_since_1970(year: i64, month: i64, day: i64) -> i64 {
    let before_year = |year: i64| {
        let past = year - 1;
        past * 365 + past.div_euclid(4) - past.div_euclid(100) + past.div_euclid(400)
    };
    let before_month: i64 = (1..month).map(|month| month_len(year, month)).sum();
    before_year(year) - before_year(1970) + before_month + day - 1
}
