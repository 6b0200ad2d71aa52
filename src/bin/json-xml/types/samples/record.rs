//! A *record*: what the objects of one place or class have shown, and whether their keys are the
//! names of fields or are data, as in a dictionary.

use std::collections::{BTreeSet, HashMap, HashSet};

use serde_core::Deserialize;
use serde_json_xml::dotnet::DateTimeOffset;
use serde_json_xml::value::Object;
use serde_json_xml::{Value, to_value};

use super::scalars::is_guid;
use super::seen::{Context, Seen};

pub const HINT: &str = "__type";

/// More keys than this are data. It also bounds memory.
const MAX_KEYS: usize = 1000;

#[derive(Default)]
pub struct Record {
    pub count: usize,
    /// In the order of their first appearance.
    pub slots: Vec<Slot>,
    indexes: HashMap<String, usize>,
    /// Once the keys are known to be data: what all the values have shown together. It replaces
    /// `slots`.
    pub values: Option<Seen>,
    pub has_duplicate_keys: bool,
    /// How many of the objects are a `DateTimeOffset`.
    pub offset_count: usize,
}

pub struct Slot {
    pub key: String,
    pub count: usize,
    pub seen: Seen,
}

impl Record {
    pub fn add(&mut self, object: &Object, context: &mut Context, depth: usize) {
        self.count += 1;
        self.offset_count += usize::from(is_date_time_offset(object));
        let mut keys = HashSet::new();
        for (key, value) in object.iter().filter(|(key, _)| *key != HINT) {
            self.has_duplicate_keys |= !keys.insert(key);
            self.place_of(key, 1).add(value, context, depth);
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.count += other.count;
        self.offset_count += other.offset_count;
        self.has_duplicate_keys |= other.has_duplicate_keys;
        if let Some(values) = other.values {
            self.fold().merge(values);
        }
        for Slot { key, count, seen } in other.slots {
            self.place_of(&key, count).merge(seen);
        }
    }

    /// Where the values of a member go, which has come `count` more times.
    pub fn place_of(&mut self, key: &str, count: usize) -> &mut Seen {
        let known = self.indexes.get(key).copied();
        if self.values.is_some() || (known.is_none() && self.slots.len() == MAX_KEYS) {
            return self.fold();
        }
        let index = known.unwrap_or_else(|| {
            self.indexes.insert(key.to_owned(), self.slots.len());
            self.slots.push(Slot { key: key.to_owned(), count: 0, seen: Seen::default() });
            self.slots.len() - 1
        });
        self.slots[index].count += count;
        &mut self.slots[index].seen
    }

    /// Treats the keys as data from now on, and merges what their values have shown.
    pub fn fold(&mut self) -> &mut Seen {
        let values = self.values.get_or_insert_default();
        self.indexes = HashMap::new();
        self.slots.drain(..).for_each(|slot| values.merge(slot.seen));
        values
    }

    /// Whether the objects are dictionaries: half of the keys look like data, or the values are of
    /// one kind and their many keys seldom come again.
    pub fn keys_are_data(&self) -> bool {
        const MANY: usize = 12;
        let Some(first) = self.slots.first() else { return false };
        let data_count = self.slots.iter().filter(|slot| is_data(&slot.key)).count();
        let member_count: usize = self.slots.iter().map(|slot| slot.count).sum();
        let is_uniform = self.slots.iter().all(|slot| slot.seen.kinds() == first.seen.kinds());
        let are_rare = member_count * 3 <= self.slots.len() * self.count;
        data_count * 2 >= self.slots.len() || (is_uniform && are_rare && self.slots.len() >= MANY)
    }

    pub fn slot(&self, key: &str) -> Option<&Slot> {
        Some(&self.slots[*self.indexes.get(key)?])
    }

    pub fn keys(&self) -> BTreeSet<&str> {
        self.slots.iter().map(|slot| &*slot.key).collect()
    }

    pub fn places(&mut self) -> impl Iterator<Item = &mut Seen> {
        self.slots.iter_mut().map(|slot| &mut slot.seen).chain(&mut self.values)
    }

    /// Whether every object has been `{}`.
    pub fn is_empty(&self) -> bool {
        self.slots.is_empty() && self.values.is_none()
    }

    /// Whether a struct can hold the objects.
    pub fn is_class(&self) -> bool {
        !self.has_duplicate_keys && !self.slots.is_empty()
    }

    /// Whether other objects with the same keys are likely to be of the same class. That is not so for
    /// a dictionary's pairs or for ASP.NET AJAX's `{"d":...}`, which hold anything.
    pub fn is_poolable(&self) -> bool {
        let is_pair = self.pair(["Key", "Value"]).or(self.pair(["key", "value"])).is_some();
        let is_wrapper = self.slots.len() == 1 && self.slot("d").is_some();
        self.is_class() && !is_pair && !is_wrapper && self.offset_count < self.count
    }

    /// What two keys have held, if every object has just those.
    pub fn pair(&self, keys: [&str; 2]) -> Option<[&Seen; 2]> {
        let find = |key| {
            let slot = self.slot(key)?;
            (slot.count == self.count).then_some(&slot.seen)
        };
        (self.slots.len() == 2 && !self.has_duplicate_keys)
            .then_some([find(keys[0])?, find(keys[1])?])
    }
}

/// A number, a date, a GUID, an address or a path.
fn is_data(key: &str) -> bool {
    let digit_count = key.bytes().filter(u8::is_ascii_digit).count();
    let letter_count = key.chars().filter(|c| c.is_alphabetic()).count();
    let is_number = digit_count > letter_count && !key.starts_with(char::is_alphabetic);
    let is_address = key.chars().skip(1).any(|c| c == '@') && key.contains('.');
    is_number || is_guid(key) || is_address || key.contains("://") || key.starts_with('/')
}

fn is_date_time_offset(object: &Object) -> bool {
    let (Some(date), Some(offset), 2) =
        (object.get("DateTime"), object.get("OffsetMinutes"), object.len())
    else {
        return false;
    };
    let value = Value::from_iter([("DateTime", date.clone()), ("OffsetMinutes", offset.clone())]);
    DateTimeOffset::deserialize(&value).and_then(to_value).is_ok_and(|written| written == value)
}
