//! Deserializing: turns the events of a [`Source`] into Rust values.

mod children;
mod embedded;
mod fields;
mod forward;
pub(crate) mod key;
mod mismatch;
mod number;
mod reader;
mod requests;
pub(crate) mod seeds;
pub(crate) mod serde_json;
pub(crate) mod stream;
mod value;
mod variant;

use serde_core::de::{Deserialize, Visitor};

pub(crate) use fields::FieldNames;
pub(crate) use forward::{forward_each, forward_to_root};
pub(crate) use reader::Reader;
pub(crate) use value::ValueDeserializer;

use crate::error::{Error, Result, error};
use crate::infoset::{Source, Text};

/// Reads a whole document as a `T`.
#[inline]
pub(crate) fn read<'de, S: Source<'de>, T: Deserialize<'de>>(source: &mut S) -> Result<T> {
    let read = with_root(source, |root| T::deserialize(root));
    if read.is_ok() {
        source.finish()?;
    }
    read
}

/// Reads the root value with `deserialize`.
#[inline]
pub(crate) fn with_root<'de, S: Source<'de>, T>(
    source: &mut S,
    deserialize: impl FnOnce(ValueDeserializer<'_, S>) -> Result<T>,
) -> Result<T> {
    arrive_at_root(source)?;
    with_current(source, deserialize)
}

#[inline]
fn arrive_at_root<'de>(source: &mut impl Source<'de>) -> Result<()> {
    if source.trail().has_begun() {
        source.check()?;
        return Err(source.locate(error!(Data, "a document has one root, and it has been read")));
    }
    if !source.begin()? {
        return Err(source.locate(error!(Eof, "unexpected end of input: the document is blank")));
    }
    Ok(())
}

/// Reads the whole of the current value, with `deserialize`.
///
/// This is the only place where an error gets its line, column and path. Reading stops at the first
/// error, so the source still stands at the value that caused it.
#[inline]
fn with_current<'de, S: Source<'de>, T>(
    source: &mut S,
    deserialize: impl FnOnce(ValueDeserializer<'_, S>) -> Result<T>,
) -> Result<T> {
    let depth = source.trail().depth();
    let read = deserialize(ValueDeserializer(source));
    match read {
        Ok(_) => conclude(source, depth)?,
        Err(error) => return Err(place(source, error)),
    }
    read
}

#[inline]
fn conclude<'de>(source: &mut impl Source<'de>, depth: usize) -> Result<()> {
    source.check()?;
    let trail = source.trail();
    if trail.is_settled_at(depth) && trail.held_depth == 0 {
        Ok(())
    } else {
        reader::settle(source, depth)
    }
}

/// Places an error. If the document itself is malformed, that error replaces the one that a
/// `Deserialize` impl returned.
#[cold]
fn place<'de>(source: &impl Source<'de>, error: Error) -> Error {
    source.check().err().unwrap_or_else(|| source.locate(error))
}

/// Checks the unread rest of a document, which may be all of it.
pub(crate) fn end<'de, S: Source<'de>>(source: &mut S) -> Result<()> {
    if !source.trail().has_begun() {
        with_root(source, |_| Ok(()))?;
    }
    reader::settle(source, 0)?;
    source.finish()
}

#[inline(always)]
fn visit_text<'de, V: Visitor<'de>, E: serde_core::de::Error>(
    text: Text<'de, '_>,
    visitor: V,
) -> Result<V::Value, E> {
    match text {
        Text::Borrowed(text) => visitor.visit_borrowed_str(text),
        Text::Transient(text) => visitor.visit_str(text),
    }
}

#[inline]
fn visit_bytes<'de, V: Visitor<'de>, E: serde_core::de::Error>(
    text: Text<'de, '_>,
    visitor: V,
) -> Result<V::Value, E> {
    match text {
        Text::Borrowed(text) => visitor.visit_borrowed_bytes(text.as_bytes()),
        Text::Transient(text) => visitor.visit_bytes(text.as_bytes()),
    }
}
