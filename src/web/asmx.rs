//! What an `.asmx` service would misread in a request, and how it reads the same value.

use serde_core::Deserialize;

use super::url_value;
use crate::dotnet::{asmx, clock};
use crate::error::{Result, error};
use crate::{Value, json};

/// The JSON of a string that the service would treat as a date if its `/` were escaped as usual.
pub(super) fn text_like_a_date(text: &str) -> Option<String> {
    let json = text.starts_with("/Date(").then(|| json::to_string(text).ok())??;
    Some(json.replace(r"\/", "/"))
}

/// The text to send in place of an object, or `None` to send the object. `is_time` tells that the
/// object comes from a `dotnet::DateTimeOffset`.
///
/// The service reads any object as a span of zero or as the year 1, and reports no error. A `Value`
/// that was read from a reply has lost its type, so a span is also recognised by its eleven members.
pub(super) fn object_as_text(object: &str, is_time: bool) -> Option<String> {
    #[rustfmt::skip]
    const SPAN_KEYS: [&str; 11] = [
        "Ticks", "Days", "Hours", "Minutes", "Seconds", "Milliseconds",
        "TotalDays", "TotalHours", "TotalMinutes", "TotalSeconds", "TotalMilliseconds",
    ];
    /// More than those keys and their numbers take.
    const MAX_SPAN_LEN: usize = 600;

    if is_time {
        return url_value::date_time_offset(object);
    } else if object.len() > MAX_SPAN_LEN || !object.contains("TotalMilliseconds") {
        return None;
    }
    let value = object.parse::<Value>().ok()?;
    let members = value.as_object().filter(|members| members.len() == SPAN_KEYS.len())?;
    let span = SPAN_KEYS.iter().all(|key| members.get(key).is_some_and(Value::is_number));
    span.then(|| asmx::TimeSpan::deserialize(&value).ok())?.map(|span| clock::spell(span.0))
}

/// Whether a parameter's JSON could come from a struct that [`check_struct`] refuses. If it cannot, the
/// parameter's lists need no second pass.
pub(super) fn may_hold_refused_struct(json: &str) -> bool {
    json.contains("nanos") || json.contains("{}")
}

/// Refuses std's two time types, and the struct that a WSDL's empty type gives without `--asmx`.
pub(super) fn check_struct(name: &str, fields: &[&str]) -> Result<()> {
    let (found, way_out) = match (name, fields) {
        ("Duration", ["secs", "nanos"]) => ("a `Duration`", "asmx::TimeSpan"),
        ("SystemTime", ["secs_since_epoch", "nanos_since_epoch"]) => ("a `SystemTime`", "DateTime"),
        ("TimeSpan", []) => ("an empty struct", "asmx::TimeSpan"),
        ("DateTimeOffset", []) => ("an empty struct", "asmx::DateTimeOffset"),
        _ => return Ok(()),
    };
    Err(error!(Data, "an `.asmx` service would take {found} for zero or the year 1")
        .advise(format!("use `dotnet::{way_out}`")))
}
