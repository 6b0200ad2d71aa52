//! Reads XML as events, in two *lanes*.
//!
//! The [`fast`] lane knows the few spellings that we and .NET write. It matches one exactly or
//! declines: it never fails and never asks for more input. Whatever it declines goes to the
//! [`slow`] lane, one piece of markup at a time, which knows all of XML and raises every error.

mod document;
mod fast;
mod slow;
#[cfg(test)]
mod tests;
mod text;

use std::io::Read;

pub(crate) use document::declaration;

use super::namespaces::{Namespace, Namespaces};
use super::{content, markup};
use crate::error::{Error, Result};
use crate::infoset::{Kind, Mode, Node, Source, TYPE_HINT, Text, Trail};
use crate::lexical::{Quick, chars};
use crate::options::Options;
use crate::wire::input::{Cursor, Gathered, Input};

pub(crate) struct XmlReader<'de, R> {
    cursor: Cursor<'de, R>,
    options: Options,
    pending: Pending,
    namespaces: Namespaces,
    /// Whether the fast lane may take start tags, which it may not under a default namespace.
    fast_starts: bool,
    /// Whether every name so far has been ASCII, as all are that the fast lane takes.
    names_are_ascii: bool,
    /// Off only to test one lane against the other.
    fast_lane: bool,
    /// The key of a current element whose label is not its key.
    key: Gathered,
    hint: Gathered,
    text: Gathered,
}

/// The event that comes before any more input. One start tag can stand for several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pending {
    Nothing,
    /// The tag closed itself.
    End,
    /// The tag had a `__type` attribute, which is its first member.
    HintKey {
        self_closed: bool,
    },
    HintValue {
        self_closed: bool,
    },
}

impl Pending {
    #[inline(always)]
    fn after_start_tag(has_hint: bool, self_closed: bool) -> Self {
        match (has_hint, self_closed) {
            (true, _) => Self::HintKey { self_closed },
            (false, true) => Self::End,
            (false, false) => Self::Nothing,
        }
    }
}

impl<'de, R: Read> XmlReader<'de, R> {
    #[inline]
    pub fn new(input: Input<'de, R>, options: Options) -> Self {
        Self {
            cursor: Cursor::new(input, &options, markup::key_of_tag),
            options,
            pending: Pending::Nothing,
            namespaces: Namespaces::default(),
            fast_starts: true,
            names_are_ascii: true,
            fast_lane: true,
            key: Gathered::default(),
            hint: Gathered::default(),
            text: Gathered::default(),
        }
    }

    #[cfg(any(test, fuzzing))]
    pub fn without_fast_lane(self) -> Self {
        Self { fast_starts: false, fast_lane: false, ..self }
    }

    /// Runs a step of the slow lane, and places its error.
    #[inline]
    fn slowly<T>(&mut self, step: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.cursor.check().and_then(|()| step(self)).map_err(|error| self.cursor.fail(error))
    }

    /// The name in an element's tags. A label that is not the key is the whole start tag.
    fn name(&self, node: &Node) -> Text<'de, '_> {
        self.cursor
            .label(node)
            .map(|label| if node.label_is_key { label } else { markup::name_of_tag(label) })
    }

    /// Notes that the current element has ended.
    #[inline(always)]
    fn end_element(&mut self) {
        self.pending = Pending::Nothing;
        self.cursor.trail.unread = false;
        if !self.cursor.trail.current.label_is_key {
            self.end_scope();
        }
    }

    #[cold]
    fn end_scope(&mut self) {
        // Members that are held back will be read again in this scope.
        if self.cursor.trail.held_depth <= self.cursor.trail.depth() {
            self.namespaces.leave(self.cursor.trail.depth());
            self.scope_changed();
        }
    }

    fn scope_changed(&mut self) {
        self.fast_starts = self.fast_lane && self.namespaces.resolve("") == Some(Namespace::None);
    }

    #[inline(always)]
    fn end_container(&mut self) {
        self.cursor.trail.leave();
        self.end_element();
    }

    /// The end or the hint that the last start tag stands for, if it does.
    #[inline(never)]
    fn child_in_start_tag(&mut self) -> Option<bool> {
        if let Pending::HintKey { self_closed } = self.pending {
            // The hint is not an element, so the trail stays before the first child.
            self.cursor.trail.current.kind = Kind::String;
            self.cursor.trail.current.label_is_key = false;
            self.cursor.trail.unread = true;
            self.pending = Pending::HintValue { self_closed };
            return Some(true);
        }
        (self.pending == Pending::End).then(|| {
            self.end_container();
            false
        })
    }

    #[inline(never)]
    fn string_out_of_line(&mut self) -> Result<Text<'de, '_>> {
        self.string()
    }

    #[inline(never)]
    fn literal(&mut self) -> Result<Text<'de, '_>> {
        self.scalar_of(self.kind())
    }

    #[inline(always)]
    fn scalar_of(&mut self, kind: Kind) -> Result<Text<'de, '_>> {
        match self.fast_scalar(kind) {
            Some(span) => Ok(self.cursor.text(span)),
            None => self.other_scalar(),
        }
    }

    /// A scalar, when the fast lane has not taken it.
    #[inline(never)]
    fn other_scalar(&mut self) -> Result<Text<'de, '_>> {
        if let Pending::HintValue { self_closed } = self.pending {
            self.pending = Pending::after_start_tag(false, self_closed);
            self.cursor.trail.unread = false;
            return Ok(self.hint.get(&self.cursor));
        }
        if self.kind() == Kind::String && self.fast_string_with_references().is_some() {
            return Ok(self.text.get(&self.cursor));
        }
        self.slow_scalar()
    }

    #[inline(never)]
    fn slow_scalar(&mut self) -> Result<Text<'de, '_>> {
        self.slowly(Self::gather_text)?;
        let text = self.text.get(&self.cursor);
        if let Err(error) = content::check_scalar(self.kind(), &text, self.options.strict) {
            return Err(self.cursor.fail_at_value(error));
        }
        self.end_element();
        Ok(self.text.get(&self.cursor))
    }

    #[inline(never)]
    fn slow_finish(&mut self) -> Result<()> {
        self.slowly(Self::epilog)
    }

    #[cold]
    fn other_boolean(&mut self) -> Result<bool> {
        self.slowly(Self::gather_text)?;
        let value = match chars::trim(&self.text.get(&self.cursor)) {
            "true" => Ok(true),
            "false" => Ok(false),
            digit @ ("0" | "1") if !self.options.strict => Ok(digit == "1"),
            other => Err(content::invalid_boolean(other)),
        };
        let value = value.map_err(|error| self.cursor.fail_at_value(error))?;
        self.end_element();
        Ok(value)
    }
}

impl<'de, R: Read> Source<'de> for XmlReader<'de, R> {
    #[inline(always)]
    fn trail(&self) -> &Trail {
        &self.cursor.trail
    }

    #[inline]
    fn trail_mut(&mut self) -> &mut Trail {
        &mut self.cursor.trail
    }

    #[inline]
    fn mode(&self) -> Mode {
        Mode::of(self.options.strict)
    }

    fn options(&self) -> Options {
        self.options.clone()
    }

    #[inline]
    fn gives_digits(&self) -> bool {
        self.options.arbitrary_precision
    }

    fn skip_to_next_document(&mut self) -> Result<()> {
        self.slowly(|reader| reader.cursor.skip_to_next_document())
    }

    fn byte_offset(&mut self) -> usize {
        self.cursor.byte_offset()
    }

    #[inline]
    fn begin(&mut self) -> Result<bool> {
        if self.cursor.window().is_empty() {
            self.slowly(|reader| reader.cursor.fill())?;
        }
        if self.fast_root().is_some() { Ok(true) } else { self.slowly(Self::prolog) }
    }

    fn next_document(&mut self) -> Result<bool> {
        self.slowly(Self::next_prolog)
    }

    #[inline]
    fn enter(&mut self) -> Result<()> {
        self.cursor.enter(self.options.max_depth)
    }

    #[inline]
    fn take_empty(&mut self) -> bool {
        let trail = &mut self.cursor.trail;
        let is_empty = self.pending == Pending::End
            && trail.current.label_is_key
            && trail.depth() < self.options.max_depth;
        if is_empty {
            (self.pending, trail.unread) = (Pending::Nothing, false);
        }
        is_empty
    }

    #[inline(never)]
    fn next_member(&mut self) -> Result<bool> {
        self.quick_member().map_or_else(|| self.slowly(Self::slow_child), Ok)
    }

    #[inline(always)]
    fn next_member_is(&mut self, key: &str) -> bool {
        self.fast_named_member(key).is_some()
    }

    #[inline]
    fn next_indented_member_is(&mut self, key: &str) -> bool {
        self.pending == Pending::Nothing && self.fast_indentation() && self.next_member_is(key)
    }

    #[inline(never)]
    fn next_item(&mut self) -> Result<bool> {
        self.quick_item().map_or_else(|| self.slowly(Self::slow_child), Ok)
    }

    #[inline(always)]
    fn quick_member(&mut self) -> Option<bool> {
        if matches!(self.pending, Pending::Nothing) {
            self.fast_member()
        } else {
            self.child_in_start_tag()
        }
    }

    #[inline(always)]
    fn quick_item(&mut self) -> Option<bool> {
        if matches!(self.pending, Pending::Nothing) {
            self.fast_item()
        } else {
            self.child_in_start_tag()
        }
    }

    #[inline]
    fn quick_end(&mut self, _: Kind) -> bool {
        self.pending == Pending::Nothing && self.fast_container_end().is_some()
    }

    #[inline(always)]
    fn key(&self) -> Text<'de, '_> {
        let node = &self.cursor.trail.current;
        match self.pending {
            _ if node.label_is_key => self.cursor.label(node),
            Pending::HintValue { .. } => Text::Borrowed(TYPE_HINT),
            _ => self.key.get(&self.cursor),
        }
    }

    #[inline]
    fn key_is_simple(&self) -> bool {
        let Node { label_is_key, label_start, label_end, .. } = self.cursor.trail.current;
        let is_hint = label_end - label_start == TYPE_HINT.len()
            && self.cursor.window().get(label_start..label_end) == Some(TYPE_HINT.as_bytes());
        self.names_are_ascii && label_is_key && !is_hint
    }

    // Callers have just looked at the kind, so this choice costs nothing where it is inlined.
    #[inline]
    fn scalar(&mut self) -> Result<Text<'de, '_>> {
        if self.kind() == Kind::String { self.string_out_of_line() } else { self.literal() }
    }

    #[inline(always)]
    fn quick_entry(&mut self) -> Option<(&str, &str)> {
        let span = self.key_is_simple().then(|| self.fast_scalar(self.kind()))??;
        Some(self.cursor.entry(span))
    }

    #[inline(always)]
    fn string(&mut self) -> Result<Text<'de, '_>> {
        self.scalar_of(Kind::String)
    }

    #[inline]
    fn null(&mut self) -> Result<()> {
        if self.pending == Pending::End {
            self.end_element();
            return Ok(());
        }
        self.literal().map(drop)
    }

    #[inline(never)]
    fn quick<T: Quick>(&mut self) -> Option<T> {
        self.fast_literal()
    }

    #[inline]
    fn boolean(&mut self) -> Result<bool> {
        self.fast_literal().map_or_else(|| self.other_boolean(), Ok)
    }

    #[inline]
    fn finish(&mut self) -> Result<()> {
        if self.cursor.is_spent() { self.cursor.check() } else { self.slow_finish() }
    }

    #[inline]
    fn check(&self) -> Result<()> {
        self.cursor.check()
    }

    fn offset(&self) -> usize {
        self.cursor.pos()
    }

    fn finish_at(&mut self, offset: usize) {
        self.cursor.move_to(offset);
        self.end_element();
    }

    fn revisit(&mut self, member: Node) -> Result<()> {
        self.cursor.move_to(member.at);
        self.cursor.trail.current.ordinal = member.ordinal - 1;
        self.next_member().map(drop)
    }

    fn leave(&mut self) {
        self.end_container();
    }

    fn locate(&self, error: Error) -> Error {
        self.cursor.locate(error)
    }
}
