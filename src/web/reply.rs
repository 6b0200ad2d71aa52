//! Reading the result out of a reply, in one pass. [`diagnosis`](super::diagnosis) explains a failure.

use std::fmt;
use std::marker::PhantomData;

use http::StatusCode;
use serde_core::de::value::Error as PlainError;
use serde_core::de::{
    Deserialize, DeserializeSeed, Deserializer, Error as _, IgnoredAny, MapAccess, Visitor,
};
use serde_core::forward_to_deserialize_any;

use super::{BodyStyle, Description};
use crate::guard::Guard;
use crate::{Error, json};

pub(super) enum Failure {
    Status,
    /// The body is empty, which the style or the result's type does not allow.
    Empty,
    /// The body is wrapped, and the result's type would have taken the wrapper for the result.
    Wrapper,
    Json(Error),
}

impl Description {
    /// Whether `key` is that of the result in a wrapped reply.
    pub(super) fn is_result_key(&self, key: &str) -> bool {
        self.result_name
            .map_or_else(|| key.strip_suffix("Result") == Some(self.name), |it| it == key)
    }

    pub(super) fn has_bare_reply(&self) -> bool {
        matches!(self.style, BodyStyle::Bare | BodyStyle::WrappedRequest)
    }
}

pub(super) fn read<'a, R: Deserialize<'a>>(
    operation: &Description,
    status: StatusCode,
    body: &'a [u8],
) -> Result<R, Failure> {
    if !status.is_success() {
        return Err(Failure::Status);
    } else if trimmed(body).is_empty() {
        // A one-way operation answers so in every style.
        let is_one_way = matches!(status, StatusCode::ACCEPTED | StatusCode::NO_CONTENT);
        let null = || parse(b"null", Guarded(PhantomData)).ok();
        let result =
            if operation.has_bare_reply() { null() } else { void().filter(|_| is_one_way) };
        return result.ok_or(Failure::Empty);
    }
    if operation.has_bare_reply() {
        let takes_any_object =
            || parse::<Guarded<R>>(br#"{"":null}"#, Guarded(PhantomData)).is_ok();
        if starts_as_wrapper(operation, body) && takes_any_object() {
            return Err(Failure::Wrapper);
        }
    } else if !operation.has_out_parameters || operation.style == BodyStyle::Ajax {
        return parse(body, Unwrapper(operation, PhantomData)).map_err(Failure::Json);
    }
    parse(body, Guarded(PhantomData)).map_err(Failure::Json)
}

/// The body, less white space and a byte-order mark.
pub(super) fn trimmed(body: &[u8]) -> &[u8] {
    body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body).trim_ascii()
}

/// Whether the first key is that of a wrapper.
fn starts_as_wrapper(operation: &Description, body: &[u8]) -> bool {
    let first_key = || {
        let members = trimmed(body).strip_prefix(b"{")?.trim_ascii_start().strip_prefix(b"\"")?;
        str::from_utf8(members.split(|&byte| byte == b'"').next()?).ok()
    };
    first_key().is_some_and(|key| key == "d" || operation.is_result_key(key))
}

fn parse<'a, S: DeserializeSeed<'a>>(body: &'a [u8], seed: S) -> Result<S::Value, Error> {
    let mut deserializer = json::Deserializer::from_slice(body);
    let result = seed.deserialize(&mut deserializer)?;
    deserializer.end().map(|()| result)
}

/// Reads an `R`, and refuses an object of which `R` knows no member.
struct Guarded<R>(PhantomData<R>);

impl<'a, R: Deserialize<'a>> DeserializeSeed<'a> for Guarded<R> {
    type Value = R;

    fn deserialize<D: Deserializer<'a>>(self, result: D) -> Result<R, D::Error> {
        R::deserialize(Guard::new().known_member(true).around(result))
    }
}

/// Reads an `R` out of `{"NameResult":...}` or `{"d":...}`.
struct Unwrapper<'o, R>(&'o Description, PhantomData<R>);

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
            } else if result.replace(wrapper.next_value_seed(Guarded(PhantomData))?).is_some() {
                return Err(A::Error::custom("the wrapper has the result twice"));
            }
        }
        // Other members are `out` parameters, which AJAX does not have. A wrapped `void` is `{}`.
        match (self.0.style, has_others) {
            (BodyStyle::Ajax, true) => None,
            (BodyStyle::Ajax, false) | (_, true) => result,
            (_, false) => result.or_else(void),
        }
        .ok_or_else(|| A::Error::custom("the wrapper is missing"))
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
fn void<'a, R: Deserialize<'a>>() -> Option<R> {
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
