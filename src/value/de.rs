//! Reading a value, from our wires and from other formats.

use std::fmt;

use serde_core::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, IgnoredAny, MapAccess,
    SeqAccess, Unexpected, Visitor,
};

use super::{Number, Object, Value};
use crate::de::seeds::{AnyKey, TextSeed};
use crate::infoset::{SERDE_JSON_NUMBER, TYPE_HINT, Text};
use crate::signal::{self, Request};

impl<'de> Deserialize<'de> for Value {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer
            .deserialize_newtype_struct(Request::Any.name(), ValueVisitor { is_ours: false })
    }
}

/// Reads the value of a member that no field of a class has, for the class's `base: Object`.
pub(crate) struct UnknownMember;

impl<'de> DeserializeSeed<'de> for UnknownMember {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<Value, D::Error> {
        value.deserialize_newtype_struct(Request::Unknown.name(), ValueVisitor { is_ours: false })
    }
}

impl<'de> Deserialize<'de> for Object {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(ObjectVisitor)
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = Value::deserialize(deserializer)?;
        let found = match &value {
            Value::Number(number) => return Ok(number.clone()),
            Value::Null => Unexpected::Unit,
            Value::Bool(value) => Unexpected::Bool(*value),
            Value::String(text) => Unexpected::Str(text),
            Value::Array(_) => Unexpected::Seq,
            Value::Object(_) => Unexpected::Map,
        };
        Err(Error::invalid_type(found, &"a number"))
    }
}

struct ValueVisitor {
    /// Whether the deserializer is ours. If it is not, a map may be a number in serde_json's
    /// `arbitrary_precision` form.
    is_ours: bool,
}

macro_rules! visit_scalars {
    ($($method:ident($type:ty)),*) => {$(
        #[inline]
        fn $method<E>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for ValueVisitor {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    visit_scalars!(visit_bool(bool), visit_str(&str), visit_string(String), visit_bytes(&[u8]));
    visit_scalars!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));
    visit_scalars!(visit_f32(f32), visit_f64(f64));

    #[inline]
    fn visit_enum<A: EnumAccess<'de>>(self, answer: A) -> Result<Value, A::Error> {
        let number = TextSeed::new(|text: Text<'de, '_>| Number::new(&text));
        signal::read_answer(answer, number, &self).map(Value::Number)
    }

    #[inline]
    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<Value, D::Error> {
        value.deserialize_any(Self { is_ours: true })
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<Value, D::Error> {
        value.deserialize_any(self)
    }

    #[inline]
    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_none<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = seq.next_element()? {
            items.push(item);
        }
        Ok(Value::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Value, A::Error> {
        let object = ObjectVisitor.visit_map(map)?;
        let number = if self.is_ours { None } else { serde_json_number(&object) };
        Ok(number.map_or(Value::Object(object), Value::Number))
    }
}

fn serde_json_number(object: &Object) -> Option<Number> {
    Some(object).filter(|object| object.len() == 1)?.get(SERDE_JSON_NUMBER)?.as_str()?.parse().ok()
}

struct ObjectVisitor;

impl<'de> Visitor<'de> for ObjectVisitor {
    type Value = Object;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Object, A::Error> {
        let mut object = Object::new();
        match map.next_key_seed(FirstKey)? {
            Some(Some(key)) => object.push(key, map.next_value()?),
            Some(None) => object.keep(TYPE_HINT.into(), map.next_value()?, true),
            None => return Ok(object),
        }
        while let Some(key) = map.next_key_seed(AnyKey)? {
            object.push(key.into_owned(), map.next_value()?);
        }
        Ok(object)
    }
}

/// Reads an object's first key like [`AnyKey`]. Gives `None` for a `__type` that is first only
/// because a subclass has taken the members before it.
struct FirstKey;

impl<'de> DeserializeSeed<'de> for FirstKey {
    type Value = Option<String>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        key.deserialize_any(self)
    }
}

macro_rules! visit_keys {
    ($($method:ident($type:ty)),*) => {$(
        #[inline]
        fn $method<E: Error>(self, key: $type) -> Result<Self::Value, E> {
            AnyKey.$method(key).map(|key| Some(key.into_owned()))
        }
    )*};
}

impl<'de> Visitor<'de> for FirstKey {
    type Value = Option<String>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        AnyKey.expecting(f)
    }

    visit_keys!(visit_str(&str), visit_bool(bool), visit_i64(i64), visit_u64(u64));

    fn visit_enum<A: EnumAccess<'de>>(self, answer: A) -> Result<Self::Value, A::Error> {
        signal::read_answer(answer, std::marker::PhantomData::<IgnoredAny>, &self).map(|_| None)
    }
}
