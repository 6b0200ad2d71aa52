//! The members of an object and the items of an array, as serde's visitors take them.

use serde_core::de::{DeserializeSeed, MapAccess, SeqAccess};

use super::ValueDeserializer;
use super::fields::ExpectedFields;
use super::key::KeyDeserializer;
use crate::error::{Error, Result, error};
use crate::infoset::{self, Kind, Source, Text};

pub(super) struct Children<'a, S> {
    pub source: &'a mut S,
    /// The depth of the children.
    depth: usize,
    /// Set at the container's end, and after an error, so that no visitor can loop on one.
    is_done: bool,
    pub fields: ExpectedFields,
}

impl<'a, 'de, S: Source<'de>> Children<'a, S> {
    /// Enters the current container and lets `visit` read it, to its end.
    #[inline]
    pub fn visit<T>(
        source: &'a mut S,
        kind: Kind,
        visit: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        source.enter()?;
        let mut children = Self {
            depth: source.trail().depth(),
            source,
            is_done: false,
            fields: ExpectedFields::NONE,
        };
        let value = visit(&mut children)?;
        if !children.is_done {
            children.expect_end(kind)?;
        }
        Ok(value)
    }

    #[inline]
    fn expect_end(&mut self, kind: Kind) -> Result<()> {
        if self.advance(kind)? { Err(self.too_many()) } else { Ok(()) }
    }

    #[cold]
    fn too_many(&self) -> Error {
        let trail = self.source.trail();
        let read = trail.current.ordinal.saturating_sub(1);
        match trail.parent() {
            Some(Kind::Array) => {
                error!(Data, "invalid length: more items than the {read} expected")
            }
            _ => error!(Data, "invalid length: more members than expected"),
        }
    }

    /// Arrives at the next child of a container of this kind, or returns false at the end.
    #[inline(always)]
    pub fn advance(&mut self, kind: Kind) -> Result<bool> {
        if self.is_done {
            return Ok(false);
        }
        self.is_done = true;
        // A `Deserialize` impl may have left the last child unread, or failed in it and gone on.
        if !self.source.trail().is_settled_at(self.depth) {
            self.catch_up()?;
        }
        let found =
            if kind == Kind::Object { self.source.next_member() } else { self.source.next_item() }?;
        self.is_done = !found;
        Ok(found)
    }

    /// Only a member that was held back has a value with no key just before it.
    #[cold]
    fn check_resuming(&self) -> Result<()> {
        if self.source.may_resume_at(self.depth) {
            Ok(())
        } else {
            Err(infoset::value_before_key())
        }
    }

    #[cold]
    fn catch_up(&mut self) -> Result<()> {
        self.source.skip_rest(self.depth)
    }
}

impl<'de, S: Source<'de>> SeqAccess<'de> for Children<'_, S> {
    type Error = Error;

    #[inline]
    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        if !self.advance(Kind::Array)? {
            return Ok(None);
        }
        seed.deserialize(ValueDeserializer(self.source)).map(Some)
    }
}

impl<'de, S: Source<'de>> MapAccess<'de> for Children<'_, S> {
    type Error = Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let is_ready = self.source.trail().is_settled_at(self.depth) && !self.is_done;
        let key = if is_ready
            && let Some(field) = self.fields.take_if(|field| self.source.next_member_is(field))
        {
            Text::Borrowed(field)
        } else if self.advance(Kind::Object)? {
            let key = self.source.key();
            self.fields.skip_past(&key);
            key
        } else {
            return Ok(None);
        };
        seed.deserialize(KeyDeserializer::new(key)).map(Some)
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        let trail = self.source.trail();
        if !trail.unread || trail.depth() != self.depth {
            self.check_resuming()?;
        }
        seed.deserialize(ValueDeserializer(self.source))
    }
}
