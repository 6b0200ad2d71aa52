//! A writer that puts each compact document on one line.

use std::io::{self, Write};

/// An [`Output`](super::output::Output) flushes once, at a document's end, so that ends the line.
pub(crate) struct LineWriter<W> {
    writer: W,
    /// The last piece, which is written with its line end in one call.
    piece: Vec<u8>,
    is_mid_line: bool,
    /// Whether `writer` is flushed after each line.
    flushes: bool,
}

impl<W: Write> LineWriter<W> {
    pub fn new(writer: W, flushes: bool) -> Self {
        Self { writer, piece: Vec::new(), is_mid_line: false, flushes }
    }

    fn write_piece(&mut self) -> io::Result<()> {
        self.writer.write_all(&self.piece).map(|()| self.piece.clear())
    }
}

impl<W: Write> Write for LineWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_piece()?;
        // Compact JSON has no line feed, and compact XML has one only in text.
        let mut start = 0;
        for line_feed in memchr::memchr_iter(b'\n', bytes) {
            self.piece.extend_from_slice(&bytes[start..line_feed]);
            self.piece.extend_from_slice(b"&#xA;");
            start = line_feed + 1;
        }
        self.piece.extend_from_slice(&bytes[start..]);
        self.is_mid_line = true;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        if std::mem::take(&mut self.is_mid_line) {
            self.piece.push(b'\n');
        }
        self.write_piece()?;
        if self.flushes { self.writer.flush() } else { Ok(()) }
    }
}
