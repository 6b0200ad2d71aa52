//! A member's key as any type that a map's key can have.

use std::marker::PhantomData;

use serde_core::de::value::{BorrowedStrDeserializer, StrDeserializer};
use serde_core::de::{Deserializer, Error, Unexpected, Visitor};
use serde_core::forward_to_deserialize_any;

use super::fields::FieldNames;
use super::number::{self, Wanted};
use super::{visit_bytes, visit_text};
use crate::infoset::Text;
use crate::lexical::{self, chars, respelled};
use crate::signal::IS_HINTED;

/// The deserializer of one key. It is generic over its error, since the adapters for hierarchies
/// also use it with other formats.
pub(crate) struct KeyDeserializer<'de, 'a, E> {
    pub(super) key: Text<'de, 'a>,
    pub(super) is_strict: bool,
    /// The answer to [`IS_HINTED`].
    pub(super) is_hinted: bool,
    pub(super) error: PhantomData<E>,
}

impl<'de, 'a, E: Error> KeyDeserializer<'de, 'a, E> {
    #[inline]
    pub fn new(key: Text<'de, 'a>) -> Self {
        Self { key, is_strict: false, is_hinted: false, error: PhantomData }
    }

    /// Says whether the hint of the key's object has been matched, and is kept from the type.
    #[inline]
    pub fn hinted(self, is_hinted: bool) -> Self {
        Self { is_hinted, ..self }
    }

    fn number<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value, E> {
        let is_strict = self.is_strict;
        let spelled = if is_strict {
            Some((*self.key).into())
        } else {
            respelled::number_in_string(&self.key)
        };
        match spelled.filter(|number| lexical::number::is_finite(number)) {
            Some(number) => {
                number::parse::<E>(&number, wanted, !is_strict, &visitor)?.visit(visitor)
            }
            None => Err(E::invalid_type(Unexpected::Str(&self.key), &visitor)),
        }
    }
}

impl<'de, E: Error> Deserializer<'de> for KeyDeserializer<'de, '_, E> {
    type Error = E;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visit_text(self.key, visitor)
    }

    number::deserialize_numbers!();

    /// Default mode takes any case, since .NET writes `True` and `False` as keys.
    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        let any_case = || chars::trim(&self.key).to_ascii_lowercase().parse();
        match self.key.parse().or_else(|error| if self.is_strict { Err(error) } else { any_case() })
        {
            Ok(value) => visitor.visit_bool(value),
            Err(_) => Err(E::invalid_type(Unexpected::Str(&self.key), &visitor)),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visit_bytes(self.key, visitor)
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visit_bytes(self.key, visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visitor.visit_some(self)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, E> {
        if self.is_hinted && name == IS_HINTED {
            return visitor.visit_some(self);
        }
        visitor.visit_newtype_struct(self)
    }

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: FieldNames,
        visitor: V,
    ) -> Result<V::Value, E> {
        match self.key {
            Text::Borrowed(name) => visitor.visit_enum(BorrowedStrDeserializer::new(name)),
            Text::Transient(name) => visitor.visit_enum(StrDeserializer::new(name)),
        }
    }

    #[inline]
    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        visit_text(self.key, visitor)
    }

    forward_to_deserialize_any! {
        char str string unit unit_struct seq tuple tuple_struct map struct ignored_any
    }
}
