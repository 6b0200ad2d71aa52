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
