//! Reading an object as the variant that its first member names.

use std::borrow::Cow;
use std::fmt;

use serde::de::value::{BorrowedStrDeserializer, Error as PlainError};
use serde::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, Visitor};
use serde::forward_to_deserialize_any;

use super::TypeResolver;
use super::members::{Members, TextSeed};
use crate::error::Excerpt;
use crate::infoset::{TYPE_HINT, Text};

/// Wraps a deserializer so that an enum's derived code reads type hints.
///
/// An object is the variant that its first member, `__type`, names. One with no `__type` is the
/// resolver's base variant, or else an error. A `__type` in any later place is always an error.
/// The [module's page](super) has an example.
#[derive(Debug)]
pub struct HintDeserializer<D, R> {
    deserializer: D,
    resolver: R,
}

impl<'de, D: Deserializer<'de>, R: TypeResolver> HintDeserializer<D, R> {
    /// Wraps `deserializer`, to name variants as `resolver` does.
    pub fn new(deserializer: D, resolver: R) -> Self {
        Self { deserializer, resolver }
    }
}

impl<'de, D: Deserializer<'de>, R: TypeResolver> Deserializer<'de> for HintDeserializer<D, R> {
    type Error = D::Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, D::Error> {
        Err(Error::custom("type hints need an externally tagged enum, with no `tag` or `untagged`"))
    }

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        let naming = Naming { resolver: self.resolver, name, variants };
        self.deserializer.deserialize_map(ObjectVisitor { naming, visitor })
    }

    fn is_human_readable(&self) -> bool {
        self.deserializer.is_human_readable()
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

/// An enum and its resolver.
struct Naming<R> {
    resolver: R,
    name: &'static str,
    variants: &'static [&'static str],
}

impl<R: TypeResolver> Naming<R> {
    /// Gives the derived `seed` the variant that `hint` names.
    #[inline]
    fn hinted<'de, V: DeserializeSeed<'de>, E: Error>(
        &self,
        hint: &str,
        seed: V,
    ) -> Result<V::Value, E> {
        if let Some(variant) = self.resolver.variant(hint, self.variants) {
            return seed.deserialize(BorrowedStrDeserializer::new(variant));
        }
        // The hint itself could be a variant's bare name. This is none, so it finds `#[serde(other)]`.
        seed.deserialize(BorrowedStrDeserializer::<PlainError>::new("\0"))
            .map_err(|_| self.unknown(hint))
    }

    #[cold]
    fn unknown<E: Error>(&self, hint: &str) -> E {
        let known =
            self.variants.iter().map(|variant| format!("`{}`", self.resolver.hint(variant)));
        let (hint, known) = (Excerpt(hint), known.collect::<Vec<_>>().join(", "));
        E::custom(format_args!("unknown variant {hint}, expected one of {known}"))
    }

    /// The serde name of the base variant, which may have been given by its Rust name.
    fn base<E: Error>(&self, base: &str) -> Result<&'static str, E> {
        let mut variants = self.variants.iter().copied();
        if let Some(exact) = variants.clone().find(|variant| *variant == base) {
            return Ok(exact);
        }
        match (variants.find(|v| is_respelling(base, v)), variants.find(|v| is_respelling(base, v)))
        {
            (Some(only), None) => Ok(only),
            _ => Err(E::custom(format_args!(
                "the base `{base}` is not the serde name of a variant of `{}`; give a renamed base as a string, as in `base = \"Name\"`",
                self.name
            ))),
        }
    }
}

/// Whether `variant` is `name` under some `rename_all`, or with a namespace.
fn is_respelling(name: &str, variant: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        let name = name.bytes().take_while(|&byte| byte != b':');
        name.filter(|byte| !matches!(byte, b'_' | b'-')).map(|byte| byte.to_ascii_lowercase())
    }
    letters(name).eq(letters(variant))
}

struct ObjectVisitor<R, V> {
    naming: Naming<R>,
    visitor: V,
}

impl<'de, R: TypeResolver, V: Visitor<'de>> Visitor<'de> for ObjectVisitor<R, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an object for enum {}", self.naming.name)
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.visitor.visit_enum(Object { naming: self.naming, map })
    }
}

struct Object<R, A> {
    naming: Naming<R>,
    map: A,
}

/// What an object starts with.
enum First<'de> {
    Hint,
    Key(Cow<'de, str>),
}

impl<'de, R: TypeResolver, A: MapAccess<'de>> EnumAccess<'de> for Object<R, A> {
    type Error = A::Error;
    type Variant = Members<'de, A>;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(
        self,
        seed: V,
    ) -> Result<(V::Value, Self::Variant), A::Error> {
        let Self { naming, mut map } = self;
        let first = map.next_key_seed(TextSeed(|key: Text<'de, '_>| match key {
            _ if *key == *TYPE_HINT => First::Hint,
            Text::Borrowed(key) => First::Key(key.into()),
            Text::Transient(key) => First::Key(key.to_owned().into()),
        }))?;
        let mut members = match first {
            Some(First::Hint) => {
                let hinted =
                    TextSeed(|hint: Text<'de, '_>| naming.hinted::<V, A::Error>(&hint, seed));
                return Ok((map.next_value_seed(hinted)??, Members::after_hint(map)));
            }
            Some(First::Key(key)) => Members::starting_with(Some(key), map),
            None => Members::starting_with(None, map),
        };
        let Some(base) = naming.resolver.base() else {
            // A misplaced hint is the likelier mistake, and has the more helpful message.
            members.skip()?;
            let name = naming.name;
            return Err(Error::custom(format_args!(
                "the object has no `__type`, and enum {name} has no base variant"
            )));
        };
        let variant = seed.deserialize(BorrowedStrDeserializer::new(naming.base(base)?))?;
        Ok((variant, members))
    }
}
