//! The serializer of a map, which refuses to write a hierarchy's member twice.

// serde's traits make this type public, though nothing outside can name it or its bound.
#![expect(private_bounds)]

use serde_core::ser::{self, Serialize};

use super::{Compound, ValueSerializer, key};
use crate::error::{Error, Excerpt, Result, Step, error};
use crate::infoset::{Kind, Sink, TYPE_HINT, is_simple_field, is_simple_key};
use crate::signal::Note;

/// A map being written.
pub struct Map<'a, S: Sink> {
    object: Compound<'a, S>,
    /// A key, while it waits for its value.
    key: Option<String>,
    ledger: Ledger,
}

/// The keys that a map has had, to notice a hierarchy's member that is written twice.
///
/// Take a struct with a flattened subclass and a flattened map. In reading, serde gives the
/// subclass's members to the map as well. If the program then changes a field, the map's copy is
/// stale. Both would be written, and a reader would take the later one.
#[expect(clippy::struct_excessive_bools, reason = "each is a fact of its own")]
struct Ledger {
    /// Where the fingerprints of its keys start, in the emitter's list.
    start: usize,
    /// Whether the keys are checked. Only a struct with `flatten` needs that, and such a struct
    /// does not give its length.
    is_open: bool,
    is_empty: bool,
    has_fields: bool,
    has_data: bool,
    /// The note of the last `__type` that was no field.
    hint: Option<Note>,
}

/// How many keys of plain data are remembered, so that a very long map takes bounded memory.
const MAX_DATA_KEYS: usize = 1024;

impl Ledger {
    #[inline]
    fn add(&mut self, key: &str, note: Note, keys: &mut Vec<u64>) -> Result<()> {
        let is_field = note == Note::Field;
        if !is_field && key == TYPE_HINT {
            return self.add_hint(note);
        } else if !self.is_open {
            return Ok(());
        }
        let entry = fingerprint(key) << 1 | u64::from(is_field);
        let has_others = if is_field { self.has_data } else { self.has_fields };
        if has_others && keys[self.start..].contains(&(entry ^ 1)) {
            return Err(written_twice(key, "subclass or enum"));
        } else if is_field || keys.len() - self.start < MAX_DATA_KEYS {
            keys.push(entry);
        }
        *(if is_field { &mut self.has_fields } else { &mut self.has_data }) = true;
        Ok(())
    }

    /// Takes a `__type` that is no field. Plain data may have several, but an object with a
    /// variant's hint has no other.
    fn add_hint(&mut self, note: Note) -> Result<()> {
        match (self.hint.replace(note), note) {
            (_, Note::NoHint) if self.is_empty => Err(error!(
                Data,
                "a member `__type` that was no hint would be the first, and so become one"
            )),
            (Some(Note::VariantHint), _) | (Some(_), Note::VariantHint) => {
                Err(written_twice(TYPE_HINT, "enum"))
            }
            _ => Ok(()),
        }
    }
}

#[inline]
#[expect(clippy::cast_possible_truncation, reason = "it folds the halves")]
fn fingerprint(key: &str) -> u64 {
    let mix = |hash: u64, word: u64| {
        let product = u128::from(hash ^ word) * 0x9E37_79B9_7F4A_7C15;
        (product ^ product >> 64) as u64
    };
    let (mut rest, mut hash) = (key.as_bytes(), key.len() as u64);
    let Some(&last) = rest.last_chunk() else {
        return mix(0, rest.iter().fold(hash, |word, &byte| word << 8 | u64::from(byte)));
    };
    hash = mix(0, hash);
    while let Some((&word, after @ [_, ..])) = rest.split_first_chunk() {
        (hash, rest) = (mix(hash, u64::from_le_bytes(word)), after);
    }
    mix(hash, u64::from_le_bytes(last))
}

#[cold]
fn written_twice(key: &str, owner: &str) -> Error {
    error!(
        Data,
        "{} would be written twice: by a flattened {owner}, and by a field beside it, such as a flattened map, which serde fills with a copy of the {owner}'s members",
        Excerpt(key)
    )
    .advise("keep unknown members with `subclass!` and `base: Object`")
}

/// A longer key is seldom a field's name, and is quicker to check sixteen bytes at a time.
const SHORT_KEY_LEN: usize = 32;

impl<'a, S: Sink> Map<'a, S> {
    #[inline]
    pub(super) fn open(value: ValueSerializer<'a, S>, len: Option<usize>) -> Result<Self> {
        let is_open = len.is_none() && Note::current() != Note::Subclass;
        if is_open {
            value.emitter.keys.reserve(64);
        }
        let ledger = Ledger {
            start: value.emitter.keys.len(),
            is_open,
            is_empty: true,
            has_fields: false,
            has_data: false,
            hint: None,
        };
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
        if self.ledger.is_open || (!is_simple && key == TYPE_HINT) {
            self.admit(key)?;
        }
        self.ledger.is_empty = false;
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
        self.object.emitter.keys.truncate(self.ledger.start);
        self.object.close()
    }
}
