//! A tree in memory, as a source.

use super::{Kind, Manner, Replay, Source, Text, Trail};
use crate::error::{Error, Path, Position, Result, Step};
use crate::lexical::Quick;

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
    fn quick<T: Quick>(self) -> Option<T>;
}

pub(crate) struct TreeReader<'de, T> {
    shelf: Option<Box<super::Shelf<'de>>>,
    /// What the trail's nodes stand for.
    open: Vec<T>,
    current: T,
    trail: Trail,
    manner: Manner,
    check_depth: fn(usize) -> Result<()>,
}

impl<'de, T: Tree<'de>> TreeReader<'de, T> {
    pub fn new(root: T, manner: Manner, check_depth: fn(usize) -> Result<()>) -> Self {
        Self {
            shelf: None,
            open: Vec::new(),
            current: root,
            trail: Trail::new(),
            manner,
            check_depth,
        }
    }

    /// The path through the trail's first `len` nodes.
    fn path(&self, len: usize) -> Path {
        let mut path = Path::root();
        for (parent, node) in self.open.iter().zip(self.trail.nodes().take(len).skip(1)) {
            let (index, key) = (node.ordinal - 1, parent.key(node.ordinal - 1));
            let is_item = parent.kind() == Kind::Array;
            path.push(if is_item { Step::Item(index) } else { Step::Member(&key) });
        }
        path
    }

    fn leave(&mut self) {
        self.current = self.open.pop().unwrap_or(self.current);
        self.trail.leave();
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

impl<'de, T: Tree<'de>> Source<'de> for TreeReader<'de, T> {
    #[inline]
    fn trail(&self) -> &Trail {
        &self.trail
    }

    fn manner(&self) -> Manner {
        self.manner
    }

    fn begin(&mut self) -> Result<bool> {
        self.trail.arrive(self.current.kind(), 0, 0..0, true);
        Ok(true)
    }

    fn enter(&mut self) -> Result<()> {
        (self.check_depth)(self.open.len())?;
        self.open.push(self.current);
        self.trail.enter();
        Ok(())
    }

    fn next_member(&mut self) -> Result<bool> {
        Ok(self.advance())
    }

    fn next_member_is(&mut self, _: &str) -> bool {
        false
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

    fn hold(&mut self) -> Result<Option<usize>> {
        super::Shelf::hold(self, |reader| &mut reader.shelf)
    }

    fn may_resume_at(&self, depth: usize) -> bool {
        self.shelf.as_ref().is_some_and(|shelf| shelf.has_member_at(depth))
    }

    fn resume<U>(
        &mut self,
        mark: usize,
        read: impl FnOnce(&mut Replay<'_, 'de>) -> Result<U>,
    ) -> Result<U> {
        let mut taken = self.shelf.take().unwrap_or_default();
        let result = taken.resume(mark, self.manner, read, |depth| self.path(depth));
        self.shelf = Some(taken);
        result
    }

    fn finish(&mut self) -> Result<()> {
        Ok(())
    }

    fn check(&self) -> Result<()> {
        Ok(())
    }

    fn position(&mut self) -> Option<Position> {
        None
    }

    fn locate(&self, error: Error) -> Error {
        error.place(|_| (None, self.path(usize::MAX)))
    }
}
