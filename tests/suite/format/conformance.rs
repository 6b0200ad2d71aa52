//! Conversions with their exact results, from `tests/data/conformance.jsonl`.

use serde::Deserialize;
use serde_json_xml::Config;

use crate::helpers::Trickle;

/// A result of `None` is an error.
#[derive(Deserialize)]
pub struct Case {
    pub name: String,
    pub command: String,
    pub input: String,
    default: Option<String>,
    strict: Option<String>,
}

impl Case {
    pub fn modes(&self) -> [(Config, Option<&str>); 2] {
        [
            (Config::new(), self.default.as_deref()),
            (Config::new().strict(true), self.strict.as_deref()),
        ]
    }
}

pub fn cases() -> Vec<Case> {
    let lines = include_str!("../../data/conformance.jsonl").lines();
    let cases: Vec<Case> = lines.map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(cases.len() > 100);
    cases
}

#[test]
fn every_case_holds_in_both_modes_on_strings_and_on_streams() {
    for case in cases() {
        for (config, expected) in case.modes() {
            let (input, mut output) = (Trickle(case.input.as_bytes(), 1), Vec::new());
            let (whole, streamed) = match &*case.command {
                "to-xml" => {
                    (config.json_to_xml(&case.input), config.json_to_xml_stream(input, &mut output))
                }
                _ => {
                    (config.xml_to_json(&case.input), config.xml_to_json_stream(input, &mut output))
                }
            };
            assert_eq!(whole.as_deref().ok(), expected, "{}: {whole:?}", case.name);
            let streamed = streamed.map(|()| String::from_utf8(output).unwrap());
            assert_eq!(format!("{streamed:?}"), format!("{whole:?}"), "{}", case.name);
        }
    }
}
