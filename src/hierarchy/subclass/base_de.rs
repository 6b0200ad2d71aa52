//! The deserializer of the field `base`, which reads from the subclass's own object.
//!
//! Only `base` is given this deserializer, but the compiler instantiates every field's type with
//! it. If it could reach an adapter that wraps it in a new type, a recursive class would need
//! endless instantiations. That is why `deserialize_newtype_struct` never calls
//! `visit_newtype_struct`.

use serde_core::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_core::forward_to_deserialize_any;

use super::class::{Class, Shared};
use super::rest::Rest;
use super::{NOT_A_BASE, SUBCLASS};
use crate::de::FieldNames;
use crate::infoset::SERDE_JSON_RAW_VALUE;
use crate::signal::Request;

pub(super) struct BaseDeserializer<'a, 'u, 'de, A>(pub &'a mut Shared<'u, 'de, A>);

impl<'de, A: MapAccess<'de>> BaseDeserializer<'_, '_, 'de, A> {
    /// This is a function of its own to keep it out of the stack frame of each subclass.
    fn newtype<V: Visitor<'de>>(self, name: &str, visitor: V) -> Result<V::Value, A::Error> {
        match Request::named(name) {
            Some(Request::Any) => visitor.visit_some(self),
            None if name != SERDE_JSON_RAW_VALUE => visitor.visit_seq(Content(Some(self))),
            _ => Err(Error::custom(NOT_A_BASE)),
        }
    }
}

macro_rules! refuse_bases {
    ($($method:ident($($type:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $(_: $type,)* _: V) -> Result<V::Value, A::Error> {
            Err(Error::custom(NOT_A_BASE))
        }
    )*};
}

impl<'de, A: MapAccess<'de>> Deserializer<'de> for BaseDeserializer<'_, '_, 'de, A> {
    type Error = A::Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, A::Error> {
        visitor.visit_map(Rest::new(self.0))
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: FieldNames,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        visitor.visit_map(Class::new(self.0, fields, false))
    }

    /// A base that is a subclass too.
    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: FieldNames,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        if name == SUBCLASS {
            visitor.visit_map(Class::new(self.0, fields, true))
        } else {
            Err(Error::custom(NOT_A_BASE))
        }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        visitor.visit_unit()
    }

    #[inline(always)]
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        if name == SUBCLASS { visitor.visit_some(self) } else { self.newtype(name, visitor) }
    }

    refuse_bases! {
        deserialize_option() deserialize_seq() deserialize_tuple(usize)
        deserialize_tuple_struct(&'static str, usize)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit map
        identifier ignored_any
    }
}

/// Presents a newtype's content as a sequence of one item, which derived code also accepts.
struct Content<D>(Option<D>);

impl<'de, D: Deserializer<'de>> SeqAccess<'de> for Content<D> {
    type Error = D::Error;

    #[inline]
    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, D::Error> {
        match self.0.take() {
            Some(content) => seed.deserialize(content).map(Some),
            None => Ok(None),
        }
    }
}
