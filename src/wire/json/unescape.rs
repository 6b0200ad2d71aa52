//! Reading JSON strings.

use crate::error::{Error, Excerpt, Result, error};
use crate::lexical::scan::run_len;
use crate::wire::advice::LONE_SURROGATE;

/// The length of the leading content that stands for itself.
#[inline(always)]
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
        let (c, len) =
            escape(&raw[at..], replace_lone_surrogates).map_err(|error| error.ahead(at))?;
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

/// The character and the length of the escape that `text` starts with.
fn escape(text: &str, replace_lone_surrogates: bool) -> Result<(char, usize)> {
    let c = match text.as_bytes().get(1) {
        Some(b'u') => return unicode_escape(text, replace_lone_surrogates),
        Some(&byte @ (b'"' | b'\\' | b'/')) => byte.into(),
        Some(b'b') => '\u{8}',
        Some(b't') => '\t',
        Some(b'n') => '\n',
        Some(b'f') => '\u{C}',
        Some(b'r') => '\r',
        _ => return Err(invalid_escape(text, 2)),
    };
    Ok((c, 2))
}

fn unicode_escape(text: &str, replace_lone_surrogates: bool) -> Result<(char, usize)> {
    const LEN: usize = "\\u0000".len();
    let first = unit(text).ok_or_else(|| invalid_escape(text, LEN))?;
    let second = (0xD800..0xDC00).contains(&first).then(|| unit(&text[LEN..])).flatten();
    match char::decode_utf16([first].into_iter().chain(second)).next() {
        Some(Ok(c)) => Ok((c, LEN * c.len_utf16())),
        _ if replace_lone_surrogates => Ok((char::REPLACEMENT_CHARACTER, LEN)),
        _ => Err(error!(Syntax, "`{}` is a lone surrogate", &text[..LEN]).advise(LONE_SURROGATE)),
    }
}

/// The UTF-16 unit of a leading `\uXXXX`.
fn unit(text: &str) -> Option<u16> {
    let digits = text.strip_prefix("\\u")?.get(..4).filter(|digits| !digits.starts_with('+'))?;
    u16::from_str_radix(digits, 16).ok()
}

#[cold]
fn invalid_escape(text: &str, len: usize) -> Error {
    let escape: String = text.chars().take(len).collect();
    error!(Syntax, "invalid escape {}", Excerpt(&escape)).advise("write a backslash as `\\\\`")
}
