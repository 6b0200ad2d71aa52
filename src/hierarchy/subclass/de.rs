//! Connects a subclass's derived `Deserialize` code to the object that it reads.

use std::fmt;
use std::ops::DerefMut;

use serde_core::de::{Deserializer, Error, MapAccess, Visitor};
use serde_core::forward_to_deserialize_any;

use super::class::{Class, Shared};
use super::{NOT_A_STRUCT, SUBCLASS, base_is_not_first, is_base_field};
use crate::de::FieldNames;
use crate::value::Object;

/// Wraps a deserializer so that a struct's derived code reads its first field, `base`, from the
/// struct's own object. The [module's page](super) has an example. Only `subclass!` sets `U`.
#[derive(Debug)]
pub struct SubclassDeserializer<D, U = Box<Object>> {
    pub(super) deserializer: D,
    /// Where the unknown members go, if the class has an [extension](super::extension).
    pub(super) unknown: Option<U>,
}

impl<'de, D: Deserializer<'de>> SubclassDeserializer<D> {
    /// Wraps `deserializer`.
    pub fn new(deserializer: D) -> Self {
        Self { deserializer, unknown: None }
    }
}

impl<'de, D: Deserializer<'de>, U: DerefMut<Target = Object>> Deserializer<'de>
    for SubclassDeserializer<D, U>
{
    type Error = D::Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, D::Error> {
        Err(Error::custom(NOT_A_STRUCT))
    }

    #[inline(always)]
    fn deserialize_struct<V: Visitor<'de>>(
        mut self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        if !starts_with_base(fields) {
            return misplaced_base(name);
        }
        let subclass =
            &mut Subclass { fields, unknown: self.unknown.as_deref_mut(), is_variant: true };
        self.deserializer.deserialize_newtype_struct(SUBCLASS, SubclassVisitor(subclass, visitor))
    }

    fn is_human_readable(&self) -> bool {
        self.deserializer.is_human_readable()
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

#[inline]
fn starts_with_base(fields: FieldNames) -> bool {
    fields.first().is_some_and(|first| is_base_field(first))
}

#[cold]
fn misplaced_base<T, E: Error>(name: &str) -> Result<T, E> {
    Err(E::custom(base_is_not_first(name)))
}

struct Subclass<'u> {
    fields: FieldNames,
    unknown: Option<&'u mut Object>,
    /// Whether the subclass is held by an enum's variant. A variant calls `visit_map` at once,
    /// where a format first calls `visit_newtype_struct`.
    is_variant: bool,
}

/// The state is passed by reference, since a debug build keeps many copies of a visitor on the
/// stack.
struct SubclassVisitor<'a, 'u, V>(&'a mut Subclass<'u>, V);

impl<'de, V: Visitor<'de>> Visitor<'de> for SubclassVisitor<'_, '_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.expecting(f)
    }

    #[inline]
    fn visit_newtype_struct<D: Deserializer<'de>>(self, object: D) -> Result<V::Value, D::Error> {
        self.0.is_variant = false;
        object.deserialize_map(self)
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        let mut shared = Shared::new(map, self.0.is_variant, self.0.unknown.take());
        self.1.visit_map(Class::new(&mut shared, self.0.fields, true))
    }

    /// This subclass is the base of another, which already has the object open. The fields are
    /// passed to it through `deserialize_enum`, since `deserialize_struct` would compile the
    /// derived code once more for each format.
    #[inline(always)]
    fn visit_some<D: Deserializer<'de>>(self, base: D) -> Result<V::Value, D::Error> {
        base.deserialize_enum(SUBCLASS, self.0.fields, self.1)
    }
}
