//! Following a value through options, newtypes, arrays and strings of JSON, until it turns out to be an object.

use std::fmt;

use serde_core::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, Unexpected, Visitor,
};

use super::Guard;
use super::members::Members;
use crate::de::{FieldNames, forward_each};
use crate::signal::Request;

/// A deserializer, a seed or a sequence, with the guard for the objects in it.
pub(super) struct Guarded<T>(pub Guard, pub T);

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Guarded<D> {
    type Error = D::Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.1.deserialize_any(Watcher { guard: self.0, arrays: Followed, visitor })
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.1.deserialize_option(Watcher::new(self.0, visitor))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.1.deserialize_map(Watcher::new(self.0, visitor))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.1.deserialize_seq(ItemWatcher(self.0, visitor))
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.1.deserialize_tuple(len, ItemWatcher(self.0, visitor))
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.1.deserialize_tuple_struct(name, len, ItemWatcher(self.0, visitor))
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: FieldNames,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        // A binary format may write every struct as an array.
        let arrays = Unchecked { are_taken: !self.1.is_human_readable() };
        self.1.deserialize_struct(name, fields, Watcher { guard: self.0, arrays, visitor })
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        match Request::named(name) {
            None | Some(Request::Class | Request::Embedded) => {
                self.1.deserialize_newtype_struct(name, Watcher::new(self.0, visitor))
            }
            // These ask for a number or for the value as a whole, so no member can go unread.
            Some(_) => self.1.deserialize_newtype_struct(name, visitor),
        }
    }

    fn is_human_readable(&self) -> bool {
        self.1.is_human_readable()
    }

    forward_each! { |guarded: Self| guarded.1;
        deserialize_bool() deserialize_f32() deserialize_f64() deserialize_char()
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
        deserialize_str() deserialize_string() deserialize_bytes() deserialize_byte_buf()
        deserialize_unit() deserialize_identifier() deserialize_ignored_any()
        deserialize_unit_struct(name: &'static str)
        deserialize_enum(name: &'static str, variants: FieldNames)
    }
}

impl<'de, T: DeserializeSeed<'de>> DeserializeSeed<'de> for Guarded<T> {
    type Value = T::Value;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, item: D) -> Result<T::Value, D::Error> {
        self.1.deserialize(Guarded(self.0, item))
    }
}

impl<'de, A: SeqAccess<'de>> SeqAccess<'de> for Guarded<A> {
    type Error = A::Error;

    #[inline]
    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, A::Error> {
        self.1.next_element_seed(Guarded(self.0, seed))
    }

    fn size_hint(&self) -> Option<usize> {
        self.1.size_hint()
    }
}

/// Passes the guard on to the items of an array.
struct ItemWatcher<V>(Guard, V);

impl<'de, V: Visitor<'de>> Visitor<'de> for ItemWatcher<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.expecting(f)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<V::Value, A::Error> {
        self.1.visit_seq(Guarded(self.0, items))
    }
}

/// Checks an object, and gives any other value to the visitor.
struct Watcher<V, S = Unchecked> {
    guard: Guard,
    arrays: S,
    visitor: V,
}

impl<V> Watcher<V> {
    fn new(guard: Guard, visitor: V) -> Self {
        Self { guard, arrays: Unchecked { are_taken: true }, visitor }
    }
}

/// What a [`Watcher`] does with an array.
///
/// It is a type, and no flag. A struct's visitor takes arrays too, so the compiler would otherwise
/// wrap the fields of a recursive struct in one more guard at each level, without end.
trait Arrays: Sized {
    fn visit<'de, V: Visitor<'de>, A: SeqAccess<'de>>(
        watcher: Watcher<V, Self>,
        items: A,
    ) -> Result<V::Value, A::Error>;
}

struct Unchecked {
    are_taken: bool,
}

impl Arrays for Unchecked {
    fn visit<'de, V: Visitor<'de>, A: SeqAccess<'de>>(
        watcher: Watcher<V, Self>,
        items: A,
    ) -> Result<V::Value, A::Error> {
        if watcher.arrays.are_taken {
            watcher.visitor.visit_seq(items)
        } else {
            Err(Error::invalid_type(Unexpected::Seq, &watcher))
        }
    }
}

/// For a type that takes any value, as a dictionary does. Its items must have a known member.
struct Followed;

impl Arrays for Followed {
    fn visit<'de, V: Visitor<'de>, A: SeqAccess<'de>>(
        watcher: Watcher<V, Self>,
        items: A,
    ) -> Result<V::Value, A::Error> {
        let guard = Guard::new().known_member(watcher.guard.known_member);
        watcher.visitor.visit_seq(Guarded(guard, items))
    }
}

macro_rules! visit_unchecked {
    ($($method:ident($($value:ident: $type:ty)?))*) => {$(
        fn $method<E: Error>(self $(, $value: $type)?) -> Result<V::Value, E> {
            self.visitor.$method($($value)?)
        }
    )*};
}

impl<'de, V: Visitor<'de>, S: Arrays> Visitor<'de> for Watcher<V, S> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.visitor.expecting(f)
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.visitor.visit_map(Members::new(self.guard, map))
    }

    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        self.visitor.visit_some(Guarded(self.guard, value))
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        self.visitor.visit_newtype_struct(Guarded(self.guard, value))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<V::Value, A::Error> {
        S::visit(self, items)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, variant: A) -> Result<V::Value, A::Error> {
        self.visitor.visit_enum(variant)
    }

    visit_unchecked! {
        visit_none() visit_unit() visit_bool(value: bool) visit_f32(value: f32) visit_f64(value: f64)
        visit_i64(value: i64) visit_u64(value: u64) visit_i128(value: i128) visit_u128(value: u128)
        visit_str(text: &str) visit_borrowed_str(text: &'de str)
        visit_bytes(bytes: &[u8]) visit_borrowed_bytes(bytes: &'de [u8])
    }
}
