//! The commonest literals, parsed as they are scanned.

pub(crate) trait Quick: Sized {
    /// The value and the length of the literal that `bytes` starts with, if it is a common one.
    /// The reader checks that the literal ends there.
    fn scan(bytes: &[u8]) -> Option<(Self, usize)>;
}

impl Quick for bool {
    #[inline(always)]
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
        match bytes {
            [b'-', digits @ ..] => small_positive(digits).map(|(value, len)| (-value, len + 1)),
            [b'0', ..] => Some((0, 1)),
            _ => small_positive(bytes),
        }
    }
}

#[inline(always)]
fn small_positive(digits: &[u8]) -> Option<(i64, usize)> {
    const MAX_DIGITS: usize = 18;
    digits.first().filter(|first| matches!(first, b'1'..=b'9'))?;
    let (mut value, mut len) = eight_digits(digits).map_or((0, 0), |eight| (eight, 8));
    while let Some(digit @ b'0'..=b'9') = digits.get(len) {
        value = value.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
        len += 1;
    }
    (len <= MAX_DIGITS).then_some((value, len))
}

/// The value of the first eight bytes, if all are digits. They are worked on as one word.
#[inline(always)]
fn eight_digits(bytes: &[u8]) -> Option<i64> {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let digits = u64::from_le_bytes(*bytes.first_chunk()?) ^ (EACH * u64::from(b'0'));
    // Adding 0x76 sets the top bit of any byte over 9.
    if (digits | digits.wrapping_add(EACH * 0x76)) & (EACH * 0x80) != 0 {
        return None;
    }
    // Each step joins neighbours, of which the lower holds the earlier digits.
    let pairs = (digits * 10 + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    Some(((fours * 10_000 + (fours >> 32)) & 0xFFFF_FFFF).cast_signed())
}

/// A short number such as a price. Its digits and its power of ten are both exact as `f64`s, so one
/// division gives the nearest float.
impl Quick for f64 {
    #[inline(always)]
    fn scan(bytes: &[u8]) -> Option<(Self, usize)> {
        const POWERS_OF_TEN: [f64; 8] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];
        let sign_len = usize::from(bytes.starts_with(b"-"));
        let text: &[u8; 8] = bytes[sign_len..].first_chunk()?;
        // A longer number is turned away here, before any work is spent on it.
        if text[7].is_ascii_digit() && text[6].is_ascii_digit() {
            return None;
        }
        let mut digits = 0_u32;
        let mut take_digits = |mut end: usize| {
            while let Some(digit @ b'0'..=b'9') = text.get(end) {
                digits = digits * 10 + u32::from(digit - b'0');
                end += 1;
            }
            end
        };
        let whole_len = take_digits(0);
        let len =
            if text.get(whole_len) == Some(&b'.') { take_digits(whole_len + 1) } else { whole_len };
        if whole_len == 0 || (whole_len > 1 && text[0] == b'0') || len == whole_len + 1 {
            return None;
        }
        let value = Self::from(digits) / POWERS_OF_TEN[len.saturating_sub(whole_len + 1)];
        Some((if sign_len > 0 { -value } else { value }, sign_len + len))
    }
}
