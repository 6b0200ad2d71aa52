//! Bytes, characters and the text of numbers. Nothing here knows of documents.

pub(crate) mod chars;
mod nearest;
pub(crate) mod number;
mod quick;
pub(crate) mod respelled;
pub(crate) mod scan;

pub(crate) use quick::Quick;
