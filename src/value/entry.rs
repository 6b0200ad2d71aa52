//! A key's place in an object, whether or not it has a member.

use super::{Object, Value};

/// A key of an [`Object`], which may or may not have a member. [`Object::entry`] returns it.
///
/// ```
/// let mut stock = serde_json_xml::value::Object::new();
/// stock.entry("pencil").or_insert(12.into());
/// stock.entry("pencil").and_modify(|count| *count = 13.into()).or_insert(0.into());
/// assert_eq!(stock["pencil"], 13);
/// ```
#[derive(Debug)]
pub enum Entry<'a> {
    /// No member has the key.
    Vacant(VacantEntry<'a>),
    /// A member has the key. If several do, this is the last of them.
    Occupied(OccupiedEntry<'a>),
}

/// The [`Entry`] of a key that no member has.
#[derive(Debug)]
pub struct VacantEntry<'a> {
    pub(super) object: &'a mut Object,
    pub(super) key: String,
}

/// The [`Entry`] of a key that a member has.
#[derive(Debug)]
pub struct OccupiedEntry<'a> {
    pub(super) object: &'a mut Object,
    pub(super) place: usize,
}

impl<'a> Entry<'a> {
    /// The key.
    #[must_use]
    pub fn key(&self) -> &String {
        match self {
            Self::Vacant(entry) => entry.key(),
            Self::Occupied(entry) => entry.key(),
        }
    }

    /// Adds the member with the value `default` if it is missing, and returns the member's value.
    #[expect(clippy::must_use_candidate, reason = "it also serves to add")]
    pub fn or_insert(self, default: Value) -> &'a mut Value {
        self.or_insert_with(|| default)
    }

    /// Adds the member with the result of `default` if it is missing, and returns the member's value.
    pub fn or_insert_with(self, default: impl FnOnce() -> Value) -> &'a mut Value {
        match self {
            Self::Vacant(entry) => entry.insert(default()),
            Self::Occupied(entry) => entry.into_mut(),
        }
    }

    /// Calls `change` on the value, if the member exists.
    #[expect(clippy::return_self_not_must_use, reason = "it also serves alone")]
    pub fn and_modify(mut self, change: impl FnOnce(&mut Value)) -> Self {
        if let Self::Occupied(entry) = &mut self {
            change(entry.get_mut());
        }
        self
    }
}

impl<'a> VacantEntry<'a> {
    /// The key.
    #[must_use]
    pub fn key(&self) -> &String {
        &self.key
    }

    /// Adds the member, as [`Object::insert`] does.
    #[expect(clippy::must_use_candidate, reason = "it also serves to add")]
    pub fn insert(self, value: Value) -> &'a mut Value {
        self.object.add(self.key, value)
    }
}

impl<'a> OccupiedEntry<'a> {
    /// The key.
    #[must_use]
    pub fn key(&self) -> &String {
        &self.object.members.as_slice()[self.place].0
    }

    /// The value.
    #[must_use]
    pub fn get(&self) -> &Value {
        &self.object.members.as_slice()[self.place].1
    }

    /// Like [`get`](Self::get), but returns a mutable reference.
    pub fn get_mut(&mut self) -> &mut Value {
        self.object.value_at(self.place)
    }

    /// Like [`get_mut`](Self::get_mut), but the reference lives as long as the borrow of the object.
    #[must_use]
    pub fn into_mut(self) -> &'a mut Value {
        self.object.value_at(self.place)
    }

    /// Replaces the value, and returns the old one.
    pub fn insert(&mut self, value: Value) -> Value {
        std::mem::replace(self.get_mut(), value)
    }

    /// Removes every member with the key, as [`Object::remove`] does.
    #[expect(clippy::must_use_candidate, reason = "it also serves to delete")]
    pub fn remove(self) -> Value {
        self.remove_entry().1
    }

    /// Like [`remove`](Self::remove), but returns the key too.
    #[expect(clippy::must_use_candidate, reason = "it also serves to delete")]
    pub fn remove_entry(self) -> (String, Value) {
        let key = self.key().clone();
        self.object.remove_entry(&key).unwrap_or_default()
    }
}
