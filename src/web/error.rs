//! The two errors. Neither shows a URL's values or a whole body, which may hold access codes.

use std::fmt::{self, Debug, Display};

use http::StatusCode;

use super::Fault;

/// Why [`Operation::request`](super::Operation::request) could not make a request.
#[derive(Clone, Debug)]
pub struct RequestError(String);

impl RequestError {
    pub(super) fn new(operation: &str, cause: &str) -> Self {
        Self(format!("cannot make a request for `{operation}`: {cause}"))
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
/// It keeps the status and the body. So you can read the `T` of a `WebFaultException<T>`, which a
/// service sends bare in every style:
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
}

impl ReplyError {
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

    /// The exception that the service reports, if the body is a fault in ASP.NET's form.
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

impl std::error::Error for ReplyError {}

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
