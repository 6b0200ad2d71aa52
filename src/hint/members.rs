//! Reading what a variant holds: the members that follow its hint.

use std::borrow::Cow;
use std::fmt;

use serde::de::{
    DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, VariantAccess, Visitor,
};
use serde::forward_to_deserialize_any;

use crate::de::key::KeyDeserializer;
use crate::infoset::{TYPE_HINT, Text};

pub(super) struct Members<'de, A> {
    map: A,
    /// The first key of an object with no hint, which was read to find that out.
    first_key: Option<Cow<'de, str>>,
    is_done: bool,
}

impl<'de, A: MapAccess<'de>> Members<'de, A> {
    #[inline]
    pub fn after_hint(map: A) -> Self {
        Self { map, first_key: None, is_done: false }
    }

    /// The members of an object whose first key, or whose end, has been read.
    pub fn starting_with(first_key: Option<Cow<'de, str>>, map: A) -> Self {
        Self { map, is_done: first_key.is_none(), first_key }
    }

    pub fn skip(&mut self) -> Result<(), A::Error> {
        while self.next_entry::<IgnoredAny, IgnoredAny>()?.is_some() {}
        Ok(())
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Members<'de, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let read_key = |key: Text<'de, '_>| {
            if *key == *TYPE_HINT {
                return Err(Error::custom(
                    "`__type` is a type hint only as the first member, but comes later",
                ));
            }
            seed.deserialize(KeyDeserializer::new(key))
        };
        match self.first_key.take() {
            Some(Cow::Borrowed(key)) => read_key(Text::Borrowed(key)).map(Some),
            Some(Cow::Owned(key)) => read_key(Text::Transient(&key)).map(Some),
            None if self.is_done => Ok(None),
            None => self.map.next_key_seed(TextSeed(read_key))?.transpose(),
        }
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.map.next_value_seed(seed)
    }
}

impl<'de, A: MapAccess<'de>> VariantAccess<'de> for Members<'de, A> {
    type Error = A::Error;

    /// Members are ignored, as a struct ignores those that it does not know.
    fn unit_variant(mut self) -> Result<(), A::Error> {
        self.skip()
    }

    #[inline]
    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, A::Error> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, A::Error> {
        visitor.visit_map(self)
    }

    #[inline]
    fn struct_variant<V: Visitor<'de>>(
        self,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        visitor.visit_map(self)
    }
}

impl<'de, A: MapAccess<'de>> Deserializer<'de> for Members<'de, A> {
    type Error = A::Error;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, A::Error> {
        visitor.visit_map(self)
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        mut self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        self.skip()?;
        visitor.visit_unit()
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        visitor.visit_newtype_struct(self)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

/// Reads a string and hands it to a function, with no copy.
pub(crate) struct TextSeed<F>(pub F);

impl<'de, T, F: FnOnce(Text<'de, '_>) -> T> DeserializeSeed<'de> for TextSeed<F> {
    type Value = T;

    // An identifier, so that the leniency which reads a number as a string does not apply.
    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl<'de, T, F: FnOnce(Text<'de, '_>) -> T> Visitor<'de> for TextSeed<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    #[inline]
    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<T, E> {
        Ok(self.0(Text::Borrowed(text)))
    }

    #[inline]
    fn visit_str<E>(self, text: &str) -> Result<T, E> {
        Ok(self.0(Text::Transient(text)))
    }
}
