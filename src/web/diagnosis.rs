//! Saying why a reply has no result, and what to do about it. Only a failure comes here, so the body
//! may be read again.

use std::marker::PhantomData;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use http::StatusCode;

use super::error::shown;
use super::outline::Outline;
use super::reply::{Failure, Reply, trimmed};
use super::{BodyStyle, Description, Fault, ReplyError, ReplyErrorKind as Kind, error_page};
use crate::error::Cause;
use crate::{Error, ErrorKind, Markup};

#[cold]
pub(super) fn explain(reply: Reply<'_, '_>, failure: Failure) -> ReplyError {
    let Reply { operation, status, body, .. } = reply;
    let outline = Outline::of(reply);
    let is_fault = outline.as_ref().is_ok_and(Fault::has_outline);
    let document = is_fault.then(|| reply.parse(body, PhantomData).ok()).flatten();
    let fault = document.map(|document| Box::new(Fault::of(&document)));
    let (kind, cause) = match (&fault, &outline, &failure) {
        (Some(fault), ..) => (Kind::Data, format!("the service reports a fault: {fault}")),
        (.., Failure::Status) => (Kind::Status, refusal(reply, outline.as_ref())),
        (.., Failure::Empty) => empty(reply),
        (.., Failure::TypeHasWrapper(_)) => (Kind::Data, TYPE_HAS_WRAPPER.into()),
        (_, Ok(outline), Failure::Json(error)) => {
            match other_style(operation, outline, error.path() == "$") {
                Some(cause) => (Kind::Style, cause),
                None => (Kind::Data, misfit(operation, error)),
            }
        }
        (_, Ok(outline), _) => {
            (Kind::Style, other_style(operation, outline, true).unwrap_or_default())
        }
        (_, _, Failure::Json(error))
            if operation.is_asmx
                && error.kind() == ErrorKind::Data
                && reply.written_by_method().is_some() =>
        {
            (
                Kind::Data,
                format!(
                    "the method has written its result itself, and {}",
                    misfit(operation, error)
                ),
            )
        }
        (_, Err(error), _) => (Kind::NotJson, not_json(reply, error)),
    };
    ReplyError {
        message: format!("`{}` failed with status {status}: {cause}", operation.name),
        kind: if status.is_success() { kind } else { Kind::Status },
        status,
        body: body.to_vec(),
        fault,
        source: match failure {
            Failure::Json(error) | Failure::TypeHasWrapper(error) => {
                Some(Arc::new(AssertUnwindSafe(error)))
            }
            _ => None,
        },
    }
}

const TYPE_HAS_WRAPPER: &str = "the result's type has the wrapper's member in it, such as `d`, but `reply` takes the wrapper off; use that member's type, or generate the types again with `--body-style`";

const ASK_FOR_JSON: &str = "send all of the request's headers, and if it is still XML, the service needs `ResponseFormat = WebMessageFormat.Json` or `automaticFormatSelectionEnabled`, or for `.asmx`, `[ScriptService]`";

/// What the body is, if it is markup or is compressed, and what to do about that.
fn other_format(reply: Reply<'_, '_>, error: &Error) -> Option<String> {
    let advice = status_advice(reply.status);
    Some(match error.markup() {
        Some(Markup::Html) => {
            let said = error_page::message(reply)
                .map(|it| format!(" that says \"{}\"", shown(&it)))
                .or_else(|| Some(format!(" with the title \"{}\"", shown(&error_page::title(reply)?))));
            let advice = advice.unwrap_or(
                "it may be a login page or the service's front page, so check the endpoint and the credentials, and read the page from `body()`",
            );
            format!("the reply is an HTML page{}, not JSON; {advice}", said.unwrap_or_default())
        }
        Some(_) => format!("the reply is XML, not JSON; {}", advice.unwrap_or(ASK_FOR_JSON)),
        None if reply.body.starts_with(b"\x1F\x8B") => {
            "the reply is compressed with gzip; let your HTTP client decompress it, or send no `Accept-Encoding`".into()
        }
        None => return None,
    })
}

fn not_json(reply: Reply<'_, '_>, error: &Error) -> String {
    other_format(reply, error).unwrap_or_else(|| match error.kind() {
        ErrorKind::Encoding => format!(
            "the reply is not UTF-8 or UTF-16, at line {} column {}; if its `Content-Type` names a code page, convert it to UTF-8 first",
            error.line(),
            error.column()
        ),
        _ if reply.written_by_method().is_some() && !reply.operation.is_asmx => {
            "the reply has text before `{\"d\":null}`, which an `.asmx` method has written itself; `Operation::asmx` reads that as the result".into()
        }
        _ => format!("the reply is not JSON: {}; `body()` has it", error.without_values().without_advice()),
    })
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

/// The cause for a status outside 2xx.
fn refusal(reply: Reply<'_, '_>, outline: Result<&Outline, &Error>) -> String {
    const OWN_ANSWER: &str = "`body()` has its answer, such as the `T` of a `WebFaultException<T>`";
    let is_empty = trimmed(reply.body).is_empty();
    let advice = match outline {
        Ok(Outline { message: Some(message), .. }) => {
            return format!(
                "the service refused the call, and says \"{}\"; {OWN_ANSWER}",
                shown(message)
            );
        }
        _ if is_empty && reply.status == StatusCode::NOT_FOUND => {
            "the reply is empty, which is how an operation says that it has not found what was asked for; WCF answers a wrong URL with an HTML page, though CoreWCF does not"
        }
        _ if is_empty => status_advice(reply.status).unwrap_or("the reply is empty"),
        Ok(_) => OWN_ANSWER,
        Err(error) => match other_format(reply, error) {
            Some(cause) => return cause,
            None => status_advice(reply.status).unwrap_or(OWN_ANSWER),
        },
    };
    format!("the service refused the call; {advice}")
}

fn empty(Reply { operation, status, .. }: Reply<'_, '_>) -> (Kind, String) {
    if operation.has_bare_reply() {
        (Kind::Data, "the reply is empty, which stands for null or `void`; make the result's type an `Option` or `()`".into())
    } else if status == StatusCode::OK {
        (Kind::Style, format!("the reply is empty, {}", seems(operation, BodyStyle::Bare)))
    } else {
        (Kind::NotJson, "the reply is empty: the operation has run, and has set its own status and left the body out; to take that, make the result's type `()` and use `void_in_any_style`".into())
    }
}

/// Says so if the reply is in another style than the operation. `fails_at_root` tells that the
/// reply's outermost value is what does not fit.
fn other_style(operation: &Description, outline: &Outline, fails_at_root: bool) -> Option<String> {
    let &Outline { is_object, ref keys, has_result, .. } = outline;
    let is_ajax = operation.style == BodyStyle::Ajax;
    let is_wrapped = !is_ajax && !operation.has_bare_reply();
    Some(match &**keys {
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
        [] if is_object && is_wrapped => format!(
            "the reply is `{{}}`, and lacks {}; if the operation is `void`, make the result's type `()`, and if this is the result itself, use `BodyStyle::Bare` or `WrappedRequest`",
            result_key(operation)
        ),
        [] if is_object && fails_at_root => {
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

/// Why JSON in the right style could not be read. It quotes no value.
fn misfit(operation: &Description, error: &Error) -> String {
    let shown = error.without_values();
    let shown = match (error.cause(), error.kind()) {
        (Cause::Null(_), _) => shown.advise("make the result's type an `Option` there"),
        (Cause::MissingField, _) if operation.is_asmx => shown.advise(
            "an `.asmx` service writes every member under its C# name, so its WSDL may have another name for this one from `[XmlElement]`, or it has `[ScriptIgnore]`; use `--replace` with a struct of the right names, or let members be missing with `--all-optional`",
        ),
        (Cause::LoneSurrogate, _) => shown.advise(
            "give `Service::config` a `Config` with `replace_lone_surrogates(true)` to read it as U+FFFD",
        ),
        (_, ErrorKind::Limit) => shown.advise("give `Service::config` a `Config` with a higher `max_depth`"),
        (Cause::Other, _) => shown.advise("the error's `source()` says why"),
        _ => shown,
    };
    format!("the reply does not fit the result's type: {shown}")
}
