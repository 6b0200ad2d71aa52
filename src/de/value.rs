//! The deserializer of one value.

use serde_core::de::{Deserializer, Visitor};

use super::children::Children;
use super::fields::ExpectedFields;
use super::number::{self, Wanted};
use super::reader::{Reader, literal};
use super::{mismatch, serde_json, variant, visit_bytes, visit_text};
use crate::error::{Error, Result};
use crate::infoset::{self, Kind, Mode, Text};
use crate::signal::Request;

/// Reads the value that the reader has just arrived at.
pub(crate) struct ValueDeserializer<'a, R: ?Sized>(pub &'a mut R);

impl<'de, R: Reader<'de> + ?Sized> ValueDeserializer<'_, R> {
    #[inline]
    fn number<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value> {
        match wanted {
            Wanted::F32 => {}
            Wanted::F64 => {
                if let Some(value) = self.0.quick_float() {
                    return visitor.visit_f64(value);
                }
            }
            _ => {
                if let Some(value) = self.0.quick_integer() {
                    return match u64::try_from(value) {
                        Ok(value) => visitor.visit_u64(value),
                        Err(_) => visitor.visit_i64(value),
                    };
                }
            }
        }
        self.any_number(wanted, visitor)
    }

    #[inline(never)]
    fn any_number<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value> {
        mismatch::number(self.0.glance(), wanted, &visitor)?.visit(visitor)
    }

    /// The members at `depth`, of the object that has been opened.
    #[inline]
    pub(super) fn members<V: Visitor<'de>>(
        self,
        depth: usize,
        fields: ExpectedFields,
        is_strict: bool,
        visitor: V,
    ) -> Result<V::Value> {
        let mut members = Children::new(self.0, depth, fields, is_strict);
        let read = visitor.visit_map(&mut members);
        if read.is_ok()
            && let Err(error) = members.end(Kind::Object)
        {
            return Err(error);
        }
        read
    }
}

/// A date library's error does not say what the text was, so only here can advice be added to it.
#[inline(always)]
fn visit_string<'de, V: Visitor<'de>>(text: Text<'de, '_>, visitor: V) -> Result<V::Value> {
    visit_text(text, visitor).map_err(|error: Error| error.refusing(&text))
}

macro_rules! same_as {
    ($($method:ident($($type:ty),*) => $other:ident;)*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, $(_: $type,)* visitor: V) -> Result<V::Value> {
            self.$other(visitor)
        }
    )*};
}

impl<'de, R: Reader<'de> + ?Sized> Deserializer<'de> for ValueDeserializer<'_, R> {
    type Error = Error;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.value_kind() {
            Kind::String => visit_string(self.0.take_scalar()?, visitor),
            Kind::Number if self.0.value_has_digits() => {
                serde_json::visit_number(self.0.glance(), visitor)
            }
            Kind::Number => self.number(Wanted::Any, visitor),
            Kind::Boolean => visitor.visit_bool(*literal(self.0)? == *"true"),
            Kind::Null => self.deserialize_unit(visitor),
            Kind::Object => self.deserialize_map(visitor),
            Kind::Array => self.deserialize_seq(visitor),
        }
    }

    number::deserialize_numbers!();

    same_as! {
        deserialize_string() => deserialize_str;
        deserialize_char() => deserialize_str;
        deserialize_byte_buf() => deserialize_bytes;
        deserialize_unit_struct(&'static str) => deserialize_unit;
        deserialize_tuple(usize) => deserialize_seq;
        deserialize_tuple_struct(&'static str, usize) => deserialize_seq;
    }

    #[inline]
    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let value = self.0.take_boolean(&visitor)?;
        visitor.visit_bool(value)
    }

    #[inline]
    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visit_string(self.0.take_string(&visitor)?, visitor)
    }

    #[inline]
    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.value_kind() {
            Kind::String => visit_text(self.0.take_scalar()?, visitor),
            _ => Err(mismatch::not_a_variant(self.0.glance(), &visitor)),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.value_kind() {
            Kind::String => visit_bytes(self.0.take_scalar()?, visitor),
            _ => self.deserialize_seq(visitor),
        }
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.0.value_kind() != Kind::Null {
            return visitor.visit_some(self);
        }
        match self.0.take_null() {
            Ok(()) => visitor.visit_none(),
            Err(error) => Err(error),
        }
    }

    #[inline]
    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.0.value_kind() != Kind::Null {
            return Err(mismatch::invalid_type(self.0.glance(), &visitor));
        }
        self.0.take_null()?;
        visitor.visit_unit()
    }

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        // A `Value` reads faster without `dyn Reader`, so it keeps the reader's own type. Derived
        // visitors are zero-sized, so this test is false for them at compile time, and they pay
        // nothing for the branch.
        if const { size_of::<V>() == 1 } && name == Request::Any.name() {
            return self.answer_any(visitor);
        }
        let erased = ValueDeserializer(self.0.erased());
        match Request::named(name) {
            Some(request) => erased.answer(request, visitor),
            None if name == infoset::SERDE_JSON_RAW_VALUE => {
                serde_json::visit_raw(erased.0, visitor)
            }
            None => visitor.visit_newtype_struct(erased),
        }
    }

    #[inline]
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let depth = self.0.open(Kind::Array)?;
        if depth == 0 {
            return Err(mismatch::invalid_reference(self.0.glance(), &visitor));
        }
        let mut items = Children::new(self.0, depth, ExpectedFields::NONE, false);
        let read = visitor.visit_seq(&mut items);
        if read.is_ok() {
            items.end(Kind::Array)?;
        }
        read
    }

    #[inline]
    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let is_strict = self.0.value_mode() == Mode::Strict;
        match self.0.open(Kind::Object)? {
            0 => Err(mismatch::not_a_map(self.0.glance(), &visitor)),
            depth => self.members(depth, ExpectedFields::NONE, is_strict, visitor),
        }
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let mut expected = ExpectedFields::NONE;
        match self.0.open_struct(fields, &mut expected)? {
            0 => self.deserialize_seq(visitor),
            depth => self.members(depth, expected, false, visitor),
        }
    }

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        variant::visit(self.0, variants, visitor)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.0.skip_value()?;
        visitor.visit_unit()
    }

    #[inline]
    fn is_human_readable(&self) -> bool {
        self.0.value_mode() != Mode::Foreign { is_human_readable: false }
    }
}
