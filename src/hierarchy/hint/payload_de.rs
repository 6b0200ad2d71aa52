//! Reading a variant's *payload*: the struct or map that it holds, whose members are those of the
//! object without the hint.

use std::borrow::Cow;
use std::fmt;

use serde_core::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, IgnoredAny, MapAccess, Unexpected,
    VariantAccess, Visitor,
};

use crate::de::FieldNames;
use crate::de::key::KeyDeserializer;
use crate::de::seeds::{Refusal, TextSeed};
use crate::error::Valueless;
use crate::hierarchy::queue::Queue;
use crate::hierarchy::subclass::SUBCLASS;
use crate::infoset::{SERDE_JSON_RAW_VALUE, TYPE_HINT, Text};
use crate::signal::Request;

pub(super) struct Payload<'de, A> {
    pub queue: Queue<'de, A>,
    pub claim: Claim,
    /// The first key of an object with no hint, which was read to find that out.
    pub first_key: Option<Cow<'de, str>>,
    /// Whether the hint is yet to come again, among the members that were held back.
    pub has_hint_ahead: bool,
    fields: FieldNames,
    /// Whether the payload is a subclass. Only the subclass knows if it has a field named `__type`,
    /// so it is given every such key. If it leaves the value unread, the key was a stray hint.
    is_subclass: bool,
    /// Whether the last key may be such a stray hint, since its value has not been asked for yet.
    may_be_stray: bool,
}

/// Why this variant was chosen for the value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Claim {
    Hinted,
    Base,
    /// `$other`, to which a `__type` is a member like any other.
    Other,
    /// `$other`, for a value that is not an object. It is the queue's one value.
    Whole,
}

impl<'de, A: MapAccess<'de>> Payload<'de, A> {
    #[inline]
    pub fn new(map: A, claim: Claim) -> Self {
        Self {
            queue: Queue::new(map),
            claim,
            first_key: None,
            has_hint_ahead: false,
            fields: &[],
            is_subclass: false,
            may_be_stray: false,
        }
    }

    /// Reads the next key. This is not generic over the struct, so it is compiled once for each
    /// format.
    #[inline(never)]
    fn next_name(&mut self) -> Result<Option<Cow<'de, str>>, A::Error> {
        let key = if self.may_be_stray || self.first_key.is_some() {
            self.first_key.take().map(Some).ok_or_else(|| stray_hint(self.claim))
        } else {
            self.queue.next_key(self.fields)
        };
        match &key {
            Ok(Some(name)) if name == TYPE_HINT && self.claim != Claim::Other => self.second_hint(),
            _ => key,
        }
    }

    #[cold]
    fn second_hint(&mut self) -> Result<Option<Cow<'de, str>>, A::Error> {
        if std::mem::take(&mut self.has_hint_ahead) {
            self.queue.next_value_seed(TextSeed::new(|_: Text<'de, '_>| ()))?;
            return self.next_name();
        } else if !self.is_subclass && !self.fields.contains(&TYPE_HINT) {
            return Err(stray_hint(self.claim));
        }
        self.may_be_stray = true;
        Ok(Some(TYPE_HINT.into()))
    }

    fn skip(&mut self) -> Result<(), A::Error> {
        if self.claim == Claim::Whole {
            return PayloadMap(self).next_value::<IgnoredAny>().map(drop);
        }
        while PayloadMap(self).next_entry::<IgnoredAny, IgnoredAny>()?.is_some() {}
        Ok(())
    }

    /// This is a function of its own to keep it out of the stack frame of each subclass.
    fn newtype<V: Visitor<'de>>(&mut self, name: &str, visitor: V) -> Result<V::Value, A::Error> {
        match Request::named(name) {
            Some(request) if self.claim == Claim::Whole => {
                self.queue.next_value_seed(Relay { request, visitor })
            }
            Some(Request::Any) => visitor.visit_some(self),
            Some(Request::Class) => visitor.visit_map(PayloadMap(self)),
            None if name == SERDE_JSON_RAW_VALUE => Err(Error::custom(
                "a variant of `type_hints!` cannot hold a `RawValue` itself, only in a field; use `Value`",
            )),
            _ => visitor.visit_newtype_struct(self),
        }
    }

    /// The error for a value that is not an object, where one is wanted.
    #[cold]
    fn refuse(&mut self, expected: &dyn serde_core::de::Expected) -> A::Error {
        let Err(error) = self.queue.next_value_seed(Refusal(expected));
        error
    }
}

#[cold]
fn stray_hint<E: Error>(claim: Claim) -> E {
    Valueless::error(if claim == Claim::Base {
        "`__type` is a type hint only as the first member, but comes later; set `late_hints = true` to look for it"
    } else {
        "the object has a second `__type`, such as a flattened map beside a flattened enum writes"
    })
}

/// A payload as a `MapAccess`. Using serde's impl for `&mut T` in its place would cost one more
/// call for each key.
struct PayloadMap<'a, 'de, A>(&'a mut Payload<'de, A>);

impl<'de, A: MapAccess<'de>> MapAccess<'de> for PayloadMap<'_, 'de, A> {
    type Error = A::Error;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let payload = &mut *self.0;
        // A subclass's seed goes straight to the format, where our reader can recognise it. The
        // seeds of derived code are zero-sized, so for them this test is false at compile time.
        if const { size_of::<K>() > 0 }
            && payload.is_subclass
            && !(payload.may_be_stray || payload.has_hint_ahead || payload.first_key.is_some())
            && let Some(map) = payload.queue.plain()
        {
            let key = map.next_key_seed(seed);
            payload.may_be_stray = matches!(key, Ok(Some(_)));
            return key;
        }
        match payload.next_name()? {
            Some(key) => {
                let key = KeyDeserializer::new(Text::of(&key));
                seed.deserialize(key.hinted(payload.claim == Claim::Hinted)).map(Some)
            }
            None => Ok(None),
        }
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.0.may_be_stray = false;
        self.0.queue.next_value_seed(seed)
    }
}

impl<'de, A: MapAccess<'de>> VariantAccess<'de> for &mut Payload<'de, A> {
    type Error = A::Error;

    /// Members are ignored, as a struct ignores those that it does not know.
    fn unit_variant(self) -> Result<(), A::Error> {
        self.skip()
    }

    // If this were inlined, the enum's stack frame would hold the frames of all its variants at
    // once.
    #[inline(never)]
    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, A::Error> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, A::Error> {
        self.deserialize_map(visitor)
    }

    #[inline]
    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: FieldNames,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        self.deserialize_struct("", fields, visitor)
    }
}

/// Writes `Deserializer` methods for types that are not structs. Each evaluates `$for_object` if the
/// value is an object, and otherwise passes the call on to the value that `$other` has.
macro_rules! object_or_whole {
    ($for_object:path: $($method:ident($($argument:ident: $type:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(self, $($argument: $type,)* visitor: V) -> Result<V::Value, A::Error> {
            struct Call<V> { $($argument: $type,)* visitor: V }

            impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for Call<V> {
                type Value = V::Value;

                fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
                    value.$method($(self.$argument,)* self.visitor)
                }
            }
            match self.claim {
                Claim::Whole => self.queue.next_value_seed(Call { $($argument,)* visitor }),
                _ => $for_object(visitor, self),
            }
        }
    )*};
}

// The compiler instantiates every variant's type with this deserializer. If a method that a struct
// calls could reach a second deserializer, each struct would be compiled for that one too. So none
// does.
impl<'de, A: MapAccess<'de>> Deserializer<'de> for &mut Payload<'de, A> {
    type Error = A::Error;

    #[inline]
    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, A::Error> {
        if self.claim == Claim::Whole {
            Err(self.refuse(&visitor))
        } else {
            visitor.visit_map(PayloadMap(self))
        }
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: FieldNames,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        self.fields = fields;
        self.deserialize_map(visitor)
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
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
        self.is_subclass = name == SUBCLASS && matches!(self.claim, Claim::Hinted | Claim::Base);
        if self.is_subclass {
            visitor.visit_map(PayloadMap(self))
        } else {
            self.newtype(name, visitor)
        }
    }

    object_or_whole!(Visitor::visit_some: deserialize_option());
    object_or_whole!(no_enum: deserialize_enum(name: &'static str, variants: FieldNames));
    object_or_whole! { as_map:
        deserialize_any() deserialize_ignored_any() deserialize_identifier() deserialize_bool()
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
        deserialize_f32() deserialize_f64() deserialize_char() deserialize_str() deserialize_string()
        deserialize_bytes() deserialize_byte_buf() deserialize_unit() deserialize_seq()
        deserialize_tuple(len: usize) deserialize_tuple_struct(name: &'static str, len: usize)
    }
}

fn as_map<'de, V: Visitor<'de>, A: MapAccess<'de>>(
    visitor: V,
    payload: &mut Payload<'de, A>,
) -> Result<V::Value, A::Error> {
    visitor.visit_map(PayloadMap(payload))
}

#[expect(clippy::needless_pass_by_value, reason = "it stands for a visitor's method")]
fn no_enum<'de, V: Visitor<'de>, A: MapAccess<'de>>(
    visitor: V,
    _: &mut Payload<'de, A>,
) -> Result<V::Value, A::Error> {
    Err(Error::invalid_type(Unexpected::Map, &visitor))
}

/// A visitor that passes a [`Request`] of `$other`'s type on to the format. It accepts only the
/// replies that our own deserializer gives.
struct Relay<V> {
    request: Request,
    visitor: V,
}

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for Relay<V> {
    type Value = V::Value;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        value.deserialize_newtype_struct(self.request.name(), self)
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Relay<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.visitor.expecting(f)
    }

    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        self.visitor.visit_some(value)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, answer: A) -> Result<V::Value, A::Error> {
        self.visitor.visit_enum(answer)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        self.visitor.visit_str(text)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<V::Value, E> {
        self.visitor.visit_f64(value)
    }
}
