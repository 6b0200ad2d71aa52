//! The two private forms in which serde_json's own types ask for a value: a number with all its
//! digits, and a `RawValue`. Each is a map of one member, with a private key and a text.

use serde_core::de::{Deserializer, Visitor};

use super::ValueDeserializer;
use super::fields::ExpectedFields;
use super::number::{self, Parsed, Wanted};
use super::reader::{Glance, Progress, Reader, literal};
use crate::convert::write_scalar;
use crate::error::{ErrorKind, Result, error};
use crate::infoset::{
    Kind, Label, Mode, SERDE_JSON_NUMBER, SERDE_JSON_RAW_VALUE, Sink, Source, Text, Tree,
    TreeReader,
};
use crate::lexical;
use crate::options::Options;
use crate::wire::json::JsonWriter;
use crate::wire::output::Output;

/// One of those maps, or with the kind `String`, its member.
#[derive(Clone, Copy)]
struct PrivateMap<'de, 'a> {
    key: &'static str,
    text: Text<'de, 'a>,
    kind: Kind,
}

impl<'de> Tree<'de> for PrivateMap<'de, '_> {
    fn kind(self) -> Kind {
        self.kind
    }

    fn text<'a>(self) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        self.text
    }

    fn child(self, index: usize) -> Option<Self> {
        (index == 0).then_some(Self { kind: Kind::String, ..self })
    }

    fn key<'a>(self, _: usize) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        Text::Borrowed(self.key)
    }
}

/// A reader that stands at such a map.
///
/// The visitor of each class is compiled for these maps too, though it never gets one. It has been
/// compiled for a `dyn Reader` already, whereas a map of another type would double the build time.
#[inline(never)]
fn map_reader<'a, 'de: 'a>(key: &'static str, text: Text<'de, 'a>) -> Box<dyn Reader<'de> + 'a> {
    let map = PrivateMap { key, text, kind: Kind::Object };
    let mut reader = TreeReader::new(map, Mode::Lenient, &Options::DEFAULT);
    _ = reader.begin();
    Box::new(reader)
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
            let map = &mut *map_reader(SERDE_JSON_NUMBER, Text::Transient(text));
            ValueDeserializer(map).deserialize_map(visitor)
        }
        parsed => parsed?.visit(visitor),
    }
}

#[inline]
pub(super) fn visit_raw<'de, V: Visitor<'de>>(
    reader: &mut dyn Reader<'de>,
    visitor: V,
) -> Result<V::Value> {
    let spare = &mut String::new();
    let json = raw_text(reader, spare)?;
    let read =
        ValueDeserializer(&mut *map_reader(SERDE_JSON_RAW_VALUE, json)).deserialize_map(visitor);
    read.map_err(|error| match json {
        Text::Borrowed(_) => error,
        Text::Transient(_) => error.advise(
            "a `&RawValue` borrows only from JSON in a string or a slice, so use `Box<RawValue>`",
        ),
    })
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
            // The caller may ignore the error and read on, and what follows is not a `RawValue`.
            if let Some(start) = start {
                reader.end_raw(start);
            }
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
