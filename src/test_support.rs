//! What the unit tests share.

#[path = "../tests/support/random.rs"]
pub mod random;

use serde_json::Value;

/// Read through a list of fields, from which the fast lane guesses names.
#[derive(serde::Deserialize, Debug, Default)]
#[serde(default)]
pub struct Guessed {
    a: Value,
    ab: Value,
    id: Value,
    item: Value,
    items: Option<Box<Guessed>>,
    a_name_that_is_longer_than_thirty_two_bytes: Value,
    #[serde(rename = "a b")]
    not_a_name: Value,
}
