//! The way from a subclass's derived code to its object.

use std::fmt;

use serde_core::de::{Deserializer, Error, MapAccess, Visitor};
use serde_core::forward_to_deserialize_any;

use super::class::{Class, Shared};
use super::{NOT_A_STRUCT, base_is_not_first, is_base_field};
use crate::signal;

/// Wraps a deserializer so that a struct's derived code reads its first field, `base`, from the
/// struct's own object. The [module's page](super) has an example.
#[derive(Debug)]
pub struct SubclassDeserializer<D>(D);

impl<'de, D: Deserializer<'de>> SubclassDeserializer<D> {
    /// Wraps `deserializer`.
    pub fn new(deserializer: D) -> Self {
        Self(deserializer)
    }
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for SubclassDeserializer<D> {
    type Error = D::Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, D::Error> {
        Err(Error::custom(NOT_A_STRUCT))
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        if !fields.first().is_some_and(|first| is_base_field(first)) {
            return Err(Error::custom(base_is_not_first(name)));
        }
        let visitor = SubclassVisitor { name, fields, visitor };
        self.0.deserialize_newtype_struct(signal::SUBCLASS, visitor)
    }

    fn is_human_readable(&self) -> bool {
        self.0.is_human_readable()
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

struct SubclassVisitor<V> {
    name: &'static str,
    fields: &'static [&'static str],
    visitor: V,
}

impl<'de, V: Visitor<'de>> Visitor<'de> for SubclassVisitor<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.visitor.expecting(f)
    }

    #[inline]
    fn visit_newtype_struct<D: Deserializer<'de>>(self, object: D) -> Result<V::Value, D::Error> {
        object.deserialize_map(self)
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        let mut shared = Shared::new(map);
        self.visitor.visit_map(Class::subclass(&mut shared, self.fields))
    }

    /// This subclass is the base of another, which has the object.
    #[inline]
    fn visit_some<D: Deserializer<'de>>(self, base: D) -> Result<V::Value, D::Error> {
        base.deserialize_struct(self.name, self.fields, self.visitor)
    }
}
