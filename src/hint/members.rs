//! Reading what a variant holds: the members that were held back, and then the rest.

use std::borrow::Cow;

use serde_core::de::{
    DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, VariantAccess, Visitor,
};
use serde_core::forward_to_deserialize_any;

use crate::de::held::{Held, Mark};
use crate::de::key::KeyDeserializer;
use crate::de::seeds::TextSeed;
use crate::infoset::{TYPE_HINT, Text};
use crate::signal;

pub(super) struct Members<'de, A> {
    pub map: A,
    pub role: Role,
    /// `None` in the usual case, which is a hint in first place.
    detour: Option<Box<Detour<'de>>>,
    /// The first key of an object with no hint, which was read to find that out.
    first_key: Option<Cow<'de, str>>,
    is_done: bool,
}

/// What the object has turned out to be.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Hinted,
    Base,
    /// `$other`, to which a `__type` is a member like any other.
    Other,
    /// No object at all, but how serde_json gives a number under `arbitrary_precision`.
    SerdeJsonNumber,
}

#[derive(Default)]
struct Detour<'de> {
    held: Held<'de, ()>,
    given: usize,
    /// The value of the held member whose key was given last.
    due: Option<Mark>,
}

impl<'de, A: MapAccess<'de>> Members<'de, A> {
    #[inline]
    pub fn new(map: A) -> Self {
        let role = Role::Hinted;
        Self { map, role, detour: None, first_key: None, is_done: false }
    }

    /// Holds the value of the member whose key has just been read.
    pub fn hold(&mut self, key: Cow<'de, str>) -> Result<(), A::Error> {
        self.detour.get_or_insert_default().held.hold(key, (), &mut self.map)
    }

    /// Gives the hint back, in its place.
    pub fn keep_hint(&mut self, hint: Text<'de, '_>) {
        self.detour.get_or_insert_default().held.push_string(TYPE_HINT.into(), (), hint);
    }

    /// Notes the key that has been read, or else that the object has ended.
    pub fn go_on_with(&mut self, key: Option<Cow<'de, str>>) {
        (self.is_done, self.first_key) = (key.is_none(), key);
    }

    /// The next key, if it has been read from the map already.
    fn key_in_hand(&mut self) -> Option<Cow<'de, str>> {
        let held = self.detour.as_mut().and_then(|detour| {
            let member = detour.held.members.get_mut(detour.given);
            detour.due = member.as_ref().map(|member| member.mark);
            detour.given += usize::from(member.is_some());
            member.map(|member| std::mem::take(&mut member.key))
        });
        held.or_else(|| self.first_key.take())
    }

    fn skip(&mut self) -> Result<(), A::Error> {
        while self.next_entry::<IgnoredAny, IgnoredAny>()?.is_some() {}
        Ok(())
    }
}

#[cold]
fn stray_hint<E: Error>(role: Role) -> E {
    E::custom(if role == Role::Base {
        "`__type` is a type hint only as the first member, but comes later; set `late_hints = true` to look for it"
    } else {
        "the object has a second `__type`, such as a flattened map beside a flattened enum writes"
    })
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Members<'de, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let role = self.role;
        let read_key = TextSeed::new(
            #[inline(always)]
            |key: Text<'de, '_>| {
                if *key == *TYPE_HINT && role != Role::Other {
                    return Err(stray_hint(role));
                }
                seed.deserialize(KeyDeserializer::new(key))
            },
        );
        if (self.detour.is_some() || self.first_key.is_some())
            && let Some(key) = self.key_in_hand()
        {
            read_key.deserialize(KeyDeserializer::new(Text::of(&key)))?.map(Some)
        } else if self.is_done {
            Ok(None)
        } else {
            self.map.next_key_seed(read_key)?.transpose()
        }
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        if let Some(detour) = &mut self.detour
            && let Some(mark) = detour.due.take()
        {
            return detour.held.give(mark, &mut self.map, seed);
        }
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

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        if name == signal::ANY && self.role != Role::SerdeJsonNumber {
            visitor.visit_some(self)
        } else {
            visitor.visit_newtype_struct(self)
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, A::Error> {
        visitor.visit_some(self)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf
        unit seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
