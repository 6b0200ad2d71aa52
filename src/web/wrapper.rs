//! The object that a service puts around a result, as serde's visitors read it.

use std::fmt;
use std::marker::PhantomData;

use serde_core::de::value::Error as PlainError;
use serde_core::de::{
    Deserialize, DeserializeSeed, Deserializer, Error as _, IgnoredAny, MapAccess, Visitor,
};
use serde_core::forward_to_deserialize_any;

use super::{BodyStyle, Description};
use crate::error::Valueless;
use crate::guard::Guard;

/// Reads an `R`, and refuses an object of which `R` knows no member.
pub(super) struct GuardedResult<R>(pub PhantomData<R>);

impl<'a, R: Deserialize<'a>> DeserializeSeed<'a> for GuardedResult<R> {
    type Value = R;

    fn deserialize<D: Deserializer<'a>>(self, result: D) -> Result<R, D::Error> {
        R::deserialize(Guard::new().known_member(true).around(result))
    }
}

/// Reads an `R` out of `{"NameResult":...}` or `{"d":...}`.
pub(super) struct Unwrapper<'o, R>(pub &'o Description, pub PhantomData<R>);

impl<'a, R: Deserialize<'a>> DeserializeSeed<'a> for Unwrapper<'_, R> {
    type Value = R;

    fn deserialize<D: Deserializer<'a>>(self, wrapper: D) -> Result<R, D::Error> {
        wrapper.deserialize_map(self)
    }
}

impl<'a, R: Deserialize<'a>> Visitor<'a> for Unwrapper<'_, R> {
    type Value = R;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object around the result")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut wrapper: A) -> Result<R, A::Error> {
        let (mut result, mut has_others) = (None, false);
        while let Some(is_result) = wrapper.next_key_seed(IsResultKey(self.0))? {
            if !is_result {
                has_others = true;
                wrapper.next_value::<IgnoredAny>()?;
            } else if result.replace(wrapper.next_value_seed(GuardedResult(PhantomData))?).is_some()
            {
                return Err(Valueless::error("the wrapper has the result twice"));
            }
        }
        // Other members are `out` parameters, which AJAX does not have. A wrapped `void` is `{}`.
        match (self.0.style, has_others) {
            (BodyStyle::Ajax, true) => None,
            (BodyStyle::Ajax, false) | (_, true) => result,
            (_, false) => result.or_else(void),
        }
        .ok_or_else(|| Valueless::error("the wrapper is missing"))
    }
}

struct IsResultKey<'o>(&'o Description);

impl<'a> DeserializeSeed<'a> for IsResultKey<'_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'a>>(self, key: D) -> Result<bool, D::Error> {
        key.deserialize_identifier(self)
    }
}

impl Visitor<'_> for IsResultKey<'_> {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E>(self, key: &str) -> Result<bool, E> {
        Ok(if self.0.style == BodyStyle::Ajax { key == "d" } else { self.0.is_result_key(key) })
    }
}

/// The result of a `void` operation, if `R` is `()`. An `Option` is not: null has its own spelling.
pub(super) fn void<'a, R: Deserialize<'a>>() -> Option<R> {
    R::deserialize(Void).ok()
}

struct Void;

impl<'a> Deserializer<'a> for Void {
    type Error = PlainError;

    fn deserialize_any<V: Visitor<'a>>(self, _: V) -> Result<V::Value, PlainError> {
        Err(PlainError::custom("there is no result"))
    }

    fn deserialize_unit<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, PlainError> {
        visitor.visit_unit()
    }

    forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
