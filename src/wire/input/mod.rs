//! Presents any input, a slice or a stream in any encoding, as a *window* of UTF-8 text that
//! readers work on.
//!
//! A UTF-8 slice is its own window, which lets values borrow from it. A stream's window holds the
//! text of one read, and grows only to fit a token.

mod cursor;
mod decoder;
mod gathered;
mod lines;
mod supply;

use std::borrow::Cow;
use std::io::{self, Read};
use std::ops::Range;

pub(crate) use cursor::Cursor;
pub(crate) use decoder::is_registered_with_colon;
pub(crate) use gathered::Gathered;
pub(crate) use lines::position_after;

use crate::error::{Position, Result};
use crate::infoset::Text;
use decoder::{DECODING, Decoder, Decoding};
use lines::LineCounter;
use supply::Supply;

const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// More than one read can decode to.
const LARGE_WINDOW: usize = 256 << 10;

pub(crate) struct Input<'de, R> {
    window: Cow<'de, str>,
    /// The offset of the first unread byte.
    pos: usize,
    /// Where more text comes from. `None` if the window holds all that there is.
    supply: Option<Box<Supply<'de, R>>>,
    /// The longest token to take. A slice has no limit, since it is in memory already.
    limit: usize,
    /// Set if a slice was decoded on the guess that it is UTF-8, which a declaration may undo.
    open_encoding: Option<&'static Decoding>,
    /// The name of the encoding that a declaration has put in place of UTF-8.
    code_page: Option<&'static str>,
    /// The position of the window's offset `counted`.
    lines: LineCounter,
    counted: usize,
    /// The same for each run of text before that, which has been kept for a held member.
    kept_runs: Vec<(LineCounter, usize)>,
    /// How many bytes of the input lie before the window's offset `measured`, less a byte-order mark
    /// that `supply` has taken.
    byte_count: usize,
    measured: usize,
}

impl<'de> Input<'de, io::Empty> {
    #[inline]
    pub fn from_str(text: &'de str) -> Self {
        let window = text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text);
        Self { byte_count: text.len() - window.len(), ..Self::new(Cow::Borrowed(window), None) }
    }

    /// Text that the caller cannot lend.
    pub fn from_string(mut text: String) -> Self {
        if text.starts_with(BYTE_ORDER_MARK) {
            text.remove(0);
        }
        Self::new(Cow::Owned(text), None)
    }

    /// Counts lines and columns from `start`, for text that is part of something larger.
    pub fn starting_at(self, start: Position) -> Self {
        Self { lines: LineCounter::new(start), ..self }
    }

    #[inline]
    pub fn from_slice(bytes: &'de [u8]) -> Self {
        let Ok((decoder @ Decoder::Utf8 { guessed }, bom_len)) = decoder::detect(bytes) else {
            return Self::new(
                Cow::Owned(String::new()),
                Some(Supply::from_slice(bytes, None, &DECODING)),
            );
        };
        // Bytes that are not UTF-8 are not an error yet. A declaration may name their encoding. If none
        // does, the error comes when the reader reaches them.
        let (text, bad) = decoder::split_utf8(&bytes[bom_len..]);
        let supply = (!bad.is_empty()).then(|| Supply::from_slice(bad, Some(decoder), &DECODING));
        Self {
            open_encoding: guessed.then_some(&DECODING),
            byte_count: bom_len,
            ..Self::new(Cow::Borrowed(text), supply)
        }
    }
}

impl<'de, R: Read> Input<'de, R> {
    #[inline]
    pub fn from_reader(reader: R, limit: usize) -> Self {
        let supply = Supply::from_reader(reader, limit);
        Self { limit, ..Self::new(Cow::Owned(String::new()), Some(supply)) }
    }

    #[inline]
    fn new(window: Cow<'de, str>, supply: Option<Supply<'de, R>>) -> Self {
        Self {
            window,
            pos: 0,
            open_encoding: None,
            code_page: None,
            supply: supply.map(Box::new),
            limit: usize::MAX,
            lines: LineCounter::new(Position::START),
            counted: 0,
            kept_runs: Vec::new(),
            byte_count: 0,
            measured: 0,
        }
    }

    /// How many bytes of the input have been read. Each piece of text is measured once.
    fn byte_offset(&mut self) -> usize {
        let text = &self.window[self.measured..self.pos];
        self.byte_count += self.supply.as_ref().map_or(text.len(), |it| it.encoded_len(text));
        self.measured = self.pos;
        self.byte_count + self.supply.as_ref().map_or(0, |supply| supply.bom_len)
    }

    /// Follows the encoding that a declaration names, for all that is unread. Only UTF-8 can be undone,
    /// so once a code page has been declared, it is an error to declare any other encoding.
    pub fn declare_encoding(&mut self, label: &str) -> Result<()> {
        let open = self.supply.as_ref().map_or(self.open_encoding, |supply| supply.open_encoding());
        let Some(decoding) = open else { return Ok(()) };
        let decoder = (decoding.declared)(label)?;
        if let Some(earlier) = self.code_page {
            return decoder::check_unchanged(earlier, decoder.as_ref());
        }
        let Some(decoder) = decoder else { return Ok(()) };
        self.code_page = Some(decoder.name());
        self.byte_offset();
        let unread = &self.window[self.pos..];
        if self.supply.is_none() && decoder.leaves_alone(unread) {
            return Ok(());
        }
        let supply =
            self.supply.get_or_insert_with(|| Box::new(Supply::from_slice(&[], None, decoding)));
        supply.restart(unread.as_bytes(), decoder);
        self.window = Cow::Owned(self.window[..self.pos].to_owned());
        Ok(())
    }

    /// Appends text to the window, or returns false at the end of the input.
    #[inline]
    fn extend(&mut self) -> Result<bool> {
        match &mut self.supply {
            Some(supply) => {
                let window = self.window.to_mut();
                // A large window grows by a little and not by doubling, so that a held member takes
                // about its own size in memory.
                if window.len() > LARGE_WINDOW && window.capacity() - window.len() < LARGE_WINDOW {
                    window.reserve_exact(LARGE_WINDOW + window.len() / 8);
                }
                supply.extend(window)
            }
            None => Ok(false),
        }
    }

    #[inline(always)]
    fn text(&self, range: Range<usize>) -> Text<'de, '_> {
        match &self.window {
            Cow::Borrowed(window) => Text::Borrowed(&window[range]),
            Cow::Owned(window) => Text::Transient(&window[range]),
        }
    }

    fn position(&self, offset: usize) -> Position {
        let last = (self.lines, self.counted);
        let run = self.kept_runs.iter().chain([&last]).rfind(|(_, start)| *start <= offset);
        let &(mut lines, start) = run.unwrap_or(&last);
        lines.count(self.window.get(start..offset).unwrap_or_default());
        lines.position()
    }

    /// Makes sure that the offsets before `end` still have positions once later ones are counted.
    fn keep_places_before(&mut self, end: usize) {
        while self.kept_runs.pop_if(|(_, start)| *start >= end).is_some() {}
        if self.counted < end {
            self.kept_runs.push((self.lines, self.counted));
        }
    }

    /// Counts lines up to `offset`, for good.
    fn count_to(&mut self, offset: usize) -> Position {
        self.lines.count(&self.window[self.counted..offset]);
        self.counted = offset;
        self.lines.position()
    }
}
