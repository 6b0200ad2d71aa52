//! What the fuzz targets share.

#[path = "../../tests/support/commas.rs"]
pub mod commas;

use std::fmt::Debug;
use std::io::{self, Read};

use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_json::value::RawValue;
use serde_json_xml::value::Object;
use serde_json_xml::{Config, Value as Lossless, subclass};

/// A reader that gives at most so many bytes at a time.
pub struct Trickle<'a>(pub &'a [u8], pub usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = buffer.len().min(self.1);
        self.0.read(&mut buffer[..len])
    }
}

/// Both modes, and a read length that depends on the input.
pub fn settings(data: &[u8]) -> [(Config, usize); 2] {
    [(Config::new(), 1 + data.len() % 23), (Config::new().strict(true), 1 + data.len() % 5)]
}

/// Compares values, or errors with their places. `Debug` also tells `0.0` from `-0.0`.
#[track_caller]
pub fn assert_same<T: Debug>(left: &T, right: &T) {
    assert_eq!(format!("{left:?}"), format!("{right:?}"));
}

/// Reaches what a `Value` does not: guessed fields, typed scalars, skipping and the adapters.
#[derive(Deserialize, Debug, Default)]
#[serde(default)]
pub struct Typed {
    a: f64,
    b: i64,
    c: bool,
    d: Option<String>,
    e: Vec<f64>,
    f: Option<Box<Typed>>,
    g: Option<Hooked>,
    h: Option<Box<Third>>,
    i: Option<Box<Open>>,
    j: Option<Box<RawValue>>,
    item: Value,
}

#[derive(Deserialize, Debug)]
#[serde(remote = "Self")]
pub enum Hooked {
    Base(Box<Typed>),
    A { a: Option<u8> },
}
serde_json_xml::type_hints!(Deserialize for Hooked, namespace = "N", base = Base);

#[derive(Deserialize, Serialize, Debug)]
pub struct First {
    a: Option<Lossless>,
}

#[derive(Deserialize, Serialize, Debug)]
#[serde(remote = "Self")]
pub struct Second {
    base: First,
    b: Option<Box<Open>>,
}
subclass!(Second);

#[derive(Deserialize, Serialize, Debug)]
#[serde(remote = "Self", deny_unknown_fields)]
pub struct Third {
    base: Second,
    c: Option<Vec<u8>>,
}
subclass!(Third);

#[derive(Deserialize, Serialize, Debug)]
#[serde(remote = "Self")]
pub struct Extensible {
    base: Object,
    a: Option<Box<Open>>,
}
subclass!(Extensible);

/// Reaches holding back, at any nesting.
#[derive(Deserialize, Serialize, Debug)]
#[serde(remote = "Self")]
pub enum Open {
    Base(Second),
    A(Third),
    B(Extensible),
    #[serde(rename = "$other")]
    Other(Lossless),
}
serde_json_xml::type_hints!(Open, base = Base, late_hints = true);

/// Our `Value` holds all that `xml` does, and reads as `xml` does.
pub fn assert_value_is_the_document(xml: &str) {
    let Ok(value) = serde_json_xml::from_str::<Lossless>(xml) else { return assert_eq!(xml, "") };
    assert_eq!(serde_json_xml::to_string(&value).unwrap(), xml);
    assert_eq!(serde_json_xml::to_value(&value).unwrap(), value);
    let verdict = |read: serde_json_xml::Result<Open>| {
        read.map(|open| serde_json_xml::to_string(&open).ok()).map_err(|error| error.message())
    };
    assert_eq!(verdict(serde_json_xml::from_value(value)), verdict(serde_json_xml::from_str(xml)));
}

/// A document's items at some pointers are the same from a slice and from a stream. If they come with
/// no error, they are those of the whole document.
pub fn assert_items_agree<I, J>(
    whole: serde_json_xml::Result<Lossless>,
    of_slice: impl Fn(&str) -> I,
    of_stream: impl Fn(&str) -> J,
) where
    I: Iterator<Item = serde_json_xml::Result<Lossless>>,
    J: Iterator<Item = serde_json_xml::Result<Lossless>>,
{
    for pointer in ["", "/e", "/f/e", "/0"] {
        let items: Vec<_> = of_slice(pointer).collect();
        assert_same(&items, &of_stream(pointer).collect());
        if let Ok(items) = items.into_iter().collect::<Result<Vec<_>, _>>() {
            assert_eq!(whole.as_ref().unwrap().pointer(pointer), Some(&Lossless::Array(items)));
        }
    }
}

/// A raw value holds all that the document does, and is written as the document is.
pub fn assert_raw_is_the_document(raw: &RawValue, whole: &Lossless) {
    assert_eq!(&raw.get().parse::<Lossless>().unwrap(), whole);
    assert_eq!(serde_json_xml::json::to_string(raw).unwrap(), raw.get());
    assert_eq!(serde_json_xml::to_string(raw).unwrap(), serde_json_xml::to_string(whole).unwrap());
}
