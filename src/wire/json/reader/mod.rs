//! Reads JSON as events, in two *lanes*. The fast lane takes the usual spellings, and declines all
//! else. The slow lane knows all of JSON, and raises every error.

mod fast;
mod skip;
mod slow;
#[cfg(test)]
mod tests;

use std::io::Read;

use super::{refusal, unescape};
use crate::error::{Error, Result};
use crate::infoset::member::After;
use crate::infoset::{Kind, Mode, Node, Source, TYPE_HINT, Text, Trail, name};
use crate::lexical::Quick;
use crate::options::Options;
use crate::wire::foreign;
use crate::wire::input::{Cursor, Gathered, Input};

pub(crate) struct JsonReader<'de, R> {
    cursor: Cursor<'de, R>,
    options: Options,
    fast_lane: bool,
    /// What the next member follows. Only strict mode keeps track.
    after: After,
    /// The key of a current member whose label is not its key.
    key: Gathered,
    text: Gathered,
}

/// Whether `byte` could go on a number or a bare word. A token is judged whole, so that `01` and
/// `truex` are not each taken for two.
#[inline]
fn is_word_byte(byte: u8) -> bool {
    matches!(kind_of(byte), Some(Kind::Number | Kind::Boolean | Kind::Null))
}

/// The kind of a value that starts with `first`. Any unknown word is a number until it is read.
#[inline]
fn kind_of(first: u8) -> Option<Kind> {
    const KINDS: [Option<Kind>; 256] = {
        let (mut kinds, mut byte) = ([None; 256], 0_u8);
        while byte.is_ascii() {
            kinds[byte as usize] = match byte {
                b'"' => Some(Kind::String),
                b'{' => Some(Kind::Object),
                b'[' => Some(Kind::Array),
                b't' | b'f' => Some(Kind::Boolean),
                b'n' => Some(Kind::Null),
                b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'-' | b'+' | b'.' => Some(Kind::Number),
                _ => None,
            };
            byte += 1;
        }
        kinds
    };
    KINDS[usize::from(first)]
}

impl<'de, R: Read> JsonReader<'de, R> {
    #[inline]
    pub fn new(input: Input<'de, R>, options: Options) -> Self {
        Self {
            cursor: Cursor::new(input, &options, unescape::key_of_content),
            fast_lane: !options.strict,
            options,
            after: After::Sibling,
            key: Gathered::default(),
            text: Gathered::default(),
        }
    }

    #[cfg(any(test, fuzzing))]
    pub fn without_fast_lane(self) -> Self {
        Self { fast_lane: false, ..self }
    }

    /// Leaves the container that ends at `end`, and returns false.
    #[inline]
    fn leave_at(&mut self, end: usize) -> bool {
        self.cursor.move_to(end);
        self.cursor.trail.leave();
        self.after = After::Sibling;
        false
    }

    /// Runs a step of the slow lane, and places its error.
    #[inline(never)]
    fn step<T>(&mut self, step: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        step(self).map_err(|error| self.cursor.fail(error))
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
            None => self.slow_scalar(),
        }
    }

    #[inline(never)]
    fn slow_scalar(&mut self) -> Result<Text<'de, '_>> {
        if self.kind() != Kind::String {
            self.step(Self::word)?;
        } else if self.fast_string_with_escapes().is_none() {
            self.step(Self::any_string)?;
        }
        self.cursor.trail.unread = false;
        Ok(self.text.get(&self.cursor))
    }
}

impl<'de, R: Read> Source<'de> for JsonReader<'de, R> {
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
        self.step(|reader| reader.cursor.skip_to_next_document())
    }

    fn byte_offset(&mut self) -> usize {
        self.cursor.byte_offset()
    }

    fn begin(&mut self) -> Result<bool> {
        self.step(|reader| match reader.cursor.skip_space()? {
            None => Ok(false),
            Some(b'<') => Err(foreign::recognize(&mut reader.cursor, refusal::looks_like_xml())),
            first @ Some(b'{' | b'[' | b'"' | b'-' | b'0'..=b'9') => reader.arrive(first),
            first => reader.check_is_no_call().and_then(|()| reader.arrive(first)),
        })
    }

    fn next_document(&mut self) -> Result<bool> {
        self.skip_to_next_document()?;
        self.begin()
    }

    #[inline]
    fn enter(&mut self) -> Result<()> {
        self.cursor.check()?;
        self.cursor.enter(self.options.max_depth)?;
        self.cursor.advance(1);
        self.after = After::Nothing;
        Ok(())
    }

    #[inline]
    fn next_member(&mut self) -> Result<bool> {
        self.step(Self::member)
    }

    #[inline(always)]
    fn quick_member(&mut self) -> Option<bool> {
        self.fast_member()
    }

    #[inline]
    fn next_member_is(&mut self, key: &str) -> bool {
        self.fast_named_member(key).is_some()
    }

    #[inline]
    fn next_indented_member_is(&mut self, key: &str) -> bool {
        self.fast_indented_member(key).is_some()
    }

    #[inline]
    fn next_item(&mut self) -> Result<bool> {
        self.step(Self::item)
    }

    #[inline(always)]
    fn quick_item(&mut self) -> Option<bool> {
        self.fast_item()
    }

    #[inline]
    fn quick_end(&mut self, kind: Kind) -> bool {
        self.fast_end(if kind == Kind::Object { b'}' } else { b']' }).is_some()
    }

    #[inline(always)]
    fn key(&self) -> Text<'de, '_> {
        let node = &self.cursor.trail.current;
        if node.label_is_key { self.cursor.label(node) } else { self.key.get(&self.cursor) }
    }

    #[inline]
    fn key_is_simple(&self) -> bool {
        // The key is scanned where it lies in the window. The bytes after it fill up a block, which
        // is quicker than scanning a short key alone.
        let Node { label_is_key, label_start, label_end, .. } = self.cursor.trail.current;
        let name = self.cursor.window().get(label_start..).and_then(name::split_ascii);
        label_is_key
            && name.is_some_and(|(name, _)| {
                name.len() == label_end - label_start && name != TYPE_HINT.as_bytes()
            })
    }

    // Callers have just looked at the kind, so this choice costs nothing where it is inlined.
    #[inline(always)]
    fn scalar(&mut self) -> Result<Text<'de, '_>> {
        if self.kind() == Kind::String { self.string_out_of_line() } else { self.literal() }
    }

    #[inline]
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
        if self.fast_scalar(Kind::Null).is_some() { Ok(()) } else { self.slow_scalar().map(drop) }
    }

    #[inline(never)]
    fn quick<T: Quick>(&mut self) -> Option<T> {
        self.fast_literal()
    }

    #[inline]
    fn boolean(&mut self) -> Result<bool> {
        self.fast_literal().map_or_else(|| Ok(*self.slow_scalar()? == *"true"), Ok)
    }

    fn skip_at_once(&mut self) {
        let room = self.options.max_depth.saturating_sub(self.cursor.trail.depth());
        if let Some(rest) = self.fast_bytes().and_then(|bytes| skip::after_value(bytes, room)) {
            self.cursor.move_to(self.cursor.offset(rest));
            self.cursor.trail.unread = false;
        }
    }

    #[inline]
    fn finish(&mut self) -> Result<()> {
        if self.cursor.is_spent() {
            return self.cursor.check();
        }
        self.step(|reader| match reader.cursor.skip_space()? {
            None => Ok(()),
            Some(first) => Err(refusal::after_the_end(
                reader.next_char(),
                b"{[\"-0123456789tfn".contains(&first),
            )),
        })
    }

    #[inline]
    fn check(&self) -> Result<()> {
        self.cursor.check()
    }

    fn keep_json(&mut self) -> Option<usize> {
        self.cursor.keeps_text = true;
        Some(self.cursor.pos())
    }

    fn kept_json(&mut self, start: usize) -> Text<'de, '_> {
        self.cursor.keeps_text = false;
        self.cursor.text(start..self.cursor.pos())
    }

    fn offset(&self) -> usize {
        self.cursor.pos()
    }

    fn finish_at(&mut self, offset: usize) {
        self.cursor.move_to(offset);
        (self.cursor.trail.unread, self.after) = (false, After::Sibling);
    }

    fn revisit(&mut self, member: Node) -> Result<()> {
        if !member.label_is_key {
            self.key.set_copy(unescape::key_of_content(&self.cursor.label(&member)));
        }
        self.cursor.move_to(member.at);
        (self.cursor.trail.current, self.cursor.trail.unread) = (member, true);
        Ok(())
    }

    fn leave(&mut self) {
        self.cursor.trail.leave();
    }

    fn locate(&self, error: Error) -> Error {
        self.cursor.locate(error)
    }
}
