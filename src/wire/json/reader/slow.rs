//! The slow lane, which knows all of JSON and raises every error.

use std::io::Read;
use std::ops::Range;

use super::{JsonReader, fast, is_word_byte, kind_of};
use crate::error::Result;
use crate::infoset::{Kind, Source};
use crate::lexical::{chars, number};
use crate::options::Options;
use crate::wire::input::{Cursor, Gathered};
use crate::wire::json::{check_strict_member, refusal, unescape};

impl<R: Read> JsonReader<'_, R> {
    pub(super) fn next_char(&self) -> Option<char> {
        self.cursor.rest().chars().next()
    }

    /// The kind of the value at the cursor, which starts with `first`.
    fn kind_at_cursor(&self, first: Option<u8>) -> Result<Kind> {
        first.and_then(kind_of).ok_or_else(|| refusal::unexpected(self.next_char(), "a value"))
    }

    /// Arrives at a value that has no key.
    pub(super) fn arrive(&mut self, first: Option<u8>) -> Result<bool> {
        let (kind, at) = (self.kind_at_cursor(first)?, self.cursor.pos());
        self.cursor.trail.arrive(kind, at, at..at, true);
        Ok(true)
    }

    /// Takes the comma before a child. Or takes `closer`, leaves the container and returns false.
    fn separator(&mut self, closer: u8) -> Result<bool> {
        match self.cursor.skip_space()? {
            Some(byte) if byte == closer => return Ok(self.leave_at(self.cursor.pos() + 1)),
            _ if self.cursor.trail.is_before_first_child() => {}
            Some(b',') => {
                self.cursor.advance(1);
                if self.cursor.skip_space()? == Some(closer) {
                    return self.leave_after_comma(closer);
                }
            }
            _ => return Err(refusal::unexpected(self.next_char(), after_child(closer == b']'))),
        }
        Ok(true)
    }

    /// Takes a `closer` that follows a comma, as .NET does. Text that is being kept for a `RawValue`
    /// must be valid JSON, since other programs get it as it is.
    #[cold]
    fn leave_after_comma(&mut self, closer: u8) -> Result<bool> {
        if self.options.strict || self.cursor.keeps_text {
            return Err(refusal::trailing_comma(closer, self.cursor.keeps_text));
        }
        Ok(self.leave_at(self.cursor.pos() + 1))
    }

    pub(super) fn item(&mut self) -> Result<bool> {
        Ok(self.separator(b']')? && self.arrive(self.cursor.bytes().first().copied())?)
    }

    pub(super) fn member(&mut self) -> Result<bool> {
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

    pub(super) fn any_string(&mut self) -> Result<()> {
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
    pub(super) fn word(&mut self) -> Result<()> {
        let len = match fast::word_len(self.kind(), self.cursor.bytes()) {
            Some(len) => len,
            None => self.doubtful_word_len()?,
        };
        let start = self.cursor.pos();
        self.text.set_span(start..if self.kind() == Kind::Null { start } else { start + len });
        self.cursor.advance(len);
        // Inside an array or an object, the end of the input may have cut it from a longer number.
        if let Some(parent) = self.cursor.trail.parent()
            && self.kind() == Kind::Number
            && self.cursor.bytes().is_empty()
        {
            self.cursor.trail.unread = false;
            return Err(refusal::unexpected(None, after_child(parent == Kind::Array)));
        }
        Ok(())
    }

    /// Refuses a document that is a call of a function, such as `/**/cb(`.
    pub(super) fn check_is_no_call(&mut self) -> Result<()> {
        const LONGEST_NAME: usize = 200;
        let start = if self.cursor.looks_at("/**/")? { "/**/".len() } else { 0 };
        for at in start..LONGEST_NAME {
            match self.cursor.peek(at)? {
                Some(b'(') if at > start => return Err(refusal::jsonp()),
                Some(b' ') if at == start => {}
                Some(byte) if byte.is_ascii_alphanumeric() || b"_$.".contains(&byte) => {}
                _ => break,
            }
        }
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

fn after_child(is_item: bool) -> &'static str {
    if is_item { "`,` or `]`" } else { "`,` or `}`" }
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
