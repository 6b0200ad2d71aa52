//! The grammar of numbers: JSON's, and .NET's names for what is not finite.

use std::str::FromStr;

use super::scan::{not, run_len};
use crate::error::{Error, Excerpt, Result, error};

/// The length of the longest JSON number that `bytes` starts with, or 0.
#[inline(always)]
pub(crate) fn len(bytes: &[u8]) -> usize {
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);

    let sign = usize::from(bytes.first() == Some(&b'-'));
    let mut end = match bytes.get(sign) {
        Some(b'0') => sign + 1,
        Some(b'1'..=b'9') => digits_end(bytes, sign),
        _ => return 0,
    };
    if bytes.get(end) == Some(&b'.') && is_digit(end + 1) {
        end = digits_end(bytes, end + 1);
    }
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        let exponent = end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
        if is_digit(exponent) {
            end = digits_end(bytes, exponent);
        }
    }
    end
}

#[inline(always)]
fn digits_end(bytes: &[u8], start: usize) -> usize {
    start + run_len(&bytes[start..], |block| not(block.is_digit()))
}

pub(crate) fn is_finite(text: &str) -> bool {
    !text.is_empty() && len(text.as_bytes()) == text.len()
}

/// The value of one of the names that .NET writes, or of the two more that it reads.
#[inline]
pub(crate) fn non_finite_value(text: &str) -> Option<f32> {
    match text {
        "NaN" => Some(f32::NAN),
        "INF" | "Infinity" => Some(f32::INFINITY),
        "-INF" | "-Infinity" => Some(f32::NEG_INFINITY),
        _ => None,
    }
}

/// Whether more characters could make a number of `text`, which is none yet.
pub(crate) fn is_prefix(text: &str) -> bool {
    ["NaN", "INF", "-INF", "Infinity", "-Infinity"].iter().any(|name| name.starts_with(text))
        || is_finite(&format!("{text}0"))
}

pub(crate) trait Float: FromStr + Copy + Into<f64> + From<f32> {}

impl Float for f32 {}
impl Float for f64 {}

/// The nearest float, if `text` is in range. An `f32` is parsed as one, since going through `f64`
/// would round twice.
#[inline]
pub(crate) fn float<F: Float>(text: &str) -> Option<F> {
    match text.parse::<F>() {
        Ok(value) if value.into().is_finite() => Some(value),
        _ => non_finite_value(text).map(F::from),
    }
}

/// .NET's name for a value that is not finite.
pub(crate) fn non_finite_name(value: f64) -> &'static str {
    if value.is_nan() {
        "NaN"
    } else if value > 0.0 {
        "INF"
    } else {
        "-INF"
    }
}

/// The shortest text that reads back as the same bits, or .NET's name.
pub(crate) fn spell(buffer: &mut zmij::Buffer, value: impl zmij::Float + Into<f64>) -> &str {
    if value.into().is_finite() {
        buffer.format_finite(value)
    } else {
        non_finite_name(value.into())
    }
}

/// Refuses text that is not a number in this mode.
pub(crate) fn check(text: &str, strict: bool) -> Result<()> {
    match non_finite_value(text) {
        Some(_) if strict => {
            Err(error!(Mapping, "the number `{text}` has no mapping in strict mode"))
        }
        Some(_) => Ok(()),
        None if is_finite(text) => Ok(()),
        None => Err(invalid(text)),
    }
}

/// Whether `text` is how some other language writes a number that is not finite.
pub(crate) fn misspells_non_finite(text: &str) -> bool {
    let name = text.trim_start_matches(['+', '-']);
    ["inf", "infinity", "nan", "∞"].iter().any(|known| known.eq_ignore_ascii_case(name))
}

#[cold]
pub(crate) fn invalid(text: &str) -> Error {
    if text.is_empty() {
        return error!(Syntax, "expected a number, found nothing")
            .advise("a missing value has `type=\"null\"`");
    }
    let advice = if misspells_non_finite(text) {
        "write `INF`, `-INF` or `NaN`, as .NET does"
    } else if text.contains(',') {
        "write a decimal point, not a comma, and no thousands separators"
    } else {
        "write it as JSON does, such as `-12.5e3`, with no `+` sign, leading zeros or separators"
    };
    error!(Syntax, "invalid number {}", Excerpt(text)).advise(advice)
}
