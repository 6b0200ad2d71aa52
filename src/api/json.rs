//! Reading and writing JSON as a WCF service does, with the same types and options as for XML.
//!
//! These functions differ from serde_json's in two ways. They write `/` as `\/`, which is how .NET marks
//! a date. They also read UTF-16, a byte-order mark, `NaN`, `INF` and `-INF`. The limits, the errors and
//! the leniency of [default mode](crate::Config::strict) are the same as for XML.
//!
//! ```
//! use serde_json_xml::json;
//!
//! assert_eq!(json::to_string("/Date(0)/")?, r#""\/Date(0)\/""#);
//! assert_eq!(json::from_str::<Vec<f64>>(r#"[1, "2", INF]"#)?, [1.0, 2.0, f64::INFINITY]);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

use std::io::{Read, Write};

use serde_core::de::DeserializeOwned;
use serde_core::{Deserialize, Serialize};

pub use super::json_types::{Deserializer, Serializer};

use crate::api::syntax::Json;
use crate::error::Result;
use crate::events;

/// Serializes `value` as a string of JSON.
///
/// ```
/// assert_eq!(serde_json_xml::json::to_string(&(1, "c/o"))?, r#"[1,"c\/o"]"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`crate::to_string`], and if a float is NaN or infinite. To write such floats, turn on
/// [`Config::write_non_finite`](crate::Config::write_non_finite).
pub fn to_string<T: Serialize + ?Sized>(value: &T) -> Result<String> {
    Config::DEFAULT.to_string(value)
}

/// Serializes `value` as a string of JSON, indented by two spaces.
///
/// ```
/// assert_eq!(serde_json_xml::json::to_string_pretty(&[1])?, "[\n  1\n]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`].
pub fn to_string_pretty<T: Serialize + ?Sized>(value: &T) -> Result<String> {
    Config::DEFAULT.to_string_pretty(value)
}

/// Serializes `value` as JSON in UTF-8.
///
/// ```
/// assert_eq!(serde_json_xml::json::to_vec(&[1])?, b"[1]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`].
pub fn to_vec<T: Serialize + ?Sized>(value: &T) -> Result<Vec<u8>> {
    Config::DEFAULT.to_vec(value)
}

/// Serializes `value` as indented JSON in UTF-8.
///
/// ```
/// assert_eq!(serde_json_xml::json::to_vec_pretty(&[1])?, b"[\n  1\n]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`].
pub fn to_vec_pretty<T: Serialize + ?Sized>(value: &T) -> Result<Vec<u8>> {
    Config::DEFAULT.to_vec_pretty(value)
}

/// Streams `value` to `writer` as JSON in UTF-8, and flushes it. No `BufWriter` is needed.
///
/// To write many small documents to one compressor or `BufWriter`, turn
/// [`Config::flush`](crate::Config::flush) off.
///
/// ```
/// let mut body = Vec::new();
/// serde_json_xml::json::to_writer(&mut body, &[1])?;
/// assert_eq!(body, b"[1]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`], and if `writer` fails. `writer` may then hold the start of the document.
pub fn to_writer<W: Write, T: Serialize + ?Sized>(writer: W, value: &T) -> Result<()> {
    Config::DEFAULT.to_writer(writer, value)
}

/// Streams `value` to `writer` as indented JSON in UTF-8, and flushes it.
///
/// ```
/// let mut body = Vec::new();
/// serde_json_xml::json::to_writer_pretty(&mut body, &[1])?;
/// assert_eq!(body, b"[\n  1\n]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_writer`].
pub fn to_writer_pretty<W: Write, T: Serialize + ?Sized>(writer: W, value: &T) -> Result<()> {
    Config::DEFAULT.to_writer_pretty(writer, value)
}

/// Deserializes a `T` from JSON, borrowing the strings that have no escapes.
///
/// ```
/// assert_eq!(serde_json_xml::json::from_str::<(u8, &str)>(r#"[1, "a"]"#)?, (1, "a"));
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// If the JSON is malformed, nests deeper than 128 levels, or does not fit `T`.
pub fn from_str<'a, T: Deserialize<'a>>(json: &'a str) -> Result<T> {
    Config::DEFAULT.from_str(json)
}

/// Deserializes a `T` from JSON in UTF-8 or UTF-16. `T` can borrow strings only from UTF-8.
///
/// ```
/// assert_eq!(serde_json_xml::json::from_slice::<u8>(b"\xFF\xFE7\0")?, 7);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`from_str`], and if the bytes are not valid in their encoding.
pub fn from_slice<'a, T: Deserialize<'a>>(json: &'a [u8]) -> Result<T> {
    Config::DEFAULT.from_slice(json)
}

/// Deserializes a `T` from a stream of JSON, which it reads to the end. No `BufReader` is needed.
///
/// ```
/// let body = std::io::Cursor::new("true");
/// assert!(serde_json_xml::json::from_reader::<_, bool>(body)?);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`from_slice`], and if `reader` fails or one string or number is over 256 MiB.
pub fn from_reader<R: Read, T: DeserializeOwned>(reader: R) -> Result<T> {
    Config::DEFAULT.from_reader(reader)
}

/// The options of a [`Config`](crate::Config), applied to JSON.
/// [`Config::json`](crate::Config::json) makes one.
///
/// Strict mode rejects JSON that has no XML equivalent, so a value is accepted either in both JSON and
/// XML or in neither.
///
/// ```
/// let json = serde_json_xml::Config::new().strict(true).json();
/// assert_eq!(json.from_str::<u8>("7")?, 7);
/// assert!(json.from_str::<u8>(r#""7""#).is_err());
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub type Config = crate::Config<Json>;

impl Config {
    /// [`events::Reader::new`] with these options.
    pub fn event_reader<R: Read>(&self, reader: R) -> events::Reader<R> {
        events::Reader::with_options(reader, self.options.clone())
    }

    /// [`events::Writer::new`] with these options.
    pub fn event_writer<W: Write>(&self, writer: W) -> events::Writer<W> {
        events::Writer::with_options(writer, self.options.clone())
    }
}
