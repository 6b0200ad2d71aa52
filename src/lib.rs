//! A [serde](https://serde.rs) data format for the JSON that .NET programs send and store, and for the
//! XML form that .NET gives to that JSON.
//!
//! WCF is .NET's framework for web services. It treats a JSON message as XML in which every element
//! says what it holds, such as `<price type="number">12</price>`. The XML of a value therefore carries
//! exactly the JSON that serde_json would write.
//!
//! If you are new to the crate, read the [`guide`].
//!
//! An object may name its .NET class in a first member `__type`, which these docs call a *hint*.
//! [`type_hints!`] makes an enum read and write hints:
//!
//! ```
//! use serde::{Deserialize, Serialize};
//! use serde_json_xml::{json, type_hints};
//!
//! #[derive(Serialize, Deserialize, PartialEq, Debug)]
//! #[serde(remote = "Self")]
//! enum Payment {
//!     Cash,
//!     Card { last4: String },
//! }
//! type_hints!(Payment, namespace = "Shop"); // The classes' namespace in C#.
//!
//! let card = Payment::Card { last4: "0042".into() };
//! assert_eq!(json::to_string(&card)?, r#"{"__type":"Card:#Shop","last4":"0042"}"#);
//!
//! let xml = serde_json_xml::to_string(&card)?;
//! assert_eq!(xml, r#"<root type="object" __type="Card:#Shop"><last4 type="string">0042</last4></root>"#);
//! assert_eq!(serde_json_xml::from_str::<Payment>(&xml)?, card);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```
//!
//! serde's own `#[serde(tag = "__type")]` would write the bare name `Card`, which .NET rejects if the
//! class is in a namespace.
//!
//! Every serde attribute works, except where a macro replaces it. You cannot use `flatten` with
//! [`subclass!`], or `tag` or `untagged` with [`type_hints!`].
//!
//! # The format
//!
//! | To | Use |
//! | --- | --- |
//! | read and write XML | [`to_string`], [`from_str`] and the other functions, which are named as in serde_json |
//! | read and write the JSON that a .NET service sends | [`json`] |
//! | model a .NET class hierarchy | [`type_hints!`] and [`subclass!`] |
//! | hold any document, with nothing lost | [`Value`], [`value!`] |
//! | convert with no Rust type in between | [`json_to_xml`], [`xml_to_json`] |
//! | read many documents, or a long array, one value at a time | [`Deserializer::into_iter`], [`Deserializer::into_items_at`] |
//! | set strict mode, the root's name or the limits | [`Config`] |
//! | find out what failed, and where | [`Error`] |
//!
//! # Modules that build on the format
//!
//! | To | Use |
//! | --- | --- |
//! | use .NET's dates, decimals and dictionaries | [`dotnet`] |
//! | refuse an object that was meant for another type | [`guard!`] |
//! | call a WCF or `.asmx` service | the module `web`, under the feature `http-1` |
//! | read one element of a larger XML document, or run XML code on JSON | [`events`] |
//! | read a WCF message log | [`svclog`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `encoding` (default) | declared code pages such as windows-1252; UTF-8, UTF-16 and Latin-1 need no feature |
//! | `cli` | the `json-xml` command |
//! | `http-1` | the module `web`, which makes requests and reads replies as types of the crate http 1 |
//! | `jiff-1`, `chrono-0_4`, `time-0_3` | conversions between those crates' date types and those of [`dotnet`] |
//! | `quick-xml-0_42` | reading or writing one element of a larger document with quick-xml, and conversions of its events |

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

// The format, and its hints.
mod api;
mod convert;
mod de;
mod error;
mod hierarchy;
mod infoset;
mod lexical;
mod options;
mod ser;
mod signal;
pub mod value;
mod wire;

// Built on it.
pub mod dotnet;
pub mod events;
pub mod guard;
pub mod svclog;
#[cfg(feature = "http-1")]
pub mod web;

#[expect(clippy::doc_markdown, reason = "the pages name products as prose does")]
pub mod guide;

#[cfg(test)]
mod test_support;

pub use api::{
    Config, Deserializer, Items, Serializer, StreamDeserializer, from_reader, from_slice, from_str,
    json, json_to_xml, json_to_xml_stream, syntax, to_string, to_string_pretty, to_vec,
    to_vec_pretty, to_writer, to_writer_pretty, xml_to_json, xml_to_json_stream,
};
pub use error::{Error, ErrorKind, Markup, Result};
pub use hierarchy::{hint, subclass};
#[doc(no_inline)]
pub use hint::TypeResolver;
#[doc(inline)]
pub use value::{Value, from_value, to_value};

/// What the macros need. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use serde_core as serde;

    pub use crate::hierarchy::derive_check::{
        Derived, Functions, HasRemoteSelf, IsDerived, Missing,
    };
    pub use crate::hierarchy::hint::cache::HintCache;
    pub use crate::hierarchy::hint::naming::BaseCheck;
    pub use crate::hierarchy::subclass::extension::{Closed, Extension};
    pub use crate::hierarchy::subclass::field_finder::FieldFinder;
}

// The code in the README runs as doctests. A doc comment here would change where its `include!` looks.
#[cfg(all(doctest, feature = "http-1"))]
#[doc = include_str!("../README.md")]
struct Readme;
