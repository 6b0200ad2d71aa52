//! Reading the JSON inside a string. It gets a reader of its own, with the outer one's options.

use std::io;

use serde_core::de::Expected;

use super::{Reader, arrive_at_root, conclude, place};
use crate::error::{Error, Result};
use crate::infoset::Source;
use crate::wire::input::Input;
use crate::wire::json::JsonReader;

type Inner<'de> = JsonReader<'de, io::Empty>;

/// Takes the string, and gives a reader that stands at the root of its JSON.
pub(super) fn open<'de>(
    outer: &mut dyn Reader<'de>,
    expected: &dyn Expected,
) -> Result<Box<Inner<'de>>> {
    let options = outer.value_options();
    let input = Input::from_string(String::from(&*outer.take_string(expected)?));
    let mut inner = Box::new(JsonReader::new(input, options));
    arrive_at_root(&mut *inner).map_err(Error::inside_string)?;
    Ok(inner)
}

/// Checks what is left of the JSON.
pub(super) fn close(inner: &mut Inner<'_>) -> Result<()> {
    conclude(inner, 0).and_then(|()| inner.finish()).map_err(Error::inside_string)
}

pub(super) fn failure(inner: &Inner<'_>, error: Error) -> Error {
    place(inner, error).inside_string()
}
