//! Inherited fields: reading and writing a struct as if the fields of its `base` were its own.
//!
//! [`subclass!`](crate::subclass!) is all that most structs need. This module holds its two
//! adapters. They know nothing of XML, so they work with any self-describing format.
//!
//! # Writing the impls yourself
//!
//! The macro cannot handle a struct from another crate, a const parameter, or the bound
//! `T: DeserializeOwned`. In those cases, write the two impls yourself. They call the functions that
//! `#[serde(remote = "Self")]` derives:
//!
//! ```
//! use serde::{Deserialize, Deserializer, Serialize, Serializer};
//! use serde_json_xml::json;
//! use serde_json_xml::subclass::{SubclassDeserializer, SubclassSerializer};
//!
//! #[derive(Serialize, Deserialize)]
//! struct Reply {
//!     id: u32,
//! }
//!
//! #[derive(Serialize, Deserialize)]
//! #[serde(remote = "Self")]
//! struct Found<T> {
//!     base: Reply,
//!     value: T,
//! }
//!
//! impl<T: Serialize> Serialize for Found<T> {
//!     fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
//!         Self::serialize(self, SubclassSerializer::new(serializer, &self.base))
//!     }
//! }
//!
//! impl<'de, T: Deserialize<'de>> Deserialize<'de> for Found<T> {
//!     fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
//!         Self::deserialize(SubclassDeserializer::new(deserializer))
//!     }
//! }
//!
//! let found: Found<bool> = json::from_str(r#"{"value":true,"id":7}"#)?;
//! assert_eq!(json::to_string(&found)?, r#"{"id":7,"value":true}"#);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```
//!
//! For a struct from another crate, copy its definition, and derive on the copy with
//! `#[serde(remote = "other::Struct")]`. Put the same two calls in a module for
//! `#[serde(with = "...")]`. If the base does not implement `Serialize` either, pass the serializer a
//! newtype that does, such as `struct Base<'a>(#[serde(with = "BaseDef")] &'a other::Base)`.

mod base_de;
mod base_ser;
mod class;
mod de;
pub(crate) mod extension;
pub(crate) mod field_finder;
mod lineage;
mod macros;
mod rest;
mod ser;

pub use de::SubclassDeserializer;
pub use ser::SubclassSerializer;

/// A subclass asks for a newtype struct of this name. That tells our own adapters, for a base or a
/// variant, that it is a subclass.
pub(super) const SUBCLASS: &str = "$serde_json_xml::private::Subclass";

/// Whether a field's serde name is `base` under some `rename_all`.
#[inline]
fn is_base_field(name: &str) -> bool {
    name.eq_ignore_ascii_case("base")
}

#[cold]
fn base_is_not_first(name: &str) -> String {
    format!(
        "`base` must be the first field of the subclass `{name}`, and not be renamed or skipped"
    )
}

#[cold]
fn named_twice(field: &str, circumstance: &str) -> String {
    format!(
        "both a subclass and its base have a field `{field}`, which .NET refuses, and {circumstance}; rename one of them"
    )
}

const NOT_A_STRUCT: &str =
    "a subclass must be a struct with named fields, and with no `flatten` or `transparent`";

const NOT_A_BASE: &str = "the `base` of a subclass must be a struct, another subclass or a map";
