//! Working with quick-xml 0.42.
//!
//! [`read_element`] and [`write_element`] read and write a value as one element of a larger XML
//! document. `examples/envelope.rs` is a whole program.
//!
//! [`to_quick_xml`] and [`from_quick_xml`] convert events, so that code written for quick-xml runs on
//! JSON. One event may become several. quick-xml has a separate event for each reference such as `&lt;`,
//! and a single event for an empty element.

pub(crate) mod element;

use std::borrow::Cow;

use quick_xml::events::{
    BytesDecl, BytesEnd, BytesPI, BytesRef, BytesStart, BytesText, Event as QuickEvent,
};

pub use element::{read_element, write_element};

use super::{Element, Event};
use crate::error::Result;
use crate::options::Options;
use crate::wire::xml::{content, escape, markup, unescape};

/// Converts `event` to the events that quick-xml's reader would return, and that its writer accepts.
///
/// ```
/// use serde_json_xml::events::{Reader, quick_xml_0_42::to_quick_xml};
///
/// let mut xml = quick_xml::Writer::new(Vec::new());
/// for event in Reader::new(&br#""a<b""#[..]) {
///     for event in to_quick_xml(&event?) {
///         xml.write_event(event)?;
///     }
/// }
/// assert_eq!(xml.into_inner(), br#"<root type="string">a&lt;b</root>"#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub fn to_quick_xml(event: &Event<'_>) -> Vec<QuickEvent<'static>> {
    vec![match event {
        Event::Start(element) => QuickEvent::Start(start_tag(element)),
        Event::Text(text) => return text_and_references(text),
        Event::End(name) => QuickEvent::End(BytesEnd::new(name.to_string())),
        Event::Declaration => QuickEvent::Decl(BytesDecl::new("1.0", Some("utf-8"), None)),
        Event::Comment(text) => QuickEvent::Comment(BytesText::from_escaped(text.to_string())),
        Event::Instruction(text) => QuickEvent::PI(BytesPI::new(text.to_string())),
    }]
}

// Escaping fails only in strict mode.
fn start_tag(element: &Element<'_>) -> BytesStart<'static> {
    let mut content = element.name().to_owned();
    for (name, value) in element.attributes() {
        content.extend([" ", name, "=\""]);
        _ = escape::attribute(&mut content, value, false);
        content.push('"');
    }
    BytesStart::from_content(content, element.name().len())
}

fn text_and_references(text: &str) -> Vec<QuickEvent<'static>> {
    let mut escaped = String::new();
    _ = escape::text(&mut escaped, text, false);
    let mut events = Vec::new();
    for (index, mut piece) in escaped.split('&').enumerate() {
        if let Some((name, rest)) = piece.split_once(';').filter(|_| index > 0) {
            events.push(QuickEvent::GeneralRef(BytesRef::new(name.to_owned())));
            piece = rest;
        }
        if !piece.is_empty() {
            events.push(QuickEvent::Text(BytesText::from_escaped(piece.to_owned())));
        }
    }
    events
}

/// Converts a quick-xml event to [`Event`]s. An empty element becomes two, and the end of input none.
///
/// ```
/// use quick_xml::events::{BytesStart, Event};
/// use serde_json_xml::events::{Writer, quick_xml_0_42::from_quick_xml};
///
/// let empty = Event::Empty(BytesStart::new("root").with_attributes([("type", "array")]));
/// let mut json = Writer::new(Vec::new());
/// for event in from_quick_xml(&empty)? {
///     json.write(&event)?;
/// }
/// assert_eq!(json.finish()?, b"[]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// For a DOCTYPE, an unknown entity, and malformed attributes or text.
pub fn from_quick_xml<'a>(event: &'a QuickEvent<'_>) -> Result<Vec<Event<'a>>> {
    Ok(vec![match event {
        QuickEvent::Start(tag) => Event::Start(element(tag)?),
        QuickEvent::Empty(tag) => {
            return Ok(vec![Event::Start(element(tag)?), Event::End(tag.name().0.into())]);
        }
        QuickEvent::End(tag) => Event::End(tag.name().0.into()),
        QuickEvent::Text(text) => Event::Text(unescape::text(text)?),
        QuickEvent::CData(text) => Event::Text(text.xml10_content()),
        QuickEvent::GeneralRef(name) => {
            Event::Text(unescape::resolve(name, &Options::DEFAULT)?.to_string().into())
        }
        QuickEvent::Decl(_) => Event::Declaration,
        QuickEvent::Comment(text) => Event::Comment(Cow::Borrowed(text)),
        QuickEvent::PI(text) => Event::Instruction(Cow::Borrowed(text)),
        QuickEvent::DocType(_) => return Err(content::doctype()),
        QuickEvent::Eof => return Ok(Vec::new()),
    }])
}

fn element<'a>(tag: &'a BytesStart<'_>) -> Result<Element<'a>> {
    markup::attributes(tag, 0, &Options::DEFAULT).try_fold(
        Element::new(tag.name().0),
        |element, attribute| {
            attribute.map(|attribute| element.with_attribute(attribute.name, attribute.value))
        },
    )
}
