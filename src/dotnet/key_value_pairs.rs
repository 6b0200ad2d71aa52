//! For `#[serde(with)]`: any map, or a `Vec<(K, V)>`, as an array of `key` and `value` objects.
//!
//! .NET writes this for a `List<KeyValuePair<K, V>>`, for `Exception.Data`, and for a dictionary in
//! a member declared `object`. A hint on a pair is passed over, and none is written. All that
//! [`dictionary`](super::dictionary) reads is read too.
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
/// If the value is no list of pairs, or a key is repeated and the collection would drop one.
pub fn deserialize<'de, C, K, V, D>(deserializer: D) -> Result<C, D::Error>
where
    C: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
    K: Deserialize<'de>,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    Entries::<Lower, K, V>::deserialize(deserializer)?.into_map()
}

/// The same for an `Option`. Add `default` if the member may be missing, not only null.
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
