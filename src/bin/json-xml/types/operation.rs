//! The part of the model that says how a service is called.

use std::collections::BTreeMap;

use super::dialect::{Dialect, service_file};
use super::model::{Id, Type};

/// One method of a service.
pub struct Operation {
    pub name: String,
    pub style: BodyStyle,
    pub dialect: Dialect,
    /// `None` if the input does not show it.
    pub route: Option<Route>,
    pub endpoints: Vec<Id>,
    /// The keys of its query that are not parameters, and that `Service::query` must send.
    pub shared_keys: Vec<String>,
    pub parameters: Type,
    pub reply: Reply,
}

/// What a capture shows of the headers of an operation's requests.
#[derive(Clone, Default)]
pub struct Headers {
    /// The names of those that a browser does not send by itself, keyed by the name in lower case.
    pub unusual: BTreeMap<String, String>,
    pub omits_content_type: bool,
}

#[derive(Clone, PartialEq)]
pub struct Route {
    pub method: String,
    pub template: String,
}

pub enum Reply {
    Void,
    /// `void`, where the input does not show how that is spelled.
    VoidInAnyStyle,
    /// One value, with its key in a wrapped reply if that is not the usual one.
    Result(Type, Option<String>),
    /// A wrapper that has `out` parameters too.
    Whole(Type),
}

impl Reply {
    pub fn holds(&self) -> Option<&Type> {
        match self {
            Self::Void | Self::VoidInAnyStyle => None,
            Self::Result(holds, _) | Self::Whole(holds) => Some(holds),
        }
    }
}

/// Whether this may be the key of the result in a wrapped reply.
pub fn is_result_key(key: &str) -> bool {
    key.strip_suffix("Result").is_some_and(|name| !name.is_empty())
}

/// The variants are those of `web::BodyStyle`, which is behind a feature that the command lacks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BodyStyle {
    Bare,
    Wrapped,
    WrappedRequest,
    WrappedResponse,
    Ajax,
}

impl BodyStyle {
    /// As the command line spells them.
    pub const NAMES: [(&str, Self); 5] = [
        ("bare", Self::Bare),
        ("wrapped", Self::Wrapped),
        ("wrapped-request", Self::WrappedRequest),
        ("wrapped-response", Self::WrappedResponse),
        ("ajax", Self::Ajax),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES.into_iter().find_map(|(own, style)| (own == name).then_some(style))
    }

    pub fn of(wraps_request: bool, wraps_reply: bool) -> Self {
        match (wraps_request, wraps_reply) {
            (false, false) => Self::Bare,
            (true, true) => Self::Wrapped,
            (true, false) => Self::WrappedRequest,
            (false, true) => Self::WrappedResponse,
        }
    }

    pub fn wraps_request(self) -> bool {
        !matches!(self, Self::Bare | Self::WrappedResponse)
    }

    pub fn wraps_reply(self) -> bool {
        !matches!(self, Self::Bare | Self::WrappedRequest)
    }
}

/// The start of the URLs of a service's operations.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Endpoint {
    pub url: String,
    /// Whether it is the address of a WCF service's WSDL, which lists only those for SOAP.
    pub is_for_soap: bool,
}

impl Endpoint {
    /// The endpoint at an `http` or `https` URL, less all that may be a credential.
    pub fn at(url: &str) -> Option<Self> {
        let (origin, path, _) = split_url(url.trim());
        let (scheme, host) = origin.split_once("://")?;
        let scheme = Some(scheme.to_lowercase()).filter(|it| matches!(&**it, "http" | "https"))?;
        let host = host.rsplit('@').next()?;
        let path = path_segments(path.trim_end_matches('/')).flat_map(|segment| ["/", segment]);
        let url = format!("{scheme}://{host}{}", path.collect::<String>());
        Some(Self { url, is_for_soap: false })
    }

    /// The scheme, the host and the port.
    pub fn origin(&self) -> &str {
        split_url(&self.url).0
    }

    pub fn segments(&self) -> impl Iterator<Item = &str> {
        path_segments(split_url(&self.url).1)
    }

    /// The words that name the service: its file and what follows, or else the URL's last part.
    pub fn service(&self) -> String {
        let segments: Vec<_> = self.url.split('/').skip(2).collect();
        let file = segments.iter().skip(1).position(|it| service_file(it).is_some());
        let named = &segments[file.map_or(segments.len() - 1, |index| index + 1)..];
        named
            .iter()
            .map(|it| service_file(it).map_or(*it, |(stem, _)| stem))
            .collect::<Vec<_>>()
            .join(" ")
    }
}

/// What is before a URL's path, the path, and the query. `http::Uri` cannot do this, because it refuses
/// characters that browsers and help pages leave unescaped.
pub fn split_url(url: &str) -> (&str, &str, &str) {
    let url = url.split_once('#').map_or(url, |(url, _)| url);
    let (url, query) = url.split_once('?').unwrap_or((url, ""));
    let host = url.find("://").map_or(0, |at| at + "://".len());
    let (origin, path) = url.split_at(url[host..].find('/').map_or(url.len(), |at| host + at));
    (origin, path, query)
}

/// The segments of a path, less any that ASP.NET has put there in place of a cookie, such as `(S(...))`.
pub fn path_segments(path: &str) -> impl Iterator<Item = &str> {
    path.split('/').skip(1).filter(|it| !(it.starts_with('(') && it.ends_with("))")))
}
