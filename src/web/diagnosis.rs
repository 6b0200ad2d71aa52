//! Saying why a reply has no result, and what to do about it. Only a failure comes here, so the body
//! may be read again.

use http::StatusCode;

use super::error::shown;
use super::reply::{Failure, trimmed};
use super::{BodyStyle, Description, Fault, ReplyError};
use crate::value::Object;
use crate::{Error, Value, json};

#[cold]
pub(super) fn explain(
    operation: &Description,
    status: StatusCode,
    body: &[u8],
    failure: &Failure,
) -> ReplyError {
    let document = json::from_slice::<Value>(body).ok();
    let fault = document.as_ref().and_then(Fault::of).map(Box::new);
    let cause = match (&fault, markup(body), failure) {
        (Some(fault), ..) => format!("the service reports a fault: {fault}"),
        (_, Some(Markup::Html), _) => format!(
            "the reply is an HTML page, not JSON; {}",
            status_advice(status).unwrap_or(
                "it may be a login page or the service's front page, so check the endpoint and the credentials, and read the page from `body()`"
            )
        ),
        (_, Some(Markup::Xml), _) => {
            format!("the reply is XML, not JSON; {}", status_advice(status).unwrap_or(ASK_FOR_JSON))
        }
        (.., Failure::Status) => status_advice(status).filter(|_| document.is_none()).map_or_else(
            || refusal(body).to_owned(),
            |advice| format!("the service refused the call; {advice}"),
        ),
        (.., Failure::Empty) if operation.has_bare_reply() => {
            "the reply is empty, which stands for null or `void`; make the result's type an `Option` or `()`".into()
        }
        (.., Failure::Empty) => format!("the reply is empty, {}", seems(operation, BodyStyle::Bare)),
        (.., Failure::Wrapper) => other_style(operation, document.as_ref(), true)
            .unwrap_or_else(|| "the reply starts as a wrapper does, but is none; if the result is such an object, read it as a struct".into()),
        (.., Failure::Json(error)) => other_style(operation, document.as_ref(), error.path() == "$")
            .unwrap_or_else(|| misfit(error, body, document.is_some())),
    };
    let message = format!("`{}` failed with status {status}: {cause}", operation.name);
    ReplyError { message, status, body: body.to_vec(), fault }
}

const ASK_FOR_JSON: &str = "send all of the request's headers, and if it is still XML, the service needs `ResponseFormat = WebMessageFormat.Json` or `automaticFormatSelectionEnabled`, or for `.asmx`, `[ScriptService]`";

enum Markup {
    Html,
    Xml,
}

fn markup(body: &[u8]) -> Option<Markup> {
    // Leaving out zeros and byte-order marks serves UTF-16 too.
    let ascii = body.iter().take(1024).filter(|byte| byte.is_ascii_graphic());
    let head: String = ascii.map(|byte| char::from(byte.to_ascii_lowercase())).collect();
    let is_html = ["<!doctypehtml", "<html", "<head>", "<body>", "<h1>"].iter().any(|tag| {
        head.starts_with(tag) || (tag.contains("html") && head.contains(&format!(">{tag}")))
    });
    head.starts_with('<').then_some(if is_html { Markup::Html } else { Markup::Xml })
}

/// What a status usually means when WCF or IIS gives it.
fn status_advice(status: StatusCode) -> Option<&'static str> {
    Some(match status.as_u16() {
        307 => "WCF redirects when a last `/` is missing or extra, so check the template",
        300..400 => {
            "the service has moved or wants a login, so check the endpoint and the credentials"
        }
        400 => {
            "WCF answers so when it cannot read the request or the operation throws, so check the body style and the parameters, and see `body()`"
        }
        401 | 403 => "add the service's credentials to the request",
        404 => "check the endpoint and the template",
        405 => "the operation takes another method, which `route` sets",
        413 => {
            "the body is over the service's `maxReceivedMessageSize`, which is 65,536 bytes by default"
        }
        415 => {
            "send the request's `Content-Type` header, and check that the endpoint is not for SOAP"
        }
        500..600 => "the service or a proxy has failed, and `body()` may say why",
        _ => return None,
    })
}

fn refusal(body: &[u8]) -> &'static str {
    if trimmed(body).is_empty() {
        "the service refused the call, and the reply is empty"
    } else {
        "the service refused the call; `body()` has its answer, such as the `T` of a `WebFaultException<T>`"
    }
}

/// Says so if the reply is in another style than the operation. `fails_at_root` tells that the
/// reply's outermost value is what does not fit.
fn other_style(
    operation: &Description,
    document: Option<&Value>,
    fails_at_root: bool,
) -> Option<String> {
    let keys: Vec<_> = document?.as_object().into_iter().flat_map(Object::keys).collect();
    let is_ajax = operation.style == BodyStyle::Ajax;
    let is_wrapped = !is_ajax && !operation.has_bare_reply();
    let has_result = keys.iter().any(|key| operation.is_result_key(key));
    Some(match &*keys {
        [only] if *only == "d" && !(is_wrapped && has_result) => (!is_ajax).then(|| {
            format!("the reply is `{{\"d\":...}}`, {}", seems(operation, BodyStyle::Ajax))
        })?,
        _ if is_wrapped && (has_result || (operation.has_out_parameters && !fails_at_root)) => {
            return None;
        }
        [first, ..] if has_result || (first.ends_with("Result") && fails_at_root) => {
            let start = format!("the reply is `{{\"{}\":...}}`", shown(first));
            if is_wrapped {
                format!(
                    "{start}, and lacks {}; check that it is this operation's, or give that key to `result_name`",
                    result_key(operation)
                )
            } else {
                format!("{start}, {}", seems(operation, BodyStyle::Wrapped))
            }
        }
        [] if document?.is_object() && is_wrapped => format!(
            "the reply is `{{}}`, and lacks {}; if the operation is `void`, make the result's type `()`, and if this is the result itself, use `BodyStyle::Bare` or `WrappedRequest`",
            result_key(operation)
        ),
        [] if document?.is_object() && fails_at_root => {
            format!(
                "the reply is `{{}}`, as for a wrapped `void`, {}",
                seems(operation, BodyStyle::Wrapped)
            )
        }
        _ if is_ajax => {
            format!("the reply is not `{{\"d\":...}}`, {}", seems(operation, BodyStyle::Bare))
        }
        _ if is_wrapped => format!(
            "the reply lacks {}, {}; for a renamed result use `result_name`, and for `out` parameters `with_out_parameters`",
            result_key(operation),
            seems(operation, BodyStyle::Bare)
        ),
        _ => return None,
    })
}

fn result_key(operation: &Description) -> String {
    match operation.result_name {
        Some(key) => format!("the member `{key}`"),
        None => format!("the member `{}Result`", operation.name),
    }
}

/// A reply does not show whether the request is to be wrapped, so two styles may fit it.
fn seems(operation: &Description, style: BodyStyle) -> String {
    let styles = match style {
        BodyStyle::Bare => "`BodyStyle::Bare` or `WrappedRequest`",
        BodyStyle::Ajax => "`BodyStyle::Ajax`",
        _ => "`BodyStyle::Wrapped` or `WrappedResponse`",
    };
    format!(
        "so the service seems to use {styles}, not `{:?}`, and may have misread the request too",
        operation.style
    )
}

/// The reader's own error, unless that would quote a body that is just one value.
fn misfit(error: &Error, body: &[u8], is_json: bool) -> String {
    let lead =
        if is_json { "the reply does not fit the result's type" } else { "the reply is not JSON" };
    let first = body.iter().find(|byte| byte.is_ascii_graphic());
    if matches!(first, Some(b'{' | b'[')) {
        return format!("{lead}: {error}");
    }
    let place = format!("line {} column {}", error.line(), error.column());
    match (first, error.message().rsplit_once(", expected ")) {
        (Some(b'n'), _) if is_json => {
            "the reply is null; make the result's type an `Option`".into()
        }
        (Some(first), Some((_, expected))) if is_json => {
            let found = if *first == b'"' { "a string" } else { "a number or a boolean" };
            format!("{lead}: found {found} at {place}, expected {expected}")
        }
        _ => format!("{lead} at {place}; `body()` has it"),
    }
}
