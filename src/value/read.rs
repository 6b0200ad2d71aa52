//! A value as a deserializer. It is read in place, by the code that reads both wires.

use serde_core::de::{Deserializer, IntoDeserializer};

use super::Value;
use crate::de::{ValueDeserializer, with_root};
use crate::error::{Error, Result};
use crate::infoset::{Kind, Mode, Text, Tree, TreeReader};
use crate::lexical::Quick;
use crate::options::Options;

impl Value {
    pub(super) fn read_borrowed<'de, T>(
        &'de self,
        deserialize: impl FnOnce(ValueDeserializer<'_, TreeReader<&'de Self>>) -> Result<T>,
    ) -> Result<T> {
        self.read_with(&Options::DEFAULT, deserialize)
    }

    pub(crate) fn read_with<'de, T>(
        &'de self,
        options: &Options,
        deserialize: impl FnOnce(ValueDeserializer<'_, TreeReader<&'de Self>>) -> Result<T>,
    ) -> Result<T> {
        with_root(&mut TreeReader::new(self, Mode::of(options.strict), options), deserialize)
    }

    fn read_copied<'a, T>(
        &'a self,
        deserialize: impl FnOnce(ValueDeserializer<'_, TreeReader<Transient<&'a Self>>>) -> Result<T>,
    ) -> Result<T> {
        with_root(
            &mut TreeReader::new(Transient(self), Mode::Lenient, &Options::DEFAULT),
            deserialize,
        )
    }

    fn scalar_text(&self) -> &str {
        match self {
            Self::Bool(true) => "true",
            Self::Bool(false) => "false",
            Self::Number(number) => number.as_str(),
            Self::String(text) => text,
            _ => "",
        }
    }

    fn key_at(&self, index: usize) -> &str {
        let member = self.as_object().and_then(|object| object.members.as_slice().get(index));
        member.map_or("", |(key, _)| key)
    }
}

impl<'de> Tree<'de> for &'de Value {
    #[inline]
    fn kind(self) -> Kind {
        match self {
            Value::Null => Kind::Null,
            Value::Bool(_) => Kind::Boolean,
            Value::Number(_) => Kind::Number,
            Value::String(_) => Kind::String,
            Value::Array(_) => Kind::Array,
            Value::Object(_) => Kind::Object,
        }
    }

    fn text<'a>(self) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        Text::Borrowed(self.scalar_text())
    }

    #[inline]
    fn child(self, index: usize) -> Option<Self> {
        match self {
            Value::Array(items) => items.get(index),
            _ => Some(&self.as_object()?.members.as_slice().get(index)?.1),
        }
    }

    fn key<'a>(self, index: usize) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        Text::Borrowed(self.key_at(index))
    }

    #[inline]
    fn quick<T: Quick>(self) -> Option<T> {
        self.as_number()?.quick()
    }
}

/// A value that does not live long enough to lend its strings.
#[derive(Clone, Copy)]
struct Transient<T>(T);

impl<'de> Tree<'de> for Transient<&Value> {
    fn kind(self) -> Kind {
        self.0.kind()
    }

    fn text<'a>(self) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        Text::Transient(self.0.scalar_text())
    }

    fn child(self, index: usize) -> Option<Self> {
        self.0.child(index).map(Self)
    }

    fn key<'a>(self, index: usize) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        Text::Transient(self.0.key_at(index))
    }

    fn quick<T: Quick>(self) -> Option<T> {
        self.0.quick()
    }
}

/// Reads as [`from_value`](super::from_value) does.
impl<'de> Deserializer<'de> for Value {
    type Error = Error;

    crate::de::forward_to_root!(read_copied);
}

impl IntoDeserializer<'_, Error> for Value {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// Reads as [`from_value`](super::from_value) does. The result can borrow the value's strings.
impl<'de> Deserializer<'de> for &'de Value {
    type Error = Error;

    crate::de::forward_to_root!(read_borrowed);
}

impl<'de> IntoDeserializer<'de, Error> for &'de Value {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
