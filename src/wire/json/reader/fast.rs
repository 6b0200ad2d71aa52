//! The fast lane: valid JSON that lies whole in the window and needs no decoding.
//!
//! As in XML, each method returns `None` to decline, having consumed nothing, and the slow lane
//! raises every error.

use std::io::Read;
use std::ops::Range;

use super::{JsonReader, is_word_byte, kind_of};
use crate::infoset::Kind;
use crate::lexical::scan::same;
use crate::lexical::{Quick, chars, number};
use crate::wire::json::unescape::{escape, verbatim_len};

impl<R: Read> JsonReader<'_, R> {
    /// Arrives at an item (`true`), or leaves the array (`false`).
    #[inline(always)]
    pub(super) fn fast_item(&mut self) -> Option<bool> {
        let rest = match chars::split_first_after_space(self.fast_bytes()?)? {
            (b']', rest) => return Some(self.leave_at(self.cursor.offset(rest))),
            (b',', rest) if !self.cursor.trail.is_before_first_child() => rest,
            _ if self.cursor.trail.is_before_first_child() => self.cursor.bytes(),
            _ => return None,
        };
        let (kind, at) = self.value_start(rest)?;
        Some(self.fast_arrive(kind, at, at..at))
    }

    /// Arrives at a member (`true`), or leaves the object (`false`).
    #[inline(always)]
    pub(super) fn fast_member(&mut self) -> Option<bool> {
        if let (b'}', rest) = chars::split_first_after_space(self.fast_bytes()?)? {
            return Some(self.leave_at(self.cursor.offset(rest)));
        }
        let key = self.key_start()?;
        let (key, kind, at) = self.after_key(key, verbatim_len(key))?;
        Some(self.fast_arrive(kind, at, key))
    }

    #[inline]
    pub(super) fn fast_end(&mut self, closer: u8) -> Option<bool> {
        let rest = self.fast_bytes()?.strip_prefix(&[closer])?;
        Some(self.leave_at(self.cursor.offset(rest)))
    }

    /// Arrives at the next member if it has this simple key.
    #[inline]
    pub(super) fn fast_named_member(&mut self, name: &str) -> Option<bool> {
        let (bytes, is_first) = (self.fast_bytes()?, self.cursor.trail.is_before_first_child());
        let key = if is_first { bytes.strip_prefix(b"\"") } else { bytes.strip_prefix(b",\"") };
        let (found, rest) = key?.split_at_checked(name.len())?;
        let (seam, &first) = rest.first_chunk().zip(rest.get(2))?;
        let (kind, end) = (kind_of(first)?, self.cursor.offset(rest));
        (seam == b"\":" && same(found, name.as_bytes()))
            .then(|| self.fast_arrive(kind, end + 2, end - name.len()..end))
    }

    /// The same with white space.
    #[inline]
    pub(super) fn fast_indented_member(&mut self, name: &str) -> Option<bool> {
        let key = self
            .key_start()
            .filter(|key| key.get(..name.len()).is_some_and(|key| same(key, name.as_bytes())))?;
        let (key, kind, at) = self.after_key(key, name.len())?;
        Some(self.fast_arrive(kind, at, key))
    }

    /// What follows the next key's opening quote.
    #[inline(always)]
    fn key_start(&self) -> Option<&[u8]> {
        let mut bytes = self.fast_bytes()?;
        if !self.cursor.trail.is_before_first_child() {
            bytes = chars::strip_after_space(bytes, b',')?;
        }
        chars::strip_after_space(bytes, b'"')
    }

    /// The span of a key of this length, and the kind and the start of its value.
    #[inline(always)]
    fn after_key(&self, key: &[u8], len: usize) -> Option<(Range<usize>, Kind, usize)> {
        let (kind, at) = self.value_start(key.get(len..)?.strip_prefix(b"\":")?)?;
        let start = self.cursor.offset(key);
        Some((start..start + len, kind, at))
    }

    #[inline(always)]
    fn value_start(&self, bytes: &[u8]) -> Option<(Kind, usize)> {
        let (first, rest) = chars::split_first_after_space(bytes)?;
        Some((kind_of(first)?, self.cursor.offset(rest) - 1))
    }

    #[inline(always)]
    fn fast_arrive(&mut self, kind: Kind, at: usize, key: Range<usize>) -> bool {
        self.cursor.move_to(at);
        self.cursor.trail.arrive(kind, at, key, true);
        true
    }

    /// Takes a scalar, and gives the span of its text.
    #[inline(always)]
    pub(super) fn fast_scalar(&mut self, kind: Kind) -> Option<Range<usize>> {
        let (start, bytes) = (self.cursor.pos(), self.fast_bytes()?);
        let (span, end) = if kind == Kind::String {
            let content = bytes.get(1..)?;
            let len = verbatim_len(content);
            content.get(len).filter(|&&byte| byte == b'"')?;
            (start + 1..start + 1 + len, start + len + 2)
        } else {
            let end = start + word_len(kind, bytes)?;
            (start..if kind == Kind::Null { start } else { end }, end)
        };
        self.cursor.move_to(end);
        self.cursor.trail.unread = false;
        Some(span)
    }

    /// Takes a string into `self.text` in one pass. .NET escapes each `/` of a date, a URL or a hint.
    #[inline]
    pub(super) fn fast_string_with_escapes(&mut self) -> Option<()> {
        let mut rest = self.cursor.rest().get(1..).filter(|_| self.fast_lane)?;
        let copy = self.text.start_copy();
        loop {
            let (verbatim, special) = rest.split_at_checked(verbatim_len(rest.as_bytes()))?;
            if let Some(after) = special.strip_prefix('"') {
                copy.push_str(verbatim);
                self.cursor.move_to(self.cursor.offset(after.as_bytes()));
                return Some(());
            }
            copy.push_str(verbatim);
            if let Some(after) = special.strip_prefix("\\/") {
                copy.push('/');
                rest = after;
                continue;
            }
            let (c, len) = escape(special.as_bytes()).filter(|_| special.starts_with('\\'))?;
            copy.push(c);
            rest = special.get(len..)?;
        }
    }

    #[inline]
    pub(super) fn fast_literal<T: Quick>(&mut self) -> Option<T> {
        let bytes = self.fast_bytes()?;
        let (value, len) = T::scan(bytes).filter(|&(_, len)| ends_word(bytes, len))?;
        self.cursor.advance(len);
        self.cursor.trail.unread = false;
        Some(value)
    }

    /// What is unread. Strict mode has checks that only the slow lane makes.
    #[inline(always)]
    pub(super) fn fast_bytes(&self) -> Option<&[u8]> {
        self.fast_lane.then(|| self.cursor.bytes())
    }
}

/// The length of the number, boolean or null that `bytes` starts with.
#[inline(always)]
pub(super) fn word_len(kind: Kind, bytes: &[u8]) -> Option<usize> {
    let len = match kind {
        Kind::Number => number::len(bytes),
        Kind::Boolean => bool::scan(bytes)?.1,
        _ => bytes.strip_prefix(b"null").map(|_| "null".len())?,
    };
    (len > 0 && ends_word(bytes, len)).then_some(len)
}

#[inline(always)]
fn ends_word(bytes: &[u8], len: usize) -> bool {
    bytes.get(len).is_some_and(|&next| !is_word_byte(next))
}
