//! The `with` modules for fields of other libraries' time types.

/// Makes the body of a `with` module that converts a `$field` to and from a `$wire`. It may instead
/// read the `$wire` through a `$read`, and write the field as a `$written`.
macro_rules! with_functions {
    ($field:ty, $(for any $any:ident)? as $wire:ident) => {
        with_functions!($field, $(for any $any)? as $wire, read as $wire, written as $wire);
    };
    ($field:ty, $(for any $any:ident)? as $wire:ident, read as $read:ty, written as $written:ty) => {
        use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

        use crate::dotnet::$wire;

        /// Writes the field.
        ///
        /// # Errors
        ///
        /// If the value is out of .NET's range, or the serializer fails.
        pub fn serialize<$($any: Clone + TryInto<$written, Error: std::fmt::Display>,)? S: Serializer>(
            value: &$field,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            let wire: $written = Clone::clone(value).try_into().map_err(ser::Error::custom)?;
            wire.serialize(serializer)
        }

        /// Reads the field.
        ///
        /// # Errors
        ///
        /// If the value is not in .NET's form, or is out of the field's range.
        pub fn deserialize<'de, $($any: TryFrom<$wire, Error: std::fmt::Display>,)? D: Deserializer<'de>>(
            deserializer: D,
        ) -> Result<$field, D::Error> {
            let wire = $wire::from(<$read>::deserialize(deserializer)?);
            <$field>::try_from(wire).map_err(de::Error::custom)
        }

        /// This module for an `Option`. If the member may be missing, add `#[serde(default)]` too.
        pub mod option {
            use super::{Deserialize, Deserializer, Serialize, Serializer, de, ser, $wire};

            /// Writes the field.
            ///
            /// # Errors
            ///
            /// As for [`super::serialize`].
            pub fn serialize<$($any: Clone + TryInto<$written, Error: std::fmt::Display>,)? S: Serializer>(
                value: &Option<$field>,
                serializer: S,
            ) -> Result<S::Ok, S::Error> {
                let wire = Clone::clone(value).map(TryInto::<$written>::try_into).transpose();
                wire.map_err(ser::Error::custom)?.serialize(serializer)
            }

            /// Reads the field.
            ///
            /// # Errors
            ///
            /// As for [`super::deserialize`].
            pub fn deserialize<'de, $($any: TryFrom<$wire, Error: std::fmt::Display>,)? D: Deserializer<'de>>(
                deserializer: D,
            ) -> Result<Option<$field>, D::Error> {
                let wire = Option::<$read>::deserialize(deserializer)?.map($wire::from);
                wire.map(<$field>::try_from).transpose().map_err(de::Error::custom)
            }
        }
    };
}

/// For `#[serde(with)]`: any type that converts to and from [`DateTime`](crate::dotnet::DateTime).
///
/// | What the type keeps | std | chrono | jiff | time |
/// | --- | --- | --- | --- | --- |
/// | the instant | `SystemTime` | `DateTime<Utc>` | `Timestamp` | `UtcDateTime` |
/// | the instant, and the offset from a suffix such as `+0530` | | `DateTime<FixedOffset>` | `ZonedDateTime` | `OffsetDateTime` |
/// | only the date and time on the sender's clock | | `NaiveDateTime`, `NaiveDate` | `civil::DateTime`, `civil::Date` | `PrimitiveDateTime`, `Date` |
///
/// A type that keeps the instant is written with no suffix, rounded toward 1970 to the millisecond. A
/// type that keeps only the time on the sender's clock cannot be written, because its instant is
/// unknown. Read such a field with `#[serde(deserialize_with = "dotnet::date_time::deserialize")]`.
///
/// **.NET reads a date with no suffix as UTC**, even if it sent that date as local time. If your program
/// changes a record and sends it back, use [`local_date_time`], which keeps the suffix.
///
/// ```
/// #[derive(serde::Serialize)]
/// struct Field(#[serde(with = "serde_json_xml::dotnet::date_time")] std::time::SystemTime);
///
/// let json = serde_json_xml::json::to_string(&Field(std::time::UNIX_EPOCH))?;
/// assert_eq!(json, r#""\/Date(0)\/""#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub mod date_time {
    with_functions!(T, for any T as DateTime);
}

/// [`date_time`] for a type with a time zone, whose offset is written as the date's suffix.
///
/// The types are chrono's `DateTime<FixedOffset>`, jiff's `ZonedDateTime` and time's `OffsetDateTime`.
///
/// .NET reads a date with a suffix as local time, and a date with none as UTC. This module therefore
/// gives a local date back to .NET as a local date, which shows the same day and hour as before. An
/// offset of zero is written with no suffix. Writing fails if the offset is more than 14 hours, or is
/// not a whole number of minutes.
///
/// ```
/// # #[cfg(feature = "chrono-0_4")] {
/// use chrono::{DateTime, FixedOffset};
/// use serde_json_xml::{dotnet, json};
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Born(#[serde(with = "dotnet::local_date_time")] DateTime<FixedOffset>);
///
/// let wire = r#""\/Date(642895200000+0200)\/""#;
/// let born: Born = json::from_str(wire)?;
/// assert_eq!(born.0.to_string(), "1990-05-17 00:00:00 +02:00");
/// assert_eq!(json::to_string(&born)?, wire);
/// # }
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub mod local_date_time {
    with_functions!(T, for any T as DateTime, read as DateTime, written as crate::dotnet::local::LocalDateTime);
}

/// Like [`date_time`], but also reads ISO 8601, because many services send both forms in one field.
///
/// **ISO text with no time zone is treated as UTC.** An ISO offset is kept as the date's suffix. Digits
/// after the milliseconds are cut off. The date is always written in .NET's form, `/Date(...)/`.
///
/// It also reads .NET's form with no slashes, as in `Date(1700000000000-0400)`.
///
/// An offset can put the instant outside the years 1 to 9999, as in `0001-01-01T00:00:00+01:00`, which
/// .NET writes for a date that was never set. Such a text is read as `DateTime::MIN` or `DateTime::MAX`,
/// with no suffix.
///
/// ```
/// use serde_json_xml::{dotnet, json};
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Field(#[serde(with = "dotnet::date_time_or_iso")] dotnet::DateTime);
///
/// let dates: Vec<Field> = json::from_str(r#"["1970-01-01T00:00:01","\/Date(5)\/"]"#)?;
/// assert_eq!(json::to_string(&dates)?, r#"["\/Date(1000)\/","\/Date(5)\/"]"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub mod date_time_or_iso {
    with_functions!(T, for any T as DateTime, read as crate::dotnet::iso::DateTimeOrIso, written as DateTime);
}

/// For `#[serde(with)]`: any type that converts to and from [`DateTimeOffset`](crate::dotnet::DateTimeOffset).
///
/// These include `jiff::ZonedDateTime`, `chrono::DateTime<FixedOffset>`, `time::OffsetDateTime` and
/// `SystemTime`. A `SystemTime` keeps only the instant. You can add conversions for your own types.
///
/// ```
/// #[derive(serde::Serialize)]
/// struct Field(#[serde(with = "serde_json_xml::dotnet::date_time_offset")] std::time::SystemTime);
///
/// let json = serde_json_xml::json::to_string(&Field(std::time::UNIX_EPOCH))?;
/// assert_eq!(json, r#"{"DateTime":"\/Date(0)\/","OffsetMinutes":0}"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub mod date_time_offset {
    with_functions!(T, for any T as DateTimeOffset);
}

/// For `#[serde(with)]`: any type that converts to and from [`TimeSpan`](crate::dotnet::TimeSpan).
///
/// Those are `Duration`, `jiff::SignedDuration`, `chrono::TimeDelta`, `time::Duration`, and any of
/// your own. A `Duration` is rounded down to 100 ns.
///
/// ```
/// #[derive(serde::Serialize)]
/// struct Field(#[serde(with = "serde_json_xml::dotnet::time_span")] std::time::Duration);
///
/// let json = serde_json_xml::json::to_string(&Field(std::time::Duration::from_secs(90)))?;
/// assert_eq!(json, r#""PT1M30S""#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub mod time_span {
    with_functions!(T, for any T as TimeSpan);
}

/// Like [`date_time`], but only for `SystemTime`.
pub mod system_time {
    with_functions!(std::time::SystemTime, as DateTime);
}

/// Like [`time_span`], but only for `Duration`.
pub mod duration {
    with_functions!(std::time::Duration, as TimeSpan);
}
