//! The fields of each class that shares an object, and which of them have come.

use crate::hierarchy::FieldNames;
use crate::lexical::scan::same;

/// A hierarchy of this many levels is read with no allocation.
const INLINE_LEN: usize = 4;

/// Level 0 is the class that is being read, level 1 its base, and so on.
pub(super) struct Lineage {
    first: [Level; INLINE_LEN],
    rest: Vec<Level>,
    pub len: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Level {
    /// Without `base`.
    pub fields: FieldNames,
    /// A bit for each of the first fields.
    seen: u64,
}

impl Level {
    pub fn position(&self, key: &str) -> Option<usize> {
        self.fields.iter().position(|field| same(field.as_bytes(), key.as_bytes()))
    }

    /// `None` for a field beyond those that are followed.
    #[inline]
    pub fn has_seen(&self, index: usize) -> Option<bool> {
        (index < 64).then(|| self.seen >> index & 1 == 1)
    }

    #[inline]
    pub fn note(&mut self, index: usize) {
        self.seen |= if index < 64 { 1 << index } else { 0 };
    }
}

impl Lineage {
    #[inline]
    pub const fn new() -> Self {
        Self { first: [Level { fields: &[], seen: 0 }; INLINE_LEN], rest: Vec::new(), len: 0 }
    }

    /// Adds the next base, and gives its level.
    #[inline]
    pub fn push(&mut self, fields: FieldNames) -> usize {
        match self.first.get_mut(self.len) {
            Some(slot) => slot.fields = fields,
            None => self.rest.push(Level { fields, seen: 0 }),
        }
        self.len += 1;
        self.len - 1
    }

    #[inline]
    pub fn at(&mut self, level: usize) -> &mut Level {
        self.first.get_mut(level).unwrap_or_else(|| &mut self.rest[level - INLINE_LEN])
    }

    fn levels(&self) -> impl DoubleEndedIterator<Item = &Level> {
        self.first[..self.len.min(INLINE_LEN)].iter().chain(&self.rest)
    }

    /// Whether a subclass of `level` has a field of this name.
    pub fn is_of_subclass(&self, key: &str, level: usize) -> bool {
        self.levels().take(level).any(|subclass| subclass.position(key).is_some())
    }

    /// The field of this name in a base of `level`, and whether it may have come.
    pub fn find_in_bases(&self, key: &str, level: usize) -> Option<(&'static str, bool)> {
        self.levels().skip(level + 1).find_map(|base| {
            base.position(key)
                .map(|index| (base.fields[index], base.has_seen(index) != Some(false)))
        })
    }

    /// All fields, in the order of the flat struct.
    pub fn fields(&self) -> Vec<&'static str> {
        self.levels().rev().flat_map(|level| level.fields).copied().collect()
    }
}
