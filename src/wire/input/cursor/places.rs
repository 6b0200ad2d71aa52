//! Failing, and telling where in the text and in the tree a value or a fault lies.

use std::borrow::Cow;
use std::io::Read;

use super::{Cursor, RETIRED};
use crate::error::{Error, Path, Position, Result, Step};
use crate::infoset::{Kind, Manner, Replay};

/// Where a value on the trail starts.
enum Start {
    InWindow(usize),
    Retired(Position),
}

impl<'de, R: Read> Cursor<'de, R> {
    #[inline]
    pub fn check(&self) -> Result<()> {
        self.failure.as_ref().map_or(Ok(()), |failure| Err(failure.duplicate()))
    }

    /// Stops reading for good, and places the error in the unread input.
    #[cold]
    pub fn fail(&mut self, error: Error) -> Error {
        if self.failure.is_none() {
            let depth = self.trail.depth() + usize::from(self.trail.unread);
            let error = error.locate(|ahead| (self.position(ahead), self.path(depth)));
            // With nothing unread, every later read comes to `fill`, which repeats the error.
            self.input.pos = self.input.window.len();
            self.failure = Some(error.duplicate());
            return error;
        }
        self.check().err().unwrap_or(error)
    }

    /// Stops reading for good, and places the error at the current value.
    #[cold]
    pub fn fail_at_value(&mut self, error: Error) -> Error {
        self.fail(self.locate(error))
    }

    /// Places an error at the current value.
    #[cold]
    pub fn locate(&self, error: Error) -> Error {
        error.locate(|_| {
            let position = match self.start_of_value() {
                Start::Retired(position) => position,
                Start::InWindow(at) => self.input.position(at),
            };
            (position, self.path(usize::MAX))
        })
    }

    /// The position of the current value, for a caller that asks at one value after another.
    pub fn position_of_value(&mut self) -> Position {
        match self.start_of_value() {
            Start::Retired(position) => position,
            Start::InWindow(at) => self.input.next_position(at),
        }
    }

    fn start_of_value(&self) -> Start {
        match self.trail.nodes().next_back() {
            Some(node) if node.at == RETIRED => Start::Retired(self.retired[self.trail.len() - 1]),
            Some(node) => Start::InWindow(node.at),
            None => Start::InWindow(self.pos()),
        }
    }

    pub fn may_resume_at(&self, depth: usize) -> bool {
        self.failure.is_none()
            && self.shelf.as_ref().is_some_and(|shelf| shelf.has_member_at(depth))
    }

    pub fn resume<T>(
        &mut self,
        mark: usize,
        manner: Manner,
        read: impl FnOnce(&mut Replay<'_, 'de>) -> Result<T>,
    ) -> Result<T> {
        let mut taken = self.shelf.take().unwrap_or_default();
        let result = taken.resume(mark, manner, read, |depth| self.path(depth));
        self.shelf = Some(taken);
        result
    }

    /// The position of the unread byte at `offset`.
    pub fn position(&self, offset: usize) -> Position {
        self.input.position(self.pos() + offset)
    }

    /// The cursor's position. It is remembered, so asking at every step costs one pass in all.
    /// The trail must be empty, since no earlier position can be told afterwards.
    pub fn count_lines(&mut self) -> Position {
        self.input.count_to(self.input.pos)
    }

    /// The path through the trail's first `len` nodes.
    fn path(&self, len: usize) -> Path {
        let mut nodes = self.trail.nodes().take(len);
        let Some(mut parent) = nodes.next() else { return Path::default() };
        let mut path = Path::root();
        for node in nodes {
            if parent.kind == Kind::Array {
                path.push(Step::Item(node.ordinal - 1));
            } else {
                let label = self.label(node);
                let key = if node.label_is_key {
                    Cow::from(&*label)
                } else {
                    (self.key_of_label)(&label).into()
                };
                path.push(Step::Member(&key));
            }
            parent = node;
        }
        path
    }
}
