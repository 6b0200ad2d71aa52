//! One logged message.

use std::fmt::{self, Debug};

use serde::Deserialize;

use crate::error::{Position, Result};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::output::Output;
use crate::wire::xml::XmlReader;
use crate::{convert, de};

/// A logged message with a JSON body. Its metadata is given as the log spells it, and is `None`
/// where the record lacks it.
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

    /// The body.
    #[must_use]
    pub fn body(&self) -> &Body {
        &self.body
    }
}

/// The body of a logged message. Errors in it have the line and column of the log.
#[derive(Clone)]
pub struct Body {
    pub(super) xml: String,
    pub(super) start: Position,
    pub(super) options: Options,
}

impl Body {
    /// The XML as it stands in the log, unchecked.
    #[must_use]
    pub fn as_xml(&self) -> &str {
        &self.xml
    }

    /// Deserializes the body.
    ///
    /// # Errors
    ///
    /// As for [`from_str`](crate::from_str).
    pub fn deserialize<'a, T: Deserialize<'a>>(&'a self) -> Result<T> {
        de::read(&mut XmlReader::new(self.input(), self.options.clone()))
    }

    /// The JSON that was on the wire. Unless the options are pretty, it is one line.
    ///
    /// # Errors
    ///
    /// As for [`xml_to_json`](crate::xml_to_json).
    pub fn to_json(&self) -> Result<String> {
        convert::xml_to_json(self.input(), Output::in_memory(self.options.clone()), false)
            .map(|out| out.text)
    }

    fn input(&self) -> Input<'_, std::io::Empty> {
        Input::from_str(&self.xml).starting_at(self.start)
    }
}

impl Debug for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Body").field(&self.xml).finish()
    }
}
