//! Which entries of a capture are calls, and what each has sent and got.

use std::collections::HashSet;

use serde_json_xml::value::Object;
use serde_json_xml::{Config, ErrorKind, Value};

use super::har::Entry;
use super::loose_json;
use super::url::Url;
use crate::types::operation::{Framework, is_result_key};

pub struct Call {
    pub url: Url,
    /// The query's values, for those that are JSON.
    pub query_json: Vec<Option<Value>>,
    /// `None` for an empty body.
    pub request: Option<Value>,
    pub reply: Option<Value>,
}

/// Why a call gives no sample.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Omission {
    Failed,
    NotKept,
    ReplyIsNoJson,
    RequestIsNoJson,
    PastALimit,
    RepeatedKey,
}

impl Omission {
    /// What follows the number of such calls.
    pub fn words(self) -> &'static str {
        match self {
            Self::Failed => "with a status outside 2xx or no reply",
            Self::NotKept => "whose body was not kept (save the capture with content)",
            Self::ReplyIsNoJson => "whose reply is not JSON",
            Self::RequestIsNoJson => "whose request is not JSON",
            Self::PastALimit => "past `--max-depth` or `--max-token-len`",
            Self::RepeatedKey => "with a query key twice",
        }
    }
}

impl Call {
    /// `None` if the entry is no call to a service, as for an image.
    pub fn of(entry: &Entry, config: &Config) -> Option<Result<Self, Omission>> {
        // A browser asks with OPTIONS whether it may call.
        let url = Url::parse(entry.method(), entry.url())
            .filter(|url| url.location.method != "OPTIONS")?;
        let reader = Reader { config, is_asmx: url.framework == Some(Framework::Asmx) };
        let body = entry.reply_body();
        let reply = body.as_deref().ok_or(Omission::NotKept).and_then(|body| reader.reply(body));
        let has_marks =
            || matches!((&body, &reply), (Some(body), Ok(Some(reply))) if has_marks(body, reply));
        if url.framework.is_none() && !has_marks() {
            return None;
        } else if !entry.has_succeeded() {
            return Some(Err(Omission::Failed));
        }
        Some(reply.and_then(|reply| {
            let mut keys = HashSet::new();
            if !url.query.iter().all(|(key, _)| keys.insert(key.to_uppercase())) {
                return Err(Omission::RepeatedKey);
            }
            let request = reader.request(&entry.request_body().ok_or(Omission::NotKept)?)?;
            let query_json = url
                .query
                .iter()
                .map(|(_, text)| reader.request(text.as_bytes()).ok().flatten())
                .collect();
            Ok(Self { url, query_json, request, reply })
        }))
    }
}

fn has_marks(body: &[u8], reply: &Value) -> bool {
    let keys: Vec<_> = reply.as_object().into_iter().flat_map(Object::keys).take(2).collect();
    keys == ["d"]
        || keys.first().is_some_and(|key| is_result_key(key))
        || [&br#""__type""#[..], br"\/Date("]
            .iter()
            .any(|mark| memchr::memmem::find(body, mark).is_some())
}

struct Reader<'a> {
    config: &'a Config,
    is_asmx: bool,
}

impl Reader<'_> {
    fn reply(&self, body: &[u8]) -> Result<Option<Value>, Omission> {
        // An `.asmx` method may write its result itself, before the reply of a `void` method.
        let written = body.trim_ascii_end().strip_suffix(br#"{"d":null}"#).filter(|_| self.is_asmx);
        match written
            .map(|written| self.read(written, Omission::ReplyIsNoJson))
            .transpose()?
            .flatten()
        {
            Some(result) => Ok(Some(Value::from_iter([("d", result)]))),
            None => self.read(body, Omission::ReplyIsNoJson),
        }
    }

    fn request(&self, body: &[u8]) -> Result<Option<Value>, Omission> {
        let read = |body: &[u8]| self.read(body, Omission::RequestIsNoJson);
        match str::from_utf8(body) {
            // To an `.asmx` service, only `\/Date(0)\/` is a date. A `Value` has lost that escape.
            Ok(text) if self.is_asmx => {
                read(loose_json::strict(text).replace("\"/Date(", "\"text").as_bytes())
            }
            _ => read(body),
        }
    }

    fn read(&self, body: &[u8], no_json: Omission) -> Result<Option<Value>, Omission> {
        if body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body).trim_ascii().is_empty() {
            return Ok(None);
        }
        let refuse = |kind| if kind == ErrorKind::Limit { Omission::PastALimit } else { no_json };
        self.config.json().from_slice(body).map(Some).map_err(|error| refuse(error.kind()))
    }
}
