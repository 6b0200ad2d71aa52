//! The iterators over an object's members.

use std::iter::FusedIterator;
use std::{slice, vec};

use super::{Object, Value};

/// The iterator of [`Object::iter`].
#[derive(Clone, Debug)]
pub struct Iter<'a>(pub(super) slice::Iter<'a, (String, Value)>);

/// The iterator of [`Object::iter_mut`].
#[derive(Debug)]
pub struct IterMut<'a>(pub(super) slice::IterMut<'a, (String, Value)>);

/// An iterator that consumes an [`Object`] and returns its members.
#[derive(Clone, Debug)]
pub struct IntoIter(vec::IntoIter<(String, Value)>);

macro_rules! impl_iterators {
    ($($name:ident $(<$a:lifetime>)? of $object:ty, by $list:ident, gives $item:ty;)*) => {$(
        impl $(<$a>)? IntoIterator for $object {
            type Item = $item;
            type IntoIter = $name $(<$a>)?;

            fn into_iter(self) -> Self::IntoIter {
                $name(self.members.$list().into_iter())
            }
        }

        impl $(<$a>)? Iterator for $name $(<$a>)? {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                let (key, value) = self.0.next()?;
                Some((key, value))
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl $(<$a>)? DoubleEndedIterator for $name $(<$a>)? {
            fn next_back(&mut self) -> Option<$item> {
                let (key, value) = self.0.next_back()?;
                Some((key, value))
            }
        }

        impl $(<$a>)? ExactSizeIterator for $name $(<$a>)? {}
        impl $(<$a>)? FusedIterator for $name $(<$a>)? {}
    )*};
}

impl_iterators! {
    Iter<'a> of &'a Object, by as_slice, gives (&'a String, &'a Value);
    IterMut<'a> of &'a mut Object, by as_mut_slice, gives (&'a String, &'a mut Value);
    IntoIter of Object, by into_vec, gives (String, Value);
}
