//! Marker types for XML and JSON, so that a [`Config`](crate::Config), or a function of your own,
//! can be generic over the two.
//!
//! ```
//! use serde_json_xml::Config;
//! use serde_json_xml::syntax::Syntax;
//!
//! fn len(config: &Config<impl Syntax>) -> serde_json_xml::Result<usize> {
//!     Ok(config.to_string(&12)?.len())
//! }
//!
//! assert_eq!((len(&Config::new())?, len(&Config::new().json())?), (29, 2));
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

use std::io::{Read, Write};

use crate::infoset::{Sink, Source};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::output::Output;

/// [`Xml`] or [`Json`]. No other type can implement it.
#[expect(private_bounds, reason = "that seals it")]
pub trait Syntax: Parts {
    /// [`crate::Serializer`] or [`json::Serializer`](crate::json::Serializer).
    type Serializer<W>;

    /// [`crate::Deserializer`] or [`json::Deserializer`](crate::json::Deserializer).
    type Deserializer<'de, R>;
}

/// The XML form that WCF, .NET's framework for web services, uses for JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Xml {}

/// .NET's dialect of JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Json {}

/// A syntax's reader and writer, and the public types around them.
pub(crate) trait Parts {
    type Reader<'de, R: Read>: Source<'de>;
    type Writer<W: Write>: Sink;

    fn reader<R: Read>(input: Input<'_, R>, options: Options) -> Self::Reader<'_, R>;
    fn writer<W: Write>(out: Output<W>) -> Self::Writer<W>;
    fn output<W: Write>(writer: &mut Self::Writer<W>) -> &mut Output<W>;

    fn serializer<W: Write>(out: Output<W>) -> Self::Serializer<W>
    where
        Self: Syntax;

    fn deserializer<R: Read>(reader: Self::Reader<'_, R>) -> Self::Deserializer<'_, R>
    where
        Self: Syntax;
}
