//! The events that a reader gives.

use std::borrow::Cow;
use std::ops::Deref;

use super::{Kind, Node, Trail};
use crate::error::{Error, Result};
use crate::lexical::Quick;
use crate::options::Options;

/// Decoded text. If it is a piece of the caller's input, it can be borrowed for `'de`.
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
pub(crate) enum Mode {
    /// Default mode, in which a scalar may stand for one of another kind.
    Lenient,
    Strict,
    /// The values are copies from another format. They are read by that format's rules, so that a
    /// result does not depend on whether a member was held back.
    Foreign {
        is_human_readable: bool,
    },
}

impl Mode {
    #[inline]
    pub fn of(strict: bool) -> Self {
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

    fn trail_mut(&mut self) -> &mut Trail;

    fn mode(&self) -> Mode;

    fn options(&self) -> Options;

    /// Whether a type that asks for any value gets the current number in serde_json's
    /// `arbitrary_precision` form.
    fn gives_digits(&self) -> bool;

    /// Arrives at the root, or returns false if the document is blank.
    fn begin(&mut self) -> Result<bool>;

    /// Skips the white space before the next of many documents.
    fn skip_to_next_document(&mut self) -> Result<()> {
        Ok(())
    }

    /// How many bytes of its input the source has taken. Call it only between documents.
    fn byte_offset(&mut self) -> usize {
        0
    }

    /// Arrives at the root of the next of many documents, or returns false if there are no more.
    fn next_document(&mut self) -> Result<bool> {
        Ok(!self.trail().has_begun() && self.begin()?)
    }

    /// Goes inside the object or array just arrived at.
    fn enter(&mut self) -> Result<()>;

    /// Reads the current object or array if it is empty in the usual spelling, such as `[]`, and
    /// tells whether it did.
    fn take_empty(&mut self) -> bool {
        false
    }

    /// Arrives at an object's next member, or leaves the object and returns false.
    fn next_member(&mut self) -> Result<bool>;

    /// Arrives at an object's next member if it has this simple key in the usual, compact spelling, and
    /// otherwise reads nothing.
    fn next_member_is(&mut self, _key: &str) -> bool {
        false
    }

    /// The same, but it skips white space before the member.
    fn next_indented_member_is(&mut self, _key: &str) -> bool {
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

    /// Leaves the innermost container, which is a `kind`, if its end comes next in the usual spelling.
    fn quick_end(&mut self, _kind: Kind) -> bool {
        false
    }

    /// The key of the member just arrived at.
    fn key(&self) -> Text<'de, '_>;

    /// Whether that key is known to be [simple](super::is_simple_key).
    fn key_is_simple(&self) -> bool {
        false
    }

    /// Reads a scalar. A number or boolean keeps any white space that XML has around it.
    fn scalar(&mut self) -> Result<Text<'de, '_>>;

    /// [`scalar`](Self::scalar) for a string.
    fn string(&mut self) -> Result<Text<'de, '_>> {
        self.scalar()
    }

    /// Whether the value is a number that another format gave as a float.
    fn is_float(&self) -> bool {
        false
    }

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

    /// If the input is JSON, keeps its text from the current value on, and tells where that starts.
    /// A trailing comma in that text is an error.
    fn keep_json(&mut self) -> Option<usize> {
        None
    }

    /// Ends [`keep_json`](Self::keep_json), and gives what has been read since `start`.
    fn kept_json(&mut self, _start: usize) -> Text<'de, '_> {
        Text::Borrowed("")
    }

    /// How far the source has read, for [`finish_at`](Self::finish_at).
    fn offset(&self) -> usize;

    /// Takes the current value as read, and goes on from `offset`.
    fn finish_at(&mut self, offset: usize);

    /// Arrives again at a member of the innermost object, which is [held](super::held).
    fn revisit(&mut self, member: Node) -> Result<()>;

    /// Leaves the innermost object again, whose end has been read.
    fn leave(&mut self);

    /// Checks a member that is being held back, and moves past it.
    fn pass_over(&mut self) -> Result<()>
    where
        Self: Sized,
    {
        super::held::pass_over(self)
    }

    /// Checks what follows the root.
    fn finish(&mut self) -> Result<()>;

    /// Repeats the error that stopped the source, if one did.
    fn check(&self) -> Result<()>;

    /// Places an error at the value last arrived at or left.
    fn locate(&self, error: Error) -> Error;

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

    /// Checks and drops the current value in one step, if this source can. Otherwise it does
    /// nothing.
    fn skip_at_once(&mut self) {}

    /// Reads and drops all that is unread of the child at `depth`, without recursing.
    #[inline(never)]
    fn skip_rest(&mut self, depth: usize) -> Result<()> {
        // This is tried only for the outermost value. Trying again at each level would scan the
        // same bytes many times.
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
