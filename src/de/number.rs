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

/// Visits `text`, which is in the grammar of numbers.
#[inline]
pub(super) fn visit<'de, V: Visitor<'de>, E: Error>(
    text: &str,
    wanted: Wanted,
    visitor: V,
) -> Result<V::Value, E> {
    match wanted {
        Wanted::F32 => float(text, &visitor).and_then(|value| visitor.visit_f32(value)),
        Wanted::F64 => float(text, &visitor).and_then(|value| visitor.visit_f64(value)),
        _ => visit_integer_first(text, wanted, visitor),
    }
}

/// [`visit`] in default mode, where an integer may have a fraction of zeros or an exponent.
pub(super) fn visit_leniently<'de, V: Visitor<'de>, E: Error>(
    text: &str,
    wanted: Wanted,
    visitor: V,
) -> Result<V::Value, E> {
    visit(as_integer(text, wanted).as_deref().unwrap_or(text), wanted, visitor)
}

fn as_integer(text: &str, wanted: Wanted) -> Option<String> {
    let fits = |digits: &String| match wanted {
        Wanted::Integer => digits.parse::<u64>().is_ok() || digits.parse::<i64>().is_ok(),
        _ => digits.parse::<u128>().is_ok() || digits.parse::<i128>().is_ok(),
    };
    let applies = matches!(wanted, Wanted::Integer | Wanted::WideInteger) && !is_integer(text);
    applies.then(|| respelled::integer(text))?.filter(fits)
}

fn visit_integer_first<'de, V: Visitor<'de>, E: Error>(
    text: &str,
    wanted: Wanted,
    visitor: V,
) -> Result<V::Value, E> {
    if !is_integer(text) || (wanted == Wanted::Any && text == "-0") {
        visit(text, Wanted::F64, visitor)
    } else if let Ok(value) = text.parse::<u64>() {
        visitor.visit_u64(value)
    } else if let Ok(value) = text.parse::<i64>() {
        visitor.visit_i64(value)
    } else if wanted == Wanted::Any {
        visit(text, Wanted::F64, visitor)
    } else if let (Wanted::WideInteger, Ok(value)) = (wanted, text.parse::<u128>()) {
        visitor.visit_u128(value)
    } else if let (Wanted::WideInteger, Ok(value)) = (wanted, text.parse::<i128>()) {
        visitor.visit_i128(value)
    } else {
        Err(out_of_range(text, &visitor))
    }
}

fn is_integer(text: &str) -> bool {
    text.strip_prefix('-').unwrap_or(text).bytes().all(|byte| byte.is_ascii_digit())
}

#[inline]
fn float<F: number::Float, E: Error>(text: &str, expected: &dyn Expected) -> Result<F, E> {
    number::float(text).ok_or_else(|| out_of_range(text, expected))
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
