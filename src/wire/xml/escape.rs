//! Writing text and attribute values so that an XML parser gives them back unchanged.

use std::fmt::Write;

use crate::error::Result;
use crate::infoset::chars;
use crate::infoset::scan::run_len;

#[inline]
pub(crate) fn text(out: &mut String, text: &str, strict: bool) -> Result<()> {
    escape(out, text, strict, |byte| is_special(byte) | chars::may_be_forbidden(byte))
}

/// Tabs and line feeds are escaped too, since a parser turns them into spaces here.
pub(crate) fn attribute(out: &mut String, value: &str, strict: bool) -> Result<()> {
    escape(out, value, strict, |byte| {
        is_special(byte) | (byte == b'"') | (byte < b' ') | (byte == chars::NONCHARACTER_LEAD)
    })
}

#[inline(always)]
fn is_special(byte: u8) -> bool {
    (byte == b'<') | (byte == b'>') | (byte == b'&') | (byte == b'\r')
}

#[inline(always)]
fn escape(
    out: &mut String,
    mut rest: &str,
    strict: bool,
    stops: impl Fn(u8) -> bool,
) -> Result<()> {
    loop {
        let (plain, special) = rest.split_at(run_len(rest.as_bytes(), &stops));
        out.push_str(plain);
        let mut chars = special.chars();
        let Some(c) = chars.next() else { return Ok(()) };
        escape_char(out, c, strict)?;
        rest = chars.as_str();
    }
}

fn escape_char(out: &mut String, c: char, strict: bool) -> Result<()> {
    match c {
        '<' => out.push_str("&lt;"),
        '>' => out.push_str("&gt;"),
        '&' => out.push_str("&amp;"),
        '"' => out.push_str("&quot;"),
        _ if strict && chars::is_forbidden(c) => return Err(chars::forbidden_in_strict_mode(c)),
        _ if c < ' ' || chars::is_forbidden(c) => _ = write!(out, "&#x{:X};", u32::from(c)),
        _ => out.push(c),
    }
    Ok(())
}
