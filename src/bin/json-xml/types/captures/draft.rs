//! What the calls of one operation have shown, and the operation that can make each of them again.

use std::collections::HashSet;

use serde_json_xml::Value;

use super::call::Call;
use super::har::Entry;
use super::omissions::Tally;
use super::path::Segment;
use super::url::{Location, Url, decoded};
use crate::types::Dialect;
use crate::types::model::{Class, Definition, Member, Provenance, Scalar, Shape, Type};
use crate::types::operation::{BodyStyle, Headers, Operation, Reply, Route, is_result_key};
use crate::types::samples::{Context, Inference, Record, Seen, Site, Slot};

/// Each body is noted whole. The style is decided at the end, from all of them.
#[derive(Default)]
pub struct Draft {
    pub calls: Tally,
    pub has_lone_key: bool,
    /// Each key, with its values as JSON.
    query: Record,
    /// The keys that have had a value that is not JSON.
    text_keys: HashSet<String>,
    request: Seen,
    request_count: usize,
    reply: Seen,
    pub dialect: Dialect,
    headers: Headers,
    has_had_json_type: bool,
}

/// A draft whose bodies have been taken apart by its style.
pub struct Styled {
    location: Location,
    count: usize,
    style: BodyStyle,
    dialect: Dialect,
    headers: Headers,
    query: Vec<Slot>,
    shared_keys: Vec<String>,
    /// An AJAX request's members, or else the one field for any other body.
    body: Vec<Slot>,
    result: Seen,
    wrapper: Wrapper,
}

enum Wrapper {
    None,
    /// The reply has always been `{}`.
    Empty,
    /// The key of its one member.
    Around(String),
    WithOutParameters,
}

impl Draft {
    pub fn add(&mut self, entry: &Entry, url: &Url, call: &Call, context: &mut Context) {
        self.has_lone_key |= url.has_lone_key;
        self.has_had_json_type |= !entry.request_lacks_json_type();
        for name in entry.unusual_headers() {
            self.headers.unusual.entry(name.to_lowercase()).or_insert_with(|| name.to_owned());
        }
        self.dialect = url.dialect.unwrap_or_default();
        context.dialect = self.dialect;
        for ((key, _), json) in url.query.iter().zip(&call.query_json) {
            self.query.place_of(key, 1).add(json.as_ref().unwrap_or(&Value::Null), context, 1);
            self.text_keys.extend(json.is_none().then(|| key.clone()));
        }
        if let Some(request) = &call.request {
            self.request.add(request, context, 0);
            self.request_count += 1;
        }
        self.reply.add(call.reply.as_ref().unwrap_or(&Value::Null), context, 0);
    }

    /// Whether a call has had a body that `web` would not send.
    pub fn drops_body(&self, location: &Location) -> bool {
        self.request_count > 0 && matches!(&*location.method, "GET" | "HEAD")
    }

    pub fn styled(self, location: Location) -> Styled {
        let has_body = self.request_count > 0 && !self.drops_body(&location);
        let Self { query, text_keys, mut request, request_count, reply, dialect, .. } = self;
        let (wrapper, result) = unwrapped(reply);
        let style = match &wrapper {
            Wrapper::None => BodyStyle::Bare,
            Wrapper::Around(key)
                if key == "d" && (!has_body || members(&mut request).is_some()) =>
            {
                BodyStyle::Ajax
            }
            _ => BodyStyle::WrappedResponse,
        };
        let is_ajax = style == BodyStyle::Ajax;
        let omits_content_type = dialect.has_plain_handler() && !is_ajax && !self.has_had_json_type;
        let body = match members(&mut request) {
            _ if !has_body => Vec::new(),
            Some(parameters) if is_ajax => std::mem::take(&mut parameters.slots),
            _ => vec![Slot { key: "body".into(), count: request_count, seen: request }],
        };
        // AJAX has JSON in the query, and only in that of a GET.
        let is_shared =
            |slot: &Slot| is_ajax && (location.method != "GET" || text_keys.contains(&slot.key));
        let (shared, query): (Vec<_>, _) = query.slots.into_iter().partition(is_shared);
        let shared_keys = shared.iter().map(|slot| decoded(&slot.key)).collect();
        Styled {
            location,
            count: self.calls.count,
            style,
            dialect: dialect.in_style(style),
            headers: Headers { omits_content_type, ..self.headers },
            query,
            shared_keys,
            body,
            result,
            wrapper,
        }
    }
}

/// The record of a place, if a struct can hold all that the place has had.
fn members(place: &mut Seen) -> Option<&mut Record> {
    let has_only_a_record = place.has_only_a_record();
    place
        .record
        .as_deref_mut()
        .filter(|it| has_only_a_record && it.values.is_none() && !it.has_duplicate_keys)
}

fn unwrapped(mut reply: Seen) -> (Wrapper, Seen) {
    let Some(Record { slots, count, .. }) = members(&mut reply) else {
        return (Wrapper::None, reply);
    };
    match &mut **slots {
        [] => (Wrapper::Empty, Seen::default()),
        [only] if only.count == *count && (only.key == "d" || is_result_key(&only.key)) => {
            (Wrapper::Around(only.key.clone()), std::mem::take(&mut only.seen))
        }
        [first, _, ..] if is_result_key(&first.key) => (Wrapper::WithOutParameters, reply),
        _ => (Wrapper::None, reply),
    }
}

impl Styled {
    pub fn places(&mut self) -> impl Iterator<Item = &mut Seen> {
        let query = self.query.iter_mut().filter(|_| self.style == BodyStyle::Ajax);
        query.chain(&mut self.body).map(|slot| &mut slot.seen).chain([&mut self.result])
    }

    /// Adds the operation to the model. `words` name its constant.
    pub fn define(&self, words: &str, inference: &mut Inference<'_>) {
        let name = self.location.name();
        let (members, template) = self.parameters(words, inference);
        let (result, _) =
            inference.place(&self.result, Site { name: &format!("{words} result"), owner: "" });
        let reply = match &self.wrapper {
            Wrapper::Empty => Reply::Void,
            Wrapper::WithOutParameters => Reply::Whole(result),
            Wrapper::Around(key)
                if self.style != BodyStyle::Ajax && *key != format!("{name}Result") =>
            {
                Reply::Result(result.nullable(), Some(key.clone()))
            }
            Wrapper::None | Wrapper::Around(_) => Reply::Result(result.nullable(), None),
        };
        let model = &mut inference.model;
        let class = Shape::Class(Class { members, ..Class::default() });
        let parameters =
            model.add(Definition::new(words, "parameters of", Provenance::Parameters, class));
        let operation = Operation {
            name,
            style: self.style,
            dialect: self.dialect,
            route: Some(Route { method: self.location.method.clone(), template }),
            endpoints: vec![model.endpoint(self.location.endpoint.clone())],
            shared_keys: self.shared_keys.clone(),
            parameters: Type::Defined(parameters),
            reply,
        };
        let id =
            model.add(Definition::new(words, "", Provenance::Body, Shape::Operation(operation)));
        model.headers.insert(id, self.headers.clone());
    }

    /// The parameters, and the template that has those of the URL.
    fn parameters(&self, words: &str, inference: &mut Inference<'_>) -> (Vec<Member>, String) {
        let mut taken: HashSet<_> = self.body.iter().map(|slot| slot.key.to_uppercase()).collect();
        let mut claim = |wanted: &str| {
            let mut name = wanted.replace(|c: char| !c.is_alphanumeric(), "_");
            while !taken.insert(name.to_uppercase()) {
                name.push('_');
            }
            name
        };
        let text = Type::Scalar(Scalar::String);
        let (mut members, mut segments, mut pairs) = (Vec::new(), Vec::new(), Vec::new());
        let keys: Vec<_> = self.query.iter().map(|slot| claim(&decoded(&slot.key))).collect();
        for segment in &self.location.path {
            segments.push(match segment {
                Segment::Literal(fixed) => fixed.clone(),
                Segment::Variable(name) => {
                    members.push(Member::new(&claim(name), text.clone()));
                    format!("{{{}}}", members[members.len() - 1].key)
                }
            });
        }
        for (slot, key) in self.query.iter().zip(keys) {
            pairs.push(format!("{}={{{key}}}", slot.key));
            members.push(match self.style {
                BodyStyle::Ajax => Member { key, ..inference.member(slot, self.count, words) },
                _ => Member::new(&key, text.clone().nullable()),
            });
        }
        members.extend(self.body.iter().map(|slot| inference.member(slot, self.count, words)));
        let query = if pairs.is_empty() { String::new() } else { format!("?{}", pairs.join("&")) };
        (members, segments.join("/") + &query)
    }
}
