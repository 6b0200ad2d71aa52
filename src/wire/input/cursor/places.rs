//! Failing, and telling where in the text and in the tree a value or a fault lies.

use std::borrow::Cow;
use std::io::Read;

use super::{Cursor, RETIRED};
use crate::error::{Error, Path, Position, Result, Step};
use crate::infoset::Kind;

impl<R: Read> Cursor<'_, R> {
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
            let position = match self.trail.nodes().next_back() {
                Some(node) if node.at == RETIRED => self.retired[self.trail.len() - 1],
                node => self.input.position(node.map_or(self.pos(), |node| node.at)),
            };
            (position, self.path(usize::MAX))
        })
    }

    /// The position of the unread byte at `offset`. It may count the lines of the whole window, so ask
    /// only once there is an error.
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
