//! What the samples have shown in one *place*, such as one member of a class or the items of one
//! list.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use serde_json_xml::value::Object;
use serde_json_xml::{Config, Value, json};

use super::record::{HINT, Record};
use super::scalars::Candidates;
use crate::types::Dialect;

/// What all places share.
#[derive(Default)]
pub struct Context {
    /// The objects that have each hint, wherever they stand.
    pub classes: BTreeMap<String, Record>,
    pub generalize: bool,
    /// The dialect of the sample at hand.
    pub dialect: Dialect,
}

impl Context {
    /// Deeper places are not looked into, since the compiler has a limit on how types nest. Under
    /// `--generalize` a tree is one type, however deep.
    fn max_depth(&self) -> usize {
        if self.generalize { Config::DEFAULT_MAX_DEPTH } else { 32 }
    }
}

#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is seen or not, whatever the others are")]
pub struct Seen {
    pub null: bool,
    pub boolean: bool,
    pub numbers: Option<Candidates>,
    pub strings: Option<Candidates>,
    pub embedded: Embedded,
    pub items: Option<Box<Seen>>,
    /// Whether one array has had two pairs with the same key.
    pub repeated_keys: bool,
    /// The objects with no hint.
    pub record: Option<Box<Record>>,
    /// Under `--generalize`, where those have gone in the [pool](super::pool).
    pub pooled: BTreeSet<usize>,
    pub hints: BTreeSet<String>,
    pub late_hint: bool,
    /// A `__type` that is not a string or is not the only one.
    pub odd_hint: bool,
    pub too_deep: bool,
}

/// Whether the strings hold JSON.
#[derive(Default)]
pub enum Embedded {
    #[default]
    NoString,
    Always(Box<Seen>),
    /// They do, but would be written back in another spelling.
    Respelled,
    No,
}

impl Embedded {
    fn merge(&mut self, other: Self) {
        *self = match (std::mem::take(self), other) {
            (Self::NoString, either) | (either, Self::NoString) => either,
            (Self::No, _) | (_, Self::No) => Self::No,
            (Self::Always(mut ours), Self::Always(theirs)) => {
                ours.merge(*theirs);
                Self::Always(ours)
            }
            _ => Self::Respelled,
        }
    }
}

impl Seen {
    pub fn add(&mut self, value: &Value, context: &mut Context, depth: usize) {
        match value {
            Value::Null => self.null = true,
            Value::Bool(_) => self.boolean = true,
            Value::Number(number) => {
                narrow(&mut self.numbers, Some(Candidates::of_number(number.as_str())));
            }
            Value::String(text) => {
                narrow(&mut self.strings, Some(Candidates::of_string(text, context.dialect)));
                self.add_embedded(text, context, depth);
            }
            Value::Object(object) if context.dialect.is_span(object) => {
                narrow(&mut self.strings, Some(Candidates::SPAN_OBJECT));
                self.embedded = Embedded::No;
            }
            Value::Object(object) => self.add_object(object, context, depth),
            Value::Array(_) if depth >= context.max_depth() => self.too_deep = true,
            Value::Array(items) => {
                let mut keys = HashSet::new();
                let mut pairs = items.iter().filter_map(|item| item.get("Key"));
                self.repeated_keys |= !pairs.all(|key| keys.insert(key));
                let seen = self.items.get_or_insert_default();
                for item in items {
                    seen.add(item, context, depth + 1);
                }
            }
        }
    }

    fn add_embedded(&mut self, text: &str, context: &mut Context, depth: usize) {
        let may_be = text.trim_start().starts_with(['{', '[']) && depth < context.max_depth();
        let inner = (may_be && !matches!(self.embedded, Embedded::No))
            .then(|| json::from_str::<Value>(text).ok());
        let embedded = match inner.flatten() {
            Some(inner)
                if context.generalize
                    || json::to_string(&inner).is_ok_and(|rewritten| rewritten == text) =>
            {
                let mut seen = Box::<Self>::default();
                seen.add(&inner, context, depth + 1);
                Embedded::Always(seen)
            }
            Some(_) => Embedded::Respelled,
            None => Embedded::No,
        };
        self.embedded.merge(embedded);
    }

    fn add_object(&mut self, object: &Object, context: &mut Context, depth: usize) {
        let mut hints = object.iter().filter(|(key, _)| *key == HINT).map(|(_, hint)| hint);
        match (hints.next(), hints.next()) {
            (None, _) if depth >= context.max_depth() => self.too_deep = true,
            (None, _) => self.record.get_or_insert_default().add(object, context, depth + 1),
            (Some(Value::String(hint)), None) => {
                self.late_hint |= object.type_hint().is_none();
                self.hints.insert(hint.clone());
                // The object is read into a record of its own and merged afterwards, since a class
                // may hold itself. Its depth starts again at zero, as all objects with this hint
                // have one type.
                let mut record = Record::default();
                record.add(object, context, 0);
                context.classes.entry(hint.clone()).or_default().merge(record);
            }
            _ => self.odd_hint = true,
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.null |= other.null;
        self.boolean |= other.boolean;
        self.repeated_keys |= other.repeated_keys;
        self.late_hint |= other.late_hint;
        self.odd_hint |= other.odd_hint;
        self.too_deep |= other.too_deep;
        narrow(&mut self.numbers, other.numbers);
        narrow(&mut self.strings, other.strings);
        self.embedded.merge(other.embedded);
        self.pooled.extend(other.pooled);
        self.hints.extend(other.hints);
        if let Some(items) = other.items {
            self.items.get_or_insert_default().merge(*items);
        }
        if let Some(record) = other.record {
            self.record.get_or_insert_default().merge(*record);
        }
    }

    /// The places of the members, of the items, and of the JSON inside the strings.
    pub fn inner_places(&mut self) -> impl Iterator<Item = &mut Self> {
        let embedded = if let Embedded::Always(inner) = &mut self.embedded {
            Some(&mut **inner)
        } else {
            None
        };
        let members = self.record.iter_mut().flat_map(|record| record.places());
        members.chain(embedded).chain(self.items.as_deref_mut())
    }

    /// The place of the JSON inside the strings.
    pub fn embedded(&self) -> Option<&Self> {
        if let Embedded::Always(inner) = &self.embedded { Some(inner) } else { None }
    }

    /// Whether there was nothing but objects with no hint.
    pub fn has_only_a_record(&self) -> bool {
        self.kinds() == [false, false, false, false, true]
            && self.hints.is_empty()
            && self.pooled.is_empty()
            && !(self.null || self.odd_hint || self.too_deep)
    }

    /// Whether there were booleans, numbers, strings, arrays, and objects.
    pub fn kinds(&self) -> [bool; 5] {
        [
            self.boolean,
            self.numbers.is_some(),
            self.strings.is_some(),
            self.items.is_some(),
            self.record.is_some() || !self.pooled.is_empty() || !self.hints.is_empty(),
        ]
    }
}

fn narrow(ours: &mut Option<Candidates>, theirs: Option<Candidates>) {
    if let Some(theirs) = theirs {
        *ours.get_or_insert(theirs) &= theirs;
    }
}
