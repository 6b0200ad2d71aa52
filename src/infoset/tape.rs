//! Values in memory, as one flat list in the order of the document.

use std::ops::Range;

use super::{Kind, Source, Text};
use crate::error::{Path, Position, Result, Step};
use crate::lexical::chars;

/// Any number of whole values, end to end. A value's mark is the index of its first entry.
#[derive(Default)]
pub(crate) struct Tape<'de> {
    entries: Vec<Entry<'de>>,
    /// The text that could not be borrowed.
    copies: String,
}

pub(super) struct Entry<'de> {
    pub kind: Kind,
    /// `None` for an item or a document's root.
    key: Option<Piece<'de>>,
    text: Piece<'de>,
    /// The mark that follows the value and all that is in it.
    pub end: usize,
    pub position: Option<Position>,
}

enum Piece<'de> {
    Borrowed(&'de str),
    Copied(Range<usize>),
}

/// The length of a tape, to go back to.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub entries: usize,
    copies: usize,
}

impl<'de> Tape<'de> {
    /// Adds a value that has no content yet, and gives its mark.
    pub fn start(&mut self, kind: Kind, key: Option<Text<'de, '_>>) -> usize {
        let (key, mark) = (key.map(|key| self.keep(key)), self.entries.len());
        let text = Piece::Borrowed("");
        self.entries.push(Entry { kind, key, text, end: mark + 1, position: None });
        mark
    }

    /// Makes the value at `mark` a scalar.
    pub fn set_scalar(&mut self, mark: usize, kind: Kind, text: Text<'de, '_>) {
        self.entries[mark].text = self.keep(text);
        self.entries[mark].kind = kind;
    }

    /// Makes the value at `mark` a container of all that has been added since.
    pub fn set_container(&mut self, mark: usize, kind: Kind) {
        self.entries[mark].end = self.entries.len();
        self.entries[mark].kind = kind;
    }

    /// Adds the value that `source` has just arrived at, without recursing.
    pub(super) fn record(&mut self, source: &mut impl Source<'de>) -> Result<()> {
        let mut open = Vec::new();
        loop {
            let kind = source.kind();
            let is_member = source.trail().parent() == Some(Kind::Object);
            let mark = self.start(kind, is_member.then(|| source.key()));
            self.entries[mark].position = source.position();
            match kind {
                Kind::Object | Kind::Array => source.enter().map(|()| open.push((mark, kind)))?,
                Kind::String => self.set_scalar(mark, kind, source.scalar()?),
                Kind::Boolean => self.set_scalar(mark, kind, Text::of_boolean(source.boolean()?)),
                _ => self.set_scalar(mark, kind, source.scalar()?.map(chars::trim)),
            }
            loop {
                let Some(&(mark, kind)) = open.last() else { return Ok(()) };
                if source.next_child()? {
                    break;
                }
                self.set_container(mark, kind);
                open.pop();
            }
        }
    }

    pub(super) fn entry(&self, mark: usize) -> &Entry<'de> {
        &self.entries[mark]
    }

    pub(super) fn key(&self, mark: usize) -> Option<Text<'de, '_>> {
        self.entries[mark].key.as_ref().map(|key| self.piece(key))
    }

    pub(super) fn text(&self, mark: usize) -> Text<'de, '_> {
        self.piece(&self.entries[mark].text)
    }

    /// The way to the value at `mark`, from the parent of the outermost value that holds it.
    #[cold]
    pub(super) fn path(&self, mark: usize) -> Path {
        let (mut path, mut at, mut is_outermost) = (Path::root(), 0, true);
        loop {
            let mut index = 0;
            while self.entries[at].end <= mark {
                (at, index) = (self.entries[at].end, index + 1);
            }
            match self.key(at) {
                Some(key) => path.push(Step::Member(&key)),
                None if is_outermost => {}
                None => path.push(Step::Item(index)),
            }
            if at == mark {
                return path;
            }
            (at, is_outermost) = (at + 1, false);
        }
    }

    pub(super) fn extent(&self) -> Extent {
        Extent { entries: self.entries.len(), copies: self.copies.len() }
    }

    pub(super) fn truncate(&mut self, extent: Extent) {
        self.entries.truncate(extent.entries);
        self.copies.truncate(extent.copies);
    }

    fn keep(&mut self, text: Text<'de, '_>) -> Piece<'de> {
        match text {
            Text::Borrowed(text) => Piece::Borrowed(text),
            Text::Transient(text) => {
                self.copies.push_str(text);
                Piece::Copied(self.copies.len() - text.len()..self.copies.len())
            }
        }
    }

    fn piece(&self, piece: &Piece<'de>) -> Text<'de, '_> {
        match piece {
            Piece::Borrowed(text) => Text::Borrowed(text),
            Piece::Copied(range) => Text::Transient(&self.copies[range.clone()]),
        }
    }
}
