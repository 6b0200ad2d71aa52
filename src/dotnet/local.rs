//! A zoned time on its way to becoming a .NET date with a suffix.

use serde_core::{Serialize, Serializer};

use super::DateTime;

/// What [`local_date_time`](super::local_date_time) writes. It is `pub` only because public functions
/// have it in their bounds.
///
/// A `DateTimeOffset` would not do. It refuses `MinValue` west of Greenwich and `MaxValue` east of it,
/// and a date with a suffix can be either.
#[derive(Debug)]
pub struct LocalDateTime(DateTime);

#[cfg(any(feature = "jiff-1", feature = "chrono-0_4", feature = "time-0_3"))]
impl LocalDateTime {
    pub(super) fn new(utc: DateTime, offset_seconds: i32) -> crate::Result<Self> {
        match super::datetime::whole_minutes(offset_seconds)? {
            0 => Ok(Self(utc)),
            minutes => utc.with_local_offset_minutes(minutes).map(Self),
        }
    }
}

impl Serialize for LocalDateTime {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}
