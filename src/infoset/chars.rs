//! White space, and the characters that XML 1.0 forbids.

use super::scan::run_len;
use crate::error::{Error, Result, error};

/// The first UTF-8 byte of U+FFFE and U+FFFF, and of many harmless characters.
pub(crate) const NONCHARACTER_LEAD: u8 = 0xEF;

/// XML and JSON agree on these four.
#[inline(always)]
pub(crate) fn is_space(byte: u8) -> bool {
    (byte == b' ') | (byte == b'\n') | (byte == b'\r') | (byte == b'\t')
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
        _ => run_len(bytes, |byte| !is_space(byte)),
    }
}

#[inline]
pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(is_space_char)
}

/// Whether XML 1.0 forbids `c`, even as a reference.
#[inline]
pub(crate) fn is_forbidden(c: char) -> bool {
    (c < ' ' && !is_space_char(c)) || matches!(c, '\u{FFFE}' | '\u{FFFF}')
}

/// Whether `byte` may start a forbidden character.
#[inline(always)]
pub(crate) fn may_be_forbidden(byte: u8) -> bool {
    ((byte < b' ') & !is_space(byte)) | (byte == NONCHARACTER_LEAD)
}

/// The offset and value of the first forbidden character.
pub(crate) fn find_forbidden(text: &str) -> Option<(usize, char)> {
    let mut at = 0;
    loop {
        at += run_len(&text.as_bytes()[at..], may_be_forbidden);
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
