//! Reading JSON strings.

use crate::error::{Error, Excerpt, Result, error};
use crate::lexical::scan::run_len;
use crate::wire::advice::of_lone_surrogate;

/// The length of the leading content that stands for itself.
#[inline]
pub(super) fn verbatim_len(bytes: &[u8]) -> usize {
    run_len(bytes, |block| block.is(b'"') | block.is(b'\\') | block.is_control())
}

/// Appends the text that a string's content stands for.
pub(super) fn decode(raw: &str, replace_lone_surrogates: bool, out: &mut String) -> Result<()> {
    let mut at = 0;
    loop {
        let len = verbatim_len(&raw.as_bytes()[at..]);
        out.push_str(&raw[at..at + len]);
        at += len;
        if at == raw.len() {
            return Ok(());
        }
        let (c, len) = match escape(&raw.as_bytes()[at..]) {
            Some(escape) => escape,
            None => {
                bad_escape(&raw[at..], replace_lone_surrogates).map_err(|error| error.ahead(at))?
            }
        };
        out.push(c);
        at += len;
    }
}

/// The key that a string's content gives, as far as it is valid, for an error's path.
pub(super) fn key_of_content(raw: &str) -> String {
    let mut key = String::new();
    _ = decode(raw, true, &mut key);
    key
}

/// The length of the valid escape that `bytes` starts with.
pub(super) fn escape_len(bytes: &[u8]) -> Option<usize> {
    escape(bytes).map(|(_, len)| len)
}

/// The character and the length of the valid escape that `bytes` starts with.
#[inline]
pub(super) fn escape(bytes: &[u8]) -> Option<(char, usize)> {
    let c = match *bytes.get(1)? {
        b'u' => return unicode_escape(bytes),
        byte @ (b'"' | b'\\' | b'/') => byte.into(),
        b'b' => '\u{8}',
        b't' => '\t',
        b'n' => '\n',
        b'f' => '\u{C}',
        b'r' => '\r',
        _ => return None,
    };
    Some((c, 2))
}

const UNIT_LEN: usize = "\\u0000".len();

fn unicode_escape(bytes: &[u8]) -> Option<(char, usize)> {
    let first = unit(bytes)?;
    let second = (0xD800..0xDC00).contains(&first).then(|| unit(&bytes[UNIT_LEN..])).flatten();
    let c = char::decode_utf16([first].into_iter().chain(second)).next()?.ok()?;
    Some((c, UNIT_LEN * c.len_utf16()))
}

/// The UTF-16 unit of a leading `\uXXXX`.
fn unit(bytes: &[u8]) -> Option<u16> {
    let mut digits =
        bytes.strip_prefix(b"\\u")?.get(..4)?.iter().map(|&byte| char::from(byte).to_digit(16));
    digits.try_fold(0, |unit, digit| Some(unit << 4 | digit?))?.try_into().ok()
}

/// What becomes of the escape that `text` starts with, which stands for no character.
#[cold]
fn bad_escape(text: &str, replace_lone_surrogates: bool) -> Result<(char, usize)> {
    match unit(text.as_bytes()) {
        Some(_) if replace_lone_surrogates => Ok((char::REPLACEMENT_CHARACTER, UNIT_LEN)),
        Some(_) => {
            Err(of_lone_surrogate(error!(Syntax, "`{}` is a lone surrogate", &text[..UNIT_LEN])))
        }
        None => Err(invalid_escape(text, if text.starts_with("\\u") { UNIT_LEN } else { 2 })),
    }
}

#[cold]
fn invalid_escape(text: &str, len: usize) -> Error {
    let escape: String = text.chars().take(len).collect();
    error!(Syntax, "invalid escape {}", Excerpt(&escape)).advise("write a backslash as `\\\\`")
}
