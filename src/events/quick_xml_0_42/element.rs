//! A value as one element of a larger document.
//!
//! The element's text goes through our own reader or writer, so the format's rules apply to it.

use std::borrow::Cow;
use std::io::{self, BufRead, Read, Write};
use std::sync::Arc;

use quick_xml::events::{BytesStart, BytesText, Event};
use quick_xml::name::PrefixDeclaration;
use quick_xml::{NsReader, Reader, Writer};
use serde_core::Serialize;
use serde_core::de::DeserializeOwned;

use crate::error::{Error, ErrorKind, Result, error};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::output::Output;
use crate::wire::xml::{ITEM, XmlReader, XmlWriter, markup, unescape};
use crate::{de, ser};

/// Reads the element that `start` opens, whatever its name, and leaves `reader` after its end.
///
/// `start` is the `Start` or `Empty` event that `reader` has just returned. Namespace prefixes that are
/// declared above the element apply inside it. Its children must be in no namespace, as in .NET. Text is
/// not trimmed even if `reader` is set to trim it, because white space in a string is data.
///
/// ```
/// use quick_xml::NsReader;
/// use serde_json_xml::events::quick_xml_0_42::read_element;
///
/// let xml = r#"<log xmlns="urn:log"><sizes xmlns="" type="array"><item>7</item></sizes></log>"#;
/// let mut reader = NsReader::from_str(xml);
/// let (_log, sizes) = (reader.read_event()?, reader.read_event()?);
/// assert_eq!(read_element::<Vec<u8>>(&mut reader, &sizes)?, [7]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If `start` does not open an element, if `reader` fails, or as for [`from_str`](crate::from_str). The
/// error has no line, and its path starts at the element. You can keep using `reader`, unless it was
/// `reader` that failed.
pub fn read_element<T: DeserializeOwned>(
    reader: &mut NsReader<impl BufRead>,
    start: &Event<'_>,
) -> Result<T> {
    read(reader, start, &Options::DEFAULT)
}

/// Writes `value` as an element of this name, indented if `writer` indents.
///
/// The element has `xmlns=""`, because .NET rejects this format inside a default namespace.
///
/// ```
/// use serde_json_xml::events::quick_xml_0_42::write_element;
///
/// let mut writer = quick_xml::Writer::new(Vec::new());
/// write_element(&mut writer, "price", &12)?;
/// assert_eq!(writer.into_inner(), br#"<price xmlns="" type="number">12</price>"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// If `name` has a colon or is not an XML name, or as for [`to_string`](crate::to_string). In those
/// cases, nothing has been written. The function also fails if `writer` fails.
pub fn write_element<T: Serialize + ?Sized>(
    writer: &mut Writer<impl Write>,
    name: &str,
    value: &T,
) -> Result<()> {
    write(writer, name, value, &Options::DEFAULT)
}

pub(crate) fn read<T: DeserializeOwned>(
    reader: &mut NsReader<impl BufRead>,
    start: &Event<'_>,
    options: &Options,
) -> Result<T> {
    let (Event::Start(tag) | Event::Empty(tag)) = start else {
        return Err(error!(Data, "the event is no `Start` or `Empty`, so it opens no element"));
    };
    let mut text = format!("<{}", &**tag);
    declare_inherited(reader, tag, &mut text);
    let is_empty = matches!(start, Event::Empty(_));
    text.push_str(if is_empty { "/>" } else { ">" });
    let config = reader.config().clone();
    reader.config_mut().trim_text(false);
    let mut element = ElementText {
        reader,
        text: io::Cursor::new(text.into_bytes()),
        event: Vec::new(),
        depth: usize::from(!is_empty),
        failure: None,
    };

    let input = Input::from_reader(&mut element as &mut dyn Read, options.max_token_len);
    let options = Options { is_element: true, ..options.clone() };
    let read = de::read(&mut XmlReader::new(input, options));
    let failure = element.finish();
    *reader.config_mut() = config;
    read.map_err(|error| match failure {
        // The text ends where quick-xml failed, so our error has the path of that place.
        Some(failure) if error.kind() == ErrorKind::Eof => failure.at_path_of(&error),
        Some(failure) if failure.kind() == ErrorKind::Io => failure,
        _ => error.without_position(),
    })
}

/// Adds the namespace declarations that are in scope to the text of `tag`, unless it has them.
fn declare_inherited<R>(reader: &NsReader<R>, tag: &BytesStart<'_>, text: &mut String) {
    let own: Vec<_> = markup::raw_attributes(tag, 0).map_while(|it| Some(it.ok()?.0)).collect();
    for (prefix, namespace) in reader.resolver().bindings() {
        let name = match prefix {
            PrefixDeclaration::Default => Cow::from("xmlns"),
            PrefixDeclaration::Named(prefix) => format!("xmlns:{prefix}").into(),
        };
        if !own.contains(&&*name) {
            // The format tells only one namespace from all others.
            let is_item =
                unescape::attribute(namespace.0, &Options::DEFAULT).is_ok_and(|it| it == ITEM);
            text.extend([" ", &name, "='", if is_item { ITEM } else { "other" }, "'"]);
        }
    }
}

/// The text of one element, as the document spells it. It ends early if quick-xml fails.
struct ElementText<'a, R> {
    reader: &'a mut NsReader<R>,
    /// The text of the events that have been taken, but not yet passed on.
    text: io::Cursor<Vec<u8>>,
    /// quick-xml's buffer.
    event: Vec<u8>,
    /// How many elements are open, or zero if no more events are to be taken.
    depth: usize,
    failure: Option<Error>,
}

impl<R: BufRead> ElementText<'_, R> {
    /// Appends the next event to `text`.
    fn take_event(&mut self) {
        self.event.clear();
        let event = self.reader.read_event_into(&mut self.event).unwrap_or_else(|error| {
            self.failure = Some(from_quick_xml(error));
            Event::Eof
        });
        match event {
            Event::Start(_) => self.depth += 1,
            Event::End(_) => self.depth -= 1,
            Event::Eof => self.depth = 0,
            _ => {}
        }
        // Writing to a `Vec` cannot fail.
        _ = Writer::new(self.text.get_mut()).write_event(event);
    }

    /// Skips what an error has left of the element, and returns quick-xml's error, if it had one.
    fn finish(mut self) -> Option<Error> {
        while self.depth > 0 {
            self.text.get_mut().clear();
            self.take_event();
        }
        self.failure
    }
}

impl<R: BufRead> Read for ElementText<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.text.fill_buf()?.is_empty() {
            self.text.get_mut().clear();
            self.text.set_position(0);
        }
        while self.depth > 0 && self.text.get_ref().len() < buffer.len() {
            self.take_event();
        }
        self.text.read(buffer)
    }
}

fn from_quick_xml(error: quick_xml::Error) -> Error {
    match error {
        quick_xml::Error::Io(shared) => Error::io(
            Arc::try_unwrap(shared).unwrap_or_else(|shared| io::Error::new(shared.kind(), shared)),
        ),
        // quick-xml raises these where the input ends inside markup.
        quick_xml::Error::Syntax(_) => Error::new(ErrorKind::Eof, error),
        quick_xml::Error::Encoding(_) => Error::new(ErrorKind::Encoding, error),
        _ => Error::new(ErrorKind::Syntax, error),
    }
}

pub(crate) fn write<T: Serialize + ?Sized>(
    writer: &mut Writer<impl Write>,
    name: &str,
    value: &T,
    options: &Options,
) -> Result<()> {
    let root_name = name.to_owned().into();
    let options = Options { root_name, pretty: false, declaration: false, ..options.clone() };
    let mut text = ser::write(XmlWriter::new(Output::in_memory(options)), value)?.out.text;
    text.insert_str("<".len() + name.len(), r#" xmlns="""#);
    // As events, the element takes the writer's indentation.
    let mut events = Reader::from_str(&text);
    loop {
        let event = match events.read_event().map_err(from_quick_xml)? {
            Event::Eof => return Ok(()),
            // quick-xml indents around a reference, which would change the string.
            Event::GeneralRef(name) => {
                Event::Text(BytesText::from_escaped(format!("&{};", &*name)))
            }
            event => event,
        };
        writer.write_event(event).map_err(Error::io)?;
    }
}
