//! Reading and writing a struct of two members. .NET writes a `DateTimeOffset` and a dictionary's
//! entry as one.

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
        let (mut first, mut second) = (None, None);
        while let Some(index) = map.next_key_seed(TextSeed::new(index_of))? {
            match index {
                Some(0) if first.is_none() => first = Some(map.next_value()?),
                Some(1) if second.is_none() => second = Some(map.next_value()?),
                Some(repeated) => return Err(Error::duplicate_field(self.keys[repeated])),
                None => _ = map.next_value::<IgnoredAny>()?,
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
