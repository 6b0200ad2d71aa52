//! Writing JSON strings.

use std::fmt::Write;

use crate::lexical::chars;
use crate::lexical::scan::{Block, Hits, push_if_short_run, run_len};

/// Writes `text` and a closing quote.
#[inline]
pub(super) fn rest_of_string(out: &mut String, text: &str) {
    if !push_if_short_run(out, text, stops) {
        escape(out, text);
    }
    out.push('"');
}

/// `/` is escaped because .NET tells a date by its `\/`.
#[inline]
fn stops(block: Block) -> Hits {
    block.is(b'"') | block.is(b'\\') | block.is(b'/') | chars::controls_and_suspects(block)
}

fn escape(out: &mut String, mut text: &str) {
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
