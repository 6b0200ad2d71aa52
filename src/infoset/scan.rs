//! The one byte search behind every hot loop.

/// The number of leading bytes for which `stops` is false.
///
/// Sixteen bytes are tested at a time. Where `stops` has no branches (`|` and `&`, not `||` and
/// `&&`), the compiler turns that into vector instructions, with no `unsafe` here. `memchr` stops
/// at three byte values at most, and text needs more.
#[inline(always)]
pub(crate) fn run_len(bytes: &[u8], stops: impl Fn(u8) -> bool) -> usize {
    let mut rest = bytes;
    while let Some((block, after)) = rest.split_first_chunk::<16>() {
        let mut hits = [0; 16];
        for (hit, &byte) in hits.iter_mut().zip(block) {
            *hit = if stops(byte) { 0xFF } else { 0 };
        }
        let hits = u128::from_le_bytes(hits);
        if hits != 0 {
            return bytes.len() - rest.len() + hits.trailing_zeros() as usize / 8;
        }
        rest = after;
    }
    bytes.len() - rest.len() + rest.iter().take_while(|&&byte| !stops(byte)).count()
}
