//! `--generalize`: one record for all the objects that have the same members, wherever they stand.

use std::collections::{BTreeSet, HashMap};

use super::agreement::agree;
use super::record::Record;
use super::seen::Seen;
use super::shelves::Shelves;

/// The records that have been taken out of their places, which keep their indexes in [`Seen::pooled`].
#[derive(Default)]
pub struct Pool {
    records: Vec<Record>,
    /// For each index, that of the record that it has been merged into, or its own.
    merged_into: Vec<usize>,
}

impl Pool {
    /// Takes the records out of these places and all below them, and merges those that are alike.
    pub fn of(mut places: Vec<&mut Seen>) -> Self {
        let mut pool = Self::default();
        for place in &mut places {
            pool.take_records(place);
        }
        let mut key_counts = HashMap::new();
        for slot in pool.records.iter().flat_map(|record| &record.slots) {
            *key_counts.entry(slot.key.clone()).or_default() += 1;
        }
        // A merge may give a record more members, and so make it like another.
        while pool.merge_alike(Shelves::new(&key_counts)) {}
        pool
    }

    /// Merges each record into the first earlier one that has its keys and agrees with it. Tells whether
    /// there was any.
    fn merge_alike(&mut self, mut shelves: Shelves<'_>) -> bool {
        let mut has_merged = false;
        for index in 0..self.records.len() {
            if self.merged_into[index] != index {
                continue;
            }
            match shelves
                .candidates(self, index)
                .into_iter()
                .find(|&other| agree(self, other, index))
            {
                Some(other) => {
                    self.merge(other, index, &mut shelves);
                    has_merged = true;
                }
                None => shelves.add(self, index),
            }
        }
        has_merged
    }

    /// The index under which a record is now found.
    pub fn index(&self, mut index: usize) -> usize {
        while self.merged_into[index] != index {
            index = self.merged_into[index];
        }
        index
    }

    pub fn record(&self, index: usize) -> &Record {
        &self.records[self.index(index)]
    }

    fn take_records(&mut self, place: &mut Seen) {
        for inner in place.inner_places() {
            self.take_records(inner);
        }
        if let Some(record) = place.record.take_if(|record| record.is_poolable()) {
            place.pooled.insert(self.records.len());
            self.merged_into.push(self.records.len());
            self.records.push(*record);
        }
    }

    /// Merges two records. Where their members hold records, those are then of one class too.
    fn merge(&mut self, a: usize, b: usize, shelves: &mut Shelves<'_>) {
        let (mut pending, mut empty_counts) = (vec![(a, b)], Vec::new());
        while let Some((a, b)) = pending.pop() {
            let (a, b) = (self.index(a), self.index(b));
            if a == b {
                continue;
            }
            let (kept, gone) = (a.min(b), a.max(b));
            self.merged_into[gone] = kept;
            let other = std::mem::take(&mut self.records[gone]);
            let lens = [self.records[kept].slots.len(), other.slots.len()];
            self.records[kept].merge(other);
            shelves.note_merge([kept, gone], lens.map(|len| len != self.records[kept].slots.len()));
            let mut places: Vec<_> = self.records[kept].places().collect();
            while let Some(place) = places.pop() {
                let mut indexes = std::mem::take(&mut place.pooled).into_iter();
                if let Some(first) = indexes.next() {
                    pending.extend(indexes.map(|other| (first, other)));
                    place.pooled = BTreeSet::from([first]);
                    let empty = place.record.take_if(|record| record.is_empty());
                    empty_counts.extend(empty.map(|empty| (first, empty.count)));
                }
                places.extend(place.inner_places());
            }
        }
        // An empty object beside those of a class is one of them, with every member missing.
        for (index, count) in empty_counts {
            let index = self.index(index);
            self.records[index].count += count;
        }
    }
}
