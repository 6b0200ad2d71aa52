//! The members of an object and the items of an array, as serde's visitors take them.

use serde_core::de::{DeserializeSeed, MapAccess, SeqAccess};

use super::ValueDeserializer;
use super::fields::ExpectedFields;
use super::key::KeyDeserializer;
use super::reader::{Progress, Reader, WRAPPED};
use crate::error::{Error, Result, error};
use crate::infoset::{Kind, Text};

pub(super) struct Children<'a, R: ?Sized> {
    pub reader: &'a mut R,
    progress: Progress,
    /// Whether a key has been given, and its value has not.
    has_value: bool,
    /// It is known only for a map, whose keys may be numbers.
    pub is_strict: bool,
}

impl<'a, 'de, R: Reader<'de> + ?Sized> Children<'a, R> {
    /// The children at `depth`, of a value that `reader` has opened. The caller reads them, and then
    /// calls [`end`](Self::end).
    #[inline]
    pub fn new(reader: &'a mut R, depth: usize, fields: ExpectedFields) -> Self {
        Self {
            reader,
            progress: Progress { depth, fields, has_ended: false },
            has_value: false,
            is_strict: false,
        }
    }

    /// An object that is not there, whose one member is the current value.
    pub fn around(reader: &'a mut R) -> Self {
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
        if !self.progress.fields.is_empty()
            && let Some(field) = self.reader.usual_member(&mut self.progress)
        {
            self.has_value = true;
            return Ok(Some(Text::Borrowed(field)));
        }
        let key = self.reader.open_member(&mut self.progress);
        self.has_value = matches!(key, Ok(Some(_)));
        key
    }
}

impl<'de, R: Reader<'de> + ?Sized> SeqAccess<'de> for Children<'_, R> {
    type Error = Error;

    #[inline]
    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        let has_more = match self.reader.usual_item(self.progress.depth) {
            Some(has_more) => has_more,
            None => self.reader.open_item(&mut self.progress)?,
        };
        if !has_more {
            self.progress.has_ended = true;
            return Ok(None);
        }
        seed.deserialize(ValueDeserializer(self.reader)).map(Some)
    }
}

impl<'de, R: Reader<'de> + ?Sized> MapAccess<'de> for Children<'_, R> {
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
