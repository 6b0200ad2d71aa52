//! The events that a reader gives.

use std::borrow::Cow;
use std::ops::Deref;

use super::{Kind, Replay, Trail};
use crate::error::{Error, Position, Result};
use crate::lexical::Quick;

/// Decoded text, which outlives the reader if it is a piece of the caller's input.
#[derive(Clone, Copy)]
pub(crate) enum Text<'de, 'a> {
    Borrowed(&'de str),
    Transient(&'a str),
}

impl<'de, 'a> Text<'de, 'a> {
    #[inline]
    pub fn of(text: &'a Cow<'de, str>) -> Self {
        match text {
            Cow::Borrowed(text) => Self::Borrowed(text),
            Cow::Owned(text) => Self::Transient(text),
        }
    }

    pub fn of_boolean(value: bool) -> Self {
        Self::Borrowed(if value { "true" } else { "false" })
    }

    #[inline]
    pub fn to_cow(self) -> Cow<'de, str> {
        match self {
            Self::Borrowed(text) => Cow::Borrowed(text),
            Self::Transient(text) => Cow::Owned(text.to_owned()),
        }
    }

    /// Narrows the text to a part of itself.
    #[inline]
    pub fn map(self, part: impl FnOnce(&str) -> &str) -> Self {
        match self {
            Self::Borrowed(text) => Self::Borrowed(part(text)),
            Self::Transient(text) => Self::Transient(part(text)),
        }
    }
}

impl Deref for Text<'_, '_> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        match *self {
            Text::Borrowed(text) | Text::Transient(text) => text,
        }
    }
}

/// How a source's values may be read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Manner {
    /// Default mode, in which a scalar may stand for one of another kind.
    Lenient,
    Strict,
    /// As the other format that they came from would have them, so as not to depend on their order.
    Foreign {
        is_human_readable: bool,
    },
}

impl Manner {
    pub const FOREIGN: Self = Self::Foreign { is_human_readable: true };

    #[inline]
    pub fn of_mode(strict: bool) -> Self {
        if strict { Self::Strict } else { Self::Lenient }
    }
}

/// Gives one document, checking all of it.
///
/// [`begin`](Self::begin), [`next_member`](Self::next_member) and [`next_item`](Self::next_item)
/// each arrive at a value whose kind is then known and whose content is unread. The caller reads
/// that content before it moves on. A type hint is an object's first member, in any syntax.
///
/// A source that has failed goes on failing, so a caller that swallows an error cannot finish.
pub(crate) trait Source<'de> {
    /// Where the source stands.
    fn trail(&self) -> &Trail;

    fn manner(&self) -> Manner;

    /// Arrives at the root, or returns false if the document is blank.
    fn begin(&mut self) -> Result<bool>;

    /// Arrives at the root of the next of many documents, or returns false if there are no more.
    fn next_document(&mut self) -> Result<bool> {
        Ok(!self.trail().has_begun() && self.begin()?)
    }

    /// Goes inside the object or array just arrived at.
    fn enter(&mut self) -> Result<()>;

    /// Reads the whole of the object or array just arrived at, if it is seen at a glance to be empty.
    fn take_empty(&mut self) -> bool {
        false
    }

    /// Arrives at an object's next member, or leaves the object and returns false.
    fn next_member(&mut self) -> Result<bool>;

    /// Arrives at an object's next member if it has this simple key in the usual spelling, and
    /// otherwise reads nothing.
    fn next_member_is(&mut self, key: &str) -> bool;

    /// Takes white space that stands in the way of [`next_member_is`](Self::next_member_is), and
    /// tells whether there was any.
    fn skip_indentation(&mut self) -> bool {
        false
    }

    /// Arrives at an array's next item, or leaves the array and returns false.
    fn next_item(&mut self) -> Result<bool>;

    /// [`next_member`](Self::next_member) if the input is in the usual spelling. Otherwise it reads nothing.
    fn quick_member(&mut self) -> Option<bool> {
        None
    }

    /// The same for [`next_item`](Self::next_item).
    fn quick_item(&mut self) -> Option<bool> {
        None
    }

    /// The key of the member just arrived at.
    fn key(&self) -> Text<'de, '_>;

    /// Whether that key is known to be [simple](super::is_simple_key).
    fn key_is_simple(&self) -> bool {
        false
    }

    /// Reads a scalar. A number or boolean keeps any white space that XML has around it.
    fn scalar(&mut self) -> Result<Text<'de, '_>>;

    /// Reads a member's scalar if it needs no decoding and its key is simple, and gives the key and
    /// the text. Otherwise it reads nothing.
    fn quick_entry(&mut self) -> Option<(&str, &str)> {
        None
    }

    #[inline]
    fn null(&mut self) -> Result<()> {
        self.scalar().map(drop)
    }

    /// Reads a literal of `T`'s kind if it is a common one in the usual spelling, and otherwise reads nothing.
    fn quick<T: Quick>(&mut self) -> Option<T>;

    /// Reads a boolean for a Rust `bool`.
    fn boolean(&mut self) -> Result<bool>;

    /// Sets the member just arrived at aside, and gives its mark. Or declines, and reads nothing.
    fn hold(&mut self) -> Result<Option<usize>>;

    /// Whether the object whose members are at `depth` may have some set aside.
    fn may_resume_at(&self, depth: usize) -> bool;

    /// Lets `read` have the member that was set aside under `mark`.
    fn resume<T>(
        &mut self,
        mark: usize,
        read: impl FnOnce(&mut Replay<'_, 'de>) -> Result<T>,
    ) -> Result<T>;

    /// Checks what follows the root.
    fn finish(&mut self) -> Result<()>;

    /// Repeats the error that stopped the source, if one did.
    fn check(&self) -> Result<()>;

    /// Where the value just arrived at starts. Asking at every value costs one pass in all.
    fn position(&mut self) -> Option<Position>;

    /// Places an error at the value last arrived at or left.
    fn locate(&self, error: Error) -> Error;

    #[inline]
    fn is_lenient(&self) -> bool {
        self.manner() == Manner::Lenient
    }

    /// The kind of the value last arrived at.
    #[inline]
    fn kind(&self) -> Kind {
        self.trail().current.kind
    }

    /// [`next_member`](Self::next_member) or [`next_item`](Self::next_item), as the parent has it.
    #[inline(never)]
    fn next_child(&mut self) -> Result<bool> {
        self.next_child_of(self.trail().parent().unwrap_or(Kind::Array))
    }

    #[inline(always)]
    fn next_child_of(&mut self, parent: Kind) -> Result<bool> {
        if parent == Kind::Object {
            self.quick_member().map_or_else(|| self.next_member(), Ok)
        } else {
            self.quick_item().map_or_else(|| self.next_item(), Ok)
        }
    }

    /// Checks and drops the value just arrived at, if the source has a quick way to.
    fn skip_at_once(&mut self) {}

    /// Reads and drops all that is unread of the child at `depth`, without recursing.
    #[inline(never)]
    fn skip_rest(&mut self, depth: usize) -> Result<()> {
        // Tried once, since trying again at each level would search the same bytes again.
        if self.trail().unread {
            self.skip_at_once();
        }
        loop {
            if !self.trail().unread {
                if self.trail().depth() <= depth {
                    return Ok(());
                }
                self.next_child()?;
            } else if self.kind().is_container() {
                self.enter()?;
            } else {
                self.scalar()?;
            }
        }
    }
}
