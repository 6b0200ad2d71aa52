//! Putting each parameter in its place: the path, the query or the body.

use http::header::{ACCEPT, CONTENT_LENGTH, CONTENT_TYPE};
use http::{Method, Request};
use percent_encoding::{
    AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode,
};

use super::forms::Form;
use super::parameters::{Parameter, Parameters};
use super::service::{Service, is_same_key};
use super::template::{Pair, Segment, Template};
use super::{BodyStyle, Description, url_value};
use crate::json;

/// What is escaped in a value: all that could mean something in a URL.
pub(super) const IN_VALUE: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// What is escaped in a template's own text: only what no URL may have.
#[rustfmt::skip]
const IN_LITERAL: &AsciiSet = &CONTROLS
    .add(b' ').add(b'"').add(b'<').add(b'>').add(b'\\').add(b'^').add(b'`').add(b'|').add(b'[').add(b']');

pub(super) fn build(
    operation: &Description,
    service: &Service,
    parameters: Parameters,
) -> Result<Request<Vec<u8>>, String> {
    let method = Method::from_bytes(operation.method.to_ascii_uppercase().as_bytes())
        .map_err(|_| "the method is no HTTP method; `route` takes one such as `GET` first, and then the template")?;
    let template =
        Template::parse(operation.template).map_err(|it| format!("the template {it}"))?;
    let has_body = !matches!(method, Method::GET | Method::HEAD);

    let Parameters { list: parameters, hides_skipped } = parameters;
    let mut unplaced = Unplaced { parameters, hides_skipped, operation, service };
    let mut url = format!("{}/{}", service.endpoint, unplaced.path(&template.path)?);
    let query = unplaced.query(&template.query, !has_body)?;
    if !query.is_empty() {
        url.extend(["?", &query]);
    }
    let body = if has_body { unplaced.into_body()? } else { String::new() };

    let mut request = Request::builder().method(method).uri(url).header(ACCEPT, "application/json");
    // An `.asmx` service answers in JSON only to this content type, even in a GET.
    if operation.has_content_type {
        request = request.header(CONTENT_TYPE, "application/json; charset=utf-8");
    }
    if let Some(headers) = request.headers_mut() {
        headers.extend(service.headers.clone());
        // Some clients give no length for an empty body, which IIS refuses with 411.
        if has_body {
            headers.insert(CONTENT_LENGTH, body.len().into());
        }
    }
    request.body(body.into_bytes()).map_err(|error| format!("the URL is not valid: {error}"))
}

/// The parameters that have yet to be given a place.
struct Unplaced<'a> {
    parameters: Vec<Parameter>,
    hides_skipped: bool,
    operation: &'a Description,
    service: &'a Service,
}

impl Unplaced<'_> {
    /// Takes the parameter for a variable. As in WCF, its name may be in another case.
    fn take(&mut self, variable: &str) -> Result<Parameter, String> {
        let names = || self.parameters.iter().map(|parameter| &parameter.name);
        let in_any_case =
            || names().position(|name| name.to_uppercase() == variable.to_uppercase());
        match names().position(|name| name == variable).or_else(in_any_case) {
            Some(index) => Ok(self.parameters.remove(index)),
            None if self.hides_skipped => Ok(Parameter::none(variable.to_owned())),
            None => Err(format!(
                "the template's variable `{{{variable}}}` has no parameter of its own; add a field `{variable}` to the parameters, or rename one with `#[serde(rename)]`"
            )),
        }
    }

    fn path(&mut self, template: &[Segment<'_>]) -> Result<String, String> {
        let (mut segments, mut left_out) = (Vec::new(), None);
        for segment in template {
            let text = match *segment {
                Segment::Parts(start, ref variables) => self.segment(start, variables)?,
                Segment::Defaulted(name, default) => {
                    let value = url_value::text(&self.take(name)?)?;
                    let Some(value) = value.as_deref().or(default) else {
                        // .NET keeps the slash before it, and redirects a URL without that.
                        segments.extend(left_out.replace(name).is_none().then(String::new));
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
            match left_out {
                None => segments.push(text),
                Some(_) if text.is_empty() => {}
                Some(name) => {
                    return Err(unsendable(name, "is `None`, but a later segment is not empty"));
                }
            }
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

    /// The template's query, then all the parameters that are left if it `takes_the_rest`, and then
    /// the service's pairs whose keys none of those has.
    fn query(&mut self, template: &[Pair<'_>], takes_the_rest: bool) -> Result<String, String> {
        let mut pairs = Vec::new();
        for pair in template {
            match *pair {
                Pair::Literal(text) => {
                    pairs.push(utf8_percent_encode(text, IN_LITERAL).to_string());
                }
                Pair::Variable { key, name } => {
                    let key = utf8_percent_encode(key, IN_LITERAL).to_string();
                    match self.take(name) {
                        Err(_) if self.service.has_key(&key) => {}
                        parameter => pairs.extend(self.pair(&key, &parameter?)?),
                    }
                }
            }
        }
        for parameter in self.parameters.iter().filter(|_| takes_the_rest) {
            let key = utf8_percent_encode(&parameter.name, IN_VALUE).to_string();
            pairs.extend(self.pair(&key, parameter)?);
        }
        let is_left = |shared: &&String| !pairs.iter().any(|own| is_same_key(own, shared));
        let shared: Vec<_> = self.service.pairs.iter().filter(is_left).cloned().collect();
        pairs.extend(shared);
        Ok(pairs.join("&"))
    }

    /// `key` is percent-encoded already.
    fn pair(&self, key: &str, parameter: &Parameter) -> Result<Option<String>, String> {
        let is_left_out =
            parameter.is_null() && (!self.operation.is_asmx || self.service.has_key(key));
        let value = match self.operation.style {
            _ if is_left_out => None,
            BodyStyle::Ajax => Some(parameter.json.clone()),
            _ => url_value::text(parameter)?,
        };
        Ok(value.map(|value| format!("{key}={}", utf8_percent_encode(&value, IN_VALUE))))
    }

    fn into_body(mut self) -> Result<String, String> {
        if self.operation.style.wraps_request() {
            self.parameters.retain(|it| self.operation.is_asmx || it.form != Form::Skipped);
            return wrapped(&self.parameters).map_err(|error| error.to_string());
        }
        if let [first, second, ..] = &*self.parameters {
            return Err(format!(
                "a bare request has one parameter as its body, but both `{}` and `{}` are left for it; if they are members of the class to send, make that class the one field of a struct of parameters; otherwise name the others in the template with `route`, or use a style that wraps the request",
                first.name.escape_debug(),
                second.name.escape_debug()
            ));
        }
        Ok(self
            .parameters
            .pop()
            .filter(|only| !only.is_null())
            .map(|it| it.json)
            .unwrap_or_default())
    }
}

/// An object with a member for each parameter.
fn wrapped(parameters: &[Parameter]) -> crate::Result<String> {
    let keys =
        parameters.iter().map(|it| json::to_string(&it.name)).collect::<Result<Vec<_>, _>>()?;
    let mut pieces = vec!["{"];
    for (index, (key, parameter)) in keys.iter().zip(parameters).enumerate() {
        pieces.extend([if index == 0 { "" } else { "," }, key, ":", &parameter.json]);
    }
    pieces.push("}");
    Ok(pieces.concat())
}

fn path_value(name: &str, value: &str) -> Result<String, String> {
    if value.is_empty() {
        Err(unsendable(name, "is empty, or has an empty segment"))
    } else if value.contains('.') && value.trim_matches(['.', ' ']).is_empty() {
        Err(unsendable(name, "has a segment of dots alone"))
    } else if value.contains(['/', '\\']) {
        // Escaping is not enough: a WCF host decodes `%2F` and `%5C` before it splits the path.
        Err(unsendable(name, "has a slash or a backslash, which a service takes for a new segment"))
    } else if percent_decode_str(value).ne(value.bytes()) {
        // CoreWCF decodes a path twice.
        Err(unsendable(name, "has a `%` before two hex digits, which a service may decode again"))
    } else {
        Ok(utf8_percent_encode(value, IN_VALUE).to_string())
    }
}

fn unsendable(name: &str, fault: &str) -> String {
    format!(
        "the parameter `{name}` {fault}, so the path would lead somewhere else; give it another value, or call an operation that takes it in the query or the body"
    )
}
