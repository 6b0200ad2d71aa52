//! Which segments of a path are values, and not part of an operation's name.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::url::{Location, decoded, literal};
use crate::types::dialect::service_file;
use crate::types::samples::is_guid;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Segment {
    /// The name of a parameter.
    Variable(String),
    /// Fixed text, as a template has it.
    Literal(String),
}

impl Segment {
    /// Without a `--route`, only a number or a GUID is a variable.
    pub fn of(text: &str) -> Self {
        let is_number = text.parse::<f64>().is_ok() && text.ends_with(|c: char| c.is_ascii_digit());
        if is_number || is_guid(text) {
            Self::Variable("id".into())
        } else {
            Self::Literal(literal(text))
        }
    }

    pub fn literal(&self) -> Option<&str> {
        if let Self::Literal(text) = self { Some(text) } else { None }
    }
}

/// The segments of a template that `--route` gives.
pub fn parse_route(template: &str) -> Result<Vec<Segment>, &'static str> {
    let path = template.strip_prefix('/').unwrap_or(template);
    if path.is_empty() || path.contains(['?', '#']) || path.contains("://") {
        return Err("expected only the path after the endpoint, such as `stop/{code}`");
    }
    let is_name = |it: &&str| !it.is_empty() && it.chars().all(|c| c.is_alphanumeric() || c == '_');
    let mut names = HashSet::new();
    let segment = |text: &str| match text
        .strip_prefix('{')
        .and_then(|it| it.strip_suffix('}'))
        .filter(is_name)
    {
        Some(name) if names.insert(name.to_uppercase()) => Ok(Segment::Variable(name.into())),
        Some(_) => Err("two variables have the same name"),
        None if text.contains(['{', '}', '*']) => {
            Err("a variable must be a whole segment with a plain name, as in `stop/{code}`")
        }
        None => Ok(Segment::Literal(text.into())),
    };
    path.split('/').map(segment).collect()
}

/// As in WCF, fixed text matches in any case.
pub fn matches(route: &[Segment], path: &[&str]) -> bool {
    let folded = |text| decoded(text).to_uppercase();
    route.len() == path.len()
        && route.iter().zip(path).all(|(segment, text)| {
            segment.literal().map_or(!text.is_empty(), |own| folded(own) == folded(text))
        })
}

/// Whether `web::Operation` makes a request with this path. It refuses one that may lead elsewhere.
pub fn is_sendable(segments: &[Segment], path: &[&str]) -> bool {
    let is_safe = |(segment, text): (&Segment, &&str)| {
        let value = decoded(text);
        let is_dots = value.contains('.') && value.trim_matches(['.', ' ']).is_empty();
        let is_one_value = !is_dots && !value.contains(['/', '\\']) && decoded(&value) == value;
        !matches!(&*value, "." | "..") && (segment.literal().is_some() || is_one_value)
    };
    !path.join("/").contains("://") && segments.iter().zip(path).all(is_safe)
}

fn has_digit(text: &str) -> bool {
    decoded(text).contains(|c: char| c.is_ascii_digit())
}

/// Whether a segment is a date or a time, an address, or a long token.
fn is_value(text: &str) -> bool {
    let text = decoded(text);
    let digit_count = text.bytes().filter(u8::is_ascii_digit).count();
    let capital_count = text.bytes().filter(u8::is_ascii_uppercase).count();
    let is_date = text.split(['-', '.']).filter(|it| it.starts_with(char::is_numeric)).count() > 1;
    let is_scrambled =
        digit_count > 3 || (capital_count * 3 >= text.len() && text != text.to_uppercase());
    is_date || text.contains(['@', ':', '/']) || (text.len() >= 20 && is_scrambled)
}

/// The path for a message, with `*` for each segment that may be a value.
pub fn shown(Location { endpoint, path, .. }: &Location) -> String {
    let segments = endpoint.segments().map(Segment::of).chain(path.iter().cloned());
    let (mut shown, mut follows_file) = (String::new(), false);
    for segment in segments {
        let text = segment.literal().unwrap_or("*");
        let is_file = service_file(text).is_some();
        // The name of a service or of a method may have a digit.
        let is_hidden = is_value(text) || (has_digit(text) && !is_file && !follows_file);
        shown.extend(["/", if is_hidden { "*" } else { text }]);
        // The rest of the path belongs to a URL that starts here.
        if text.ends_with(':') {
            break;
        }
        follows_file = is_file;
    }
    shown
}

/// Templates for the paths that seem to have a value where their operations have fixed text.
pub fn likely_routes<'a>(locations: impl Iterator<Item = &'a Location>) -> BTreeSet<String> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for Location { endpoint, path, method } in locations {
        let words = path.iter().map(|it| it.literal().filter(|it| !has_digit(it) && !is_value(it)));
        groups.entry((endpoint, method, words.collect::<Vec<_>>())).or_default().push(path);
    }
    let route = |paths: Vec<&Vec<Segment>>| {
        let mut is_new = false;
        let segments = paths[0].iter().enumerate().map(|(index, segment)| {
            let differs = paths.iter().any(|path| path[index] != *segment);
            let is_variable = differs || segment.literal().is_some_and(is_value);
            is_new |= is_variable;
            let fixed = segment.literal().filter(|_| !is_variable);
            fixed.map_or_else(|| format!("{{value{}}}", index + 1), str::to_owned)
        });
        let template = segments.collect::<Vec<_>>().join("/");
        is_new.then_some(template)
    };
    groups.into_values().filter_map(route).collect()
}
