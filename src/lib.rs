//! A serde data format for the JSON-mapped XML of .NET's WCF.

mod config;
mod convert;
mod de;
pub mod dotnet;
mod error;
pub mod events;
pub mod hint;
mod infoset;
pub mod json;
mod options;
mod ser;
pub mod svclog;
mod wire;
mod xml;

pub use config::Config;
pub use error::{Error, ErrorKind, Result};
#[doc(inline)]
pub use hint::TypeResolver;
pub use xml::{
    Deserializer, Serializer, from_reader, from_slice, from_str, json_to_xml, json_to_xml_stream,
    to_string, to_string_pretty, to_vec, to_vec_pretty, to_writer, to_writer_pretty, xml_to_json,
    xml_to_json_stream,
};

/// What the macros need. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use serde;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
