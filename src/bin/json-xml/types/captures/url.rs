//! What a captured URL shows of its operation.

use std::collections::{BTreeSet, HashMap};

use percent_encoding::percent_decode_str;

use super::path::{self, Segment, parse_route};
use crate::types::Options;
use crate::types::dialect::{Dialect, service_file};
use crate::types::operation::{Endpoint, path_segments, split_url};

/// What all calls of one operation have in common.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    pub endpoint: Endpoint,
    /// The segments after the endpoint.
    pub path: Vec<Segment>,
    pub method: String,
}

pub struct Url {
    pub location: Location,
    /// What its `.svc`, `.asmx` or `.aspx` segment shows, if it has one with more after it.
    pub dialect: Option<Dialect>,
    /// Each key as a template has it, with its value as text.
    pub query: Vec<(String, String)>,
    /// Whether the query also has a part that is not `key=value`. It may be a token, so it is not kept.
    pub has_lone_key: bool,
    pub is_under_given_endpoint: bool,
    pub is_sendable: bool,
}

/// What `--endpoint` and `--route` say.
pub struct Given {
    endpoints: Vec<Endpoint>,
    routes: Vec<(String, Vec<Segment>)>,
    /// The flags, with their values, that no URL has been matched with so far.
    pub unused: BTreeSet<(&'static str, String)>,
}

impl Given {
    pub fn new(Options { endpoints, routes, .. }: &Options<'_>) -> Self {
        let unused = endpoints.iter().map(|url| ("--endpoint", url.clone()));
        Self {
            endpoints: endpoints.iter().filter_map(|url| Endpoint::at(url)).collect(),
            routes: routes
                .iter()
                .filter_map(|it| Some((it.clone(), parse_route(it).ok()?)))
                .collect(),
            unused: unused.chain(routes.iter().map(|it| ("--route", it.clone()))).collect(),
        }
    }

    /// The longest endpoint that a URL is under.
    fn endpoint(&mut self, Endpoint { url, .. }: &Endpoint) -> Option<Endpoint> {
        let folded = |url: &str| decoded(url).to_lowercase() + "/";
        let above = self.endpoints.iter().filter(|it| folded(url).starts_with(&folded(&it.url)));
        let endpoint = above.max_by_key(|it| it.url.len())?;
        self.unused.remove(&("--endpoint", endpoint.url.clone()));
        Some(endpoint.clone())
    }

    /// The template for a path. If several match, fixed text wins over a variable, as in WCF.
    fn route(&mut self, path: &[&str]) -> Option<Vec<Segment>> {
        let matching = self.routes.iter().filter(|(_, route)| path::matches(route, path));
        let (template, route) = matching.min_by_key(|(_, route)| {
            route.iter().map(|it| it.literal().is_none()).collect::<Vec<_>>()
        })?;
        self.unused.remove(&("--route", template.clone()));
        Some(route.clone())
    }
}

impl Url {
    pub fn parse(method: &str, url: &str, given: &mut Given) -> Option<Self> {
        let (origin, path, query) = split_url(url);
        let segments: Vec<_> = path_segments(path).collect();
        let file = (0..segments.len()).find_map(|at| Some((at + 1, service_file(segments[at])?.1)));
        let own = given.endpoint(&Endpoint::at(url)?);
        let is_under_given_endpoint = own.is_some();
        let end = own.as_ref().map_or(file.map_or(0, |(end, _)| end), |it| it.segments().count());
        let (start, path) = segments.split_at_checked(end)?;
        let endpoint = own.or_else(|| Endpoint::at(&format!("{origin}/{}", start.join("/"))))?;
        let template =
            given.route(path).unwrap_or_else(|| path.iter().map(|it| Segment::of(it)).collect());
        let pairs: Vec<_> = query.split('&').filter(|it| !it.is_empty()).map(pair).collect();
        Some(Self {
            is_sendable: path::is_sendable(&template, path),
            location: Location { endpoint, path: template, method: method.to_uppercase() },
            dialect: file
                .filter(|&(end, _)| segments[end..].iter().any(|segment| !segment.is_empty()))
                .map(|(_, it)| it),
            has_lone_key: pairs.contains(&None),
            query: pairs.into_iter().flatten().collect(),
            is_under_given_endpoint,
        })
    }
}

/// `None` unless this part of a query is a key with a value, which may be empty.
fn pair(part: &str) -> Option<(String, String)> {
    let (key, value) = part.split_once('=')?;
    (!key.is_empty() && !is_base64(&decoded(key), value))
        .then(|| (literal(key), decoded(&value.replace('+', " "))))
}

/// Whether what looks like `key=` or `key==` is a token that ends in base64's padding. Most of a real
/// key is small letters, or else all of it is capitals.
fn is_base64(key: &str, value: &str) -> bool {
    let len = key.len() + "=".len() + value.len();
    let is_padded = len >= 8 && len.is_multiple_of(4);
    let others = key.chars().filter(|c| matches!(c, 'A'..='Z' | '0'..='9' | '+' | '/')).count();
    let is_scrambled = others * 3 >= key.len() && key.contains(char::is_lowercase);
    matches!(value, "" | "=")
        && if is_padded { is_scrambled || value == "=" } else { is_scrambled && len >= 24 }
}

/// `text`, with none of the characters that mean something in a template.
pub fn literal(text: &str) -> String {
    text.replace('{', "%7B").replace('}', "%7D").replace('*', "%2A")
}

pub fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

impl Location {
    /// The operation's name: its last literal segment, or else the service's.
    pub fn name(&self) -> String {
        let last =
            self.path.iter().filter_map(Segment::literal).rfind(|segment| !segment.is_empty());
        last.map_or_else(|| self.endpoint.service(), decoded)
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
