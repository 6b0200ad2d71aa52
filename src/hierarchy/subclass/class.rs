//! One object, dealt out to a subclass and its bases.
//!
//! Each class's derived code is given the key `base` first, and as its value the same object. So
//! the last base reads first. It stops once it has had all of its fields, and a member of a
//! subclass that comes before then is held back. A map never stops, so an `Object` is given last,
//! and the fields beside it need not wait.

use std::borrow::Cow;

use serde_core::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, Visitor};
use serde_core::forward_to_deserialize_any;

use super::SUBCLASS;
use super::base_de::BaseDeserializer;
use super::lineage::Lineage;
use crate::error::unknown_field;
use crate::hierarchy::FieldNames;
use crate::hierarchy::queue::Queue;
use crate::infoset::TYPE_HINT;
use crate::lexical::scan::same;

/// What all the classes of one object share.
#[expect(clippy::struct_excessive_bools, reason = "each is a fact of its own")]
pub(super) struct Shared<'de, A> {
    pub queue: Queue<'de, A>,
    pub lineage: Lineage,
    /// Whether the object is a variant's, which has no `__type` but its hint and its fields.
    is_variant: bool,
    /// Whether a base has met a member that no class has. Level 0 may deny unknown fields.
    has_unknown: bool,
    /// Whether all members have been seen, and none is for a map that is the base.
    pub is_all_known: bool,
    /// Whether a member has come before the first that no class has.
    pub has_begun: bool,
}

impl<'de, A: MapAccess<'de>> Shared<'de, A> {
    #[inline]
    pub fn new(map: A, is_variant: bool) -> Self {
        Self {
            queue: Queue::new(map),
            lineage: Lineage::new(),
            is_variant,
            has_unknown: false,
            is_all_known: false,
            has_begun: false,
        }
    }

    /// Refuses a key that no class has, if it is a stray hint. The variant says why, once it finds
    /// that the value has been left.
    pub fn check_is_no_hint(&mut self, key: &str) -> Result<(), A::Error> {
        if self.is_variant && key == TYPE_HINT {
            self.queue.next_key(&[])?;
            return Err(Error::custom("the object has a second `__type`"));
        }
        Ok(())
    }
}

/// The members of one struct.
pub(super) struct Class<'a, 'de, A> {
    shared: &'a mut Shared<'de, A>,
    level: usize,
    /// The serde name of `base`, if it has one, and its other fields.
    base_key: Option<&'static str>,
    fields: FieldNames,
    stage: Stage,
    /// How many of the fields have come, and the index of the next in the usual order.
    count: usize,
    expected: usize,
    /// Whether members wait that a base has held back, and that this class has yet to see.
    has_unseen: bool,
    base_is_last: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    BaseKey,
    BaseValue,
    Members,
    /// The last key was given by its index.
    Indexed,
}

/// Where a struct is given its `base`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum BasePlace {
    None,
    First,
    Last,
}

impl BasePlace {
    /// A subclass that is a base gives this as its name.
    #[inline]
    pub fn name(self) -> &'static str {
        if self == Self::Last { "$serde_json_xml::private::BaseLast" } else { SUBCLASS }
    }

    #[inline]
    pub fn named(name: &str) -> Self {
        [Self::First, Self::Last]
            .into_iter()
            .find(|place| place.name() == name)
            .unwrap_or(Self::None)
    }
}

/// A key for derived code.
enum Key<'de> {
    Field(&'static str),
    /// A field that has the serde name of `base`, which would find `base`.
    Index(u64),
    Unknown(Box<Cow<'de, str>>),
}

impl<'a, 'de, A: MapAccess<'de>> Class<'a, 'de, A> {
    /// The first of `fields` is `base`, if this is a subclass.
    #[inline]
    pub fn new(shared: &'a mut Shared<'de, A>, fields: FieldNames, base: BasePlace) -> Self {
        let (base_key, fields) = match fields.split_first() {
            Some((&key, own)) if base != BasePlace::None => (Some(key), own),
            _ => (None, fields),
        };
        let stage = if base == BasePlace::First { Stage::BaseKey } else { Stage::Members };
        let (level, base_is_last) = (shared.lineage.push(fields), base == BasePlace::Last);
        Self {
            shared,
            level,
            base_key,
            fields,
            stage,
            count: 0,
            expected: 0,
            has_unseen: false,
            base_is_last,
        }
    }

    /// It is compiled once for each format, and not for each struct.
    #[inline(never)]
    fn next(&mut self) -> Result<Option<Key<'de>>, A::Error> {
        match self.stage {
            Stage::BaseKey => {
                self.stage = Stage::BaseValue;
                return Ok(self.base_key.map(Key::Field));
            }
            Stage::BaseValue if self.base_is_last => return Ok(None),
            Stage::BaseValue => self.has_unseen = self.shared.queue.has_waiting(),
            _ => {}
        }
        self.stage = Stage::Members;
        // A base that has had all of its fields leaves the rest to its subclass.
        while self.level == 0 || self.base_is_last || self.count < self.fields.len() {
            let likely = self.fields.get(self.expected..).unwrap_or_default();
            let Some(key) = self.shared.queue.next_key(likely)? else {
                if self.shared.queue.start_pass() && std::mem::take(&mut self.has_unseen) {
                    continue;
                }
                break;
            };
            if likely.first().is_some_and(|field| same(field.as_bytes(), key.as_bytes()))
                && self.count == self.expected
            {
                return Ok(Some(self.field(self.expected)));
            } else if let Some(key) = self.deal(key)? {
                return Ok(Some(key));
            }
        }
        if self.base_is_last {
            (self.stage, self.shared.is_all_known) = (Stage::BaseValue, !self.shared.has_unknown);
            return Ok(self.base_key.map(Key::Field));
        } else if self.count < self.fields.len() && self.base_key.is_some() {
            self.check_none_moved()?;
        }
        Ok(None)
    }

    #[inline]
    fn field(&mut self, index: usize) -> Key<'de> {
        self.shared.lineage.at(self.level).note(index);
        (self.count, self.expected) = (self.count + 1, index + 1);
        if self.base_key != Some(self.fields[index]) {
            return Key::Field(self.fields[index]);
        }
        self.stage = Stage::Indexed;
        Key::Index(index as u64 + 1)
    }

    /// Deals a member that is out of the usual order, and gives its key if it is for this class.
    #[inline(never)]
    fn deal(&mut self, key: Cow<'de, str>) -> Result<Option<Key<'de>>, A::Error> {
        let Shared { queue, lineage, has_unknown, .. } = &mut *self.shared;
        let own = *lineage.at(self.level);
        match own.position(&key) {
            Some(index) if own.has_seen(index) != Some(true) => return Ok(Some(self.field(index))),
            _ if lineage.is_of_subclass(&key, self.level) => {
                return queue.hold(key, true).map(|()| None);
            }
            Some(index) => return Ok(Some(self.field(index))),
            None => {}
        }
        if let Some((field, _)) = lineage.find_in_bases(&key, self.level) {
            return Err(Error::duplicate_field(field));
        }
        let is_first_unknown = !std::mem::replace(has_unknown, true);
        self.shared.has_begun |=
            is_first_unknown && (self.count > 0 || self.shared.queue.has_waiting());
        self.shared.check_is_no_hint(&key)?;
        if self.base_is_last {
            self.shared.queue.hold(key, true).map(|()| None)
        } else if self.level == 0 {
            Ok(Some(Key::Unknown(key.into())))
        } else if is_first_unknown || self.base_key.is_some() {
            self.shared.queue.hold(key, false).map(|()| None)
        } else {
            self.shared.queue.next_value_seed(std::marker::PhantomData::<IgnoredAny>).map(|_| None)
        }
    }

    /// Refuses an object that has one member for two fields, as the base has taken it.
    #[inline(never)]
    fn check_none_moved(&mut self) -> Result<(), A::Error> {
        let own = *self.shared.lineage.at(self.level);
        let missing =
            self.fields.iter().enumerate().filter(|&(index, _)| own.has_seen(index) != Some(true));
        for (_, field) in missing {
            if let Some((_, true)) = self.shared.lineage.find_in_bases(field, self.level) {
                return Err(Error::custom(format_args!(
                    "both a subclass and its base have a field `{field}`, which .NET refuses, and the object has one such member; rename one of them"
                )));
            }
        }
        Ok(())
    }

    /// The error of derived code lists `base`, and none of its fields.
    #[cold]
    fn reworded(&self, error: A::Error, key: &Key<'de>) -> A::Error {
        let Key::Unknown(key) = key else { return error };
        Error::custom(unknown_field(key, &self.shared.lineage.fields()))
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Class<'_, 'de, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let Some(key) = self.next()? else { return Ok(None) };
        match seed.deserialize(Identifier(&key, self.base_key, std::marker::PhantomData)) {
            Ok(field) => Ok(Some(field)),
            Err(error) => Err(self.reworded(error, &key)),
        }
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        match self.stage {
            Stage::BaseValue => seed.deserialize(BaseDeserializer(self.shared)),
            Stage::Indexed if is_ignored::<V::Value>() => Err(Error::custom(ALIAS_BEFORE_BASE)),
            _ => self.shared.queue.next_value_seed(seed),
        }
    }
}

/// serde lists aliases among the fields, which puts the later indexes out of step.
const ALIAS_BEFORE_BASE: &str = "a field has the serde name of `base`, and follows one with an `alias`; rename `base` to another case, as in `#[serde(rename = \"BASE\")]`";

#[inline]
fn is_ignored<T>() -> bool {
    size_of::<T>() == 0 && std::any::type_name::<T>() == std::any::type_name::<IgnoredAny>()
}

/// A key, and the serde name of `base`.
struct Identifier<'a, 'de, E>(&'a Key<'de>, Option<&'static str>, std::marker::PhantomData<E>);

impl<'de, E: Error> Deserializer<'de> for Identifier<'_, 'de, E> {
    type Error = E;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        let name = match self.0 {
            Key::Field(name) => name,
            Key::Index(index) => return visitor.visit_u64(*index),
            Key::Unknown(key) => match **key {
                Cow::Borrowed(name) if Some(name) != self.1 => name,
                // No field is named so.
                _ => "\0",
            },
        };
        visitor.visit_borrowed_str(name)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
