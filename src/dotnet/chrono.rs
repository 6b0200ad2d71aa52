//! To and from chrono 0.4.

use chrono::{FixedOffset, NaiveDate, NaiveDateTime, Offset, TimeDelta, TimeZone, Utc};

use super::local::LocalDateTime;
use super::{DateTime, DateTimeOffset, TimeSpan, out_of_range};
use crate::error::{Error, Result};

fn nanos(seconds: i64, subsecond_nanos: i64) -> i128 {
    i128::from(seconds) * 1_000_000_000 + i128::from(subsecond_nanos)
}

impl<Tz: TimeZone> TryFrom<chrono::DateTime<Tz>> for DateTime {
    type Error = Error;

    fn try_from(time: chrono::DateTime<Tz>) -> Result<Self> {
        Self::from_unix_nanos(nanos(time.timestamp(), time.timestamp_subsec_nanos().into()))
    }
}

impl From<DateTime> for chrono::DateTime<Utc> {
    fn from(date: DateTime) -> Self {
        // chrono's range holds all of .NET's.
        Self::UNIX_EPOCH + TimeDelta::milliseconds(date.unix_millis())
    }
}

/// The offset is the date's suffix, or zero if it has none.
impl TryFrom<DateTime> for chrono::DateTime<FixedOffset> {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        let offset = FixedOffset::east_opt(date.offset_seconds());
        let offset = offset.ok_or_else(|| out_of_range("chrono's FixedOffset"))?;
        Ok(chrono::DateTime::<Utc>::from(date).with_timezone(&offset))
    }
}

/// The date and time on the sender's clock: UTC plus the date's offset, if it has one.
impl From<DateTime> for NaiveDateTime {
    fn from(date: DateTime) -> Self {
        chrono::DateTime::UNIX_EPOCH.naive_utc() + TimeDelta::milliseconds(date.clock_millis())
    }
}

/// The day on the sender's clock: that of UTC plus the date's offset, if it has one.
impl From<DateTime> for NaiveDate {
    fn from(date: DateTime) -> Self {
        NaiveDateTime::from(date).date()
    }
}

impl<Tz: TimeZone> TryFrom<chrono::DateTime<Tz>> for LocalDateTime {
    type Error = Error;

    fn try_from(time: chrono::DateTime<Tz>) -> Result<Self> {
        let seconds = time.offset().fix().local_minus_utc();
        Self::new(time.try_into()?, seconds)
    }
}

impl<Tz: TimeZone> TryFrom<chrono::DateTime<Tz>> for DateTimeOffset {
    type Error = Error;

    fn try_from(time: chrono::DateTime<Tz>) -> Result<Self> {
        let seconds = time.offset().fix().local_minus_utc();
        Self::with_offset_seconds(time.try_into()?, seconds)
    }
}

impl TryFrom<DateTimeOffset> for chrono::DateTime<FixedOffset> {
    type Error = Error;

    fn try_from(date: DateTimeOffset) -> Result<Self> {
        date.utc().with_local_offset_minutes(date.offset_minutes())?.try_into()
    }
}

impl TryFrom<TimeDelta> for TimeSpan {
    type Error = Error;

    fn try_from(delta: TimeDelta) -> Result<Self> {
        Self::from_nanos(nanos(delta.num_seconds(), delta.subsec_nanos().into()))
    }
}

impl From<TimeSpan> for TimeDelta {
    fn from(span: TimeSpan) -> Self {
        let ticks = span.ticks();
        Self::microseconds(ticks / 10) + Self::nanoseconds(ticks % 10 * 100)
    }
}
