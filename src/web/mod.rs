//! Calling a .NET web service, either WCF or `.asmx`. Start with the [guide](crate::guide::calls).
//!
//! An [`Operation`] describes one method of a service. It builds an [`http::Request`], which any HTTP
//! client can send, and reads the result from the reply's status and body. It does no I/O itself. The
//! command `json-xml types --operations` generates `Operation` constants from calls that a browser
//! recorded, or from the service's WSDL description or help pages. A [`Service`] holds the service's URL
//! and whatever else all calls share, such as an API key.
//!
//! ```
//! use serde::{Deserialize, Serialize};
//! use serde_json_xml::web::{BodyStyle, Operation};
//!
//! /// A field for each parameter, under the service's name for it.
//! #[derive(Serialize)]
//! struct GetOrder {
//!     id: u32,
//! }
//!
//! #[derive(Deserialize, Debug, PartialEq)]
//! #[serde(rename_all = "PascalCase")]
//! struct Order {
//!     quantity: u32,
//! }
//!
//! /// In C#: `[WebGet(UriTemplate = "orders/{id}")] Order GetOrder(string id)`.
//! const GET_ORDER: Operation<GetOrder, Option<Order>> =
//!     Operation::new("GetOrder", BodyStyle::Bare).route("GET", "orders/{id}");
//!
//! let request = GET_ORDER.request("http://localhost/Shop.svc", &GetOrder { id: 7 })?;
//! assert_eq!(request.uri(), "http://localhost/Shop.svc/orders/7");
//!
//! // Your HTTP client sends the request, and gets a status and a body.
//! let order = GET_ORDER.reply(http::StatusCode::OK, br#"{"Quantity":3}"#)?;
//! assert_eq!(order, Some(Order { quantity: 3 }));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod asmx;
mod diagnosis;
mod error;
mod error_page;
mod fault;
mod forms;
mod outline;
mod parameters;
mod reply;
mod request;
mod service;
mod template;
mod url_value;
mod wrapper;

use std::fmt::{self, Debug};
use std::marker::PhantomData;

use serde_core::{Deserialize, Serialize};

pub use error::{ReplyError, ReplyErrorKind, RequestError};
pub use fault::Fault;
pub use service::Service;

use crate::options::Options;

/// What a service puts around the parameters in a request, and around the result in a reply.
///
/// These are the bodies of an operation `Order Save(Order order)`:
///
/// | Style | Request | Reply |
/// | --- | --- | --- |
/// | `Bare` | `{"Id":7}` | `{"Id":7}` |
/// | `Wrapped` | `{"order":{"Id":7}}` | `{"SaveResult":{"Id":7}}` |
/// | `WrappedRequest` | `{"order":{"Id":7}}` | `{"Id":7}` |
/// | `WrappedResponse` | `{"Id":7}` | `{"SaveResult":{"Id":7}}` |
/// | `Ajax` | `{"order":{"Id":7}}` | `{"d":{"Id":7}}` |
///
/// There is no default style, because a wrong guess is dangerous. A service accepts a request in the
/// wrong style with no error, and sees nulls and zeros instead of your values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BodyStyle {
    /// Neither the request nor the reply is wrapped in an object. This is WCF's default.
    Bare,
    /// The parameters are wrapped in an object, and so is the result.
    Wrapped,
    /// The request is wrapped, and the reply is bare.
    WrappedRequest,
    /// The request is bare, and the reply is wrapped.
    WrappedResponse,
    /// The style of ASP.NET AJAX, which wraps the result in a member `d`. A WCF service uses it if it is
    /// set up for scripts in a browser. For an `.asmx` service, also call [`Operation::asmx`].
    Ajax,
}

impl BodyStyle {
    fn wraps_request(self) -> bool {
        matches!(self, Self::Wrapped | Self::WrappedRequest | Self::Ajax)
    }
}

/// One method of a service, which takes the parameters `P` and returns the result `R`.
///
/// `P` is a struct with a field for each parameter, or `()` if there are none. Even one parameter needs
/// a struct: for `Save(Order order)`, `P` is `struct Save { order: Order }`, and not `Order`. `R` is
/// `()` for a `void` method, and an `Option` if the result may be null. For a `decimal`, use
/// [`Exact`](crate::dotnet::Exact). The [module's page](self) has an example.
pub struct Operation<P, R> {
    description: Description,
    types: PhantomData<fn() -> (P, R)>,
}

/// All of an operation but its types, so that the code for it is compiled once.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each has a setter of its own")]
struct Description {
    name: &'static str,
    style: BodyStyle,
    method: &'static str,
    template: &'static str,
    result_name: Option<&'static str>,
    has_out_parameters: bool,
    is_asmx: bool,
    is_void_in_any_style: bool,
    has_content_type: bool,
}

impl Description {
    /// Whether `key` is that of the result in a wrapped reply.
    fn is_result_key(&self, key: &str) -> bool {
        self.result_name
            .map_or_else(|| key.strip_suffix("Result") == Some(self.name), |it| it == key)
    }

    fn has_bare_reply(&self) -> bool {
        matches!(self.style, BodyStyle::Bare | BodyStyle::WrappedRequest)
    }
}

impl<P, R> Operation<P, R> {
    /// Describes the operation named `name`. The request is a POST to that name under the service's URL,
    /// unless you call [`route`](Self::route).
    #[must_use]
    pub const fn new(name: &'static str, style: BodyStyle) -> Self {
        let description = Description {
            name,
            style,
            method: "POST",
            template: name,
            result_name: None,
            has_out_parameters: false,
            is_asmx: false,
            is_void_in_any_style: false,
            has_content_type: true,
        };
        Self { description, types: PhantomData }
    }

    /// Sets the HTTP method and the URL's template, which is C#'s `UriTemplate`.
    ///
    /// A parameter that the template names goes in the URL. Names are compared without regard to case.
    /// The other parameters go in the body or, in a GET, in the query.
    ///
    /// | Template | Meaning |
    /// | --- | --- |
    /// | `orders/{id}`, `files/{name}.{ext}` | A variable fills a segment of the path, or part of one. |
    /// | `page/{n=1}` | `1` is sent if `n` is `None`. |
    /// | `tree/{*rest}` | `rest` is any number of segments, with `/` between them. |
    /// | `orders?state={s}&v=2` | `state` is left out if `s` is `None`. `v=2` is always sent. |
    #[must_use]
    pub const fn route(mut self, method: &'static str, template: &'static str) -> Self {
        self.description.method = method;
        self.description.template = template;
        self
    }

    /// Changes the body style. Use it on a generated constant if the service mixes several styles.
    #[must_use]
    pub const fn style(mut self, style: BodyStyle) -> Self {
        self.description.style = style;
        self
    }

    /// Marks the operation as a method of an `.asmx` service, or a page method such as `Home.aspx/Add`.
    ///
    /// This sets the style [`Ajax`](BodyStyle::Ajax). Such methods do not use WCF's serializer, so these
    /// rules apply too:
    ///
    /// - Every parameter is sent, even in a GET. One with no value is sent as `null`.
    /// - An infinite float is sent as `Infinity`, and not as WCF's `INF`.
    /// - A `dotnet::TimeSpan` or `dotnet::DateTimeOffset` is sent as text, because the service reads any
    ///   object as zero or as the year 1. In a result, use the types of [`dotnet::asmx`](crate::dotnet::asmx).
    /// - `request` fails on std's `Duration` and `SystemTime`, because serde writes them as objects.
    /// - Your own types are sent as they are. A string that looks like a date stays a string.
    /// - If the method writes JSON to the response itself, `reply` reads that JSON as the result.
    ///
    /// ```
    /// use serde_json_xml::web::{BodyStyle, Operation};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Find {
    ///     name: Option<String>,
    /// }
    ///
    /// const FIND: Operation<Find, Vec<u32>> =
    ///     Operation::new("Find", BodyStyle::Ajax).route("GET", "Find").asmx();
    ///
    /// let request = FIND.request("http://localhost/Shop.asmx", &Find { name: None })?;
    /// assert_eq!(request.uri(), "http://localhost/Shop.asmx/Find?name=null");
    /// assert_eq!(FIND.reply(http::StatusCode::OK, br#"[7]{"d":null}"#)?, [7]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn asmx(mut self) -> Self {
        if !self.description.has_content_type {
            return self.style(BodyStyle::Bare);
        }
        self.description.is_asmx = true;
        self.style(BodyStyle::Ajax)
    }

    /// Sends no `Content-Type` header, for an `.asmx` method that a web page calls without one.
    ///
    /// ASP.NET passes such a request to a handler that does not use JSON. That handler takes plain text
    /// in the query, and the method writes its own JSON to the response, with no `d` around it. The
    /// style is therefore [`Bare`](BodyStyle::Bare), and the rules of [`asmx`](Self::asmx) do not apply,
    /// even if you call that method too.
    ///
    /// ```
    /// use serde_json_xml::web::{BodyStyle, Operation};
    ///
    /// #[derive(serde::Serialize)]
    /// struct Find {
    ///     name: String,
    /// }
    ///
    /// const FIND: Operation<Find, Vec<u32>> =
    ///     Operation::new("Find", BodyStyle::Bare).route("GET", "Find").without_content_type();
    ///
    /// let request = FIND.request("http://localhost/Shop.asmx", &Find { name: "Ann".into() })?;
    /// assert_eq!(request.uri(), "http://localhost/Shop.asmx/Find?name=Ann");
    /// assert!(!request.headers().contains_key("content-type"));
    /// assert_eq!(FIND.reply(http::StatusCode::OK, b"[7]")?, [7]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn without_content_type(mut self) -> Self {
        self.description.has_content_type = false;
        if std::mem::replace(&mut self.description.is_asmx, false) {
            return self.style(BodyStyle::Bare);
        }
        self
    }

    /// Accepts the `void` reply of any body style: an empty body, `null`, `{}` or `{"d":null}`.
    ///
    /// Use this if you do not know the reply's style, as when you work from a service's help page.
    /// Without it, `reply` fails on another style, because the service may have misread the request too.
    #[must_use]
    pub const fn void_in_any_style(mut self) -> Self {
        self.description.is_void_in_any_style = true;
        self
    }

    /// Sets the key of the result in a wrapped reply, for C#'s `[return: MessageParameter(Name = ...)]`.
    /// Without it, the key is the operation's name followed by `Result`.
    #[must_use]
    pub const fn result_name(mut self, key: &'static str) -> Self {
        self.description.result_name = Some(key);
        self
    }

    /// Reads the whole of a wrapped reply as `R`, for an operation with `out` or `ref` parameters.
    /// `R` is then a struct with a field for the result, and one for each such parameter.
    ///
    /// ```
    /// use serde_json_xml::web::{BodyStyle, Operation};
    ///
    /// #[derive(serde::Deserialize)]
    /// struct Reserved {
    ///     #[serde(rename = "ReserveResult")]
    ///     is_done: bool,
    ///     left: u32,
    /// }
    ///
    /// /// In C#: `bool Reserve(out int left)`.
    /// const RESERVE: Operation<(), Reserved> =
    ///     Operation::new("Reserve", BodyStyle::Wrapped).with_out_parameters();
    ///
    /// let reserved = RESERVE.reply(http::StatusCode::OK, br#"{"ReserveResult":true,"left":2}"#)?;
    /// assert_eq!((reserved.is_done, reserved.left), (true, 2));
    /// # Ok::<(), serde_json_xml::web::ReplyError>(())
    /// ```
    #[must_use]
    pub const fn with_out_parameters(mut self) -> Self {
        self.description.has_out_parameters = true;
        self
    }

    /// Builds the request. `endpoint` is the service's URL, such as `http://localhost/Shop.svc`.
    ///
    /// # Errors
    ///
    /// - The endpoint, the HTTP method or the template is malformed.
    /// - A variable in the template has no matching parameter.
    /// - The request is bare, but more than one parameter would go in its body.
    /// - A value cannot be sent in its part of the URL.
    pub fn request(
        &self,
        endpoint: &str,
        parameters: &P,
    ) -> Result<http::Request<Vec<u8>>, RequestError>
    where
        P: Serialize,
    {
        let refuse = |cause| RequestError::new(self.description.name, cause);
        if endpoint.contains(['?', '#']) {
            return Err(refuse(
                "the endpoint has a query or a fragment; end it before the `?` or `#`, and give the query in the template or to a `Service`",
            ));
        }
        Service::parse(endpoint).map_err(refuse)?.request(self, parameters)
    }

    /// Reads the result out of a reply.
    ///
    /// # Errors
    ///
    /// If the status is outside 2xx, or if the body is not JSON, is in another style, or does not fit
    /// `R`. Also fails if an object in the result has members, but none that its type knows.
    pub fn reply<'a>(&self, status: http::StatusCode, body: &'a [u8]) -> Result<R, ReplyError>
    where
        R: Deserialize<'a>,
    {
        reply::Reply { operation: &self.description, options: &Options::DEFAULT, status, body }
            .result()
    }
}

// Derived impls would ask the same of `P` and `R`.
impl<P, R> Clone for Operation<P, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P, R> Copy for Operation<P, R> {}

impl<P, R> Debug for Operation<P, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Description { name, style, method, .. } = self.description;
        // The template is left out, since it may have an access code.
        f.debug_struct("Operation")
            .field("name", &name)
            .field("style", &style)
            .field("method", &method)
            .finish_non_exhaustive()
    }
}
