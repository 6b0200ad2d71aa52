//! To and from `std::time`, and the `with` modules for its two types.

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

/// Fails where the platform's clock has a shorter range: Windows' starts in 1601.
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

/// Makes the body of a `with` module that writes `$std` as `$wire`.
macro_rules! with_functions {
    ($std:ty, $wire:ty) => {
        use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

        /// Writes the field.
        ///
        /// # Errors
        ///
        /// If the value is out of .NET's range, or the serializer fails.
        pub fn serialize<S: Serializer>(value: &$std, serializer: S) -> Result<S::Ok, S::Error> {
            <$wire>::try_from(*value).map_err(ser::Error::custom)?.serialize(serializer)
        }

        /// Reads the field.
        ///
        /// # Errors
        ///
        /// If the text is not in .NET's form, or the value is out of the field's range.
        pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<$std, D::Error> {
            <$wire>::deserialize(deserializer)?.try_into().map_err(de::Error::custom)
        }

        /// The same for an `Option`. Add `default` if the member may be missing, not only null.
        pub mod option {
            use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

            /// Writes the field.
            ///
            /// # Errors
            ///
            /// As for [`super::serialize`].
            pub fn serialize<S: Serializer>(
                value: &Option<$std>,
                serializer: S,
            ) -> Result<S::Ok, S::Error> {
                value
                    .map(<$wire>::try_from)
                    .transpose()
                    .map_err(ser::Error::custom)?
                    .serialize(serializer)
            }

            /// Reads the field.
            ///
            /// # Errors
            ///
            /// As for [`super::deserialize`].
            pub fn deserialize<'de, D: Deserializer<'de>>(
                deserializer: D,
            ) -> Result<Option<$std>, D::Error> {
                let value = Option::<$wire>::deserialize(deserializer)?;
                value.map(TryInto::try_into).transpose().map_err(de::Error::custom)
            }
        }
    };
}

/// For `#[serde(with)]`: a `SystemTime` as a .NET [`DateTime`], rounded toward 1970 to the
/// millisecond.
///
/// ```
/// #[derive(serde::Serialize)]
/// struct Placed(#[serde(with = "serde_json_xml::dotnet::system_time")] std::time::SystemTime);
///
/// let xml = serde_json_xml::to_string(&Placed(std::time::UNIX_EPOCH))?;
/// assert_eq!(xml, r#"<root type="string">/Date(0)/</root>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub mod system_time {
    with_functions!(std::time::SystemTime, crate::dotnet::DateTime);
}

/// For `#[serde(with)]`: a `Duration` as a .NET [`TimeSpan`], rounded down to 100 ns.
///
/// ```
/// #[derive(serde::Serialize)]
/// struct Window(#[serde(with = "serde_json_xml::dotnet::duration")] std::time::Duration);
///
/// let xml = serde_json_xml::to_string(&Window(std::time::Duration::from_secs(90)))?;
/// assert_eq!(xml, r#"<root type="string">PT1M30S</root>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub mod duration {
    with_functions!(std::time::Duration, crate::dotnet::TimeSpan);
}
