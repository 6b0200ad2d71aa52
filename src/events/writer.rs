//! XML events as JSON.

use std::fmt::{self, Debug};
use std::io::Write;

use super::{Element, Event};
use crate::convert::{label, write_scalar};
use crate::error::{Error, Path, Result, Step};
use crate::infoset::{Kind, Label, Sink, TYPE_HINT};
use crate::lexical::chars;
use crate::options::Options;
use crate::wire::json::JsonWriter;
use crate::wire::output::Output;
use crate::wire::xml::content::{self, Aside};
use crate::wire::xml::element::{self, Attribute};
use crate::wire::xml::markup;
use crate::wire::xml::namespaces::Namespaces;
use crate::wire::xml::nesting::{self, Within};

/// Takes the events of an XML document, and writes the JSON that
/// [`xml_to_json`](crate::xml_to_json) would.
///
/// It returns an error if the events have no JSON equivalent, and then for every later event. It buffers
/// its output. [`json::Config::event_writer`](crate::json::Config::event_writer) makes one with options.
///
/// ```
/// use serde_json_xml::events::{Element, Event, Writer};
///
/// let mut writer = Writer::new(Vec::new());
/// writer.write(&Event::Start(Element::new("root").with_attribute("type", "number")))?;
/// writer.write(&Event::Text("1.10".into()))?;
/// writer.write(&Event::End("root".into()))?;
/// assert_eq!(writer.finish()?, b"1.10");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Writer<W> {
    json: JsonWriter<W>,
    options: Options,
    stage: Stage,
    open: Vec<Open>,
    namespaces: Namespaces,
    /// The text so far of the open scalar.
    text: String,
    failure: Option<Error>,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Start,
    /// Only white space has come, so the document may yet be blank.
    Margin,
    Prolog,
    /// The root has started.
    Body,
}

struct Open {
    name: String,
    key: String,
    kind: Kind,
    child_count: usize,
}

impl<W: Write> Writer<W> {
    /// A writer of one compact JSON document to `writer`.
    pub fn new(writer: W) -> Self {
        Self::with_options(writer, Options::DEFAULT)
    }

    pub(crate) fn with_options(writer: W, options: Options) -> Self {
        // Strict mode is applied to the XML events, as in `xml_to_json`, and not again to the JSON.
        let out = Output::new(writer, Options { strict: false, ..options.clone() });
        Self {
            json: JsonWriter::new(out),
            options,
            stage: Stage::Start,
            open: Vec::new(),
            namespaces: Namespaces::default(),
            text: String::new(),
            failure: None,
        }
    }

    /// Takes the next event.
    ///
    /// # Errors
    ///
    /// If the events so far cannot start a well-formed document that has a JSON equivalent, if they
    /// exceed a limit, or if writing fails. The error has a path, but no line.
    pub fn write(&mut self, event: &Event<'_>) -> Result<()> {
        if self.failure.is_none() {
            self.failure = self.take(event).err().map(|error| error.at_path(self.path()));
        }
        self.failure.as_ref().map_or(Ok(()), |failure| Err(failure.duplicate()))
    }

    /// Checks that the document is complete, and returns the underlying writer.
    ///
    /// # Errors
    ///
    /// If an event was rejected, an element is still open, or no root element follows the XML prolog.
    pub fn finish(self) -> Result<W> {
        if let Some(failure) = self.failure {
            Err(failure)
        } else if let Some(open) = self.open.last() {
            Err(nesting::unclosed(&open.name).at_path(self.path()))
        } else if self.stage == Stage::Prolog {
            Err(nesting::no_root())
        } else {
            Ok(self.json.out.into_writer())
        }
    }

    fn take(&mut self, event: &Event<'_>) -> Result<()> {
        let strict = self.options.strict;
        if self.stage == Stage::Margin && !matches!(event, Event::Text(_)) {
            Aside::Margin.check(strict)?;
        }
        match event {
            Event::Start(element) => return self.start(element),
            Event::Text(text) => return self.text(text),
            Event::End(name) => return self.end(name),
            Event::Declaration if matches!(self.stage, Stage::Start | Stage::Margin) => {}
            Event::Declaration => return Err(content::misplaced_declaration()),
            // A last `-` would run into the `-->` that ends the comment.
            Event::Comment(text) if text.contains("--") || text.ends_with('-') => {
                return Err(content::dashes_in_comment());
            }
            Event::Instruction(text)
                if self.stage == Stage::Body && markup::is_declaration(text) =>
            {
                return Err(content::misplaced_declaration());
            }
            Event::Comment(_) => Aside::Comment.check(strict)?,
            Event::Instruction(_) => Aside::Instruction.check(strict)?,
        }
        if self.stage != Stage::Body {
            self.stage = Stage::Prolog;
        }
        Ok(())
    }

    fn start(&mut self, element: &Element<'_>) -> Result<()> {
        let is_first_child = self.open.last().is_none_or(|parent| parent.child_count == 0);
        let place = self.within().start_tag(self.open.len(), is_first_child)?;
        self.stage = Stage::Body;
        if let Some(parent) = self.open.last_mut() {
            parent.child_count += 1;
        }

        let name = element.name();
        let attributes = element
            .attributes()
            .map(|(name, value)| Ok(Attribute { name, value: value.into(), offset: 0 }));
        let head =
            element::interpret(name, attributes, place, &mut self.namespaces, &self.options)?;
        let key = head.escaped_key.as_deref().unwrap_or(name);
        self.open.push(Open {
            name: name.to_owned(),
            key: key.to_owned(),
            kind: head.kind,
            child_count: 0,
        });

        if head.kind.is_container() {
            self.json.open(&label(place.parent, key, false), head.kind)?;
        }
        if let Some(hint) = head.hint {
            self.check_chars(&hint)?;
            self.json.string(&Label::member(TYPE_HINT), &hint)?;
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        self.within().text(text)?;
        match self.open.last() {
            Some(open) if !open.kind.is_container() => {
                self.check_chars(text)?;
                if self.text.len() + text.len() > self.options.max_token_len {
                    return Err(Error::too_long("a text", self.options.max_token_len));
                }
                self.text.push_str(text);
            }
            None if !text.is_empty() && self.stage == Stage::Start => self.stage = Stage::Margin,
            None if !text.is_empty() && self.stage == Stage::Body => {
                Aside::Margin.check(self.options.strict)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<()> {
        nesting::end_tag(name, self.open.last().map(|open| &*open.name))?;
        let Some((open, ancestors)) = self.open.split_last() else { return Ok(()) };
        let label = &label(ancestors.last().map(|parent| parent.kind), &open.key, false);
        if open.kind.is_container() {
            self.json.close(label, open.kind, ())?;
        } else {
            content::check_scalar(open.kind, &self.text, self.options.strict)?;
            write_scalar(&mut self.json, label, open.kind, &self.text, !self.options.pretty)?;
            self.text.clear();
        }
        self.open.pop();
        self.namespaces.leave(self.open.len());
        Ok(())
    }

    fn within(&self) -> Within {
        match self.open.last() {
            Some(open) => Within::Element(open.kind),
            None if self.stage == Stage::Body => Within::Epilog,
            None => Within::Prolog,
        }
    }

    fn check_chars(&self, text: &str) -> Result<()> {
        if self.options.strict { chars::check_strict(text) } else { Ok(()) }
    }

    fn path(&self) -> Path {
        let mut path = if self.open.is_empty() { Path::default() } else { Path::root() };
        for (parent, child) in self.open.iter().zip(self.open.iter().skip(1)) {
            let is_item = parent.kind == Kind::Array;
            path.push(if is_item {
                Step::Item(parent.child_count - 1)
            } else {
                Step::Member(&child.key)
            });
        }
        path
    }
}

impl<W> Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("depth", &self.open.len()).finish_non_exhaustive()
    }
}
