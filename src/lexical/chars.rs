//! White space, and the characters that XML 1.0 forbids.

use super::scan::{Block, Hits, not, run_len, whole_block_run_len};
use crate::error::{Error, Result, error};

/// The first UTF-8 byte of U+FFFE and U+FFFF, and of many harmless characters.
const NONCHARACTER_LEAD: u8 = 0xEF;

/// XML and JSON agree on these four.
#[inline(always)]
pub(crate) const fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\r' | b'\t')
}

#[inline(always)]
fn spaces(block: Block) -> Hits {
    block.is(b' ') | block.is(b'\r') | block.is_in(b'\t'..=b'\n')
}

#[inline]
pub(crate) fn is_space_char(c: char) -> bool {
    u8::try_from(c).is_ok_and(is_space)
}

/// The length of the white space that `bytes` starts with.
#[inline(always)]
pub(crate) fn space_len(bytes: &[u8]) -> usize {
    match bytes.first() {
        Some(&first) if first > b' ' => 0,
        _ => run_len(bytes, |block| not(spaces(block))),
    }
}

/// [`space_len`], fully inlined.
#[inline(always)]
pub(crate) fn space_len_inline(bytes: &[u8]) -> usize {
    whole_block_run_len(bytes, &|block| not(spaces(block)))
        .unwrap_or_else(|| bytes.iter().take_while(|&&byte| is_space(byte)).count())
}

/// The first byte that is not white space, and what follows it.
#[inline(always)]
pub(crate) fn split_first_after_space(bytes: &[u8]) -> Option<(u8, &[u8])> {
    let mut split = bytes.split_first()?;
    if *split.0 <= b' ' {
        split = after_space(bytes).split_first()?;
    }
    Some((*split.0, split.1))
}

/// What follows `byte`, if that is the first that is not white space.
#[inline(always)]
pub(crate) fn strip_after_space(bytes: &[u8], byte: u8) -> Option<&[u8]> {
    match bytes.split_first()? {
        (&first, rest) if first == byte => Some(rest),
        (..=b' ', _) => after_space(bytes).strip_prefix(&[byte]),
        _ => None,
    }
}

#[inline(always)]
fn after_space(bytes: &[u8]) -> &[u8] {
    bytes.get(space_len_inline(bytes)..).unwrap_or_default()
}

#[inline(always)]
pub(crate) fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=0xFF] | [b'!'..=0xFF, .., b'!'..=0xFF] => text,
        _ => trim_slowly(text),
    }
}

fn trim_slowly(text: &str) -> &str {
    text.trim_matches(is_space_char)
}

/// Whether XML 1.0 forbids `c`, even as a reference.
#[inline]
pub(crate) fn is_forbidden(c: char) -> bool {
    (c < ' ' && !is_space_char(c)) || matches!(c, '\u{FFFE}' | '\u{FFFF}')
}

/// Hits every control character, and every *suspect*: a byte that may start U+FFFE or U+FFFF.
#[inline]
pub(crate) fn controls_and_suspects(block: Block) -> Hits {
    block.is_control() | block.is(NONCHARACTER_LEAD)
}

/// The same, but for tab and line feed, which stand for themselves in XML text.
#[inline]
pub(crate) fn suspects_in_text(block: Block) -> Hits {
    controls_and_suspects(block) & not(block.is_in(b'\t'..=b'\n'))
}

/// Whether `bytes` starts with a harmless character that has the same first byte as U+FFFE, as
/// full-width letters do.
#[inline]
pub(crate) fn starts_with_cleared_suspect(bytes: &[u8]) -> bool {
    matches!(bytes, [NONCHARACTER_LEAD, ..0xBF, ..])
}

/// The offset and value of the first forbidden character.
pub(crate) fn find_forbidden(text: &str) -> Option<(usize, char)> {
    let mut at = 0;
    loop {
        at += run_len(&text.as_bytes()[at..], suspects_in_text);
        let c = text[at..].chars().next()?;
        if is_forbidden(c) {
            return Some((at, c));
        }
        at += c.len_utf8();
    }
}

/// Strict mode's rule for strings and keys.
pub(crate) fn check_strict(text: &str) -> Result<()> {
    find_forbidden(text).map_or(Ok(()), |(_, c)| Err(forbidden_in_strict_mode(c)))
}

#[cold]
pub(crate) fn forbidden_in_strict_mode(c: char) -> Error {
    let code = u32::from(c);
    error!(
        Mapping,
        "the character U+{code:04X}, which XML 1.0 forbids, has no mapping in strict mode"
    )
}
