//! Serializing: turns Rust values into events for a [`Sink`].

mod compound;
mod emitter;
mod forward;
pub(crate) mod key;
mod ledger;
mod map;
mod number;
mod raw;
mod value;

use serde_core::Serialize;

pub use compound::{Compound, Variant};
pub(crate) use emitter::Emitter;
pub(crate) use forward::forward_to_root;
pub(crate) use ledger::BaseLedger;
pub use map::Map;
pub(crate) use number::NON_FINITE_IN_STRING;
use value::ValueSerializer;

use crate::error::Result;
use crate::infoset::Sink;

/// Writes `value` as a whole document, and gives the sink back.
#[inline]
pub(crate) fn write<S: Sink, T: Serialize + ?Sized>(sink: S, value: &T) -> Result<S> {
    let mut emitter = Emitter::new(sink);
    value.serialize(emitter.root()?)?;
    Ok(emitter.sink)
}

/// Fills a `Serializer` impl with methods that ignore their arguments and give `$refusal`.
///
/// `$refusal` is called with `self` and a noun for what was to be serialized.
macro_rules! refuse {
    ($refusal:expr; $($method:ident $(<$generic:ident>)? ($($argument:ty),*) -> $output:ident, $noun:literal;)*) => {$(
        fn $method $(<$generic: serde_core::Serialize + ?Sized>)? (self, $(_: $argument),*) -> Result<Self::$output, Self::Error> {
            Err($refusal(self, $noun))
        }
    )*};
}
pub(crate) use refuse;

/// [`refuse!`] for every number and boolean.
macro_rules! refuse_literals {
    ($refusal:expr) => {
        $crate::ser::refuse! { $refusal;
            serialize_bool(bool) -> Ok, "a boolean";
            serialize_i8(i8) -> Ok, "a number";
            serialize_i16(i16) -> Ok, "a number";
            serialize_i32(i32) -> Ok, "a number";
            serialize_i64(i64) -> Ok, "a number";
            serialize_i128(i128) -> Ok, "a number";
            serialize_u8(u8) -> Ok, "a number";
            serialize_u16(u16) -> Ok, "a number";
            serialize_u32(u32) -> Ok, "a number";
            serialize_u64(u64) -> Ok, "a number";
            serialize_u128(u128) -> Ok, "a number";
            serialize_f32(f32) -> Ok, "a number";
            serialize_f64(f64) -> Ok, "a number";
        }
    };
}
pub(crate) use refuse_literals;

/// [`refuse!`] for all that is written as null or as an array.
macro_rules! refuse_nulls_and_arrays {
    ($refusal:expr) => {
        type SerializeSeq = serde_core::ser::Impossible<Self::Ok, Self::Error>;
        type SerializeTuple = Self::SerializeSeq;
        type SerializeTupleStruct = Self::SerializeSeq;
        type SerializeTupleVariant = Self::SerializeSeq;

        $crate::ser::refuse! { $refusal;
            serialize_none() -> Ok, "`None`";
            serialize_unit() -> Ok, "`()`";
            serialize_bytes(&[u8]) -> Ok, "bytes";
            serialize_seq(Option<usize>) -> SerializeSeq, "a sequence";
            serialize_tuple(usize) -> SerializeTuple, "a tuple";
            serialize_tuple_struct(&'static str, usize) -> SerializeTupleStruct, "a tuple struct";
        }
    };
}
pub(crate) use refuse_nulls_and_arrays;

/// [`refuse!`] for all that has no members of its own to give.
macro_rules! refuse_all_but_structs_and_maps {
    ($refusal:expr) => {
        type SerializeStructVariant = Self::SerializeSeq;

        $crate::ser::refuse_literals!($refusal);
        $crate::ser::refuse_nulls_and_arrays!($refusal);
        $crate::ser::refuse! { $refusal;
            serialize_char(char) -> Ok, "a character";
            serialize_str(&str) -> Ok, "a string";
            serialize_some<T>(&T) -> Ok, "an `Option`";
            serialize_unit_variant(&'static str, u32, &'static str) -> Ok, "an enum";
            serialize_newtype_variant<T>(&'static str, u32, &'static str, &T) -> Ok, "an enum";
            serialize_tuple_variant(&'static str, u32, &'static str, usize) -> SerializeTupleVariant, "an enum";
            serialize_struct_variant(&'static str, u32, &'static str, usize) -> SerializeStructVariant, "an enum";
        }
    };
}
pub(crate) use refuse_all_but_structs_and_maps;
