//! To and from jiff 1.

use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp, ZonedDateTime, civil};

use super::local::LocalDateTime;
use super::timespan::NANOS_PER_TICK;
use super::{DateTime, DateTimeOffset, TimeSpan, out_of_range};
use crate::error::{Error, Result};

impl TryFrom<Timestamp> for DateTime {
    type Error = Error;

    fn try_from(time: Timestamp) -> Result<Self> {
        Self::from_unix_nanos(time.as_nanosecond())
    }
}

/// Fails for the last hours of the year 9999, and so for [`DateTime::MAX`].
impl TryFrom<DateTime> for Timestamp {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        Self::from_millisecond(date.unix_millis()).map_err(|_| out_of_range("jiff's Timestamp"))
    }
}

/// Keeps the instant and drops the time zone, as every conversion to `DateTime` does.
impl TryFrom<ZonedDateTime> for DateTime {
    type Error = Error;

    fn try_from(time: ZonedDateTime) -> Result<Self> {
        time.timestamp().try_into()
    }
}

/// The time zone is the date's suffix as a fixed offset, or UTC if it has none.
impl TryFrom<DateTime> for ZonedDateTime {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        let offset = Offset::from_seconds(date.offset_seconds());
        let offset = offset.map_err(|_| out_of_range("jiff's Offset"))?;
        Ok(Self::new(date.try_into()?, offset.to_time_zone()))
    }
}

/// The date and time on the sender's clock: UTC plus the date's offset, if it has one.
impl TryFrom<DateTime> for civil::DateTime {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        civil::datetime(1970, 1, 1, 0, 0, 0, 0)
            .checked_add(SignedDuration::from_millis(date.clock_millis()))
            .map_err(|_| out_of_range("jiff's civil types"))
    }
}

/// The day on the sender's clock: that of UTC plus the date's offset, if it has one.
impl TryFrom<DateTime> for civil::Date {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        civil::DateTime::try_from(date).map(civil::DateTime::date)
    }
}

impl TryFrom<&ZonedDateTime> for DateTimeOffset {
    type Error = Error;

    fn try_from(time: &ZonedDateTime) -> Result<Self> {
        Self::with_offset_seconds(time.timestamp().try_into()?, time.offset().seconds())
    }
}

impl TryFrom<ZonedDateTime> for LocalDateTime {
    type Error = Error;

    fn try_from(time: ZonedDateTime) -> Result<Self> {
        Self::new(time.timestamp().try_into()?, time.offset().seconds())
    }
}

impl TryFrom<ZonedDateTime> for DateTimeOffset {
    type Error = Error;

    fn try_from(time: ZonedDateTime) -> Result<Self> {
        Self::try_from(&time)
    }
}

/// The time zone is the fixed offset.
impl TryFrom<DateTimeOffset> for ZonedDateTime {
    type Error = Error;

    fn try_from(date: DateTimeOffset) -> Result<Self> {
        date.utc().with_local_offset_minutes(date.offset_minutes())?.try_into()
    }
}

impl TryFrom<SignedDuration> for TimeSpan {
    type Error = Error;

    fn try_from(duration: SignedDuration) -> Result<Self> {
        Self::from_nanos(duration.as_nanos())
    }
}

impl From<TimeSpan> for SignedDuration {
    fn from(span: TimeSpan) -> Self {
        Self::from_nanos_i128(i128::from(span.ticks()) * i128::from(NANOS_PER_TICK))
    }
}
