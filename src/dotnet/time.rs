//! To and from the crate time 0.3.

use time::{Date, Duration, OffsetDateTime, PrimitiveDateTime, UtcDateTime, UtcOffset};

use super::local::LocalDateTime;
use super::{DateTime, DateTimeOffset, TimeSpan, out_of_range};
use crate::error::{Error, Result};

impl TryFrom<UtcDateTime> for DateTime {
    type Error = Error;

    fn try_from(time: UtcDateTime) -> Result<Self> {
        Self::from_unix_nanos(time.unix_timestamp_nanos())
    }
}

impl From<DateTime> for UtcDateTime {
    fn from(date: DateTime) -> Self {
        // The crate's range holds all of .NET's.
        Self::UNIX_EPOCH + Duration::milliseconds(date.unix_millis())
    }
}

/// Keeps the instant and drops the offset, as every conversion to `DateTime` does.
impl TryFrom<OffsetDateTime> for DateTime {
    type Error = Error;

    fn try_from(time: OffsetDateTime) -> Result<Self> {
        Self::from_unix_nanos(time.unix_timestamp_nanos())
    }
}

/// The offset is the date's suffix, or zero if it has none.
impl TryFrom<DateTime> for OffsetDateTime {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        let offset = UtcOffset::from_whole_seconds(date.offset_seconds());
        let offset = offset.map_err(|_| out_of_range("time's UtcOffset"))?;
        Ok(PrimitiveDateTime::try_from(date)?.assume_offset(offset))
    }
}

/// The date and time on the sender's clock: UTC plus the date's offset, if it has one.
impl TryFrom<DateTime> for PrimitiveDateTime {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        let epoch = UtcDateTime::UNIX_EPOCH.date().midnight();
        let clock = epoch.checked_add(Duration::milliseconds(date.clock_millis()));
        clock.ok_or_else(|| out_of_range("time's Date"))
    }
}

/// The day on the sender's clock: that of UTC plus the date's offset, if it has one.
impl TryFrom<DateTime> for Date {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        PrimitiveDateTime::try_from(date).map(PrimitiveDateTime::date)
    }
}

impl TryFrom<OffsetDateTime> for LocalDateTime {
    type Error = Error;

    fn try_from(time: OffsetDateTime) -> Result<Self> {
        Self::new(time.try_into()?, time.offset().whole_seconds())
    }
}

impl TryFrom<OffsetDateTime> for DateTimeOffset {
    type Error = Error;

    fn try_from(time: OffsetDateTime) -> Result<Self> {
        Self::with_offset_seconds(time.try_into()?, time.offset().whole_seconds())
    }
}

impl TryFrom<DateTimeOffset> for OffsetDateTime {
    type Error = Error;

    fn try_from(date: DateTimeOffset) -> Result<Self> {
        date.utc().with_local_offset_minutes(date.offset_minutes())?.try_into()
    }
}

impl TryFrom<Duration> for TimeSpan {
    type Error = Error;

    fn try_from(duration: Duration) -> Result<Self> {
        Self::from_nanos(duration.whole_nanoseconds())
    }
}

impl From<TimeSpan> for Duration {
    fn from(span: TimeSpan) -> Self {
        let ticks = span.ticks();
        Self::microseconds(ticks / 10) + Self::nanoseconds(ticks % 10 * 100)
    }
}
