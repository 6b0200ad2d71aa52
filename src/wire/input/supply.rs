//! The bytes behind a window: read, and waiting to be decoded.

use std::borrow::Cow;
use std::io::{self, Read};
use std::ops::Range;

use super::decoder::{self, DECODING, Decoder, Decoding};
use crate::error::{Error, Result};

/// Reads start small, for short messages, and double while the reader fills them.
const FIRST_READ: usize = 512;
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
    decoding: &'static Decoding,
    pub replace_lone_surrogates: bool,
    /// The length of the byte-order mark that it has taken.
    pub bom_len: usize,
}

impl<'de, R: Read> Supply<'de, R> {
    #[inline]
    pub fn from_slice(
        bytes: &'de [u8],
        decoder: Option<Decoder>,
        decoding: &'static Decoding,
    ) -> Self {
        Self {
            reader: None,
            buffer: Cow::Borrowed(bytes),
            pending: 0..bytes.len(),
            read_len: 0,
            max_read_len: 0,
            decoder,
            decoding,
            replace_lone_surrogates: false,
            bom_len: 0,
        }
    }

    #[inline]
    pub fn from_reader(reader: R, token_limit: usize) -> Self {
        // One byte decodes to three at most, so no token within one read's text can pass the limit.
        // Only the code that asks for more text then has to check it.
        let max_read_len = (token_limit / 4).clamp(1, LARGEST_READ);
        let read_len = FIRST_READ.min(max_read_len);
        Self {
            reader: Some(reader),
            read_len,
            max_read_len,
            ..Self::from_slice(&[], None, &DECODING)
        }
    }

    /// The decoders that a declaration may name, or `None` if the first bytes have shown the encoding.
    pub fn open_encoding(&self) -> Option<&'static Decoding> {
        match self.decoder {
            None | Some(Decoder::Utf8 { guessed: false } | Decoder::Utf16 { .. }) => None,
            Some(_) => Some(self.decoding),
        }
    }

    /// How many bytes `text` was decoded from. In a code page, a character counts as one byte.
    pub fn encoded_len(&self, text: &str) -> usize {
        match self.decoder {
            None | Some(Decoder::Utf8 { .. }) => text.len(),
            Some(Decoder::Utf16 { .. }) => {
                // In UTF-8, the characters that UTF-16 has two units for start with these bytes.
                let pairs = text.bytes().filter(|&byte| byte >= 0xF0).count();
                2 * (text.chars().count() + pairs)
            }
            Some(_) => text.chars().count(),
        }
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
    #[inline]
    pub fn extend(&mut self, text: &mut String) -> Result<bool> {
        let is_small = self.buffer.is_empty() && self.read_len <= FIRST_READ;
        if is_small && let Some(has_more) = self.read_small(text)? {
            return Ok(has_more);
        }
        self.decode_more(text)
    }

    /// Reads on the stack, so that a short message in UTF-8 needs no buffer. Anything else is left
    /// pending, and gives `None`.
    #[inline]
    fn read_small(&mut self, text: &mut String) -> Result<Option<bool>> {
        let Some(reader) = &mut self.reader else { return Ok(None) };
        let mut buffer = [0; FIRST_READ];
        let count = read(reader, &mut buffer[..self.read_len])?;
        let bytes = &buffer[..count];
        self.note_read(count);
        if self.decoder.is_none() && decoder::can_detect(bytes) {
            self.decoder = decoder::detect(bytes)
                .ok()
                .filter(|&(_, bom_len)| bom_len == 0)
                .map(|(decoder, _)| decoder);
        }
        if matches!(self.decoder, Some(Decoder::Utf8 { .. }))
            && let (whole, []) = decoder::split_utf8(bytes)
        {
            text.push_str(whole);
            return Ok(Some(count > 0));
        }
        (self.buffer, self.pending) = (bytes.to_vec().into(), 0..count);
        Ok(None)
    }

    #[inline(never)]
    fn decode_more(&mut self, text: &mut String) -> Result<bool> {
        let len = text.len();
        loop {
            let ended = self.reader.is_none();
            let bytes = &self.buffer[self.pending.clone()];
            if let Some(decoder) = &mut self.decoder {
                let (used, fault) = (self.decoding.decode)(decoder, bytes, ended, text);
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
            } else if ended || decoder::can_detect(bytes) {
                let (decoder, bom_len) = decoder::detect(bytes)?;
                self.pending.start += bom_len;
                self.bom_len = bom_len;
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
        let count = read(reader, &mut buffer[kept..kept + self.read_len])?;
        self.pending.end += count;
        self.note_read(count);
        Ok(())
    }

    #[inline]
    fn note_read(&mut self, count: usize) {
        if count == 0 {
            self.reader = None;
        } else if count == self.read_len {
            self.read_len = (2 * count).min(self.max_read_len);
        }
    }
}

#[inline]
fn read(reader: &mut impl Read, buffer: &mut [u8]) -> Result<usize> {
    loop {
        match reader.read(buffer) {
            Ok(count) => return Ok(count.min(buffer.len())),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(Error::io(error)),
        }
    }
}
