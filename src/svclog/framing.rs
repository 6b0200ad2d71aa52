//! Cutting a log into records, without trusting any of them to be well formed.

use std::io::Read;

use memchr::{memchr, memmem};

use crate::error::{Error, ErrorKind, Path, Position, Result, error};
use crate::options::Options;
use crate::wire::foreign;
use crate::wire::input::{Cursor, Input};
use crate::wire::xml::markup::{CDATA_END, CDATA_START};
use crate::wire::xml::{declaration, markup};

const START: &str = "<E2ETraceEvent";
const END: &str = "</E2ETraceEvent>";

const HEADERS_START: &str = "<WebHeaders>";
const HEADERS_END: &str = "</WebHeaders>";

/// How WCF starts a record. No JSON body can hold this, since its elements are in no namespace.
const WCF_START: &str =
    r#"<E2ETraceEvent xmlns="http://schemas.microsoft.com/2004/06/E2ETraceEvent""#;

pub(super) enum Frame<'a> {
    Record(&'a str, Position),
    /// The log ends inside a record.
    CutOff(Error),
    End,
}

pub(super) struct Framer<R> {
    cursor: Cursor<'static, R>,
    state: State,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Start,
    /// The record last given out, of this length, is still unread.
    AfterRecord(usize),
    /// An error has been reported. The text up to the next record is part of that error, and is
    /// skipped.
    Lost,
    Ended,
}

impl<R: Read> Framer<R> {
    pub fn new(reader: R, options: &Options) -> Self {
        Self {
            cursor: Cursor::new(
                Input::from_reader(reader, options.max_token_len),
                options,
                str::to_owned,
            ),
            state: State::Start,
        }
    }

    pub fn next(&mut self) -> Result<Frame<'_>> {
        let mut start = Position::START;
        let error = match self.find_record(&mut start) {
            Ok(Some(len)) => {
                self.state = State::AfterRecord(len);
                return Ok(Frame::Record(&self.cursor.rest()[..len], start));
            }
            Ok(None) => {
                self.state = State::Ended;
                return Ok(Frame::End);
            }
            Err(error) => error,
        };
        if error.kind() == ErrorKind::Eof {
            self.state = State::Ended;
            let warning = error!(Eof, "the log ends inside a record");
            return Ok(Frame::CutOff(warning.locate(|_| (start, Path::default()))));
        }

        let mut skipped = self.cursor.rest().chars().next().map_or(0, char::len_utf8);
        let error = error.locate(|ahead| {
            skipped = skipped.max(ahead);
            (self.cursor.position(ahead), Path::default())
        });
        self.cursor.advance(skipped);
        if error.kind() == ErrorKind::Io {
            self.state = State::Ended;
        }
        Err(error)
    }

    /// Moves to the next record, notes its `start`, and returns its length.
    fn find_record(&mut self, start: &mut Position) -> Result<Option<usize>> {
        match self.state {
            State::Start => {
                // An error here leaves the encoding unknown, so nothing after it can be read.
                self.state = State::Ended;
                self.cursor.skip_space()?;
                declaration(&mut self.cursor, false)?;
            }
            State::AfterRecord(len) => self.cursor.advance(len),
            State::Lost => self.skip_to_start()?,
            State::Ended => return Ok(None),
        }
        self.state = State::Lost;
        loop {
            let next = self.cursor.skip_space();
            *start = self.cursor.count_lines();
            if next?.is_none() {
                return Ok(None);
            } else if self.cursor.looks_at(START)? {
                return self.record_len().map(Some);
            } else if START.starts_with(self.cursor.rest()) {
                return Err(self.cursor.cut_off("a record"));
            } else if let Some(filler @ ('\u{FEFF}' | '\0')) = self.cursor.rest().chars().next() {
                // Logs that have been joined have byte-order marks between them, and a crash leaves
                // zeros.
                self.cursor.advance(filler.len_utf8());
            } else if let Err(error) = self.skip_aside() {
                return Err(foreign::recognize(&mut self.cursor, error));
            }
        }
    }

    /// Skips a comment or a processing instruction, which is all else that may stand between records.
    fn skip_aside(&mut self) -> Result<()> {
        if self.cursor.looks_at("<")? && markup::classify(&mut self.cursor, false)?.is_none() {
            return Ok(());
        }
        Err(error!(Syntax, "expected `{START}>`, which starts each record of a WCF log"))
    }

    fn record_len(&mut self) -> Result<usize> {
        let mut scan = Scan {
            at: START.len(),
            nesting: 0,
            section: None,
            is_in_headers: false,
            is_interrupted: false,
        };
        match self.cursor.token_len("a record", |bytes, _| scan.find_end(bytes))? {
            Some(len) if scan.is_interrupted => {
                Err(error!(Syntax, "a record is cut off by the start of the next").ahead(len))
            }
            Some(len) => Ok(len),
            // An end tag follows, so the log was not just cut off here. Something unclosed has
            // swallowed whole records.
            None if self.cursor.rest().contains(END) => {
                let error = error!(
                    Syntax,
                    "a record, or a CDATA section or comment in it, is never closed"
                );
                let error = error.locate(|_| (self.cursor.position(0), Path::default()));
                self.cursor.advance(self.cursor.bytes().len());
                Err(error)
            }
            None => Err(self.cursor.cut_off("a record")),
        }
    }

    /// Drops all before the next record's start tag, or before the end.
    fn skip_to_start(&mut self) -> Result<()> {
        loop {
            let bytes = self.cursor.bytes();
            self.cursor.advance(memchr(b'<', bytes).unwrap_or(bytes.len()));
            let has_arrived = if self.cursor.bytes().is_empty() {
                self.cursor.fill().map(|has_more| !has_more)
            } else {
                self.cursor
                    .looks_at(START)
                    .inspect(|&found| self.cursor.advance(usize::from(!found)))
            };
            match has_arrived {
                Ok(true) => return Ok(()),
                Ok(false) => {}
                Err(error) if error.kind() == ErrorKind::Io => return Err(error),
                Err(_) => self.cursor.advance(self.cursor.bytes().len()),
            }
        }
    }
}

/// The search for a record's end, which goes on as more of it arrives.
struct Scan {
    at: usize,
    /// How many members of the body are open that have the record's own name.
    nesting: usize,
    /// The closer of the CDATA section, comment or tag that `at` is in.
    section: Option<&'static str>,
    /// Whether `at` is among the HTTP headers. There, `<!--` starts a header of that name, and no
    /// comment.
    is_in_headers: bool,
    is_interrupted: bool,
}

impl Scan {
    fn find_end(&mut self, bytes: &[u8]) -> Option<usize> {
        loop {
            if let Some(closer) = self.section {
                self.skip_section(bytes, closer)?;
            }
            self.at += memchr(b'<', &bytes[self.at..]).unwrap_or(bytes.len() - self.at);
            let rest = &bytes[self.at..];
            let is = |marker: &str| rest.starts_with(marker.as_bytes());
            if is(WCF_START) {
                self.is_interrupted = true;
                return Some(self.at);
            } else if is(END) && self.nesting == 0 {
                return Some(self.at + END.len());
            } else if is(END) {
                self.nesting -= 1;
            } else if is(CDATA_START) {
                self.section = Some(CDATA_END);
            } else if is(HEADERS_START) || is(HEADERS_END) {
                self.is_in_headers = is(HEADERS_START);
            } else if is("<!--") && !self.is_in_headers {
                self.section = Some("-->");
            } else if [WCF_START, END, CDATA_START, HEADERS_START, HEADERS_END, "<!--"]
                .iter()
                .any(|marker| marker.len() > rest.len() && marker.as_bytes().starts_with(rest))
            {
                return None;
            } else if is(START) && b" />".contains(&rest[START.len()]) {
                self.section = Some(">");
            }
            self.at += 1;
        }
    }

    fn skip_section(&mut self, bytes: &[u8], closer: &str) -> Option<()> {
        let Some(found) = memmem::find(&bytes[self.at..], closer.as_bytes()) else {
            self.at = self.at.max(bytes.len().saturating_sub(closer.len()));
            return None;
        };
        self.at += found + closer.len();
        self.nesting += usize::from(closer == ">" && bytes[self.at - 2] != b'/');
        self.section = None;
        Some(())
    }
}
