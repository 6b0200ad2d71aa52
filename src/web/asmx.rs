//! What an `.asmx` service would misread in a request, and how it reads the same value.

use serde_core::Deserialize;

use super::url_value;
use crate::dotnet::{asmx, iso};
use crate::error::{Result, error};
use crate::{Value, json};

/// The JSON of a string that the service would take for a date if its `/` were escaped as usual.
pub(super) fn text_like_a_date(text: &str) -> Option<String> {
    let json = text.starts_with("/Date(").then(|| json::to_string(text).ok())??;
    Some(json.replace(r"\/", "/"))
}

/// The JSON string to send in place of `container`, if that is a span or a date. The service takes any
/// object for a span of zero or for the year 1, without a word.
pub(super) fn time_as_text(container: &str) -> Result<Option<String>> {
    /// The longest of those objects has eleven numbers.
    const MAX_LEN: usize = 600;
    const KEYS: [&str; 3] = [r#""OffsetMinutes":"#, r#""TotalSeconds":"#, r#""nanos"#];
    if container.len() > MAX_LEN || !KEYS.iter().any(|key| container.contains(key)) {
        return Ok(None);
    }
    let value = container.parse::<Value>().unwrap_or_default();
    let Some(object) = value.as_object() else { return Ok(None) };
    match *object.keys().map(String::as_str).collect::<Vec<_>>() {
        ["secs", "nanos"] => Err(misread("a `Duration`", "asmx::TimeSpan")),
        ["secs_since_epoch", "nanos_since_epoch"] => Err(misread("a `SystemTime`", "DateTime")),
        _ if object.contains_key("TotalSeconds") && object.contains_key("TotalDays") => {
            asmx::TimeSpan::deserialize(&value).ok().map(|span| json::to_string(&span)).transpose()
        }
        _ => {
            Ok(url_value::date_time_offset(&value)
                .map(|it| format!("\"{}\"", iso::with_offset(it))))
        }
    }
}

/// Refuses the struct that a WSDL's empty type gives without `--asmx`.
pub(super) fn check_empty_struct(name: &str) -> Result<()> {
    match name {
        "TimeSpan" | "DateTimeOffset" => Err(misread("an empty struct", &format!("asmx::{name}"))),
        _ => Ok(()),
    }
}

fn misread(found: &str, way_out: &str) -> crate::Error {
    error!(Data, "an `.asmx` service would take {found} for zero or the year 1")
        .advise(format!("use `dotnet::{way_out}`"))
}
