//! The fields of each class that shares an object, and which of them have come.

use crate::de::FieldNames;
use crate::infoset::Stack;
use crate::lexical::scan::same;

/// Level 0 is the class that is being read, level 1 its base, and so on.
pub(super) struct Lineage(Stack<Level, 4>);

#[derive(Clone, Copy)]
pub(super) struct Level {
    /// Without `base`.
    pub fields: FieldNames,
    /// For each of the first 64 fields, a bit that says whether it has come.
    seen: u64,
}

impl Level {
    #[inline]
    pub const fn new(fields: FieldNames) -> Self {
        Self { fields, seen: 0 }
    }

    pub fn position(&self, key: &str) -> Option<usize> {
        self.fields.iter().position(|field| same(field.as_bytes(), key.as_bytes()))
    }

    /// Whether the field has come, or `None` for a field after the first 64.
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
        Self(Stack::new(Level::new(&[])))
    }

    /// Adds the next base, and gives its level.
    #[inline]
    pub fn push(&mut self, base: Level) -> usize {
        self.0.push(base);
        self.0.len() - 1
    }

    /// Takes note of the fields that have come for a class that has been read.
    #[inline]
    pub fn finish(&mut self, level: usize, read: Level) {
        self.0.iter_mut().nth(level).into_iter().for_each(|class| *class = read);
    }

    pub fn has_fields(&self) -> bool {
        self.0.iter().any(|level| !level.fields.is_empty())
    }

    pub fn has_any_come(&self) -> bool {
        self.0.iter().any(|level| level.seen != 0)
    }

    /// Whether a subclass of `level` has a field of this name.
    pub fn is_of_subclass(&self, key: &str, level: usize) -> bool {
        self.0.iter().take(level).any(|subclass| subclass.position(key).is_some())
    }

    /// The field of this name in a base of `level`, and whether it may have come.
    pub fn find_in_bases(&self, key: &str, level: usize) -> Option<(&'static str, bool)> {
        self.0.iter().skip(level + 1).find_map(|base| {
            base.position(key)
                .map(|index| (base.fields[index], base.has_seen(index) != Some(false)))
        })
    }

    /// All fields, in the order of the flat struct.
    pub fn fields(&self) -> Vec<&'static str> {
        self.0.iter().rev().flat_map(|level| level.fields).copied().collect()
    }
}
