//! A logged message's body, as a document of our format.

use std::fmt::{self, Debug};
use std::io;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_core::Deserialize;

use super::displaced::{self, Ambiguous, Direction};
use super::raw_text;
use super::shifts::Shifts;
use crate::convert::{self, Extent};
use crate::de;
use crate::error::{Error, Path, Position, Result, error};
use crate::lexical::chars;
use crate::options::Options;
use crate::wire::input::{Input, position_after};
use crate::wire::json::JsonWriter;
use crate::wire::output::Output;
use crate::wire::xml::XmlReader;

const ONE_LINE: Extent = Extent::One { keeps_space: false };

/// The body of a logged message. The line and column of an error in it refer to the log file.
#[derive(Clone)]
pub struct Body {
    xml: String,
    start: Position,
    origin: Origin,
    options: Options,
}

/// How the XML was made from the log's text, which is needed to place an error in the log.
#[derive(Clone)]
enum Origin {
    /// The log has XML. These are the changes that we made to it, the last first.
    Xml(Vec<Shifts>),
    /// The log has a key and its value run together at this place, and they cannot be told apart.
    Ambiguous(Position),
    /// JSON in base64, which has been converted. Every error is placed at its start.
    Binary,
    /// JSON in base64 that could not be converted. It is converted again to get the error, since a
    /// `Body` that kept an `Error` would not be `UnwindSafe`.
    BadBinary { base64: String, charset: Option<String> },
}

impl Body {
    /// The body's XML, which has not been checked. It differs from the text in the log in three ways:
    ///
    /// - A raw carriage return, or a raw tab or line feed in a key, is replaced by a character
    ///   reference, so that an XML parser preserves it.
    /// - Attribute values that .NET logged as text are moved back into their attributes.
    /// - JSON that was logged in base64 is converted to XML, if it is valid.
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
        self.read(|input| de::read(&mut XmlReader::new(input, self.options.clone())))
    }

    /// Converts the body to the JSON that was sent. It is one line, unless the option `pretty` is on.
    ///
    /// # Errors
    ///
    /// As for [`xml_to_json`](crate::xml_to_json).
    #[inline]
    pub fn to_json(&self) -> Result<String> {
        self.convert(false)
    }

    /// Like [`to_json`](Self::to_json), but writes `NaN`, `INF` and `-INF` as strings, because JSON has
    /// no such numbers. With the default options, this crate reads those strings as numbers again.
    ///
    /// # Errors
    ///
    /// If the XML is malformed, has no JSON mapping, or nests too deep.
    #[inline]
    pub fn to_json_lossy(&self) -> Result<String> {
        self.convert(true)
    }

    #[inline]
    fn convert(&self, quotes_non_finite: bool) -> Result<String> {
        let writer = JsonWriter::new(Output::in_memory(self.options.clone()))
            .quoting_non_finite(quotes_non_finite);
        self.read(|input| convert::xml_to_json(input, writer, ONE_LINE)).map(|out| out.text)
    }

    fn read<'a, T>(&'a self, read: impl FnOnce(Input<'a, io::Empty>) -> Result<T>) -> Result<T> {
        let input = Input::from_str(&self.xml).starting_at(self.start);
        match &self.origin {
            Origin::Xml(changes) => read(input).map_err(|error| {
                error.moved(|at| changes.iter().fold(at, |at, shifts| shifts.undo(at)))
            }),
            Origin::Ambiguous(at) => Err(error!(
                Mapping,
                ".NET has logged an escaped key and its value as one text, and the key cannot be told from the value"
            )
            .advise("log at the transport level, where a buffered message keeps its keys")
            .locate(|_| (*at, Path::default()))),
            Origin::Binary => read(input).map_err(|error| error.moved(|_| self.start)),
            Origin::BadBinary { base64, charset } => {
                let converted = convert_binary(base64, charset.as_deref(), &self.options);
                let placed = |error: Error| {
                    error.locate(|_| (self.start, Path::default())).moved(|_| self.start)
                };
                converted.map_err(placed).and_then(|_| read(input))
            }
        }
    }
}

impl Body {
    pub(super) fn from_xml(
        logged: &str,
        start: Position,
        direction: Direction,
        options: &Options,
    ) -> Self {
        let (escaped, references) = raw_text::escape(logged, start);
        let (xml, origin) = match displaced::restore(&escaped, start, direction) {
            Ok(Some((restored, moves))) => (restored, Origin::Xml(vec![moves, references])),
            Ok(None) => (escaped, Origin::Xml(vec![references])),
            Err(Ambiguous(offset)) => {
                let at = references.undo(position_after(start, &escaped[..offset]));
                (escaped, Origin::Ambiguous(at))
            }
        };
        Self { xml, start, origin, options: options.clone() }
    }

    /// `element` is the whole of a `Binary`, and `base64` its text.
    #[inline]
    pub(super) fn from_binary(
        element: &str,
        base64: &str,
        charset: Option<&str>,
        start: Position,
        options: &Options,
    ) -> Self {
        let (xml, origin) = match convert_binary(base64, charset, options) {
            Ok(xml) => (xml, Origin::Binary),
            Err(_) => (
                element.to_owned(),
                Origin::BadBinary {
                    base64: base64.to_owned(),
                    charset: charset.map(str::to_owned),
                },
            ),
        };
        Self { xml, start, origin, options: options.clone() }
    }
}

#[inline]
fn convert_binary(base64: &str, charset: Option<&str>, options: &Options) -> Result<String> {
    let bytes = STANDARD
        .decode(base64.replace(chars::is_space_char, ""))
        .map_err(|_| error!(Syntax, "the `Binary` body is not valid base64"))?;
    let mut input = Input::from_slice(&bytes);
    if let Some(charset) = charset {
        input.declare_encoding(charset)?;
    }
    let out = Output::in_memory(Options { pretty: false, declaration: false, ..options.clone() });
    convert::json_to_xml(input, out, ONE_LINE).map(|out| out.text)
}

impl Debug for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Body").field(&self.xml).finish()
    }
}
