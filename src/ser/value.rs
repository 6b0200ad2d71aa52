//! The serializer of one value. It maps serde's data model just as serde_json does.

use std::fmt::{Display, Write};

use serde_core::ser::{Serialize, SerializeSeq, Serializer};

use super::{Compound, Emitter, Map, Variant};
use crate::error::{Error, Result, error};
use crate::infoset::{self, Kind, Label, Sink};
use crate::signal::Request;

pub(crate) struct ValueSerializer<'a, S> {
    pub(super) emitter: &'a mut Emitter<S>,
    pub(super) label: &'a Label<'a>,
}

macro_rules! serialize_numbers {
    ($($method:ident($type:ty) => $write:ident,)*) => {$(
        #[inline]
        fn $method(self, value: $type) -> Result<()> {
            self.$write(value)
        }
    )*};
}

impl<'a, S: Sink> Serializer for ValueSerializer<'a, S> {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Compound<'a, S>;
    type SerializeTuple = Compound<'a, S>;
    type SerializeTupleStruct = Compound<'a, S>;
    type SerializeTupleVariant = Variant<'a, S>;
    type SerializeMap = Map<'a, S>;
    type SerializeStruct = Compound<'a, S>;
    type SerializeStructVariant = Variant<'a, S>;

    serialize_numbers! {
        serialize_i8(i8) => integer,
        serialize_i16(i16) => integer,
        serialize_i32(i32) => integer,
        serialize_i64(i64) => integer,
        serialize_i128(i128) => integer,
        serialize_u8(u8) => integer,
        serialize_u16(u16) => integer,
        serialize_u32(u32) => integer,
        serialize_u64(u64) => integer,
        serialize_u128(u128) => integer,
        serialize_f32(f32) => float,
        serialize_f64(f64) => float,
    }

    #[inline]
    fn serialize_bool(self, value: bool) -> Result<()> {
        self.emitter.boolean(self.label, value)
    }

    #[inline]
    fn serialize_char(self, value: char) -> Result<()> {
        self.serialize_str(value.encode_utf8(&mut [0; 4]))
    }

    #[inline]
    fn serialize_str(self, value: &str) -> Result<()> {
        self.emitter.string(self.label, value)
    }

    fn collect_str<T: Display + ?Sized>(self, value: &T) -> Result<()> {
        let mut text = std::mem::take(&mut self.emitter.scratch);
        text.clear();
        text.reserve(128);
        write!(text, "{value}").map_err(|_| display_failed())?;
        self.emitter.string(self.label, &text).map(|()| self.emitter.scratch = text)
    }

    #[inline]
    fn collect_seq<I: IntoIterator<Item: Serialize>>(self, items: I) -> Result<()> {
        let mut items = items.into_iter();
        let Some(mut item) = items.next() else { return self.emitter.empty_array(self.label) };
        let mut array = Compound::open(self, Kind::Array)?;
        loop {
            array.serialize_element(&item)?;
            let Some(next) = items.next() else { return array.end() };
            item = next;
        }
    }

    fn serialize_bytes(self, value: &[u8]) -> Result<()> {
        self.collect_seq(value)
    }

    #[inline]
    fn serialize_none(self) -> Result<()> {
        self.serialize_unit()
    }

    #[inline]
    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<()> {
        value.serialize(self)
    }

    #[inline]
    fn serialize_unit(self) -> Result<()> {
        self.emitter.null(self.label)
    }

    #[inline]
    fn serialize_unit_struct(self, _: &'static str) -> Result<()> {
        self.serialize_unit()
    }

    #[inline]
    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Result<()> {
        self.serialize_str(variant)
    }

    #[inline]
    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        value: &T,
    ) -> Result<()> {
        match Request::named(name) {
            Some(Request::Exact) => self.exact_number(value),
            Some(Request::Any) => self.any_number(value),
            Some(Request::Embedded) => self.non_finite_json(value),
            _ => value.serialize(self),
        }
    }

    #[inline]
    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Result<()> {
        let opened = self.emitter.open(self.label, Kind::Object)?;
        self.emitter.member(variant, infoset::is_simple_field(variant), value)?;
        self.emitter.close(self.label, Kind::Object, opened)
    }

    #[inline(always)]
    fn serialize_seq(self, _: Option<usize>) -> Result<Compound<'a, S>> {
        Compound::open(self, Kind::Array)
    }

    #[inline(always)]
    fn serialize_tuple(self, _: usize) -> Result<Compound<'a, S>> {
        Compound::open_tuple(self)
    }

    #[inline]
    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Compound<'a, S>> {
        Compound::open(self, Kind::Array)
    }

    #[inline]
    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Variant<'a, S>> {
        Variant::open(self, variant, Kind::Array)
    }

    #[inline]
    fn serialize_map(self, len: Option<usize>) -> Result<Map<'a, S>> {
        Map::open(self, len)
    }

    #[inline(always)]
    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Compound<'a, S>> {
        match name {
            infoset::SERDE_JSON_NUMBER | infoset::SERDE_JSON_RAW_VALUE => {
                Ok(Compound::of_serde_json(self))
            }
            _ => Compound::open(self, Kind::Object),
        }
    }

    #[inline(always)]
    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Variant<'a, S>> {
        Variant::open(self, variant, Kind::Object)
    }
}

#[cold]
pub(super) fn display_failed() -> Error {
    error!(Data, "a `Display` impl failed")
}
