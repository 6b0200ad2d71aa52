//! The rules that hierarchies put on a map's keys: no member twice, and no hint that was none.

use crate::error::{Error, Excerpt, Result, error};
use crate::infoset::TYPE_HINT;
use crate::signal::Note;

/// The keys that a map has had, to notice a hierarchy's member that is written twice.
///
/// Take a struct with a flattened subclass and a flattened map. In reading, serde gives the
/// subclass's members to the map as well. If the program then changes a field, the map's copy is
/// stale. Both would be written, and a reader would take the later one.
pub(super) struct Ledger {
    /// Where the fingerprints of its keys start, in the emitter's list.
    start: usize,
    checks_keys: bool,
    is_empty: bool,
    /// How many of those keys are a hierarchy's fields. They are kept in front of the keys of plain
    /// data, so that a key of plain data is compared with the fields alone.
    fields: usize,
    /// The note of the last `__type` that was not a field.
    hint: Option<Note>,
}

/// How many keys of plain data are remembered, so that a very long map takes bounded memory.
const MAX_DATA_KEYS: usize = 1_000_000;

/// Whether the keys of the map being opened must be checked. Only a struct with `flatten` needs that,
/// and such a struct does not give its length.
#[inline]
fn may_have_flatten(len: Option<usize>) -> bool {
    len.is_none() && Note::current() != Note::Subclass
}

impl Ledger {
    /// Starts on a map of this length. `keys` has the fingerprints of the maps around it.
    #[inline]
    pub fn open(len: Option<usize>, keys: &mut Vec<u64>) -> Self {
        let checks_keys = may_have_flatten(len);
        if checks_keys {
            keys.reserve(64);
        }
        Self { start: keys.len(), checks_keys, is_empty: true, fields: 0, hint: None }
    }

    /// Whether this key must be [added](Self::add). A simple key is never `__type`.
    #[inline(always)]
    pub fn wants(&self, key: &str, is_simple: bool) -> bool {
        self.checks_keys || (!is_simple && key == TYPE_HINT)
    }

    #[inline(always)]
    pub fn note_member(&mut self) {
        self.is_empty = false;
    }

    #[inline]
    pub fn close(&self, keys: &mut Vec<u64>) {
        keys.truncate(self.start);
    }

    #[inline]
    pub fn add(&mut self, key: &str, note: Note, keys: &mut Vec<u64>) -> Result<()> {
        let is_field = note == Note::Field;
        if !is_field && key == TYPE_HINT {
            return self.add_hint(note);
        } else if !self.checks_keys {
            return Ok(());
        }
        let entry = fingerprint(key);
        let (fields, data) = keys[self.start..].split_at(self.fields);
        if (if is_field { data } else { fields }).contains(&entry) {
            return Err(written_twice(key, "subclass or enum"));
        } else if is_field {
            keys.insert(self.start + self.fields, entry);
            self.fields += 1;
        } else if data.len() < MAX_DATA_KEYS {
            keys.push(entry);
        }
        Ok(())
    }

    /// Takes a `__type` that is not a field. Plain data may have several, but an object with a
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

/// The ledger of a base with `flatten`. Its members go into its subclass's object, whose own ledger
/// checks only hints.
pub(crate) struct BaseLedger {
    ledger: Ledger,
    keys: Vec<u64>,
}

impl BaseLedger {
    /// `None` if a map of this length needs none.
    #[inline]
    pub fn open(len: Option<usize>) -> Option<Box<Self>> {
        may_have_flatten(len).then(|| {
            let mut keys = Vec::new();
            Box::new(Self { ledger: Ledger::open(len, &mut keys), keys })
        })
    }

    pub fn add(&mut self, key: &str, note: Note) -> Result<()> {
        if key == TYPE_HINT { Ok(()) } else { self.ledger.add(key, note, &mut self.keys) }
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
