//! The *trail*: the chain of values from the root to where a reader stands. An error's path comes
//! from it.

use super::held::Held;
use super::{Kind, Stack};

/// A value on the trail. Its offsets point into the reader's window, so it is cheap to make, and
/// a path or a position is worked out from it only for an error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    pub kind: Kind,
    /// Whether the label, which is the piece of input that names the value, is the key itself, with
    /// nothing to decode.
    pub label_is_key: bool,
    /// One-based among its siblings. Zero stands for the place before a first child.
    pub ordinal: usize,
    /// Where the value starts.
    pub at: usize,
    /// The piece of input that names the value.
    pub label_start: usize,
    pub label_end: usize,
}

impl Node {
    const BEFORE_FIRST: Self = Self {
        kind: Kind::String,
        label_is_key: false,
        ordinal: 0,
        at: 0,
        label_start: 0,
        label_end: 0,
    };
}

#[derive(Debug)]
pub(crate) struct Trail {
    /// The objects and arrays that the reader is inside, outermost first.
    pub open: Stack<Node, 8>,
    /// The child last arrived at or left.
    pub current: Node,
    /// Whether the content of `current` is still to be read.
    pub unread: bool,
    /// The depth of the innermost members that are held back, or zero.
    pub held_depth: usize,
    pub held: Option<Box<Held>>,
}

impl Trail {
    #[inline]
    pub const fn new() -> Self {
        Self {
            open: Stack::new(Node::BEFORE_FIRST),
            current: Node::BEFORE_FIRST,
            unread: false,
            held_depth: 0,
            held: None,
        }
    }

    #[inline]
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    #[inline]
    pub fn parent(&self) -> Option<Kind> {
        self.open.last().map(|node| node.kind)
    }

    #[inline]
    pub fn is_before_first_child(&self) -> bool {
        self.current.ordinal == 0
    }

    /// Whether the reader stands between two values at `depth`.
    #[inline]
    pub fn is_settled_at(&self, depth: usize) -> bool {
        !self.unread && self.depth() == depth
    }

    /// The same, with no member held back that could come next.
    #[inline]
    pub fn is_ready_at(&self, depth: usize) -> bool {
        self.is_settled_at(depth) && self.held_depth < depth
    }

    /// Whether the reader has arrived at the root.
    #[inline]
    pub fn has_begun(&self) -> bool {
        self.depth() > 0 || !self.is_before_first_child()
    }

    /// Moves on to the next sibling, which starts at `at`.
    #[inline]
    pub fn arrive(
        &mut self,
        kind: Kind,
        at: usize,
        label: std::ops::Range<usize>,
        label_is_key: bool,
    ) {
        let ordinal = self.current.ordinal.wrapping_add(1);
        self.current = Node {
            kind,
            label_is_key,
            ordinal,
            at,
            label_start: label.start,
            label_end: label.end,
        };
        self.unread = true;
    }

    #[inline]
    pub fn enter(&mut self) {
        // This copies field by field, as the fields were just stored. One wide copy would stall the
        // processor.
        let Node { kind, label_is_key, ordinal, at, label_start, label_end } = self.current;
        self.open.push(Node { kind, label_is_key, ordinal, at, label_start, label_end });
        self.current.ordinal = 0;
        self.unread = false;
    }

    #[inline]
    pub fn leave(&mut self) {
        self.open.pop_into(&mut self.current);
    }

    /// The open values and the current one, outermost first.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = &Node> {
        self.open.iter().chain((self.current.ordinal > 0).then_some(&self.current))
    }

    /// How many [`nodes`](Self::nodes) there are.
    pub fn len(&self) -> usize {
        self.depth() + usize::from(!self.is_before_first_child())
    }

    /// [`nodes`](Self::nodes) from `depth` on, to be changed.
    pub fn nodes_from(&mut self, depth: usize) -> impl Iterator<Item = &mut Node> {
        let has_current = self.current.ordinal > 0 && depth <= self.open.len();
        self.open.iter_mut().skip(depth).chain(has_current.then_some(&mut self.current))
    }
}
