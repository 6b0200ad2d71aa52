//! The text of a number as the Rust number that a visitor wants.

use serde_core::de::{Error, Expected, Unexpected, Visitor};

use crate::error::Excerpt;
use crate::lexical::{number, respelled};

/// What the Rust type asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wanted {
    /// As serde_json has it: a 64-bit integer if the number is one, and otherwise a float.
    Any,
    Integer,
    WideInteger,
    F32,
    F64,
}

/// A number in the type in which a visitor gets it.
#[derive(Clone, Copy)]
pub(super) enum Parsed {
    U64(u64),
    I64(i64),
    U128(u128),
    I128(i128),
    F32(f32),
    F64(f64),
}

impl Parsed {
    #[inline]
    pub fn visit<'de, V: Visitor<'de>, E: Error>(self, visitor: V) -> Result<V::Value, E> {
        match self {
            Self::U64(value) => visitor.visit_u64(value),
            Self::I64(value) => visitor.visit_i64(value),
            Self::U128(value) => visitor.visit_u128(value),
            Self::I128(value) => visitor.visit_i128(value),
            Self::F32(value) => visitor.visit_f32(value),
            Self::F64(value) => visitor.visit_f64(value),
        }
    }
}

/// Parses `text`, which is in the grammar of numbers. In default mode, an integer may have a
/// fraction of zeros or an exponent.
#[inline]
pub(super) fn parse<E: Error>(
    text: &str,
    wanted: Wanted,
    is_lenient: bool,
    expected: &dyn Expected,
) -> Result<Parsed, E> {
    in_range(text, wanted, is_lenient).ok_or_else(|| out_of_range(text, expected))
}

fn in_range(text: &str, wanted: Wanted, is_lenient: bool) -> Option<Parsed> {
    let float = || number::float(text).map(Parsed::F64);
    match wanted {
        Wanted::F32 => number::float(text).map(Parsed::F32),
        Wanted::Any if is_integer(text) && text != "-0" => integer(text, wanted).or_else(float),
        Wanted::Any | Wanted::F64 => float(),
        _ if is_integer(text) => integer(text, wanted),
        _ => {
            is_lenient.then(|| integer(&respelled::integer(text)?, wanted)).flatten().or_else(float)
        }
    }
}

fn integer(digits: &str, wanted: Wanted) -> Option<Parsed> {
    let narrow = digits.parse().map(Parsed::U64).or_else(|_| digits.parse().map(Parsed::I64));
    let wide =
        || digits.parse().map(Parsed::U128).or_else(|_| digits.parse().map(Parsed::I128)).ok();
    narrow.ok().or_else(|| (wanted == Wanted::WideInteger).then(wide)?)
}

fn is_integer(text: &str) -> bool {
    text.strip_prefix('-').unwrap_or(text).bytes().all(|byte| byte.is_ascii_digit())
}

#[cold]
fn out_of_range<E: Error>(text: &str, expected: &dyn Expected) -> E {
    let found = format!("the number {} is out of range", Excerpt(text));
    E::invalid_value(Unexpected::Other(&found), expected)
}

/// The error for a number where another type was wanted.
#[cold]
pub(super) fn invalid_type<E: Error>(text: &str, expected: &dyn Expected) -> E {
    let noun = if is_integer(text) { "integer" } else { "floating point" };
    E::invalid_type(Unexpected::Other(&format!("{noun} {}", Excerpt(text))), expected)
}

/// Fills a `Deserializer` impl with its number methods, given `self.number(wanted, visitor)`.
macro_rules! deserialize_numbers {
    () => {
        $crate::de::number::deserialize_numbers! {
            Integer: deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64;
            Integer: deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64;
            WideInteger: deserialize_i128 deserialize_u128;
            F32: deserialize_f32;
            F64: deserialize_f64;
        }
    };
    ($($wanted:ident: $($method:ident)+;)+) => {$($(
        #[inline]
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Self::Error> {
            self.number(Wanted::$wanted, visitor)
        }
    )+)+};
}
pub(super) use deserialize_numbers;
