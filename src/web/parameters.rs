//! The user's struct as a list of parameters.
//!
//! Each value is what the body would have, so that `with` attributes hold in the URL too. A URL
//! spells dates and bytes in its own way, though, and in JSON those look like any string or array.
//! So a second pass over the struct notes the [`Form`] in which each value was given to serde.

use std::fmt::Display;

use serde_core::ser::{self, Serialize, Serializer};

use crate::{Error, Result, Value, to_value};

pub(super) struct Parameter {
    pub name: String,
    pub value: Value,
    pub form: Form,
}

#[derive(Clone, PartialEq)]
pub(super) enum Form {
    /// Through `collect_str`, as .NET's dates and spans are, and as no `String` is.
    Displayed,
    Byte,
    Bytes,
    /// Left out, by `skip_serializing_if`.
    Skipped,
    /// A struct or a map, with the key and the form of each member.
    Members(Vec<(String, Form)>),
    Other,
}

pub(super) fn list(parameters: &impl Serialize) -> Result<Vec<Parameter>, String> {
    let values = to_value(parameters).map_err(|error| error.to_string())?;
    pair_up(values, parameters.serialize(FormFinder).map_err(|error| error.to_string())?)
}

fn pair_up(values: Value, form: Form) -> Result<Vec<Parameter>, String> {
    let (mut values, forms) = match (values, form) {
        (Value::Null, _) => return Ok(Vec::new()),
        (Value::Object(values), Form::Members(forms)) => (values, forms),
        _ => return Err("the parameters are no struct; give a struct with a field for each parameter, even for just one, or `()` for none".into()),
    };
    let parameters = forms.into_iter().map(|(name, form)| match values.remove(&name) {
        Some(value) => Ok(Parameter { name, value, form }),
        None if form == Form::Skipped => Ok(Parameter { name, value: Value::Null, form }),
        None => Err(format!("two parameters are named `{}`", name.escape_debug())),
    });
    parameters.collect()
}

struct FormFinder;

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
        Form::Members(Vec::new()) => serialize_map(Option<usize>) serialize_struct(&'static str, usize);
        Form::Other => serialize_bool(bool) serialize_f32(f32) serialize_f64(f64)
            serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
            serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
            serialize_char(char) serialize_str(&str) serialize_none() serialize_unit()
            serialize_unit_struct(&'static str) serialize_unit_variant(&'static str, u32, &'static str)
            serialize_tuple_struct(&'static str, usize)
            serialize_tuple_variant(&'static str, u32, &'static str, usize)
            serialize_struct_variant(&'static str, u32, &'static str, usize);
    }

    fn collect_str<T: Display + ?Sized>(self, _: &T) -> Result<Form> {
        Ok(Form::Displayed)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Form> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Result<Form> {
        value.serialize(self)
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
        if let Self::Members(members) = self {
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
        if let Self::Members(members) = self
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
