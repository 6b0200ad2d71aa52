//! What both writers share: the buffer, the depth and the indentation.

use std::io::{self, Write};

use crate::error::{Error, Result};
use crate::infoset::Label;
use crate::infoset::member::After;
use crate::options::Options;

/// A stream is written in pieces of about this size.
const PIECE_LEN: usize = 32 << 10;

/// Room for a small message, so that it is written with one allocation.
const FIRST_CAPACITY: usize = 512;

#[derive(Debug)]
pub(crate) struct Output<W> {
    /// A `String`, so that `to_string` has nothing to validate.
    pub text: String,
    pub options: Options,
    /// What the next value follows.
    pub after: After,
    depth: usize,
    writer: W,
    /// The length at which `text` goes to the writer. A document kept in memory never reaches it.
    spill_len: usize,
}

impl Output<io::Sink> {
    /// An output that keeps the whole document in [`text`](Self::text).
    #[inline]
    pub fn in_memory(options: Options) -> Self {
        Self { spill_len: usize::MAX, ..Self::new(io::sink(), options) }
    }
}

impl<W: Write> Output<W> {
    #[inline]
    pub fn new(writer: W, options: Options) -> Self {
        let text = String::with_capacity(FIRST_CAPACITY);
        Self { text, options, after: After::Sibling, depth: 0, writer, spill_len: PIECE_LEN }
    }

    pub fn into_writer(self) -> W {
        self.writer
    }

    /// How many objects and arrays are open.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Goes on as if so many objects and arrays were open.
    pub fn at_depth(self, depth: usize) -> Self {
        Self { depth, ..self }
    }

    #[inline]
    pub fn descend(&mut self) -> Result<()> {
        if self.depth >= self.options.max_depth {
            return Err(Error::too_deep(self.options.max_depth));
        }
        self.depth += 1;
        self.after = After::Nothing;
        Ok(())
    }

    #[inline]
    pub fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// Starts a new, indented line if the output is pretty.
    #[inline]
    pub fn break_line(&mut self) {
        if self.options.pretty {
            self.indent();
        }
    }

    fn indent(&mut self) {
        self.text.push('\n');
        for _ in 0..self.depth {
            self.text.push_str("  ");
        }
    }

    /// Notes that a value is complete, and passes text on if it is time to.
    #[inline]
    pub fn end_value(&mut self, label: &Label<'_>) -> Result<()> {
        let is_last = matches!(label, Label::Root) && self.spill_len != usize::MAX;
        if is_last { self.spill(true) } else { self.end_child() }
    }

    /// [`end_value`](Self::end_value) for any but the root.
    #[inline]
    pub fn end_child(&mut self) -> Result<()> {
        self.after = After::Sibling;
        if self.text.len() >= self.spill_len { self.spill(false) } else { Ok(()) }
    }

    #[cold]
    #[inline(never)]
    fn spill(&mut self, is_last: bool) -> Result<()> {
        self.writer.write_all(self.text.as_bytes()).map_err(Error::io)?;
        self.text.clear();
        // A buffered writer that is flushed only by being dropped would lose the error.
        while is_last
            && self.options.flush
            && let Err(error) = self.writer.flush()
        {
            if error.kind() != io::ErrorKind::Interrupted {
                return Err(Error::io(error));
            }
        }
        Ok(())
    }
}
