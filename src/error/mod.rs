//! The one error type: what went wrong, where, and the way out.

mod advice;
mod cause;
mod excerpt;
mod place;
mod serde_impls;

use std::borrow::Cow;
use std::fmt::{self, Debug, Display};
use std::io;
use std::sync::Arc;

pub use cause::Markup;
pub(crate) use cause::{Cause, Valueless};
pub(crate) use excerpt::Excerpt;
pub(crate) use place::{Path, Position, Step};
pub(crate) use serde_impls::unknown_field;

/// A `Result` whose error is this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong in reading, writing or converting a document, and where.
///
/// ```
/// use serde_json_xml::{ErrorKind, from_str};
///
/// let xml = r#"<root type="array"><item type="boolean">true</item></root>"#;
/// let error = from_str::<Vec<f64>>(xml).unwrap_err();
///
/// assert_eq!(error.kind(), ErrorKind::Data);
/// assert_eq!((error.path(), error.line(), error.column()), ("$[0]", 1, 20));
/// assert_eq!(
///     error.to_string(),
///     "invalid type: boolean `true`, expected f64 at $[0], line 1 column 20",
/// );
/// ```
// Boxed, because every step of a read or write returns a `Result` that is nearly always `Ok`.
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    text: String,
    cause: Cause,
    advice: Option<Cow<'static, str>>,
    path: Path,
    position: Option<Position>,
    is_placed: bool,
    /// Whether the message is that of another `Error`, which one of our own types gave to serde.
    is_passed_on: bool,
    /// For an error that has no place yet: how many bytes beyond the reader's cursor the fault
    /// lies.
    ahead: usize,
    io: Option<Arc<io::Error>>,
}

/// The category of an [`Error`].
///
/// ```
/// use serde_json_xml::{ErrorKind, from_str};
///
/// let kind = |xml| from_str::<u8>(xml).unwrap_err().kind();
/// assert_eq!(kind("<root>1"), ErrorKind::Eof);
/// assert_eq!(kind("<root>1</other>"), ErrorKind::Syntax);
/// assert_eq!(kind("<root id='7'>1</root>"), ErrorKind::Mapping);
/// assert_eq!(kind("<root type='number'>256</root>"), ErrorKind::Data);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The underlying reader or writer failed.
    Io,
    /// The input ended before the document did.
    Eof,
    /// The bytes are not text in their encoding, or the encoding is not supported.
    Encoding,
    /// The input is not well-formed XML or JSON.
    Syntax,
    /// The input is well formed, but has no mapping between JSON and XML in the current mode. A value
    /// that is being written can fail in the same way.
    Mapping,
    /// The document does not fit the Rust type, or a `Serialize` or `Deserialize` impl failed.
    Data,
    /// The depth limit or the token limit was exceeded.
    Limit,
}

impl Error {
    /// The category of the error.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The line of the error in the input, counted from 1. It is 0 if the error has no position.
    ///
    /// An error about a value points at the value's start, which in XML is its start tag.
    #[must_use]
    pub fn line(&self) -> usize {
        self.0.position.map_or(0, |position| position.line)
    }

    /// The column of the error, counted in characters from 1. It is 0 if [`line`](Self::line) is 0.
    #[must_use]
    pub fn column(&self) -> usize {
        self.0.position.map_or(0, |position| position.column)
    }

    /// The path to the value that caused the error, such as `$.Payments[1].Amount` or `$["2nd line"]`.
    ///
    /// The root is `$`. The path is empty for an error outside any value. Very long keys are cut.
    #[must_use]
    pub fn path(&self) -> &str {
        self.0.path.as_str()
    }

    /// The message without the path, line and column, for callers that show those in their own way.
    ///
    /// ```
    /// let error = serde_json_xml::from_str::<u8>("<root type='null'/>").unwrap_err();
    /// assert_eq!(error.message(), "invalid type: null, expected u8");
    /// ```
    #[must_use]
    pub fn message(&self) -> String {
        match &self.0.advice {
            Some(advice) => format!("{}; {advice}", self.0.text),
            None => self.0.text.clone(),
        }
    }

    /// What the input turned out to be, if it was an HTML page or unexpected XML instead of a document.
    ///
    /// ```
    /// use serde_json_xml::{Markup, json};
    ///
    /// let error = json::from_str::<u8>("<!DOCTYPE html><title>Log in</title>").unwrap_err();
    /// assert_eq!(error.markup(), Some(Markup::Html));
    /// ```
    #[must_use]
    pub fn markup(&self) -> Option<Markup> {
        if let Cause::Markup(markup) = self.0.cause { Some(markup) } else { None }
    }

    /// The kind of the I/O error behind an [`ErrorKind::Io`].
    #[must_use]
    pub fn io_error_kind(&self) -> Option<io::ErrorKind> {
        self.0.io.as_deref().map(io::Error::kind)
    }
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, text: impl Display) -> Self {
        Self(Box::new(Details {
            kind,
            text: text.to_string(),
            cause: Cause::Other,
            advice: None,
            path: Path::default(),
            position: None,
            is_placed: false,
            is_passed_on: false,
            ahead: 0,
            io: None,
        }))
    }

    #[cold]
    pub(crate) fn io(source: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, &source);
        error.0.io = Some(Arc::new(source));
        error
    }

    /// The error of strict mode for `feature`, which only default mode accepts.
    #[cold]
    pub(crate) fn strict(feature: impl Display) -> Self {
        error!(Mapping, "{feature} has no JSON mapping in strict mode")
    }

    #[cold]
    pub(crate) fn too_deep(limit: usize) -> Self {
        error!(Limit, "nesting is deeper than the depth limit of {limit}")
            .advise("raise `max_depth` to allow it")
    }

    #[cold]
    pub(crate) fn too_long(token: &str, limit: usize) -> Self {
        error!(Limit, "{token} is longer than the token limit of {limit} bytes")
            .advise("raise `max_token_len` to allow it")
    }

    #[cold]
    pub(crate) fn because(mut self, cause: Cause) -> Self {
        self.0.cause = cause;
        self
    }

    /// Says that the message quotes no value of the input.
    #[cold]
    pub(crate) fn valueless(self) -> Self {
        let text = self.0.text.clone();
        self.because(Cause::Valueless(text))
    }

    /// The error for a string whose JSON has this error.
    #[cold]
    pub(crate) fn inside_string(self) -> Self {
        let error = error!(Data, "invalid JSON inside a string ({self})");
        let shown = self.without_values();
        error.because(Cause::Valueless(format!("invalid JSON inside a string ({shown})")))
    }

    pub(crate) fn cause(&self) -> &Cause {
        &self.0.cause
    }

    /// The same error, in words that quote no value of the input. Keys and hints may be quoted.
    #[cold]
    pub(crate) fn without_values(&self) -> Self {
        let mut error = self.duplicate();
        error.0.text = match (&self.0.cause, self.kind()) {
            (Cause::Valueless(text) | Cause::Null(text), _) => text.clone(),
            (Cause::MissingField, _) | (_, ErrorKind::Limit) => return error,
            (Cause::LoneSurrogate, _) => "a string has half of a UTF-16 surrogate pair".into(),
            (_, ErrorKind::Eof) => "unexpected end of input".into(),
            (_, ErrorKind::Data) => "a value is refused by its type".into(),
            (_, ErrorKind::Mapping) => "a value or a key has no mapping in this mode".into(),
            _ => "invalid syntax".into(),
        };
        error
    }

    /// Adds advice on how to fix the error.
    #[cold]
    pub(crate) fn advise(mut self, advice: impl Into<Cow<'static, str>>) -> Self {
        self.0.advice = Some(advice.into());
        self
    }

    pub(crate) fn without_advice(mut self) -> Self {
        self.0.advice = None;
        self
    }

    /// Moves the fault `len` bytes further from the reader's cursor.
    #[cold]
    pub(crate) fn ahead(mut self, len: usize) -> Self {
        self.0.ahead += len;
        self
    }

    /// Gives the error its place, unless it has one. `find` is told how far ahead the fault lies.
    #[cold]
    pub(crate) fn locate(self, find: impl FnOnce(usize) -> (Position, Path)) -> Self {
        self.place(|ahead| {
            let (position, path) = find(ahead);
            (Some(position), path)
        })
    }

    /// [`locate`](Self::locate) for a value that may never have been text.
    #[cold]
    pub(crate) fn place(mut self, find: impl FnOnce(usize) -> (Option<Position>, Path)) -> Self {
        if !std::mem::replace(&mut self.0.is_placed, true) {
            (self.0.position, self.0.path) = find(self.0.ahead);
        }
        self
    }

    /// Corrects the position of an error in text that we changed before reading it, such as a
    /// logged body.
    #[cold]
    pub(crate) fn moved(mut self, translate: impl FnOnce(Position) -> Position) -> Self {
        self.0.position = self.0.position.map(translate);
        self
    }

    /// Drops the line and column of an error in text that the user never sees as such.
    #[cold]
    pub(crate) fn without_position(mut self) -> Self {
        self.0.position = None;
        self
    }

    /// Gives a path to an error that has no place in any text.
    #[cold]
    pub(crate) fn at_path(mut self, path: Path) -> Self {
        self.0.path = path;
        self
    }

    /// [`at_path`](Self::at_path), with the path of `other`.
    #[cfg(feature = "quick-xml-0_42")]
    pub(crate) fn at_path_of(self, other: &Self) -> Self {
        self.at_path(other.0.path.clone())
    }

    /// Adds a step to the front of the path. A failed write does so for each parent that it returns
    /// through.
    #[cold]
    pub(crate) fn within(mut self, step: Step<'_>) -> Self {
        self.0.path.prepend(step);
        self
    }

    /// A copy, for a reader or writer that must go on failing. `Clone` would be public.
    #[cold]
    pub(crate) fn duplicate(&self) -> Self {
        Self(self.0.clone())
    }
}

/// Builds an [`Error`] from the name of its kind and a format string.
macro_rules! error {
    ($kind:ident, $($cause:tt)+) => {
        $crate::error::Error::new($crate::error::ErrorKind::$kind, format_args!($($cause)+))
    };
}
pub(crate) use error;

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { text, advice, path, position, .. } = &*self.0;
        f.write_str(text)?;
        match (path.is_below_root(), position) {
            (true, Some(position)) => write!(f, " at {path}, {position}")?,
            (true, None) => write!(f, " at {path}")?,
            (false, Some(position)) => write!(f, " at {position}")?,
            (false, None) => {}
        }
        advice.as_ref().map_or(Ok(()), |advice| write!(f, "; {advice}"))
    }
}

// `unwrap` and `fn main() -> Result` print this, so it is written for people too.
impl Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({:?}, {:?})", self.kind(), self.to_string())
    }
}

impl std::error::Error for Error {
    // The message already holds the I/O error's own, so the chain goes on from its source.
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.io.as_deref()?.source()
    }
}

impl From<Error> for io::Error {
    /// Gives back the original of an I/O error, and wraps any other as `UnexpectedEof` or
    /// `InvalidData`.
    fn from(mut error: Error) -> Self {
        let kind = match error.0.io.take().map(Arc::try_unwrap) {
            Some(Ok(original)) => return original,
            Some(Err(shared)) => shared.kind(),
            None if error.kind() == ErrorKind::Eof => io::ErrorKind::UnexpectedEof,
            None => io::ErrorKind::InvalidData,
        };
        Self::new(kind, error)
    }
}
