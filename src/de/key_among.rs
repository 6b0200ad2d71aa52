//! A quick way for `subclass!` to read a key that is probably one of its fields.
//!
//! Our readers are faster when they know which fields to expect. serde passes a struct's fields on
//! when its object is opened, but a subclass shares one open object with its bases. So the subclass
//! reads each key with the seed [`KeyAmong`], which carries the fields. Our reader recognises that
//! seed by its type, and gives it an [`UnreadKey`], which takes the fields and only then reads the
//! key.
//!
//! If a wrapper hides either type, the key is read in the ordinary way, with the same result.

use std::any::type_name;
use std::borrow::Cow;
use std::fmt;

use serde_core::de::{DeserializeSeed, Deserializer, Visitor};
use serde_core::forward_to_deserialize_any;

use super::children::Children;
use super::{FieldNames, Reader, visit_text};
use crate::error::Error;
use crate::infoset::{TYPE_HINT, Text};

/// A seed that reads a key, with no copy if it is one of these fields.
pub(crate) struct KeyAmong(pub FieldNames);

/// The deserializer of a key that has not been read yet. The object may turn out to have no more.
pub(super) struct UnreadKey<'a, 'r, R: ?Sized>(pub &'a mut Children<'r, R>);

/// Whether `T` is one of the two types above, and so no wrapper stands between them.
#[inline]
pub(super) fn is_direct<T>() -> bool {
    type_name::<T>().starts_with(module_path!())
}

impl<'de, R: Reader<'de> + ?Sized> Deserializer<'de> for UnreadKey<'_, '_, R> {
    type Error = Error;

    #[inline(always)]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: FieldNames,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visit_text(self.0.next_name(fields)?.unwrap_or(Text::Borrowed("")), visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_struct("", &[], visitor)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

impl<'de> DeserializeSeed<'de> for KeyAmong {
    type Value = Cow<'de, str>;

    #[inline(always)]
    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        if is_direct::<D>() {
            key.deserialize_struct("", self.0, self)
        } else {
            key.deserialize_identifier(self)
        }
    }
}

impl<'de> Visitor<'de> for KeyAmong {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    #[inline(always)]
    fn visit_borrowed_str<E>(self, key: &'de str) -> Result<Self::Value, E> {
        Ok(key.into())
    }

    fn visit_str<E>(self, key: &str) -> Result<Self::Value, E> {
        let known = self.0.iter().chain([&TYPE_HINT]).find(|field| **field == key);
        Ok(known.map_or_else(|| key.to_owned().into(), |&field| field.into()))
    }
}
