//! Which entries of a capture are calls, and what each has sent and got.

use std::collections::HashSet;

use serde_json_xml::value::Object;
use serde_json_xml::{Config, ErrorKind, Value};

use super::har::Entry;
use super::loose_json;
use super::omissions::Omission;
use super::url::Url;
use crate::types::Dialect;
use crate::types::operation::is_result_key;

pub struct Call {
    /// The query's values, for those that are JSON.
    pub query_json: Vec<Option<Value>>,
    /// `None` for an empty body.
    pub request: Option<Value>,
    pub reply: Option<Value>,
}

/// What a reply has around its result. Where an operation's replies differ, the last kind counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Wrapping {
    None,
    Result,
    Ajax,
}

pub enum Verdict {
    Call(Result<Call, Omission>),
    /// The reply is JSON, but nothing shows that it comes from a service.
    Unmarked,
    /// An image, for example.
    NoCall,
}

pub fn judge(entry: &Entry, url: &Url, config: &Config) -> Verdict {
    let reader = Reader { config, dialect: url.dialect.unwrap_or_default() };
    let body = entry.reply_body();
    let bytes = trimmed(body.as_deref().unwrap_or_default());
    let is_call = url.dialect.is_some() || url.is_under_given_endpoint;
    // Parsing takes many times a body's size in memory, so a body with no mark is not parsed.
    let reply = (is_call || has_inner_mark(bytes) || first_key(bytes).is_some_and(is_wrapper_key))
        .then(|| reader.reply(body.as_deref().ok_or(Omission::NotKept)?));
    let has_marks = |reply: &Result<Option<Value>, _>| match reply {
        Ok(Some(reply)) => wrapping(reply) != Wrapping::None || has_inner_mark(bytes),
        _ => false,
    };
    let is_json = entry.reply_has_json_type() || matches!(bytes.first(), Some(b'{' | b'['));
    match (reply.filter(|reply| is_call || has_marks(reply)), entry.has_succeeded()) {
        (Some(reply), true) => {
            Verdict::Call(reply.and_then(|it| Call::of(entry, url, it, &reader)))
        }
        (Some(_), false) => Verdict::Call(Err(Omission::Failed)),
        (None, true) if is_json => Verdict::Unmarked,
        (None, _) => Verdict::NoCall,
    }
}

impl Call {
    fn of(
        entry: &Entry,
        url: &Url,
        reply: Option<Value>,
        reader: &Reader<'_>,
    ) -> Result<Self, Omission> {
        let mut keys = HashSet::new();
        if !url.query.iter().all(|(key, _)| keys.insert(key.to_uppercase())) {
            return Err(Omission::RepeatedKey);
        } else if !url.is_sendable {
            return Err(Omission::UnsendablePath);
        } else if reply.as_ref().is_some_and(is_fault) {
            return Err(Omission::Fault);
        }
        let request = reader.request(&entry.request_body().ok_or(Omission::NotKept)?)?;
        let query_json =
            url.query.iter().map(|(_, text)| reader.request(text.as_bytes()).ok().flatten());
        Ok(Self { query_json: query_json.collect(), request, reply })
    }

    pub fn wrapping(&self) -> Wrapping {
        self.reply.as_ref().map_or(Wrapping::None, wrapping)
    }
}

fn keys(reply: &Value) -> impl Iterator<Item = &str> {
    reply.as_object().into_iter().flat_map(Object::keys).map(|key| &key[..])
}

fn wrapping(reply: &Value) -> Wrapping {
    match keys(reply).take(2).collect::<Vec<_>>()[..] {
        ["d"] => Wrapping::Ajax,
        [first, ..] if is_result_key(first) => Wrapping::Result,
        _ => Wrapping::None,
    }
}

/// Whether a reply has just the members with which ASP.NET reports an exception.
fn is_fault(reply: &Value) -> bool {
    let keys: HashSet<_> = keys(reply).filter(|key| *key != "ExceptionDetail").take(4).collect();
    keys == HashSet::from(["ExceptionType", "Message", "StackTrace"])
}

fn has_inner_mark(body: &[u8]) -> bool {
    [&br#""__type""#[..], br"\/Date("].iter().any(|mark| memchr::memmem::find(body, mark).is_some())
}

fn first_key(body: &[u8]) -> Option<&str> {
    let rest = body.strip_prefix(b"{")?.trim_ascii_start().strip_prefix(b"\"")?;
    str::from_utf8(&rest[..memchr::memchr(b'"', rest)?]).ok()
}

fn is_wrapper_key(key: &str) -> bool {
    key == "d" || is_result_key(key)
}

/// The body, less white space and a byte-order mark.
fn trimmed(body: &[u8]) -> &[u8] {
    body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body).trim_ascii()
}

struct Reader<'a> {
    config: &'a Config,
    dialect: Dialect,
}

impl Reader<'_> {
    fn reply(&self, body: &[u8]) -> Result<Option<Value>, Omission> {
        let written = self.dialect.written_by_method(body);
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
            Ok(text) if self.dialect.reads_javascript() => {
                read(loose_json::strict(text).replace("\"/Date(", "\"text").as_bytes())
            }
            _ => read(body),
        }
    }

    fn read(&self, body: &[u8], no_json: Omission) -> Result<Option<Value>, Omission> {
        if trimmed(body).is_empty() {
            return Ok(None);
        }
        let refuse = |kind| if kind == ErrorKind::Limit { Omission::PastALimit } else { no_json };
        self.config.json().from_slice(body).map(Some).map_err(|error| refuse(error.kind()))
    }
}
