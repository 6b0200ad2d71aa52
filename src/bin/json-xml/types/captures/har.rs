//! The entries of a HAR 1.2 file, one at a time and with only what a call needs.

use std::borrow::Cow;
use std::fmt;
use std::io::Read;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_core::de::{DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_core::{Deserialize, Deserializer};
use serde_json_xml::{Config, Error, Value};

pub fn entries<R: Read>(
    input: R,
    config: &Config,
) -> impl Iterator<Item = Result<Entry, Error>> + use<R> {
    // Chrome nests a script's calls without limit, and a browser may cut a text inside a character.
    let config = config.clone().max_depth(usize::MAX).replace_lone_surrogates(true).strict(false);
    config.json().reader_deserializer(input).into_items_at("/log/entries")
}

/// One request and its reply.
pub struct Entry(Value);

impl Entry {
    pub fn method(&self) -> &str {
        self.0["request"]["method"].as_str().unwrap_or_default()
    }

    pub fn url(&self) -> &str {
        self.0["request"]["url"].as_str().unwrap_or_default()
    }

    /// A request that got no reply has the status 0, or none.
    pub fn has_succeeded(&self) -> bool {
        number(&self.0["response"]["status"]).is_some_and(|status| (200.0..300.0).contains(&status))
    }

    /// `None` if it was not kept.
    pub fn request_body(&self) -> Option<Cow<'_, [u8]>> {
        let request = &self.0["request"];
        let (content, size) = (&request["postData"], number(&request["bodySize"]));
        let is_unknown = content.is_object() && content["text"].is_null() && size != Some(0.0);
        let had_one =
            size.is_some_and(|size| size > 0.0) || has_length(request).unwrap_or(is_unknown);
        body(content, had_one)
    }

    /// `None` if it was not kept.
    pub fn reply_body(&self) -> Option<Cow<'_, [u8]>> {
        let reply = &self.0["response"];
        let (content, size) = (&reply["content"], number(&reply["content"]["size"]));
        let has_none = self.method() == "HEAD" || matches!(number(&reply["status"]), Some(204.0));
        let is_unknown = size.is_none() && content["text"].is_null();
        // Firefox gives the size -1 to a reply that it has not kept.
        let had_one = size.is_some_and(|size| size != 0.0)
            || (!has_none && has_length(reply).unwrap_or(is_unknown));
        body(content, had_one)
    }

    pub fn reply_has_json_type(&self) -> bool {
        is_json_type(&self.0["response"]["content"]["mimeType"])
    }

    /// Whether the request's headers were saved, and do not say that it is JSON.
    pub fn request_lacks_json_type(&self) -> bool {
        let request = &self.0["request"];
        request["headers"].is_array()
            && !header(request, "content-type").is_some_and(is_json_type)
            && !is_json_type(&request["postData"]["mimeType"])
    }

    /// The names of the request's headers, less those that a browser or jQuery sends by itself.
    pub fn unusual_headers(&self) -> impl Iterator<Item = &str> {
        headers(&self.0["request"]).map(|(name, _)| name).filter(|name| {
            let name = name.to_lowercase();
            !USUAL.contains(&&*name) && !name.starts_with(':') && !name.starts_with("sec-")
        })
    }
}

#[rustfmt::skip]
const USUAL: [&str; 22] = [
    "accept", "accept-charset", "accept-encoding", "accept-language", "cache-control", "connection",
    "content-length", "content-type", "cookie", "dnt", "host", "if-modified-since", "if-none-match",
    "origin", "pragma", "priority", "proxy-connection", "referer", "te", "upgrade-insecure-requests",
    "user-agent", "x-requested-with",
];

fn headers(message: &Value) -> impl Iterator<Item = (&str, &Value)> {
    let headers = message["headers"].as_array().into_iter().flatten();
    headers.filter_map(|header| Some((header["name"].as_str()?, &header["value"])))
}

fn header<'a>(message: &'a Value, name: &str) -> Option<&'a Value> {
    headers(message).find_map(|(own, value)| own.eq_ignore_ascii_case(name).then_some(value))
}

/// Whether `Content-Length` shows a body. `None` if there is no such header.
fn has_length(message: &Value) -> Option<bool> {
    Some(number(header(message, "content-length")?)? > 0.0)
}

fn is_json_type(media_type: &Value) -> bool {
    media_type.as_str().is_some_and(|it| it.to_lowercase().contains("json"))
}

/// A tool that has rewritten the file may have left a number as text.
fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.parse().ok())
}

fn body(content: &Value, had_one: bool) -> Option<Cow<'_, [u8]>> {
    match content["text"].as_str().unwrap_or_default() {
        "" if had_one => None,
        text if content["encoding"] == "base64" => {
            BASE64_STANDARD.decode(text).ok().map(Cow::Owned)
        }
        text => Some(text.as_bytes().into()),
    }
}

impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(entry: D) -> Result<Self, D::Error> {
        entry.deserialize_map(Picker { levels: 4 }).map(Self)
    }
}

/// Reads a value with only the members that are used above, and only so many levels deep.
struct Picker {
    levels: u8,
}

#[rustfmt::skip]
const PICKED: [&str; 15] = [
    "request", "method", "url", "postData", "bodySize", "response", "status", "content", "size", "text",
    "encoding", "mimeType", "headers", "name", "value",
];

impl<'de> DeserializeSeed<'de> for Picker {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<Value, D::Error> {
        value.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident($type:ty))*) => {$(
        fn $method<E>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for Picker {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an entry of a capture")
    }

    scalars!(visit_bool(bool) visit_i64(i64) visit_u64(u64) visit_f64(f64) visit_str(&str));

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        let Some(levels) = self.levels.checked_sub(1) else {
            return IgnoredAny.visit_seq(items).map(|_| Value::Null);
        };
        std::iter::from_fn(|| items.next_element_seed(Self { levels }).transpose()).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Value, A::Error> {
        let mut members = Vec::new();
        while let Some(key) = map.next_key::<String>()? {
            match self.levels.checked_sub(1).filter(|_| PICKED.contains(&&*key)) {
                Some(levels) => members.push((key, map.next_value_seed(Self { levels })?)),
                None => _ = map.next_value::<IgnoredAny>()?,
            }
        }
        Ok(Value::from_iter(members))
    }
}
