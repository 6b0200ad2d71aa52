//! What one record holds. The envelope is general XML, which quick-xml reads.

use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::errors::IllFormedError;
use quick_xml::events::{BytesStart, Event};

use super::Body;
use super::message::{Header, Media, Message, Metadata};
use crate::error::{Error, Excerpt, Path, Position, Result, error};
use crate::lexical::chars;
use crate::options::Options;
use crate::wire::input::position_after;
use crate::wire::xml::{content, markup, nesting, unescape};

/// What an element of the envelope is, going by its name and its parent.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// Outside the message.
    Event,
    System,
    Message,
    Http,
    Headers,
    Method,
    Query,
    Status,
    StatusDescription,
    Header,
    /// A body of raw bytes, in base64.
    Binary,
    Ignored,
}

impl Role {
    fn of_child(self, name: &str) -> Self {
        match (self, name) {
            (Self::Event, "System") => Self::System,
            (Self::Event, "MessageLogTraceRecord") => Self::Message,
            (Self::Event, _) => Self::Event,
            (Self::Message, "HttpRequest" | "HttpResponse") => Self::Http,
            (Self::Message, "Binary") => Self::Binary,
            (Self::Http, "Method") => Self::Method,
            (Self::Http, "QueryString") => Self::Query,
            (Self::Http, "StatusCode") => Self::Status,
            (Self::Http, "StatusDescription") => Self::StatusDescription,
            (Self::Http, "WebHeaders") => Self::Headers,
            (Self::Headers, _) => Self::Header,
            _ => Self::Ignored,
        }
    }
}

/// The record's message, or `None` for a trace event that is not a message.
#[inline]
pub(super) fn parse(record: &str, start: Position, options: &Options) -> Result<Option<Message>> {
    let mut reader = Reader::from_str(record);
    let mut envelope = Envelope::default();
    let position = |at: usize| position_after(start, record.get(..at).unwrap_or_default());
    let mut binary_at = None;
    let body = loop {
        let at = usize::try_from(reader.buffer_position()).unwrap_or(record.len());
        let locate = |error: Error| error.locate(|_| (position(at), Path::default()));
        let starts = |name| envelope.role() == Role::Message && starts_element(&record[at..], name);

        // The body is not read here, so that a bad one is placed by the reader that knows it.
        if starts(&options.root_name) && envelope.metadata.media() != Media::Xml {
            let (logged, direction) =
                (envelope.rest_of_message(&record[at..]), envelope.metadata.direction());
            break Body::from_xml(logged, position(at), direction, options);
        } else if starts("Binary") {
            binary_at.get_or_insert(at);
        } else if envelope.role() == Role::Headers
            && let Some((name, content, len)) = split_header(&record[at..])
        {
            envelope.take_header(name, content, options).map_err(locate)?;
            reader.stream().consume(len);
            continue;
        }
        match reader.read_event().map_err(|error| locate(malformed(&error)))? {
            Event::Eof if envelope.message_end.is_empty() => return Ok(None),
            Event::Eof => {
                let Envelope { metadata, binary, .. } = &envelope;
                let is_json = metadata.media() == Media::Json && !metadata.is_compressed();
                break match binary_at.filter(|_| is_json).zip(binary.as_ref()) {
                    Some((at, base64)) => {
                        let element = envelope.rest_of_message(&record[at..]);
                        Body::from_binary(
                            element,
                            base64,
                            metadata.charset(),
                            position(at),
                            options,
                        )
                    }
                    None => Body::from_xml("", start, metadata.direction(), options),
                };
            }
            event => envelope.take(&event, options).map_err(locate)?,
        }
    };
    Ok(Some(Message { metadata: envelope.metadata, body }))
}

fn starts_element(text: &str, name: &str) -> bool {
    let after_name = text.strip_prefix('<').and_then(|tag| tag.strip_prefix(name));
    after_name
        .is_some_and(|rest| rest.starts_with(|c| matches!(c, '>' | '/') || chars::is_space_char(c)))
}

/// The name and the content of the header that `text` starts with, and the length of it all.
///
/// WCF logs a header under its own name, which may be one that no XML parser takes, such as `X-It's`.
///
/// Any text before the header counts as part of it. quick-xml must not read that text, because it
/// would then expect a tag, and the caller could no longer move it past the header.
fn split_header(text: &str) -> Option<(&str, &str, usize)> {
    let markup = &text[text.find(['<', '&'])?..];
    let (tag, rest) = markup.strip_prefix('<')?.split_once('>')?;
    let name = tag.trim_end_matches(['/', ' ']);
    if name.is_empty() || name.contains(['/', '<', '[', ' ']) {
        return None;
    }
    let (content, rest) = match rest.find('<') {
        _ if tag.ends_with('/') => ("", rest),
        end => {
            let (content, end_tag) = rest.split_at(end?);
            (content, end_tag.strip_prefix("</")?.strip_prefix(name)?.strip_prefix('>')?)
        }
    };
    Some((name, content, text.len() - rest.len()))
}

#[derive(Default)]
struct Envelope {
    open: Vec<Role>,
    metadata: Metadata,
    binary: Option<String>,
    /// The start of the message's end tag. Empty until a message is met.
    message_end: String,
}

impl Envelope {
    fn role(&self) -> Role {
        self.open.last().copied().unwrap_or(Role::Event)
    }

    fn rest_of_message<'a>(&self, rest: &'a str) -> &'a str {
        chars::trim(&rest[..rest.rfind(&self.message_end).unwrap_or(rest.len())])
    }

    fn take(&mut self, event: &Event<'_>, options: &Options) -> Result<()> {
        match (event, self.field()) {
            (Event::Start(tag), _) => self.start(tag, options)?,
            (Event::End(_), _) => _ = self.open.pop(),
            (Event::Empty(tag), _) => {
                self.start(tag, options)?;
                self.take(&Event::End(tag.to_end()), options)?;
            }
            (Event::Text(text), Some(field)) => field.push_str(&text.xml10_content()),
            (Event::CData(text), Some(field)) => field.push_str(&text.xml10_content()),
            (Event::GeneralRef(name), Some(field)) => field.push(unescape::resolve(name, options)?),
            (Event::DocType(_), _) => return Err(content::doctype()),
            _ => {}
        }
        Ok(())
    }

    fn take_header(&mut self, name: &str, content: &str, options: &Options) -> Result<()> {
        self.metadata.headers.push(Header { name: name.to_owned(), value: String::new() });
        self.open.push(Role::Header);
        let mut reader = Reader::from_str(content);
        loop {
            match reader.read_event().map_err(|error| malformed(&error))? {
                Event::Eof => break,
                event => self.take(&event, options)?,
            }
        }
        self.open.pop();
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>, options: &Options) -> Result<()> {
        let (parent, name) = (self.role(), tag.local_name().into_inner());
        let role = parent.of_child(name);
        match role {
            Role::Message => {
                self.message_end = format!("</{}", tag.name().0);
                self.metadata.time = attribute(tag, "Time", options)?;
                self.metadata.source = attribute(tag, "Source", options)?;
            }
            Role::Header => self
                .metadata
                .headers
                .push(Header { name: tag.name().0.to_owned(), value: String::new() }),
            _ if parent == Role::System && name == "Correlation" => {
                self.metadata.activity_id = attribute(tag, "ActivityID", options)?;
            }
            _ => {}
        }
        self.open.push(role);
        Ok(())
    }

    /// Where the text of the innermost element goes. Asking marks the field as present.
    fn field(&mut self) -> Option<&mut String> {
        let field = match self.role() {
            Role::Method => &mut self.metadata.method,
            Role::Query => &mut self.metadata.query,
            Role::Status => &mut self.metadata.status,
            Role::StatusDescription => &mut self.metadata.status_description,
            Role::Binary => &mut self.binary,
            Role::Header => {
                return self.metadata.headers.last_mut().map(|header| &mut header.value);
            }
            _ => return None,
        };
        Some(field.get_or_insert_default())
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str, options: &Options) -> Result<Option<String>> {
    for attribute in markup::attributes(tag, 0, options) {
        let attribute = attribute?;
        if attribute.name == name {
            return Ok(Some(attribute.value.into_owned()));
        }
    }
    Ok(None)
}

#[cold]
fn malformed(error: &quick_xml::Error) -> Error {
    match error {
        quick_xml::Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
            nesting::wrong_end_tag(found, Some(expected))
        }
        quick_xml::Error::IllFormed(IllFormedError::UnclosedReference) => {
            unescape::stray_ampersand()
        }
        quick_xml::Error::Syntax(cause) => error!(Syntax, "a malformed record: {cause}"),
        other => error!(Syntax, "a malformed record: {}", Excerpt(&other.to_string())),
    }
}
