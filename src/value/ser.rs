//! Writing a value, to our wires and to other formats.

use std::fmt::{self, Display};

use serde_core::ser::{Error, Serialize, SerializeMap, Serializer};

use super::members::Member;
use super::{Number, Object, Value};
use crate::error::Excerpt;
use crate::infoset::{Kind, Label, Sink, TYPE_HINT};
use crate::options::Options;
use crate::signal::{Note, Request};
use crate::wire::json::JsonWriter;
use crate::wire::output::Output;

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(value) => serializer.serialize_bool(*value),
            Self::Number(number) => number.serialize(serializer),
            Self::String(text) => serializer.serialize_str(text),
            Self::Array(items) => items.serialize(serializer),
            Self::Object(object) => object.serialize(serializer),
        }
    }
}

impl Serialize for Object {
    // This is inlined, since an `Object` that is the base of a subclass is nearly always empty.
    #[inline]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.is_empty() {
            serializer.serialize_map(Some(0))?.end()
        } else {
            self.write(serializer)
        }
    }
}

impl Object {
    #[inline(never)]
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (members, no_hints) = self.in_written_order();
        let mut map = serializer.serialize_map(Some(self.len()))?;
        members.iter().try_for_each(|(key, value)| map.serialize_entry(key, value))?;
        no_hints.iter().try_for_each(|(key, value)| Note::NoHint.entry(&mut map, key, value))?;
        map.end()
    }

    /// Splits the members into those to write first and those to write last. The second part is any
    /// leading `__type` that was not first when it was read, and so must not become a hint.
    fn in_written_order(&self) -> (&[Member], &[Member]) {
        let (members, has_no_hint) = (self.members.as_slice(), self.members.starts_with_no_hint());
        let count = members.iter().take_while(|(key, _)| has_no_hint && key == TYPE_HINT).count();
        (&members[count..], &members[..count])
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text = self.as_str();
        if let Ok(value) = text.parse() {
            serializer.serialize_u64(value)
        } else if let Ok(value @ ..0) = text.parse() {
            serializer.serialize_i64(value)
        } else {
            serializer.serialize_newtype_struct(Request::Any.name(), &TextOrNearest(self))
        }
    }
}

/// Text to our own serializers, and the nearest of Rust's numbers to all others.
struct TextOrNearest<'a>(&'a Number);

impl Serialize for TextOrNearest<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(number) = self;
        if Note::current() == Note::TextIsWanted {
            serializer.serialize_str(number.as_str())
        } else if let Some(value) = number.as_u128() {
            serializer.serialize_u128(value)
        } else if let Some(value @ ..0) = number.as_i128() {
            serializer.serialize_i128(value)
        } else if let Some(value) = number.as_f64() {
            serializer.serialize_f64(value)
        } else {
            let number = Excerpt(number.as_str());
            Err(Error::custom(format_args!("the number {number} is out of range for f64")))
        }
    }
}

impl Display for Value {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let options = Options {
            pretty: f.alternate(),
            write_non_finite: true,
            max_depth: usize::MAX,
            ..Options::DEFAULT
        };
        let mut writer = JsonWriter::new(Output::in_memory(options));
        self.show(&Label::Root, &mut writer).map_err(|_| fmt::Error)?;
        f.write_str(&writer.out.text)
    }
}

impl Value {
    /// Writes to the sink directly. The serializer refuses some values, and `to_string` would panic.
    fn show(&self, label: &Label<'_>, sink: &mut impl Sink) -> crate::Result<()> {
        match self {
            Self::Null => sink.null(label),
            Self::Bool(value) => {
                sink.literal(label, Kind::Boolean, if *value { "true" } else { "false" })
            }
            Self::Number(number) => sink.literal(label, Kind::Number, number.as_str()),
            Self::String(text) => sink.string(label, text),
            Self::Array(items) => {
                let opened = sink.open(label, Kind::Array)?;
                items.iter().try_for_each(|item| item.show(&Label::Item, sink))?;
                sink.close(label, Kind::Array, opened)
            }
            Self::Object(object) => {
                let (opened, (members, no_hints)) =
                    (sink.open(label, Kind::Object)?, object.in_written_order());
                members
                    .iter()
                    .chain(no_hints)
                    .try_for_each(|(key, value)| value.show(&Label::member(key), sink))?;
                sink.close(label, Kind::Object, opened)
            }
        }
    }
}
