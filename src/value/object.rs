//! An object's members.

use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};

use super::members::Members;
use super::{Entry, Iter, IterMut, OccupiedEntry, VacantEntry, Value};
use crate::infoset::TYPE_HINT;

/// An object's members, in their order and with any duplicate keys.
///
/// Finding or adding a key takes constant time. Removing a key shifts the later members. If a key occurs
/// more than once, a lookup finds the last member, as in serde_json.
///
/// ```
/// use serde_json_xml::value::Object;
///
/// let mut object: Object = serde_json_xml::json::from_str(r#"{"b":1,"a":2,"b":3}"#)?;
/// assert_eq!(object.keys().collect::<Vec<_>>(), ["b", "a", "b"]);
/// assert_eq!(object["b"], 3);
///
/// object.remove("b");
/// object.insert("c".into(), true.into());
/// assert_eq!(serde_json_xml::json::to_string(&object)?, r#"{"a":2,"c":true}"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone)]
pub struct Object {
    pub(super) members: Members,
}

impl Object {
    /// An object with no members.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self { members: Members::Short(Vec::new()) }
    }

    /// An empty object with room for `capacity` members.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        Self { members: Members::Short(Vec::with_capacity(capacity)) }
    }

    /// The number of members, duplicates included.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.members.as_slice().len()
    }

    /// Whether there are no members.
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The object's *hint*, which names its .NET class. It is the value of the first member, if that
    /// member is named `__type` and holds a string.
    ///
    /// If this object is the base of a [`subclass!`](crate::subclass!), a `__type` that came after
    /// one of the subclass's fields is not a hint.
    #[must_use]
    pub fn type_hint(&self) -> Option<&str> {
        self.members
            .as_slice()
            .first()
            .filter(|(key, _)| key == TYPE_HINT && !self.members.starts_with_no_hint())?
            .1
            .as_str()
    }

    /// The value of the last member with this key.
    #[must_use]
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.get_key_value(key).map(|(_, value)| value)
    }

    /// Like [`get`](Self::get), but returns the key too.
    #[must_use]
    pub fn get_key_value(&self, key: &str) -> Option<(&String, &Value)> {
        let (key, value) = &self.members.as_slice()[self.members.position(key)?];
        Some((key, value))
    }

    /// Like [`get`](Self::get), but returns a mutable reference.
    pub fn get_mut(&mut self, key: &str) -> Option<&mut Value> {
        self.members.position(key).map(|place| self.value_at(place))
    }

    /// Whether a member has this key.
    #[must_use]
    pub fn contains_key(&self, key: &str) -> bool {
        self.members.position(key).is_some()
    }

    /// Replaces the value of the last member with this key, and returns the old value. If no member has
    /// the key, adds one.
    ///
    /// A new `__type` goes first, where it is a hint. Any other new member goes last.
    pub fn insert(&mut self, key: String, value: Value) -> Option<Value> {
        if let Some(old) = self.get_mut(&key) {
            return Some(std::mem::replace(old, value));
        }
        self.add(key, value);
        None
    }

    /// Adds a member at the end, even if another member has the same key.
    #[inline]
    pub fn push(&mut self, key: String, value: Value) {
        self.members.push((key, value));
    }

    /// Removes every member with this key, and returns the value of the last.
    pub fn remove(&mut self, key: &str) -> Option<Value> {
        self.remove_entry(key).map(|(_, value)| value)
    }

    /// Like [`remove`](Self::remove), but returns the key too.
    pub fn remove_entry(&mut self, key: &str) -> Option<(String, Value)> {
        self.members.remove(key)
    }

    /// Returns the [`Entry`] for a key, through which you can read, change or add its member.
    pub fn entry(&mut self, key: impl Into<String>) -> Entry<'_> {
        let key = key.into();
        match self.members.position(&key) {
            Some(place) => Entry::Occupied(OccupiedEntry { object: self, place }),
            None => Entry::Vacant(VacantEntry { object: self, key }),
        }
    }

    /// Moves each member of `other` here, as by [`insert`](Self::insert).
    pub fn append(&mut self, other: &mut Self) {
        for (key, value) in std::mem::take(other) {
            self.insert(key, value);
        }
    }

    /// Removes all members.
    pub fn clear(&mut self) {
        self.members.rearrange(Vec::clear);
    }

    /// Sorts the members by key, keeping the order of duplicates.
    ///
    /// A hint stays first. A `__type` that is not a hint never becomes one.
    pub fn sort_keys(&mut self) {
        let has_hint = self.type_hint().is_some();
        self.members.rearrange(|list| {
            list[usize::from(has_hint)..].sort_by(|(a, _), (b, _)| a.cmp(b));
            if !has_hint && let Some(other) = list.iter().position(|(key, _)| key != TYPE_HINT) {
                list[..=other].rotate_right(1);
            }
        });
    }

    /// Keeps only the members for which `keep` returns true.
    pub fn retain(&mut self, mut keep: impl FnMut(&String, &mut Value) -> bool) {
        self.members.rearrange(|list| list.retain_mut(|(key, value)| keep(key, value)));
    }

    /// Each member's key and value, in order.
    #[must_use]
    pub fn iter(&self) -> Iter<'_> {
        Iter(self.members.as_slice().iter())
    }

    /// Like [`iter`](Self::iter), but with mutable references to the values.
    pub fn iter_mut(&mut self) -> IterMut<'_> {
        IterMut(self.members.as_mut_slice().iter_mut())
    }

    /// Each member's key, in order.
    #[must_use]
    pub fn keys(&self) -> impl DoubleEndedIterator<Item = &String> + ExactSizeIterator {
        self.iter().map(|(key, _)| key)
    }

    /// Each member's value, in order.
    #[must_use]
    pub fn values(&self) -> impl DoubleEndedIterator<Item = &Value> + ExactSizeIterator {
        self.iter().map(|(_, value)| value)
    }

    /// Like [`values`](Self::values), but with mutable references.
    pub fn values_mut(
        &mut self,
    ) -> impl DoubleEndedIterator<Item = &mut Value> + ExactSizeIterator {
        self.iter_mut().map(|(_, value)| value)
    }

    /// Consumes the object, and returns each member's value in order.
    #[must_use]
    pub fn into_values(self) -> impl DoubleEndedIterator<Item = Value> + ExactSizeIterator {
        self.into_iter().map(|(_, value)| value)
    }

    /// [`push`](Self::push) for the base of a subclass. A `__type` that came late never becomes a hint.
    pub(crate) fn keep(&mut self, key: String, value: Value, is_late: bool) {
        if is_late && self.is_empty() && key == TYPE_HINT {
            self.members = Members::with_no_hint((key, value));
        } else {
            self.push(key, value);
        }
    }

    /// The value of this key, which is null if the member has to be added.
    pub(super) fn get_or_add(&mut self, key: &str) -> &mut Value {
        match self.members.position(key) {
            Some(place) => self.value_at(place),
            None => self.add(key.to_owned(), Value::Null),
        }
    }

    /// Adds a member with a new key.
    pub(super) fn add(&mut self, key: String, value: Value) -> &mut Value {
        if key == TYPE_HINT {
            self.members.rearrange(|list| list.insert(0, (key, value)));
            return self.value_at(0);
        }
        self.push(key, value);
        self.value_at(self.len() - 1)
    }

    pub(super) fn value_at(&mut self, place: usize) -> &mut Value {
        &mut self.members.as_mut_slice()[place].1
    }
}

impl Default for Object {
    fn default() -> Self {
        Self::new()
    }
}

impl PartialEq for Object {
    fn eq(&self, other: &Self) -> bool {
        self.members.as_slice() == other.members.as_slice()
    }
}

impl Eq for Object {}

impl Hash for Object {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.members.as_slice().hash(state);
    }
}

impl Debug for Object {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// Keeps the order, and duplicate keys.
impl<K: Into<String>, V: Into<Value>> FromIterator<(K, V)> for Object {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(members: I) -> Self {
        let mut object = Self::new();
        object.extend(members);
        object
    }
}

/// Adds each member as [`push`](Object::push) does.
impl<K: Into<String>, V: Into<Value>> Extend<(K, V)> for Object {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, members: I) {
        for (key, value) in members {
            self.push(key.into(), value.into());
        }
    }
}
