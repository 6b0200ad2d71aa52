//! Lines and columns.

use memchr::{memchr_iter, memrchr2};

use crate::error::Position;

/// Follows a position through text that comes in pieces. LF, CRLF and CR each end a line.
#[derive(Clone, Copy)]
pub(super) struct LineCounter {
    position: Position,
    after_cr: bool,
}

impl LineCounter {
    #[inline]
    pub const fn new(position: Position) -> Self {
        Self { position, after_cr: false }
    }

    pub fn position(self) -> Position {
        self.position
    }

    pub fn count(&mut self, text: &str) {
        let bytes = text.as_bytes();
        let Position { line, column } = &mut self.position;
        match memrchr2(b'\n', b'\r', bytes) {
            Some(last) => {
                let lone_crs =
                    memchr_iter(b'\r', bytes).filter(|cr| bytes.get(cr + 1) != Some(&b'\n'));
                let split_crlf = usize::from(self.after_cr && bytes[0] == b'\n');
                let ends = memchr_iter(b'\n', bytes).count() + lone_crs.count() - split_crlf;
                *line = line.saturating_add(ends);
                *column = 1 + char_count(&text[last + 1..]);
            }
            None => *column = column.saturating_add(char_count(text)),
        }
        self.after_cr = bytes.last().map_or(self.after_cr, |&last| last == b'\r');
    }
}

fn char_count(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.chars().count() }
}

/// Where `text` ends, if it begins at `start`.
pub(crate) fn position_after(start: Position, text: &str) -> Position {
    let mut lines = LineCounter::new(start);
    lines.count(text);
    lines.position
}
