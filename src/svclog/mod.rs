//! Reads the JSON messages in a WCF message log.
//!
//! WCF, .NET's framework for web services, can log every message that a service sends and receives to a
//! `.svclog` file. The file is a sequence of `E2ETraceEvent` records with no common root. The body of a
//! JSON message is logged in this crate's XML format. [`Messages`] streams through a log, and holds one
//! record at a time. The [guide](crate::guide::dotnet#message-logs) has more.
//!
//! ```
//! use serde_json_xml::svclog::Messages;
//!
//! let log = r#"<E2ETraceEvent><MessageLogTraceRecord Source="TransportReceive">
//!     <HttpRequest><Method>POST</Method></HttpRequest>
//!     <root type="array" xmlns=""><item type="number">12</item></root>
//! </MessageLogTraceRecord></E2ETraceEvent>"#;
//!
//! for message in Messages::new(log.as_bytes()) {
//!     let message = message?;
//!     assert_eq!((message.source(), message.method()), (Some("TransportReceive"), Some("POST")));
//!     assert_eq!(message.body().deserialize::<Vec<u8>>()?, [12]);
//!     assert_eq!(message.body().to_json()?, "[12]");
//! }
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

mod body;
mod displaced;
mod framing;
mod message;
mod raw_text;
mod record;
mod shifts;

use std::fmt::{self, Debug};
use std::io::Read;
use std::iter::FusedIterator;

pub use body::Body;
pub use message::Message;

use crate::error::{Error, Result};
use crate::options::Options;
use framing::{Frame, Framer};

/// An iterator over the messages of a log that have a JSON body.
///
/// The iterator returns an error for a damaged record, and continues with the next record. Only an I/O
/// error stops it early. A body is not checked until you use it. A log that is still being written
/// usually ends inside a record. That is not an error, and [`cut_off`](Self::cut_off) reports it.
///
/// [`Config::log_messages`](crate::Config::log_messages) makes one with options.
pub struct Messages<R> {
    framer: Framer<R>,
    options: Options,
    gives_all: bool,
    without_json: u64,
    other_events: u64,
    cut_off: Option<Error>,
}

impl<R: Read> Messages<R> {
    /// Reads the log in `reader`, through a buffer of its own.
    pub fn new(reader: R) -> Self {
        Self::with_options(reader, Options::DEFAULT)
    }

    pub(crate) fn with_options(reader: R, options: Options) -> Self {
        let framer = Framer::new(reader, &options);
        // WCF puts `xmlns=""` on every body, which strict mode would refuse.
        Self {
            framer,
            options: Options { strict: false, ..options },
            gives_all: false,
            without_json: 0,
            other_events: 0,
            cut_off: None,
        }
    }

    /// Makes the iterator also return messages that have no JSON body, such as a GET request.
    /// [`Message::has_json`] tells them apart.
    ///
    /// ```
    /// let log = "<E2ETraceEvent><MessageLogTraceRecord>
    ///     <HttpRequest><Method>GET</Method></HttpRequest>
    /// </MessageLogTraceRecord></E2ETraceEvent>";
    ///
    /// let get = serde_json_xml::svclog::Messages::new(log.as_bytes()).all_messages().next().unwrap()?;
    /// assert_eq!((get.method(), get.has_json()), (Some("GET"), false));
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[must_use]
    pub fn all_messages(self) -> Self {
        Self { gives_all: true, ..self }
    }

    /// How many messages so far had no JSON body. That includes SOAP, other XML and malformed messages.
    #[must_use]
    pub fn without_json(&self) -> u64 {
        self.without_json
    }

    /// How many records so far were trace events instead of messages. A trace log has only such records.
    #[must_use]
    pub fn other_events(&self) -> u64 {
        self.other_events
    }

    /// If the log ends inside a record, returns an error that says where that record starts. Call this
    /// after iteration has ended.
    #[must_use]
    pub fn cut_off(&self) -> Option<&Error> {
        self.cut_off.as_ref()
    }

    fn next_message(&mut self) -> Result<Option<Message>> {
        loop {
            match self.framer.next()? {
                Frame::Record(text, start) => {
                    let Some(message) = record::parse(text, start, &self.options)? else {
                        self.other_events += 1;
                        continue;
                    };
                    self.without_json += u64::from(!message.has_json());
                    if message.has_json() || self.gives_all {
                        return Ok(Some(message));
                    }
                }
                Frame::CutOff(warning) => self.cut_off = Some(warning),
                Frame::End => return Ok(None),
            }
        }
    }
}

impl<R: Read> Iterator for Messages<R> {
    type Item = Result<Message>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_message().transpose()
    }
}

impl<R: Read> FusedIterator for Messages<R> {}

impl<R> Debug for Messages<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Messages").field("without_json", &self.without_json).finish_non_exhaustive()
    }
}
