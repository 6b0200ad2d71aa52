//! `System.DateTimeOffset`.

use serde_core::de::{self, DeserializeSeed};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::DateTime;
use super::datetime::checked_offset;
use super::pair::Pair;
use crate::error::Result;
use crate::signal::Note;

const CONTRACT: Pair<DateTime, i16> = Pair::new("DateTimeOffset", &["DateTime", "OffsetMinutes"]);

/// .NET's `DateTimeOffset`: an instant, together with an offset from UTC.
///
/// Unlike in .NET, two values are equal only if their offsets are too. The default is .NET's
/// `MinValue`.
///
/// ```
/// use serde_json_xml::dotnet::{DateTime, DateTimeOffset};
///
/// let new_york = DateTimeOffset::new(DateTime::UNIX_EPOCH, -300)?;
/// assert_eq!(
///     serde_json_xml::json::to_string(&new_york)?,
///     r#"{"DateTime":"\/Date(0)\/","OffsetMinutes":-300}"#,
/// );
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateTimeOffset {
    utc: DateTime,
    offset_minutes: i16,
}

impl DateTimeOffset {
    /// Creates a value for `instant`, with a local time that is `offset_minutes` ahead of UTC.
    ///
    /// # Errors
    ///
    /// If the offset is more than 14 hours, or the local time is outside the years 1 to 9999.
    pub fn new(instant: DateTime, offset_minutes: i16) -> Result<Self> {
        let offset_millis = i64::from(checked_offset(offset_minutes)?) * 60_000;
        DateTime::from_unix_millis(instant.unix_millis() + offset_millis)?;
        Ok(Self { utc: DateTime::from_unix_millis(instant.unix_millis())?, offset_minutes })
    }

    /// The instant.
    #[must_use]
    pub const fn utc(self) -> DateTime {
        self.utc
    }

    /// How many minutes the local time is ahead of UTC: -300 for New York in winter.
    #[must_use]
    pub const fn offset_minutes(self) -> i16 {
        self.offset_minutes
    }

    /// For the date libraries, whose offsets are in seconds.
    #[cfg(any(feature = "jiff-1", feature = "chrono-0_4", feature = "time-0_3"))]
    pub(super) fn with_offset_seconds(instant: DateTime, seconds: i32) -> Result<Self> {
        Self::new(instant, super::datetime::whole_minutes(seconds)?)
    }
}

impl Serialize for DateTimeOffset {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let _note = Note::Time.leave();
        CONTRACT.serialize(&self.utc, &self.offset_minutes, serializer)
    }
}

impl<'de> Deserialize<'de> for DateTimeOffset {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (instant, offset_minutes) = CONTRACT.deserialize(deserializer)?;
        Self::new(instant, offset_minutes).map_err(de::Error::custom)
    }
}
