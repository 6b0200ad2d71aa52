//! `--generalize`: one record for all the objects that have the same members, wherever they stand.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use super::record::Record;
use super::seen::{Embedded, Seen};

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
        let mut by_keys = BTreeMap::<Vec<String>, Vec<usize>>::new();
        // A merge may give a record more members, and so make it like another.
        let mut has_merged = true;
        while std::mem::take(&mut has_merged) {
            by_keys.clear();
            for index in 0..pool.records.len() {
                if pool.merged_into[index] != index {
                    continue;
                }
                let keys = pool.records[index].keys().into_iter().map(str::to_owned).collect();
                let earlier = by_keys.entry(keys).or_default();
                match earlier.iter().find(|&&other| Comparison::new(&pool).agree(other, index)) {
                    Some(&other) if pool.index(other) != index => {
                        pool.merge(other, index);
                        has_merged = true;
                    }
                    _ => earlier.push(index),
                }
            }
        }
        pool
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
    fn merge(&mut self, a: usize, b: usize) {
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let (a, b) = (self.index(a), self.index(b));
            if a == b {
                continue;
            }
            let (kept, gone) = (a.min(b), a.max(b));
            self.merged_into[gone] = kept;
            let gone = std::mem::take(&mut self.records[gone]);
            self.records[kept].merge(gone);
            let mut places: Vec<_> = self.records[kept].places().collect();
            while let Some(place) = places.pop() {
                let mut indexes = std::mem::take(&mut place.pooled).into_iter();
                if let Some(first) = indexes.next() {
                    pending.extend(indexes.map(|other| (first, other)));
                    place.pooled = BTreeSet::from([first]);
                }
                places.extend(place.inner_places());
            }
        }
    }
}

/// The comparison of two records, and of all that they hold.
struct Comparison<'a> {
    pool: &'a Pool,
    /// The pairs of records that have come up. One that comes again adds nothing, and a tree has no end.
    begun: RefCell<BTreeSet<(usize, usize)>>,
}

impl<'a> Comparison<'a> {
    fn new(pool: &'a Pool) -> Self {
        Self { pool, begun: RefCell::default() }
    }

    /// Whether two records may be of one class: no member has a kind of value in one that it never has
    /// in the other. So `{"Data":[1]}` and `{"Data":"a"}` stay apart, and each keeps its type.
    fn agree(&self, a: usize, b: usize) -> bool {
        let (keys, other_keys) = (self.pool.record(a).keys(), self.pool.record(b).keys());
        let pair = (self.pool.index(a), self.pool.index(b));
        pair.0 == pair.1
            || !self.begun.borrow_mut().insert(pair)
            || ((keys.is_subset(&other_keys) || keys.is_superset(&other_keys))
                && self.pool.record(a).slots.iter().all(|slot| {
                    let other = self.pool.record(b).slot(&slot.key);
                    other.is_none_or(|other| self.places_agree(&slot.seen, &other.seen))
                }))
    }

    fn places_agree(&self, a: &Seen, b: &Seen) -> bool {
        let is_within =
            |a: &Seen, b: &Seen| a.kinds().into_iter().zip(b.kinds()).all(|(a, b)| b || !a);
        let both_agree = |a: Option<&Seen>, b: Option<&Seen>| {
            a.zip(b).is_none_or(|(a, b)| self.places_agree(a, b))
        };
        // A pair or a map is no class, so it cannot be merged with one.
        let has_other_objects =
            |it: &Seen| it.record.as_ref().is_some_and(|record| !record.is_empty());
        let mixes = |a: &Seen, b: &Seen| has_other_objects(a) && !b.pooled.is_empty();
        let own_records_agree = a.record.as_ref().zip(b.record.as_ref()).is_none_or(|(a, b)| {
            both_agree(a.values.as_ref(), b.values.as_ref())
                && a.slots
                    .iter()
                    .all(|slot| both_agree(Some(&slot.seen), b.slot(&slot.key).map(|it| &it.seen)))
        });
        (is_within(a, b) || is_within(b, a))
            && !(mixes(a, b) || mixes(b, a))
            && own_records_agree
            && both_agree(a.items.as_deref(), b.items.as_deref())
            && both_agree(embedded(a), embedded(b))
            && a.pooled.first().zip(b.pooled.first()).is_none_or(|(&a, &b)| self.agree(a, b))
    }
}

fn embedded(place: &Seen) -> Option<&Seen> {
    if let Embedded::Always(inner) = &place.embedded { Some(inner) } else { None }
}
