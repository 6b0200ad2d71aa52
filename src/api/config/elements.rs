//! One element of a larger document, with options.

use std::io::{BufRead, Write};

use quick_xml::events::Event;
use quick_xml::{NsReader, Writer};
use serde_core::Serialize;
use serde_core::de::DeserializeOwned;

use super::Config;
use crate::error::Result;
use crate::events::quick_xml_0_42::element;

#[expect(clippy::missing_errors_doc, reason = "each links to the function that lists them")]
impl Config {
    /// [`read_element`](crate::events::quick_xml_0_42::read_element) with these options.
    ///
    /// [Strict mode](Self::strict) applies, but it accepts the namespace declarations that a larger
    /// document needs: any on the element or above it, and `xmlns=""` on the element's children.
    ///
    /// [`max_token_len`](Self::max_token_len) applies too, even if `reader` reads a string. The
    /// declarations that the element inherits count toward the length of its start tag. The limit does
    /// not bound memory here, because quick-xml reads a whole text or tag before this crate sees it.
    /// To bound memory, limit the stream that quick-xml reads, as with [`Read::take`](std::io::Read::take).
    pub fn read_element<T: DeserializeOwned>(
        &self,
        reader: &mut NsReader<impl BufRead>,
        start: &Event<'_>,
    ) -> Result<T> {
        element::read(reader, start, &self.options)
    }

    /// [`write_element`](crate::events::quick_xml_0_42::write_element) with these options. `writer`
    /// alone decides on indentation, and no declaration is written.
    pub fn write_element<T: Serialize + ?Sized>(
        &self,
        writer: &mut Writer<impl Write>,
        name: &str,
        value: &T,
    ) -> Result<()> {
        element::write(writer, name, value, &self.options)
    }
}
