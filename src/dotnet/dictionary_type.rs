//! .NET's `Dictionary`, as a type.

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::dictionary;
use super::entries::KeyAndValue;

/// A map, or a `Vec<(K, V)>`, that is written as .NET's array of `Key` and `Value` objects.
///
/// It does what the module [`dictionary`] does, but as a type. Use it where `#[serde(with)]` cannot
/// reach: in a list, in another dictionary, or as a whole reply.
///
/// ```
/// use std::collections::BTreeMap;
///
/// use serde_json_xml::{dotnet::Dictionary, json};
///
/// let wire = r#"[[{"Key":"pencil","Value":12}],[]]"#;
/// let shelves: Vec<Dictionary<BTreeMap<String, i32>>> = json::from_str(wire)?;
/// assert_eq!(shelves[0].0["pencil"], 12);
/// assert_eq!(json::to_string(&shelves)?, wire);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dictionary<M>(pub M);

impl<M> From<M> for Dictionary<M> {
    fn from(map: M) -> Self {
        Self(map)
    }
}

impl<M> Serialize for Dictionary<M>
where
    for<'a> &'a M: IntoIterator<Item: KeyAndValue>,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        dictionary::serialize::<M, _, _, S>(&self.0, serializer)
    }
}

impl<'de, M, K, V> Deserialize<'de> for Dictionary<M>
where
    M: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
    K: Deserialize<'de>,
    V: Deserialize<'de>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        dictionary::deserialize(deserializer).map(Self)
    }
}
