//! A value on a tape, as a source.

use super::{Manner, Source, Tape, Text, Trail};
use crate::error::{Error, Position, Result};
use crate::lexical::Quick;

pub(crate) struct Replay<'a, 'de> {
    tape: &'a Tape<'de>,
    root: usize,
    /// Each node's `at` is its mark.
    trail: Trail,
    manner: Manner,
    pub(super) root_is: Root,
}

/// Whether the root can be held again, by a second adapter on the same object.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Root {
    /// No source knows its mark.
    Loose,
    Resumed,
    HeldAgain,
}

impl<'a, 'de> Replay<'a, 'de> {
    pub fn new(tape: &'a Tape<'de>, root: usize, manner: Manner) -> Self {
        Self { tape, root, trail: Trail::new(), manner, root_is: Root::Loose }
    }

    pub(super) fn resumed(tape: &'a Tape<'de>, mark: usize, manner: Manner) -> Self {
        Self { root_is: Root::Resumed, ..Self::new(tape, mark, manner) }
    }

    fn arrive(&mut self, mark: usize) {
        self.trail.arrive(self.tape.entry(mark).kind, mark, 0..0, true);
    }

    /// The mark of the current value, which then counts as read.
    fn take(&mut self) -> Result<usize> {
        let was_unread = std::mem::take(&mut self.trail.unread);
        if was_unread { Ok(self.trail.current.at) } else { Err(super::value_before_key()) }
    }
}

impl<'de> Source<'de> for Replay<'_, 'de> {
    fn trail(&self) -> &Trail {
        &self.trail
    }

    fn manner(&self) -> Manner {
        self.manner
    }

    fn begin(&mut self) -> Result<bool> {
        self.arrive(self.root);
        Ok(true)
    }

    fn enter(&mut self) -> Result<()> {
        self.take().map(|_| self.trail.enter())
    }

    fn next_member(&mut self) -> Result<bool> {
        let Some(parent) = self.trail.open.last().map(|node| node.at) else { return Ok(false) };
        let next = if self.trail.is_before_first_child() {
            parent + 1
        } else {
            self.tape.entry(self.trail.current.at).end
        };
        let is_child = next < self.tape.entry(parent).end;
        if is_child {
            self.arrive(next);
        } else {
            self.trail.leave();
        }
        Ok(is_child)
    }

    fn next_member_is(&mut self, _: &str) -> bool {
        false
    }

    fn next_item(&mut self) -> Result<bool> {
        self.next_member()
    }

    fn key(&self) -> Text<'de, '_> {
        self.tape.key(self.trail.current.at).unwrap_or(Text::Borrowed(""))
    }

    fn scalar(&mut self) -> Result<Text<'de, '_>> {
        self.take().map(|mark| self.tape.text(mark))
    }

    fn quick<T: Quick>(&mut self) -> Option<T> {
        None
    }

    fn boolean(&mut self) -> Result<bool> {
        Ok(*self.scalar()? == *"true")
    }

    fn skip_rest(&mut self, depth: usize) -> Result<()> {
        while self.trail.depth() > depth {
            self.trail.leave();
        }
        self.trail.unread = false;
        Ok(())
    }

    /// The value is on a tape already, so nothing is copied, however deep the nesting.
    fn hold(&mut self) -> Result<Option<usize>> {
        match self.root_is {
            _ if self.trail.depth() > 0 => {}
            Root::Loose => return Ok(None),
            _ => self.root_is = Root::HeldAgain,
        }
        self.take().map(Some)
    }

    fn may_resume_at(&self, _: usize) -> bool {
        true
    }

    fn resume<T>(
        &mut self,
        mark: usize,
        read: impl FnOnce(&mut Replay<'_, 'de>) -> Result<T>,
    ) -> Result<T> {
        read(&mut Replay::resumed(self.tape, mark, self.manner))
    }

    fn finish(&mut self) -> Result<()> {
        Ok(())
    }

    fn check(&self) -> Result<()> {
        Ok(())
    }

    fn position(&mut self) -> Option<Position> {
        self.tape.entry(self.trail.current.at).position
    }

    fn locate(&self, error: Error) -> Error {
        let mark = self.trail.current.at;
        error.place(|_| (self.tape.entry(mark).position, self.tape.path(mark)))
    }
}
