//! What the fuzz targets share.

use std::fmt::Debug;
use std::io::{self, Read};

use serde::Deserialize;
use serde_json::Value;
use serde_json_xml::Config;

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

/// Reaches what a `Value` does not: guessed fields, typed scalars, skipping and the hook.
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
    item: Value,
}

#[derive(Deserialize, Debug)]
#[serde(remote = "Self")]
pub enum Hooked {
    Base(Box<Typed>),
    A { a: Option<u8> },
}
serde_json_xml::type_hints!(Deserialize for Hooked, namespace = "N", base = Base);
