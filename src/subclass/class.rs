//! One object, dealt out to a subclass and its bases.
//!
//! Each class's derived code is given the key `base` first, and as its value the same object. So
//! the last base reads first. It stops once it has had all of its fields, and a member of a
//! subclass that comes before then is held back.

use std::borrow::Cow;

use serde_core::de::value::BorrowedStrDeserializer;
use serde_core::de::{DeserializeSeed, Error, IgnoredAny, MapAccess};

use super::base::BaseDeserializer;
use super::is_base_field;
use super::lineage::{Fields, Lineage};
use crate::de::held::{Held, Mark};
use crate::de::key::KeyDeserializer;
use crate::de::seeds::TextSeed;
use crate::infoset::Text;
use crate::lexical::scan::same;

/// What all the classes of one object share.
pub(super) struct Shared<'de, A> {
    map: A,
    has_ended: bool,
    /// A key that has been read, and was not the expected one.
    arrival: Option<Cow<'de, str>>,
    lineage: Lineage,
    /// Each with the level that it belongs to.
    held: Option<Box<Held<'de, usize>>>,
    /// The first key that no class has, if a base met it. Level 0 may deny unknown fields.
    unknown: Option<Cow<'de, str>>,
}

impl<'de, A: MapAccess<'de>> Shared<'de, A> {
    #[inline]
    pub fn new(map: A) -> Self {
        let (lineage, held) = (Lineage::new(), None);
        Self { map, has_ended: false, arrival: None, lineage, held, unknown: None }
    }

    /// Reads the next key, and tells whether it is the expected one. Any other goes to `arrival`.
    #[inline]
    fn next_is(&mut self, expected: Option<&str>) -> Result<bool, A::Error> {
        let is_expected = self.map.next_key_seed(TextSeed::new(
            #[inline(always)]
            |key: Text<'de, '_>| {
                let is_expected =
                    expected.is_some_and(|field| same(field.as_bytes(), key.as_bytes()));
                if !is_expected {
                    keep(key, &mut self.arrival);
                }
                is_expected
            },
        ))?;
        self.has_ended = is_expected.is_none();
        Ok(is_expected == Some(true))
    }

    /// The next key that no class has looked at.
    fn next_key(&mut self) -> Result<Option<Cow<'de, str>>, A::Error> {
        if self.arrival.is_none() && !self.has_ended {
            self.next_is(None)?;
        }
        Ok(self.arrival.take())
    }

    fn hold(&mut self, field: &'static str, level: usize) -> Result<(), A::Error> {
        let held = self.held.get_or_insert_default();
        held.hold(field.into(), level, &mut self.map)
    }

    fn skip_unknown(&mut self, key: Cow<'de, str>) -> Result<(), A::Error> {
        self.unknown.get_or_insert(key);
        self.map.next_value::<IgnoredAny>().map(drop)
    }

    /// Gives the unknown key with an empty value. It comes last, so that an error about it is
    /// placed at the object, and not at some other member.
    #[cold]
    fn take_unknown(&mut self) -> Option<(Cow<'de, str>, Mark)> {
        let key = self.unknown.take()?;
        let held = self.held.get_or_insert_default();
        held.push_string(key, usize::MAX, Text::Borrowed(""));
        held.members.pop().map(|member| (member.key, member.mark))
    }
}

#[inline(never)]
fn keep<'de>(key: Text<'de, '_>, place: &mut Option<Cow<'de, str>>) {
    *place = Some(key.to_cow());
}

/// The members of one class.
pub(super) struct Class<'a, 'de, A> {
    shared: &'a mut Shared<'de, A>,
    level: usize,
    /// Without `base`. `None` for a map, which takes all that no subclass has.
    fields: Option<Fields>,
    /// The serde name of `base`, until it has been given.
    base_key: Option<&'static str>,
    /// How many of the fields have come.
    count: usize,
    /// How many of the held members have been looked at.
    held_seen: usize,
    value: Value,
}

/// Where the value of the last key is.
#[derive(Clone, Copy)]
enum Value {
    InMap,
    Base,
    Held(Mark),
}

/// What comes next for a class.
#[derive(Clone, Copy)]
enum Next {
    Field(&'static &'static str),
    End,
    /// Anything out of the usual order.
    Other,
}

impl<'a, 'de, A: MapAccess<'de>> Class<'a, 'de, A> {
    /// A class with no base of its own.
    #[inline]
    pub fn new(shared: &'a mut Shared<'de, A>, fields: Option<Fields>) -> Self {
        let level = shared.lineage.push(fields.unwrap_or_default());
        Self { shared, level, fields, base_key: None, count: 0, held_seen: 0, value: Value::InMap }
    }

    /// A class whose first field is its base.
    #[inline]
    pub fn subclass(shared: &'a mut Shared<'de, A>, fields: Fields) -> Self {
        Self { base_key: fields.first().copied(), ..Self::new(shared, fields.get(1..)) }
    }

    /// Whether this is a base that has had all of its fields, and so leaves the rest to its subclass.
    #[inline]
    fn is_whole_base(&self) -> bool {
        self.level > 0 && self.fields.is_some_and(|fields| self.count >= fields.len())
    }

    /// In the usual order the next key is the next field, which takes one comparison.
    #[inline]
    fn next(&mut self) -> Result<Next, A::Error> {
        let expected = self.fields.and_then(|fields| fields.get(self.count));
        if self.shared.held.is_some() || self.shared.has_ended {
            return Ok(Next::Other);
        } else if self.is_whole_base() {
            return Ok(Next::End);
        }
        let is_expected = self.shared.next_is(expected.copied())?;
        Ok(match expected {
            Some(field) if is_expected => {
                self.count += 1;
                Next::Field(field)
            }
            _ if self.shared.has_ended && self.shared.unknown.is_none() => Next::End,
            _ => Next::Other,
        })
    }

    #[inline(never)]
    fn other_key(&mut self) -> Result<Option<Cow<'de, str>>, A::Error> {
        if let Some(key) = self.next_held_key() {
            return Ok(Some(key));
        }
        while !self.is_whole_base()
            && let Some(key) = self.shared.next_key()?
        {
            match self.shared.lineage.find(&key, self.level) {
                Some((level, field)) if level == self.level => {
                    self.count += 1;
                    return Ok(Some(field.into()));
                }
                Some((level, field)) if level < self.level => self.shared.hold(field, level)?,
                // That base has had all of its fields.
                Some((_, field)) => return Err(Error::duplicate_field(field)),
                None if self.fields.is_none() => return Ok(Some(key)),
                None if self.level == 0 => return Ok(Some(unknown(key))),
                None => self.shared.skip_unknown(unknown(key))?,
            }
        }
        let Some((key, mark)) = (self.level == 0).then(|| self.shared.take_unknown()).flatten()
        else {
            return Ok(None);
        };
        self.value = Value::Held(mark);
        Ok(Some(key))
    }

    fn next_held_key(&mut self) -> Option<Cow<'de, str>> {
        let unseen = self.shared.held.as_mut()?.members.iter_mut().skip(self.held_seen);
        let member =
            unseen.inspect(|_| self.held_seen += 1).find(|member| member.note == self.level)?;
        self.count += 1;
        self.value = Value::Held(member.mark);
        Some(std::mem::take(&mut member.key))
    }
}

/// The key of an unknown member, such that derived code cannot take it for the field `base`.
fn unknown(key: Cow<'_, str>) -> Cow<'_, str> {
    if is_base_field(&key) { format!("{key} (a member)").into() } else { key }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Class<'_, 'de, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        if let Some(key) = self.base_key.take() {
            self.value = Value::Base;
            return seed.deserialize(BorrowedStrDeserializer::new(key)).map(Some);
        }
        self.value = Value::InMap;
        let other;
        let key = match self.next()? {
            Next::Field(field) => Text::Borrowed(field),
            Next::End => return Ok(None),
            Next::Other => {
                let Some(key) = self.other_key()? else { return Ok(None) };
                other = key;
                Text::of(&other)
            }
        };
        seed.deserialize(KeyDeserializer::new(key)).map(Some)
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        match (self.value, &mut *self.shared) {
            (Value::Base, shared) => seed.deserialize(BaseDeserializer::new(shared)),
            (Value::Held(mark), Shared { held: Some(held), map, .. }) => held.give(mark, map, seed),
            (_, shared) => shared.map.next_value_seed(seed),
        }
    }
}
