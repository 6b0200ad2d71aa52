//! A map's key as text. The types allowed are those that serde_json allows.

use std::fmt::{Display, Write};

use serde_core::ser::{Serialize, Serializer};

use super::value::display_failed;
use super::{refuse, refuse_nulls_and_arrays};
use crate::error::{Error, Result, error};
use crate::signal::Note;

/// A field's name as a map's key. It is written as a `str` is, but always inline, so that the
/// compiler can check the name in advance.
pub(crate) struct Name(pub &'static str);

impl Serialize for Name {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.0)
    }
}

/// Calls `use_text` with the text of `key`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn with_text<K, T>(key: &K, use_text: impl FnOnce(&str) -> Result<T>) -> Result<T>
where
    K: Serialize + ?Sized,
{
    key.serialize(KeySerializer(use_text))
}

/// Whether `value` is written as this text. One that has no text is not.
#[inline]
pub(crate) fn is_text<T: Serialize + ?Sized>(value: &T, text: &str) -> bool {
    with_text(value, |found| Ok(found == text)).unwrap_or(false)
}

struct KeySerializer<F>(F);

#[cold]
fn not_a_key<F>(_: KeySerializer<F>, found: &str) -> Error {
    error!(Data, "a map's key is {found}, expected a string, number, boolean or unit variant")
        .advise("`serde_json_xml::dotnet::dictionary` writes a map with keys of any type")
}

macro_rules! integer_keys {
    ($($method:ident($type:ty)),*) => {$(
        #[inline]
        fn $method(self, value: $type) -> Result<T> {
            self.0(itoa::Buffer::new().format(value))
        }
    )*};
}

macro_rules! float_keys {
    ($($method:ident($type:ty)),*) => {$(
        fn $method(self, value: $type) -> Result<T> {
            if value.is_finite() {
                self.0(zmij::Buffer::new().format_finite(value))
            } else {
                Err(error!(Data, "a map's key is `{value}`, expected a finite float"))
            }
        }
    )*};
}

impl<T, F: FnOnce(&str) -> Result<T>> Serializer for KeySerializer<F> {
    type Ok = T;
    type Error = Error;
    type SerializeMap = Self::SerializeSeq;
    type SerializeStruct = Self::SerializeSeq;
    type SerializeStructVariant = Self::SerializeSeq;

    integer_keys!(serialize_i8(i8), serialize_i16(i16), serialize_i32(i32), serialize_i64(i64));
    integer_keys!(serialize_u8(u8), serialize_u16(u16), serialize_u32(u32), serialize_u64(u64));
    integer_keys!(serialize_i128(i128), serialize_u128(u128));
    float_keys!(serialize_f32(f32), serialize_f64(f64));

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_str(self, value: &str) -> Result<T> {
        self.0(value)
    }

    fn collect_str<V: Display + ?Sized>(self, value: &V) -> Result<T> {
        let mut text = String::new();
        write!(text, "{value}").map_err(|_| display_failed())?;
        // The member's value may be written during this call, and is not the time that its key is.
        Note::Time.remove();
        self.0(&text)
    }

    fn serialize_char(self, value: char) -> Result<T> {
        self.0(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_bool(self, value: bool) -> Result<T> {
        self.0(if value { "true" } else { "false" })
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Result<T> {
        self.0(variant)
    }

    fn serialize_some<V: Serialize + ?Sized>(self, value: &V) -> Result<T> {
        value.serialize(self)
    }

    fn serialize_newtype_struct<V: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &V,
    ) -> Result<T> {
        value.serialize(self)
    }

    refuse_nulls_and_arrays!(not_a_key);
    refuse! { not_a_key;
        serialize_unit_struct(&'static str) -> Ok, "a unit struct";
        serialize_newtype_variant<V>(&'static str, u32, &'static str, &V) -> Ok, "a newtype variant";
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> SerializeTupleVariant, "a tuple variant";
        serialize_map(Option<usize>) -> SerializeMap, "a map";
        serialize_struct(&'static str, usize) -> SerializeStruct, "a struct";
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> SerializeStructVariant, "a struct variant";
    }
}
