//! Reading a value as the variant that its hint names.

use std::fmt;

use serde_core::de::value::BorrowedStrDeserializer;
use serde_core::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, Visitor};
use serde_core::forward_to_deserialize_any;

use super::TypeResolver;
use super::naming::Naming;
use super::payload_de::{Claim, Payload};
use super::search::{Found, Search};
use crate::de::seeds::Refusal;
use crate::de::{Reader, ValueDeserializer};
use crate::hierarchy::buffer::{BufferVisitor, Buffered, in_other_format, visit_buffered};
use crate::signal::Request;

/// Wraps a deserializer so that an enum's derived code reads type hints.
///
/// An object is read as the variant that its `__type` names. An object with no `__type` is read as the
/// resolver's base variant. Any other value goes to the variant `$other`, and reading fails if there is
/// no such variant. The [module's page](super) has an example.
#[derive(Debug)]
pub struct HintDeserializer<D, R> {
    deserializer: D,
    resolver: R,
    late_hints: bool,
}

impl<'de, D: Deserializer<'de>, R: TypeResolver> HintDeserializer<D, R> {
    /// Wraps `deserializer`. `resolver` chooses the variant for each hint.
    pub fn new(deserializer: D, resolver: R) -> Self {
        Self { deserializer, resolver, late_hints: false }
    }

    /// Whether an enum with a base variant looks for a hint after the first member. It is off by
    /// default, and reading then fails on such a late hint.
    ///
    /// With it on, an object with no hint is read twice: once to look for a hint, and once for its
    /// members. An enum with no base variant always looks.
    #[must_use]
    pub fn late_hints(self, late_hints: bool) -> Self {
        Self { late_hints, ..self }
    }
}

impl<'de, D: Deserializer<'de>, R: TypeResolver> Deserializer<'de> for HintDeserializer<D, R> {
    type Error = D::Error;

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        let Self { deserializer, resolver, late_hints } = self;
        let naming = Naming { resolver, name, variants };
        let search = &mut Search { naming, late_hints, foreign: None };
        let visitor = ClassVisitor { search, claim: Claim::Hinted, visitor };
        deserializer.deserialize_newtype_struct(Request::Class.name(), visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, D::Error> {
        Err(Error::custom(
            "type hints need an externally tagged enum, with no `tag` or `untagged`; in place of an untagged variant, use one with `#[serde(rename = \"$other\")]`",
        ))
    }

    fn is_human_readable(&self) -> bool {
        self.deserializer.is_human_readable()
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

/// The visitor of an enum's value. It finds an object's variant, and gives any other value to
/// `$other`.
struct ClassVisitor<'a, R, V> {
    search: &'a mut Search<R>,
    claim: Claim,
    visitor: V,
}

impl<'de, R: TypeResolver, V: Visitor<'de>> ClassVisitor<'_, R, V> {
    #[inline(never)]
    fn rarer<A: MapAccess<'de>>(
        self,
        found: Result<Found<'de>, A::Error>,
        payload: &mut Payload<'de, A>,
    ) -> Result<V::Value, A::Error> {
        let (variant, hint) = match found? {
            Found::Variant(variant) => (variant, None),
            // To reach `#[serde(other)]`, derived code needs a name that no variant has. The hint
            // itself will not do, since it could be a variant's name.
            Found::Unknown(hint) => ("\0", Some(hint)),
            Found::Number(number) => return self.other(Ok(*number)),
        };
        let unknown = hint.as_deref().map(|hint| (&self.search.naming, hint));
        self.visitor.visit_enum(Chosen { variant, unknown, payload })
    }

    /// Gives `$other` a value that is not an object, which another format has already read.
    #[inline(never)]
    fn other<E: Error>(self, value: Result<Buffered<'de>, E>) -> Result<V::Value, E> {
        let (value, is_human_readable) = (value?, self.search.foreign != Some(false));
        if !is_human_readable && may_be_a_class(&self.search.naming, &value) {
            return Err(E::custom(NO_NAMES));
        }
        let reader = &mut value.reader(is_human_readable);
        self.visit_some(ValueDeserializer(reader.erased()))
            .map_err(|error| in_other_format(error, reader, ""))
    }
}

const NO_NAMES: &str = "found an array, which may be a class that has been written without its members' names; type hints need a format that keeps them, such as that of `rmp_serde::to_vec_named`";

fn may_be_a_class(naming: &Naming<impl TypeResolver>, value: &Buffered<'_>) -> bool {
    let Buffered::Array(items) = value else { return false };
    let hint = items.first().and_then(Buffered::as_str);
    naming.resolver.base().is_some() || hint.is_some_and(|hint| naming.variant(hint).is_some())
}

impl<'de, R: TypeResolver, V: Visitor<'de>> Visitor<'de> for ClassVisitor<'_, R, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an object for enum {}", self.search.naming.name)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        let payload = &mut Payload::new(map, self.claim);
        match self.search.run(payload) {
            Ok(Found::Variant(variant)) => {
                self.visitor.visit_enum(Chosen::<R, A> { variant, unknown: None, payload })
            }
            found => self.rarer(found, payload),
        }
    }

    #[inline(never)]
    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        if !self.search.naming.has_other() {
            let Err(error) = Refusal(&self).deserialize(value);
            return Err(error);
        }
        value
            .deserialize_newtype_struct(Request::Whole.name(), Self { claim: Claim::Whole, ..self })
    }

    // The methods from here on are for other formats.
    #[inline(never)]
    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        let is_human_readable = *self.search.foreign.insert(value.is_human_readable());
        let visitor = Self { claim: Claim::Hinted, ..self };
        // A format that does not describe itself would take any bytes for a map.
        if visitor.search.naming.has_other() || !is_human_readable {
            value.deserialize_any(visitor)
        } else {
            value.deserialize_map(visitor)
        }
    }

    visit_buffered!(other);
    visit_buffered!(other: visit_str(text: &str) visit_borrowed_str(text: &'de str));
}

struct Chosen<'a, 'de, R, A> {
    variant: &'static str,
    unknown: Option<(&'a Naming<R>, &'a str)>,
    payload: &'a mut Payload<'de, A>,
}

impl<'a, 'de, R: TypeResolver, A: MapAccess<'de>> EnumAccess<'de> for Chosen<'a, 'de, R, A> {
    type Error = A::Error;
    type Variant = &'a mut Payload<'de, A>;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(
        self,
        seed: V,
    ) -> Result<(V::Value, Self::Variant), A::Error> {
        match (seed.deserialize(BorrowedStrDeserializer::new(self.variant)), self.unknown) {
            (Ok(variant), _) => Ok((variant, self.payload)),
            (Err(_), Some((naming, hint))) => Err(naming.unknown(hint)),
            (Err(error), None) => Err(error),
        }
    }
}
