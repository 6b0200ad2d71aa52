//! The public `Serializer` and `Deserializer` for JSON.

use std::io::{self, Read, Write};

use serde_core::Deserialize;

use super::config::Config;
use super::iterators::{Items, StreamDeserializer};
use super::syntax::Json;
use crate::de;
use crate::error::Result;
use crate::ser::Emitter;
use crate::wire::json::{JsonReader, JsonWriter};

/// Writes one value as a JSON document. [`Config::serializer`] makes one with options.
///
/// ```
/// use serde::Serialize;
///
/// let mut serializer = serde_json_xml::json::Serializer::new(Vec::new());
/// [1, 2].serialize(&mut serializer)?;
/// assert_eq!(serializer.into_inner(), b"[1,2]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Serializer<W>(Emitter<JsonWriter<W>>);

impl<W: Write> Serializer<W> {
    /// A serializer that writes one compact document to `writer`.
    pub fn new(writer: W) -> Self {
        Config::<Json>::DEFAULT.serializer(writer)
    }

    /// A serializer that writes one indented document to `writer`.
    pub fn pretty(writer: W) -> Self {
        Config::<Json>::DEFAULT.indented().serializer(writer)
    }

    /// Gives the writer back. A value that was serialized without error is in it, whole.
    pub fn into_inner(self) -> W {
        self.0.sink.out.into_writer()
    }
}

/// Reads one value from a JSON document. [`Config::str_deserializer`] and its kin make one with
/// options.
///
/// `R` is the stream that it reads, if it reads one.
///
/// ```
/// use serde::Deserialize;
///
/// let mut deserializer = serde_json_xml::json::Deserializer::from_str("12");
/// assert_eq!(u8::deserialize(&mut deserializer)?, 12);
/// deserializer.end()?;
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Deserializer<'de, R = io::Empty>(JsonReader<'de, R>);

impl<'de> Deserializer<'de> {
    /// A deserializer that reads, and borrows from, `text`.
    #[must_use]
    #[expect(clippy::should_implement_trait, reason = "`FromStr` cannot borrow")]
    pub fn from_str(text: &'de str) -> Self {
        Config::<Json>::DEFAULT.str_deserializer(text)
    }

    /// A deserializer that reads `bytes`, and borrows from them if they are UTF-8.
    #[must_use]
    pub fn from_slice(bytes: &'de [u8]) -> Self {
        Config::<Json>::DEFAULT.slice_deserializer(bytes)
    }
}

impl<'de, R: Read> Deserializer<'de, R> {
    /// A deserializer that streams from `reader`, with a buffer of its own.
    pub fn from_reader(reader: R) -> Self {
        Config::<Json>::DEFAULT.reader_deserializer(reader)
    }

    /// Checks the rest of the document. Call it once the value has been read.
    ///
    /// # Errors
    ///
    /// If the rest is malformed, or more follows the root than the mode allows.
    pub fn end(&mut self) -> Result<()> {
        de::end(&mut self.0)
    }

    /// Reads one document after another, each as a `T`.
    ///
    /// ```
    /// let input = serde_json_xml::json::Deserializer::from_str("1\n2");
    /// assert_eq!(input.into_iter::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[expect(clippy::should_implement_trait, reason = "`IntoIterator` cannot take a `T`")]
    pub fn into_iter<T: Deserialize<'de>>(self) -> StreamDeserializer<'de, R, T, Json> {
        StreamDeserializer::new(self.0)
    }

    /// Reads the items of a root array one at a time, each as a `T`.
    ///
    /// ```
    /// let input = serde_json_xml::json::Deserializer::from_str("[1,2]");
    /// assert_eq!(input.into_items::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    pub fn into_items<T: Deserialize<'de>>(self) -> Items<'de, R, T, Json> {
        Items::new(self.0)
    }
}

super::wiring::wire!(Json, JsonReader, JsonWriter);
