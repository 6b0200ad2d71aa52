//! For `#[serde(with)]`: reads and writes any type as a string that contains JSON.
//!
//! Many ASP.NET services serialize their result themselves, and return that JSON as a string. Where you
//! cannot put an attribute, use the type [`Embedded`].
//!
//! ```
//! use serde_json_xml::{dotnet, json};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Reply {
//!     #[serde(with = "dotnet::embedded_json")]
//!     d: Vec<(u32, String)>,
//! }
//!
//! let wire = r#"{"d":"[[1,\"pencil\"]]"}"#;
//! let reply: Reply = json::from_str(wire)?;
//! assert_eq!(reply.d[0].1, "pencil");
//! assert_eq!(json::to_string(&reply)?, wire);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```
//!
//! # Options
//!
//! The JSON is read with the options of the document around it. That is not possible inside serde's
//! `flatten`, `tag` and `untagged`, or in another format. The JSON is then read with the default options,
//! so **`arbitrary_precision` has no effect there**, and a `serde_json::Number` is rounded through `f64`.
//! [`decimal`](super::decimal) is exact with any options.
//!
//! The JSON is written compactly, with the default depth limit. It may contain `NaN`, `INF` or `-INF` in
//! only two cases: in JSON or XML written with
//! [`Config::write_non_finite`](crate::Config::write_non_finite), and in a request of the module `web`.
//! [`to_value`](crate::to_value) and other formats return an error for such a float.

use std::fmt;
use std::marker::PhantomData;

use serde_core::de::{self, DeserializeOwned, Visitor};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::Embedded;
use crate::error::{Cause, Error, ErrorKind};
use crate::options::Options;
use crate::ser::{Emitter, NON_FINITE_IN_STRING};
use crate::signal::{Note, Request};
use crate::wire::input::Input;
use crate::wire::json::{JsonReader, JsonWriter};
use crate::wire::output::Output;

/// Writes the field.
///
/// # Errors
///
/// As for [`json::to_string`](crate::json::to_string), or if the serializer fails.
pub fn serialize<T: Serialize + ?Sized, S: Serializer>(
    value: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let options = Options { write_non_finite: true, ..Options::DEFAULT };
    let mut emitter = Emitter::new(JsonWriter::new(Output::in_memory(options)));
    let written = emitter.root().and_then(|root| value.serialize(root));
    written.map_err(|error| ser::Error::custom(with_fixed_options(error)))?;
    let json = &emitter.sink.out.text;
    if emitter.has_non_finite {
        serializer.serialize_newtype_struct(Request::Embedded.name(), &NonFinite(json))
    } else {
        serializer.serialize_str(json)
    }
}

/// JSON that has `NaN` or `INF`. Only our own serializer gets the text, since only it knows whether the
/// user has allowed them.
struct NonFinite<'a>(&'a str);

impl Serialize for NonFinite<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if Note::current() == Note::TextIsWanted {
            serializer.serialize_str(self.0)
        } else {
            Err(ser::Error::custom(NON_FINITE_IN_STRING))
        }
    }
}

/// The error for a string whose JSON the user's options do not reach. It advises no option.
#[cold]
fn with_fixed_options(error: Error) -> Error {
    let advises_option =
        error.kind() == ErrorKind::Limit || matches!(error.cause(), Cause::LoneSurrogate);
    if advises_option { error.without_advice() } else { error }.inside_string()
}

/// Reads the field.
///
/// # Errors
///
/// If the value is not a string, or as for [`json::from_str`](crate::json::from_str). The error's path,
/// line and column are those of the string. Its message has the position inside the string.
pub fn deserialize<'de, T: DeserializeOwned, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    deserializer.deserialize_newtype_struct(Request::Embedded.name(), Inside(PhantomData))
}

struct Inside<T>(PhantomData<T>);

impl<'de, T: DeserializeOwned> Visitor<'de> for Inside<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string of JSON")
    }

    fn visit_some<D: Deserializer<'de>>(self, json: D) -> Result<T, D::Error> {
        T::deserialize(json)
    }

    // The methods from here on are for serde's buffer and for other formats.
    fn visit_newtype_struct<D: Deserializer<'de>>(self, string: D) -> Result<T, D::Error> {
        string.deserialize_str(self)
    }

    fn visit_str<E: de::Error>(self, json: &str) -> Result<T, E> {
        crate::de::read(&mut JsonReader::new(Input::from_str(json), Options::DEFAULT))
            .map_err(|error| E::custom(with_fixed_options(error)))
    }
}

/// This module for an `Option` field. `None` is written as null, and is also read from the string
/// `"null"`. If the member may be missing, add `#[serde(default)]` too.
pub mod option {
    use super::{Deserialize, DeserializeOwned, Deserializer, Embedded, Serialize, Serializer};

    /// Writes the field.
    ///
    /// # Errors
    ///
    /// As for [`super::serialize`].
    pub fn serialize<T: Serialize, S: Serializer>(
        value: &Option<T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        value.as_ref().map(Embedded).serialize(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    ///
    /// As for [`super::deserialize`].
    pub fn deserialize<'de, T: DeserializeOwned, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<T>, D::Error> {
        Ok(Option::deserialize(deserializer)?.and_then(|Embedded(value)| value))
    }
}
