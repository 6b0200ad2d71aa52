//! A copy of a value that another format has given, so that it can be read later. Our own sources
//! need no copy, since they can go back to a value in their input.

use std::borrow::Cow;
use std::fmt;

use serde_core::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use crate::de::seeds::AnyKey;
use crate::infoset::{Kind, Mode, SERDE_JSON_NUMBER, Source, Text, Tree, TreeReader};
use crate::lexical::number;
use crate::options::Options;

pub(super) enum Buffered<'de> {
    Scalar(Kind, Cow<'de, str>),
    /// The text of a float, which may have been rounded.
    Float(String),
    /// The text of a number that came in serde_json's `arbitrary_precision` form.
    Digits(String),
    Array(Vec<Buffered<'de>>),
    Object(Vec<(Cow<'de, str>, Buffered<'de>)>),
}

impl<'de> Buffered<'de> {
    pub const NULL: Self = Self::Scalar(Kind::Null, Cow::Borrowed(""));

    pub fn as_str(&self) -> Option<&str> {
        if let Self::Scalar(Kind::String, text) = self { Some(text) } else { None }
    }

    /// A reader that stands at the value, and reads it as its own format would have it.
    #[inline(never)]
    pub fn reader(&self, is_human_readable: bool) -> TreeReader<&Self> {
        let options = &Options { max_depth: usize::MAX, ..Options::DEFAULT };
        let mut reader = TreeReader::new(self, Mode::Foreign { is_human_readable }, options);
        _ = Source::<'de>::begin(&mut reader);
        reader
    }

    /// Makes a number of the text that serde_json gives under `arbitrary_precision`, where a number
    /// is a map of one member.
    pub fn serde_json_number<E: Error>(text: String) -> Result<Self, E> {
        number::check(&text, true).map_err(E::custom)?;
        Ok(Self::Digits(text))
    }
}

/// Turns an error from a [`Buffered::reader`] into the other format's error type. That has no field
/// for a path, so the message gets the path, starting at `key`.
#[cold]
pub(super) fn in_other_format<E: Error>(
    error: crate::Error,
    reader: &TreeReader<&Buffered<'_>>,
    key: &str,
) -> E {
    let error = reader.locate(error);
    match format!("{key}{}", error.path().trim_start_matches('$')).trim_start_matches('.') {
        "" => E::custom(error.message()),
        path => E::custom(format_args!("{} in `{path}`", error.message())),
    }
}

impl<'de> Tree<'de> for &Buffered<'de> {
    fn kind(self) -> Kind {
        match self {
            Buffered::Scalar(kind, _) => *kind,
            Buffered::Float(_) | Buffered::Digits(_) => Kind::Number,
            Buffered::Array(_) => Kind::Array,
            Buffered::Object(_) => Kind::Object,
        }
    }

    fn is_float(self) -> bool {
        matches!(self, Buffered::Float(_))
    }

    fn came_as_digits(self) -> bool {
        matches!(self, Buffered::Digits(_))
    }

    fn text<'a>(self) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        match self {
            Buffered::Scalar(_, text) => Text::of(text),
            Buffered::Float(text) | Buffered::Digits(text) => Text::Transient(text),
            _ => Text::Borrowed(""),
        }
    }

    fn child(self, index: usize) -> Option<Self> {
        match self {
            Buffered::Array(items) => items.get(index),
            Buffered::Object(members) => Some(&members.get(index)?.1),
            _ => None,
        }
    }

    fn key<'a>(self, index: usize) -> Text<'de, 'a>
    where
        Self: 'a,
    {
        let Buffered::Object(members) = self else { return Text::Borrowed("") };
        members.get(index).map_or(Text::Borrowed(""), |(key, _)| Text::of(key))
    }
}

impl<'de> Deserialize<'de> for Buffered<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(BufferVisitor)
    }
}

pub(super) struct BufferVisitor;

macro_rules! visit_scalars {
    ($($method:ident($($value:ident: $type:ty)?) => $buffered:expr;)*) => {$(
        fn $method<E>(self $(, $value: $type)?) -> Result<Buffered<'de>, E> {
            Ok($buffered)
        }
    )*};
}

impl<'de> Visitor<'de> for BufferVisitor {
    type Value = Buffered<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    visit_scalars! {
        visit_i64(value: i64) => integer(value.into());
        visit_u64(value: u64) => integer(value.into());
        visit_i128(value: i128) => integer(value);
        visit_u128(value: u128) => Buffered::Scalar(Kind::Number, value.to_string().into());
        visit_f64(value: f64) => Buffered::Float(number::spell(&mut zmij::Buffer::new(), value).into());
        visit_bool(value: bool) => Buffered::Scalar(Kind::Boolean, value.to_string().into());
        visit_str(text: &str) => Buffered::Scalar(Kind::String, text.to_owned().into());
        visit_borrowed_str(text: &'de str) => Buffered::Scalar(Kind::String, text.into());
        visit_bytes(bytes: &[u8]) => Buffered::Array(bytes.iter().map(|&it| integer(it.into())).collect());
        visit_unit() => Buffered::NULL;
        visit_none() => Buffered::NULL;
    }

    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<Self::Value, D::Error> {
        value.deserialize_any(self)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<Self::Value, D::Error> {
        value.deserialize_any(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let items = std::iter::from_fn(|| items.next_element().transpose());
        items.collect::<Result<_, _>>().map(Buffered::Array)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut members = Vec::new();
        while let Some(key) = map.next_key_seed(AnyKey)? {
            if members.is_empty() && key == SERDE_JSON_NUMBER {
                return Buffered::serde_json_number(map.next_value()?);
            }
            members.push((key, map.next_value()?));
        }
        Ok(Buffered::Object(members))
    }
}

fn integer<'de>(value: i128) -> Buffered<'de> {
    Buffered::Scalar(Kind::Number, value.to_string().into())
}

/// Fills a `Visitor` impl with the methods for all but strings and maps. Each gives the value, as a
/// [`Buffered`], to `self.$take`.
macro_rules! visit_buffered {
    ($take:ident) => {
        $crate::hierarchy::buffer::visit_buffered! { $take:
            visit_bool(value: bool) visit_f64(value: f64) visit_unit() visit_none() visit_bytes(value: &[u8])
            visit_i64(value: i64) visit_u64(value: u64) visit_i128(value: i128) visit_u128(value: u128)
        }

        fn visit_seq<A: serde_core::de::SeqAccess<'de>>(self, items: A) -> Result<Self::Value, A::Error> {
            self.$take(BufferVisitor.visit_seq(items))
        }
    };
    ($take:ident: $($method:ident($($value:ident: $type:ty)?))*) => {$(
        fn $method<E: Error>(self $(, $value: $type)?) -> Result<Self::Value, E> {
            self.$take(BufferVisitor.$method($($value)?))
        }
    )*};
}
pub(super) use visit_buffered;
