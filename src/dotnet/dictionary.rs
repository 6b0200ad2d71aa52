//! For `#[serde(with)]`: any map as a .NET `Dictionary`, an array of `Key` and `Value` objects.
//!
//! Keys may be of any type. The plain object that .NET writes under `UseSimpleDictionaryFormat` is
//! read too; to write that form, leave this module out.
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

use std::fmt;
use std::iter;
use std::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde::{Serialize, Serializer};

use super::pair::Pair;

/// Writes the field.
///
/// # Errors
///
/// If a key, a value or the serializer fails.
pub fn serialize<'a, M, K, V, S>(map: &'a M, serializer: S) -> Result<S::Ok, S::Error>
where
    &'a M: IntoIterator<Item = (K, V)>,
    K: Serialize,
    V: Serialize,
    S: Serializer,
{
    Dictionary(map).serialize(serializer)
}

/// Reads the field.
///
/// # Errors
///
/// If the value is in neither form or, as in .NET, a key is repeated.
pub fn deserialize<'de, M, K, V, D>(deserializer: D) -> Result<M, D::Error>
where
    M: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
    K: Deserialize<'de>,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    Entries::deserialize(deserializer)?.into_map()
}

/// The same for an `Option`. Add `default` if the member may be missing, not only null.
pub mod option {
    use super::{Deserialize, Deserializer, Dictionary, Entries, Serialize, Serializer};

    /// Writes the field.
    ///
    /// # Errors
    ///
    /// As for [`super::serialize`].
    pub fn serialize<'a, M, K, V, S>(map: &'a Option<M>, serializer: S) -> Result<S::Ok, S::Error>
    where
        &'a M: IntoIterator<Item = (K, V)>,
        K: Serialize,
        V: Serialize,
        S: Serializer,
    {
        map.as_ref().map(Dictionary).serialize(serializer)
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
        Option::deserialize(deserializer)?.map(Entries::into_map).transpose()
    }
}

const fn entry_contract<K, V>() -> Pair<K, V> {
    Pair::new("KeyValue", &["Key", "Value"])
}

/// A reference to a map.
struct Dictionary<R>(R);

impl<K: Serialize, V: Serialize, R: IntoIterator<Item = (K, V)> + Copy> Serialize
    for Dictionary<R>
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.into_iter().map(|(key, value)| Entry(key, value)))
    }
}

struct Entry<K, V>(K, V);

impl<K: Serialize, V: Serialize> Serialize for Entry<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        entry_contract().serialize(&self.0, &self.1, serializer)
    }
}

struct Entries<K, V>(Vec<(K, V)>);

impl<K, V> Entries<K, V> {
    fn into_map<M, E: Error>(self) -> Result<M, E>
    where
        M: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
    {
        // No trait gives a map's length, so the entries that it kept are counted on a second pass.
        let (len, mut kept) = (self.0.len(), 0);
        let map = M::from_iter(self.0).into_iter().inspect(|_| kept += 1).collect();
        if kept < len { Err(E::custom("a key is repeated in the dictionary")) } else { Ok(map) }
    }
}

impl<'de, K: Deserialize<'de>, V: Deserialize<'de>> Deserialize<'de> for Entries<K, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(EntriesVisitor(PhantomData)).map(Self)
    }
}

struct EntriesVisitor<K, V>(PhantomData<(K, V)>);

impl<'de, K: Deserialize<'de>, V: Deserialize<'de>> Visitor<'de> for EntriesVisitor<K, V> {
    type Value = Vec<(K, V)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a dictionary: an array of `Key` and `Value` objects, or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        iter::from_fn(|| items.next_element_seed(entry_contract()).transpose()).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Self::Value, A::Error> {
        iter::from_fn(|| members.next_entry().transpose()).collect()
    }
}
