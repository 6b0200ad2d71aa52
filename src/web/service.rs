//! What all calls to one endpoint share.

use std::fmt::{self, Debug};

use http::{HeaderMap, HeaderName, HeaderValue, Request, StatusCode, Uri};
use percent_encoding::{percent_decode_str, utf8_percent_encode};
use serde_core::{Deserialize, Serialize};

use super::request::{self, IN_VALUE};
use super::{Operation, ReplyError, RequestError, parameters, reply};
use crate::Config;
use crate::options::Options;

/// A service's URL, or *endpoint*, with the query keys, headers and options that all calls share.
///
/// `Debug` hides the values of query keys and headers, because those are often credentials.
///
/// ```
/// use serde_json_xml::web::{BodyStyle, Operation, Service};
///
/// const COUNT: Operation<(), u32> = Operation::new("Count", BodyStyle::Ajax);
///
/// let shop = Service::new("http://localhost/Shop.svc")?
///     .query("apikey", "k3y")
///     .header(http::header::AUTHORIZATION, "Bearer t0ken".parse()?);
///
/// let request = shop.request(&COUNT, &())?;
/// assert_eq!(request.uri(), "http://localhost/Shop.svc/Count?apikey=k3y");
///
/// // Your HTTP client sends the request, and gets a status and a body.
/// assert_eq!(shop.reply(&COUNT, http::StatusCode::OK, br#"{"d":3}"#)?, 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Service {
    /// With no query and no last slash.
    pub(super) endpoint: String,
    /// Each `key=value` of the query, percent-encoded.
    pub(super) pairs: Vec<String>,
    pub(super) headers: HeaderMap,
    options: Options,
}

impl Service {
    /// Creates the service at `endpoint`, such as `http://localhost/Shop.svc`. If the URL has a query,
    /// that query is sent unchanged with every call.
    ///
    /// # Errors
    ///
    /// If the endpoint is not an `http` or `https` URL, or has a fragment.
    pub fn new(endpoint: &str) -> Result<Self, RequestError> {
        Self::parse(endpoint).map_err(RequestError::of_service)
    }

    pub(super) fn parse(endpoint: &str) -> Result<Self, &'static str> {
        let uri = endpoint.parse::<Uri>().unwrap_or_default();
        let authority = uri.authority().filter(|authority| !authority.host().is_empty());
        let (Some(scheme @ ("http" | "https")), Some(authority)) = (uri.scheme_str(), authority)
        else {
            return Err("the endpoint is no URL such as `http://localhost/Shop.svc`");
        };
        if endpoint.contains('#') {
            return Err("the endpoint has a fragment; end it before the `#`");
        }
        let pairs = uri.query().unwrap_or_default().split('&').filter(|pair| !pair.is_empty());
        Ok(Self {
            endpoint: format!("{scheme}://{authority}{}", uri.path().trim_end_matches('/')),
            pairs: pairs.map(str::to_owned).collect(),
            headers: HeaderMap::new(),
            options: Options::DEFAULT,
        })
    }

    /// Adds a key to the query of every call. Its value is plain text, with no quotes in any style.
    ///
    /// Each key is sent only once, and keys are compared without regard to case. This method replaces
    /// any earlier value of the key. An operation's parameter with the same key overrides the value,
    /// unless the parameter is `None`.
    #[must_use]
    pub fn query(mut self, key: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        let [key, value] =
            [key.as_ref(), value.as_ref()].map(|it| utf8_percent_encode(it, IN_VALUE));
        let pair = format!("{key}={value}");
        self.pairs.retain(|earlier| !is_same_key(earlier, &pair));
        self.pairs.push(pair);
        self
    }

    /// Sets a header for every call, replacing any other header of that name. The value is marked as
    /// sensitive, so that a request's `Debug` does not show it.
    #[must_use]
    pub fn header(mut self, name: HeaderName, mut value: HeaderValue) -> Self {
        value.set_sensitive(true);
        self.headers.insert(name, value);
        self
    }

    /// Sets the options with which requests are written and replies are read, such as the limits. A
    /// request is never indented.
    #[must_use]
    pub fn config(self, config: Config) -> Self {
        Self { options: config.options, ..self }
    }

    /// [`Operation::request`] for this service.
    ///
    /// # Errors
    ///
    /// As for [`Operation::request`].
    pub fn request<P: Serialize, R>(
        &self,
        operation: &Operation<P, R>,
        parameters: &P,
    ) -> Result<Request<Vec<u8>>, RequestError> {
        let operation = &operation.description;
        parameters::list(parameters, &self.options, operation.is_asmx)
            .and_then(|parameters| request::build(operation, self, parameters))
            .map_err(|cause| RequestError::new(operation.name, &cause))
    }

    /// [`Operation::reply`] with this service's options.
    ///
    /// # Errors
    ///
    /// As for [`Operation::reply`].
    pub fn reply<'a, P, R: Deserialize<'a>>(
        &self,
        operation: &Operation<P, R>,
        status: StatusCode,
        body: &'a [u8],
    ) -> Result<R, ReplyError> {
        reply::Reply { operation: &operation.description, options: &self.options, status, body }
            .result()
    }

    pub(super) fn has_key(&self, key: &str) -> bool {
        self.pairs.iter().any(|pair| is_same_key(pair, key))
    }
}

/// The key of a percent-encoded pair, which may be a key alone.
fn key_of(pair: &str) -> &str {
    pair.split_once('=').map_or(pair, |(key, _)| key)
}

/// Whether a service takes two pairs for the same key.
pub(super) fn is_same_key(a: &str, b: &str) -> bool {
    let folded = |pair| {
        percent_decode_str(&key_of(pair).replace('+', " ")).decode_utf8_lossy().to_uppercase()
    };
    folded(a) == folded(b)
}

impl Debug for Service {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The endpoint may have a password or a session in it. A key with no value may be a token, and
        // base64 ends a token with `=` or `==`.
        let uri = self.endpoint.parse::<Uri>().unwrap_or_default();
        let keys =
            self.pairs.iter().filter_map(|it| Some(it.trim_end_matches('=').split_once('=')?.0));
        f.debug_struct("Service")
            .field("host", &uri.host().unwrap_or_default())
            .field("query_keys", &keys.collect::<Vec<_>>())
            .field("headers", &self.headers.keys().collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}
