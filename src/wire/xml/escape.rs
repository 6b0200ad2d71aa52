//! Writing text and attribute values so that an XML parser gives them back unchanged.

use std::fmt::Write;

use crate::error::Result;
use crate::lexical::chars;
use crate::lexical::scan::{Block, Hits, push_if_short_run, run_len};

#[inline]
pub(crate) fn text(out: &mut String, text: &str, strict: bool) -> Result<()> {
    let stops = |block| markup(block) | chars::suspects_in_text(block);
    if push_if_short_run(out, text, stops) { Ok(()) } else { escape(out, text, strict, stops) }
}

/// Tabs and line feeds are escaped too, since a parser turns them into spaces here.
pub(crate) fn attribute(out: &mut String, value: &str, strict: bool) -> Result<()> {
    escape(out, value, strict, |block| {
        markup(block) | block.is(b'"') | chars::controls_and_suspects(block)
    })
}

#[inline]
fn markup(block: Block) -> Hits {
    block.is(b'<') | block.is(b'>') | block.is(b'&')
}

#[inline(never)]
fn escape(
    out: &mut String,
    mut rest: &str,
    strict: bool,
    stops: impl Fn(Block) -> Hits + Copy,
) -> Result<()> {
    loop {
        let (verbatim, special) = rest.split_at(run_len(rest.as_bytes(), stops));
        out.push_str(verbatim);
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
