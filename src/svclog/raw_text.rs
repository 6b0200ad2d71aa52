//! Protects white space that .NET logs unescaped, such as a carriage return in a string. An XML
//! parser would otherwise change it.

use memchr::memchr3;

use super::shifts::{Rewriter, Shifts};
use crate::error::Position;
use crate::lexical::chars;
use crate::wire::xml::markup::{CDATA_END, CDATA_START};

/// `logged`, with references for carriage returns in text, and for all but spaces in attributes.
pub(super) fn escape(logged: &str, start: Position) -> (String, Shifts) {
    if memchr3(b'\t', b'\n', b'\r', logged.as_bytes()).is_none() {
        return (logged.to_owned(), Shifts::default());
    }
    let mut escaper = Escaper { rest: logged, xml: Rewriter::new(start) };
    let mut follows_start_tag = false;
    while !escaper.rest.is_empty() {
        let rest = escaper.rest;
        let through = |closer: &str| rest.find(closer).map_or(rest.len(), |at| at + closer.len());
        if rest.starts_with(CDATA_START) {
            escaper.take(
                through(CDATA_END),
                &[("\r\n", "]]>&#xD;<![CDATA[\n"), ("\r", "]]>&#xD;<![CDATA[")],
            );
        } else if rest.starts_with("<!--") {
            escaper.take(through("-->"), &[]);
        } else if rest.starts_with("<?") {
            escaper.take(through("?>"), &[]);
        } else if rest.starts_with('<') {
            escaper.take_tag();
            follows_start_tag = !rest.starts_with("</") && !escaper.xml.text.ends_with("/>");
        } else {
            let (text, next) = rest.split_at(rest.find('<').unwrap_or(rest.len()));
            let is_indent = chars::trim(text).is_empty()
                && !(follows_start_tag && (next.starts_with("</") || next.starts_with("<!")));
            escaper.take(text.len(), if is_indent { &[] } else { IN_TEXT });
        }
    }
    escaper.xml.finish()
}

/// What to look for, and what to put in its place. A CRLF is one line end, and so one entry.
type Escapes = &'static [(&'static str, &'static str)];

const IN_TEXT: Escapes = &[("\r\n", "&#xD;\n"), ("\r", "&#xD;")];
const IN_ATTRIBUTE: Escapes =
    &[("\r\n", "&#xD;&#xA;"), ("\r", "&#xD;"), ("\n", "&#xA;"), ("\t", "&#x9;")];

struct Escaper<'a> {
    rest: &'a str,
    xml: Rewriter,
}

impl Escaper<'_> {
    fn take_tag(&mut self) {
        while let Some(len) = self.rest.find(['"', '\'', '>']) {
            let stop = char::from(self.rest.as_bytes()[len]);
            self.take(len + 1, &[]);
            if stop == '>' {
                return;
            }
            self.take(self.rest.find(stop).map_or(self.rest.len(), |at| at + 1), IN_ATTRIBUTE);
        }
        self.take(self.rest.len(), &[]);
    }

    /// Moves `len` bytes to the XML.
    fn take(&mut self, len: usize, escapes: Escapes) {
        let mut piece;
        (piece, self.rest) = self.rest.split_at(len);
        let is_escaped = |c: char| escapes.iter().any(|(raw, _)| raw.starts_with(c));
        while let Some((before, from)) = piece.find(is_escaped).map(|at| piece.split_at(at))
            && let Some((raw, escaped)) = escapes.iter().find(|(raw, _)| from.starts_with(raw))
        {
            self.xml.copy(before);
            self.xml.replace(raw, escaped);
            piece = &from[raw.len()..];
        }
        self.xml.copy(piece);
    }
}
