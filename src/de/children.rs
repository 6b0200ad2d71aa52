//! The members of an object and the items of an array, as serde's visitors take them.

use serde_core::de::{DeserializeSeed, MapAccess, SeqAccess};

use super::ValueDeserializer;
use super::fields::ExpectedFields;
use super::key::KeyDeserializer;
use super::reader::{Progress, Reader, WRAPPED};
use crate::error::{Error, Result, error};
use crate::infoset::{Kind, Text};

pub(super) struct Children<'a, 'de> {
    pub reader: &'a mut dyn Reader<'de>,
    progress: Progress,
    /// Whether a key has been given, and its value has not.
    has_value: bool,
    /// It is known only for a map, whose keys may be numbers.
    pub is_strict: bool,
}

impl<'a, 'de> Children<'a, 'de> {
    /// The children at `depth`, of a value that `reader` has opened. The caller reads them, and then
    /// calls [`end`](Self::end).
    #[inline]
    pub fn new(reader: &'a mut dyn Reader<'de>, depth: usize, fields: ExpectedFields) -> Self {
        Self {
            reader,
            progress: Progress { depth, fields, has_ended: false },
            has_value: false,
            is_strict: false,
        }
    }

    /// An object that is not there, whose one member is the current value.
    pub fn around(reader: &'a mut dyn Reader<'de>) -> Self {
        let progress = Progress { depth: WRAPPED, fields: ExpectedFields::NONE, has_ended: true };
        Self { reader, progress, has_value: false, is_strict: false }
    }

    /// Refuses children that are left.
    #[inline]
    pub fn end(&mut self, kind: Kind) -> Result<()> {
        if self.progress.has_ended { Ok(()) } else { self.reader.close(&mut self.progress, kind) }
    }

    #[inline]
    pub fn next_key(&mut self) -> Result<Option<Text<'de, '_>>> {
        let key = if self.progress.fields.is_empty() {
            self.reader.open_any_member(&mut self.progress)
        } else {
            self.reader.open_member(&mut self.progress)
        };
        self.has_value = matches!(key, Ok(Some(_)));
        key
    }
}

impl<'de> SeqAccess<'de> for Children<'_, 'de> {
    type Error = Error;

    #[inline]
    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        if !self.reader.open_item(&mut self.progress)? {
            return Ok(None);
        }
        seed.deserialize(ValueDeserializer(self.reader)).map(Some)
    }
}

impl<'de> MapAccess<'de> for Children<'_, 'de> {
    type Error = Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let is_strict = self.is_strict;
        match self.next_key()? {
            Some(key) => seed.deserialize(KeyDeserializer::new(key).strict(is_strict)).map(Some),
            None => Ok(None),
        }
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        if !std::mem::take(&mut self.has_value) {
            return Err(value_before_key());
        }
        seed.deserialize(ValueDeserializer(self.reader))
    }
}

#[cold]
fn value_before_key() -> Error {
    error!(Data, "a `Deserialize` impl asked for a member's value before its key")
}
