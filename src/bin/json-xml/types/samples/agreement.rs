//! Whether two records of the [pool](super::pool) may be of one class.

use std::collections::BTreeSet;

use super::pool::Pool;
use super::seen::Seen;

/// They may if no member has a kind of value in one that it never has in the other, and the same holds
/// for the records in their members. So `{"Data":[1]}` and `{"Data":"a"}` stay apart, and each keeps
/// its type.
pub fn agree(pool: &Pool, a: usize, b: usize) -> bool {
    // Each pair is compared once, since a record may hold itself.
    let (mut pending, mut compared) = (vec![(a, b)], BTreeSet::new());
    while let Some((a, b)) = pending.pop() {
        let pair = (pool.index(a), pool.index(b));
        if pair.0 == pair.1 || !compared.insert(pair) {
            continue;
        }
        let (a, b) = (pool.record(a), pool.record(b));
        let (keys, other_keys) = (a.keys(), b.keys());
        let mut shared =
            a.slots.iter().filter_map(|slot| Some((&slot.seen, &b.slot(&slot.key)?.seen)));
        if !(keys.is_subset(&other_keys) || keys.is_superset(&other_keys))
            || !shared.all(|(a, b)| places_agree(a, b, &mut pending))
        {
            return false;
        }
    }
    true
}

/// Adds the records in these places to `pending`, which must agree too.
fn places_agree(a: &Seen, b: &Seen, pending: &mut Vec<(usize, usize)>) -> bool {
    pending.extend(a.pooled.first().copied().zip(b.pooled.first().copied()));
    let is_within = |a: &Seen, b: &Seen| a.kinds().into_iter().zip(b.kinds()).all(|(a, b)| b || !a);
    // A pair or a map is not a class, so it cannot be merged with one.
    let has_other_objects = |it: &Seen| it.record.as_ref().is_some_and(|record| !record.is_empty());
    let mixes = |a: &Seen, b: &Seen| has_other_objects(a) && !b.pooled.is_empty();
    let mut inner =
        vec![a.items.as_deref().zip(b.items.as_deref()), a.embedded().zip(b.embedded())];
    if let Some((a, b)) = a.record.as_ref().zip(b.record.as_ref()) {
        inner.push(a.values.as_ref().zip(b.values.as_ref()));
        inner.extend(a.slots.iter().map(|slot| Some((&slot.seen, &b.slot(&slot.key)?.seen))));
    }
    (is_within(a, b) || is_within(b, a))
        && !(mixes(a, b) || mixes(b, a))
        && inner.into_iter().flatten().all(|(a, b)| places_agree(a, b, pending))
}
