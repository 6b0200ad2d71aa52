//! Holding a member back: a source passes over it, and comes back to it later.
//!
//! Hierarchies need this for a member that comes too early, such as one before the hint. Nothing is
//! copied, since the source remembers only the member's place.
//!
//! A held member *waits* until its object ends or [`release`] is called. It is then *due*: the due
//! members come next, in their order, as if for the first time. So an object that has ended may go
//! on with another *pass*, which has an end of its own.

use std::collections::BTreeMap;

use super::{Kind, Node, Source};
use crate::error::Result;

/// The end of a container is remembered only if it has this many bytes. A shorter one is quicker to
/// pass over again.
const WORTH_NOTING: usize = 128;

#[derive(Debug, Default)]
pub(crate) struct Held {
    /// The objects that hold members, outermost first.
    objects: Vec<Holder>,
    /// The held members of all those objects, in one list.
    members: Vec<Bookmark>,
    /// Where some containers end, by their start, so that time stays linear at any nesting.
    ends: BTreeMap<usize, usize>,
}

/// A member, and the offset that follows it.
#[derive(Clone, Copy, Debug)]
struct Bookmark {
    node: Node,
    end: usize,
}

#[derive(Debug)]
struct Holder {
    /// The depth of its members.
    depth: usize,
    /// Indices into `members`. This object's members start at `first`. Those from `next` on are
    /// due, and those from `waiting` on still wait.
    first: usize,
    next: usize,
    waiting: usize,
    /// The furthest end of a member.
    reach: usize,
    /// How far the source had read when it went back to the held members, or when the object ended.
    frontier: Option<Bookmark>,
    has_ended: bool,
}

impl Held {
    /// With room for what a message is likely to hold.
    fn new() -> Self {
        let (objects, members) = (Vec::with_capacity(32), Vec::with_capacity(64));
        Self { objects, members, ends: BTreeMap::new() }
    }

    /// How much of the start of a source's window must stay as it is.
    pub fn reach(&self) -> usize {
        self.objects.iter().map(|object| object.reach).max().unwrap_or(0)
    }

    /// The depth of the members of the innermost object that holds some, or zero.
    fn depth(&self) -> usize {
        self.objects.last().map_or(0, |object| object.depth)
    }
}

/// Holds the member just arrived at. `read` takes its value.
pub(crate) fn hold<'de, S: Source<'de>>(
    source: &mut S,
    read: impl FnOnce(&mut S) -> Result<()>,
) -> Result<()> {
    let (depth, node) = (source.trail().depth(), source.trail().current);
    let held = source.trail_mut().held.get_or_insert_with(|| Held::new().into());
    if held.depth() != depth {
        let first = held.members.len();
        let (next, waiting, frontier) = (first, first, None);
        held.objects.push(Holder {
            depth,
            first,
            next,
            waiting,
            reach: 0,
            frontier,
            has_ended: false,
        });
    }
    let Some(object) = held.objects.last_mut() else { return Ok(()) };
    let reach = std::mem::replace(&mut object.reach, usize::MAX);
    source.trail_mut().held_depth = depth;
    read(source)?;

    let end = source.offset();
    let held = source.trail_mut().held.get_or_insert_default();
    held.members.push(Bookmark { node, end });
    held.objects.last_mut().into_iter().for_each(|object| object.reach = reach.max(end));
    Ok(())
}

/// Checks and passes over the text of a member that is being held.
pub(super) fn pass_over<'de>(source: &mut impl Source<'de>) -> Result<()> {
    let depth = source.trail().depth();
    let held = source.trail_mut().held.get_or_insert_default();
    if let Some(Holder { frontier: Some(_), next, .. }) = held.objects.last() {
        let end = held.members[next - 1].end;
        source.finish_at(end);
        return Ok(());
    }
    // Text that has been passed over twice is likely to be passed over again, once for each level
    // of nesting. So from the second time on, the ends of its containers are remembered.
    let passes = held.objects.iter().filter(|object| object.frontier.is_some()).take(2).count();
    if passes == 0 {
        held.ends.clear();
    }
    if passes < 2 {
        source.skip_at_once();
    }
    while !source.trail().is_settled_at(depth) {
        let Node { kind, at, .. } = source.trail().current;
        if !source.trail().unread {
            if !source.next_child()? && passes == 2 {
                note_end(source);
            }
        } else if let Some(&end) = source.trail().held.as_ref().and_then(|held| held.ends.get(&at))
        {
            source.finish_at(end);
        } else if kind.is_container() {
            source.enter()?;
        } else if kind == Kind::Boolean {
            // The member may be for a Rust `bool`, which accepts `1`. So it is checked as leniently
            // as that.
            source.boolean()?;
        } else {
            source.scalar()?;
        }
    }
    Ok(())
}

fn note_end<'de>(source: &mut impl Source<'de>) {
    let (start, end) = (source.trail().current.at, source.offset());
    if end - start >= WORTH_NOTING && source.trail().parent() == Some(Kind::Object) {
        source.trail_mut().held.get_or_insert_default().ends.insert(start, end);
    }
}

/// Makes the waiting members of the innermost object due.
pub(crate) fn release<'de>(source: &mut impl Source<'de>) {
    let held = source.trail_mut().held.get_or_insert_default();
    held.objects.last_mut().into_iter().for_each(|object| object.waiting = held.members.len());
}

/// [`Source::next_member`] for the innermost object that holds members.
pub(crate) fn next_member<'de>(source: &mut impl Source<'de>) -> Result<bool> {
    let (depth, here) = (source.trail().depth(), bookmark(source));
    let held = source.trail_mut().held.get_or_insert_default();
    let Some(object) = held.objects.last_mut() else { return Ok(false) };
    if object.next < object.waiting {
        let (node, has_left) = (held.members[object.next].node, depth < object.depth);
        object.next += 1;
        object.frontier.get_or_insert(here);
        if has_left {
            source.enter()?;
        }
        return source.revisit(node).map(|()| true);
    }

    let (has_ended, frontier) = (object.has_ended, object.frontier);
    if object.waiting == held.members.len() {
        forget_innermost(source);
        return if has_ended { Ok(false) } else { source.next_child() };
    }
    object.frontier = frontier.filter(|_| has_ended);
    return_to(source, frontier);
    if has_ended {
        source.leave();
    } else if source.next_child()? {
        return Ok(true);
    }
    let here = bookmark(source);
    let held = source.trail_mut().held.get_or_insert_default();
    if let Some(object) = held.objects.last_mut() {
        (object.has_ended, object.frontier) = (true, Some(here));
        object.waiting = held.members.len();
    }
    Ok(false)
}

/// Forgets the members that are held deeper than `depth`, since the code that held them has stopped
/// reading.
#[cold]
pub(crate) fn abandon<'de>(source: &mut impl Source<'de>, depth: usize) -> Result<()> {
    while source.trail().held_depth > depth {
        source.check()?;
        let depth = source.trail().held_depth;
        if source.trail().depth() < depth {
            source.enter()?;
        }
        source.skip_rest(depth)?;
        forget_innermost(source);
    }
    Ok(())
}

/// Forgets the innermost object's held members, and goes on from the furthest place that the source
/// had read.
fn forget_innermost<'de>(source: &mut impl Source<'de>) {
    let trail = source.trail_mut();
    let held = trail.held.get_or_insert_default();
    let Some(object) = held.objects.pop() else { return };
    held.members.truncate(object.first);
    trail.held_depth = held.depth();
    return_to(source, object.frontier);
    if object.has_ended {
        source.leave();
    }
}

fn bookmark<'de>(source: &impl Source<'de>) -> Bookmark {
    Bookmark { node: source.trail().current, end: source.offset() }
}

fn return_to<'de>(source: &mut impl Source<'de>, place: Option<Bookmark>) {
    if let Some(Bookmark { node, end }) = place {
        source.trail_mut().current = node;
        source.finish_at(end);
    }
}
