//! Parses the commonest booleans and numbers in the same pass that finds their end.

use super::nearest;

/// How many words of eight digits a common number has at most. A loop with this bound is unrolled, so
/// a short number pays nothing to set it up.
const MAX_WHOLE_WORDS: usize = nearest::MAX_DIGITS / 8;

pub(crate) trait Quick: Sized {
    /// The value and the length of the literal that `bytes` starts with, if it is a common one.
    /// The reader checks that the literal ends there.
    fn scan(bytes: &[u8]) -> Option<(Self, usize)>;
}

impl Quick for bool {
    #[inline]
    fn scan(bytes: &[u8]) -> Option<(Self, usize)> {
        if bytes.starts_with(b"true") {
            Some((true, 4))
        } else {
            bytes.starts_with(b"false").then_some((false, 5))
        }
    }
}

/// An integer of at most 18 digits. `-0` is left out, being a float to serde.
impl Quick for i64 {
    #[inline(always)]
    fn scan(bytes: &[u8]) -> Option<(Self, usize)> {
        let unsigned = |digits| {
            let (value, len) = whole_part(digits).filter(|&(_, len)| len <= 18)?;
            Some((value.cast_signed(), len))
        };
        match bytes {
            [b'-', b'0', ..] => None,
            [b'-', digits @ ..] => unsigned(digits).map(|(value, len)| (-value, len + 1)),
            _ => unsigned(bytes),
        }
    }
}

/// A number of at most 19 digits, with no exponent.
impl Quick for f64 {
    #[inline(always)]
    fn scan(bytes: &[u8]) -> Option<(Self, usize)> {
        let sign_len = usize::from(bytes.starts_with(b"-"));
        let (whole, whole_len) = whole_part(&bytes[sign_len..])?;
        let (digits, scale) = match bytes.get(sign_len + whole_len..)? {
            [b'.', fraction @ ..] => append_fraction(whole, fraction)?,
            _ => (whole, 0),
        };
        if whole_len + scale > nearest::MAX_DIGITS {
            return None;
        }
        let value = nearest::float(digits, scale)?;
        let len = sign_len + whole_len + usize::from(scale > 0) + scale;
        Some((if sign_len > 0 { -value } else { value }, len))
    }
}

/// The digits before a point. A zero stands alone.
#[inline(always)]
fn whole_part(bytes: &[u8]) -> Option<(u64, usize)> {
    match bytes.first()? {
        b'0' => Some((0, 1)),
        b'1'..=b'9' => Some(append_digits(0, bytes)),
        _ => None,
    }
}

/// Appends the digits that `bytes` starts with to `value`, and gives the result and their count.
/// With more than 19 digits in all, the result wraps.
#[inline(always)]
fn append_digits(mut value: u64, bytes: &[u8]) -> (u64, usize) {
    let mut len = 0;
    for _ in 0..MAX_WHOLE_WORDS {
        let Some(eight) = bytes.get(len..).and_then(eight_digits) else { break };
        (value, len) = (value.wrapping_mul(100_000_000).wrapping_add(eight), len + 8);
    }
    while let Some(digit @ b'0'..=b'9') = bytes.get(len) {
        (value, len) = (value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')), len + 1);
    }
    (value, len)
}

/// [`append_digits`] for a fraction, whose length is too random to branch on for each digit.
#[inline]
fn append_fraction(mut value: u64, bytes: &[u8]) -> Option<(u64, usize)> {
    const POWERS_OF_TEN: [u64; 8] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];
    let mut len = 0;
    for _ in 0..=MAX_WHOLE_WORDS {
        let rest = bytes.get(len..)?;
        let Some((digits, others)) = split_word(rest) else {
            let (value, rest_len) = append_digits(value, rest);
            return Some((value, len + rest_len));
        };
        if others == 0 {
            (value, len) = (value.wrapping_mul(100_000_000).wrapping_add(join(digits)), len + 8);
            continue;
        }
        let count = others.trailing_zeros() as usize / 8;
        // Shifting the others out brings zeros in before the digits.
        let last = join(digits << 8 << (56 - 8 * count));
        return Some((value.wrapping_mul(POWERS_OF_TEN[count]).wrapping_add(last), len + count));
    }
    None
}

/// The value of the first eight bytes, if all are digits.
#[inline]
fn eight_digits(bytes: &[u8]) -> Option<u64> {
    split_word(bytes).filter(|&(_, others)| others == 0).map(|(digits, _)| join(digits))
}

/// Loads eight bytes as one word of digit values. The second word's lowest set bit is in the first
/// byte that is not a digit.
#[inline]
fn split_word(bytes: &[u8]) -> Option<(u64, u64)> {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let digits = u64::from_le_bytes(*bytes.first_chunk()?) ^ (EACH * u64::from(b'0'));
    // Adding 0x76 sets the top bit of any byte over 9.
    Some((digits, (digits | digits.wrapping_add(EACH * 0x76)) & (EACH * 0x80)))
}

/// The number that a word of eight digits spells.
#[inline]
fn join(digits: u64) -> u64 {
    // Each step joins neighbours, of which the lower holds the earlier digits.
    let pairs = (digits * 10 + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    (fours * 10_000 + (fours >> 32)) & 0xFFFF_FFFF
}
