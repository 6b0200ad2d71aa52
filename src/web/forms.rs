//! What JSON does not show of the parameters.
//!
//! A URL spells dates and bytes in its own way, and in JSON those look like any string or array. A
//! field that is skipped does not show at all. So a pass over the user's struct notes the [`Form`] in
//! which each value is given to serde.

use std::fmt::Display;

use serde_core::ser::{self, Serialize, Serializer};

use crate::signal::Request;
use crate::{Error, Result, to_value};

#[derive(Clone, PartialEq)]
pub(super) enum Form {
    /// Through `collect_str`, as .NET's dates and spans are, and as no `String` is.
    Displayed,
    Byte,
    /// Bytes, or a list or tuple with nothing else in it.
    Bytes,
    /// Left out, by `skip_serializing_if`.
    Skipped,
    /// A struct or a map, with the key and the form of each member.
    Members {
        members: Vec<(String, Form)>,
        /// Whether a skipped field would not show, as in a struct with `flatten` or a subclass.
        hides_skipped: bool,
    },
    Other,
}

pub(super) struct FormFinder;

macro_rules! forms {
    ($($form:expr => $($method:ident($($type:ty),*))*;)*) => {$($(
        fn $method(self, $(_: $type),*) -> Result<Form> {
            Ok($form)
        }
    )*)*};
}

impl Serializer for FormFinder {
    type Ok = Form;
    type Error = Error;
    // A container's form is worked out in place, as its children come.
    type SerializeSeq = Form;
    type SerializeTuple = Form;
    type SerializeTupleStruct = Form;
    type SerializeTupleVariant = Form;
    type SerializeMap = Form;
    type SerializeStruct = Form;
    type SerializeStructVariant = Form;

    forms! {
        Form::Byte => serialize_u8(u8);
        Form::Bytes => serialize_bytes(&[u8]) serialize_seq(Option<usize>) serialize_tuple(usize);
        Form::Members { members: Vec::new(), hides_skipped: false } => serialize_struct(&'static str, usize);
        Form::Other => serialize_bool(bool) serialize_f32(f32) serialize_f64(f64)
            serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
            serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
            serialize_char(char) serialize_str(&str) serialize_none() serialize_unit()
            serialize_unit_struct(&'static str) serialize_unit_variant(&'static str, u32, &'static str)
            serialize_tuple_struct(&'static str, usize)
            serialize_tuple_variant(&'static str, u32, &'static str, usize)
            serialize_struct_variant(&'static str, u32, &'static str, usize);
    }

    fn serialize_map(self, len: Option<usize>) -> Result<Form> {
        Ok(Form::Members { members: Vec::new(), hides_skipped: len.is_none() })
    }

    fn collect_str<T: Display + ?Sized>(self, _: &T) -> Result<Form> {
        Ok(Form::Displayed)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Form> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: &str,
        value: &T,
    ) -> Result<Form> {
        if name == Request::Embedded.name() { Ok(Form::Other) } else { value.serialize(self) }
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        _: &str,
        _: &T,
    ) -> Result<Form> {
        Ok(Form::Other)
    }
}

impl Form {
    fn add_member(&mut self, key: String, form: Self) {
        if let Self::Members { members, .. } = self {
            members.push((key, form));
        }
    }
}

macro_rules! impl_sequences {
    ($($trait:ident::$method:ident($($key:ty)?)),*) => {$(
        impl ser::$trait for Form {
            type Ok = Self;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, $(_: $key,)? item: &T) -> Result<()> {
                if *self == Self::Bytes && item.serialize(FormFinder)? != Self::Byte {
                    *self = Self::Other;
                }
                Ok(())
            }

            fn end(self) -> Result<Self> {
                Ok(self)
            }
        }
    )*};
}

impl_sequences! {
    SerializeSeq::serialize_element(),
    SerializeTuple::serialize_element(),
    SerializeTupleStruct::serialize_field(),
    SerializeTupleVariant::serialize_field(),
    SerializeStructVariant::serialize_field(&'static str)
}

impl ser::SerializeStruct for Form {
    type Ok = Self;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &str, value: &T) -> Result<()> {
        value.serialize(FormFinder).map(|form| self.add_member(key.to_owned(), form))
    }

    fn skip_field(&mut self, key: &str) -> Result<()> {
        self.add_member(key.to_owned(), Self::Skipped);
        Ok(())
    }

    fn end(self) -> Result<Self> {
        Ok(self)
    }
}

impl ser::SerializeMap for Form {
    type Ok = Self;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<()> {
        let key = to_value(key)?;
        self.add_member(key.as_str().map_or_else(|| key.to_string(), str::to_owned), Self::Other);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        if let Self::Members { members, .. } = self
            && let Some((_, form)) = members.last_mut()
        {
            *form = value.serialize(FormFinder)?;
        }
        Ok(())
    }

    fn end(self) -> Result<Self> {
        Ok(self)
    }
}
