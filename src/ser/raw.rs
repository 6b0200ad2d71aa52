//! Writing serde_json's `RawValue`, which is JSON already.

use std::io;

use crate::de::Reader;
use crate::de::serde_json::copy;
use crate::error::{Error, ErrorKind, Result, error};
use crate::infoset::{Kind, Label, Sink, Source};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::json::{JsonReader, JsonWriter};
use crate::wire::output::Output;

/// Checks `json`, and writes it as it is if the sink writes JSON, or else converted.
pub(super) fn write(sink: &mut impl Sink, label: &Label<'_>, json: &str) -> Result<()> {
    let options = sink.options();
    let Some(depth) = sink.json_depth() else {
        return read(json, options, &mut |value| copy(value, sink, label)).map(drop);
    };
    sink.literal(label, check(json, options, depth)?, json)
}

/// Refuses `json` if it could not be written inside so many objects and arrays.
fn check(json: &str, options: Options, depth: usize) -> Result<Kind> {
    let nowhere = &mut JsonWriter::new(Output::new(io::sink(), options.clone()).at_depth(depth));
    read(json, options, &mut |value| copy(value, nowhere, &Label::Root))
}

/// Gives the one value of `json` to `take`, and tells its kind. It is not generic, so that a
/// program which only writes does not compile a reader.
fn read(
    json: &str,
    options: Options,
    take: &mut dyn FnMut(&mut dyn Reader<'_>) -> Result<()>,
) -> Result<Kind> {
    // The sink applies strict mode and the depth limit.
    let options = Options { strict: false, max_depth: usize::MAX, ..options };
    let source = &mut JsonReader::new(Input::from_str(json), options);
    if json.starts_with('\u{FEFF}') || !source.begin().map_err(Error::without_position)? {
        return Err(error!(Syntax, "a `RawValue` does not start with a value"));
    }
    let kind = source.kind();
    // This makes the reader refuse a trailing comma, as it does in reading a `RawValue`.
    source.keep_json();
    match take(source).and_then(|()| source.finish()) {
        Ok(()) => Ok(kind),
        Err(error) if error.kind() == ErrorKind::Io => Err(error),
        Err(error) => Err(source.locate(error).without_position()),
    }
}
