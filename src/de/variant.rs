//! An externally tagged enum: a variant's name, or an object whose one member has that name.

use serde_core::de::{
    self, Deserialize, DeserializeSeed, Deserializer, Expected, Unexpected, Visitor,
};

use super::children::Children;
use super::fields::ExpectedFields;
use super::key::KeyDeserializer;
use super::reader::Reader;
use super::{ValueDeserializer, mismatch};
use crate::error::{Error, Result, error};
use crate::infoset::{Kind, TYPE_HINT};

#[inline]
pub(super) fn visit<'de, R: Reader<'de> + ?Sized, V: Visitor<'de>>(
    reader: &mut R,
    variants: &[&str],
    visitor: V,
) -> Result<V::Value> {
    let depth = open(reader, variants, &visitor)?;
    let read = visitor.visit_enum(Variant { reader, is_bare: depth == 0 });
    if read.is_ok() && depth > 0 {
        Children::new(reader, depth, ExpectedFields::NONE, false).end(Kind::Object)?;
    }
    read
}

/// Moves to the member that holds the variant, and gives its depth. Gives zero if the variant is
/// just a name in a string.
#[inline]
fn open<'de, R: Reader<'de> + ?Sized>(
    reader: &mut R,
    variants: &[&str],
    expected: &dyn Expected,
) -> Result<usize> {
    if reader.value_kind() == Kind::String {
        return Ok(0);
    }
    let depth = match reader.open(Kind::Object)? {
        0 => return Err(mismatch::not_a_variant(reader.glance(), expected)),
        depth => depth,
    };
    match Children::new(reader, depth, ExpectedFields::NONE, false).next_key()? {
        None => Err(error!(Data, "invalid value: an empty object, expected {expected}")),
        Some(first) if *first.key == *TYPE_HINT && !variants.contains(&TYPE_HINT) => {
            Err(error!(Data, "invalid value: an object with a type hint, expected {expected}")
                .advise(READ_HINTS))
        }
        Some(_) => Ok(depth),
    }
}

const READ_HINTS: &str = "read hints with `type_hints!`; if the enum has it, call `<T as Deserialize>::deserialize`, since `T::deserialize` is the derived function and knows no hints; `#[serde(tag = \"__type\")]` is enough only if each variant is renamed to its whole hint, such as `Card:#Shop`";

/// One type serves both forms, so that an enum's derived code is compiled once.
struct Variant<'a, R: ?Sized> {
    reader: &'a mut R,
    is_bare: bool,
}

impl<'a, R: ?Sized> Variant<'a, R> {
    #[inline]
    fn content(self, expected: &str) -> Result<ValueDeserializer<'a, R>> {
        if self.is_bare {
            return Err(de::Error::invalid_type(Unexpected::UnitVariant, &expected));
        }
        Ok(ValueDeserializer(self.reader))
    }
}

impl<'de, R: Reader<'de> + ?Sized> de::EnumAccess<'de> for Variant<'_, R> {
    type Error = Error;
    type Variant = Self;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self)> {
        let name = if self.is_bare { self.reader.take_scalar()? } else { self.reader.value_key() };
        Ok((seed.deserialize(KeyDeserializer::<Error>::new(name))?, self))
    }
}

impl<'de, R: Reader<'de> + ?Sized> de::VariantAccess<'de> for Variant<'_, R> {
    type Error = Error;

    #[inline]
    fn unit_variant(self) -> Result<()> {
        if self.is_bare { Ok(()) } else { <()>::deserialize(ValueDeserializer(self.reader)) }
    }

    #[inline]
    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value> {
        seed.deserialize(self.content("newtype variant")?)
    }

    #[inline]
    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.content("tuple variant")?.deserialize_seq(visitor)
    }

    #[inline]
    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        self.content("struct variant")?.deserialize_struct("", fields, visitor)
    }
}
