//! What JSON does not show of the parameters.
//!
//! A URL spells dates and bytes in its own way, and in JSON those look like any string or array. A
//! field that is skipped does not show at all. So a pass over the user's struct notes the [`Form`] in
//! which each value is given to serde. The same pass sees the names of structs, so it also refuses the
//! ones that an `.asmx` service would misread.

use serde_core::ser::{self, Serialize, Serializer};

use super::asmx;
use crate::error::Step;
use crate::signal::{Note, Request};
use crate::{Error, Result, to_value};

#[derive(Clone, PartialEq)]
pub(super) enum Form {
    /// A `DateTime`, `DateTimeOffset` or `TimeSpan` of `dotnet`.
    Time,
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

impl Form {
    /// This form, unless the value has said that it is a time.
    fn or_time(self) -> Self {
        if Note::current() == Note::Time { Self::Time } else { self }
    }
}

#[derive(Clone, Copy)]
pub(super) struct FormFinder {
    /// Whether to look at every struct, and refuse one that an `.asmx` service would misread.
    pub checks_structs: bool,
}

/// An object or an array. Its form is worked out as its children come.
pub(super) struct Container {
    finder: FormFinder,
    form: Form,
    /// The name of a struct, and otherwise empty.
    name: &'static str,
    /// For the fields of a variant, its name, which is a step in their path.
    variant: Option<&'static str>,
    item_count: usize,
}

impl FormFinder {
    fn container(self, form: Form) -> Container {
        Container { finder: self, form, name: "", variant: None, item_count: 0 }
    }

    fn child<T: Serialize + ?Sized>(self, step: Step<'_>, value: &T) -> Result<Form> {
        value.serialize(self).map_err(|error| error.within(step))
    }
}

macro_rules! forms {
    ($($form:expr => $($method:ident($($type:ty),*))*;)*) => {$($(
        fn $method(self, $(_: $type),*) -> Result<Form> {
            Ok($form)
        }
    )*)*};
}

macro_rules! containers {
    ($($form:expr => $($method:ident($($type:ty),*))*;)*) => {$($(
        fn $method(self, $(_: $type),*) -> Result<Container> {
            Ok(self.container($form))
        }
    )*)*};
}

impl Serializer for FormFinder {
    type Ok = Form;
    type Error = Error;
    type SerializeSeq = Container;
    type SerializeTuple = Container;
    type SerializeTupleStruct = Container;
    type SerializeTupleVariant = Container;
    type SerializeMap = Container;
    type SerializeStruct = Container;
    type SerializeStructVariant = Container;

    forms! {
        Form::Byte => serialize_u8(u8);
        Form::Bytes => serialize_bytes(&[u8]);
        Form::Other.or_time() => serialize_str(&str);
        Form::Other => serialize_bool(bool) serialize_f32(f32) serialize_f64(f64)
            serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
            serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
            serialize_char(char) serialize_none() serialize_unit()
            serialize_unit_struct(&'static str) serialize_unit_variant(&'static str, u32, &'static str);
    }

    containers! {
        Form::Bytes => serialize_seq(Option<usize>) serialize_tuple(usize);
        Form::Other => serialize_tuple_struct(&'static str, usize);
    }

    fn serialize_tuple_variant(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Container> {
        Ok(Container { variant: Some(variant), ..self.container(Form::Other) })
    }

    fn serialize_struct_variant(
        self,
        name: &'static str,
        index: u32,
        variant: &'static str,
        len: usize,
    ) -> Result<Container> {
        self.serialize_tuple_variant(name, index, variant, len)
    }

    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Container> {
        let form = Form::Members { members: Vec::new(), hides_skipped: false };
        Ok(Container { name, ..self.container(form.or_time()) })
    }

    fn serialize_map(self, len: Option<usize>) -> Result<Container> {
        Ok(self.container(Form::Members { members: Vec::new(), hides_skipped: len.is_none() }))
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Form> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: &str,
        value: &T,
    ) -> Result<Form> {
        // Our own newtypes hold a number or a string that only the format's serializer may get.
        if Request::named(name).is_some() { Ok(Form::Other) } else { value.serialize(self) }
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        variant: &str,
        value: &T,
    ) -> Result<Form> {
        self.child(Step::Member(variant), value).map(|_| Form::Other)
    }
}

impl Container {
    fn child<T: Serialize + ?Sized>(&self, step: Step<'_>, value: &T) -> Result<Form> {
        let form = self.finder.child(step, value);
        form.map_err(|error| self.variant.map(Step::Member).into_iter().fold(error, Error::within))
    }

    fn add_member(&mut self, key: String, form: Form) {
        if let Form::Members { members, .. } = &mut self.form {
            members.push((key, form));
        }
    }
}

macro_rules! impl_sequences {
    ($($trait:ident::$method:ident),*) => {$(
        impl ser::$trait for Container {
            type Ok = Form;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<()> {
                if (self.form == Form::Bytes || self.finder.checks_structs)
                    && self.child(Step::Item(self.item_count), item)? != Form::Byte
                {
                    self.form = Form::Other;
                }
                self.item_count += 1;
                Ok(())
            }

            fn end(self) -> Result<Form> {
                Ok(self.form)
            }
        }
    )*};
}

impl_sequences! {
    SerializeSeq::serialize_element,
    SerializeTuple::serialize_element,
    SerializeTupleStruct::serialize_field,
    SerializeTupleVariant::serialize_field
}

impl ser::SerializeStructVariant for Container {
    type Ok = Form;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &str, value: &T) -> Result<()> {
        self.child(Step::Member(key), value).map(drop)
    }

    fn end(self) -> Result<Form> {
        Ok(self.form)
    }
}

impl ser::SerializeStruct for Container {
    type Ok = Form;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &str, value: &T) -> Result<()> {
        let form = self.finder.child(Step::Member(key), value)?;
        self.add_member(key.to_owned(), form);
        Ok(())
    }

    fn skip_field(&mut self, key: &str) -> Result<()> {
        self.add_member(key.to_owned(), Form::Skipped);
        Ok(())
    }

    fn end(self) -> Result<Form> {
        if let (true, Form::Members { members, .. }) = (self.finder.checks_structs, &self.form) {
            let fields: Vec<_> = members.iter().map(|(key, _)| &**key).collect();
            asmx::check_struct(self.name, &fields)?;
        }
        Ok(self.form)
    }
}

impl ser::SerializeMap for Container {
    type Ok = Form;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<()> {
        let key = to_value(key)?;
        self.add_member(key.as_str().map_or_else(|| key.to_string(), str::to_owned), Form::Other);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        if let Form::Members { members, .. } = &mut self.form
            && let Some((key, form)) = members.last_mut()
        {
            *form = self.finder.child(Step::Member(key), value)?;
        }
        Ok(())
    }

    fn end(self) -> Result<Form> {
        Ok(self.form)
    }
}
