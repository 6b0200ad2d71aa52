//! The `f64` nearest to a decimal, by one division if it is short, or else one wide multiplication.

/// So many digits always fit a `u64`.
pub(super) const MAX_DIGITS: usize = 19;

/// For each scale `k`, 10^-k as `factor` × 2^-`shift`. The factor has its top bit set, and is
/// rounded down.
const RECIPROCALS: [(u64, u32); MAX_DIGITS] = {
    let mut table = [(1 << 63, 63); MAX_DIGITS];
    let (mut scale, mut power) = (1, 10_u128);
    while scale < MAX_DIGITS {
        let shift = 64 + power.ilog2();
        #[expect(clippy::cast_possible_truncation, reason = "the shift makes it 64 bits long")]
        let factor = ((1 << shift) / power) as u64;
        table[scale] = (factor, shift);
        (scale, power) = (scale + 1, power * 10);
    }
    table
};

/// For each scale `k`, 10^k, which is exact.
const POWERS: [f64; MAX_DIGITS] = {
    let (mut table, mut scale) = ([1.0; MAX_DIGITS], 1);
    while scale < MAX_DIGITS {
        table[scale] = table[scale - 1] * 10.0;
        scale += 1;
    }
    table
};

/// The float nearest to `digits` × 10^-`scale`, or `None` if it is too near halfway between two to
/// tell, as one in five hundred is.
#[inline]
pub(super) fn float(digits: u64, scale: usize) -> Option<f64> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const BIAS: u32 = 1023;

    let &(factor, shift) = RECIPROCALS.get(scale)?;
    if let Ok(digits) = u32::try_from(digits) {
        // Both are exact, so the result is rounded just once.
        return Some(f64::from(digits) / POWERS[scale]);
    }
    let zeros = digits.leading_zeros();
    // The factor is short by less than one, so the true product lies in `top..top + 2`.
    let top = ((u128::from(digits << zeros) * u128::from(factor)) >> 64) as u64;
    let dropped = top.ilog2() - FRACTION_BITS;
    let (rest, half) = (top & ((1 << dropped) - 1), 1 << (dropped - 1));
    if rest == half || rest + 1 == half {
        return None;
    }
    // The mantissa's leading bit adds one to the exponent, as does a carry out of the rounding.
    let mantissa = (top >> dropped) + u64::from(rest > half);
    let exponent = BIAS + FRACTION_BITS + dropped + 64 - zeros - shift - 1;
    Some(f64::from_bits((u64::from(exponent) << FRACTION_BITS) + mantissa))
}
