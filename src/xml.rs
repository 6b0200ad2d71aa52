//! The public `Serializer` and `Deserializer` for XML.

use std::fmt::{self, Debug};
use std::io::{self, Read, Write};

use serde_core::Deserialize;

use crate::config::Config;
use crate::de::{self, ValueDeserializer};
use crate::error::Result;
use crate::iterators::{Items, StreamDeserializer};
use crate::options::Options;
use crate::ser::{self, Emitter};
use crate::syntax::{Parts, Syntax, Xml};
use crate::wire::input::Input;
use crate::wire::output::Output;
use crate::wire::xml::{XmlReader, XmlWriter};

/// Writes one value as an XML document. [`Config::serializer`] makes one with options.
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

impl<W: Write> Serializer<W> {
    /// A serializer that writes one compact document to `writer`.
    pub fn new(writer: W) -> Self {
        Config::<Xml>::DEFAULT.serializer(writer)
    }

    /// A serializer that writes one indented document to `writer`.
    pub fn pretty(writer: W) -> Self {
        Config::<Xml>::DEFAULT.indented().serializer(writer)
    }

    /// Gives the writer back. A value that was serialized without error is in it, whole.
    pub fn into_inner(self) -> W {
        self.0.sink.out.into_writer()
    }
}

impl<'a, W: Write> serde_core::Serializer for &'a mut Serializer<W> {
    ser::forward_to_root!('a, XmlWriter<W>);
}

impl<W> Debug for Serializer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Serializer").finish_non_exhaustive()
    }
}

/// Reads one value from an XML document. [`Config::str_deserializer`] and its kin make one with
/// options.
///
/// `R` is the stream that it reads, if it reads one.
///
/// ```
/// use serde::Deserialize;
///
/// let mut deserializer = serde_json_xml::Deserializer::from_str("<root>pencil</root>");
/// assert_eq!(String::deserialize(&mut deserializer)?, "pencil");
/// deserializer.end()?;
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Deserializer<'de, R = io::Empty>(XmlReader<'de, R>);

impl<'de> Deserializer<'de> {
    /// A deserializer that reads, and borrows from, `text`.
    #[must_use]
    #[expect(clippy::should_implement_trait, reason = "`FromStr` cannot borrow")]
    pub fn from_str(text: &'de str) -> Self {
        Config::<Xml>::DEFAULT.str_deserializer(text)
    }

    /// A deserializer that reads `bytes`, and borrows from them if they are UTF-8.
    #[must_use]
    pub fn from_slice(bytes: &'de [u8]) -> Self {
        Config::<Xml>::DEFAULT.slice_deserializer(bytes)
    }
}

impl<'de, R: Read> Deserializer<'de, R> {
    /// A deserializer that streams from `reader`, with a buffer of its own.
    pub fn from_reader(reader: R) -> Self {
        Config::<Xml>::DEFAULT.reader_deserializer(reader)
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
    /// let input = serde_json_xml::Deserializer::from_str("<root>1</root>\n<root>2</root>");
    /// assert_eq!(input.into_iter::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[expect(clippy::should_implement_trait, reason = "`IntoIterator` cannot take a `T`")]
    pub fn into_iter<T: Deserialize<'de>>(self) -> StreamDeserializer<'de, R, T, Xml> {
        StreamDeserializer::new(self.0)
    }

    /// Reads the items of a root array one at a time, each as a `T`.
    ///
    /// ```
    /// let input = serde_json_xml::Deserializer::from_str("<root type='array'><item>1</item><item>2</item></root>");
    /// assert_eq!(input.into_items::<u8>().collect::<Result<Vec<_>, _>>()?, [1, 2]);
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    pub fn into_items<T: Deserialize<'de>>(self) -> Items<'de, R, T, Xml> {
        Items::new(self.0)
    }

    fn with_root<T>(
        &mut self,
        read: impl FnOnce(ValueDeserializer<'_, XmlReader<'de, R>>) -> Result<T>,
    ) -> Result<T> {
        de::with_root(&mut self.0, read)
    }
}

impl<'de, R: Read> serde_core::Deserializer<'de> for &mut Deserializer<'de, R> {
    type Error = crate::Error;

    de::forward_to_root!(with_root);
}

impl<R> Debug for Deserializer<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Deserializer").finish_non_exhaustive()
    }
}

impl Syntax for Xml {
    type Serializer<W> = Serializer<W>;
    type Deserializer<'de, R> = Deserializer<'de, R>;
}

impl Parts for Xml {
    type Reader<'de, R: Read> = XmlReader<'de, R>;
    type Writer<W: Write> = XmlWriter<W>;

    #[inline]
    fn reader<R: Read>(input: Input<'_, R>, options: Options) -> XmlReader<'_, R> {
        XmlReader::new(input, options)
    }

    #[inline]
    fn writer<W: Write>(out: Output<W>) -> XmlWriter<W> {
        XmlWriter::new(out)
    }

    #[inline]
    fn output<W: Write>(writer: XmlWriter<W>) -> Output<W> {
        writer.out
    }

    fn serializer<W: Write>(out: Output<W>) -> Serializer<W> {
        Serializer(Emitter::new(XmlWriter::new(out)))
    }

    fn deserializer<R: Read>(reader: Self::Reader<'_, R>) -> <Self as Syntax>::Deserializer<'_, R> {
        Deserializer(reader)
    }
}
