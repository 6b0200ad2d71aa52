//! What a captured URL shows of its operation.

use std::collections::HashMap;

use percent_encoding::percent_decode_str;

use crate::types::operation::{Endpoint, Framework, is_session, service_file};
use crate::types::samples::is_guid;

/// What all calls of one operation have in common.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    pub endpoint: Endpoint,
    /// The segments after the endpoint, as a template has them. `None` is a variable.
    pub path: Vec<Option<String>>,
    pub method: String,
}

pub struct Url {
    pub location: Location,
    /// What its `.svc`, `.asmx` or `.aspx` segment shows, if it has one with more after it.
    pub framework: Option<Framework>,
    /// Each key as a template has it, with its value as text.
    pub query: Vec<(String, String)>,
}

impl Url {
    pub fn parse(method: &str, url: &str) -> Option<Self> {
        let url = url.split('#').next()?;
        let (url, query) = url.split_once('?').unwrap_or((url, ""));
        // The scheme and the host come first.
        let segments: Vec<_> = url.split('/').filter(|segment| !is_session(segment)).collect();
        let file = (3..segments.len()).find_map(|at| Some((at + 1, service_file(segments[at])?.1)));
        let (endpoint, path) = segments.split_at_checked(file.map_or(3, |(end, _)| end))?;
        let is_variable = |it: &str| {
            is_guid(it) || (it.parse::<f64>().is_ok() && it.ends_with(|c: char| c.is_ascii_digit()))
        };
        // A key with no value may be a token, or a number that keeps the reply out of a cache.
        let pairs = query
            .split('&')
            .filter_map(|pair| pair.split_once('='))
            .filter(|(key, _)| !key.is_empty());
        Some(Self {
            location: Location {
                endpoint: Endpoint::at(&endpoint.join("/"))?,
                path: path.iter().map(|it| (!is_variable(it)).then(|| literal(it))).collect(),
                method: method.to_uppercase(),
            },
            framework: file
                .map(|(_, it)| it)
                .filter(|_| path.iter().any(|segment| !segment.is_empty())),
            query: pairs
                .map(|(key, value)| (literal(key), decoded(&value.replace('+', " "))))
                .collect(),
        })
    }
}

/// `text`, with none of the characters that mean something in a template.
fn literal(text: &str) -> String {
    text.replace('{', "%7B").replace('}', "%7D").replace('*', "%2A")
}

pub fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

impl Location {
    /// The operation's name: its last literal segment, or else the service's.
    pub fn name(&self) -> String {
        let last = self.path.iter().flatten().rfind(|segment| !segment.is_empty());
        last.map_or_else(|| self.endpoint.service(), |segment| decoded(segment))
    }
}

/// The words for each operation's constant. Namesakes get their service's name or their method.
pub fn names(locations: &[&Location]) -> Vec<String> {
    let mut names: Vec<_> = locations.iter().map(|location| location.name()).collect();
    let qualifiers: [fn(&Location) -> String; 2] =
        [|it| it.endpoint.service(), |it| it.method.clone()];
    for qualifier in qualifiers {
        let mut namesakes = HashMap::<_, Vec<_>>::new();
        for (index, name) in names.iter().enumerate() {
            namesakes
                .entry(name.to_lowercase())
                .or_default()
                .push((index, qualifier(locations[index])));
        }
        for group in
            namesakes.into_values().filter(|group| group.iter().any(|it| it.1 != group[0].1))
        {
            for (index, qualifier) in group {
                names[index] = format!("{qualifier} {}", names[index]);
            }
        }
    }
    names
}
