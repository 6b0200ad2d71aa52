//! An object's members.

use std::fmt::{self, Debug};
use std::iter::FusedIterator;
use std::{slice, vec};

use super::Value;
use crate::infoset::TYPE_HINT;

/// An object's members, in their order and with any duplicate keys.
///
/// It is a list, so finding a key takes time in proportion to its length. Of duplicates, the last
/// counts, as in serde_json.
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
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Object {
    members: Vec<(String, Value)>,
}

impl Object {
    /// An object with no members.
    #[must_use]
    pub const fn new() -> Self {
        Self { members: Vec::new() }
    }

    /// The number of members, duplicates included.
    #[must_use]
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// Whether there are no members.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// The first member's value, if it is a string named `__type`.
    #[must_use]
    pub fn type_hint(&self) -> Option<&str> {
        self.members.first().filter(|(key, _)| key == TYPE_HINT)?.1.as_str()
    }

    /// The value of the last member with this key.
    #[must_use]
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.position(key).map(|index| &self.members[index].1)
    }

    /// [`get`](Self::get), to be changed.
    pub fn get_mut(&mut self, key: &str) -> Option<&mut Value> {
        self.position(key).map(|index| &mut self.members[index].1)
    }

    /// Whether a member has this key.
    #[must_use]
    pub fn contains_key(&self, key: &str) -> bool {
        self.position(key).is_some()
    }

    /// Replaces the value of the last member with this key and returns it, or else adds a member.
    ///
    /// A new `__type` goes first, where it is a hint. Any other new member goes last.
    pub fn insert(&mut self, key: String, value: Value) -> Option<Value> {
        if let Some(old) = self.get_mut(&key) {
            return Some(std::mem::replace(old, value));
        }
        self.add(key, value);
        None
    }

    /// Adds a last member, whether or not the key is there already.
    #[inline]
    pub fn push(&mut self, key: String, value: Value) {
        self.members.push((key, value));
    }

    /// Removes every member with this key, and returns the value of the last.
    pub fn remove(&mut self, key: &str) -> Option<Value> {
        self.members.extract_if(.., |(found, _)| found == key).last().map(|(_, value)| value)
    }

    /// Keeps only the members that `keep` is true of.
    pub fn retain(&mut self, mut keep: impl FnMut(&String, &mut Value) -> bool) {
        self.members.retain_mut(|(key, value)| keep(key, value));
    }

    /// Each member's key and value, in order.
    #[must_use]
    pub fn iter(&self) -> Iter<'_> {
        Iter(self.members.iter())
    }

    /// [`iter`](Self::iter), with values to be changed.
    pub fn iter_mut(&mut self) -> IterMut<'_> {
        IterMut(self.members.iter_mut())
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

    /// The value of this key, which is null if the member has to be added.
    pub(super) fn get_or_add(&mut self, key: &str) -> &mut Value {
        let index = self.position(key).unwrap_or_else(|| self.add(key.to_owned(), Value::Null));
        &mut self.members[index].1
    }

    /// Adds a member with a new key, and gives its index.
    fn add(&mut self, key: String, value: Value) -> usize {
        let index = if key == TYPE_HINT { 0 } else { self.len() };
        self.members.insert(index, (key, value));
        index
    }

    fn position(&self, key: &str) -> Option<usize> {
        self.members.iter().rposition(|(found, _)| found == key)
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
        self.members.extend(members.into_iter().map(|(key, value)| (key.into(), value.into())));
    }
}

/// The iterator of [`Object::iter`].
#[derive(Clone, Debug)]
pub struct Iter<'a>(slice::Iter<'a, (String, Value)>);

/// The iterator of [`Object::iter_mut`].
#[derive(Debug)]
pub struct IterMut<'a>(slice::IterMut<'a, (String, Value)>);

/// The iterator that takes an [`Object`] apart.
#[derive(Clone, Debug)]
pub struct IntoIter(vec::IntoIter<(String, Value)>);

macro_rules! impl_iterators {
    ($($name:ident $(<$a:lifetime>)? of $object:ty, by $method:ident, gives $item:ty;)*) => {$(
        impl $(<$a>)? IntoIterator for $object {
            type Item = $item;
            type IntoIter = $name $(<$a>)?;

            fn into_iter(self) -> Self::IntoIter {
                $name(self.members.$method())
            }
        }

        impl $(<$a>)? Iterator for $name $(<$a>)? {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                let (key, value) = self.0.next()?;
                Some((key, value))
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl $(<$a>)? DoubleEndedIterator for $name $(<$a>)? {
            fn next_back(&mut self) -> Option<$item> {
                let (key, value) = self.0.next_back()?;
                Some((key, value))
            }
        }

        impl $(<$a>)? ExactSizeIterator for $name $(<$a>)? {}
        impl $(<$a>)? FusedIterator for $name $(<$a>)? {}
    )*};
}

impl_iterators! {
    Iter<'a> of &'a Object, by iter, gives (&'a String, &'a Value);
    IterMut<'a> of &'a mut Object, by iter_mut, gives (&'a String, &'a mut Value);
    IntoIter of Object, by into_iter, gives (String, Value);
}
