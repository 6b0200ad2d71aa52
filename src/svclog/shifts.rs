//! Changing a logged text, such that an error in the result can still be placed in the log.

use crate::error::Position;
use crate::wire::input::position_after;

/// For the end of each replacement: its position, and that in the original.
#[derive(Clone, Default)]
pub(super) struct Shifts(Vec<(Position, Position)>);

impl Shifts {
    pub fn undo(&self, position: Position) -> Position {
        let passed = &self.0[..self.0.partition_point(|(changed, _)| *changed <= position)];
        let Some((changed, original)) = passed.last() else { return position };
        match position.line - changed.line {
            0 => {
                Position { column: original.column + position.column - changed.column, ..*original }
            }
            lines => Position { line: original.line + lines, ..position },
        }
    }
}

pub(super) struct Rewriter {
    pub text: String,
    /// The position in `text`, and that in the original.
    at: (Position, Position),
    shifts: Shifts,
}

impl Rewriter {
    pub fn new(start: Position) -> Self {
        Self { text: String::new(), at: (start, start), shifts: Shifts::default() }
    }

    pub fn copy(&mut self, piece: &str) {
        self.push(piece, piece);
    }

    pub fn replace(&mut self, original: &str, replacement: &str) {
        self.push(original, replacement);
        self.shifts.0.push(self.at);
    }

    fn push(&mut self, original: &str, changed: &str) {
        self.text.push_str(changed);
        self.at = (position_after(self.at.0, changed), position_after(self.at.1, original));
    }

    pub fn finish(self) -> (String, Shifts) {
        (self.text, self.shifts)
    }
}
