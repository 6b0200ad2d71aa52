//! A [serde](https://serde.rs) data format for the XML form that .NET gives to JSON, and for that
//! JSON itself.
//!
//! WCF is .NET's framework for web services. It treats a JSON message as XML in which every element
//! says what it holds, such as `<price type="number">12</price>`. So a value's XML carries exactly
//! the JSON that serde_json would write, and every serde attribute works.
//!
//! An object may name its .NET class in a first member `__type`, which these docs call a *hint*.
//! They call each of the two syntaxes, XML and JSON, a *wire*.
//!
//! ```
//! use serde::{Deserialize, Serialize};
//!
//! #[derive(Serialize, Deserialize, PartialEq, Debug)]
//! #[serde(tag = "__type")]
//! enum Payment {
//!     Cash,
//!     Card { last4: String },
//! }
//!
//! let card = Payment::Card { last4: "0042".into() };
//! let xml = serde_json_xml::to_string(&card)?;
//! assert_eq!(xml, r#"<root type="object" __type="Card"><last4 type="string">0042</last4></root>"#);
//! assert_eq!(serde_json_xml::from_str::<Payment>(&xml)?, card);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```
//!
//! # Where to look
//!
//! | To | Use |
//! | --- | --- |
//! | read and write XML | [`to_string`], [`from_str`] and their kin, as in serde_json |
//! | set strict mode, the root's name or the limits | [`Config`] |
//! | find out what failed, and where | [`Error`] |
//! | model a .NET class hierarchy | [`type_hints!`] and [`subclass!`] |
//! | hold any document, with nothing lost | [`Value`], [`value!`] |
//! | use .NET's dates, decimals and dictionaries | [`dotnet`] |
//! | read and write the JSON that a WCF service sends | [`json`] |
//! | call a WCF or `.asmx` service | the module `web`, under the feature `http-1` |
//! | refuse an object that was meant for another type | [`guard!`] |
//! | convert with no Rust type in between | [`json_to_xml`], [`xml_to_json`] |
//! | read many documents, or a long array, in flat memory | [`Deserializer::into_iter`], [`Deserializer::into_items`] |
//! | run XML code on JSON | [`events`] |
//! | read a WCF message log | [`svclog`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `encoding` (default) | declared code pages such as windows-1252; UTF-8, UTF-16 and Latin-1 need no feature |
//! | `cli` | the `json-xml` command |
//! | `http-1` | the module `web`, which makes requests and reads replies as types of the crate http 1 |
//! | `jiff-1`, `chrono-0_4` | conversions between those crates' types and [`dotnet`]'s |
//! | `quick-xml-0_42` | conversions between quick-xml's events and [`events::Event`] |

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod api;
mod convert;
mod de;
pub mod dotnet;
mod error;
pub mod events;
pub mod guard;
mod hierarchy;
mod infoset;
mod lexical;
mod options;
mod ser;
mod signal;
pub mod svclog;
#[cfg(test)]
mod test_support;
pub mod value;
#[cfg(feature = "http-1")]
pub mod web;
mod wire;

pub use api::{
    Config, Deserializer, Items, Serializer, StreamDeserializer, from_reader, from_slice, from_str,
    json, json_to_xml, json_to_xml_stream, syntax, to_string, to_string_pretty, to_vec,
    to_vec_pretty, to_writer, to_writer_pretty, xml_to_json, xml_to_json_stream,
};
pub use error::{Error, ErrorKind, Result};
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
    pub use crate::hierarchy::hint::naming::BaseCheck;
    pub use crate::hierarchy::subclass::extension::{Closed, Extension};
    pub use crate::hierarchy::subclass::field_finder::FieldFinder;
}

/// The code in the manual runs as doctests.
#[cfg(doctest)]
mod manual {
    #[cfg(feature = "http-1")]
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[doc = include_str!("../docs/enums.md")]
    struct Enums;

    #[doc = include_str!("../docs/dotnet.md")]
    struct Dotnet;

    #[cfg(feature = "http-1")]
    #[doc = include_str!("../docs/calls.md")]
    struct Calls;
}
