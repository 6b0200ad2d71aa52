//! The byte search behind every hot loop: sixteen bytes at a time, with no `unsafe` here.
//!
//! `memchr` stops at three byte values at most, and text needs more.

use std::ops::RangeInclusive;

use wide::u8x16;

pub(crate) const BLOCK_LEN: usize = 16;

/// Sixteen bytes of input.
#[derive(Clone, Copy)]
pub(crate) struct Block(u8x16);

/// The bytes of a block that pass a test. Tests combine with `|` and `&`, and [`not`] inverts one.
pub(crate) type Hits = u8x16;

#[inline]
pub(crate) fn not(hits: Hits) -> Hits {
    hits ^ u8x16::new([0xFF; BLOCK_LEN])
}

impl Block {
    #[inline]
    pub fn is(self, byte: u8) -> Hits {
        self.0.cmp_eq(u8x16::new([byte; BLOCK_LEN]))
    }

    #[inline]
    pub fn is_in(self, range: RangeInclusive<u8>) -> Hits {
        let offsets = self.0 - u8x16::new([*range.start(); BLOCK_LEN]);
        offsets.min(u8x16::new([range.end() - range.start(); BLOCK_LEN])).cmp_eq(offsets)
    }

    #[inline]
    pub fn is_control(self) -> Hits {
        self.is_in(0..=0x1F)
    }

    #[inline(always)]
    pub fn is_letter(self) -> Hits {
        Self(self.0 | u8x16::new([0x20; BLOCK_LEN])).is_in(b'a'..=b'z')
    }

    #[inline(always)]
    pub fn is_digit(self) -> Hits {
        self.is_in(b'0'..=b'9')
    }
}

/// The offset of the first hit in `block`.
#[inline(always)]
fn first_hit(block: [u8; BLOCK_LEN], stops: &impl Fn(Block) -> Hits) -> Option<usize> {
    let mask = stops(Block(u8x16::new(block))).move_mask();
    (mask != 0).then(|| mask.trailing_zeros() as usize)
}

/// The number of leading bytes that `stops` does not hit.
///
/// Most runs end in their first block, so only that is inlined.
#[inline(always)]
pub(crate) fn run_len(bytes: &[u8], stops: impl Fn(Block) -> Hits) -> usize {
    match bytes.first_chunk().map(|&block| first_hit(block, &stops)) {
        Some(Some(found)) => found,
        Some(None) => long_run_len(bytes, stops),
        None => short_run_len(bytes, stops),
    }
}

/// [`run_len`], but `None` if the run reaches the last bytes, which do not fill a block.
#[inline(always)]
pub(crate) fn whole_block_run_len(bytes: &[u8], stops: &impl Fn(Block) -> Hits) -> Option<usize> {
    let mut at = 0;
    loop {
        match first_hit(*bytes.get(at..at + BLOCK_LEN)?.first_chunk()?, stops) {
            Some(found) => return Some(at + found),
            None => at += BLOCK_LEN,
        }
    }
}

#[inline(never)]
fn long_run_len(bytes: &[u8], stops: impl Fn(Block) -> Hits) -> usize {
    if let Some(len) = whole_block_run_len(&bytes[BLOCK_LEN..], &stops) {
        return BLOCK_LEN + len;
    }
    // The last block overlaps the one before, in which nothing stopped.
    let found = bytes.last_chunk().and_then(|&block| first_hit(block, &stops));
    bytes.len() - BLOCK_LEN + found.unwrap_or(BLOCK_LEN)
}

/// Fills a block from the two ends of a shorter slice, which is quicker than copying it.
#[inline(never)]
fn short_run_len(bytes: &[u8], stops: impl Fn(Block) -> Hits) -> usize {
    let (first, last, width) =
        if let Some((&first, &last)) = bytes.first_chunk::<8>().zip(bytes.last_chunk()) {
            (u64::from_le_bytes(first), u64::from_le_bytes(last), 8)
        } else if let Some((&first, &last)) = bytes.first_chunk::<4>().zip(bytes.last_chunk()) {
            (u32::from_le_bytes(first).into(), u32::from_le_bytes(last).into(), 4)
        } else {
            (bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)), 0, 0)
        };
    let block = u128::from(first) | u128::from(last) << (8 * (bytes.len() - width));
    first_hit(block.to_le_bytes(), &stops).unwrap_or(BLOCK_LEN).min(bytes.len())
}

/// Appends `text` if it is no longer than a block and `stops` hits none of it, and tells whether it
/// did.
///
/// The text is appended first, and then checked as the last sixteen bytes of `out`. That needs no
/// branch on its length.
#[inline(always)]
pub(crate) fn push_if_short_run(
    out: &mut String,
    text: &str,
    stops: impl Fn(Block) -> Hits,
) -> bool {
    let Some(before) = BLOCK_LEN.checked_sub(text.len()) else { return false };
    let start = out.len();
    out.push_str(text);
    let is_run = |&block| stops(Block(u8x16::new(block))).move_mask() >> before == 0;
    out.as_bytes().last_chunk().is_some_and(is_run) || {
        out.truncate(start);
        false
    }
}

/// `a == b`, without the call to `memcmp` that would cost more than comparing a name does.
#[inline(always)]
pub(crate) fn same(a: &[u8], b: &[u8]) -> bool {
    #[inline(always)]
    fn same_ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        a.first_chunk::<N>() == b.first_chunk() && a.last_chunk::<N>() == b.last_chunk()
    }

    if a.len() != b.len() {
        false
    } else if a.len() < 8 {
        if a.len() >= 4 {
            same_ends::<4>(a, b)
        } else {
            a.first() == b.first() && same_ends::<2>(a, b)
        }
    } else if a.len() <= 16 {
        same_ends::<8>(a, b)
    } else if a.len() <= 32 {
        same_ends::<16>(a, b)
    } else {
        let mut blocks = a.as_chunks::<16>().0.iter().zip(b.as_chunks().0);
        a.last_chunk::<16>() == b.last_chunk() && blocks.all(|(a, b)| a == b)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_odd_byte_is_found_at_every_place_in_every_length() {
        for len in 0..70 {
            let zeros = vec![0; len];
            assert_eq!((run_len(&zeros, |block| block.is(1)), same(&zeros, &zeros)), (len, true));
            for at in 0..len {
                let mut odd = zeros.clone();
                odd[at] = 1;
                assert_eq!((run_len(&odd, |block| block.is(1)), same(&odd, &zeros)), (at, false));
            }
        }
    }

    #[test]
    fn a_short_run_is_judged_by_its_own_bytes_alone() {
        let before = "<".repeat(BLOCK_LEN);
        let push = |text: &str| {
            let mut out = before.clone();
            (push_if_short_run(&mut out, text, |block| block.is(b'<')), out)
        };
        for len in 0..=BLOCK_LEN {
            let run = "a".repeat(len);
            assert_eq!(push(&run), (true, before.clone() + &run));
            for at in 0..len {
                assert_eq!(
                    push(&format!("{}<{}", &run[..at], &run[at + 1..])),
                    (false, before.clone())
                );
            }
        }
    }
}
