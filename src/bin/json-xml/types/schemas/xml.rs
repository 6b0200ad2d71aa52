//! A file as text, and general XML as a tree: with no entity expanded, and within the depth limit.

use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

use encoding_rs::DecoderResult;
use quick_xml::events::Event;
use roxmltree::{Document, Node, ParsingOptions};
use serde_json_xml::Config;

use super::declaration::Reference;
use crate::encoding;
use crate::types::model::Contract;
use crate::types::problem::{File, Place, Problem};

pub fn decode(name: &str, bytes: &[u8]) -> Result<Rc<File>, Problem> {
    let encoding = encoding::guess(bytes).map_err(|label| {
        Problem::in_file(name, format_args!("unknown encoding `{label}`; save the file as UTF-8"))
    })?;
    let mut decoder = encoding.new_decoder();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    let file = Rc::new(File { name: name.to_owned(), text });
    if result == DecoderResult::InputEmpty {
        return Ok(file);
    }
    Err(Place { offset: file.text.len(), file }.problem(format_args!(
        "the bytes are not valid {}; save the file as UTF-8, or declare the encoding that it is in",
        encoding.name()
    )))
}

/// Looking up an attribute that is in no namespace. roxmltree's own method would take `f:name` for `name`.
pub trait Attributes<'a> {
    fn plain(&self, name: &str) -> Option<&'a str>;
}

impl<'a> Attributes<'a> for Node<'a, '_> {
    fn plain(&self, name: &str) -> Option<&'a str> {
        let mut attributes = self.attributes();
        attributes.find(|it| it.namespace().is_none() && it.name() == name).map(|it| it.value())
    }
}

/// A document that is a whole file, or the text of one of its elements.
pub struct Excerpt {
    file: Rc<File>,
    unescaped: Option<String>,
    /// Pairs of an offset in the document and the same place in the file. The two texts are equal
    /// from there to the next pair.
    shifts: Vec<(usize, usize)>,
}

impl Excerpt {
    pub fn whole(file: &Rc<File>) -> Self {
        Self { file: Rc::clone(file), unescaped: None, shifts: vec![(0, 0)] }
    }

    pub fn escaped(file: &Rc<File>, range: Range<usize>) -> Result<Self, Problem> {
        let mut rest = file.text[range.clone()].trim_start();
        let offset = |rest: &str| range.end - rest.len();
        let (mut text, mut shifts) = (String::new(), vec![(0, offset(rest))]);
        while let Some((before, from)) = rest.find('&').map(|at| rest.split_at(at)) {
            let (reference, after) = from.split_at(from.find(';').map_or(1, |at| at + 1));
            let character: Cow<'_, str> = quick_xml::escape::unescape(reference).map_err(|_| {
                Place { file: Rc::clone(file), offset: offset(from) }
                    .problem("`&` starts no reference that XML knows; save the page's source")
            })?;
            text.extend([before, &character]);
            shifts.push((text.len(), offset(after)));
            rest = after;
        }
        Ok(Self { file: Rc::clone(file), unescaped: Some(text + rest), shifts })
    }

    /// The file, if the document is all of it.
    pub fn whole_file(&self) -> Option<&Rc<File>> {
        self.unescaped.is_none().then_some(&self.file)
    }

    pub fn text(&self) -> &str {
        self.unescaped.as_ref().unwrap_or(&self.file.text)
    }

    pub fn place(&self, offset: usize) -> Place {
        let index = self.shifts.partition_point(|&(start, _)| start <= offset);
        let (start, start_in_file) = self.shifts[index - 1];
        Place { file: Rc::clone(&self.file), offset: start_in_file + offset - start }
    }

    pub fn place_of(&self, node: Node<'_, '_>) -> Place {
        self.place(node.range().start)
    }

    /// The qualified name that an attribute of `node` holds, such as `xs:int`.
    pub fn reference(&self, node: Node<'_, '_>, name: &str) -> Result<Option<Reference>, Problem> {
        let Some(text) = node.plain(name).map(str::trim) else { return Ok(None) };
        let place = self.place_of(node);
        let (name, namespace) = match text.split_once(':') {
            None => (text, node.default_namespace().unwrap_or_default()),
            Some(("xml", name)) => (name, super::XML),
            Some((prefix, name)) => match node.lookup_namespace_uri(Some(prefix)) {
                Some(namespace) => (name, namespace),
                None => {
                    return Err(place.problem(format!("the prefix of `{text}` is not declared")));
                }
            },
        };
        Ok(Some(Reference { contract: Contract::new(name, namespace), place }))
    }

    pub fn parse(&self) -> Result<Document<'_>, Problem> {
        self.check_is_tame()?;
        let (text, margin) = (self.text(), self.text().len() - self.text().trim_start().len());
        if margin > 0 && text[margin..].starts_with("<?xml ") {
            return Err(self.place(0).problem("white space before the XML declaration; remove it"));
        }
        let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
        Document::parse_with_options(text, options).map_err(|error| self.malformed(&error))
    }

    /// Refuses what would make the parser expand an entity, or recurse too deep.
    fn check_is_tame(&self) -> Result<(), Problem> {
        let (mut reader, mut depth) = (quick_xml::Reader::from_str(self.text()), 0);
        loop {
            let start = reader.buffer_position();
            let here = || self.place(usize::try_from(start).unwrap_or_default());
            match reader.read_event() {
                Ok(Event::Start(_)) if depth == Config::DEFAULT_MAX_DEPTH => {
                    let message = format!("nesting is deeper than the depth limit of {depth}");
                    return Err(here().problem(message));
                }
                Ok(Event::Start(_)) => depth += 1,
                Ok(Event::End(_)) => depth -= 1,
                Ok(Event::DocType(content)) if content.contains('[') => {
                    let message =
                        "the DOCTYPE has declarations, and no entity is ever expanded; remove it";
                    return Err(here().problem(message));
                }
                Ok(Event::Eof) => return Ok(()),
                Ok(_) => {}
                Err(error) => return Err(here().problem(format_args!("malformed XML: {error}"))),
            }
        }
    }

    fn malformed(&self, error: &roxmltree::Error) -> Problem {
        let (text, at) = (self.text(), error.pos());
        let lines = text.split_inclusive('\n').take(at.row as usize - 1);
        let line_start: usize = lines.map(str::len).sum();
        let column = text[line_start..].char_indices().nth(at.col as usize - 1);
        let is_cut_off = matches!(
            error,
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream
        );
        let offset = column.filter(|_| !is_cut_off).map_or(text.len(), |(at, _)| line_start + at);
        let cause = error.to_string().replace(&format!(" at {at}"), "");
        self.place(offset).problem(format_args!("malformed XML: {cause}"))
    }
}
