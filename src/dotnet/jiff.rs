//! To and from jiff 1.

use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp, ZonedDateTime};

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

impl TryFrom<&ZonedDateTime> for DateTimeOffset {
    type Error = Error;

    fn try_from(time: &ZonedDateTime) -> Result<Self> {
        Self::with_offset_seconds(time.timestamp().try_into()?, time.offset().seconds())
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
        let offset = Offset::from_seconds(i32::from(date.offset_minutes()) * 60);
        let offset = offset.map_err(|_| out_of_range("jiff's Offset"))?;
        Ok(Self::new(date.utc().try_into()?, offset.to_time_zone()))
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
