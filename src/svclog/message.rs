//! One logged message.

use std::fmt::{self, Debug};

use super::Body;
use super::displaced::Direction;

/// A logged message. Its methods return metadata exactly as the log has it, or `None` if the record does
/// not have it.
///
/// `Debug` leaves the headers' values out, since they may hold credentials.
#[derive(Clone, Debug)]
pub struct Message {
    pub(super) metadata: Metadata,
    pub(super) body: Body,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Metadata {
    pub time: Option<String>,
    pub source: Option<String>,
    pub activity_id: Option<String>,
    pub method: Option<String>,
    pub query: Option<String>,
    pub status: Option<String>,
    pub status_description: Option<String>,
    pub headers: Vec<Header>,
}

/// What the headers say that a body is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Media {
    Json,
    Xml,
    Unknown,
}

impl Metadata {
    pub fn media(&self) -> Media {
        let name = self.content_type().next().unwrap_or_default().to_ascii_lowercase();
        match name.rsplit(['/', '+']).next() {
            Some("json") => Media::Json,
            Some("xml") => Media::Xml,
            _ => Media::Unknown,
        }
    }

    pub fn direction(&self) -> Direction {
        match self.source.as_deref().unwrap_or_default() {
            source if source.starts_with("ServiceLevelSend") => Direction::ServiceLevelSend,
            source if source.contains("Send") => Direction::OtherSend,
            _ => Direction::Receive,
        }
    }

    pub fn charset(&self) -> Option<&str> {
        let mut parameters = self.content_type().filter_map(|part| part.split_once('='));
        let (_, value) = parameters.find(|(name, _)| name.eq_ignore_ascii_case("charset"))?;
        Some(value.trim_matches('"'))
    }

    pub fn is_compressed(&self) -> bool {
        self.header("Content-Encoding")
            .is_some_and(|coding| !coding.trim().eq_ignore_ascii_case("identity"))
    }

    /// The media type, and then each of its parameters.
    fn content_type(&self) -> impl Iterator<Item = &str> {
        self.header("Content-Type").unwrap_or_default().split(';').map(str::trim)
    }

    fn header(&self, name: &str) -> Option<&str> {
        Some(&self.headers.iter().find(|header| header.name.eq_ignore_ascii_case(name))?.value)
    }
}

#[derive(Clone)]
pub(super) struct Header {
    pub name: String,
    pub value: String,
}

impl Debug for Header {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)
    }
}

impl Message {
    /// When it was logged, such as `2020-01-02T04:04:01.0000000+01:00`.
    #[must_use]
    pub fn time(&self) -> Option<&str> {
        self.metadata.time.as_deref()
    }

    /// Where in WCF it was logged, such as `TransportReceive`.
    #[must_use]
    pub fn source(&self) -> Option<&str> {
        self.metadata.source.as_deref()
    }

    /// The ID, in braces, that ties a request to its reply.
    #[must_use]
    pub fn activity_id(&self) -> Option<&str> {
        self.metadata.activity_id.as_deref()
    }

    /// A request's HTTP method.
    #[must_use]
    pub fn method(&self) -> Option<&str> {
        self.metadata.method.as_deref()
    }

    /// A request's query string.
    #[must_use]
    pub fn query(&self) -> Option<&str> {
        self.metadata.query.as_deref()
    }

    /// A reply's HTTP status by its .NET name, such as `OK` or `NotFound`.
    #[must_use]
    pub fn status(&self) -> Option<&str> {
        self.metadata.status.as_deref()
    }

    /// A reply's HTTP reason phrase.
    #[must_use]
    pub fn status_description(&self) -> Option<&str> {
        self.metadata.status_description.as_deref()
    }

    /// Each HTTP header's name and value, in order. They may hold credentials.
    pub fn headers(&self) -> impl Iterator<Item = (&str, &str)> {
        self.metadata.headers.iter().map(|header| (&*header.name, &*header.value))
    }

    /// Whether the message has a JSON body. This is always true unless you called
    /// [`all_messages`](super::Messages::all_messages).
    #[must_use]
    pub fn has_json(&self) -> bool {
        !self.body.as_xml().is_empty()
    }

    /// The JSON body. If the message has none, the body's XML is empty.
    #[must_use]
    pub fn body(&self) -> &Body {
        &self.body
    }
}
