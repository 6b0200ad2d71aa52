//! The public `Serializer` and `Deserializer` for JSON.

use std::io;

use crate::ser::Emitter;
use crate::wire::json::{JsonReader, JsonWriter};

/// Writes one value as a JSON document. [`Config::serializer`](crate::Config::serializer) makes one with options.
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

/// Reads one value from a JSON document. To set options, create it with a method of `Config`, such as
/// [`str_deserializer`](crate::Config::str_deserializer).
///
/// `R` is the type of the input stream. It is unused when the input is a string or a slice.
///
/// ```
/// use serde::Deserialize;
///
/// let mut deserializer = serde_json_xml::json::Deserializer::from_str("12");
/// assert_eq!(u8::deserialize(&mut deserializer)?, 12);
/// deserializer.end()?;
///
/// let documents = serde_json_xml::json::Deserializer::from_str("1\n2");
/// assert_eq!(documents.into_iter::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
/// let array = serde_json_xml::json::Deserializer::from_str("[1,2]");
/// assert_eq!(array.into_items::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Deserializer<'de, R = io::Empty>(JsonReader<'de, R>);

super::wiring::wire!(Json, JsonReader, JsonWriter);
