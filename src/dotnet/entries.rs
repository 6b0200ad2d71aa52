//! A collection as an array of pairs, in either of .NET's spellings.

use std::marker::PhantomData;
use std::{fmt, iter};

use serde_core::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_core::{Serialize, Serializer};

use super::pair::Pair;

const UPPER: &[&str; 2] = &["Key", "Value"];
const LOWER: &[&str; 2] = &["key", "value"];

pub(super) trait Spelling {
    fn contract<K, V>() -> Pair<K, V>;
}

/// A `Dictionary`'s entry.
pub(super) struct Upper;

/// A `KeyValuePair`.
pub(super) struct Lower;

impl Spelling for Upper {
    fn contract<K, V>() -> Pair<K, V> {
        Pair::new("KeyValue", UPPER).or(LOWER)
    }
}

impl Spelling for Lower {
    fn contract<K, V>() -> Pair<K, V> {
        Pair::new("KeyValuePair", LOWER).or(UPPER)
    }
}

/// An item that iterating over a map or a list of pairs gives. It is `pub` only because public
/// functions have it in their bounds.
pub trait KeyAndValue: Sized {
    type Key: Serialize;
    type Value: Serialize;

    fn split(self) -> (Self::Key, Self::Value);
}

impl<K: Serialize, V: Serialize> KeyAndValue for (K, V) {
    type Key = K;
    type Value = V;

    fn split(self) -> Self {
        self
    }
}

impl<'a, K: Serialize, V: Serialize> KeyAndValue for &'a (K, V) {
    type Key = &'a K;
    type Value = &'a V;

    fn split(self) -> (&'a K, &'a V) {
        (&self.0, &self.1)
    }
}

/// A reference to a collection, to be written.
pub(super) struct Listed<P, R>(R, PhantomData<P>);

impl<P, R> Listed<P, R> {
    pub fn new(collection: R) -> Self {
        Self(collection, PhantomData)
    }
}

impl<P: Spelling, R: IntoIterator<Item: KeyAndValue> + Copy> Serialize for Listed<P, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.into_iter().map(|entry| Entry(entry.split(), self.1)))
    }
}

struct Entry<P, K, V>((K, V), PhantomData<P>);

impl<P: Spelling, K: Serialize, V: Serialize> Serialize for Entry<P, K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (key, value) = &self.0;
        P::contract().serialize(key, value, serializer)
    }
}

/// The pairs that have been read. An empty one is also the visitor that reads them.
pub(super) struct Entries<P, K, V>(Vec<(K, V)>, PhantomData<P>);

impl<P, K, V> Entries<P, K, V> {
    pub fn into_map<M, E: Error>(self) -> Result<M, E>
    where
        M: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
    {
        // No trait gives a map's length, so the entries that it kept are counted on a second pass.
        let (len, mut kept) = (self.0.len(), 0);
        let map = M::from_iter(self.0).into_iter().inspect(|_| kept += 1).collect();
        if kept < len { Err(E::custom("a key is repeated in the dictionary")) } else { Ok(map) }
    }
}

impl<'de, P: Spelling, K: Deserialize<'de>, V: Deserialize<'de>> Deserialize<'de>
    for Entries<P, K, V>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let pairs = deserializer.deserialize_any(Self(Vec::new(), PhantomData))?;
        Ok(Self(pairs, PhantomData))
    }
}

impl<'de, P: Spelling, K: Deserialize<'de>, V: Deserialize<'de>> Visitor<'de> for Entries<P, K, V> {
    type Value = Vec<(K, V)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a dictionary: an array of `Key` and `Value` objects, or an object")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        iter::from_fn(|| items.next_element_seed(P::contract()).transpose()).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Self::Value, A::Error> {
        iter::from_fn(|| members.next_entry().transpose()).collect()
    }
}
