//! For `#[serde(with)]`: any type as JSON inside a string.
//!
//! Many ASP.NET services serialize their reply themselves, and return the text. It is read and
//! written as the [`json`] module does by default, so decimals and hints are exact.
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

use serde_core::de::DeserializeOwned;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::text;
use crate::error::{Error, error};
use crate::json;

/// Writes the field.
///
/// # Errors
///
/// As for [`json::to_string`], or if the serializer fails.
pub fn serialize<T: Serialize + ?Sized, S: Serializer>(
    value: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let text = json::to_string(value).map_err(|error| ser::Error::custom(inside(&error)))?;
    serializer.serialize_str(&text)
}

/// Reads the field.
///
/// # Errors
///
/// If the value is no string, or as for [`json::from_str`]. The message has the place inside the
/// string, and the error that of the string.
pub fn deserialize<'de, T: DeserializeOwned, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    text::deserialize(deserializer, "a string of JSON", |text| {
        json::from_str(text).map_err(|error| inside(&error))
    })
}

#[cold]
fn inside(error: &Error) -> Error {
    error!(Data, "invalid JSON inside a string ({error})")
}

struct Embedded<T>(T);

impl<T: Serialize> Serialize for Embedded<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(&self.0, serializer)
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Embedded<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize(deserializer).map(Self)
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
