//! The bytes behind a window: read, and waiting to be decoded.

use std::borrow::Cow;
use std::io::{self, Read};
use std::ops::Range;

use super::decoder::{self, Decoder};
use crate::error::{Error, Result};

/// Reads start small, for short messages, and double while the reader fills them.
const FIRST_READ: usize = 1 << 10;
const LARGEST_READ: usize = 64 << 10;

pub(super) struct Supply<'de, R> {
    /// `None` once it has ended.
    reader: Option<R>,
    buffer: Cow<'de, [u8]>,
    /// The part of `buffer` that is not decoded yet.
    pending: Range<usize>,
    read_len: usize,
    max_read_len: usize,
    /// `None` until the first bytes have shown the encoding.
    decoder: Option<Decoder>,
    pub replace_lone_surrogates: bool,
}

impl<'de, R: Read> Supply<'de, R> {
    pub fn from_slice(bytes: &'de [u8], decoder: Option<Decoder>) -> Self {
        Self {
            reader: None,
            buffer: Cow::Borrowed(bytes),
            pending: 0..bytes.len(),
            read_len: 0,
            max_read_len: 0,
            decoder,
            replace_lone_surrogates: false,
        }
    }

    pub fn from_reader(reader: R, token_limit: usize) -> Self {
        // A byte decodes to three at most. So a token that lies whole in one read's text is
        // within the limit, and only the code that asks for more text has to check it.
        let max_read_len = (token_limit / 4).clamp(1, LARGEST_READ);
        let read_len = FIRST_READ.min(max_read_len);
        Self { reader: Some(reader), read_len, max_read_len, ..Self::from_slice(&[], None) }
    }

    pub fn encoding_is_open(&self) -> bool {
        matches!(self.decoder, Some(Decoder::Utf8 { guessed: true }))
    }

    /// Takes back bytes that were decoded as UTF-8, to go on with another decoder.
    pub fn restart(&mut self, undone: &[u8], decoder: Decoder) {
        self.buffer = [undone, &self.buffer[self.pending.clone()]].concat().into();
        self.pending = 0..self.buffer.len();
        self.decoder = Some(decoder);
    }

    /// Appends at least one character, or returns false at the end.
    ///
    /// Bad bytes are an error only once all text before them is out, so that errors come in the
    /// same order however the input is split. A later call goes on after them.
    pub fn extend(&mut self, text: &mut String) -> Result<bool> {
        let len = text.len();
        loop {
            let ended = self.reader.is_none();
            let bytes = &self.buffer[self.pending.clone()];
            if let Some(decoder) = &mut self.decoder {
                let (used, fault) = decoder.decode(bytes, ended, text);
                self.pending.start += used;
                if text.len() > len {
                    return Ok(true);
                } else if let Some(fault) = fault {
                    self.pending.start += fault.len;
                    if !(self.replace_lone_surrogates && decoder.is_lone_surrogate(fault)) {
                        return Err(decoder.report(fault));
                    }
                    text.push(char::REPLACEMENT_CHARACTER);
                    return Ok(true);
                } else if ended {
                    return Ok(false);
                }
            } else if ended || bytes.len() >= decoder::SIGNATURE_LEN {
                let (decoder, bom_len) = decoder::detect(bytes)?;
                self.pending.start += bom_len;
                self.decoder = Some(decoder);
                continue;
            }
            self.read()?;
        }
    }

    fn read(&mut self) -> Result<()> {
        let Some(reader) = &mut self.reader else { return Ok(()) };
        let buffer = self.buffer.to_mut();
        let kept = self.pending.len();
        buffer.copy_within(self.pending.clone(), 0);
        self.pending = 0..kept;
        if buffer.len() < kept + self.read_len {
            buffer.resize(kept + self.read_len, 0);
        }
        let count = loop {
            match reader.read(&mut buffer[kept..kept + self.read_len]) {
                Ok(count) => break count.min(self.read_len),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(Error::io(error)),
            }
        };
        self.pending.end += count;
        if count == 0 {
            self.reader = None;
        } else if count == self.read_len {
            self.read_len = (2 * count).min(self.max_read_len);
        }
        Ok(())
    }
}
