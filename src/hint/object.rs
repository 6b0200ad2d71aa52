//! Finding an object's hint, and so its variant.

use std::borrow::Cow;
use std::cell::Cell;

use serde_core::de::value::{BorrowedStrDeserializer, Error as AnyError};
use serde_core::de::{DeserializeSeed, EnumAccess, Error, MapAccess};

use super::TypeResolver;
use super::members::{Members, Role};
use super::naming::{Naming, OTHER};
use crate::de::seeds::TextSeed;
use crate::infoset::{Manner, SERDE_JSON_NUMBER, TYPE_HINT, Text};

/// All that the search for a variant goes by.
pub(super) struct Search<'a, R> {
    pub naming: Naming<R>,
    pub late_hints: bool,
    /// Set if the value comes from a format other than ours.
    pub foreign: Option<Manner>,
    /// Set to the enum's name if an object with no hint is read as the base.
    pub took_base: &'a Cell<Option<&'static str>>,
}

pub(super) struct Object<'a, R, A> {
    pub search: Search<'a, R>,
    pub map: A,
}

/// What comes next in an object.
enum Next<'de> {
    Hint,
    Key(Cow<'de, str>),
    End,
}

#[inline]
fn next<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Next<'de>, A::Error> {
    let sort = TextSeed::new(
        |key: Text<'de, '_>| if *key == *TYPE_HINT { Next::Hint } else { Next::Key(key.to_cow()) },
    );
    Ok(map.next_key_seed(sort)?.unwrap_or(Next::End))
}

/// The variant that an object is.
enum Choice<'de> {
    Variant(&'static str),
    /// An unlisted class, with its hint.
    Unknown(Cow<'de, str>),
}

impl<R: TypeResolver> Search<'_, R> {
    /// Reads as far as it takes to tell the variant.
    #[inline]
    fn run<'de, A: MapAccess<'de>>(
        &self,
        members: &mut Members<'de, A>,
    ) -> Result<Choice<'de>, A::Error> {
        match next(&mut members.map)? {
            Next::Hint => self.read_hint(members),
            first => self.run_without_first_hint(first, members),
        }
    }

    #[inline]
    fn read_hint<'de, A: MapAccess<'de>>(
        &self,
        members: &mut Members<'de, A>,
    ) -> Result<Choice<'de>, A::Error> {
        let choose = |hint: Text<'de, '_>| match self.naming.variant(&hint) {
            Some(variant) if variant != OTHER => Choice::Variant(variant),
            _ => Choice::Unknown(hint.to_cow()),
        };
        match members.map.next_value_seed(TextSeed::new(choose))? {
            Choice::Unknown(hint) if self.naming.has_other() => {
                members.role = Role::Other;
                members.keep_hint(Text::of(&hint));
                Ok(Choice::Variant(OTHER))
            }
            choice => Ok(choice),
        }
    }

    fn run_without_first_hint<'de, A: MapAccess<'de>>(
        &self,
        mut ahead: Next<'de>,
        members: &mut Members<'de, A>,
    ) -> Result<Choice<'de>, A::Error> {
        let base = self.naming.base()?;
        let looks_on = base.is_none() || self.late_hints;
        let first_key = loop {
            match ahead {
                Next::Hint => return self.read_hint(members),
                Next::Key(key)
                    if self.foreign.is_some()
                        && key == SERDE_JSON_NUMBER
                        && self.naming.has_other() =>
                {
                    members.go_on_with(Some(key));
                    members.role = Role::SerdeJsonNumber;
                    return Ok(Choice::Variant(OTHER));
                }
                Next::Key(key) if looks_on => members.hold(key)?,
                Next::Key(key) => break Some(key),
                Next::End => break None,
            }
            ahead = next(&mut members.map)?;
        };
        members.go_on_with(first_key);
        let (variant, role) = match base {
            Some(base) if base != OTHER => (base, Role::Base),
            _ if self.naming.has_other() => (OTHER, Role::Other),
            _ => return Err(no_hint(self.naming.name)),
        };
        self.took_base.set((role == Role::Base).then_some(self.naming.name));
        members.role = role;
        Ok(Choice::Variant(variant))
    }
}

#[cold]
fn no_hint<E: Error>(name: &str) -> E {
    E::custom(format_args!("the object has no `__type`, and enum {name} has no base variant"))
}

impl<'de, R: TypeResolver, A: MapAccess<'de>> EnumAccess<'de> for Object<'_, R, A> {
    type Error = A::Error;
    type Variant = Members<'de, A>;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(
        self,
        seed: V,
    ) -> Result<(V::Value, Self::Variant), A::Error> {
        let mut members = Members::new(self.map);
        let variant = match self.search.run(&mut members)? {
            Choice::Variant(variant) => seed.deserialize(BorrowedStrDeserializer::new(variant))?,
            // The hint could be a variant's bare name. This is none, so it finds `#[serde(other)]`.
            Choice::Unknown(hint) => seed
                .deserialize(BorrowedStrDeserializer::<AnyError>::new("\0"))
                .map_err(|_| self.search.naming.unknown::<A::Error>(&hint))?,
        };
        Ok((variant, members))
    }
}
