//! The members of an object and the items of an array, as serde's visitors take them.

use serde_core::de::{DeserializeSeed, MapAccess, SeqAccess};

use super::ValueDeserializer;
use super::fields::ExpectedFields;
use super::key::KeyDeserializer;
use super::reader::{Progress, Reader, WRAPPED};
use crate::error::{Error, Result, error};
use crate::infoset::{Kind, Text};

pub(super) struct Children<'a, R: ?Sized> {
    reader: &'a mut R,
    progress: Progress,
    /// Whether a key has been given, and its value has not.
    has_value: bool,
    /// Whether keys are read as in strict mode. That matters only for a map, whose keys may be
    /// numbers or booleans.
    is_strict: bool,
}

impl<'a, 'de, R: Reader<'de> + ?Sized> Children<'a, R> {
    /// The children at `depth`, of a value that `reader` has opened. The caller reads them, and then
    /// calls [`end`](Self::end).
    #[inline]
    pub fn new(reader: &'a mut R, depth: usize, fields: ExpectedFields, is_strict: bool) -> Self {
        let progress = Progress { depth, fields, has_ended: false };
        Self { reader, progress, has_value: false, is_strict }
    }

    /// Presents the current value as `{"$other": value}`, so that an enum's derived code picks its
    /// `$other` variant.
    ///
    /// This reuses `Children`, since a separate type would compile each enum's derived code twice.
    pub fn around(reader: &'a mut R) -> Self {
        let mut around = Self::new(reader, WRAPPED, ExpectedFields::NONE, false);
        around.progress.has_ended = true;
        around
    }

    /// Finishes the object or array. It is an error if the visitor has left children unread.
    #[inline]
    pub fn end(&mut self, kind: Kind) -> Result<()> {
        if self.progress.has_ended { Ok(()) } else { self.reader.close(&mut self.progress, kind) }
    }

    #[inline]
    pub fn next_key(&mut self) -> Result<Option<KeyDeserializer<'de, '_, Error>>> {
        let Self { reader, progress, has_value, is_strict } = self;
        *has_value = false;
        let guessed = match progress.fields.0 {
            Some([]) if reader.usual_end(progress.depth) => {
                progress.has_ended = true;
                return Ok(None);
            }
            Some([_, ..]) => reader.usual_member(progress),
            _ => None,
        };
        let key = if let Some(field) = guessed {
            Text::Borrowed(field)
        } else {
            let Some(key) = reader.open_member(progress)? else { return Ok(None) };
            key
        };
        *has_value = true;
        Ok(Some(KeyDeserializer { is_strict: *is_strict, ..KeyDeserializer::new(key) }))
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
        match self.next_key()? {
            Some(key) => seed.deserialize(key).map(Some),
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
