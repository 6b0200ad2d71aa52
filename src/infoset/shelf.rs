//! The members that a reader has set aside, until an adapter asks for them again.

use super::replay::Root;
use super::tape::Extent;
use super::{Manner, Replay, Source, Tape};
use crate::error::{Path, Result};

#[derive(Default)]
pub(crate) struct Shelf<'de> {
    tape: Tape<'de>,
    holds: Vec<Hold>,
}

struct Hold {
    start: Extent,
    /// The depth of the member.
    depth: usize,
    is_released: bool,
}

impl<'de> Shelf<'de> {
    /// [`Source::hold`] for a source whose shelf is in `slot`, once it needs one.
    pub fn hold<S: Source<'de>>(
        source: &mut S,
        slot: fn(&mut S) -> &mut Option<Box<Self>>,
    ) -> Result<Option<usize>> {
        let mut shelf = slot(source).take().unwrap_or_default();
        let depth = source.trail().depth();
        shelf.drop_finished(depth);
        let start = shelf.tape.extent();
        shelf.tape.record(source)?;
        shelf.holds.push(Hold { start, depth, is_released: false });
        *slot(source) = Some(shelf);
        Ok(Some(start.entries))
    }

    pub fn has_member_at(&self, depth: usize) -> bool {
        self.holds.iter().rfind(|hold| hold.depth <= depth).is_some_and(|hold| hold.depth == depth)
    }

    /// [`Source::resume`]. `path_to` gives the path of the object whose members are at a depth.
    pub fn resume<T>(
        &mut self,
        mark: usize,
        manner: Manner,
        read: impl FnOnce(&mut Replay<'_, 'de>) -> Result<T>,
        path_to: impl FnOnce(usize) -> Path,
    ) -> Result<T> {
        let index = self.index_of(mark)?;
        let mut replay = Replay::resumed(&self.tape, mark, manner);
        let result = read(&mut replay);
        self.holds[index].is_released = replay.root_is != Root::HeldAgain;
        let depth = self.holds[index].depth;
        self.drop_finished(depth);
        result.map_err(|error| error.under(path_to(depth)))
    }

    fn index_of(&self, mark: usize) -> Result<usize> {
        let found = self.holds.binary_search_by_key(&mark, |hold| hold.start.entries);
        found.map_err(|_| super::value_before_key())
    }

    /// Frees the tape's end of what has been read again, or whose object has been left.
    fn drop_finished(&mut self, depth: usize) {
        while let Some(hold) = self.holds.pop_if(|hold| hold.is_released || hold.depth > depth) {
            self.tape.truncate(hold.start);
        }
    }
}
