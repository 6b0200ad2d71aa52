//! Reads and writes JSON through XML events, as `JsonReaderWriterFactory` does in .NET, so that
//! code written for XML can run on JSON.
//!
//! [`Reader`] reads JSON, and returns the [`Event`]s of the equivalent XML. [`Writer`] takes such events
//! and writes JSON. Both stream. Under the feature `quick-xml-0_42`, the module `quick_xml_0_42` also
//! reads and writes a value as one element of a larger document.
//!
//! ```
//! use serde_json_xml::events::{Event, Reader, Writer};
//!
//! let mut writer = Writer::new(Vec::new());
//! for event in Reader::new(&br#"{"name":"pencil"}"#[..]) {
//!     match event? {
//!         Event::Text(text) => writer.write(&Event::Text(text.to_uppercase().into()))?,
//!         other => writer.write(&other)?,
//!     }
//! }
//! assert_eq!(writer.finish()?, br#"{"name":"PENCIL"}"#);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```
//!
//! # Where this differs from .NET
//!
//! The events are those of the XML that the rest of this crate reads and writes.
//!
//! | Case | .NET | Here |
//! | --- | --- | --- |
//! | reading a key that is an XML name but not ASCII, such as `größe` | an element `a:item`, with the key in an attribute | an element of that name |
//! | writing an element whose name is not an XML name, such as `a b` or `1` | a member with that key | an error; put such a key in the attribute `item` of an element `a:item` |
//! | writing a comment or a processing instruction | an error | skipped in default mode, if it is well formed |
//!
//! The [guide](crate::guide::dotnet) lists the differences from .NET that apply to the whole crate.

#[cfg(feature = "quick-xml-0_42")]
pub mod quick_xml_0_42;
mod reader;
mod writer;

use std::borrow::Cow;

pub use reader::Reader;
pub use writer::Writer;

/// One piece of an XML document. All text in it is decoded: `<` is `<`, not `&lt;`.
///
/// [`Reader`] returns only `Start`, `Text` and `End`.
///
/// ```
/// use serde_json_xml::events::{Element, Event, Reader};
///
/// let events: Vec<Event> = Reader::new(&b"12"[..]).collect::<Result<_, _>>()?;
/// let start = Element::new("root").with_attribute("type", "number");
/// assert_eq!(events, [Event::Start(start), Event::Text("12".into()), Event::End("root".into())]);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The start of an element. An empty element is a start and an end.
    Start(Element<'a>),
    /// Text. Consecutive `Text` events are treated as one text.
    Text(Cow<'a, str>),
    /// The end of the element of this name.
    End(Cow<'a, str>),
    /// The XML declaration.
    Declaration,
    /// A comment's content.
    Comment(Cow<'a, str>),
    /// A processing instruction's target and content.
    Instruction(Cow<'a, str>),
}

/// An element's name and attributes. Names keep their prefixes, and namespace declarations are
/// attributes.
///
/// ```
/// use serde_json_xml::events::Element;
///
/// let element = Element::new("price").with_attribute("type", "number");
/// assert_eq!(element.name(), "price");
/// assert_eq!(element.attribute("type"), Some("number"));
/// assert_eq!(element.attributes().collect::<Vec<_>>(), [("type", "number")]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Element<'a> {
    name: Cow<'a, str>,
    attributes: Vec<(Cow<'a, str>, Cow<'a, str>)>,
}

impl<'a> Element<'a> {
    /// An element with no attributes.
    pub fn new(name: impl Into<Cow<'a, str>>) -> Self {
        Self { name: name.into(), attributes: Vec::new() }
    }

    /// Adds an attribute after the others.
    #[must_use]
    pub fn with_attribute(
        mut self,
        name: impl Into<Cow<'a, str>>,
        value: impl Into<Cow<'a, str>>,
    ) -> Self {
        self.attributes.push((name.into(), value.into()));
        self
    }

    /// The element's name.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The value of the attribute of this name.
    #[must_use]
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes().find(|(found, _)| *found == name).map(|(_, value)| value)
    }

    /// Each attribute's name and value, in order.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(name, value)| (&**name, &**value))
    }
}
