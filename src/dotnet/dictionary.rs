//! For `#[serde(with)]`: reads and writes any map, or a `Vec<(K, V)>`, as a .NET `Dictionary`. That is
//! an array of objects, each with the members `Key` and `Value`.
//!
//! Keys may be of any type. The module also reads the plain object that .NET writes under its setting
//! `UseSimpleDictionaryFormat`. To write that form, use a map without this module. The module also reads
//! the lower-case pairs that [`key_value_pairs`](super::key_value_pairs) writes. Where you cannot put an
//! attribute, use the type [`Dictionary`](super::Dictionary).
//!
//! ```
//! use std::collections::BTreeMap;
//!
//! use serde_json_xml::json;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Stock(#[serde(with = "serde_json_xml::dotnet::dictionary")] BTreeMap<String, i32>);
//!
//! let stock: Stock = json::from_str(r#"{"pencil":12}"#)?;
//! assert_eq!(json::to_string(&stock)?, r#"[{"Key":"pencil","Value":12}]"#);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::entries::{Entries, KeyAndValue, Listed, Upper};

/// Writes the field.
///
/// # Errors
///
/// If a key, a value or the serializer fails.
pub fn serialize<'a, M, K, V, S>(map: &'a M, serializer: S) -> Result<S::Ok, S::Error>
where
    &'a M: IntoIterator<Item: KeyAndValue<Key = K, Value = V>>,
    K: Serialize,
    V: Serialize,
    S: Serializer,
{
    Listed::<Upper, _>::new(map).serialize(serializer)
}

/// Reads the field.
///
/// # Errors
///
/// If the value is not a dictionary in any of those forms. Also if a key is repeated, and the collection
/// would drop one of its entries.
pub fn deserialize<'de, M, K, V, D>(deserializer: D) -> Result<M, D::Error>
where
    M: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
    K: Deserialize<'de>,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    Entries::<Upper, K, V>::deserialize(deserializer)?.into_map()
}

/// This module for an `Option` field. If the member may be missing, add `#[serde(default)]` too.
pub mod option {
    use super::{
        Deserialize, Deserializer, Entries, KeyAndValue, Listed, Serialize, Serializer, Upper,
    };

    /// Writes the field.
    ///
    /// # Errors
    ///
    /// As for [`super::serialize`].
    pub fn serialize<'a, M, K, V, S>(map: &'a Option<M>, serializer: S) -> Result<S::Ok, S::Error>
    where
        &'a M: IntoIterator<Item: KeyAndValue<Key = K, Value = V>>,
        K: Serialize,
        V: Serialize,
        S: Serializer,
    {
        map.as_ref().map(Listed::<Upper, _>::new).serialize(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    ///
    /// As for [`super::deserialize`].
    pub fn deserialize<'de, M, K, V, D>(deserializer: D) -> Result<Option<M>, D::Error>
    where
        M: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
        K: Deserialize<'de>,
        V: Deserialize<'de>,
        D: Deserializer<'de>,
    {
        Option::deserialize(deserializer)?.map(Entries::<Upper, K, V>::into_map).transpose()
    }
}
