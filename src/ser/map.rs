//! The serializer of a map.

// serde's traits make this type public, though nothing outside can name it or its bound.
#![expect(private_bounds)]

use serde_core::ser::{self, Serialize};

use super::ledger::Ledger;
use super::{Compound, ValueSerializer, key};
use crate::error::{Error, Result, Step, error};
use crate::infoset::{Kind, Sink, is_simple_field, is_simple_key};
use crate::signal::Note;

/// A map being written.
pub struct Map<'a, S: Sink> {
    object: Compound<'a, S>,
    /// A key, while it waits for its value.
    key: Option<String>,
    ledger: Ledger,
}

/// A longer key is seldom a field's name, and is quicker to check sixteen bytes at a time.
const SHORT_KEY_LEN: usize = 32;

impl<'a, S: Sink> Map<'a, S> {
    #[inline]
    pub(super) fn open(value: ValueSerializer<'a, S>, len: Option<usize>) -> Result<Self> {
        let ledger = Ledger::open(len, &mut value.emitter.keys);
        Ok(Self { object: Compound::open(value, Kind::Object)?, key: None, ledger })
    }

    /// Enters a key in the ledger. It is compiled once, and not for each type of value.
    #[inline(never)]
    fn admit(&mut self, key: &str) -> Result<()> {
        let emitter = &mut *self.object.emitter;
        self.ledger.add(key, Note::current(), &mut emitter.keys).map_err(|it| emitter.fail(it))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn member<V: Serialize + ?Sized>(&mut self, key: &str, value: &V) -> Result<()> {
        let is_short = key.len() <= SHORT_KEY_LEN;
        let is_simple = if is_short { is_simple_field(key) } else { is_simple_key(key) };
        if self.ledger.wants(key, is_simple) {
            self.admit(key)?;
        }
        self.ledger.note_member();
        self.object.emitter.member(key, is_simple, value)
    }

    #[inline]
    fn check_no_key_waits(&mut self) -> Result<()> {
        let Some(key) = self.key.take() else { return Ok(()) };
        let error = error!(Data, "a map's key has no value");
        Err(self.object.emitter.fail_at(error, Step::Member(&key)))
    }
}

impl<S: Sink> ser::SerializeMap for Map<'_, S> {
    type Ok = ();
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<()> {
        self.check_no_key_waits()?;
        let key = key::with_text(key, |text| Ok(text.to_owned()));
        self.key = Some(key.map_err(|error| self.object.emitter.fail(error))?);
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        match self.key.take() {
            Some(key) => self.serialize_entry(&key, value),
            None => Err(self.object.emitter.fail(error!(Data, "a map's value has no key"))),
        }
    }

    // The key is often a field's name. Once all this is inlined, the compiler checks that name.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<()>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        let written = key::with_text(
            key,
            #[inline(always)]
            |key| Ok(self.member(key, value)),
        );
        written.unwrap_or_else(|not_a_key| Err(self.object.emitter.fail(not_a_key)))
    }

    #[inline]
    fn end(mut self) -> Result<()> {
        self.check_no_key_waits()?;
        self.ledger.close(&mut self.object.emitter.keys);
        self.object.close()
    }
}
