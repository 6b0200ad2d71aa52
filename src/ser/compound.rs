//! The serializers of objects and arrays.

// serde's traits make these types public, though nothing outside can name them or their bound.
#![expect(private_bounds)]

use std::fmt::{self, Debug};

use serde_core::ser::{self, Serialize};

use super::{Emitter, Map, ValueSerializer, key, raw};
use crate::error::{Error, Result, Step, error};
use crate::infoset::{Kind, Label, SERDE_JSON_NUMBER, SERDE_JSON_RAW_VALUE, Sink, is_simple_field};

/// An object or array being written.
pub struct Compound<'a, S: Sink> {
    pub(super) emitter: &'a mut Emitter<S>,
    label: &'a Label<'a>,
    kind: Kind,
    /// `None` for serde_json's `RawValue` and its number under `arbitrary_precision`. serde sees each
    /// as a struct whose one field is its text.
    opened: Option<S::Opened>,
    item_count: usize,
}

impl<'a, S: Sink> Compound<'a, S> {
    #[inline(always)]
    pub(super) fn open(value: ValueSerializer<'a, S>, kind: Kind) -> Result<Self> {
        let ValueSerializer { emitter, label } = value;
        let opened = Some(emitter.open(label, kind)?);
        Ok(Self { emitter, label, kind, opened, item_count: 0 })
    }

    /// [`open`](Self::open), inlined. A program has few tuple types, so that costs little code, and
    /// a list of pairs gains much.
    #[inline(always)]
    pub(super) fn open_tuple(
        ValueSerializer { emitter, label }: ValueSerializer<'a, S>,
    ) -> Result<Self> {
        let opened = Some(emitter.sink.open(label, Kind::Array)?);
        Ok(Self { emitter, label, kind: Kind::Array, opened, item_count: 0 })
    }

    #[inline]
    pub(super) fn of_serde_json(
        ValueSerializer { emitter, label }: ValueSerializer<'a, S>,
    ) -> Self {
        Self { emitter, label, kind: Kind::Number, opened: None, item_count: 0 }
    }

    #[inline]
    fn item<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        self.item_count += 1;
        let serializer = ValueSerializer { emitter: self.emitter, label: &Label::Item };
        value
            .serialize(serializer)
            .map_err(|error| self.emitter.fail_at(error, Step::Item(self.item_count - 1)))
    }

    /// The one field of serde_json's number or `RawValue`.
    fn serde_json_field<T: Serialize + ?Sized>(&mut self, key: &str, text: &T) -> Result<()> {
        self.item_count += 1;
        key::with_text(text, |text| self.serde_json_text(key, text))
            .map_err(|error| self.emitter.fail(error))
    }

    #[inline(never)]
    fn serde_json_text(&mut self, key: &str, text: &str) -> Result<()> {
        if key == SERDE_JSON_RAW_VALUE {
            return raw::write(&mut self.emitter.sink, self.label, text);
        }
        ValueSerializer { emitter: self.emitter, label: self.label }.exact_number(text)
    }

    #[inline(always)]
    pub(super) fn close(self) -> Result<()> {
        match self.opened {
            Some(opened) => self.emitter.close(self.label, self.kind, opened),
            None => close_number(self.emitter, self.item_count),
        }
    }
}

#[cold]
#[inline(never)]
fn close_number(emitter: &Emitter<impl Sink>, field_count: usize) -> Result<()> {
    emitter.check()?;
    if field_count == 1 {
        Ok(())
    } else {
        Err(error!(Data, "a serde_json number must have one field"))
    }
}

macro_rules! impl_array_serializers {
    ($($trait:ident::$method:ident),*) => {$(
        impl<S: Sink> ser::$trait for Compound<'_, S> {
            type Ok = ();
            type Error = Error;

            #[inline]
            fn $method<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
                self.item(value)
            }

            #[inline(always)]
            fn end(self) -> Result<()> {
                self.close()
            }
        }
    )*};
}

impl_array_serializers! {
    SerializeSeq::serialize_element,
    SerializeTupleStruct::serialize_field
}

impl<S: Sink> ser::SerializeTuple for Compound<'_, S> {
    type Ok = ();
    type Error = Error;

    #[inline]
    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        self.item(value)
    }

    #[inline(always)]
    fn end(self) -> Result<()> {
        self.emitter.check()?;
        self.opened
            .map_or(Ok(()), |opened| self.emitter.sink.close(self.label, Kind::Array, opened))
    }
}

impl<S: Sink> ser::SerializeStruct for Compound<'_, S> {
    type Ok = ();
    type Error = Error;

    #[inline(always)]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<()> {
        if matches!(key, SERDE_JSON_NUMBER | SERDE_JSON_RAW_VALUE) && self.opened.is_none() {
            return self.serde_json_field(key, value);
        }
        self.emitter.member(key, is_simple_field(key), value)
    }

    #[inline(always)]
    fn end(self) -> Result<()> {
        self.close()
    }
}

/// A tuple or struct variant being written: an object whose one member holds the fields.
pub struct Variant<'a, S: Sink> {
    /// The object, which also counts the fields of a tuple.
    object: Compound<'a, S>,
    name: &'static str,
    is_simple: bool,
    kind: Kind,
    opened: S::Opened,
}

impl<'a, S: Sink> Variant<'a, S> {
    #[inline(always)]
    pub(super) fn open(
        value: ValueSerializer<'a, S>,
        name: &'static str,
        kind: Kind,
    ) -> Result<Self> {
        let (object, is_simple) = (Compound::open(value, Kind::Object)?, is_simple_field(name));
        let opened = object.emitter.open(&Label::Member { key: name, is_simple }, kind);
        let opened = opened.map_err(|error| error.within(Step::Member(name)))?;
        Ok(Self { object, name, is_simple, kind, opened })
    }

    #[inline]
    fn close(self) -> Result<()> {
        let label = Label::Member { key: self.name, is_simple: self.is_simple };
        self.object.emitter.close(&label, self.kind, self.opened)?;
        self.object.close()
    }
}

impl<S: Sink> ser::SerializeTupleVariant for Variant<'_, S> {
    type Ok = ();
    type Error = Error;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        self.object.item(value).map_err(|error| error.within(Step::Member(self.name)))
    }

    #[inline]
    fn end(self) -> Result<()> {
        self.close()
    }
}

impl<S: Sink> ser::SerializeStructVariant for Variant<'_, S> {
    type Ok = ();
    type Error = Error;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<()> {
        self.object
            .emitter
            .member(key, is_simple_field(key), value)
            .map_err(|error| error.within(Step::Member(self.name)))
    }

    #[inline]
    fn end(self) -> Result<()> {
        self.close()
    }
}

macro_rules! impl_debug {
    ($($name:ident),*) => {$(
        impl<S: Sink> Debug for $name<'_, S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )*};
}

impl_debug!(Compound, Map, Variant);
