//! Converting, with options.

use std::io::{Read, Write};

use super::Config;
use crate::convert::{self, Extent};
use crate::error::Result;
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::json::JsonWriter;
use crate::wire::line_writer::LineWriter;
use crate::wire::output::Output;

#[expect(clippy::missing_errors_doc, reason = "each links to the function that lists them")]
impl Config {
    /// [`json_to_xml`](crate::json_to_xml) with these options.
    #[inline]
    pub fn json_to_xml(&self, json: &str) -> Result<String> {
        let out = Output::in_memory(self.options.clone());
        convert::json_to_xml(Input::from_str(json), out, self.extent()).map(|out| out.text)
    }

    /// [`xml_to_json`](crate::xml_to_json) with these options.
    #[inline]
    pub fn xml_to_json(&self, xml: &str) -> Result<String> {
        let out = Output::in_memory(self.options.clone());
        convert::xml_to_json(Input::from_str(xml), JsonWriter::new(out), self.extent())
            .map(|out| out.text)
    }

    /// [`json_to_xml_stream`](crate::json_to_xml_stream) with these options.
    pub fn json_to_xml_stream<R: Read, W: Write>(&self, reader: R, writer: W) -> Result<()> {
        let input = Input::from_reader(reader, self.options.max_token_len);
        convert::json_to_xml(input, Output::new(writer, self.options.clone()), self.extent())
            .map(drop)
    }

    /// [`xml_to_json_stream`](crate::xml_to_json_stream) with these options.
    pub fn xml_to_json_stream<R: Read, W: Write>(&self, reader: R, writer: W) -> Result<()> {
        let input = Input::from_reader(reader, self.options.max_token_len);
        let out = Output::new(writer, self.options.clone());
        convert::xml_to_json(input, JsonWriter::new(out), self.extent()).map(drop)
    }
}

impl Config {
    /// Converts any number of JSON documents, such as JSON Lines, to one line of XML each.
    ///
    /// A line feed in a string is written as `&#xA;`, and `pretty` does not apply. Each line is
    /// written as soon as its document has been read, and flushed unless [`flush`](Self::flush) is off.
    ///
    /// ```
    /// let mut xml = Vec::new();
    /// serde_json_xml::Config::new().json_to_xml_lines(&br#"null "a\nb""#[..], &mut xml)?;
    /// assert_eq!(xml, b"<root type=\"null\"/>\n<root type=\"string\">a&#xA;b</root>\n");
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails as [`json_to_xml_stream`](crate::json_to_xml_stream) does. Earlier lines stay written.
    pub fn json_to_xml_lines<R: Read, W: Write>(&self, reader: R, writer: W) -> Result<()> {
        let input = Input::from_reader(reader, self.options.max_token_len);
        convert::json_to_xml(input, self.lines(writer), Extent::Many).map(drop)
    }

    /// Converts any number of XML documents to JSON Lines. This is the reverse of
    /// [`json_to_xml_lines`](Self::json_to_xml_lines).
    ///
    /// # Errors
    ///
    /// Fails as [`xml_to_json_stream`](crate::xml_to_json_stream) does. Earlier lines stay written.
    pub fn xml_to_json_lines<R: Read, W: Write>(&self, reader: R, writer: W) -> Result<()> {
        let input = Input::from_reader(reader, self.options.max_token_len);
        convert::xml_to_json(input, JsonWriter::new(self.lines(writer)), Extent::Many).map(drop)
    }

    fn lines<W: Write>(&self, writer: W) -> Output<LineWriter<W>> {
        let options = Options { pretty: false, flush: true, ..self.options.clone() };
        Output::new(LineWriter::new(writer, self.options.flush), options)
    }

    fn extent(&self) -> Extent {
        Extent::One { keeps_space: !self.options.pretty }
    }
}
