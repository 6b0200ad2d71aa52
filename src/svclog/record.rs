//! What one record holds. The envelope is general XML, which quick-xml reads.

use quick_xml::Reader;
use quick_xml::errors::IllFormedError;
use quick_xml::events::{BytesStart, Event};

use super::message::{Body, Header, Message, Metadata};
use crate::error::{Error, Excerpt, Path, Position, Result, error};
use crate::infoset::chars;
use crate::options::Options;
use crate::wire::input::position_after;
use crate::wire::xml::{content, markup, unescape};

pub(super) enum Record {
    Json(Box<Message>),
    OtherMessage,
    NoMessage,
}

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
    Ignored,
}

impl Role {
    fn of_child(self, name: &str) -> Self {
        match (self, name) {
            (Self::Event, "System") => Self::System,
            (Self::Event, "MessageLogTraceRecord") => Self::Message,
            (Self::Event, _) => Self::Event,
            (Self::Message, "HttpRequest" | "HttpResponse") => Self::Http,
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

pub(super) fn parse(record: &str, start: Position, options: &Options) -> Result<Record> {
    let mut reader = Reader::from_str(record);
    reader.config_mut().expand_empty_elements = true;
    let mut envelope = Envelope::default();
    loop {
        let at = usize::try_from(reader.buffer_position()).unwrap_or(record.len());
        let position = || position_after(start, record.get(..at).unwrap_or_default());
        let locate = |error: Error| error.locate(|_| (position(), Path::default()));

        if envelope.role() == Role::Message && starts_element(&record[at..], &options.root_name) {
            // The body is not read here, so that a bad one is placed by the reader that knows it.
            let len = record[at..].rfind(&envelope.message_end).unwrap_or(record.len() - at);
            let xml = chars::trim(&record[at..at + len]).to_owned();
            let body = Body { xml, start: position(), options: options.clone() };
            return Ok(Record::Json(Box::new(Message { metadata: envelope.metadata, body })));
        }
        match reader.read_event().map_err(|error| locate(malformed(&error)))? {
            Event::Eof if envelope.message_end.is_empty() => return Ok(Record::NoMessage),
            Event::Eof => return Ok(Record::OtherMessage),
            event => envelope.take(&event).map_err(locate)?,
        }
    }
}

fn starts_element(text: &str, name: &str) -> bool {
    let after_name = text.strip_prefix('<').and_then(|tag| tag.strip_prefix(name));
    after_name
        .is_some_and(|rest| rest.starts_with(|c| matches!(c, '>' | '/') || chars::is_space_char(c)))
}

#[derive(Default)]
struct Envelope {
    open: Vec<Role>,
    metadata: Metadata,
    /// The start of the message's end tag. Empty until a message is met.
    message_end: String,
}

impl Envelope {
    fn role(&self) -> Role {
        self.open.last().copied().unwrap_or(Role::Event)
    }

    fn take(&mut self, event: &Event<'_>) -> Result<()> {
        match (event, self.field()) {
            (Event::Start(tag), _) => self.start(tag)?,
            (Event::End(_), _) => _ = self.open.pop(),
            (Event::Text(text), Some(field)) => field.push_str(&text.xml10_content()),
            (Event::CData(text), Some(field)) => field.push_str(&text.xml10_content()),
            (Event::GeneralRef(name), Some(field)) => field.push(unescape::resolve(name, false)?),
            (Event::DocType(_), _) => return Err(content::doctype()),
            _ => {}
        }
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>) -> Result<()> {
        let (parent, name) = (self.role(), tag.local_name().into_inner());
        let role = parent.of_child(name);
        match role {
            Role::Message => {
                self.message_end = format!("</{}", tag.name().0);
                self.metadata.time = attribute(tag, "Time")?;
                self.metadata.source = attribute(tag, "Source")?;
            }
            Role::Header => self
                .metadata
                .headers
                .push(Header { name: tag.name().0.to_owned(), value: String::new() }),
            _ if parent == Role::System && name == "Correlation" => {
                self.metadata.activity_id = attribute(tag, "ActivityID")?;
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
            Role::Header => {
                return self.metadata.headers.last_mut().map(|header| &mut header.value);
            }
            _ => return None,
        };
        Some(field.get_or_insert_default())
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Result<Option<String>> {
    for attribute in markup::attributes(tag, 0, false) {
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
            content::wrong_end_tag(found, Some(expected))
        }
        quick_xml::Error::IllFormed(IllFormedError::UnclosedReference) => {
            unescape::stray_ampersand()
        }
        quick_xml::Error::Syntax(cause) => error!(Syntax, "a malformed record: {cause}"),
        other => error!(Syntax, "a malformed record: {}", Excerpt(&other.to_string())),
    }
}
