//! A stack that keeps its first items inline, and allocates only when it gets deep. Even one
//! allocation would show in the time of a small message.

#[derive(Debug)]
pub(crate) struct Stack<T, const N: usize> {
    first: [T; N],
    rest: Vec<T>,
    len: usize,
}

impl<T: Copy, const N: usize> Stack<T, N> {
    /// An empty stack. `filler` is never seen.
    #[inline]
    pub const fn new(filler: T) -> Self {
        Self { first: [filler; N], rest: Vec::new(), len: 0 }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether [`push`](Self::push) is sure not to allocate.
    #[inline]
    pub fn has_room(&self) -> bool {
        self.len < N
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        match self.first.get_mut(self.len) {
            Some(slot) => *slot = item,
            None => self.rest.push(item),
        }
        self.len += 1;
    }

    /// Moves the last item, if there is one, to `place`. An `Option` of it would cost a second copy.
    #[inline(always)]
    pub fn pop_into(&mut self, place: &mut T) {
        if let Some(last) = self.first.get(self.len.wrapping_sub(1)) {
            (*place, self.len) = (*last, self.len - 1);
        } else if let Some((last, others)) = self.rest.split_last() {
            (*place, self.len) = (*last, self.len - 1);
            self.rest.truncate(others.len());
        }
    }

    #[inline(always)]
    pub fn last(&self) -> Option<&T> {
        self.first.get(self.len.wrapping_sub(1)).or_else(|| self.last_of_rest())
    }

    #[cold]
    #[inline(never)]
    fn last_of_rest(&self) -> Option<&T> {
        self.rest.last()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> {
        self.first[..self.len.min(N)].iter().chain(&self.rest)
    }

    #[inline]
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.first[..self.len.min(N)].iter_mut().chain(&mut self.rest)
    }
}
