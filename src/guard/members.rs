//! The checks of one object, made while its type reads it.
//!
//! serde does not say which members a type knows. But a type shows it by how it asks for a member's
//! value: one that it does not know, it asks to have skipped.

use std::borrow::Cow;

use serde_core::de::{DeserializeSeed, Deserializer, Error, MapAccess, Visitor};

use super::Guard;
use super::adapter::Guarded;
use super::hinted_key::HintedKey;
use crate::de::key::KeyDeserializer;
use crate::de::seeds::{AnyKey, TextSeed};
use crate::de::{FieldNames, forward_each};
use crate::error::{Excerpt, Valueless};
use crate::hint::Contracts;
use crate::hint::naming::{MAX_HINT_CHARS, differences};
use crate::infoset::{TYPE_HINT, Text};
use crate::signal::Request;

pub(super) struct Members<'de, A> {
    map: A,
    guard: Guard,
    /// Whether the object has the expected hint, which the type is not shown.
    is_hinted: bool,
    /// Whether the type has yet to show that it knows a member.
    is_in_doubt: bool,
    /// Whether a hierarchy has held a member back, to ask for it again after the object's end.
    has_held: bool,
    /// The first key other than `__type`.
    first_key: Option<Cow<'de, str>>,
}

impl<A> Members<'_, A> {
    #[inline]
    pub fn new(guard: Guard, map: A) -> Self {
        let Guard { known_member: is_in_doubt, expects_hint: is_hinted, .. } = guard;
        Self { map, guard, is_hinted, is_in_doubt, has_held: false, first_key: None }
    }
}

impl<'de, A: MapAccess<'de>> Members<'de, A> {
    /// The next key for the type. A hint that is expected is checked, and passed over.
    #[inline(never)]
    fn next_name(&mut self) -> Result<Option<Cow<'de, str>>, A::Error> {
        while let Some(key) = self.next_of_map()? {
            if key != TYPE_HINT {
                self.first_key.get_or_insert_with(|| key.clone());
            } else if let Some(expected) = self.guard.hint {
                let check = |found: Text<'de, '_>| check_hint(&found, expected);
                self.map.next_value_seed(TextSeed::new(check))??;
                (self.is_hinted, self.is_in_doubt) = (true, false);
                continue;
            }
            return Ok(Some(key));
        }
        let is_last_end = !std::mem::take(&mut self.has_held);
        match &self.first_key {
            Some(key) if self.is_in_doubt && is_last_end => Err(none_is_known(key)),
            _ => Ok(None),
        }
    }

    #[inline]
    fn next_of_map(&mut self) -> Result<Option<Cow<'de, str>>, A::Error> {
        if self.guard.hint.is_none() || !self.is_in_doubt {
            return self.map.next_key_seed(AnyKey);
        }
        let Some((key, is_hinted)) = self.map.next_key_seed(HintedKey)? else { return Ok(None) };
        (self.is_hinted, self.is_in_doubt) = (self.is_hinted || is_hinted, !is_hinted);
        Ok(Some(key))
    }
}

fn check_hint<E: Error>(found: &str, expected: &str) -> Result<(), E> {
    if found == expected || Contracts::split(found) == Contracts::split(expected) {
        return Ok(());
    }
    let [found, expected] = if found.chars().count() <= MAX_HINT_CHARS {
        [found, expected].map(|hint| Excerpt(hint).up_to(MAX_HINT_CHARS))
    } else {
        differences(found, expected)
    };
    Err(Valueless::error(format_args!("the object's hint is {found}, expected {expected}")))
}

#[cold]
fn none_is_known<E: Error>(key: &str) -> E {
    let key = Excerpt(key);
    Valueless::error(format_args!(
        "the object has members, such as {key}, but none that its type knows"
    ))
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Members<'de, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        if !self.is_in_doubt && self.guard.hint.is_none() {
            return self.map.next_key_seed(seed);
        }
        let Some(key) = self.next_name()? else { return Ok(None) };
        seed.deserialize(KeyDeserializer::new(Text::of(&key)).hinted(self.is_hinted)).map(Some)
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        let mut purpose = Purpose::Read;
        let value = self.map.next_value_seed(Spy(&mut purpose, seed));
        self.is_in_doubt &= purpose != Purpose::Read;
        self.has_held |= purpose == Purpose::Hold;
        value
    }

    /// Maps and our dictionaries call this, and derived structs never do. A map's values are checked
    /// as an array's items are.
    #[inline]
    fn next_entry_seed<K: DeserializeSeed<'de>, V: DeserializeSeed<'de>>(
        &mut self,
        key: K,
        value: V,
    ) -> Result<Option<(K::Value, V::Value)>, A::Error> {
        let Some(key) = self.next_key_seed(key)? else { return Ok(None) };
        let guard = Guard::new().known_member(self.guard.known_member);
        Ok(Some((key, self.next_value_seed(Guarded(guard, value))?)))
    }

    fn size_hint(&self) -> Option<usize> {
        self.map.size_hint()
    }
}

/// Why a type asks for a member's value.
#[derive(PartialEq)]
enum Purpose {
    Read,
    /// To skip it, or to keep it among the unknown members.
    PassOver,
    /// To come back to it later.
    Hold,
}

/// A seed, and then its deserializer, which notes the purpose for which it is used.
struct Spy<'a, T>(&'a mut Purpose, T);

impl<'de, T: DeserializeSeed<'de>> DeserializeSeed<'de> for Spy<'_, T> {
    type Value = T::Value;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<T::Value, D::Error> {
        self.1.deserialize(Spy(self.0, value))
    }
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Spy<'_, D> {
    type Error = D::Error;

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        *self.0 = Purpose::PassOver;
        self.1.deserialize_ignored_any(visitor)
    }

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match Request::named(name) {
            Some(Request::Unknown) => *self.0 = Purpose::PassOver,
            Some(Request::Hold) => *self.0 = Purpose::Hold,
            _ => {}
        }
        self.1.deserialize_newtype_struct(name, visitor)
    }

    fn is_human_readable(&self) -> bool {
        self.1.is_human_readable()
    }

    forward_each! { |spy: Self| spy.1;
        deserialize_any() deserialize_bool() deserialize_f32() deserialize_f64() deserialize_char()
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
        deserialize_str() deserialize_string() deserialize_bytes() deserialize_byte_buf()
        deserialize_unit() deserialize_identifier() deserialize_option() deserialize_seq()
        deserialize_map() deserialize_unit_struct(name: &'static str) deserialize_tuple(len: usize)
        deserialize_tuple_struct(name: &'static str, len: usize)
        deserialize_struct(name: &'static str, fields: FieldNames)
        deserialize_enum(name: &'static str, variants: FieldNames)
    }
}
