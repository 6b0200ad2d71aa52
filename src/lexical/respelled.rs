//! The other spellings of a number that default mode takes, as .NET does.

use std::borrow::Cow;

use super::{chars, number};

/// The number that a string spells, in JSON's grammar. The string may have white space around it, a
/// `+`, leading zeros, or a point with no digits on one side.
pub(crate) fn number_in_string(text: &str) -> Option<Cow<'_, str>> {
    let text = chars::trim(text);
    if number::check(text, false).is_ok() {
        return Some(text.into());
    }
    let Parts { sign, whole, fraction, exponent } = Parts::of(text);
    let point = if fraction.is_empty() { "" } else { "." };
    let significant = whole.trim_start_matches('0');
    let zero = if significant.is_empty() { "0" } else { "" };
    let respelled = [sign, zero, significant, point, fraction, exponent].concat();
    let has_digits =
        whole.bytes().chain(fraction.bytes()).next().is_some_and(|first| first.is_ascii_digit());
    (has_digits && !significant.starts_with('-') && number::is_finite(&respelled))
        .then(|| respelled.into())
}

/// The digits of the integer that a number such as `1.0` or `1e2` is, if it is exactly one and
/// could fit 128 bits. No float is involved.
pub(crate) fn integer(number: &str) -> Option<String> {
    const MAX_DIGITS: usize = 39;
    let Parts { sign, whole, fraction, exponent } =
        Parts::of(Some(number).filter(|text| number::is_finite(text))?);
    let all = [whole, fraction].concat();
    let digits = all.trim_matches('0');
    if digits.is_empty() {
        return Some("0".into());
    }
    let exponent: isize = exponent.get(1..).map_or(Ok(0), str::parse).ok()?;
    let trailing_zeros = all.len() - all.trim_end_matches('0').len();
    let zeros = trailing_zeros.checked_add_signed(exponent)?.checked_sub(fraction.len())?;
    (zeros <= MAX_DIGITS.checked_sub(digits.len())?)
        .then(|| [sign, digits, &"0".repeat(zeros)].concat())
}

/// The plain digits of a number that has an exponent, with its scale, unless they are very many.
pub(crate) fn without_exponent(number: &str) -> Option<String> {
    const MAX_SHIFT: usize = 1000;
    let Parts { sign, whole, fraction, exponent } = Parts::of(number);
    let shift: isize = exponent.get(1..)?.parse().ok().filter(|_| number::is_finite(number))?;
    let zeros = "0".repeat(Some(shift.unsigned_abs()).filter(|&len| len <= MAX_SHIFT)?);
    let (digits, scale) = match usize::try_from(shift) {
        Ok(shift) => {
            let added = &zeros[fraction.len().min(shift)..];
            ([whole, fraction, added].concat(), fraction.len().saturating_sub(shift))
        }
        Err(_) => ([&zeros, whole, fraction].concat(), fraction.len() + zeros.len()),
    };
    let (whole, fraction) = digits.split_at(digits.len() - scale);
    let whole = Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty());
    Some([sign, whole.unwrap_or("0"), if scale > 0 { "." } else { "" }, fraction].concat())
}

struct Parts<'a> {
    /// `-` or nothing.
    sign: &'a str,
    whole: &'a str,
    fraction: &'a str,
    /// With its letter.
    exponent: &'a str,
}

impl<'a> Parts<'a> {
    fn of(text: &'a str) -> Self {
        let sign = if text.starts_with('-') { "-" } else { "" };
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (mantissa, exponent) =
            unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        Self { sign, whole, fraction, exponent }
    }
}
