//! For `#[serde(with)]`: any type as JSON inside a string.
//!
//! Many ASP.NET services serialize their reply themselves, and return the text. It is read with the
//! options of the document around it, and written as [`json::to_string`](crate::json::to_string) does.
//! Where no attribute can go, use the type [`Embedded`].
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

use std::fmt;
use std::marker::PhantomData;

use serde_core::de::{self, DeserializeOwned, Visitor};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::Embedded;
use crate::options::Options;
use crate::signal::Request;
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
    let json = crate::ser::write(JsonWriter::new(Output::in_memory(Options::DEFAULT)), value);
    serializer.serialize_str(&json.map_err(|it| ser::Error::custom(it.inside_string()))?.out.text)
}

/// Reads the field.
///
/// # Errors
///
/// If the value is no string, or as for [`json::from_str`](crate::json::from_str). The message has the
/// place inside the string, and the error that of the string.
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
            .map_err(|error| E::custom(error.inside_string()))
    }
}

/// The same for an `Option`. `None` is written as null, and is read from the string `"null"` too.
/// Add `default` if the member may be missing.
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
