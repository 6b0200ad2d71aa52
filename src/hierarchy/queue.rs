//! An object's members, with a way to hold one back and get it again later.
//!
//! Our own sources [hold](crate::infoset::held) a member by remembering its place in the input. So
//! nothing about it is lost, and wrappers of the deserializer see it as usual. Another format
//! cannot do that, and nor can serde's buffer, so for those the queue keeps a copy.
//!
//! The members come in *passes*. The first pass ends with the object, and the next gives the
//! members that were held back in it.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::fmt;

use serde_core::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, IgnoredAny, MapAccess, Visitor,
};

use super::buffer::{BufferVisitor, Buffered, in_other_format, visit_buffered};
use crate::de::seeds::TextSeed;
use crate::de::{FieldNames, Reader, ValueDeserializer};
use crate::infoset::{Kind, TYPE_HINT, Text};
use crate::signal::{self, Request};

type Member<'de> = (Cow<'de, str>, Buffered<'de>);

/// Reads a key. A stream's key must be copied, unless it is one of `fields` or is the hint's.
#[inline(always)]
fn key_seed<'de>(fields: FieldNames) -> impl DeserializeSeed<'de, Value = Cow<'de, str>> {
    TextSeed::new(move |key: Text<'de, '_>| match key {
        Text::Borrowed(key) => key.into(),
        Text::Transient(key) => {
            let known = fields.iter().chain([&TYPE_HINT]).find(|field| **field == key);
            known.map_or_else(|| key.to_owned().into(), |&field| field.into())
        }
    })
}

pub(super) struct Queue<'de, A> {
    map: A,
    /// Whether the source holds members back, and whether it is about to give one as the first of a
    /// pass.
    waits_in_source: bool,
    is_owed: bool,
    /// Whether `map` has ended for good.
    is_spent: bool,
    copies: Option<Box<Copies<'de>>>,
}

#[derive(Default)]
struct Copies<'de> {
    waiting: Vec<Member<'de>>,
    due: VecDeque<Member<'de>>,
    /// The member whose key was given last.
    current: Option<Member<'de>>,
    is_binary: bool,
}

impl<'de, A: MapAccess<'de>> Queue<'de, A> {
    #[inline]
    pub fn new(map: A) -> Self {
        Self { map, waits_in_source: false, is_owed: false, is_spent: false, copies: None }
    }

    /// The wrapped map, if no held member comes before its next one.
    #[inline(always)]
    pub fn plain(&mut self) -> Option<&mut A> {
        (self.copies.is_none() && !self.is_spent && !self.is_owed).then_some(&mut self.map)
    }

    /// The next key of this pass, which is likely to be one of `fields`.
    #[inline(always)]
    pub fn next_key(&mut self, fields: FieldNames) -> Result<Option<Cow<'de, str>>, A::Error> {
        match self.plain() {
            Some(map) => map.next_key_seed(key_seed(fields)),
            None => self.next_key_slowly(fields),
        }
    }

    #[inline(never)]
    fn next_key_slowly(&mut self, fields: FieldNames) -> Result<Option<Cow<'de, str>>, A::Error> {
        if let Some(copies) = &mut self.copies {
            copies.current = copies.due.pop_front();
            if let Some((key, _)) = &copies.current {
                return Ok(Some(key.clone()));
            }
        }
        let key = if self.is_spent { None } else { self.map.next_key_seed(key_seed(fields))? };
        if std::mem::take(&mut self.is_owed) && key.is_none() {
            return Err(Error::custom(
                "a wrapper of the deserializer has ended an object whose members are held back",
            ));
        }
        Ok(key)
    }

    #[inline]
    pub fn next_value_seed<V: DeserializeSeed<'de>>(
        &mut self,
        seed: V,
    ) -> Result<V::Value, A::Error> {
        if let Some(copies) = &self.copies
            && let Some(member) = &copies.current
        {
            return copies.give(member, seed);
        }
        self.map.next_value_seed(seed)
    }

    pub fn has_waiting(&self) -> bool {
        self.waits_in_source
            || self.copies.as_ref().is_some_and(|copies| !copies.waiting.is_empty())
    }

    /// Starts the next pass, once one has ended, and tells whether it has members.
    #[inline]
    pub fn start_pass(&mut self) -> bool {
        let has_members = self.has_waiting();
        (self.is_owed, self.is_spent) = (self.waits_in_source, !self.waits_in_source);
        self.release();
        has_members
    }

    /// Holds back the member whose key has just been read. Without `needs_value`, a copy keeps only
    /// the key.
    pub fn hold(&mut self, key: Cow<'de, str>, needs_value: bool) -> Result<(), A::Error> {
        let taker = Taker { request: Request::Hold, needs_value, read: |_: &str| () };
        match self.take(taker)? {
            Taken::Copy(value, is_binary) => self.copy(key, value, is_binary),
            Taken::Text | Taken::Held => self.waits_in_source = true,
        }
        Ok(())
    }

    /// Calls `read` with the value of a `__type`, if that is a string. Tells whether the member
    /// will come again, after the members that were held back before it.
    #[inline]
    pub fn peek_hint(&mut self, mut read: impl FnMut(&str)) -> Result<bool, A::Error> {
        // If other members wait, the hint must wait behind them. For another format that takes a
        // copy of it.
        let needs_value = self.has_waiting();
        match self.take(Taker { request: Request::Peek, needs_value, read: &mut read })? {
            Taken::Text => return Ok(false),
            Taken::Held => {}
            Taken::Copy(value, is_binary) => {
                value.as_str().map(read);
                self.copy(TYPE_HINT.into(), value, is_binary);
            }
        }
        self.release();
        Ok(true)
    }

    #[inline]
    fn release(&mut self) {
        self.waits_in_source = false;
        self.copies.iter_mut().for_each(|copies| copies.due.extend(copies.waiting.drain(..)));
    }

    /// Makes a hint that has been taken the next member.
    pub fn put_back_hint(&mut self, hint: String) {
        let member = (TYPE_HINT.into(), Buffered::Scalar(Kind::String, hint.into()));
        self.copies.get_or_insert_default().due.push_front(member);
    }

    #[inline]
    fn take(&mut self, taker: Taker<impl FnOnce(&str)>) -> Result<Taken<'de>, A::Error> {
        if let Some(copies) = &mut self.copies
            && let Some((_, value)) = copies.current.take()
        {
            return Ok(Taken::Copy(value, copies.is_binary));
        }
        self.map.next_value_seed(taker)
    }

    fn copy(&mut self, key: Cow<'de, str>, value: Buffered<'de>, is_binary: bool) {
        let copies = self.copies.get_or_insert_default();
        copies.waiting.push((key, value));
        copies.is_binary |= is_binary;
    }
}

impl<'de> Copies<'de> {
    #[cold]
    #[inline(never)]
    fn give<V: DeserializeSeed<'de>, E: Error>(
        &self,
        (key, value): &Member<'de>,
        seed: V,
    ) -> Result<V::Value, E> {
        let reader = &mut value.reader(!self.is_binary);
        match seed.deserialize(ValueDeserializer(reader.erased())) {
            Ok(value) => Ok(value),
            Err(error) => Err(in_other_format(error, reader, key)),
        }
    }
}

/// A seed that makes the request `Hold` or `Peek`. Another format ignores the request, and the seed
/// then copies the value.
struct Taker<F> {
    request: Request,
    /// For `Hold`, whether a copy needs the value. For `Peek`, whether even a string is copied.
    needs_value: bool,
    read: F,
}

enum Taken<'de> {
    Text,
    Held,
    /// A copy of the value, and whether its format is binary.
    Copy(Buffered<'de>, bool),
}

impl<'de, F: FnOnce(&str)> Taker<F> {
    #[expect(clippy::unused_self, reason = "`visit_buffered!` calls it")]
    fn copy<E>(self, value: Result<Buffered<'de>, E>) -> Result<Taken<'de>, E> {
        value.map(|value| Taken::Copy(value, false))
    }

    fn copies_strings(&self) -> bool {
        self.request == Request::Hold || self.needs_value
    }
}

impl<'de, F: FnOnce(&str)> DeserializeSeed<'de> for Taker<F> {
    type Value = Taken<'de>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<Self::Value, D::Error> {
        value.deserialize_newtype_struct(self.request.name(), self)
    }
}

impl<'de, F: FnOnce(&str)> Visitor<'de> for Taker<F> {
    type Value = Taken<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, answer: A) -> Result<Self::Value, A::Error> {
        let hint: Buffered<'de> = signal::read_answer(answer, std::marker::PhantomData, &self)?;
        hint.as_str().map(self.read);
        Ok(Taken::Held)
    }

    #[inline]
    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        if self.copies_strings() {
            return self.copy(BufferVisitor.visit_str(text));
        }
        (self.read)(text);
        Ok(Taken::Text)
    }

    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> Result<Self::Value, E> {
        if self.copies_strings() {
            self.copy(BufferVisitor.visit_borrowed_str(text))
        } else {
            self.visit_str(text)
        }
    }

    // The methods from here on are for other formats.
    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<Self::Value, D::Error> {
        let is_binary = !value.is_human_readable();
        if self.request == Request::Hold && !self.needs_value {
            return value
                .deserialize_ignored_any(IgnoredAny)
                .map(|_| Taken::Copy(Buffered::NULL, is_binary));
        }
        Ok(match value.deserialize_any(self)? {
            Taken::Copy(value, _) => Taken::Copy(value, is_binary),
            other => other,
        })
    }

    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<Self::Value, D::Error> {
        self.visit_newtype_struct(value)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        self.copy(BufferVisitor.visit_map(map))
    }

    visit_buffered!(copy);
}
