//! An externally tagged enum: an object whose one member is named after the variant.

use serde_core::de::{self, Deserialize, DeserializeSeed, Deserializer, Expected, Visitor};

use super::ValueDeserializer;
use super::children::Children;
use super::key::KeyDeserializer;
use super::reader::Reader;
use crate::error::{Error, Result, error};
use crate::infoset::{Kind, TYPE_HINT};

#[inline]
pub(super) fn visit<'de, V: Visitor<'de>>(
    mut members: Children<'_, impl Reader<'de> + ?Sized>,
    variants: &[&str],
    visitor: V,
) -> Result<V::Value> {
    match members.next_key()?.map(|it| it.key) {
        Some(key) if *key != *TYPE_HINT || variants.contains(&TYPE_HINT) => {}
        key => return Err(no_variant(key.is_none(), &visitor)),
    }
    let read = visitor.visit_enum(Variant(ValueDeserializer(members.reader)));
    if read.is_ok() {
        members.end(Kind::Object)?;
    }
    read
}

#[cold]
fn no_variant(is_empty: bool, expected: &dyn Expected) -> Error {
    if is_empty {
        return error!(Data, "invalid value: an empty object, expected {expected}");
    }
    error!(Data, "invalid value: an object with a type hint, expected {expected}")
        .advise("read hints with `#[serde(tag = \"__type\")]` or `type_hints!`")
}

struct Variant<'a, R: ?Sized>(ValueDeserializer<'a, R>);

impl<'de, R: Reader<'de> + ?Sized> de::EnumAccess<'de> for Variant<'_, R> {
    type Error = Error;
    type Variant = Self;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self)> {
        let variant = seed.deserialize(KeyDeserializer::<Error>::new(self.0.0.value_key()))?;
        Ok((variant, self))
    }
}

impl<'de, R: Reader<'de> + ?Sized> de::VariantAccess<'de> for Variant<'_, R> {
    type Error = Error;

    fn unit_variant(self) -> Result<()> {
        <()>::deserialize(self.0)
    }

    #[inline]
    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value> {
        seed.deserialize(self.0)
    }

    #[inline]
    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.0.deserialize_seq(visitor)
    }

    #[inline]
    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        self.0.deserialize_struct("", fields, visitor)
    }
}
