//! The errors that `Serialize` and `Deserialize` impls raise.
//!
//! serde's default messages quote the input in full and unescaped. So each one that can hold input
//! is overridden here, to quote a short, escaped excerpt.

use std::fmt::{self, Display};

use serde_core::de::{Expected, Unexpected};

use super::{Error, ErrorKind, Excerpt, error};

impl serde_core::ser::Error for Error {
    #[cold]
    fn custom<T: Display>(message: T) -> Self {
        Self::new(ErrorKind::Data, message)
    }
}

impl serde_core::de::Error for Error {
    #[cold]
    fn custom<T: Display>(message: T) -> Self {
        Self::new(ErrorKind::Data, message)
    }

    #[cold]
    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let error = error!(Data, "invalid type: {}, expected {expected}", Found(found));
        match found {
            Unexpected::Str(text) if holds_json(text) => error.advise(
                "read JSON inside a string with `#[serde(with = \"serde_json_xml::dotnet::embedded_json\")]`",
            ),
            _ => error,
        }
    }

    #[cold]
    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        error!(Data, "invalid value: {}, expected {expected}", Found(found))
    }

    #[cold]
    fn unknown_variant(variant: &str, expected: &'static [&'static str]) -> Self {
        let (found, choices) = (Excerpt(variant), Choices("variants", expected));
        let error = error!(Data, "unknown variant {found}, {choices}");
        match variant.split_once(':') {
            Some((class, _)) if expected.contains(&class) => error.advise(format!(
                "the hint has a .NET namespace, so give the variant `#[serde(rename = {})]`, or use `type_hints!`",
                found.quoted_up_to(200)
            )),
            _ => error,
        }
    }

    #[cold]
    fn unknown_field(field: &str, expected: &'static [&'static str]) -> Self {
        Self::new(ErrorKind::Data, unknown_field(field, expected))
    }
}

pub(crate) fn unknown_field(field: &str, expected: &[&str]) -> String {
    format!("unknown field {}, {}", Excerpt(field), Choices("fields", expected))
}

/// Whether `text` looks like an array or an object of JSON, and not like a GUID in braces.
fn holds_json(text: &str) -> bool {
    match text.trim().as_bytes() {
        [b'[', .., b']'] => true,
        [b'{', members @ .., b'}'] => matches!(members.trim_ascii(), [] | [b'"', ..]),
        _ => false,
    }
}

/// An unexpected value, in the format's own words.
struct Found<'a>(Unexpected<'a>);

impl Display for Found<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Unexpected::Unit => f.write_str("null"),
            Unexpected::Seq => f.write_str("array"),
            Unexpected::Map => f.write_str("object"),
            Unexpected::Float(float) => write!(f, "floating point `{float:?}`"),
            Unexpected::Char(c) => write!(f, "character {}", Excerpt(&c.to_string())),
            Unexpected::Str(text) => write!(f, "string {}", Excerpt(text).quoted()),
            other => other.fmt(f),
        }
    }
}

/// What the names are called, and the names.
struct Choices<'a>(&'a str, &'a [&'a str]);

impl Display for Choices<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.1 {
            [] => write!(f, "there are no {}", self.0),
            [only] => write!(f, "expected `{only}`"),
            [first, second] => write!(f, "expected `{first}` or `{second}`"),
            names => write!(f, "expected one of `{}`", names.join("`, `")),
        }
    }
}
