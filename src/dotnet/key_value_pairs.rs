//! For `#[serde(with)]`: reads and writes any map, or a `Vec<(K, V)>`, as an array of objects, each with
//! the members `key` and `value`.
//!
//! .NET writes this form for a `List<KeyValuePair<K, V>>`, for `Exception.Data`, and for a dictionary in
//! a member declared `object`. The module ignores a `__type` in a pair, and writes none. It also reads
//! every form that [`dictionary`](super::dictionary) reads.
//!
//! ```
//! use serde_json_xml::{dotnet, json};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Tags(#[serde(with = "dotnet::key_value_pairs")] Vec<(String, String)>);
//!
//! let wire = r#"[{"key":"colour","value":"red"},{"key":"colour","value":"blue"}]"#;
//! assert_eq!(json::to_string(&json::from_str::<Tags>(wire)?)?, wire);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::entries::{Entries, KeyAndValue, Listed, Lower};

/// Writes the field. Its items are pairs, or references to pairs.
///
/// # Errors
///
/// If a key, a value or the serializer fails.
pub fn serialize<'a, C, S: Serializer>(pairs: &'a C, serializer: S) -> Result<S::Ok, S::Error>
where
    &'a C: IntoIterator<Item: KeyAndValue>,
{
    Listed::<Lower, _>::new(pairs).serialize(serializer)
}

/// Reads the field.
///
/// # Errors
///
/// If the value is not a list of pairs, or a key is repeated and the collection would drop an entry.
pub fn deserialize<'de, C, K, V, D>(deserializer: D) -> Result<C, D::Error>
where
    C: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
    K: Deserialize<'de>,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    Entries::<Lower, K, V>::deserialize(deserializer)?.into_map()
}

/// This module for an `Option` field. If the member may be missing, add `#[serde(default)]` too.
pub mod option {
    use super::{
        Deserialize, Deserializer, Entries, KeyAndValue, Listed, Lower, Serialize, Serializer,
    };

    /// Writes the field.
    ///
    /// # Errors
    ///
    /// As for [`super::serialize`].
    pub fn serialize<'a, C, S: Serializer>(
        pairs: &'a Option<C>,
        serializer: S,
    ) -> Result<S::Ok, S::Error>
    where
        &'a C: IntoIterator<Item: KeyAndValue>,
    {
        pairs.as_ref().map(Listed::<Lower, _>::new).serialize(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    ///
    /// As for [`super::deserialize`].
    pub fn deserialize<'de, C, K, V, D>(deserializer: D) -> Result<Option<C>, D::Error>
    where
        C: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
        K: Deserialize<'de>,
        V: Deserialize<'de>,
        D: Deserializer<'de>,
    {
        Option::deserialize(deserializer)?.map(Entries::<Lower, K, V>::into_map).transpose()
    }
}
