//! The iterators behind `into_iter` and `into_items`, for both wires.

use std::fmt::{self, Debug};
use std::io::Read;
use std::iter::FusedIterator;
use std::marker::PhantomData;

use serde_core::Deserialize;

use crate::api::syntax::{Syntax, Xml};
use crate::de::stream;
use crate::error::Result;

/// An iterator over the documents of an input, one after another.
/// [`Deserializer::into_iter`](crate::Deserializer::into_iter) makes one.
///
/// White space may stand between documents, in strict mode too. A document that is cut off is an
/// error, and iteration ends after any error. The iterator holds one value at a time, and reads no
/// further than the end of that document.
#[must_use = "iterators do nothing unless consumed"]
pub struct StreamDeserializer<'de, R: Read, T, S: Syntax = Xml>(Fused<S::Reader<'de, R>, T>);

/// An iterator over the items of a document that is one array.
/// [`Deserializer::into_items`](crate::Deserializer::into_items) makes one.
///
/// If the array is cut off, or something follows it, the iterator gives the complete items and then
/// an error. Iteration ends after any error. It holds one item at a time.
#[must_use = "iterators do nothing unless consumed"]
pub struct Items<'de, R: Read, T, S: Syntax = Xml> {
    items: Fused<S::Reader<'de, R>, T>,
    is_inside: bool,
}

/// A source of `T`s that is dropped at its end, or at its first error.
struct Fused<S, T>(Option<S>, PhantomData<fn() -> T>);

impl<S, T> Fused<S, T> {
    fn next(&mut self, read: impl FnOnce(&mut S) -> Result<Option<T>>) -> Option<Result<T>> {
        let next = read(self.0.as_mut()?).transpose();
        if !matches!(next, Some(Ok(_))) {
            self.0 = None;
        }
        next
    }
}

impl<'de, R: Read, T, S: Syntax> StreamDeserializer<'de, R, T, S> {
    pub(crate) fn new(source: S::Reader<'de, R>) -> Self {
        Self(Fused(Some(source), PhantomData))
    }
}

impl<'de, R: Read, T, S: Syntax> Items<'de, R, T, S> {
    pub(crate) fn new(source: S::Reader<'de, R>) -> Self {
        Self { items: Fused(Some(source), PhantomData), is_inside: false }
    }
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> Iterator for StreamDeserializer<'de, R, T, S> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        self.0.next(stream::next_document)
    }
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> Iterator for Items<'de, R, T, S> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        self.items.next(|source| {
            if !std::mem::replace(&mut self.is_inside, true) {
                stream::enter_root_array(source)?;
            }
            stream::next_item(source)
        })
    }
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> FusedIterator
    for StreamDeserializer<'de, R, T, S>
{
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> FusedIterator for Items<'de, R, T, S> {}

impl<R: Read, T, S: Syntax> Debug for StreamDeserializer<'_, R, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("StreamDeserializer").finish_non_exhaustive()
    }
}

impl<R: Read, T, S: Syntax> Debug for Items<'_, R, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").finish_non_exhaustive()
    }
}
