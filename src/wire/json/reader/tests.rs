//! Checks that the fast and the slow lane give the same values and the same errors.

use std::fmt::Debug;

use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;

use super::JsonReader;
use crate::de;
use crate::options::Options;
use crate::test_support::{Guessed, random};
use crate::wire::input::Input;

fn assert_lanes_agree<T: DeserializeOwned + Debug>(json: &str) {
    for max_depth in [2, 128] {
        let reader =
            || JsonReader::new(Input::from_str(json), Options { max_depth, ..Options::DEFAULT });
        let both = de::read::<_, T>(&mut reader());
        let slow = de::read::<_, T>(&mut reader().without_fast_lane());
        assert_eq!(format!("{both:?}"), format!("{slow:?}"), "depth: {max_depth}, {json}");
    }
}

/// It changes the brackets in strings too, which does no harm here.
fn with_trailing_commas(json: &str) -> String {
    json.replace(']', ",]").replace('}', ", }").replace("[,", "[").replace("{,", "{")
}

#[test]
fn the_lanes_agree_on_compact_and_indented_text_and_on_its_mutations() {
    let rng = &mut fastrand::Rng::with_seed(16);
    for _ in 0..random::rounds(3000) {
        let value = random::value(rng, 3);
        let json = if rng.bool() { format!("{value}") } else { format!("{value:#}") };
        let json = if rng.u8(..4) == 0 { with_trailing_commas(&json) } else { json };
        for json in (0..10).map(|_| random::mutation(rng, &json)).chain([json.clone()]) {
            assert_lanes_agree::<Value>(&json);
            assert_lanes_agree::<Guessed>(&json);
            assert_lanes_agree::<IgnoredAny>(&json);
        }
    }
}

#[test]
fn skipping_makes_every_check_that_reading_makes() {
    let deep = format!("{}{}", r#"[{"a":"#.repeat(40), "}]".repeat(40)).replace(":}", ":0}");
    for json in [
        r#"["\ud83d"]"#,
        r#"["\ud83d\ude00","\x"]"#,
        "[01]",
        "[1.]",
        "[-]",
        "[1,]",
        "[,]",
        "[1,,]",
        "[1,}",
        r#"{"a":1,}"#,
        "[}",
        "{]",
        r#"{"a" 1}"#,
        "{1:1}",
        "[nul]",
        "[truex]",
        "[NaN]",
        "[1 2]",
        "[\"\t\"]",
        &deep,
    ] {
        assert_lanes_agree::<IgnoredAny>(json);
    }
}
