//! One value after another: the documents of an input, or the items of a root array.

use serde_core::Deserialize;

use super::{arrive_at_root, mismatch, reader, with_current};
use crate::error::Result;
use crate::infoset::{Kind, Source};
use crate::wire::advice::MANY_DOCUMENTS;

pub(crate) fn next_document<'de, T: Deserialize<'de>>(
    source: &mut impl Source<'de>,
) -> Result<Option<T>> {
    // The caller may have read some or all of a first document by hand.
    source.check()?;
    reader::settle(source, 0)?;
    source.next_document()?.then(|| with_current(source, |root| T::deserialize(root))).transpose()
}

pub(crate) fn enter_root_array<'de>(source: &mut impl Source<'de>) -> Result<()> {
    arrive_at_root(source)?;
    if source.kind() == Kind::Array {
        return source.enter();
    }
    let error = mismatch::invalid_type(source, &"an array");
    Err(source.locate(error.advise(MANY_DOCUMENTS)))
}

/// The next item. After the last, it checks what follows the array.
pub(crate) fn next_item<'de, T: Deserialize<'de>>(
    source: &mut impl Source<'de>,
) -> Result<Option<T>> {
    if source.next_child()? {
        with_current(source, |item| T::deserialize(item)).map(Some)
    } else {
        source.finish().map(|()| None)
    }
}
