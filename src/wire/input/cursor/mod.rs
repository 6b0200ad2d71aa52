//! A reader's place in its input and in the tree of values.

mod places;

use std::borrow::Cow;
use std::io::Read;
use std::ops::Range;

use super::{BYTE_ORDER_MARK, Input};
use crate::error::{Error, Position, Result, error};
use crate::infoset::{Node, Text, Trail};
use crate::lexical::chars;
use crate::lexical::scan::same;
use crate::options::Options;

/// Turns a label that is not the key itself into the key.
pub(crate) type KeyOfLabel = fn(&str) -> String;

/// The `at` of a *retired* node, which is one whose start has been dropped from the window.
const RETIRED: usize = usize::MAX;

/// Text that has been read is dropped only once there is this much of it. So a small message is
/// never moved, and its lines are never counted.
const WORTH_DROPPING: usize = 512;

/// Offsets that methods take are counted from the first unread byte, so they survive a
/// [`fill`](Self::fill). Ranges are counted from the window's start, and do not.
pub(crate) struct Cursor<'de, R> {
    input: Input<'de, R>,
    pub trail: Trail,
    /// Whether text that has been read must stay where it is in the window.
    pub keeps_text: bool,
    /// The positions of the retired nodes, which are the outermost of the trail.
    retired: Vec<Position>,
    /// How much of the window their labels took when it last moved.
    front_len: usize,
    key_of_label: KeyOfLabel,
    failure: Option<Error>,
}

impl<'de, R: Read> Cursor<'de, R> {
    #[inline]
    pub fn new(mut input: Input<'de, R>, options: &Options, key_of_label: KeyOfLabel) -> Self {
        if let Some(supply) = &mut input.supply {
            supply.replace_lone_surrogates = options.replace_lone_surrogates;
        }
        Self {
            input,
            trail: Trail::new(),
            keeps_text: false,
            retired: Vec::new(),
            front_len: 0,
            key_of_label,
            failure: None,
        }
    }

    #[inline]
    pub fn window(&self) -> &[u8] {
        self.input.window.as_bytes()
    }

    #[inline]
    pub fn pos(&self) -> usize {
        self.input.pos
    }

    /// What is unread of the window.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.window()[self.input.pos..]
    }

    #[inline]
    pub fn rest(&self) -> &str {
        &self.input.window[self.input.pos..]
    }

    #[inline]
    pub fn text(&self, range: Range<usize>) -> Text<'de, '_> {
        self.input.text(range)
    }

    #[inline]
    pub fn label(&self, node: &Node) -> Text<'de, '_> {
        self.text(node.label_start..node.label_end)
    }

    /// The current label, and the text at `range`.
    #[inline(always)]
    pub fn entry(&self, range: Range<usize>) -> (&str, &str) {
        let Node { label_start, label_end, .. } = self.trail.current;
        (&self.input.window[label_start..label_end], &self.input.window[range])
    }

    #[inline]
    pub fn advance(&mut self, len: usize) {
        self.input.pos += len;
    }

    #[inline]
    pub fn move_to(&mut self, pos: usize) {
        self.input.pos = pos;
    }

    /// Where `rest`, which is a tail of the window, starts.
    #[inline]
    pub fn offset(&self, rest: &[u8]) -> usize {
        self.window().len() - rest.len()
    }

    /// Whether the window is the caller's own slice, and so never moves.
    #[inline]
    pub fn is_borrowed(&self) -> bool {
        matches!(self.input.window, Cow::Borrowed(_))
    }

    /// Whether all input is known to have been read, with no need to ask a stream.
    #[inline]
    pub fn is_spent(&self) -> bool {
        self.input.supply.is_none() && self.bytes().is_empty()
    }

    /// How many bytes of the input have been read.
    pub fn byte_offset(&mut self) -> usize {
        self.input.byte_offset()
    }

    pub fn declare_encoding(&mut self, label: &str) -> Result<()> {
        self.input.declare_encoding(label)
    }

    /// Adds to what is unread, or returns false at the end of the input.
    #[cold]
    pub fn fill(&mut self) -> Result<bool> {
        self.check()?;
        if !self.is_borrowed()
            && !self.keeps_text
            && self.input.pos >= self.front_len + WORTH_DROPPING
        {
            self.drop_read_text();
        }
        self.input.extend().map_err(|error| error.ahead(self.bytes().len()))
    }

    /// Drops the text that has been read from the window.
    ///
    /// The labels of the open values are kept, and move to the window's front, since end tags must
    /// match them and paths are made of them. If members are held back, the text up to the last of
    /// them and one character more stays where it is.
    fn drop_read_text(&mut self) {
        let Self { input, trail, retired, .. } = self;
        let kept = match trail.held.as_ref().map_or(0, |held| held.reach()) {
            0 => 0,
            reach if reach >= input.pos => return,
            reach => reach + input.window[reach..].chars().next().map_or(0, char::len_utf8),
        };
        let fresh = trail.nodes().rev().take_while(|node| node.at != RETIRED).count();
        retired.truncate(trail.len() - fresh);
        let front = trail.nodes().nth_back(fresh).map_or(0, |node| node.label_end).max(kept);
        input.keep_places_before(kept);

        let mut labels = String::new();
        for node in trail.nodes_from(retired.len()) {
            retired.push(input.count_to(std::mem::replace(&mut node.at, RETIRED)));
            if node.label_end > kept {
                let label = node.label_start..node.label_end;
                node.label_start = front + labels.len();
                labels.push_str(&input.window[label]);
                node.label_end = front + labels.len();
            }
        }
        input.count_to(input.pos);
        input.byte_offset();
        input.window.to_mut().replace_range(front..input.pos, &labels);
        input.pos = front + labels.len();
        (input.counted, input.measured) = (input.pos, input.pos);
        self.front_len = input.pos;
    }

    /// The unread byte at `offset`, or `None` at the end of the input.
    #[inline]
    pub fn peek(&mut self, offset: usize) -> Result<Option<u8>> {
        loop {
            if let Some(&byte) = self.bytes().get(offset) {
                return Ok(Some(byte));
            } else if !self.fill()? {
                return Ok(None);
            }
        }
    }

    /// Whether the unread input starts with `prefix`. It reads no further than it takes to tell.
    pub fn looks_at(&mut self, prefix: &str) -> Result<bool> {
        for (offset, byte) in prefix.bytes().enumerate() {
            if self.peek(offset)? != Some(byte) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Skips white space, and returns the byte after it.
    #[inline]
    pub fn skip_space(&mut self) -> Result<Option<u8>> {
        loop {
            self.advance(chars::space_len(self.bytes()));
            if let Some(&byte) = self.bytes().first() {
                return Ok(Some(byte));
            } else if !self.fill()? {
                return Ok(None);
            }
        }
    }

    /// Forgets the document that has been read, and skips white space and the byte-order marks that
    /// joining files leaves.
    pub fn skip_to_next_document(&mut self) -> Result<()> {
        self.trail.current.ordinal = 0;
        while self.skip_space()?.is_some() && self.rest().starts_with(BYTE_ORDER_MARK) {
            self.advance(BYTE_ORDER_MARK.len());
        }
        Ok(())
    }

    /// The length of the token at the cursor, or `None` if the input ends inside it.
    ///
    /// `find_end` gets the unread bytes and how many of them it has seen before, so that a token
    /// which arrives in many reads is still searched once.
    #[inline]
    pub fn token_len(
        &mut self,
        token: &str,
        mut find_end: impl FnMut(&[u8], usize) -> Option<usize>,
    ) -> Result<Option<usize>> {
        let mut seen = 0;
        loop {
            let end = find_end(self.bytes(), seen);
            seen = self.bytes().len();
            self.check_len(token, end.unwrap_or(seen))?;
            if end.is_some() || !self.fill()? {
                return Ok(end);
            }
        }
    }

    /// [`token_len`](Self::token_len) of a token that ends with the first `closer` after `start`.
    pub fn len_through(
        &mut self,
        token: &str,
        start: usize,
        closer: &str,
    ) -> Result<Option<usize>> {
        self.token_len(token, |bytes, seen| {
            let from = seen.saturating_sub(closer.len() - 1).max(start);
            // `memmem` is quicker, but would add 15 KiB of code to every program.
            let mut candidates = bytes.get(from..)?.windows(closer.len());
            Some(from + candidates.position(|found| same(found, closer.as_bytes()))? + closer.len())
        })
    }

    #[inline]
    pub fn check_len(&self, token: &str, len: usize) -> Result<()> {
        let limit = self.input.limit;
        if len > limit { Err(Error::too_long(token, limit)) } else { Ok(()) }
    }

    /// The error for an input that ends inside the token at the cursor.
    #[cold]
    pub fn cut_off(&self, token: &str) -> Error {
        error!(Eof, "unexpected end of input inside {token}").ahead(self.bytes().len())
    }

    /// Goes inside the current object or array.
    #[inline]
    pub fn enter(&mut self, max_depth: usize) -> Result<()> {
        if self.trail.depth() >= max_depth || !self.trail.open.has_room() {
            return self.enter_deep(max_depth);
        }
        self.trail.enter();
        Ok(())
    }

    /// The case of [`enter`](Self::enter) that may allocate or fail. It is a function of its own,
    /// so that the usual case needs no stack frame.
    #[inline(never)]
    fn enter_deep(&mut self, max_depth: usize) -> Result<()> {
        if self.trail.depth() >= max_depth {
            return Err(self.fail_at_value(Error::too_deep(max_depth)));
        }
        self.trail.enter();
        Ok(())
    }
}
