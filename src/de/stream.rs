//! One value after another: the documents of an input, or the items of one array in a document.

use serde_core::Deserialize;

use super::{arrive_at_root, mismatch, reader, with_current};
use crate::error::{Error, Excerpt, Result, error};
use crate::infoset::{Kind, Source};
use crate::wire::advice::MANY_DOCUMENTS;

/// Reads the next document, and moves `offset` past the input that is done with.
pub(crate) fn next_document<'de, T: Deserialize<'de>>(
    source: &mut impl Source<'de>,
    offset: &mut usize,
) -> Result<Option<T>> {
    // The caller may have read some or all of a first document by hand.
    source.check()?;
    reader::settle(source, 0)?;
    source.skip_to_next_document()?;
    // A first byte that looks like white space may yet be half a character of UTF-16.
    if let skipped @ 2.. = source.byte_offset() {
        *offset = skipped;
    }
    if !source.next_document()? {
        return Ok(None);
    }
    let document = with_current(source, |root| T::deserialize(root))?;
    *offset = source.byte_offset();
    Ok(Some(document))
}

/// The steps of a JSON Pointer, as RFC 6901 has them.
fn steps(pointer: &str) -> impl DoubleEndedIterator<Item = String> {
    let steps = pointer.strip_prefix('/').into_iter().flat_map(|steps| steps.split('/'));
    steps.map(|step| step.replace("~1", "/").replace("~0", "~"))
}

/// Goes inside the array at `pointer`.
pub(crate) fn enter_array<'de>(source: &mut impl Source<'de>, pointer: &str) -> Result<()> {
    let has_bad_escape = pointer.split('~').skip(1).any(|rest| !rest.starts_with(['0', '1']));
    if has_bad_escape || !(pointer.is_empty() || pointer.starts_with('/')) {
        return Err(error!(Data, "{} is not a JSON Pointer", Excerpt(pointer))
            .advise("start each step with `/`, as in `/d/results`, and write a key's `~` as `~0` and its `/` as `~1`"));
    }
    arrive_at_root(source)?;
    for step in steps(pointer) {
        arrive_at_child(source, &step, pointer).map_err(|error| source.locate(error))?;
    }
    let kind = source.kind();
    if kind == Kind::Array {
        return source.enter();
    }
    let error = mismatch::invalid_type(source, &"an array");
    let error = source.locate(error);
    Err(match kind {
        _ if !pointer.is_empty() => error,
        Kind::Object => error.advise(format!(
            "use `into_items_at` for an array inside the object, such as `/d`, or {MANY_DOCUMENTS}"
        )),
        _ => error.advise(MANY_DOCUMENTS),
    })
}

/// Arrives at the child of the current value that `step` names.
fn arrive_at_child<'de>(source: &mut impl Source<'de>, step: &str, pointer: &str) -> Result<()> {
    const KEYS_SHOWN: usize = 8;
    let nowhere = |found: String| -> Error {
        error!(Data, "the pointer {} finds no {} in {found}", Excerpt(pointer), Excerpt(step))
    };
    let kind = source.kind();
    if !kind.is_container() {
        return Err(nowhere(kind.to_string()));
    }
    source.enter()?;
    let (depth, mut count, mut keys) = (source.trail().depth(), 0_usize, Vec::new());
    while source.next_child()? {
        match kind {
            Kind::Array if itoa::Buffer::new().format(count) == step => return Ok(()),
            Kind::Object if *source.key() == *step => return Ok(()),
            Kind::Object if count < KEYS_SHOWN => keys.push(Excerpt(&source.key()).to_string()),
            _ => {}
        }
        count += 1;
        source.skip_rest(depth)?;
    }
    Err(nowhere(match (kind, keys.join(", ")) {
        (Kind::Array, _) => format!("an array of length {count}"),
        _ if count == 0 => "an empty object".to_owned(),
        (_, keys) if count > KEYS_SHOWN => format!("an object with the keys {keys} and more"),
        (_, keys) => format!("an object with the keys {keys}"),
    }))
}

/// The next item of the array at `pointer`. After the last, it checks the rest of the document.
pub(crate) fn next_item<'de, T: Deserialize<'de>>(
    source: &mut impl Source<'de>,
    pointer: &str,
) -> Result<Option<T>> {
    if source.next_child()? {
        return with_current(source, |item| T::deserialize(item)).map(Some);
    }
    steps(pointer).rev().try_for_each(|step| leave_parent(source, &step))?;
    source.finish().map(|()| None)
}

/// Skips the siblings after the child that `step` names. One with the same key is an error, since
/// its items would be lost.
fn leave_parent<'de>(source: &mut impl Source<'de>, step: &str) -> Result<()> {
    let (depth, parent) = (source.trail().depth(), source.trail().parent());
    while source.next_child()? {
        if parent == Some(Kind::Object) && *source.key() == *step {
            let error = error!(Data, "the pointer's key {} comes a second time", Excerpt(step));
            return Err(source.locate(error));
        }
        source.skip_rest(depth)?;
    }
    Ok(())
}
