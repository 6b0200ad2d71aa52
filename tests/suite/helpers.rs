//! What many tests need.

use std::fmt::Debug;
use std::io::{self, Read};

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use serde_json_xml::{Config, from_str, to_string};

pub fn strict() -> Config {
    Config::new().strict(true)
}

/// Checks that `value` is written as `xml`, and read back from it.
#[track_caller]
pub fn assert_xml<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T, xml: &str) {
    assert_eq!(to_string(value).unwrap(), xml);
    assert_eq!(&from_str::<T>(xml).unwrap(), value);
}

/// What `xml` holds, as serde_json spells it.
#[track_caller]
pub fn json_of(xml: &str) -> String {
    from_str::<Value>(xml).unwrap().to_string()
}

#[track_caller]
pub fn read_error<T: DeserializeOwned + Debug>(xml: &str) -> String {
    from_str::<T>(xml).unwrap_err().to_string()
}

#[track_caller]
pub fn write_error<T: Serialize>(value: &T) -> String {
    to_string(value).unwrap_err().to_string()
}

pub fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// A reader that gives at most so many bytes at a time.
pub struct Trickle<'a>(pub &'a [u8], pub usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = buffer.len().min(self.1);
        self.0.read(&mut buffer[..len])
    }
}

/// Reads `json` in every way: from a string, a slice and a stream of both wires, and from a `Value`.
pub fn read_every_way<T: DeserializeOwned>(json: &str) -> Vec<serde_json_xml::Result<T>> {
    use serde_json_xml::{from_reader, from_slice, from_value, json};

    let xml = serde_json_xml::json_to_xml(json).unwrap();
    vec![
        json::from_str(json),
        json::from_slice(json.as_bytes()),
        json::from_reader(Trickle(json.as_bytes(), 3)),
        from_str(&xml),
        from_slice(xml.as_bytes()),
        from_reader(Trickle(xml.as_bytes(), 3)),
        from_value(json::from_str(json).unwrap()),
    ]
}

/// Checks that `json`, however it is read as a `T`, is written as `expected` on both wires.
#[track_caller]
pub fn assert_rewritten<T: Serialize + DeserializeOwned>(json: &str, expected: &str) {
    for value in read_every_way::<T>(json) {
        let value = value.unwrap();
        assert_eq!(serde_json_xml::to_value(&value).unwrap().to_string(), expected);
        assert_eq!(to_string(&value).unwrap(), serde_json_xml::json_to_xml(expected).unwrap());
    }
}

#[track_caller]
pub fn assert_unchanged<T: Serialize + DeserializeOwned>(json: &str) {
    assert_rewritten::<T>(json, json);
}

/// Checks that `json`, however it is read as a `T`, is refused with this message at this path.
#[track_caller]
pub fn assert_refused<T: DeserializeOwned + Debug>(json: &str, message: &str, path: &str) {
    for result in read_every_way::<T>(json) {
        let error = result.unwrap_err();
        assert_eq!((&*error.message(), error.path()), (message, path));
    }
}

/// Checks that two long texts are equal, and shows where they part if not. `remedy` says what to run.
#[cfg(feature = "cli")]
#[track_caller]
pub fn assert_same_text(expected: &str, found: &str, remedy: &str) {
    let diff = similar::TextDiff::from_lines(expected, found);
    assert!(expected == found, "{remedy}\n{}", diff.unified_diff().header("expected", "found"));
}

/// Declares subclasses, each as `Name: Base { fields }`.
macro_rules! subclasses {
    ($($(#[$attribute:meta])* $name:ident: $base:ty { $($fields:tt)* })*) => {$(
        #[derive(serde::Serialize, serde::Deserialize, Debug)]
        #[serde(remote = "Self")]
        $(#[$attribute])*
        struct $name { base: $base, $($fields)* }
        serde_json_xml::subclass!($name);
    )*};
}
pub(crate) use subclasses;

#[track_caller]
pub fn assert_in_both_modes<T: Serialize + DeserializeOwned>(json: &str, expected: &str) {
    assert_rewritten::<T>(json, expected);
    assert_eq!(
        serde_json_xml::json::to_string(&strict().json().from_str::<T>(json).unwrap()).unwrap(),
        expected
    );
}
