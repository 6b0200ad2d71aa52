//! ASP.NET's report of an exception.

use std::fmt::{self, Display};

use super::error::shown;
use super::outline::Outline;
use crate::Value;

/// An exception in the service, as ASP.NET AJAX and `.asmx` services report it.
///
/// Only the message is always present. The service sends the other details only if it is set to, as with
/// WCF's `includeExceptionDetailInFaults`. `Display` writes the message, followed by the messages of the
/// inner exceptions.
///
/// ```
/// use serde_json_xml::web::{BodyStyle, Operation};
///
/// const PAY: Operation<(), ()> = Operation::new("Pay", BodyStyle::Ajax);
///
/// let body = br#"{"Message":"No funds","StackTrace":null,"ExceptionType":"Shop.Declined"}"#;
/// let error = PAY.reply(http::StatusCode::INTERNAL_SERVER_ERROR, body).unwrap_err();
/// let fault = error.fault().unwrap();
/// assert_eq!((fault.message(), fault.exception_type()), ("No funds", Some("Shop.Declined")));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    message: String,
    exception_type: Option<String>,
    stack_trace: Option<String>,
    help_link: Option<String>,
    inner: Option<Box<Fault>>,
}

impl Fault {
    /// Whether a reply is a fault. An object with any other member is a class of the service's own.
    pub(super) fn has_outline(outline: &Outline) -> bool {
        const KEYS: [&str; 5] =
            ["Message", "ExceptionType", "StackTrace", "ExceptionDetail", "__type"];
        outline.message.is_some() && outline.keys.iter().all(|key| KEYS.contains(&&**key))
    }

    pub(super) fn of(body: &Value) -> Self {
        Self::new(body, &body["ExceptionDetail"])
    }

    /// An outer exception has its `detail` in a member. An inner one is its own detail.
    fn new(exception: &Value, detail: &Value) -> Self {
        let text = |own: &str, in_detail: &str| {
            let found = exception[own].as_str().or(detail[in_detail].as_str());
            found.filter(|text| !text.is_empty()).map(str::to_owned)
        };
        let inner = &detail["InnerException"];
        Self {
            message: text("Message", "Message").unwrap_or_default(),
            exception_type: text("ExceptionType", "Type"),
            stack_trace: text("StackTrace", "StackTrace"),
            help_link: text("HelpLink", "HelpLink"),
            inner: inner.is_object().then(|| Box::new(Self::new(inner, inner))),
        }
    }

    /// The exception's message.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The exception's class, such as `System.ArgumentException`.
    #[must_use]
    pub fn exception_type(&self) -> Option<&str> {
        self.exception_type.as_deref()
    }

    /// Where in the service the exception was thrown.
    #[must_use]
    pub fn stack_trace(&self) -> Option<&str> {
        self.stack_trace.as_deref()
    }

    /// The exception's `HelpLink`.
    #[must_use]
    pub fn help_link(&self) -> Option<&str> {
        self.help_link.as_deref()
    }

    /// The exception that caused this one.
    #[must_use]
    pub fn inner(&self) -> Option<&Self> {
        self.inner.as_deref()
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&shown(&self.message))?;
        if let Some(class) = &self.exception_type {
            write!(f, " ({})", shown(class))?;
        }
        self.inner.as_ref().map_or(Ok(()), |inner| write!(f, "; caused by: {inner}"))
    }
}
