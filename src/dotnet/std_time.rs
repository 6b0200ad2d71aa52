//! To and from `std::time`.

use std::time::{Duration, SystemTime};

use super::{DateTime, DateTimeOffset, TimeSpan, out_of_range};
use crate::error::{Error, Result};

/// A `Duration` has fewer than 2^94 nanoseconds.
fn nanos(duration: Duration) -> i128 {
    duration.as_nanos().cast_signed()
}

impl TryFrom<SystemTime> for DateTime {
    type Error = Error;

    fn try_from(time: SystemTime) -> Result<Self> {
        let since_1970 = time.duration_since(SystemTime::UNIX_EPOCH);
        Self::from_unix_nanos(since_1970.map_or_else(|before| -nanos(before.duration()), nanos))
    }
}

/// Fails if the date is outside the range of the platform's clock. On Windows, that starts in 1601.
impl TryFrom<DateTime> for SystemTime {
    type Error = Error;

    fn try_from(date: DateTime) -> Result<Self> {
        let shift = if date.unix_millis() < 0 { Self::checked_sub } else { Self::checked_add };
        shift(&Self::UNIX_EPOCH, Duration::from_millis(date.unix_millis().unsigned_abs()))
            .ok_or_else(|| out_of_range("this platform's SystemTime"))
    }
}

/// The offset is zero.
impl TryFrom<SystemTime> for DateTimeOffset {
    type Error = Error;

    fn try_from(time: SystemTime) -> Result<Self> {
        Self::new(time.try_into()?, 0)
    }
}

impl TryFrom<DateTimeOffset> for SystemTime {
    type Error = Error;

    fn try_from(date: DateTimeOffset) -> Result<Self> {
        date.utc().try_into()
    }
}

impl TryFrom<Duration> for TimeSpan {
    type Error = Error;

    fn try_from(duration: Duration) -> Result<Self> {
        Self::from_nanos(nanos(duration))
    }
}

impl TryFrom<TimeSpan> for Duration {
    type Error = Error;

    fn try_from(span: TimeSpan) -> Result<Self> {
        if span < TimeSpan::ZERO {
            return Err(out_of_range("a Duration, which is never negative")
                .advise("use `dotnet::TimeSpan`"));
        }
        Ok(span.magnitude())
    }
}
