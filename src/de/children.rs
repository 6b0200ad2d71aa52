//! The members of an object and the items of an array, as serde's visitors take them.

use serde_core::de::{DeserializeSeed, MapAccess, SeqAccess};

use super::ValueDeserializer;
use super::fields::{ExpectedFields, Field};
use super::key::KeyDeserializer;
use crate::error::{Error, Result, error};
use crate::infoset::{self, Kind, Source, Text};

pub(super) struct Children<'a, S> {
    pub source: &'a mut S,
    /// The depth of the children.
    depth: usize,
    /// Set after an error, so that no visitor can loop on one.
    has_failed: bool,
    pub fields: ExpectedFields,
}

// All that does not depend on the user's type is in methods that are never inlined, so that it is
// compiled once.
impl<'a, 'de, S: Source<'de>> Children<'a, S> {
    /// Enters the current object or array. The caller reads it, and then calls [`end`](Self::end).
    #[inline]
    pub fn enter(source: &'a mut S) -> Result<Self> {
        let depth = source.trail().depth() + 1;
        enter(source)?;
        Ok(Self { source, depth, has_failed: false, fields: ExpectedFields::NONE })
    }

    /// Passes on what was read, if that was all of the children.
    #[inline]
    pub fn end<T>(&mut self, read: Result<T>) -> Result<T> {
        if read.is_ok() && !self.has_ended() {
            self.expect_end()?;
        }
        read
    }

    #[inline(never)]
    fn expect_end(&mut self) -> Result<()> {
        let is_object = self
            .source
            .trail()
            .open
            .get(self.depth - 1)
            .is_some_and(|parent| parent.kind == Kind::Object);
        let has_more = if is_object { self.next_member()? } else { self.next_item()? };
        if has_more { Err(self.too_many()) } else { Ok(()) }
    }

    #[inline]
    fn next_item(&mut self) -> Result<bool> {
        self.quick_item().map_or_else(|| self.advance_slowly(S::next_item), Ok)
    }

    // The `quick` methods call nothing but in tail position, and so need no stack frame.
    #[inline(never)]
    fn quick_item(&mut self) -> Option<bool> {
        if self.is_ready() { self.source.quick_item() } else { self.has_ended().then_some(false) }
    }

    #[inline(never)]
    fn quick_member(&mut self) -> Option<bool> {
        if self.is_ready() { self.source.quick_member() } else { self.has_ended().then_some(false) }
    }

    /// Arrives at the next member if it is the struct's next field.
    #[inline(never)]
    fn quick_field(&mut self) -> Option<Field> {
        if !self.is_ready() {
            return None;
        }
        self.fields
            .take_if(|field| self.source.next_member_is(field))
            .or_else(|| self.indented_field())
    }

    #[inline(never)]
    fn indented_field(&mut self) -> Option<Field> {
        if self.source.skip_indentation() { self.quick_field() } else { None }
    }

    #[inline]
    fn has_ended(&self) -> bool {
        self.source.trail().depth() < self.depth
    }

    #[inline]
    fn is_ready(&self) -> bool {
        self.source.trail().is_settled_at(self.depth)
    }

    #[inline]
    pub fn next_member(&mut self) -> Result<bool> {
        self.quick_member().map_or_else(|| self.advance_slowly(S::next_member), Ok)
    }

    /// The key of the member just arrived at, which was not guessed.
    #[inline]
    fn key(&mut self) -> Text<'de, '_> {
        let key = self.source.key();
        if !self.fields.is_empty() {
            self.fields.skip_past(&key);
        }
        key
    }

    /// Arrives at the next child, or returns false at the end.
    #[inline(never)]
    fn advance_slowly(&mut self, next: fn(&mut S) -> Result<bool>) -> Result<bool> {
        if self.has_failed || self.has_ended() {
            return Ok(false);
        }
        self.has_failed = true;
        // A `Deserialize` impl may have left the last child unread, or failed in it and gone on.
        if !self.is_ready() {
            self.source.skip_rest(self.depth)?;
        }
        next(self.source).inspect(|_| self.has_failed = false)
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

    /// Only a member that was held back has a value with no key just before it.
    #[cold]
    #[inline(never)]
    fn check_resuming(&self) -> Result<()> {
        if self.source.may_resume_at(self.depth) {
            Ok(())
        } else {
            Err(infoset::value_before_key())
        }
    }
}

#[inline(never)]
fn enter<'de>(source: &mut impl Source<'de>) -> Result<()> {
    if source.take_empty() { Ok(()) } else { source.enter() }
}

impl<'de, S: Source<'de>> SeqAccess<'de> for Children<'_, S> {
    type Error = Error;

    #[inline]
    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        if !self.next_item()? {
            return Ok(None);
        }
        seed.deserialize(ValueDeserializer(self.source)).map(Some)
    }
}

impl<'de, S: Source<'de>> MapAccess<'de> for Children<'_, S> {
    type Error = Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let field = if self.fields.is_empty() { None } else { self.quick_field() };
        let key = match field {
            Some(field) => Text::Borrowed(field),
            None if self.next_member()? => self.key(),
            None => return Ok(None),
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
