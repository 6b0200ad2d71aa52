//! The two private forms in which serde_json's own types ask for a value: a number with all its
//! digits, and a `RawValue`. Each is a map of one member, with a private key and a text.

use serde_core::de::value::{BorrowedStrDeserializer, MapDeserializer};
use serde_core::de::{IntoDeserializer, Visitor};

use super::fields::ExpectedFields;
use super::number::{self, Parsed, Wanted};
use super::reader::{Glance, Progress, Reader, literal};
use crate::convert::write_scalar;
use crate::error::{Error, ErrorKind, Result, error};
use crate::infoset::{Kind, Label, Mode, SERDE_JSON_NUMBER, SERDE_JSON_RAW_VALUE, Sink, Text};
use crate::lexical;
use crate::options::Options;
use crate::wire::json::JsonWriter;
use crate::wire::output::Output;

fn visit_member<'de, V: Visitor<'de>>(
    key: &'static str,
    text: impl IntoDeserializer<'de, Error>,
    visitor: V,
) -> Result<V::Value> {
    let member = (BorrowedStrDeserializer::new(key), text);
    visitor.visit_map(MapDeserializer::new(std::iter::once(member)))
}

/// Gives a number as serde_json does under `arbitrary_precision`: a 64-bit integer as itself, and
/// any other as its text. `NaN` and `INF` have no such text, and stay floats.
#[inline(never)]
pub(super) fn visit_number<'de, V: Visitor<'de>>(
    reader: &mut dyn Glance<'de>,
    visitor: V,
) -> Result<V::Value> {
    let text = &*literal(reader)?;
    match number::parse(text, Wanted::Any, false, &visitor) {
        Ok(Parsed::F64(_)) | Err(_) if lexical::number::is_finite(text) => {
            visit_member(SERDE_JSON_NUMBER, text, visitor)
        }
        parsed => parsed?.visit(visitor),
    }
}

pub(super) fn visit_raw<'de, V: Visitor<'de>>(
    reader: &mut dyn Reader<'de>,
    visitor: V,
) -> Result<V::Value> {
    match raw_text(reader, &mut String::new())? {
        Text::Borrowed(json) => {
            visit_member(SERDE_JSON_RAW_VALUE, BorrowedStrDeserializer::new(json), visitor)
        }
        Text::Transient(json) => visit_member(SERDE_JSON_RAW_VALUE, json, visitor).map_err(|error| {
            error.advise("a `&RawValue` borrows only from JSON in a string or a slice, so use `Box<RawValue>`")
        }),
    }
}

/// The current value as JSON: the input's own text if that is JSON, or else a conversion in `spare`.
fn raw_text<'a, 'de>(
    reader: &'a mut dyn Reader<'de>,
    spare: &'a mut String,
) -> Result<Text<'de, 'a>> {
    if matches!(reader.value_mode(), Mode::Foreign { .. }) {
        return Err(error!(
            Data,
            "a `RawValue` has been held back by another format, and its text is lost"
        ));
    }
    let (start, is_checked) = reader.start_raw().unzip();
    if is_checked != Some(true) {
        // The reader applies the limits.
        let options = Options { max_depth: usize::MAX, ..Options::DEFAULT };
        let mut json = JsonWriter::new(Output::in_memory(options));
        copy(reader, &mut json, &Label::Root).map_err(|error| {
            // The writer's only error is for `NaN` and `INF`, and the reader's have their place.
            if error.line() > 0 || error.kind() != ErrorKind::Mapping {
                return error;
            }
            error.advise("a `RawValue` holds only valid JSON, so use `Value`")
        })?;
        *spare = json.out.text;
    }
    Ok(start.map_or(Text::Transient(spare), |start| reader.end_raw(start)))
}

/// Passes the current value of `reader` to `sink`.
pub(crate) fn copy(
    reader: &mut dyn Reader<'_>,
    sink: &mut impl Sink,
    label: &Label<'_>,
) -> Result<()> {
    let kind = reader.value_kind();
    if !kind.is_container() {
        return write_scalar(sink, label, kind, &reader.take_scalar()?, false);
    }
    let depth = reader.open(kind)?;
    let opened = sink.open(label, kind)?;
    let children = &mut Progress { depth, fields: ExpectedFields::NONE, has_ended: false };
    if kind == Kind::Array {
        while reader.open_item(children)? {
            copy(reader, sink, &Label::Item)?;
        }
    } else {
        while let Some(key) = reader.open_member(children)?.map(|key| String::from(&*key)) {
            copy(reader, sink, &Label::member(&key))?;
        }
    }
    sink.close(label, kind, opened)
}
