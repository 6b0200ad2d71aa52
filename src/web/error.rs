//! The two errors. Neither shows a value of the URL or of the result, which may hold access codes.

use std::fmt::{self, Debug, Display};
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use http::StatusCode;

use super::Fault;

/// Why [`Operation::request`](super::Operation::request) could not make a request.
#[derive(Clone, Debug)]
pub struct RequestError(String);

impl RequestError {
    pub(super) fn new(operation: &str, cause: &str) -> Self {
        Self(format!("cannot make a request for `{operation}`: {cause}"))
    }

    pub(super) fn of_service(cause: &str) -> Self {
        Self(format!("cannot make a `Service`: {cause}"))
    }
}

impl Display for RequestError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for RequestError {}

/// Why [`Operation::reply`](super::Operation::reply) found no result in a reply.
///
/// The message quotes no value from the result. It may quote a key, a `__type`, the title of an HTML
/// page, or the service's own message. `source()` returns the JSON reader's [`Error`](crate::Error), if
/// there is one, and **that error may quote a value**.
///
/// The error keeps the reply's status and body. If a WCF operation throws a `WebFaultException<T>`, the
/// body is the `T` with no wrapper, in every body style. You can read it like this:
///
/// ```
/// use serde_json_xml::json;
/// use serde_json_xml::web::{BodyStyle, Operation};
///
/// const PAY: Operation<(), ()> = Operation::new("Pay", BodyStyle::Bare);
///
/// let error = PAY.reply(http::StatusCode::CONFLICT, br#""paid already""#).unwrap_err();
/// assert_eq!(error.status(), 409);
/// assert_eq!(json::from_slice::<String>(error.body())?, "paid already");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone)]
pub struct ReplyError {
    pub(super) message: String,
    pub(super) status: StatusCode,
    pub(super) body: Vec<u8>,
    pub(super) fault: Option<Box<Fault>>,
    pub(super) kind: ReplyErrorKind,
    /// The error may hold an `io::Error`, which is not `UnwindSafe`, but nothing can change it here.
    pub(super) source: Option<Arc<AssertUnwindSafe<crate::Error>>>,
}

/// The category of a [`ReplyError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReplyErrorKind {
    /// The status is outside 2xx, whatever the body is.
    Status,
    /// The body is not JSON. It may be a login page, for example.
    NotJson,
    /// The body's [style](super::BodyStyle) differs from the operation's.
    Style,
    /// The JSON does not fit the result's type, exceeds a limit, or is a [`Fault`].
    Data,
}

impl ReplyError {
    /// The category of the error.
    #[must_use]
    pub fn kind(&self) -> ReplyErrorKind {
        self.kind
    }

    /// The reply's status. It is 2xx if only the body was wrong.
    #[must_use]
    pub fn status(&self) -> StatusCode {
        self.status
    }

    /// The reply's whole body.
    #[must_use]
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The exception that the service reported, if the body is ASP.NET's JSON for an exception.
    #[must_use]
    pub fn fault(&self) -> Option<&Fault> {
        self.fault.as_deref()
    }
}

impl Display for ReplyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

// `unwrap` and `fn main() -> Result` print this, so it leaves the body out too.
impl Debug for ReplyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ReplyError").field(&self.message).finish()
    }
}

impl std::error::Error for ReplyError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&self.source.as_ref()?.0)
    }
}

/// The start of a text from outside, with escapes for the characters that could act on a terminal.
pub(super) fn shown(text: &str) -> String {
    const MAX_CHARS: usize = 300;
    let mut shown = String::new();
    for (count, c) in text.chars().enumerate() {
        if count == MAX_CHARS {
            return shown + "…";
        } else if c.is_alphanumeric() || c.is_ascii_graphic() {
            shown.push(c);
        } else {
            shown.extend(c.escape_debug());
        }
    }
    shown
}
