//! XML: the reader and the writer, and the rules of syntax that they rest on.

pub(crate) mod content;
pub(crate) mod element;
pub(crate) mod escape;
pub(crate) mod markup;
pub(crate) mod namespaces;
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

/// The end of a start tag from its `type` attribute on, as we and .NET spell it.
#[inline(always)]
const fn typed_tag_end(kind: Kind) -> &'static str {
    match kind {
        Kind::String => r#" type="string">"#,
        Kind::Number => r#" type="number">"#,
        Kind::Boolean => r#" type="boolean">"#,
        Kind::Null => r#" type="null">"#,
        Kind::Object => r#" type="object">"#,
        Kind::Array => r#" type="array">"#,
    }
}

/// The same without the `>`.
#[inline(always)]
const fn type_attribute(kind: Kind) -> &'static str {
    let tag_end = typed_tag_end(kind);
    tag_end.split_at(tag_end.len() - 1).0
}
