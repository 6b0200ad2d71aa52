//! A parameter as the text that WCF's `QueryStringConverter` reads, before percent-encoding.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_core::Deserialize;

use super::forms::Form;
use super::parameters::Parameter;
use crate::dotnet::{DateTime, DateTimeOffset, clock, iso};
use crate::{Value, json};

/// The text of a parameter, or `None` for null.
pub(super) fn text(Parameter { name, json, form }: &Parameter) -> Result<Option<String>, String> {
    let (text, kind) = match json.as_bytes() {
        b"null" => return Ok(None),
        [b'"', ..] => {
            let respelled =
                |text: String| time(&text).filter(|_| *form == Form::Time).unwrap_or(text);
            (json::from_str(json).ok().map(respelled), "no text")
        }
        [b'[', ..] => {
            let bytes = json::from_str::<Vec<u8>>(json).ok().filter(|_| *form == Form::Bytes);
            (bytes.map(|bytes| BASE64_STANDARD.encode(bytes)), "a list")
        }
        [b'{', ..] => {
            ((*form == Form::Time).then(|| date_time_offset(json)).flatten(), "an object")
        }
        _ => return Ok(Some(json.clone())),
    };
    text.map(Some).ok_or_else(|| {
        format!(
            "the parameter `{}` is {kind}, which a URL cannot hold; send it in the body of a POST, or as a string that the service parses",
            name.escape_debug()
        )
    })
}

/// The ISO 8601 text for the JSON of a `DateTimeOffset`. It is `None` if the object has another member,
/// such as a hint, which the text would lose.
pub(super) fn date_time_offset(json: &str) -> Option<String> {
    let value =
        json.parse::<Value>().ok().filter(|it| it.as_object().is_some_and(|it| it.len() == 2))?;
    DateTimeOffset::deserialize(&value).ok().map(iso::with_offset)
}

/// The URL's spelling of a date or a span, from the JSON's spelling. .NET Framework reads
/// a span in either, but Mono does not.
fn time(text: &str) -> Option<String> {
    let Ok(date) = text.parse::<DateTime>() else { return text.parse().ok().map(clock::spell) };
    let local = date.local_offset_minutes().and_then(|it| DateTimeOffset::new(date, it).ok());
    Some(local.map_or_else(|| iso::with_no_zone(date.unix_millis()) + "Z", iso::with_offset))
}
