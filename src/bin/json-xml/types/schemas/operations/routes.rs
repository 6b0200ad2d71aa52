//! An operation's name, route and parameters, as far as its URL shows them.
//!
//! None of these depends on the pages of other operations, so adding a page changes no constant.

use crate::types::dialect::{Dialect, service_file};
use crate::types::model::{Member, Scalar, Type};
use crate::types::operation::{Endpoint, Route, split_url};
use crate::types::schemas::help_page::{Listing, Page};

#[derive(Clone, PartialEq)]
pub struct Address {
    pub endpoint: Option<Endpoint>,
    pub route: Route,
}

/// The name in the index, or else the file's if that could be one, or else one made of the URL.
pub fn name(page: &Page, listings: &[Listing]) -> String {
    let is_name = |text: &str| {
        text.starts_with(char::is_alphabetic)
            && text.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    if let Some(listing) = listing(page, listings) {
        return listing.name.clone();
    } else if is_name(&page.file_stem()) {
        return page.file_stem();
    }
    let (_, template) = split(page.url.as_deref().unwrap_or_default());
    let path = template.split('?').next().unwrap_or_default();
    // An operation with no template of its own is at its name.
    if is_name(path) && path.starts_with(char::is_uppercase) {
        return path.to_owned();
    }
    let mut words = vec![page.method.to_lowercase()];
    words.extend(path.split('/').map(|segment| segment.replace('{', "by ").replace('}', "")));
    let words = words.iter().flat_map(|text| text.split(|c: char| !c.is_alphanumeric()));
    let capitalized = |word: &str| -> String {
        let is_capitals = !word.contains(char::is_lowercase);
        let rest =
            word.chars().skip(1).map(|c| if is_capitals { c.to_ascii_lowercase() } else { c });
        word.chars().take(1).flat_map(char::to_uppercase).chain(rest).collect()
    };
    words.map(capitalized).collect()
}

fn listing<'a>(page: &Page, listings: &'a [Listing]) -> Option<&'a Listing> {
    let (_, template) = split(page.url.as_deref()?);
    listings.iter().find(|it| it.method == page.method && split(&it.url).1 == template)
}

pub fn of_page(page: &Page, listings: &[Listing]) -> Option<Address> {
    let from_url = || Some(address(&page.method, page.url.as_deref()?));
    listing(page, listings).map(of_listing).or_else(from_url)
}

/// The route, with the end of its path as the index has it.
pub fn of_listing(listing: &Listing) -> Address {
    let Address { endpoint, mut route } = address(&listing.method, &listing.url);
    let written = listing.path.split('?').next().unwrap_or_default().trim_start_matches('/');
    let path_len = route.template.find('?').unwrap_or(route.template.len());
    let slashes = route.template[..path_len].rmatch_indices('/').map(|(at, _)| at + 1);
    if let Some(start) = slashes.chain([0]).nth(written.matches('/').count())
        && !written.is_empty()
    {
        route.template.replace_range(start..path_len, written);
    }
    Address { endpoint, route }
}

fn address(method: &str, url: &str) -> Address {
    let (endpoint, template) = split(url);
    // A page has every variable in capitals, and any case will do.
    let pieces = template.split_inclusive(['{', '}']);
    let template =
        pieces.map(|it| if it.ends_with('}') { it.to_lowercase() } else { it.to_owned() });
    let route = Route { method: method.to_owned(), template: template.collect() };
    Address { endpoint: Endpoint::at(endpoint), route }
}

/// The endpoint, which ends with a `.svc` segment or else with the host, and the template.
fn split(url: &str) -> (&str, &str) {
    let (origin, path, _) = split_url(url);
    let mut ends = path.match_indices('/').map(|(at, _)| at).chain([path.len()]);
    let end = ends.find(|&end| matches!(service_file(&path[..end]), Some((_, Dialect::Wcf))));
    let (endpoint, rest) = url.split_at(origin.len() + end.unwrap_or(0));
    (endpoint, rest.strip_prefix('/').unwrap_or(rest))
}

/// A member for each variable and for the body. Each variable of the query is renamed after its key.
pub fn parameters(route: &mut Route, body: Option<Type>) -> Vec<Member> {
    let (path, query) = route.template.split_once('?').unwrap_or((&route.template, ""));
    let mut members: Vec<Member> = Vec::new();
    let mut add = |wanted: &str, holds: Type| {
        let mut key = wanted.to_owned();
        while members.iter().any(|it| it.key.to_uppercase() == key.to_uppercase()) {
            key.push('_');
        }
        members.push(Member::new(&key, holds));
        key
    };
    let text = Type::Scalar(Scalar::String);
    for variable in path.split('{').skip(1) {
        let name = variable.trim_start_matches('*').split(['=', '}']).next().unwrap_or_default();
        add(name.trim(), text.clone());
    }
    let pairs =
        query.split('&').filter(|pair| !pair.is_empty()).map(|pair| match pair.split_once("={") {
            Some((key, _)) => {
                format!("{key}={{{}}}", add(&key.replace('*', "_"), text.clone().nullable()))
            }
            None => pair.to_owned(),
        });
    let query = pairs.collect::<Vec<_>>().join("&");
    if let Some(body) = body {
        add("body", body);
    }
    route.template = if query.is_empty() { path.to_owned() } else { format!("{path}?{query}") };
    members
}
