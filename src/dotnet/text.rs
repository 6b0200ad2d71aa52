//! What the types that are strings on the wire share.

use std::fmt;

use serde_core::Serializer;
use serde_core::de::{self, Deserializer, Visitor};

use crate::error::Result;
use crate::signal::Note;

/// Writes a date or a span as its text, and tells our own serializers what the text is.
#[inline]
pub(super) fn serialize_time<S: Serializer>(
    time: &impl fmt::Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let _note = Note::Time.leave();
    serializer.collect_str(time)
}

/// Reads a string and parses it, with no copy.
pub(super) fn deserialize<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    expecting: &'static str,
    parse: fn(&str) -> Result<T>,
) -> Result<T, D::Error> {
    deserializer.deserialize_str(Parsed { expecting, parse })
}

struct Parsed<T> {
    expecting: &'static str,
    parse: fn(&str) -> Result<T>,
}

impl<T> Visitor<'_> for Parsed<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expecting)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.parse)(text).map_err(E::custom)
    }
}

/// Splits `text` after its leading digits.
pub(super) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}
