//! What an error is about, for the code that acts on it or says it in other words.

use std::fmt::{self, Display};

use serde_core::de;

#[derive(Clone)]
pub(crate) enum Cause {
    /// The message may quote a value of the input.
    Other,
    /// The message, in words that quote no value.
    Valueless(String),
    /// The same, for a null where the type takes none.
    Null(String),
    MissingField,
    LoneSurrogate,
    Markup(Markup),
}

/// What a service sent instead of a document. [`Error::markup`](super::Error::markup) returns it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Markup {
    /// An HTML page, such as an error page or a login page.
    Html,
    /// The plain XML that an `.asmx` or WCF service sends if the request does not ask for JSON.
    ServiceXml,
    /// Any other XML, where JSON was expected.
    Xml,
}

/// The message of an adapter that quotes no value of the input.
///
/// An adapter works with any format's error, and serde takes only a message from it. Our own error
/// knows this type by its `type_name`.
pub(crate) struct Valueless(String);

impl Valueless {
    #[cold]
    pub fn error<E: de::Error>(message: impl Display) -> E {
        E::custom(Self(message.to_string()))
    }
}

impl Display for Valueless {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
