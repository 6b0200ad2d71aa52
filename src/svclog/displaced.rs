//! Repairs a body whose attribute values .NET Framework has logged as text.
//!
//! That happens to an outgoing body that is streamed, or logged at the service level. It has
//! `type=""` for an object, an array or null, `__type=""`, and `item=""` for an escaped key. The
//! *displaced* values follow the element's children, joined in the order of the attributes, and
//! before a scalar's own text. So `<d __type="" type="">Receipt:#Shopobject</d>` stands for
//! `<d __type="Receipt:#Shop" type="object"/>`.

use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::Event;

use super::shifts::{Rewriter, Shifts};
use crate::error::Position;
use crate::infoset::TYPE_HINT;
use crate::lexical::{chars, number};
use crate::wire::xml::{ITEM, markup};

/// Which way a message went, which says whether its attributes may be displaced.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    ServiceLevelSend,
    /// An outgoing message that was not logged at the service level. Its attributes are displaced
    /// only if it was streamed.
    OtherSend,
    Receive,
}

/// The offset of an element whose key cannot be told from its value.
pub(super) struct Ambiguous(pub usize);

/// An open element.
#[derive(Default)]
struct Element<'a> {
    start: usize,
    /// The names of the empty attributes, and where the value of each belongs.
    gaps: Vec<(&'a str, usize)>,
    kind: Option<&'a str>,
    /// Where the text after its last child starts.
    text_start: usize,
}

/// Text to put in place of a range.
type Edit = (Range<usize>, String);

/// `xml` with its attributes' values put back, or `None` if it has none that are displaced.
///
/// Whatever is not in this form is left as it is, for the reader to refuse.
pub(super) fn restore(
    xml: &str,
    start: Position,
    direction: Direction,
) -> Result<Option<(String, Shifts)>, Ambiguous> {
    if !(xml.contains("type=\"\"") || xml.contains("item=\"\"")) {
        return Ok(None);
    }
    let elements = elements_with_gaps(xml);
    let has_no_kind = |(element, _): &(Element<'_>, _)| element.kind == Some("");
    let is_sure = direction == Direction::ServiceLevelSend || elements.iter().any(has_no_kind);
    let mut edits = Vec::new();
    for (element, text) in elements {
        element.fill(xml, text, (is_sure, direction), &mut edits)?;
    }
    edits.sort_by_key(|(range, _)| range.start);
    let (mut rewriter, mut copied) = (Rewriter::new(start), 0);
    for (range, replacement) in edits {
        rewriter.copy(&xml[copied..range.start]);
        rewriter.replace(&xml[range.clone()], &replacement);
        copied = range.end;
    }
    rewriter.copy(&xml[copied..]);
    Ok(Some(rewriter.finish()))
}

/// The elements that have empty attributes, each with the text after its last child. It stops where
/// the XML is not well formed.
fn elements_with_gaps(xml: &str) -> Vec<(Element<'_>, Range<usize>)> {
    let (mut reader, mut open, mut found) = (Reader::from_str(xml), Vec::new(), Vec::new());
    let offset = |reader: &Reader<&[u8]>| usize::try_from(reader.buffer_position()).unwrap_or(0);
    loop {
        let (start, event, end) = (offset(&reader), reader.read_event(), offset(&reader));
        match event {
            Ok(Event::Start(_)) => open.push(Element::of(xml, start..end)),
            Ok(Event::End(_)) => {
                let element = open.pop().filter(|element: &Element<'_>| !element.gaps.is_empty());
                found.extend(element.map(|element| {
                    let text = element.text_start..start;
                    (element, text)
                }));
            }
            Ok(Event::Empty(_)) => {}
            Ok(Event::Eof) | Err(_) => return found,
            Ok(_) => continue,
        }
        if let Some(innermost) = open.last_mut() {
            innermost.text_start = end;
        }
    }
}

impl<'a> Element<'a> {
    fn of(xml: &'a str, tag: Range<usize>) -> Self {
        let content = xml.get(tag.start + 1..tag.end - 1).unwrap_or_default();
        // With no prefix, it is a dictionary's key that is truly empty.
        let may_lack_key = markup::name_of_tag(content).contains(':');
        let mut element = Self { start: tag.start, ..Self::default() };
        for (name, _, value) in markup::raw_attributes(content, 0).map_while(Result::ok) {
            element.kind = element.kind.or((name == "type").then_some(value));
            if value.is_empty()
                && (matches!(name, "type" | TYPE_HINT) || (name == ITEM && may_lack_key))
            {
                element.gaps.push((name, markup::offset_in(xml, value)));
            }
        }
        element
    }

    /// Moves the values from `range` to the gaps.
    fn fill(
        &self,
        xml: &str,
        range: Range<usize>,
        (is_sure, direction): (bool, Direction),
        edits: &mut Vec<Edit>,
    ) -> Result<(), Ambiguous> {
        let names: Vec<_> = self.gaps.iter().map(|(name, _)| *name).collect();
        let (text, trimmed) = (&xml[range.clone()], chars::trim(&xml[range.clone()]));
        let ambiguous = Err(Ambiguous(self.start));
        let (values, rest) = match (&*names, self.kind) {
            _ if text.contains('<') => return Ok(()),
            (["type"], _) if KINDS.contains(&trimmed) => (vec![trimmed], ""),
            ([TYPE_HINT], Some("object")) => (vec![trimmed], ""),
            ([TYPE_HINT, "type"], _) => match trimmed.strip_suffix("object") {
                Some(hint) => (vec![hint, "object"], ""),
                None => return Ok(()),
            },
            (["type", TYPE_HINT], _) => match trimmed.strip_prefix("object") {
                Some(hint) => (vec!["object", hint], ""),
                None => return Ok(()),
            },
            ([ITEM, "type"], _) => match KINDS.iter().find(|kind| text.ends_with(*kind)) {
                Some(kind) => (vec![&text[..text.len() - kind.len()], kind], ""),
                None => return Ok(()),
            },
            ([ITEM, "type", TYPE_HINT], _) => match text.split_once("object") {
                Some((key, hint)) if !hint.contains("object") => (vec![key, "object", hint], ""),
                _ => return ambiguous,
            },
            ([ITEM, TYPE_HINT, ..], _) if !trimmed.is_empty() => return ambiguous,
            // .NET's serializer gives a string no `type`, and its JSON reader, whose keys are right, does.
            ([ITEM], None) if !text.is_empty() && (is_sure || direction != Direction::Receive) => {
                return ambiguous;
            }
            ([ITEM], Some(kind @ ("number" | "boolean")))
                if is_sure || !is_literal(kind, trimmed) =>
            {
                let mut ends = literal_starts(kind, text);
                match (ends.next(), ends.next()) {
                    (Some(end), None) => (vec![&text[..end]], &text[end..]),
                    (None, _) => return Ok(()),
                    _ => return ambiguous,
                }
            }
            _ => return Ok(()),
        };
        for (&(_, at), value) in self.gaps.iter().zip(values) {
            let escaped =
                value.replace('"', "&quot;").replace('\t', "&#x9;").replace('\n', "&#xA;");
            edits.push((at..at, escaped.replace('\'', "&apos;")));
        }
        edits.push((range.start..range.end - rest.len(), String::new()));
        Ok(())
    }
}

/// The kinds whose names are displaced.
const KINDS: [&str; 3] = ["object", "array", "null"];

fn is_literal(kind: &str, text: &str) -> bool {
    if kind == "number" {
        number::check(text, false).is_ok()
    } else {
        matches!(text, "true" | "false")
    }
}

/// Each offset from which `text` could be a literal that .NET has written.
fn literal_starts(kind: &str, text: &str) -> impl Iterator<Item = usize> {
    const LONGEST: usize = 40;
    let starts = text.char_indices().rev().take(LONGEST).map(|(start, _)| start);
    starts.filter(move |&start| is_literal(kind, &text[start..]))
}
