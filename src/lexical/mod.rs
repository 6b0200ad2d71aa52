//! Bytes, characters and the text of numbers, below any notion of a document.

pub(crate) mod chars;
mod nearest;
pub(crate) mod number;
mod quick;
pub(crate) mod respelled;
pub(crate) mod scan;

pub(crate) use quick::Quick;
