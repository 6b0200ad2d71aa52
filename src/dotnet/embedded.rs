//! JSON inside a string, as a type.

use serde_core::de::DeserializeOwned;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::embedded_json;

/// A `T` that is read and written as a string that contains JSON.
///
/// It does what the module [`embedded_json`] does, but as a type. Use it where `#[serde(with)]` cannot
/// reach, as for an operation's result or a list's item. That module's page says
/// [which options apply](embedded_json#options) to the JSON.
///
/// ```
/// use serde_json_xml::{dotnet::Embedded, json};
///
/// let Embedded::<Vec<u8>>(sizes) = json::from_str(r#""[1,2]""#)?;
/// assert_eq!(sizes, [1, 2]);
/// assert_eq!(json::to_string(&Embedded(sizes))?, r#""[1,2]""#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Embedded<T>(pub T);

impl<T> From<T> for Embedded<T> {
    fn from(value: T) -> Self {
        Self(value)
    }
}

impl<T: Serialize> Serialize for Embedded<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        embedded_json::serialize(&self.0, serializer)
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Embedded<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        embedded_json::deserialize(deserializer).map(Self)
    }
}
