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
        body(&request["postData"], number(&request["bodySize"]).is_some_and(|size| size > 0.0))
    }

    pub fn reply_body(&self) -> Option<Cow<'_, [u8]>> {
        let content = &self.0["response"]["content"];
        // Firefox gives the size -1 to a reply that it has not kept.
        body(content, number(&content["size"]).is_some_and(|size| size != 0.0))
    }
}

/// A tool that has rewritten the file may have left a number as text.
fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.parse().ok())
}

fn body(content: &Value, has_size: bool) -> Option<Cow<'_, [u8]>> {
    match content["text"].as_str().unwrap_or_default() {
        "" if has_size => None,
        text if content["encoding"] == "base64" => {
            BASE64_STANDARD.decode(text).ok().map(Cow::Owned)
        }
        text => Some(text.as_bytes().into()),
    }
}

impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(entry: D) -> Result<Self, D::Error> {
        entry.deserialize_map(Picker { levels: 3 }).map(Self)
    }
}

/// Reads a value with only the members that are used above, and so with no header and no cookie.
struct Picker {
    levels: u8,
}

#[rustfmt::skip]
const PICKED: [&str; 11] =
    ["request", "method", "url", "postData", "bodySize", "response", "status", "content", "size", "text", "encoding"];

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
        while items.next_element::<IgnoredAny>()?.is_some() {}
        Ok(Value::Null)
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
