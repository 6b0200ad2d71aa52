//! Small seeds and visitors that the adapters share.

use std::borrow::Cow;
use std::convert::Infallible;
use std::fmt;

use serde_core::de::{DeserializeSeed, Deserializer, Expected, Visitor};

use crate::infoset::Text;

/// Reads a string and hands it to a function, with no copy.
pub(crate) struct TextSeed<F>(F);

impl<F> TextSeed<F> {
    // The bound makes the compiler infer the closure as a `FnOnce`, which it inlines. It does not
    // inline the shim that would convert another kind of closure.
    #[inline]
    pub fn new<'de, T>(read: F) -> Self
    where
        F: FnOnce(Text<'de, '_>) -> T,
    {
        Self(read)
    }
}

impl<'de, T, F: FnOnce(Text<'de, '_>) -> T> DeserializeSeed<'de> for TextSeed<F> {
    type Value = T;

    // Asks for an identifier and not a string, since default mode would give a number as a string.
    #[inline(always)]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl<'de, T, F: FnOnce(Text<'de, '_>) -> T> Visitor<'de> for TextSeed<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    #[inline(always)]
    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<T, E> {
        Ok(self.0(Text::Borrowed(text)))
    }

    #[inline(always)]
    fn visit_str<E>(self, text: &str) -> Result<T, E> {
        Ok(self.0(Text::Transient(text)))
    }
}

/// Reads a key as text, also from a format whose keys may be numbers or booleans.
pub(crate) struct AnyKey;

impl<'de> DeserializeSeed<'de> for AnyKey {
    type Value = Cow<'de, str>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        key.deserialize_any(self)
    }
}

macro_rules! visit_as_text {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E>(self, key: $type) -> Result<Self::Value, E> {
            Ok(key.to_string().into())
        }
    )*};
}

impl<'de> Visitor<'de> for AnyKey {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key that is a string, an integer or a boolean")
    }

    #[inline]
    fn visit_borrowed_str<E>(self, key: &'de str) -> Result<Self::Value, E> {
        Ok(key.into())
    }

    #[inline]
    fn visit_str<E>(self, key: &str) -> Result<Self::Value, E> {
        Ok(key.to_owned().into())
    }

    visit_as_text!(visit_bool(bool), visit_i64(i64), visit_u64(u64));
}

/// A visitor that accepts nothing. Any deserializer then returns its own "invalid type" error for
/// the value.
pub(crate) struct Refusal<'a>(pub &'a dyn Expected);

impl Visitor<'_> for Refusal<'_> {
    type Value = Infallible;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<'de> DeserializeSeed<'de> for Refusal<'_> {
    type Value = Infallible;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<Infallible, D::Error> {
        value.deserialize_map(self)
    }
}
