//! The deserializer of one value.

use serde_core::de::{Deserializer, Error as _, Expected, Unexpected, Visitor};

use super::children::Children;
use super::fields::ExpectedFields;
use super::key::KeyDeserializer;
use super::number::{self, Parsed, Wanted};
use super::{variant, visit_bytes, visit_text};
use crate::error::{Error, Result};
use crate::infoset::{self, Kind, Manner, Source, Text};
use crate::lexical::{chars, respelled};
use crate::signal;

/// Reads the value that the source has just arrived at.
pub(crate) struct ValueDeserializer<'a, S>(pub(super) &'a mut S);

impl<'a, 'de, S: Source<'de>> ValueDeserializer<'a, S> {
    #[inline]
    fn number<V: Visitor<'de>>(self, wanted: Wanted, visitor: V) -> Result<V::Value> {
        match wanted {
            _ if self.0.kind() != Kind::Number || wanted == Wanted::F32 => {}
            Wanted::F64 => {
                if let Some(value) = self.0.quick() {
                    return visitor.visit_f64(value);
                }
            }
            _ => {
                if let Some(value) = self.0.quick::<i64>() {
                    return match u64::try_from(value) {
                        Ok(value) => visitor.visit_u64(value),
                        Err(_) => visitor.visit_i64(value),
                    };
                }
            }
        }
        self.visit_number_from_text(wanted, visitor)
    }

    #[inline(never)]
    fn visit_number_from_text<V: Visitor<'de>>(
        self,
        wanted: Wanted,
        visitor: V,
    ) -> Result<V::Value> {
        self.number_from_text(wanted, &visitor)?.visit(visitor)
    }

    /// Default mode takes a string that spells a number, as .NET does.
    #[inline(never)]
    fn number_from_text(self, wanted: Wanted, expected: &dyn Expected) -> Result<Parsed> {
        match (self.0.kind(), self.0.is_lenient()) {
            (Kind::Number, is_lenient) => {
                number::parse(chars::trim(&self.0.scalar()?), wanted, is_lenient, expected)
            }
            (Kind::String, true) => {
                let text = self.0.scalar()?;
                match respelled::number_in_string(&text) {
                    Some(number) => number::parse(&number, wanted, true, expected),
                    None => Err(Error::invalid_type(Unexpected::Str(&text), expected)),
                }
            }
            _ => Err(self.invalid_type(expected)),
        }
    }

    /// Default mode takes the text of a number or boolean for a string, as .NET does.
    #[cold]
    #[inline(never)]
    fn string_from_other_kind(self, expected: &dyn Expected) -> Result<Text<'de, 'a>> {
        match self.0.kind() {
            Kind::Number | Kind::Boolean if self.0.is_lenient() => {
                Ok(self.0.scalar()?.map(chars::trim))
            }
            _ => Err(self.invalid_reference(expected)),
        }
    }

    /// Default mode takes `0` and `1`, and a string that spells a boolean, as .NET does.
    #[cold]
    #[inline(never)]
    fn boolean_from_other_kind(self, expected: &dyn Expected) -> Result<bool> {
        let kind = self.0.kind();
        if !matches!(kind, Kind::String | Kind::Number) || !self.0.is_lenient() {
            return Err(self.invalid_type(expected));
        }
        let text = self.0.scalar()?;
        match chars::trim(&text) {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => Err(invalid_scalar(kind, &text, expected)),
        }
    }

    #[inline]
    fn array<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let mut items = Children::enter(self.0)?;
        let read = visitor.visit_seq(&mut items);
        items.end(read)
    }

    #[inline]
    pub(super) fn object<V: Visitor<'de>>(
        self,
        fields: ExpectedFields,
        visitor: V,
    ) -> Result<V::Value> {
        let mut members = Children::enter(self.0)?;
        members.fields = fields;
        let read = visitor.visit_map(&mut members);
        members.end(read)
    }

    /// [`invalid_type`](Self::invalid_type) for what is a reference in .NET, and so may always be null.
    #[cold]
    #[inline(never)]
    fn invalid_reference(self, expected: &dyn Expected) -> Error {
        let is_null = self.0.kind() == Kind::Null;
        let error = self.invalid_type(expected);
        if is_null {
            error.advise("make the type an `Option`, since .NET may send null for it")
        } else {
            error
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn invalid_type(self, expected: &dyn Expected) -> Error {
        match self.0.kind() {
            Kind::Object => Error::invalid_type(Unexpected::Map, expected),
            Kind::Array => Error::invalid_type(Unexpected::Seq, expected),
            kind => match self.0.scalar() {
                Ok(text) => invalid_scalar(kind, &text, expected),
                Err(error) => error,
            },
        }
    }
}

#[cold]
fn invalid_scalar(kind: Kind, text: &str, expected: &dyn Expected) -> Error {
    let found = match kind {
        Kind::Number => return number::invalid_type(chars::trim(text), expected),
        Kind::String => Unexpected::Str(text),
        Kind::Boolean => Unexpected::Bool(chars::trim(text) == "true"),
        _ => Unexpected::Unit,
    };
    Error::invalid_type(found, expected)
}

impl<'de, S: Source<'de>> Deserializer<'de> for ValueDeserializer<'_, S> {
    type Error = Error;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.kind() {
            Kind::String => visit_text(self.0.scalar()?, visitor),
            Kind::Number => self.number(Wanted::Any, visitor),
            Kind::Boolean => visitor.visit_bool(chars::trim(&self.0.scalar()?) == "true"),
            Kind::Null => self.deserialize_unit(visitor),
            Kind::Object => self.object(ExpectedFields::NONE, visitor),
            Kind::Array => self.array(visitor),
        }
    }

    number::deserialize_numbers!();

    #[inline]
    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let value = match self.0.kind() {
            Kind::Boolean => self.0.boolean()?,
            _ => self.boolean_from_other_kind(&visitor)?,
        };
        visitor.visit_bool(value)
    }

    #[inline]
    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let text = match self.0.kind() {
            Kind::String => self.0.scalar()?,
            _ => self.string_from_other_kind(&visitor)?,
        };
        visit_text(text, visitor)
    }

    #[inline]
    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.deserialize_str(visitor)
    }

    #[inline]
    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.deserialize_str(visitor)
    }

    #[inline]
    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.kind() {
            Kind::String => visit_text(self.0.scalar()?, visitor),
            _ => Err(variant::not_a_variant(self, &visitor)),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.kind() {
            Kind::String => visit_bytes(self.0.scalar()?, visitor),
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.deserialize_bytes(visitor)
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.0.kind() == Kind::Null {
            self.0.null()?;
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    #[inline]
    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.0.kind() != Kind::Null {
            return Err(self.invalid_type(&visitor));
        }
        self.0.null()?;
        visitor.visit_unit()
    }

    #[inline]
    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        self.deserialize_unit(visitor)
    }

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        match name {
            signal::EXACT => self.exact_number(visitor),
            signal::ANY => self.any(visitor),
            signal::CLASS => self.class(visitor),
            signal::HOLD => self.hold(visitor),
            infoset::SERDE_JSON_RAW_VALUE => Err(infoset::raw_value_refused()),
            _ => visitor.visit_newtype_struct(self),
        }
    }

    #[inline]
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.kind() {
            Kind::Array => self.array(visitor),
            _ => Err(self.invalid_reference(&visitor)),
        }
    }

    #[inline]
    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.deserialize_seq(visitor)
    }

    #[inline]
    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        len: usize,
        visitor: V,
    ) -> Result<V::Value> {
        if name == signal::RESUME {
            self.resume(len, visitor)
        } else {
            self.deserialize_seq(visitor)
        }
    }

    #[inline]
    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.kind() {
            Kind::Object => self.object(ExpectedFields::NONE, visitor),
            _ => Err(self.invalid_reference(&visitor)),
        }
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        match self.0.kind() {
            Kind::Object => self.object(ExpectedFields::of(fields), visitor),
            _ => self.deserialize_seq(visitor),
        }
    }

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        match self.0.kind() {
            Kind::String => {
                KeyDeserializer::new(self.0.scalar()?).deserialize_enum(name, variants, visitor)
            }
            Kind::Object => variant::visit(self.0, variants, visitor),
            _ => Err(variant::not_a_variant(self, &visitor)),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.0.skip_rest(self.0.trail().depth())?;
        visitor.visit_unit()
    }

    #[inline]
    fn is_human_readable(&self) -> bool {
        self.0.manner() != Manner::Foreign { is_human_readable: false }
    }
}
