//! `System.TimeSpan`.

use std::fmt::{self, Display};
use std::str::FromStr;

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::out_of_range;
use super::text::{self, split_digits};
use crate::error::{Error, Excerpt, Result, error};
use crate::lexical::chars;

const EXPECTED: &str = "an ISO 8601 duration such as `P1DT2H3M4.005S`";

pub(super) const NANOS_PER_TICK: u8 = 100;
const FRACTION_DIGITS: usize = 7;
pub(super) const SECOND: u64 = 10_000_000;
const MINUTE: u64 = 60 * SECOND;
const HOUR: u64 = 60 * MINUTE;
pub(super) const DAY: u64 = 24 * HOUR;

/// .NET's `TimeSpan`: a signed count of 100 ns ticks.
///
/// It is written as an ISO 8601 duration, such as `PT1H30M`. As in .NET, a year is read as 365 days and
/// a month as 30 days. Reading and converting both cut off any fraction of a tick.
///
/// ```
/// use std::time::Duration;
///
/// use serde_json_xml::dotnet::TimeSpan;
///
/// let span: TimeSpan = serde_json_xml::from_str("<root>PT1M0.5S</root>")?;
/// assert_eq!(Duration::try_from(span)?, Duration::from_millis(60_500));
/// assert_eq!(TimeSpan::from_ticks(-1).to_string(), "-PT0.0000001S");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeSpan {
    ticks: i64,
}

impl TimeSpan {
    /// The most negative span, about -29,000 years.
    pub const MIN: Self = Self::from_ticks(i64::MIN);

    /// The longest span, about 29,000 years.
    pub const MAX: Self = Self::from_ticks(i64::MAX);

    /// No time at all.
    pub const ZERO: Self = Self::from_ticks(0);

    /// Creates a span from a number of 100 ns ticks.
    #[must_use]
    pub const fn from_ticks(ticks: i64) -> Self {
        Self { ticks }
    }

    /// The span in 100 ns ticks.
    #[must_use]
    pub const fn ticks(self) -> i64 {
        self.ticks
    }

    pub(super) fn from_nanos(nanos: i128) -> Result<Self> {
        Self::from_wide_ticks(nanos / i128::from(NANOS_PER_TICK))
    }

    fn from_wide_ticks(ticks: i128) -> Result<Self> {
        ticks.try_into().map(Self::from_ticks).map_err(|_| out_of_range("a .NET TimeSpan"))
    }

    /// The span without its sign.
    pub(super) fn magnitude(self) -> std::time::Duration {
        let ticks = self.ticks.unsigned_abs();
        let nanos = ticks % SECOND * u64::from(NANOS_PER_TICK);
        std::time::Duration::from_secs(ticks / SECOND) + std::time::Duration::from_nanos(nanos)
    }
}

impl Display for TimeSpan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ticks = self.ticks.unsigned_abs();
        let part = |f: &mut fmt::Formatter<'_>, count, unit| {
            if count > 0 { write!(f, "{count}{unit}") } else { Ok(()) }
        };
        f.write_str(if self.ticks < 0 { "-P" } else { "P" })?;
        part(f, ticks / DAY, 'D')?;
        if ticks > 0 && ticks.is_multiple_of(DAY) {
            return Ok(());
        }
        f.write_str("T")?;
        part(f, ticks % DAY / HOUR, 'H')?;
        part(f, ticks % HOUR / MINUTE, 'M')?;
        match (ticks % MINUTE / SECOND, ticks % SECOND) {
            (0, 0) if ticks == 0 => f.write_str("0S"),
            (seconds, 0) => part(f, seconds, 'S'),
            (seconds, fraction) => {
                write!(
                    f,
                    "{seconds}.{}S",
                    format!("{fraction:0FRACTION_DIGITS$}").trim_end_matches('0')
                )
            }
        }
    }
}

impl FromStr for TimeSpan {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let ticks = parse(chars::trim(text)).ok_or_else(|| {
            error!(Data, "invalid value: string {}, expected {EXPECTED}", Excerpt(text).quoted())
        })?;
        Self::from_wide_ticks(ticks)
    }
}

/// The ticks of a duration. Each count stops at `u64::MAX`, so the sum cannot overflow.
fn parse(text: &str) -> Option<i128> {
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let text = text.strip_prefix('P').filter(|rest| !rest.is_empty() && !rest.ends_with('T'))?;
    let (mut date, mut time) = text.split_once('T').unwrap_or((text, ""));

    let (years, months) = (take(&mut date, 'Y'), take(&mut date, 'M'));
    let days = (years + months / 12) * 365 + months % 12 * 30 + take(&mut date, 'D');
    let (hours, minutes) = (take(&mut time, 'H'), take(&mut time, 'M'));
    let ticks = days * i128::from(DAY) + hours * i128::from(HOUR) + minutes * i128::from(MINUTE);
    date.is_empty().then_some(sign * (ticks + seconds_in_ticks(time)?))
}

/// Takes a leading count of `unit`, if there is one.
fn take(text: &mut &str, unit: char) -> i128 {
    let (digits, rest) = split_digits(text);
    rest.strip_prefix(unit).filter(|_| !digits.is_empty()).map_or(0, |rest| {
        *text = rest;
        count(digits.bytes())
    })
}

fn seconds_in_ticks(text: &str) -> Option<i128> {
    if text.is_empty() {
        return Some(0);
    }
    let (whole, rest) = split_digits(text);
    let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
    let padded = fraction.bytes().chain([b'0'; FRACTION_DIGITS]).take(FRACTION_DIGITS);
    (rest == "S" && whole.len() + fraction.len() > 0).then(|| count(whole.bytes().chain(padded)))
}

fn count(digits: impl Iterator<Item = u8>) -> i128 {
    digits
        .fold(0_u64, |count, digit| count.saturating_mul(10).saturating_add((digit - b'0').into()))
        .into()
}

impl Serialize for TimeSpan {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        text::serialize_time(self, serializer)
    }
}

impl<'de> Deserialize<'de> for TimeSpan {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::deserialize(deserializer, EXPECTED, str::parse)
    }
}
