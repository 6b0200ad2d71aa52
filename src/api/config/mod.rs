//! Every option, in one value.

mod conversion;
#[cfg(feature = "quick-xml-0_42")]
mod elements;
mod typed;

use std::fmt::{self, Debug};
use std::io::Read;
use std::marker::PhantomData;

use crate::api::syntax::{Json, Xml};
use crate::options::Options;
use crate::svclog;

/// The options for reading, writing and converting. Its methods are the crate's functions, with those
/// options applied.
///
/// You can make one `Config` and reuse it: it is `Clone`, `Send` and `Sync`, and holds no state between
/// calls. It reads and writes XML. For JSON, call [`json`](Self::json).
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
#[derive(Clone, PartialEq, Eq)]
pub struct Config<S = Xml> {
    pub(crate) options: Options,
    syntax: PhantomData<S>,
}

impl<S> Config<S> {
    pub(crate) const DEFAULT: Self = Self::with(Options::DEFAULT);

    #[inline]
    const fn with(options: Options) -> Self {
        Self { options, syntax: PhantomData }
    }

    pub(crate) fn indented(&self) -> Self {
        Self::with(Options { pretty: true, ..self.options.clone() })
    }
}

impl<S> Debug for Config<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Config").field("options", &self.options).finish()
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl Config {
    /// The default of [`max_depth`](Self::max_depth).
    pub const DEFAULT_MAX_DEPTH: usize = Options::DEFAULT.max_depth;

    /// The default of [`max_token_len`](Self::max_token_len).
    pub const DEFAULT_MAX_TOKEN_LEN: usize = Options::DEFAULT.max_token_len;

    /// The defaults, which the crate's free functions use.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self::DEFAULT
    }

    /// Whether to indent nested values by two spaces. Strings are never changed. Off by default.
    #[must_use]
    pub const fn pretty(mut self, pretty: bool) -> Self {
        self.options.pretty = pretty;
        self
    }

    /// Whether to reject every form that Microsoft's specification of the JSON-to-XML mapping does not
    /// allow. This is *strict mode*, and is off by default.
    ///
    /// The other mode, *default mode*, loses no data and reads what .NET and people really write. It
    /// accepts comments, keys that are not XML names, `NaN`, a string where a number is expected, a
    /// final newline, and a trailing comma in JSON.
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

    /// Whether to read half of a UTF-16 surrogate pair as U+FFFD. Off by default, so reading fails.
    ///
    /// .NET writes half a pair if a string was cut inside an emoji. A Rust string cannot hold that half.
    ///
    /// ```
    /// let config = serde_json_xml::Config::new().replace_lone_surrogates(true);
    /// assert_eq!(config.json().from_str::<String>(r#""ab\ud83d""#)?, "ab\u{FFFD}");
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[must_use]
    pub const fn replace_lone_surrogates(mut self, replace: bool) -> Self {
        self.options.replace_lone_surrogates = replace;
        self
    }

    /// Whether to write `NaN`, `INF` and `-INF` in JSON without quotes, as .NET does.
    ///
    /// Off by default, because the result is not valid JSON. While it is off, writing such a float
    /// fails. In strict mode, writing such a float always fails.
    ///
    /// ```
    /// let config = serde_json_xml::Config::new().write_non_finite(true);
    /// assert_eq!(config.json().to_string(&[f64::INFINITY])?, "[INF]");
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[must_use]
    pub const fn write_non_finite(mut self, write: bool) -> Self {
        self.options.write_non_finite = write;
        self
    }

    /// Whether a type that calls `deserialize_any` receives each number with all its digits, in the form
    /// that serde_json uses under its feature `arbitrary_precision`. Off by default.
    ///
    /// Without this option, these are rounded through `f64`: `serde_json::Number` and
    /// `serde_json::Value` under that feature, `rust_decimal::serde::arbitrary_precision`, and
    /// bigdecimal's `json_num`. [`dotnet::decimal`](crate::dotnet::decimal) and this crate's
    /// [`Value`](crate::Value) are always exact.
    ///
    /// Turn the option on only if serde_json has that feature in your build, because a number that is
    /// not a 64-bit integer is then passed to serde as a map. As with that feature, reading a float
    /// inside `flatten`, `tag` or `untagged` then fails.
    #[must_use]
    pub const fn arbitrary_precision(mut self, arbitrary_precision: bool) -> Self {
        self.options.arbitrary_precision = arbitrary_precision;
        self
    }

    /// Whether to flush a writer after each document. On by default, so that a `BufWriter` cannot
    /// lose an error.
    ///
    /// Turn it off to write many small documents to a compressor, which ends a block at each flush.
    /// The writer still gets all of each document.
    ///
    /// ```
    /// let mut file = std::io::BufWriter::new(Vec::new());
    /// serde_json_xml::Config::new().flush(false).json().to_writer(&mut file, &[1])?;
    /// assert_eq!(file.buffer(), b"[1]");
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[must_use]
    pub const fn flush(mut self, flush: bool) -> Self {
        self.options.flush = flush;
        self
    }

    /// Sets the name of the root element, for both writing and reading. The default is `root`.
    ///
    /// Writing XML fails if the name has a colon, or is not a valid XML name.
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

    /// Limits the length of one text, name or tag in a stream, in bytes of UTF-8. 256 MiB by default.
    ///
    /// The limit is checked as the bytes arrive, so it bounds memory use. It does not apply when you
    /// read a string or a slice, which is in memory already.
    #[must_use]
    pub const fn max_token_len(mut self, len: usize) -> Self {
        self.options.max_token_len = len;
        self
    }

    /// The same options, for the functions of [`json`](crate::json).
    ///
    /// ```
    /// let config = serde_json_xml::Config::new().pretty(true);
    /// assert_eq!(config.json().to_string(&[1])?, "[\n  1\n]");
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn json(&self) -> Config<Json> {
        Config::with(self.options.clone())
    }

    /// [`svclog::Messages::new`] with these options.
    ///
    /// [`max_token_len`](Self::max_token_len) limits the length of a whole record of the log. Strict
    /// mode does not apply, because it would reject the `xmlns=""` that WCF puts on every body.
    pub fn log_messages<R: Read>(&self, reader: R) -> svclog::Messages<R> {
        svclog::Messages::with_options(reader, self.options.clone())
    }
}
