//! An externally tagged enum: an object whose one member is named after the variant.

use serde_core::de::{
    self, Deserialize, DeserializeSeed, Deserializer, Expected, MapAccess, Visitor,
};

use super::ValueDeserializer;
use super::children::Children;
use super::key::KeyDeserializer;
use crate::error::{Error, Result, error};
use crate::infoset::{Kind, Source, TYPE_HINT};

#[inline]
pub(super) fn visit<'de, S: Source<'de>, V: Visitor<'de>>(
    source: &mut S,
    variants: &[&str],
    visitor: V,
) -> Result<V::Value> {
    let mut members = Children::enter(source)?;
    arrive(&mut members, variants, &visitor)?;
    let read = visitor.visit_enum(Variant(&mut members));
    members.end(read)
}

/// Arrives at the member that names the variant.
#[inline]
fn arrive<'de, S: Source<'de>>(
    members: &mut Children<'_, S>,
    variants: &[&str],
    expected: &dyn Expected,
) -> Result<()> {
    let is_empty = !members.next_member()?;
    if is_empty || (*members.source.key() == *TYPE_HINT && !variants.contains(&TYPE_HINT)) {
        return Err(no_variant(is_empty, expected));
    }
    Ok(())
}

#[cold]
fn no_variant(is_empty: bool, expected: &dyn Expected) -> Error {
    if is_empty {
        return error!(Data, "invalid value: an empty object, expected {expected}");
    }
    error!(Data, "invalid value: an object with a type hint, expected {expected}")
        .advise("read hints with `#[serde(tag = \"__type\")]` or `type_hints!`")
}

/// The error for a value that can name no variant.
#[cold]
pub(super) fn not_a_variant<'de, S: Source<'de>>(
    value: ValueDeserializer<'_, S>,
    expected: &dyn Expected,
) -> Error {
    let is_number = value.0.kind() == Kind::Number;
    let error = value.invalid_type(expected);
    // .NET's enum values are not positions, so reading one as an index would pick wrong variants.
    if is_number {
        error.advise("for an enum that is a number on the wire, use the `serde_repr` crate")
    } else {
        error
    }
}

struct Variant<'a, 'b, S>(&'a mut Children<'b, S>);

impl<'de, S: Source<'de>> de::EnumAccess<'de> for Variant<'_, '_, S> {
    type Error = Error;
    type Variant = Self;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self)> {
        let variant = seed.deserialize(KeyDeserializer::<Error>::new(self.0.source.key()))?;
        Ok((variant, self))
    }
}

impl<'de, S: Source<'de>> de::VariantAccess<'de> for Variant<'_, '_, S> {
    type Error = Error;

    fn unit_variant(self) -> Result<()> {
        <()>::deserialize(ValueDeserializer(self.0.source))
    }

    #[inline]
    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value> {
        self.0.next_value_seed(seed)
    }

    #[inline]
    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        ValueDeserializer(self.0.source).deserialize_seq(visitor)
    }

    #[inline]
    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        ValueDeserializer(self.0.source).deserialize_struct("", fields, visitor)
    }
}
