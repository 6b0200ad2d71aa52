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

/// The options for reading, writing and converting, and every function that takes them.
///
/// Make one and keep it: it is `Clone`, `Send` and `Sync`, and holds no state between calls. It reads
/// and writes XML, and [`json`](Self::json) gives the same for JSON.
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

    /// Whether to indent children by two spaces. Text is never touched. Off by default.
    #[must_use]
    pub const fn pretty(mut self, pretty: bool) -> Self {
        self.options.pretty = pretty;
        self
    }

    /// Whether to refuse every form that Microsoft's specification of the mapping does not allow.
    /// This is *strict mode*, and is off by default.
    ///
    /// The default mode loses nothing, and reads what .NET and people really write: comments, keys
    /// that are not XML names, `NaN`, a string where a number is wanted, a final newline, a comma
    /// after the last item or member in JSON.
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

    /// Whether to read half of a UTF-16 surrogate pair as U+FFFD. Off by default, and it is then an
    /// error.
    ///
    /// .NET writes one for a string that was cut inside an emoji, and no Rust string can hold it.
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
    /// It is off by default, since the result is not valid JSON, and such a float is then an error.
    /// Strict mode always refuses it.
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

    /// Whether a type that asks for any value gets each number with all its digits, in the form that
    /// serde_json gives it under its feature `arbitrary_precision`. Off by default.
    ///
    /// These need it, and are otherwise rounded through `f64`: `serde_json::Number` and
    /// `serde_json::Value` under that feature, `rust_decimal::serde::arbitrary_precision`, and
    /// bigdecimal's `json_num`. [`dotnet::decimal`](crate::dotnet::decimal) and our
    /// [`Value`](crate::Value) are always exact.
    ///
    /// Turn it on only if serde_json has that feature in your build, since in that form a number
    /// that is no 64-bit integer is a map. It also has the feature's cost: a float inside `flatten`,
    /// `tag` or `untagged` is an error.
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
    /// The token limit bounds a whole record. Strict mode does not apply, since WCF puts
    /// `xmlns=""` on every body.
    pub fn log_messages<R: Read>(&self, reader: R) -> svclog::Messages<R> {
        svclog::Messages::with_options(reader, self.options.clone())
    }
}
