//! The types that an `.asmx` service writes differently from WCF. See the [guide](crate::guide::asmx).
//!
//! An `.asmx` service is ASP.NET's older kind of web service. It uses `JavaScriptSerializer`, as does a
//! *page method* of an `.aspx` page. It sends a `TimeSpan` or a `DateTimeOffset` in one form, but
//! accepts it only in another. The types here read the form that the service sends, and write the form
//! that it accepts.
//!
//! ```
//! use serde_json_xml::dotnet::{self, asmx};
//! use serde_json_xml::json;
//!
//! let took: asmx::TimeSpan = json::from_str(r#"{"Ticks":54000000000,"Days":0,"Hours":1}"#)?;
//! assert_eq!(took.0, dotnet::TimeSpan::from_ticks(54_000_000_000));
//! assert_eq!(json::to_string(&took)?, r#""01:30:00""#);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

use std::fmt;

use serde_core::de::{Error, IgnoredAny, MapAccess, Unexpected, Visitor};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::{clock, iso, text};
use crate::de::seeds::AnyKey;

/// A `TimeSpan`. The service sends an object with a member `Ticks`, but accepts only text such as
/// `1.02:03:04.005`, and treats any object as zero. This type reads both forms, and writes the text.
///
/// Reading fails if the text has more than 23 hours, 59 minutes or 59 seconds. .NET reads `48:00:00` as
/// 48 days, so write two days as `2.00:00:00`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeSpan(pub super::TimeSpan);

/// A `DateTimeOffset`. The service sends a date in UTC, so the offset in a reply is always zero. The
/// service accepts ISO 8601 text with an offset, and treats any object as the year 1. This type reads
/// both forms, and writes ISO 8601.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateTimeOffset(pub super::DateTimeOffset);

/// A `char`. The service sends null for `'\0'`, which is the default value of a `char` in C#.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Char(pub char);

macro_rules! conversions {
    ($($outer:ident($inner:ty)),*) => {$(
        impl From<$inner> for $outer {
            fn from(value: $inner) -> Self {
                Self(value)
            }
        }

        impl From<$outer> for $inner {
            fn from(value: $outer) -> Self {
                value.0
            }
        }
    )*};
}

conversions!(TimeSpan(super::TimeSpan), DateTimeOffset(super::DateTimeOffset), Char(char));

impl Serialize for TimeSpan {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&clock::spell(self.0))
    }
}

impl<'de> Deserialize<'de> for TimeSpan {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(SpanVisitor).map(Self)
    }
}

struct SpanVisitor;

impl<'de> Visitor<'de> for SpanVisitor {
    type Value = super::TimeSpan;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object with `Ticks`, or a span such as `1.02:03:04.005`")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        clock::parse(text).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut ticks = None;
        while let Some(key) = map.next_key_seed(AnyKey)? {
            if key != "Ticks" {
                map.next_value::<IgnoredAny>()?;
            } else if ticks.replace(map.next_value()?).is_some() {
                return Err(Error::duplicate_field("Ticks"));
            }
        }
        ticks
            .map(super::TimeSpan::from_ticks)
            .ok_or_else(|| Error::invalid_value(Unexpected::Map, &self))
    }
}

impl Serialize for DateTimeOffset {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&iso::with_offset(self.0))
    }
}

impl<'de> Deserialize<'de> for DateTimeOffset {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::deserialize(deserializer, iso::EXPECTED, |text| {
            let date = iso::parse_either(text, iso::Written::exact)?;
            super::DateTimeOffset::new(date, date.local_offset_minutes().unwrap_or(0)).map(Self)
        })
    }
}

impl Serialize for Char {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Char {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // As an `Option`, it would also stand in for a missing member.
        deserializer.deserialize_any(CharVisitor).map(Self)
    }
}

struct CharVisitor;

impl Visitor<'_> for CharVisitor {
    type Value = char;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a character, or null")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<char, E> {
        text.parse().map_err(|_| E::invalid_value(Unexpected::Str(text), &self))
    }

    fn visit_unit<E: Error>(self) -> Result<char, E> {
        Ok('\0')
    }
}
