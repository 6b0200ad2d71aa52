//! The few characters around an error, with a caret under it.

use std::collections::VecDeque;
use std::fmt::{self, Display};
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use encoding_rs::UTF_8;
use unicode_width::UnicodeWidthStr;

use crate::encoding;

/// How many characters to show on each side.
const CONTEXT: usize = 36;

pub struct Excerpt {
    before: String,
    after: String,
}

impl Excerpt {
    /// Reads the file again as far as the place. A line may be gigabytes long, so none is held.
    pub fn read(path: &Path, line: usize, column: usize) -> Option<Self> {
        let mut chars = chars(path)?;
        for _ in 1..line {
            chars.find(|&c| c == '\n')?;
        }
        let mut chars = chars.take_while(|&c| c != '\n');
        let mut before = VecDeque::new();
        for _ in 1..column {
            before.push_back(chars.next()?);
            if before.len() > CONTEXT {
                before.pop_front();
            }
        }
        let cut = |is_cut: bool| if is_cut { "…" } else { "" };
        let before = cut(column > CONTEXT + 1).to_owned() + &printable(before.into_iter());
        let after = printable(chars.by_ref().take(CONTEXT)) + cut(chars.next().is_some());
        Some(Self { before, after })
            .filter(|excerpt| !excerpt.before.is_empty() || !excerpt.after.is_empty())
    }
}

impl Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { before, after } = self;
        writeln!(f, "  | {before}{after}\n  | {}^", " ".repeat(before.width()))
    }
}

/// Keeps control characters in the input from acting on the terminal.
fn printable(chars: impl Iterator<Item = char>) -> String {
    let show = |c: char| match c {
        '\t' => " ".to_owned(),
        _ if matches!(c, '"' | '\'' | '\\') || c.is_alphanumeric() => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    chars.map(show).collect()
}

/// The file's characters, with every line end as LF and bad bytes as U+FFFD.
fn chars(path: &Path) -> Option<impl Iterator<Item = char>> {
    let mut file = BufReader::new(File::open(path).ok()?);
    let mut decoder = Some(encoding::guess(file.fill_buf().ok()?).unwrap_or(UTF_8).new_decoder());
    let pieces = std::iter::from_fn(move || {
        let bytes = file.fill_buf().ok()?;
        let (len, active) = (bytes.len(), decoder.as_mut()?);
        let mut piece = String::with_capacity(active.max_utf8_buffer_length(len)?);
        _ = active.decode_to_string(bytes, &mut piece, len == 0);
        decoder.take_if(|_| len == 0);
        file.consume(len);
        Some(piece.chars().collect::<Vec<_>>())
    });
    let mut previous = '\0';
    Some(pieces.flatten().filter_map(move |c| match (std::mem::replace(&mut previous, c), c) {
        ('\r', '\n') => None,
        (_, '\r') => Some('\n'),
        _ => Some(c),
    }))
}
