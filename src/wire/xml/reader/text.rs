//! The text of a scalar: references, CDATA, line ends, and the comments in between.

use std::io::Read;

use super::{Pending, XmlReader};
use crate::error::{Result, error};
use crate::lexical::chars;
use crate::lexical::scan::{Block, Hits, run_len, whole_block_run_len};
use crate::wire::xml::markup::{self, CDATA_END, CDATA_START, Markup};
use crate::wire::xml::unescape;

/// What may not stand for itself in text.
#[inline(always)]
fn stops(block: Block) -> Hits {
    block.is(b'<') | block.is(b'&') | block.is(b']') | chars::suspects_in_text(block)
}

/// The length of the leading text that surely stands for itself.
#[inline(always)]
pub(super) fn verbatim_len(bytes: &[u8]) -> usize {
    let mut len = 0;
    loop {
        let rest = &bytes[len..];
        len += whole_block_run_len(rest, &stops).unwrap_or_else(|| last_verbatim_len(rest));
        if !chars::starts_with_cleared_suspect(&bytes[len..]) {
            return len;
        }
        len += 1;
    }
}

#[inline(never)]
fn last_verbatim_len(bytes: &[u8]) -> usize {
    run_len(bytes, stops)
}

impl<R: Read> XmlReader<'_, R> {
    /// Reads the current element's text into `self.text`, and takes its end tag.
    #[inline(never)]
    pub(super) fn gather_text(&mut self) -> Result<()> {
        self.text.clear();
        if self.pending == Pending::End {
            return Ok(());
        }
        loop {
            let len = verbatim_len(self.cursor.bytes());
            self.text.take(&mut self.cursor, len);
            if let Err(error) = self.cursor.check_len("a text", self.text.len()) {
                return Err(self.cursor.locate(error));
            }
            match self.cursor.rest().chars().next() {
                Some('<') => match markup::classify(&mut self.cursor, self.options.strict)? {
                    Some(Markup::EndTag) => return self.end_tag(),
                    Some(Markup::StartTag) => return self.refuse_child(),
                    Some(Markup::CData) => self.gather_cdata()?,
                    None => {}
                },
                Some('&') => {
                    let (c, len) = self.reference()?;
                    self.text.push(&self.cursor, c);
                    self.cursor.advance(len);
                }
                Some('\r') => self.gather_line_end()?,
                Some(']') if self.cursor.looks_at(CDATA_END)? => {
                    return Err(error!(Syntax, "`]]>` in text").advise("write it as `]]&gt;`"));
                }
                Some(c) if chars::is_forbidden(c) => return Err(unescape::forbidden(c)),
                Some(c) => self.text.take(&mut self.cursor, c.len_utf8()),
                None if self.cursor.fill()? => {}
                None => return Err(self.unclosed()),
            }
        }
    }

    /// No element may start inside a scalar, so this fails either way.
    #[cold]
    fn refuse_child(&mut self) -> Result<()> {
        let starts_name = |byte: u8| byte.is_ascii_alphabetic() || byte == b'_' || !byte.is_ascii();
        if self.cursor.peek(1)?.is_some_and(starts_name) {
            self.start_tag()
        } else {
            Err(unescape::stray_less_than())
        }
    }

    /// CRLF and a lone CR each read as LF.
    fn gather_line_end(&mut self) -> Result<()> {
        if self.cursor.peek(1)? != Some(b'\n') {
            self.text.push(&self.cursor, '\n');
        }
        self.cursor.advance(1);
        Ok(())
    }

    /// The length of the content of the CDATA section at the cursor.
    fn cdata_len(&mut self) -> Result<usize> {
        let len =
            markup::delimited_len(&mut self.cursor, "a CDATA section", (CDATA_START, CDATA_END))?;
        Ok(len - CDATA_START.len() - CDATA_END.len())
    }

    fn gather_cdata(&mut self) -> Result<()> {
        let mut left = self.cdata_len()?;
        self.cursor.advance(CDATA_START.len());
        while let Some(len) = memchr::memchr(b'\r', &self.cursor.bytes()[..left]) {
            self.text.take(&mut self.cursor, len);
            self.gather_line_end()?;
            left -= len + 1;
        }
        self.text.take(&mut self.cursor, left);
        self.cursor.advance(CDATA_END.len());
        Ok(())
    }

    /// Takes a CDATA section between the children of an object or array.
    pub(super) fn skip_blank_cdata(&mut self) -> Result<()> {
        let len = self.cdata_len()?;
        self.within().text(&self.cursor.rest()[CDATA_START.len()..][..len])?;
        self.cursor.advance(CDATA_START.len() + len + CDATA_END.len());
        Ok(())
    }

    /// The character and the length of the reference at the cursor.
    #[inline(always)]
    pub(super) fn reference(&mut self) -> Result<(char, usize)> {
        match unescape::entity(self.cursor.bytes()) {
            Some(entity) => Ok(entity),
            None => self.other_reference(),
        }
    }

    fn other_reference(&mut self) -> Result<(char, usize)> {
        let end = self.reference_end(0)?.ok_or_else(|| self.cursor.cut_off("a reference"))?;
        // The next one may be the other half of a pair.
        if self.options.replace_lone_surrogates && self.cursor.peek(end)? == Some(b'&') {
            self.reference_end(end)?;
        }
        unescape::reference(self.cursor.rest(), &self.options)
    }

    /// Brings the reference at `start` into the window.
    fn reference_end(&mut self, start: usize) -> Result<Option<usize>> {
        self.cursor.token_len("a reference", |bytes, seen| {
            let from = seen.max(start + 1);
            let end = from + run_len(&bytes[from..], unescape::ends_reference);
            (end < bytes.len()).then_some(end + 1)
        })
    }
}
