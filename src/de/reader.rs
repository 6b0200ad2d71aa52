//! The trait through which deserializing reads a source. It has one method for each thing that a
//! Rust type can ask for.
//!
//! Inside a newtype, and so inside every hierarchy, a user's type sees the source as a
//! `dyn Reader`. Its derived code is then compiled once, and not once for each kind of source.

use serde_core::de::Expected;

use super::fields::{ExpectedFields, FieldNames};
use super::mismatch;
use crate::error::{Result, error};
use crate::infoset::{self, Kind, Mode, Source, Text, held};
use crate::lexical::chars;
use crate::options::Options;

/// Where the reading of one object or array stands.
pub(crate) struct Progress {
    /// The depth of the children.
    pub depth: usize,
    pub fields: ExpectedFields,
    /// Whether there are no more children. An error sets it too, so that a visitor which ignores
    /// errors cannot loop forever.
    pub has_ended: bool,
}

/// A depth that marks the pretended object `{"$other": value}`, until its one key has been given.
pub(super) const WRAPPED: usize = usize::MAX;

/// The few methods of a [`Reader`] that [`mismatch`] needs. If that took a `dyn Reader`, every
/// program would link all the other methods, even one with no hierarchy.
pub(crate) trait Glance<'de> {
    fn value_kind(&self) -> Kind;
    fn value_mode(&self) -> Mode;

    /// Reads a scalar of any kind.
    fn take_scalar(&mut self) -> Result<Text<'de, '_>>;

    /// Skips an array, and tells whether its first item is a pair of a .NET dictionary.
    fn skip_array_of_pairs(&mut self) -> Result<bool>;
}

/// A source, as a deserializer uses it. Each method acts on the current value, or on the children
/// that a [`Progress`] keeps track of.
pub(crate) trait Reader<'de>: Glance<'de> {
    fn erased(&mut self) -> &mut dyn Reader<'de>;
    fn glance(&mut self) -> &mut dyn Glance<'de>;

    fn value_key(&self) -> Text<'de, '_>;

    /// Whether the value is a number that another format gave as a float.
    fn value_is_float(&self) -> bool;

    /// As [`Source::gives_digits`].
    fn value_has_digits(&self) -> bool;

    fn value_options(&self) -> Options;

    fn take_null(&mut self) -> Result<()>;
    fn take_string(&mut self, expected: &dyn Expected) -> Result<Text<'de, '_>>;
    fn take_boolean(&mut self, expected: &dyn Expected) -> Result<bool>;

    /// Reads a number if it is a common one in the usual spelling, and otherwise reads nothing.
    fn quick_integer(&mut self) -> Option<i64>;
    fn quick_float(&mut self) -> Option<f64>;

    fn skip_value(&mut self) -> Result<()>;

    /// As [`Source::keep_json`]. It also skips the value if that is quick, and tells whether it did.
    fn start_raw(&mut self) -> Option<(usize, bool)>;
    fn end_raw(&mut self, start: usize) -> Text<'de, '_>;

    /// Enters the current value, and gives the depth of its children. Gives zero if the value is
    /// not a `kind`.
    fn open(&mut self, kind: Kind) -> Result<usize>;

    /// Like [`open`](Self::open) for a struct's object, and sets the fields to expect.
    fn open_struct(&mut self, fields: FieldNames, expected: &mut ExpectedFields) -> Result<usize>;

    /// Arrives at the next item at `depth`, or leaves the array, if the spelling is the usual one.
    fn usual_item(&mut self, depth: usize) -> Option<bool>;
    fn open_item(&mut self, items: &mut Progress) -> Result<bool>;

    /// Leaves the object whose members are at `depth`, if its end comes next in the usual spelling.
    fn usual_end(&mut self, depth: usize) -> bool;

    /// Arrives at the next member if it is the expected field, in the usual spelling.
    fn usual_member(&mut self, members: &mut Progress) -> Option<&'static str>;
    fn open_member(&mut self, members: &mut Progress) -> Result<Option<Text<'de, '_>>>;

    /// Leaves an object or array. It is an error if the visitor has left children unread.
    fn close(&mut self, children: &mut Progress, kind: Kind) -> Result<()>;

    /// Whether the current value is a member that can be held back, and whether its object has held
    /// any back already.
    fn holding(&self) -> (bool, bool);

    fn hold_member(&mut self) -> Result<()>;

    /// Holds the member back, and makes it come again after the members that are held already.
    /// Tells whether it is a string, and if so appends it to `text`.
    fn peek_member(&mut self, text: &mut String) -> Result<bool>;
}

impl<'de, S: Source<'de>> Glance<'de> for S {
    #[inline]
    fn value_kind(&self) -> Kind {
        self.kind()
    }

    fn value_mode(&self) -> Mode {
        self.mode()
    }

    #[inline(never)]
    fn take_scalar(&mut self) -> Result<Text<'de, '_>> {
        self.scalar()
    }

    #[cold]
    fn skip_array_of_pairs(&mut self) -> Result<bool> {
        let (depth, mut has_key) = (self.trail().depth(), false);
        self.enter()?;
        if self.next_child()? && self.kind() == Kind::Object {
            self.enter()?;
            while !has_key && self.next_child()? {
                has_key = matches!(&*self.key(), "Key" | "key");
                self.skip_rest(depth + 2)?;
            }
        }
        // The error is placed at the value last left, which must be the array.
        self.skip_rest(depth).map(|()| has_key)
    }
}

impl<'de, S: Source<'de>> Reader<'de> for S {
    fn erased(&mut self) -> &mut dyn Reader<'de> {
        self
    }

    fn glance(&mut self) -> &mut dyn Glance<'de> {
        self
    }

    fn value_key(&self) -> Text<'de, '_> {
        self.key()
    }

    fn value_is_float(&self) -> bool {
        self.is_float()
    }

    #[inline]
    fn value_has_digits(&self) -> bool {
        self.gives_digits()
    }

    fn value_options(&self) -> Options {
        self.options()
    }

    #[inline(never)]
    fn take_null(&mut self) -> Result<()> {
        self.null()
    }

    #[inline(never)]
    fn take_string(&mut self, expected: &dyn Expected) -> Result<Text<'de, '_>> {
        if self.kind() == Kind::String { self.string() } else { mismatch::string(self, expected) }
    }

    #[inline(never)]
    fn take_boolean(&mut self, expected: &dyn Expected) -> Result<bool> {
        if self.kind() == Kind::Boolean {
            self.boolean()
        } else {
            mismatch::boolean(self, expected)
        }
    }

    #[inline]
    fn quick_integer(&mut self) -> Option<i64> {
        if self.kind() == Kind::Number { self.quick() } else { None }
    }

    #[inline]
    fn quick_float(&mut self) -> Option<f64> {
        if self.kind() == Kind::Number { self.quick() } else { None }
    }

    fn skip_value(&mut self) -> Result<()> {
        self.skip_rest(self.trail().depth())
    }

    fn start_raw(&mut self) -> Option<(usize, bool)> {
        let start = self.keep_json()?;
        self.skip_at_once();
        Some((start, !self.trail().unread))
    }

    fn end_raw(&mut self, start: usize) -> Text<'de, '_> {
        self.kept_json(start)
    }

    #[inline(never)]
    fn open_struct(&mut self, fields: FieldNames, expected: &mut ExpectedFields) -> Result<usize> {
        *expected = ExpectedFields::of(fields);
        open(self, Kind::Object)
    }

    fn open(&mut self, kind: Kind) -> Result<usize> {
        open(self, kind)
    }

    #[inline]
    fn usual_item(&mut self, depth: usize) -> Option<bool> {
        if self.trail().is_ready_at(depth) {
            return self.quick_item();
        }
        // The container has ended, or was empty and so was never entered.
        (self.trail().depth() < depth).then_some(false)
    }

    fn open_item(&mut self, items: &mut Progress) -> Result<bool> {
        advance_slowly(self, items)
    }

    #[inline(never)]
    fn usual_end(&mut self, depth: usize) -> bool {
        self.trail().is_ready_at(depth) && self.quick_end(Kind::Object)
    }

    #[inline(never)]
    fn usual_member(&mut self, members: &mut Progress) -> Option<&'static str> {
        if !self.trail().is_ready_at(members.depth) {
            return None;
        }
        members
            .fields
            .take_if(|field| self.next_member_is(field))
            .or_else(|| indented_member(self, members))
    }

    #[inline(never)]
    fn open_member(&mut self, members: &mut Progress) -> Result<Option<Text<'de, '_>>> {
        if members.fields.rest().is_empty() && self.trail().is_ready_at(members.depth) {
            match self.quick_member() {
                Some(true) => return Ok(Some(self.key())),
                Some(false) => members.has_ended = true,
                None => return unexpected_member(self, members),
            }
            return Ok(None);
        }
        unexpected_member(self, members)
    }

    #[inline]
    fn close(&mut self, children: &mut Progress, kind: Kind) -> Result<()> {
        if self.trail().is_ready_at(children.depth) && self.quick_end(kind) {
            return Ok(());
        }
        close_slowly(self, children, kind)
    }

    fn holding(&self) -> (bool, bool) {
        let trail = self.trail();
        let is_member = trail.parent() == Some(Kind::Object) && !trail.is_before_first_child();
        (is_member, is_member && trail.held_depth == trail.depth())
    }

    fn hold_member(&mut self) -> Result<()> {
        held::hold(self, S::pass_over)
    }

    fn peek_member(&mut self, text: &mut String) -> Result<bool> {
        let is_string = self.kind() == Kind::String;
        held::hold(self, |source| {
            if is_string {
                source.scalar().map(|found| text.push_str(&found))
            } else {
                source.pass_over()
            }
        })?;
        held::release(self);
        Ok(is_string)
    }
}

#[inline(always)]
fn open<'de>(source: &mut impl Source<'de>, kind: Kind) -> Result<usize> {
    let depth = source.trail().depth() + 1;
    if source.kind() != kind {
        Ok(0)
    } else if source.take_empty() {
        Ok(depth)
    } else {
        source.enter().map(|()| depth)
    }
}

#[inline(never)]
fn close_slowly<'de>(
    source: &mut impl Source<'de>,
    children: &mut Progress,
    kind: Kind,
) -> Result<()> {
    match kind {
        _ if !advance_slowly(source, children)? => Ok(()),
        Kind::Array => {
            let read = source.trail().current.ordinal.saturating_sub(1);
            Err(error!(Data, "invalid length: more items than the {read} expected").valueless())
        }
        _ => Err(error!(Data, "invalid length: more members than expected").valueless()),
    }
}

/// Skips to the next child at `depth`. A `Deserialize` impl may have left a value unread, or failed
/// in it and gone on.
#[inline(never)]
pub(super) fn settle<'de>(source: &mut impl Source<'de>, depth: usize) -> Result<()> {
    if source.trail().held_depth > depth {
        held::abandon(source, depth)?;
    }
    source.skip_rest(depth)
}

/// The part of [`Reader::usual_member`] for indented input. It is a function of its own, so that it
/// does not slow down compact input.
#[inline(never)]
fn indented_member<'de>(
    source: &mut impl Source<'de>,
    members: &mut Progress,
) -> Option<&'static str> {
    members.fields.take_if(|field| source.next_indented_member_is(field))
}

/// Arrives at a member that is not the struct's next field, or not in the usual spelling.
#[inline(never)]
fn unexpected_member<'a, 'de>(
    source: &'a mut impl Source<'de>,
    members: &mut Progress,
) -> Result<Option<Text<'de, 'a>>> {
    if members.depth == WRAPPED {
        members.depth -= 1;
        return Ok(Some(Text::Borrowed("$other")));
    }
    Ok(advance_slowly(source, members)?
        .then(|| source.key())
        .inspect(|key| members.fields.skip_past(key)))
}

/// Arrives at the next child, or returns false at the end.
#[inline(never)]
fn advance_slowly<'de>(source: &mut impl Source<'de>, children: &mut Progress) -> Result<bool> {
    let depth = children.depth;
    let holds = |trail: &infoset::Trail| trail.held_depth == depth;
    if std::mem::replace(&mut children.has_ended, true)
        || (source.trail().depth() < depth && !holds(source.trail()))
    {
        return Ok(false);
    }
    if source.trail().held_depth > depth || source.trail().unread || source.trail().depth() > depth
    {
        settle(source, depth)?;
    }
    let has_more = if holds(source.trail()) {
        source.check()?;
        held::next_member(source)?
    } else {
        source.next_child()?
    };
    children.has_ended = !has_more && !holds(source.trail());
    Ok(has_more)
}

/// The text of a number or a boolean, less any white space that XML has around it.
pub(super) fn literal<'a, 'de>(
    reader: &'a mut (impl Glance<'de> + ?Sized),
) -> Result<Text<'de, 'a>> {
    Ok(reader.take_scalar()?.map(chars::trim))
}
