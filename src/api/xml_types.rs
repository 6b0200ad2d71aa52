//! The public `Serializer` and `Deserializer` for XML.

use std::io;

use crate::ser::Emitter;
use crate::wire::xml::{XmlReader, XmlWriter};

/// Writes one value as an XML document. [`Config::serializer`](crate::Config::serializer) makes one with options.
///
/// ```
/// use serde::Serializer as _;
///
/// let mut serializer = serde_json_xml::Serializer::new(Vec::new());
/// serializer.collect_seq(7..8)?;
/// assert_eq!(serializer.into_inner(), br#"<root type="array"><item type="number">7</item></root>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Serializer<W>(Emitter<XmlWriter<W>>);

/// Reads one value from an XML document. To set options, create it with a method of `Config`, such as
/// [`str_deserializer`](crate::Config::str_deserializer).
///
/// `R` is the type of the input stream. It is unused when the input is a string or a slice.
///
/// ```
/// use serde::Deserialize;
///
/// let mut deserializer = serde_json_xml::Deserializer::from_str("<root>pencil</root>");
/// assert_eq!(String::deserialize(&mut deserializer)?, "pencil");
/// deserializer.end()?;
///
/// let documents = serde_json_xml::Deserializer::from_str("<root>1</root>\n<root>2</root>");
/// assert_eq!(documents.into_iter::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
/// let array = serde_json_xml::Deserializer::from_str("<root type='array'><item>1</item><item>2</item></root>");
/// assert_eq!(array.into_items::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Deserializer<'de, R = io::Empty>(XmlReader<'de, R>);

super::wiring::wire!(Xml, XmlReader, XmlWriter);
