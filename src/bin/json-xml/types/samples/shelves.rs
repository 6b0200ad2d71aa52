//! An index of the [pool](super::pool), so that a record is not compared with all that have its keys.
//!
//! Many replies have one envelope, such as `{"Ok":true,"Data":{...}}`, and differ inside it. Two agree
//! only if the keys inside one are all among those inside the other. So each record is filed under the
//! keys of one record inside it, its *witness*, and only those with a fitting witness are compared.

use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};

use super::pool::Pool;
use super::record::Record;
use super::seen::Seen;

/// How many records inside a record are looked at for the best witness.
const MAX_SEARCHED: usize = 100;

pub struct Shelves<'a> {
    /// How many records have each key.
    key_counts: &'a HashMap<String, usize>,
    /// For each set of keys, the index of its shelf.
    by_keys: HashMap<Vec<String>, usize>,
    all: Vec<Shelf>,
    /// For each witness, the shelves and the records that are filed under it.
    filed: HashMap<usize, Vec<(usize, usize)>>,
}

/// The records that have the same keys.
#[derive(Default)]
struct Shelf {
    /// Those with no witness, or whose witness has changed.
    loose: Vec<usize>,
    /// The others, by the members that lead to their witness.
    drawers: HashMap<Vec<String>, Drawer>,
}

#[derive(Default)]
struct Drawer {
    by_any_key: HashMap<String, Vec<usize>>,
    by_rarest_key: HashMap<String, Vec<usize>>,
}

impl<'a> Shelves<'a> {
    pub fn new(key_counts: &'a HashMap<String, usize>) -> Self {
        Self { key_counts, by_keys: HashMap::new(), all: Vec::new(), filed: HashMap::new() }
    }

    /// The earlier records that may agree with this one, in their order.
    pub fn candidates(&self, pool: &Pool, index: usize) -> BTreeSet<usize> {
        let Some(&number) = self.by_keys.get(&keys(pool.record(index))) else {
            return BTreeSet::new();
        };
        let Shelf { loose, drawers } = &self.all[number];
        let mut found: BTreeSet<_> = loose.iter().copied().collect();
        for (path, Drawer { by_any_key, by_rarest_key }) in drawers {
            let step = |outer, key: &String| inside(&pool.record(outer).slot(key)?.seen);
            let own = path.iter().try_fold(index, step).map(|own| pool.record(own));
            let Some((own, rarest)) = own.and_then(|own| Some((own, self.rarest_key(own)?.1)))
            else {
                found.extend(by_rarest_key.values().flatten());
                continue;
            };
            let subsets = own.slots.iter().filter_map(|slot| by_rarest_key.get(&slot.key));
            found.extend(subsets.chain(by_any_key.get(rarest)).flatten());
        }
        found
    }

    pub fn add(&mut self, pool: &Pool, index: usize) {
        let number = *self.by_keys.entry(keys(pool.record(index))).or_insert_with(|| {
            self.all.push(Shelf::default());
            self.all.len() - 1
        });
        let Some((path, witness, rarest)) = self.witness(pool, index) else {
            return self.all[number].loose.push(index);
        };
        let drawer = self.all[number].drawers.entry(path).or_default();
        drawer.by_rarest_key.entry(rarest.to_owned()).or_default().push(index);
        for slot in &pool.record(witness).slots {
            drawer.by_any_key.entry(slot.key.clone()).or_default().push(index);
        }
        self.filed.entry(pool.index(witness)).or_default().push((number, index));
    }

    /// Notes that two records are now the first of them, and which of them that has given other keys.
    pub fn note_merge(&mut self, records: [usize; 2], have_changed: [bool; 2]) {
        for (record, has_changed) in records.into_iter().zip(have_changed) {
            let filed = self.filed.remove(&record).unwrap_or_default();
            if has_changed {
                for (number, index) in filed {
                    self.all[number].loose.push(index);
                }
            } else if let Some(kept) = self.filed.get_mut(&records[0]) {
                kept.extend(filed);
            } else {
                self.filed.insert(records[0], filed);
            }
        }
    }

    /// The record inside this one that has the rarest key, with the way to it and that key.
    fn witness<'p>(&self, pool: &'p Pool, index: usize) -> Option<(Vec<String>, usize, &'p str)> {
        let (mut pending, mut met, mut found) =
            (VecDeque::from([(Vec::new(), index)]), HashSet::new(), Vec::new());
        while let Some((path, outer)) = pending.pop_front().filter(|_| met.len() < MAX_SEARCHED) {
            for slot in &pool.record(outer).slots {
                let Some(inner) = inside(&slot.seen).filter(|&it| met.insert(pool.index(it)))
                else {
                    continue;
                };
                let path = [&*path, std::slice::from_ref(&slot.key)].concat();
                found.extend(
                    self.rarest_key(pool.record(inner))
                        .map(|(count, key)| (count, (path.clone(), inner, key))),
                );
                pending.push_back((path, inner));
            }
        }
        found.into_iter().min_by_key(|(count, _)| *count).map(|(_, witness)| witness)
    }

    fn rarest_key<'r>(&self, record: &'r Record) -> Option<(usize, &'r str)> {
        record
            .slots
            .iter()
            .filter_map(|slot| Some((*self.key_counts.get(&slot.key)?, &*slot.key)))
            .min()
    }
}

fn keys(record: &Record) -> Vec<String> {
    record.keys().into_iter().map(str::to_owned).collect()
}

/// The record that a place has, perhaps in a list or a string, if the place has no other kind of value.
fn inside(place: &Seen) -> Option<usize> {
    match place.kinds() {
        [false, false, false, false, true] => place.pooled.first().copied(),
        [false, false, false, true, false] => inside(place.items.as_deref()?),
        [false, false, true, false, false] => inside(place.embedded()?),
        _ => None,
    }
}
