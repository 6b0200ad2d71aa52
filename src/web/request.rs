//! Putting each parameter in its place: the path, the query or the body.

use http::header::{ACCEPT, CONTENT_LENGTH, CONTENT_TYPE};
use http::{Method, Request, Uri};
use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, utf8_percent_encode};

use super::parameters::{Form, Parameter};
use super::template::{Pair, Segment, Template};
use super::{BodyStyle, Description, url_value};
use crate::{Config, Value};

/// What is escaped in a value: all that could mean something in a URL.
const IN_VALUE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// What is escaped in a template's own text: only what no URL may have.
#[rustfmt::skip]
const IN_LITERAL: &AsciiSet = &CONTROLS
    .add(b' ').add(b'"').add(b'<').add(b'>').add(b'\\').add(b'^').add(b'`').add(b'|').add(b'[').add(b']');

pub(super) fn build(
    operation: &Description,
    endpoint: &str,
    parameters: Vec<Parameter>,
) -> Result<Request<Vec<u8>>, String> {
    let method = Method::from_bytes(operation.method.to_ascii_uppercase().as_bytes())
        .map_err(|_| "the method is no HTTP method; `route` takes one such as `GET` first, and then the template")?;
    let template =
        Template::parse(operation.template).map_err(|it| format!("the template {it}"))?;
    let has_body = !matches!(method, Method::GET | Method::HEAD);

    let mut unplaced = Unplaced { parameters, style: operation.style };
    let mut url = format!("{}/{}", checked_endpoint(endpoint)?, unplaced.path(&template.path)?);
    let query = unplaced.query(&template.query, !has_body)?;
    if !query.is_empty() {
        url.extend(["?", &query]);
    }
    let body = if has_body { unplaced.into_body()? } else { Vec::new() };

    // An `.asmx` service answers in JSON only to this content type, even in a GET.
    let mut request = Request::builder()
        .method(method)
        .uri(url)
        .header(ACCEPT, "application/json")
        .header(CONTENT_TYPE, "application/json; charset=utf-8");
    if has_body {
        // Some clients give no length for an empty body, which IIS refuses with 411.
        request = request.header(CONTENT_LENGTH, body.len());
    }
    request.body(body).map_err(|error| format!("the URL is not valid: {error}"))
}

/// The endpoint, less any last slash.
fn checked_endpoint(endpoint: &str) -> Result<&str, &'static str> {
    let uri = endpoint.parse::<Uri>().unwrap_or_default();
    if !matches!(uri.scheme_str(), Some("http" | "https")) || uri.host().is_none_or(str::is_empty) {
        Err("the endpoint is no URL such as `http://localhost/Shop.svc`")
    } else if endpoint.contains(['?', '#']) {
        Err(
            "the endpoint has a query or a fragment; end it before the `?` or `#`, and give the query in the template",
        )
    } else {
        Ok(endpoint.trim_end_matches('/'))
    }
}

/// The parameters that have yet to be given a place.
struct Unplaced {
    parameters: Vec<Parameter>,
    style: BodyStyle,
}

impl Unplaced {
    /// Takes the parameter for a variable. As in WCF, its name may be in another case.
    fn take(&mut self, variable: &str) -> Result<Parameter, String> {
        let names = || self.parameters.iter().map(|parameter| &parameter.name);
        let in_any_case =
            || names().position(|name| name.to_uppercase() == variable.to_uppercase());
        let Some(index) = names().position(|name| name == variable).or_else(in_any_case) else {
            return Err(format!(
                "the template's variable `{{{variable}}}` has no parameter of its own; add a field `{variable}` to the parameters, or rename one with `#[serde(rename)]`"
            ));
        };
        Ok(self.parameters.remove(index))
    }

    fn path(&mut self, template: &[Segment<'_>]) -> Result<String, String> {
        let (mut segments, mut left_out) = (Vec::new(), None);
        for segment in template {
            let text = match *segment {
                Segment::Parts(start, ref variables) => self.segment(start, variables)?,
                Segment::Defaulted(name, default) => {
                    let value = url_value::text(&self.take(name)?)?;
                    let Some(value) = value.as_deref().or(default) else {
                        left_out = Some(name);
                        continue;
                    };
                    path_value(name, value)?
                }
                Segment::Rest(name) => {
                    let value = url_value::text(&self.take(name)?)?.unwrap_or_default();
                    let pieces = value.split_terminator('/').map(|piece| path_value(name, piece));
                    let end = if value.ends_with('/') { "/" } else { "" };
                    pieces.collect::<Result<Vec<_>, _>>()?.join("/") + end
                }
            };
            if let Some(name) = left_out.filter(|_| !text.is_empty()) {
                return Err(unsendable(name, "is `None`, but a later segment is not empty"));
            }
            segments.push(text);
        }
        Ok(segments.join("/"))
    }

    fn segment(&mut self, start: &str, variables: &[(&str, &str)]) -> Result<String, String> {
        let mut text = utf8_percent_encode(start, IN_LITERAL).to_string();
        for (index, &(name, after)) in variables.iter().enumerate() {
            let value = url_value::text(&self.take(name)?)?;
            let value = value.ok_or_else(|| unsendable(name, "is `None`"))?;
            // The service ends a variable where the text after it first occurs, escaped or not.
            let is_cut_short = format!("{value}{after}").find(after) != Some(value.len());
            if is_cut_short && index + 1 < variables.len() {
                return Err(unsendable(
                    name,
                    &format!("has `{after}`, which ends it in the template"),
                ));
            }
            text += &path_value(name, &value)?;
            text.extend(utf8_percent_encode(after, IN_LITERAL));
        }
        Ok(text)
    }

    /// The template's query, and then all the parameters that are left, if it `takes_the_rest`.
    fn query(&mut self, template: &[Pair<'_>], takes_the_rest: bool) -> Result<String, String> {
        let mut pairs = Vec::new();
        for pair in template {
            match *pair {
                Pair::Literal(text) => {
                    pairs.push(utf8_percent_encode(text, IN_LITERAL).to_string());
                }
                Pair::Variable { key, name } => {
                    let parameter = self.take(name)?;
                    pairs.extend(self.pair(key, IN_LITERAL, &parameter)?);
                }
            }
        }
        for parameter in self.parameters.iter().filter(|_| takes_the_rest) {
            pairs.extend(self.pair(&parameter.name, IN_VALUE, parameter)?);
        }
        Ok(pairs.join("&"))
    }

    fn pair(
        &self,
        key: &str,
        in_key: &'static AsciiSet,
        parameter: &Parameter,
    ) -> Result<Option<String>, String> {
        let value = match self.style {
            BodyStyle::Ajax => (!parameter.value.is_null()).then(|| parameter.value.to_string()),
            _ => url_value::text(parameter)?,
        };
        let key = utf8_percent_encode(key, in_key);
        Ok(value.map(|value| format!("{key}={}", utf8_percent_encode(&value, IN_VALUE))))
    }

    fn into_body(self) -> Result<Vec<u8>, String> {
        let body: Value = match &*self.parameters {
            _ if self.style.wraps_request() => {
                let written = self.parameters.into_iter().filter(|it| it.form != Form::Skipped);
                written.map(|it| (it.name, it.value)).collect()
            }
            [] | [Parameter { value: Value::Null, .. }] => return Ok(Vec::new()),
            [only] => only.value.clone(),
            [first, second, ..] => {
                return Err(format!(
                    "a bare request has one parameter as its body, but both `{}` and `{}` are left for it; name the others in the template with `route`, or use a style that wraps the request",
                    first.name.escape_debug(),
                    second.name.escape_debug()
                ));
            }
        };
        // .NET reads `NaN` and `INF`, though they are not JSON.
        Config::new().write_non_finite(true).json().to_vec(&body).map_err(|error| error.to_string())
    }
}

fn path_value(name: &str, value: &str) -> Result<String, String> {
    if value.is_empty() {
        Err(unsendable(name, "is empty, or has an empty segment"))
    } else if value.contains('.') && value.trim_matches(['.', ' ']).is_empty() {
        Err(unsendable(name, "has a segment of dots alone"))
    } else if value.contains(['/', '\\']) {
        // Escaping is not enough: a WCF host decodes `%2F` and `%5C` before it splits the path.
        Err(unsendable(name, "has a slash or a backslash, which a service takes for a new segment"))
    } else {
        Ok(utf8_percent_encode(value, IN_VALUE).to_string())
    }
}

fn unsendable(name: &str, fault: &str) -> String {
    format!(
        "the parameter `{name}` {fault}, so the path would lead somewhere else; give it another value, or call an operation that takes it in the query or the body"
    )
}
