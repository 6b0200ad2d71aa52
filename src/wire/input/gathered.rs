//! Decoded text that is copied only when it has to be.

use std::io::Read;
use std::ops::Range;

use super::Cursor;
use crate::infoset::Text;

/// A key or a value: a span of the window while it is one, and otherwise a copy.
#[derive(Default)]
pub(crate) struct Gathered {
    span: Range<usize>,
    copy: String,
    is_copy: bool,
}

impl Gathered {
    /// Stands for `span` until the window next moves.
    #[inline]
    pub fn set_span(&mut self, span: Range<usize>) {
        (self.span, self.is_copy) = (span, false);
    }

    pub fn set_copy(&mut self, text: String) {
        (self.copy, self.is_copy) = (text, true);
    }

    /// An empty copy to fill, which keeps the last one's memory.
    #[inline]
    pub fn start_copy(&mut self) -> &mut String {
        self.is_copy = true;
        self.copy.clear();
        &mut self.copy
    }

    #[inline]
    pub fn clear(&mut self) {
        self.set_span(0..0);
    }

    /// Moves the cursor over `len` bytes, and appends them.
    #[inline(always)]
    pub fn take<R: Read>(&mut self, cursor: &mut Cursor<'_, R>, len: usize) {
        let piece = cursor.pos()..cursor.pos() + len;
        cursor.advance(len);
        let may_span = !self.is_copy && cursor.is_borrowed();
        if may_span && self.span.is_empty() {
            self.span = piece;
        } else if may_span && self.span.end == piece.start {
            self.span.end = piece.end;
        } else if len > 0 {
            self.copy(cursor).push_str(&cursor.text(piece));
        }
    }

    #[inline]
    pub fn push<R: Read>(&mut self, cursor: &Cursor<'_, R>, c: char) {
        self.copy(cursor).push(c);
    }

    #[inline(always)]
    fn copy<R: Read>(&mut self, cursor: &Cursor<'_, R>) -> &mut String {
        if !self.is_copy {
            self.copy.clear();
            self.copy.push_str(&cursor.text(self.span.clone()));
            self.is_copy = true;
        }
        &mut self.copy
    }

    #[inline]
    pub fn len(&self) -> usize {
        if self.is_copy { self.copy.len() } else { self.span.len() }
    }

    #[inline(always)]
    pub fn get<'de, 'a, R: Read>(&'a self, cursor: &'a Cursor<'de, R>) -> Text<'de, 'a> {
        if self.is_copy { Text::Transient(&self.copy) } else { cursor.text(self.span.clone()) }
    }
}
