//! XML: the reader and the writer, and the rules of syntax that they rest on.

pub(crate) mod content;
pub(crate) mod element;
pub(crate) mod escape;
pub(crate) mod markup;
pub(crate) mod namespaces;
pub(crate) mod nesting;
mod reader;
pub(crate) mod unescape;
mod writer;

pub(crate) use reader::{XmlReader, declaration};
pub(crate) use writer::{XmlWriter, checked_root_name};

use crate::infoset::Kind;

/// The name of an array's children, and the escape form's name, namespace and attribute.
pub(crate) const ITEM: &str = "item";

/// The prefix that we and .NET give the escape form.
pub(crate) const ESCAPE_PREFIX: &str = "a";

/// The attribute that declares that prefix.
pub(crate) const ESCAPE_DECLARATION: &str = "xmlns:a";

/// The escape form's name under that prefix.
pub(crate) const ESCAPE_NAME: &str = "a:item";

/// The escape form's start tag up to its key, as we and .NET's JSON reader spell it.
const ESCAPE_START: &str = "a:item xmlns:a=\"item\" item=\"";

/// `$before`, the `type` attribute of `$kind` as we and .NET spell it, and `$after`, as one literal.
macro_rules! typed {
    ($before:literal, $kind:expr, $after:literal) => {
        match $kind {
            Kind::String => concat!($before, r#" type="string""#, $after),
            Kind::Number => concat!($before, r#" type="number""#, $after),
            Kind::Boolean => concat!($before, r#" type="boolean""#, $after),
            Kind::Null => concat!($before, r#" type="null""#, $after),
            Kind::Object => concat!($before, r#" type="object""#, $after),
            Kind::Array => concat!($before, r#" type="array""#, $after),
        }
    };
}
use typed;

#[inline]
const fn type_attribute(kind: Kind) -> &'static str {
    typed!("", kind, "")
}
