//! Dates, durations, numbers and type hints: whatever is read is written so that it reads back the same.

#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use serde_json_xml::TypeResolver;
use serde_json_xml::dotnet::{DateTime, TimeSpan};
use serde_json_xml::hint::Contracts;

const VARIANTS: &[&str] = &["A", "AB", "A:#Other", "B:urn:b", "C:\\#odd", "D:"];

fn assert_comes_back<T: FromStr + Display + PartialEq + Debug>(text: &str) {
    if let Ok(value) = text.parse::<T>() {
        assert_eq!(value.to_string().parse().ok(), Some(value));
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    assert_comes_back::<DateTime>(text);
    assert_comes_back::<TimeSpan>(text);
    if let Ok([float]) = serde_json_xml::json::from_str::<[f64; 1]>(&format!("[{text}        ]"))
        && let Ok(expected) = text.parse::<f64>()
    {
        assert_eq!(float.to_bits(), expected.to_bits());
    }
    // Wherever a string is read as an integer, a float agrees as far as it can tell.
    if let Ok(integer) = serde_json_xml::from_value::<i32>(text.into()) {
        assert_eq!(text.trim().parse(), Ok(f64::from(integer)));
    }

    let namespaces = ["Shop", "Größe", "", "urn:a", "#odd"]
        .map(|namespace| Contracts::new().namespace(namespace));
    for contracts in namespaces.into_iter().chain([Contracts::new()]) {
        if let Some(variant) = contracts.variant(text, VARIANTS) {
            assert_eq!(text.split(':').next(), variant.split(':').next());
            assert_eq!(
                contracts.variant(&contracts.hint(variant).to_string(), VARIANTS),
                Some(variant)
            );
        }
    }
});
