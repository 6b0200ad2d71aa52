//! The crate's free functions: serde_json's nine, for XML, and those that convert between XML and
//! JSON.

use std::io::{Read, Write};

use serde_core::de::DeserializeOwned;
use serde_core::{Deserialize, Serialize};

use super::config::Config;
use crate::error::Result;

/// Serializes `value` as a string of XML.
///
/// ```
/// let xml = serde_json_xml::to_string(&[1.5])?;
/// assert_eq!(xml, r#"<root type="array"><item type="number">1.5</item></root>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// Fails if a `Serialize` impl fails, or if the value nests deeper than 128 levels. Also fails if a
/// map's key is not a string, a number, a boolean or a unit variant.
#[inline]
pub fn to_string<T: Serialize + ?Sized>(value: &T) -> Result<String> {
    Config::new().to_string(value)
}

/// Serializes `value` as a string of XML, indented by two spaces.
///
/// ```
/// let xml = serde_json_xml::to_string_pretty(&[true])?;
/// assert_eq!(xml, "<root type=\"array\">\n  <item type=\"boolean\">true</item>\n</root>");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`].
pub fn to_string_pretty<T: Serialize + ?Sized>(value: &T) -> Result<String> {
    Config::new().to_string_pretty(value)
}

/// Serializes `value` as XML in UTF-8.
///
/// ```
/// assert_eq!(serde_json_xml::to_vec(&())?, br#"<root type="null"/>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`].
pub fn to_vec<T: Serialize + ?Sized>(value: &T) -> Result<Vec<u8>> {
    Config::new().to_vec(value)
}

/// Serializes `value` as indented XML in UTF-8.
///
/// ```
/// let xml = serde_json_xml::to_vec_pretty(&[()])?;
/// assert_eq!(xml, b"<root type=\"array\">\n  <item type=\"null\"/>\n</root>");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`].
pub fn to_vec_pretty<T: Serialize + ?Sized>(value: &T) -> Result<Vec<u8>> {
    Config::new().to_vec_pretty(value)
}

/// Streams `value` to `writer` as XML in UTF-8, and flushes it. No `BufWriter` is needed.
///
/// Unlike this function, serde_json does not flush. To write many small documents to one compressor or
/// `BufWriter`, turn [`Config::flush`] off. A compressor ends a block at each flush, which makes its
/// output several times larger.
///
/// ```
/// let mut file = Vec::new();
/// serde_json_xml::to_writer(&mut file, "a < b")?;
/// assert_eq!(file, br#"<root type="string">a &lt; b</root>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`], and if `writer` fails. `writer` may then hold the start of the document.
pub fn to_writer<W: Write, T: Serialize + ?Sized>(writer: W, value: &T) -> Result<()> {
    Config::new().to_writer(writer, value)
}

/// Streams `value` to `writer` as indented XML in UTF-8, and flushes it.
///
/// ```
/// let mut file = Vec::new();
/// serde_json_xml::to_writer_pretty(&mut file, &[""])?;
/// assert_eq!(file, b"<root type=\"array\">\n  <item type=\"string\"/>\n</root>");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_writer`].
pub fn to_writer_pretty<W: Write, T: Serialize + ?Sized>(writer: W, value: &T) -> Result<()> {
    Config::new().to_writer_pretty(writer, value)
}

/// Deserializes a `T` from XML, borrowing the strings that need no decoding.
///
/// ```
/// let names: Vec<&str> = serde_json_xml::from_str("<root type='array'><item>Zoë</item></root>")?;
/// assert_eq!(names, ["Zoë"]);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// If the XML is malformed, has no JSON equivalent, nests deeper than 128 levels, or does not fit `T`.
#[inline]
pub fn from_str<'a, T: Deserialize<'a>>(xml: &'a str) -> Result<T> {
    Config::new().from_str(xml)
}

/// Deserializes a `T` from XML in UTF-8, UTF-16, or the encoding that its XML declaration names. `T` can
/// borrow strings only from UTF-8.
///
/// ```
/// let latin1 = b"<?xml version='1.0' encoding='iso-8859-1'?><root>Zo\xEB</root>";
/// assert_eq!(serde_json_xml::from_slice::<String>(latin1)?, "Zoë");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`from_str`], and if the bytes are not valid in their encoding.
pub fn from_slice<'a, T: Deserialize<'a>>(xml: &'a [u8]) -> Result<T> {
    Config::new().from_slice(xml)
}

/// Deserializes a `T` from a stream of XML, which it reads to the end. No `BufReader` is needed.
///
/// ```
/// let file = std::io::Cursor::new(r#"<root type="number">12</root>"#);
/// assert_eq!(serde_json_xml::from_reader::<_, u8>(file)?, 12);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`from_slice`], and if `reader` fails or one text, name or tag is over 256 MiB.
pub fn from_reader<R: Read, T: DeserializeOwned>(reader: R) -> Result<T> {
    Config::new().from_reader(reader)
}

/// Converts JSON to XML, keeping number text, member order and duplicate keys.
///
/// If the input is empty or only white space, the result is an empty string.
///
/// ```
/// let xml = serde_json_xml::json_to_xml(r#"{"price": 1.10}"#)?;
/// assert_eq!(xml, r#"<root type="object"><price type="number">1.10</price></root>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// If the JSON is malformed or nests deeper than 128 levels.
#[inline]
pub fn json_to_xml(json: &str) -> Result<String> {
    Config::new().json_to_xml(json)
}

/// Converts XML to JSON, keeping number text, member order and duplicate keys.
///
/// If the input is empty or only white space, the result is an empty string.
///
/// ```
/// let json = serde_json_xml::xml_to_json(r#"<root type="object" __type="Card"><n>a/b</n></root>"#)?;
/// assert_eq!(json, r#"{"__type":"Card","n":"a\/b"}"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// If the XML is malformed, has no JSON equivalent, or nests deeper than 128 levels. `NaN`, `INF` and
/// `-INF` are not JSON, so they fail too, unless you turn on [`Config::write_non_finite`].
#[inline]
pub fn xml_to_json(xml: &str) -> Result<String> {
    Config::new().xml_to_json(xml)
}

/// [`json_to_xml`] from a stream in UTF-8 or UTF-16, to a stream in UTF-8.
///
/// Memory use depends only on the nesting depth and the longest token. Both streams are buffered.
///
/// ```
/// let mut xml = Vec::new();
/// serde_json_xml::json_to_xml_stream(&b"[]"[..], &mut xml)?;
/// assert_eq!(xml, br#"<root type="array"/>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`json_to_xml`], and if a stream fails, the bytes are not valid in their encoding, or one
/// token is over 256 MiB. `writer` may then hold the start of a document.
pub fn json_to_xml_stream<R: Read, W: Write>(reader: R, writer: W) -> Result<()> {
    Config::new().json_to_xml_stream(reader, writer)
}

/// [`xml_to_json`] from a stream in any encoding that [`from_slice`] reads, to a stream in UTF-8.
///
/// Memory use depends only on the nesting depth and the longest token. Both streams are buffered.
///
/// ```
/// let mut json = Vec::new();
/// serde_json_xml::xml_to_json_stream(&br#"<root type="array"/>"#[..], &mut json)?;
/// assert_eq!(json, b"[]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`xml_to_json`], and if a stream fails, the bytes are not valid in their encoding, or one
/// token is over 256 MiB. `writer` may then hold the start of a document.
pub fn xml_to_json_stream<R: Read, W: Write>(reader: R, writer: W) -> Result<()> {
    Config::new().xml_to_json_stream(reader, writer)
}
