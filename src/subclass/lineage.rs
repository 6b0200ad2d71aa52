//! The fields of each class that shares an object.

pub(super) type Fields = &'static [&'static str];

/// A hierarchy of this many levels is read with no allocation.
const INLINE_LEN: usize = 4;

/// Level 0 is the class that is being read, level 1 its base, and so on.
pub(super) struct Lineage {
    first: [Fields; INLINE_LEN],
    rest: Vec<Fields>,
    len: usize,
}

impl Lineage {
    #[inline]
    pub const fn new() -> Self {
        Self { first: [&[]; INLINE_LEN], rest: Vec::new(), len: 0 }
    }

    /// Adds the next base, and gives its level.
    #[inline]
    pub fn push(&mut self, fields: Fields) -> usize {
        match self.first.get_mut(self.len) {
            Some(slot) => *slot = fields,
            None => self.rest.push(fields),
        }
        self.len += 1;
        self.len - 1
    }

    /// The field named `key` and its level. Of several, that of the first base after `level` in
    /// the order of reading, which runs from the last base to level 0.
    pub fn find(&self, key: &str, level: usize) -> Option<(usize, &'static str)> {
        let field_at = |level: usize| {
            let fields = self.first.get(level).unwrap_or_else(|| &self.rest[level - INLINE_LEN]);
            fields.iter().find(|field| **field == key).map(|field| (level, *field))
        };
        (0..=level).rev().chain(level + 1..self.len).find_map(field_at)
    }
}
