//! Every option, in one value.

use std::io::{Read, Write};

use crate::error::Result;
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::output::Output;
use crate::wire::xml::{XmlReader, XmlWriter};
use crate::xml::{Deserializer, Serializer};
use crate::{convert, json, svclog, typed};

/// The options for reading, writing and converting, and every function that takes them.
///
/// Make one and keep it: it is `Clone`, `Send` and `Sync`, and holds no state between calls.
///
/// ```
/// use serde_json_xml::Config;
///
/// let config = Config::new().strict(true).declaration(true).root_name("price");
///
/// let xml = config.to_string(&12)?;
/// assert_eq!(xml, r#"<?xml version="1.0" encoding="utf-8"?><price type="number">12</price>"#);
/// assert_eq!(config.from_str::<u8>(&xml)?, 12);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Config {
    options: Options,
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl Config {
    /// The defaults, which the crate's free functions use.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self { options: Options::DEFAULT }
    }

    /// Whether to indent children by two spaces. Text is never touched. Off by default.
    #[must_use]
    pub const fn pretty(mut self, pretty: bool) -> Self {
        self.options.pretty = pretty;
        self
    }

    /// Whether to refuse all that Microsoft's specification gives no mapping. Off by default.
    ///
    /// The default mode loses nothing, and reads what .NET and people really write: comments, keys
    /// that are not XML names, `NaN`, a string where a number is wanted, a final newline.
    ///
    /// ```
    /// let strict = serde_json_xml::Config::new().strict(true);
    /// assert_eq!(serde_json_xml::from_str::<u8>("<root>12</root>")?, 12);
    /// assert!(strict.from_str::<u8>("<root>12</root>").is_err());
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[must_use]
    pub const fn strict(mut self, strict: bool) -> Self {
        self.options.strict = strict;
        self
    }

    /// Whether to start XML with `<?xml version="1.0" encoding="utf-8"?>`. Off by default.
    #[must_use]
    pub const fn declaration(mut self, declaration: bool) -> Self {
        self.options.declaration = declaration;
        self
    }

    /// The name of the root element, to write and to expect. `root` by default.
    ///
    /// Writing XML fails if it is not an XML name without a colon.
    #[must_use]
    pub fn root_name(mut self, name: impl Into<String>) -> Self {
        self.options.root_name = name.into().into();
        self
    }

    /// How many objects and arrays may nest, in reading and in writing. 128 by default.
    ///
    /// serde recurses once for each level, so a far higher limit needs a larger stack. Converting
    /// and skipping do not recurse.
    #[must_use]
    pub const fn max_depth(mut self, depth: usize) -> Self {
        self.options.max_depth = depth;
        self
    }

    /// The most bytes of UTF-8 that one text, name or tag may take in a stream. 256 MiB by default.
    ///
    /// It is enforced as the bytes arrive, and so bounds memory. Strings and slices are in memory
    /// already, and have no such limit.
    #[must_use]
    pub const fn max_token_len(mut self, len: usize) -> Self {
        self.options.max_token_len = len;
        self
    }

    /// The same options, for the functions of [`json`].
    ///
    /// ```
    /// let config = serde_json_xml::Config::new().pretty(true);
    /// assert_eq!(config.json().to_string(&[1])?, "[\n  1\n]");
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn json(&self) -> json::Config {
        json::Config { options: self.options.clone() }
    }

    /// [`svclog::Messages::new`] with these options.
    ///
    /// The token limit bounds a whole record. Strict mode does not apply, since WCF puts
    /// `xmlns=""` on every body.
    pub fn log_messages<R: Read>(&self, reader: R) -> svclog::Messages<R> {
        svclog::Messages::with_options(reader, self.options.clone())
    }
}

#[expect(clippy::missing_errors_doc, reason = "each links to the function that lists them")]
impl Config {
    /// [`json_to_xml`](crate::json_to_xml) with these options.
    pub fn json_to_xml(&self, json: &str) -> Result<String> {
        let out = Output::in_memory(self.options.clone());
        convert::json_to_xml(Input::from_str(json), out).map(|out| out.text)
    }

    /// [`xml_to_json`](crate::xml_to_json) with these options.
    pub fn xml_to_json(&self, xml: &str) -> Result<String> {
        let out = Output::in_memory(self.options.clone());
        convert::xml_to_json(Input::from_str(xml), out, !self.options.pretty).map(|out| out.text)
    }

    /// [`json_to_xml_stream`](crate::json_to_xml_stream) with these options.
    pub fn json_to_xml_stream<R: Read, W: Write>(&self, reader: R, writer: W) -> Result<()> {
        let input = Input::from_reader(reader, self.options.max_token_len);
        convert::json_to_xml(input, Output::new(writer, self.options.clone())).map(drop)
    }

    /// [`xml_to_json_stream`](crate::xml_to_json_stream) with these options.
    pub fn xml_to_json_stream<R: Read, W: Write>(&self, reader: R, writer: W) -> Result<()> {
        let input = Input::from_reader(reader, self.options.max_token_len);
        let out = Output::new(writer, self.options.clone());
        convert::xml_to_json(input, out, !self.options.pretty).map(drop)
    }
}

#[cfg(fuzzing)]
impl Config {
    /// For the fuzz target that holds the two lanes equal. It exists in no other build.
    #[doc(hidden)]
    pub fn from_slice_without_fast_lane<T: serde::de::DeserializeOwned>(
        &self,
        bytes: &[u8],
    ) -> Result<T> {
        crate::de::read(&mut self.slice_deserializer(bytes).0.without_fast_lane())
    }
}

typed::impl_typed_methods!(Config, XmlReader, XmlWriter, "crate");
