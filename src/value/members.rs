//! The list behind an object, with an index once it is long.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, Hasher, RandomState};

use super::Value;
use crate::infoset::TYPE_HINT;

pub(super) type Member = (String, Value);

/// An object of this many has no index, so that reading a usual one hashes no key.
const MAX_UNINDEXED: usize = 64;

/// The index is boxed with the list, so that an object is no larger than a `Vec`.
#[derive(Clone)]
pub(super) enum Members {
    Short(Vec<Member>),
    Long(Box<Indexed>),
}

#[derive(Clone, Default)]
pub(super) struct Indexed {
    list: Vec<Member>,
    /// For the hash of each key, the place of its last member.
    places: HashMap<u64, usize, BuildHasherDefault<Prehashed>>,
    hasher: RandomState,
    /// Whether the index cannot be used, since two keys have the same hash or the list is being
    /// rearranged. The list is then searched in full.
    is_unreliable: bool,
    /// Set if the first member is a `__type` that was not first on the wire.
    starts_with_no_hint: bool,
}

impl Members {
    /// A list whose one member is a `__type` that was not first when it was read.
    pub fn with_no_hint(member: Member) -> Self {
        Self::Long(Box::new(Indexed { starts_with_no_hint: true, ..Indexed::of(vec![member]) }))
    }

    #[inline]
    pub fn starts_with_no_hint(&self) -> bool {
        matches!(self, Self::Long(long) if long.starts_with_no_hint)
    }

    #[inline]
    pub fn as_slice(&self) -> &[Member] {
        match self {
            Self::Short(list) => list,
            Self::Long(long) => &long.list,
        }
    }

    /// The caller changes no key.
    pub fn as_mut_slice(&mut self) -> &mut [Member] {
        match self {
            Self::Short(list) => list,
            Self::Long(long) => &mut long.list,
        }
    }

    pub fn into_vec(self) -> Vec<Member> {
        match self {
            Self::Short(list) => list,
            Self::Long(long) => long.list,
        }
    }

    /// The place of the last member with this key.
    pub fn position(&self, key: &str) -> Option<usize> {
        match self {
            Self::Long(long) if !long.is_unreliable => {
                let place = *long.places.get(&long.hasher.hash_one(key))?;
                (long.list[place].0 == key).then_some(place)
            }
            _ => self.as_slice().iter().rposition(|(found, _)| found == key),
        }
    }

    #[inline]
    pub fn push(&mut self, member: Member) {
        match self {
            Self::Short(list) if list.len() < MAX_UNINDEXED => list.push(member),
            _ => self.push_to_long(member),
        }
    }

    #[inline(never)]
    fn push_to_long(&mut self, member: Member) {
        match self {
            Self::Short(_) => self.rearrange(|list| list.push(member)),
            Self::Long(long) => {
                long.list.push(member);
                long.index(long.list.len() - 1);
            }
        }
    }

    /// Removes every member with this key, and gives the last.
    pub fn remove(&mut self, key: &str) -> Option<Member> {
        let place = self.position(key)?;
        match self {
            // With no duplicate keys, the later members just move up by one. Adjusting their places
            // is far quicker than hashing them again.
            Self::Long(long)
                if key != TYPE_HINT
                    && !long.is_unreliable
                    && long.places.len() == long.list.len() =>
            {
                long.places.remove(&long.hasher.hash_one(key));
                if place + 1 < long.list.len() {
                    long.places
                        .values_mut()
                        .for_each(|later| *later -= usize::from(*later > place));
                }
                Some(long.list.remove(place))
            }
            _ => self.rearrange(|list| list.extract_if(.., |(found, _)| found == key).last()),
        }
    }

    /// Lets `change` do anything to the list, and indexes it anew.
    pub fn rearrange<T>(&mut self, change: impl FnOnce(&mut Vec<Member>) -> T) -> T {
        let had_no_hint = self.starts_with_no_hint();
        let result = change(match self {
            Self::Short(list) => list,
            Self::Long(long) => {
                long.is_unreliable = true;
                &mut long.list
            }
        });
        let list = std::mem::replace(self, Self::Short(Vec::new())).into_vec();
        let starts_with_no_hint =
            had_no_hint && list.first().is_some_and(|(key, _)| key == TYPE_HINT);
        *self = if list.len() > MAX_UNINDEXED || starts_with_no_hint {
            Self::Long(Box::new(Indexed { starts_with_no_hint, ..Indexed::of(list) }))
        } else {
            Self::Short(list)
        };
        result
    }
}

impl Indexed {
    fn of(list: Vec<Member>) -> Self {
        let mut long = Self { list, ..Self::default() };
        long.places.reserve(long.list.capacity());
        (0..long.list.len()).for_each(|place| long.index(place));
        long
    }

    fn index(&mut self, place: usize) {
        let key = &self.list[place].0;
        if let Some(earlier) = self.places.insert(self.hasher.hash_one(key.as_str()), place) {
            self.is_unreliable |= self.list[earlier].0 != *key;
        }
    }
}

/// The index's keys are hashes already.
#[derive(Clone, Default)]
struct Prehashed(u64);

impl Hasher for Prehashed {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.first_chunk().map_or(self.0, |&hash| u64::from_ne_bytes(hash));
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
