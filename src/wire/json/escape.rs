//! Writing JSON strings.

use std::fmt::Write;

use crate::lexical::chars;
use crate::lexical::scan::{Block, run_len};

/// Writes `text` between quotes. `/` is escaped because .NET tells a date by its `\/`.
#[inline]
pub(super) fn string(out: &mut String, mut text: &str) {
    let stops = |block: Block| {
        block.is(b'"') | block.is(b'\\') | block.is(b'/') | chars::controls_and_suspects(block)
    };
    out.push('"');
    while !text.is_empty() {
        let (verbatim, special) = text.split_at(run_len(text.as_bytes(), stops));
        out.push_str(verbatim);
        // The commonest, in every date and URL.
        if let Some(rest) = special.strip_prefix('/') {
            out.push_str("\\/");
            text = rest;
            continue;
        }
        let mut chars = special.chars();
        let Some(c) = chars.next() else { break };
        escape_char(out, c);
        text = chars.as_str();
    }
    out.push('"');
}

fn escape_char(out: &mut String, c: char) {
    match c {
        '"' => out.push_str("\\\""),
        '\\' => out.push_str("\\\\"),
        '\u{8}' => out.push_str("\\b"),
        '\t' => out.push_str("\\t"),
        '\n' => out.push_str("\\n"),
        '\u{C}' => out.push_str("\\f"),
        '\r' => out.push_str("\\r"),
        _ if chars::is_forbidden(c) => _ = write!(out, "\\u{:04x}", u32::from(c)),
        _ => out.push(c),
    }
}
