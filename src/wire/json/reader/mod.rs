//! JSON to events. This is the slow lane, which knows all of JSON and raises every error.

mod fast;
mod skip;
#[cfg(test)]
mod tests;

use std::io::Read;
use std::ops::Range;

use super::{check_strict_member, refusal, unescape};
use crate::error::{Error, Position, Result};
use crate::infoset::member::After;
use crate::infoset::{Kind, Manner, Node, Replay, Shelf, Source, TYPE_HINT, Text, Trail, name};
use crate::lexical::{Quick, chars, number};
use crate::options::Options;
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
    fn leave(&mut self, end: usize) -> bool {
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

    fn next_char(&self) -> Option<char> {
        self.cursor.rest().chars().next()
    }

    /// The kind of the value at the cursor, which starts with `first`.
    fn kind_at_cursor(&self, first: Option<u8>) -> Result<Kind> {
        first.and_then(kind_of).ok_or_else(|| refusal::unexpected(self.next_char(), "a value"))
    }

    /// Arrives at a value that has no key.
    fn arrive(&mut self, first: Option<u8>) -> Result<bool> {
        let (kind, at) = (self.kind_at_cursor(first)?, self.cursor.pos());
        self.cursor.trail.arrive(kind, at, at..at, true);
        Ok(true)
    }

    /// Takes the comma before a child. Or takes `closer`, leaves the container and returns false.
    fn separator(&mut self, closer: u8) -> Result<bool> {
        match self.cursor.skip_space()? {
            Some(byte) if byte == closer => return Ok(self.leave(self.cursor.pos() + 1)),
            _ if self.cursor.trail.is_before_first_child() => {}
            Some(b',') => {
                self.cursor.advance(1);
                if self.cursor.skip_space()? == Some(closer) {
                    return Err(refusal::trailing_comma(closer));
                }
            }
            _ => {
                let expected = if closer == b']' { "`,` or `]`" } else { "`,` or `}`" };
                return Err(refusal::unexpected(self.next_char(), expected));
            }
        }
        Ok(true)
    }

    fn item(&mut self) -> Result<bool> {
        Ok(self.separator(b']')? && self.arrive(self.cursor.bytes().first().copied())?)
    }

    fn member(&mut self) -> Result<bool> {
        if !self.separator(b'}')? {
            return Ok(false);
        }
        if !self.cursor.bytes().starts_with(b"\"") {
            return Err(refusal::not_a_key(self.next_char()));
        }
        let (content, is_verbatim) = self.string_extent()?;
        if !is_verbatim {
            decode(&self.cursor, content.clone(), &self.options, &mut self.key)?;
        }
        self.cursor.trail.arrive(Kind::Null, self.cursor.pos(), content.clone(), is_verbatim);
        self.cursor.advance(content.len() + 2);

        if self.cursor.skip_space()? != Some(b':') {
            return Err(refusal::unexpected(self.next_char(), "`:`"));
        }
        self.cursor.advance(1);
        let first = self.cursor.skip_space()?;
        self.cursor.trail.current.kind = self.kind_at_cursor(first)?;
        self.cursor.trail.current.at = self.cursor.pos();
        if self.options.strict {
            self.after = check_strict_member(&self.key(), self.kind(), self.after)?;
        }
        Ok(true)
    }

    /// The span of the content of the string at the cursor, and whether it is free of escapes.
    fn string_extent(&mut self) -> Result<(Range<usize>, bool)> {
        let content = self.cursor.bytes().get(1..).unwrap_or_default();
        let mut len = unescape::verbatim_len(content);
        let mut is_verbatim = true;
        if content.get(len) != Some(&b'"') {
            (len, is_verbatim) = self.long_string_len(len)?;
        }
        let start = self.cursor.pos() + 1;
        Ok((start..start + len, is_verbatim))
    }

    /// Goes on from `len`, for a string that has escapes or is not all in the window.
    fn long_string_len(&mut self, mut len: usize) -> Result<(usize, bool)> {
        let mut is_verbatim = true;
        loop {
            len += unescape::verbatim_len(self.cursor.bytes().get(1 + len..).unwrap_or_default());
            self.cursor.check_len("a string", len)?;
            match self.cursor.bytes().get(1 + len..) {
                Some([b'"', ..]) => return Ok((len, is_verbatim)),
                Some([b'\\', _, ..]) => (len, is_verbatim) = (len + 2, false),
                Some(&[control @ ..b' ', ..]) => {
                    return Err(refusal::control_in_string(control).ahead(1 + len));
                }
                _ => self.fill_inside_string()?,
            }
        }
    }

    fn fill_inside_string(&mut self) -> Result<()> {
        if self.cursor.fill()? { Ok(()) } else { Err(self.cursor.cut_off("a string")) }
    }

    #[inline(never)]
    fn string(&mut self) -> Result<Text<'de, '_>> {
        self.scalar_of(Kind::String)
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
        self.step(
            |reader| {
                if reader.kind() == Kind::String { reader.any_string() } else { reader.word() }
            },
        )?;
        self.cursor.trail.unread = false;
        Ok(self.text.get(&self.cursor))
    }

    fn any_string(&mut self) -> Result<()> {
        let (content, is_verbatim) = self.string_extent()?;
        if is_verbatim {
            self.text.set_span(content.clone());
        } else {
            decode(&self.cursor, content.clone(), &self.options, &mut self.text)?;
        }
        if self.options.strict {
            chars::check_strict(&self.text.get(&self.cursor))?;
        }
        self.cursor.advance(content.len() + 2);
        Ok(())
    }

    /// Takes a number, a boolean or null.
    fn word(&mut self) -> Result<()> {
        let len = match fast::word_len(self.kind(), self.cursor.bytes()) {
            Some(len) => len,
            None => self.doubtful_word_len()?,
        };
        let start = self.cursor.pos();
        self.text.set_span(start..if self.kind() == Kind::Null { start } else { start + len });
        self.cursor.advance(len);
        Ok(())
    }

    /// The length of a word that is unusual, invalid, or not all in the window.
    #[cold]
    fn doubtful_word_len(&mut self) -> Result<usize> {
        let end = self.cursor.token_len("a number or word", |bytes, seen| {
            Some(seen + bytes[seen..].iter().position(|&byte| !is_word_byte(byte))?)
        })?;
        let word = &self.cursor.rest()[..end.unwrap_or(self.cursor.bytes().len())];
        if number::non_finite_value(word).is_some() {
            number::check(word, self.options.strict)?;
        } else if !(matches!(word, "true" | "false" | "null") || number::is_finite(word)) {
            return Err(refusal::invalid_word(word, end.is_none()));
        }
        Ok(word.len())
    }
}

/// Decodes the content of the string at the cursor.
fn decode<R: Read>(
    cursor: &Cursor<'_, R>,
    content: Range<usize>,
    options: &Options,
    into: &mut Gathered,
) -> Result<()> {
    unescape::decode(&cursor.text(content), options.replace_lone_surrogates, into.start_copy())
        .map_err(|error| error.ahead(1))
}

impl<'de, R: Read> Source<'de> for JsonReader<'de, R> {
    #[inline(always)]
    fn trail(&self) -> &Trail {
        &self.cursor.trail
    }

    #[inline]
    fn manner(&self) -> Manner {
        Manner::of_mode(self.options.strict)
    }

    fn begin(&mut self) -> Result<bool> {
        self.step(|reader| match reader.cursor.skip_space()? {
            None => Ok(false),
            Some(b'<') => Err(refusal::looks_like_xml()),
            first => reader.arrive(first),
        })
    }

    fn next_document(&mut self) -> Result<bool> {
        self.step(|reader| reader.cursor.skip_to_next_document())?;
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
    fn next_item(&mut self) -> Result<bool> {
        self.step(Self::item)
    }

    #[inline(always)]
    fn quick_item(&mut self) -> Option<bool> {
        self.fast_item()
    }

    #[inline(always)]
    fn key(&self) -> Text<'de, '_> {
        let node = &self.cursor.trail.current;
        if node.label_is_key { self.cursor.label(node) } else { self.key.get(&self.cursor) }
    }

    #[inline]
    fn key_is_simple(&self) -> bool {
        // In the window, unlike in the key alone, the scan has whole blocks to work on.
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
        if self.kind() == Kind::String { self.string() } else { self.literal() }
    }

    #[inline(never)]
    fn null(&mut self) -> Result<()> {
        if self.fast_scalar(Kind::Null).is_some() { Ok(()) } else { self.slow_scalar().map(drop) }
    }

    #[inline(never)]
    fn quick<T: Quick>(&mut self) -> Option<T> {
        self.fast_literal()
    }

    #[inline(never)]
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

    fn hold(&mut self) -> Result<Option<usize>> {
        Shelf::hold(self, |reader| &mut reader.cursor.shelf)
    }

    fn may_resume_at(&self, depth: usize) -> bool {
        self.cursor.may_resume_at(depth)
    }

    fn resume<T>(
        &mut self,
        mark: usize,
        read: impl FnOnce(&mut Replay<'_, 'de>) -> Result<T>,
    ) -> Result<T> {
        self.cursor.resume(mark, self.manner(), read)
    }

    fn position(&mut self) -> Option<Position> {
        Some(self.cursor.position_of_value())
    }

    fn locate(&self, error: Error) -> Error {
        self.cursor.locate(error)
    }
}
