//! A tree in memory, as a source.

use super::{Kind, Mode, Node, Source, Text, Trail};
use crate::error::{Error, Path, Result, Step};
use crate::lexical::Quick;
use crate::options::Options;

/// A reference to a value that has its children at hand.
pub(crate) trait Tree<'de>: Copy {
    fn kind(self) -> Kind;

    /// A scalar's text.
    fn text<'a>(self) -> Text<'de, 'a>
    where
        Self: 'a;

    /// The child at `index`.
    fn child(self, index: usize) -> Option<Self>;

    /// The key of the child at `index`.
    fn key<'a>(self, index: usize) -> Text<'de, 'a>
    where
        Self: 'a;

    /// A number, if it is quick to parse.
    fn quick<T: Quick>(self) -> Option<T> {
        None
    }

    fn is_float(self) -> bool {
        false
    }

    /// Whether the value is a number that came in serde_json's `arbitrary_precision` form.
    fn came_as_digits(self) -> bool {
        false
    }
}

/// Refuses a container of a tree that has `depth` others around it, if that passes `max_depth`.
#[inline]
pub(crate) fn check_tree_depth(depth: usize, max_depth: usize) -> Result<()> {
    if depth < max_depth {
        return Ok(());
    }
    Err(Error::too_deep(max_depth)
        .advise("go through a string, with a `Config` that has a higher `max_depth`"))
}

pub(crate) struct TreeReader<T> {
    /// What the trail's nodes stand for.
    open: Vec<T>,
    current: T,
    trail: Trail,
    mode: Mode,
    options: Options,
}

impl<'de, T: Tree<'de>> TreeReader<T> {
    pub fn new(root: T, mode: Mode, options: &Options) -> Self {
        Self {
            open: Vec::new(),
            current: root,
            trail: Trail::new(),
            mode,
            options: options.clone(),
        }
    }

    #[inline]
    fn advance(&mut self) -> bool {
        let Some(child) =
            self.open.last().and_then(|parent| parent.child(self.trail.current.ordinal))
        else {
            self.leave();
            return false;
        };
        self.current = child;
        self.trail.current.ordinal += 1;
        (self.trail.current.kind, self.trail.unread) = (child.kind(), true);
        true
    }
}

impl<'de, T: Tree<'de>> Source<'de> for TreeReader<T> {
    #[inline]
    fn trail(&self) -> &Trail {
        &self.trail
    }

    fn trail_mut(&mut self) -> &mut Trail {
        &mut self.trail
    }

    fn is_float(&self) -> bool {
        self.current.is_float()
    }

    fn mode(&self) -> Mode {
        self.mode
    }

    fn options(&self) -> Options {
        self.options.clone()
    }

    fn gives_digits(&self) -> bool {
        self.options.arbitrary_precision || self.current.came_as_digits()
    }

    fn begin(&mut self) -> Result<bool> {
        self.trail.arrive(self.current.kind(), 0, 0..0, true);
        Ok(true)
    }

    fn enter(&mut self) -> Result<()> {
        check_tree_depth(self.open.len(), self.options.max_depth)?;
        self.open.push(self.current);
        self.trail.enter();
        Ok(())
    }

    fn next_member(&mut self) -> Result<bool> {
        Ok(self.advance())
    }

    fn next_item(&mut self) -> Result<bool> {
        Ok(self.advance())
    }

    #[inline]
    fn quick_member(&mut self) -> Option<bool> {
        Some(self.advance())
    }

    #[inline]
    fn quick_item(&mut self) -> Option<bool> {
        Some(self.advance())
    }

    fn key(&self) -> Text<'de, '_> {
        let parent = self.open.last().unwrap_or(&self.current);
        parent.key(self.trail.current.ordinal.wrapping_sub(1))
    }

    fn scalar(&mut self) -> Result<Text<'de, '_>> {
        self.trail.unread = false;
        Ok(self.current.text())
    }

    #[inline]
    fn quick<Q: Quick>(&mut self) -> Option<Q> {
        self.current.quick().inspect(|_| self.trail.unread = false)
    }

    fn boolean(&mut self) -> Result<bool> {
        Ok(*self.scalar()? == *"true")
    }

    fn skip_rest(&mut self, depth: usize) -> Result<()> {
        while self.trail.depth() > depth {
            self.leave();
        }
        self.trail.unread = false;
        Ok(())
    }

    fn offset(&self) -> usize {
        0
    }

    fn finish_at(&mut self, _: usize) {
        self.trail.unread = false;
    }

    fn revisit(&mut self, member: Node) -> Result<()> {
        self.trail.current.ordinal = member.ordinal - 1;
        self.next_member().map(drop)
    }

    fn leave(&mut self) {
        self.current = self.open.pop().unwrap_or(self.current);
        self.trail.leave();
    }

    fn pass_over(&mut self) -> Result<()> {
        self.skip_rest(self.trail.depth())
    }

    fn finish(&mut self) -> Result<()> {
        Ok(())
    }

    fn check(&self) -> Result<()> {
        Ok(())
    }

    fn locate(&self, error: Error) -> Error {
        let mut path = Path::root();
        for (parent, node) in self.open.iter().zip(self.trail.nodes().skip(1)) {
            let (index, key) = (node.ordinal - 1, parent.key(node.ordinal - 1));
            let is_item = parent.kind() == Kind::Array;
            path.push(if is_item { Step::Item(index) } else { Step::Member(&key) });
        }
        error.place(|_| (None, path))
    }
}
