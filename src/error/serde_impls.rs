//! The errors that `Serialize` and `Deserialize` impls raise.
//!
//! serde's default messages quote the input in full and unescaped. So each one that can hold input
//! is overridden here, to quote a short, escaped excerpt.

use std::any::type_name;
use std::fmt::{self, Display};

use serde_core::de::{Expected, Unexpected};

use super::{Cause, Error, ErrorKind, Excerpt, Valueless, error};

impl serde_core::ser::Error for Error {
    #[cold]
    fn custom<T: Display>(message: T) -> Self {
        Self::new(ErrorKind::Data, message)
    }
}

impl serde_core::de::Error for Error {
    #[cold]
    fn custom<T: Display>(message: T) -> Self {
        let mut error = Self::new(ErrorKind::Data, message);
        error.0.is_passed_on = type_name::<T>() == type_name::<Self>();
        if type_name::<T>() == type_name::<Valueless>() { error.valueless() } else { error }
    }

    #[cold]
    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let error = invalid("type", found, expected);
        match found {
            Unexpected::Str(text) => error.wanting_no_string(text),
            _ => error,
        }
    }

    #[cold]
    fn invalid_value(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        invalid("value", found, expected)
    }

    #[cold]
    fn invalid_length(len: usize, expected: &dyn Expected) -> Self {
        error!(Data, "invalid length {len}, expected {expected}").valueless()
    }

    #[cold]
    fn missing_field(field: &'static str) -> Self {
        let error = error!(Data, "missing field `{field}`").because(Cause::MissingField);
        match field {
            "base" | "Base" => error.advise(
                "if the field holds a base class, give the struct `#[serde(remote = \"Self\")]` and `subclass!`, and read it through the trait, as in `<Card as Deserialize>::deserialize(d)`",
            ),
            _ => error,
        }
    }

    #[cold]
    fn duplicate_field(field: &'static str) -> Self {
        error!(Data, "duplicate field `{field}`").valueless()
    }

    #[cold]
    fn unknown_variant(variant: &str, expected: &'static [&'static str]) -> Self {
        let (found, choices) = (Excerpt(variant), Choices("variants", expected));
        let error = error!(Data, "unknown variant {found}, {choices}")
            .because(Cause::Valueless(format!("unknown variant, {choices}")));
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
        let error = Self::new(ErrorKind::Data, unknown_field(field, expected)).valueless();
        match field {
            "__type" => error.advise(
                "this member is the object's type hint, which `deny_unknown_fields` refuses even beside `tag = \"__type\"`; to accept it, give the struct `#[serde(remote = \"Self\")]` and `guard!`, as in `guard!(Card, hint = \"Card:#Shop\")`",
            ),
            _ => error,
        }
    }
}

fn invalid(what: &str, found: Unexpected<'_>, expected: &dyn Expected) -> Error {
    let kind = match found {
        Unexpected::Bool(_) => "a boolean",
        Unexpected::Char(_) | Unexpected::Str(_) => "a string",
        // Our readers give a number's own text as `Other`.
        Unexpected::Unsigned(_)
        | Unexpected::Signed(_)
        | Unexpected::Float(_)
        | Unexpected::Other(_) => "a number",
        _ => &Found(found).to_string(),
    };
    let valueless = format!("invalid {what}: {kind}, expected {expected}");
    let cause = if found == Unexpected::Unit { Cause::Null } else { Cause::Valueless };
    error!(Data, "invalid {what}: {}, expected {expected}", Found(found)).because(cause(valueless))
}

pub(crate) fn unknown_field(field: &str, expected: &[&str]) -> String {
    format!("unknown field {}, {}", Excerpt(field), Choices("fields", expected))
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
