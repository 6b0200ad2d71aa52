//! Holding members back, for an adapter that meets them before it can use them.
//!
//! Our own sources keep the value themselves, with its digits, its mode and its place, and give a
//! mark for it. Under any other format, and under serde's buffer, the adapter keeps a tape.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use serde_core::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, Visitor};

use super::record::{Recorder, visit_any_with};
use super::with_root;
use crate::infoset::{Kind, Manner, Replay, Tape, Text};
use crate::signal;

/// The held members of one object, in their order. `T` is what the adapter notes of each.
#[derive(Default)]
pub(crate) struct Held<'de, T> {
    pub members: Vec<Member<'de, T>>,
    tape: Tape<'de>,
}

pub(crate) struct Member<'de, T> {
    pub key: Cow<'de, str>,
    pub note: T,
    pub mark: Mark,
}

/// Where a held value is.
#[derive(Clone, Copy)]
pub(crate) enum Mark {
    InSource(usize),
    OnTape(usize, Manner),
}

impl<'de, T> Held<'de, T> {
    /// Holds the value of the member whose key has just been read.
    pub fn hold<A: MapAccess<'de>>(
        &mut self,
        key: Cow<'de, str>,
        note: T,
        map: &mut A,
    ) -> Result<(), A::Error> {
        let mark = map.next_value_seed(Hold {
            tape: &mut self.tape,
            key: Text::of(&key),
            manner: Manner::FOREIGN,
        })?;
        self.members.push(Member { key, note, mark });
        Ok(())
    }

    /// Adds a member whose value has been read as a string.
    pub fn push_string(&mut self, key: Cow<'de, str>, note: T, text: Text<'de, '_>) {
        let mark = self.tape.start(Kind::String, Some(Text::of(&key)));
        self.tape.set_scalar(mark, Kind::String, text);
        self.members.push(Member { key, note, mark: Mark::OnTape(mark, Manner::FOREIGN) });
    }

    /// Gives `seed` a value that was held from `map`.
    pub fn give<A: MapAccess<'de>, V: DeserializeSeed<'de>>(
        &self,
        mark: Mark,
        map: &mut A,
        seed: V,
    ) -> Result<V::Value, A::Error> {
        match mark {
            Mark::InSource(mark) => map.next_value_seed(Resume { mark, seed }),
            Mark::OnTape(mark, manner) => {
                with_root(&mut Replay::new(&self.tape, mark, manner), |root| seed.deserialize(root))
                    .map_err(|error| in_other_format(&error))
            }
        }
    }
}

/// An error from a tape in the wrapped format's type, which has no field for a path.
#[cold]
pub(crate) fn in_other_format<E: Error>(error: &crate::Error) -> E {
    match error.path().trim_start_matches(['$', '.']) {
        "" => E::custom(error.message()),
        path => E::custom(format_args!("{} in `{path}`", error.message())),
    }
}

struct Hold<'a, 'de> {
    tape: &'a mut Tape<'de>,
    key: Text<'de, 'a>,
    manner: Manner,
}

impl<'de> Hold<'_, 'de> {
    fn record<E>(self, fill: impl FnOnce(Recorder<'_, 'de>) -> Result<(), E>) -> Result<Mark, E> {
        let mark = self.tape.start(Kind::Null, Some(self.key));
        fill(Recorder::new(self.tape, mark)).map(|()| Mark::OnTape(mark, self.manner))
    }
}

impl<'de> DeserializeSeed<'de> for Hold<'_, 'de> {
    type Value = Mark;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Mark, D::Error> {
        deserializer.deserialize_newtype_struct(signal::HOLD, self)
    }
}

impl<'de> Visitor<'de> for Hold<'_, 'de> {
    type Value = Mark;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, answer: A) -> Result<Mark, A::Error> {
        signal::read_answer(answer, signal::HOLD, PhantomData, &self).map(Mark::InSource)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<Mark, D::Error> {
        let manner = Manner::Foreign { is_human_readable: value.is_human_readable() };
        Self { manner, ..self }.record(|recorder| recorder.deserialize(value))
    }

    // The rest is for formats that pass over a newtype struct without a word.
    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<Mark, D::Error> {
        self.visit_newtype_struct(value)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Mark, A::Error> {
        self.record(|recorder| recorder.visit_map(map))
    }

    visit_any_with!(record);
}

struct Resume<V> {
    mark: usize,
    seed: V,
}

impl<'de, V: DeserializeSeed<'de>> DeserializeSeed<'de> for Resume<V> {
    type Value = V::Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<V::Value, D::Error> {
        deserializer.deserialize_tuple_struct(signal::RESUME, self.mark, self)
    }
}

impl<'de, V: DeserializeSeed<'de>> Visitor<'de> for Resume<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a member that was held back")
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<V::Value, D::Error> {
        self.seed.deserialize(value)
    }
}
