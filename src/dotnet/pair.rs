//! Reading and writing a struct of two members. .NET writes a `DateTimeOffset` and a dictionary's
//! entry as one.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;

use serde_core::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor,
};
use serde_core::ser::{Serialize, SerializeStruct, Serializer};

use crate::de::seeds::TextSeed;
use crate::infoset::Text;

/// The contract of such a struct, and the seed that reads one as an `(A, B)`.
pub(super) struct Pair<A, B> {
    name: &'static str,
    keys: &'static [&'static str; 2],
    /// Another spelling of the keys, which is read too.
    aliases: &'static [&'static str],
    members: PhantomData<(A, B)>,
}

impl<A, B> Pair<A, B> {
    pub const fn new(name: &'static str, keys: &'static [&'static str; 2]) -> Self {
        Self { name, keys, aliases: &[], members: PhantomData }
    }

    pub const fn or(self, aliases: &'static [&'static str; 2]) -> Self {
        Self { aliases, ..self }
    }
}

impl<A: Serialize, B: Serialize> Pair<A, B> {
    pub fn serialize<S: Serializer>(
        self,
        first: &A,
        second: &B,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct(self.name, 2)?;
        object.serialize_field(self.keys[0], first)?;
        object.serialize_field(self.keys[1], second)?;
        object.end()
    }
}

impl<'de, A: Deserialize<'de>, B: Deserialize<'de>> DeserializeSeed<'de> for Pair<A, B> {
    type Value = (A, B);

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(A, B), D::Error> {
        deserializer.deserialize_struct(self.name, self.keys, self)
    }
}

impl<'de, A: Deserialize<'de>, B: Deserialize<'de>> Visitor<'de> for Pair<A, B> {
    type Value = (A, B);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an object with `{}` and `{}`", self.keys[0], self.keys[1])
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<(A, B), M::Error> {
        let index_of = |key: Text<'de, '_>| {
            let among = |keys: &[&str]| keys.iter().position(|known| **known == *key);
            among(self.keys).or_else(|| among(self.aliases))
        };
        let (index, mut first, mut second) = (&Cell::new(None), None, None);
        // They are read as a map's entries, whose values a guard checks.
        loop {
            let key = TextSeed::new(|key: Text<'de, '_>| index.set(index_of(key)));
            let value = Slot { index, keys: self.keys, first: &mut first, second: &mut second };
            if map.next_entry_seed(key, value)?.is_none() {
                break;
            }
        }
        let missing = |index: usize| M::Error::missing_field(self.keys[index]);
        Ok((first.ok_or_else(|| missing(0))?, second.ok_or_else(|| missing(1))?))
    }

    // For formats that write a struct without its keys.
    fn visit_seq<S: SeqAccess<'de>>(self, mut seq: S) -> Result<(A, B), S::Error> {
        let first = seq.next_element()?.ok_or_else(|| S::Error::invalid_length(0, &self))?;
        Ok((first, seq.next_element()?.ok_or_else(|| S::Error::invalid_length(1, &self))?))
    }
}

/// Reads a member's value into the place that its key has chosen.
struct Slot<'a, A, B> {
    /// The key's index among `keys`.
    index: &'a Cell<Option<usize>>,
    keys: &'static [&'static str; 2],
    first: &'a mut Option<A>,
    second: &'a mut Option<B>,
}

impl<'de, A: Deserialize<'de>, B: Deserialize<'de>> DeserializeSeed<'de> for Slot<'_, A, B> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<(), D::Error> {
        match self.index.get() {
            Some(0) if self.first.is_none() => *self.first = Some(A::deserialize(value)?),
            Some(1) if self.second.is_none() => *self.second = Some(B::deserialize(value)?),
            Some(repeated) => return Err(Error::duplicate_field(self.keys[repeated])),
            None => _ = IgnoredAny::deserialize(value)?,
        }
        Ok(())
    }
}
