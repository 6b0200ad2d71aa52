//! From what has been seen to the model.

use std::collections::{BTreeMap, BTreeSet};

use super::record::Record;
use super::scalars::Candidates;
use super::seen::{Classes, Embedded, Seen};
use crate::types::model::{
    Choice, Class, Collection, DEFAULT_PREFIX, Definition, Id, Member, Model, Remark, Scalar,
    Shape, Standing, Type,
};

pub fn model(mut roots: BTreeMap<String, Seen>, mut classes: Classes) -> Model {
    let slots = classes.values_mut().flat_map(|record| &mut record.slots);
    slots.map(|slot| &mut slot.seen).chain(roots.values_mut()).for_each(fold_dictionaries);

    let mut inference = Inference { model: Model::default(), ids: BTreeMap::new() };
    classes.retain(|_, record| !record.has_duplicate_keys && record.values.is_none());
    for hint in classes.keys() {
        let (name, qualifier) = class_name(hint);
        let shape = Shape::Class(Class::default());
        let id = inference.model.add(Definition::new(name, qualifier, Standing::Auxiliary, shape));
        inference.ids.insert(hint, id);
    }
    for (id, (hint, record)) in classes.iter().enumerate() {
        let members = inference.members(record, class_name(hint).0);
        inference.model[id].shape =
            Shape::Class(Class { base: None, members, own_hint: Some(hint.clone()) });
    }
    for (name, seen) in &roots {
        inference.root(name, seen);
    }
    inference.model
}

/// Forgets the keys of the objects that are dictionaries, outermost first.
fn fold_dictionaries(seen: &mut Seen) {
    if let Some(record) = &mut seen.record {
        if record.keys_are_data() {
            record.fold();
        }
        let slots = record.slots.iter_mut().map(|slot| &mut slot.seen);
        slots.chain(&mut record.values).for_each(fold_dictionaries);
    }
    if let Embedded::Always(inner) = &mut seen.embedded {
        fold_dictionaries(inner);
    }
    seen.items.as_deref_mut().into_iter().for_each(fold_dictionaries);
}

/// The class's own name, and the last part of its namespace.
fn class_name(hint: &str) -> (&str, &str) {
    let hint = hint.split(',').next().unwrap_or(hint);
    let swapped = || hint.rsplit_once('.').map(|(namespace, name)| (name, namespace));
    let (name, namespace) = hint.split_once(':').or_else(swapped).unwrap_or((hint, ""));
    (name, namespace.rsplit(['.', '/', ':', '#']).next().unwrap_or_default())
}

/// What to call a type that is made for a place.
#[derive(Clone, Copy)]
struct Site<'a> {
    name: &'a str,
    owner: &'a str,
}

type Inferred = (Type, Option<Remark>);

const IRREGULAR: Inferred = (Type::Any, Some(Remark::Irregular));

struct Inference<'a> {
    model: Model,
    /// Of the classes that a struct can hold.
    ids: BTreeMap<&'a str, Id>,
}

impl Inference<'_> {
    fn root(&mut self, name: &str, seen: &Seen) {
        let first_new = self.model.definitions.len();
        let (holds, remark) = self.place(seen, Site { name, owner: "" });
        let is_namesake = |id: Id| {
            let class = &self.model[id];
            class.standing != Standing::Sample && class.name.eq_ignore_ascii_case(name)
        };
        match holds {
            Type::Defined(id) if remark.is_none() && (id >= first_new || is_namesake(id)) => {
                (self.model[id].name, self.model[id].standing) = (name.into(), Standing::Sample);
            }
            _ => {
                let shape = Shape::Alias(holds, remark);
                self.model.add(Definition::new(name, "", Standing::Sample, shape));
            }
        }
    }

    fn members(&mut self, record: &Record, owner: &str) -> Vec<Member> {
        let members = record.slots.iter().map(|slot| {
            // ASP.NET AJAX wraps every reply in `d`.
            let name = if slot.key == "d" { &format!("{owner} data") } else { &slot.key };
            let (holds, remark) = self.place(&slot.seen, Site { name, owner });
            let may_be_missing = slot.count < record.count;
            Member {
                key: slot.key.clone(),
                holds: if may_be_missing { holds.nullable() } else { holds },
                is_required: false,
                omits_default: may_be_missing && !slot.seen.null,
                documentation: String::new(),
                remark,
            }
        });
        members.collect()
    }

    fn place(&mut self, seen: &Seen, site: Site<'_>) -> Inferred {
        let (holds, remark) = match seen.kinds() {
            _ if seen.too_deep => (Type::Any, Some(Remark::TooDeep)),
            _ if seen.odd_hint => IRREGULAR,
            [false, false, false, false, false] => {
                (Type::Any, Some(if seen.null { Remark::AlwaysNull } else { Remark::AlwaysEmpty }))
            }
            [true, false, false, false, false] => (Type::Scalar(Scalar::Boolean), None),
            [false, _, _, false, false] => self.scalar(seen, site),
            [false, false, false, true, false] => self.array(seen, site),
            [.., true] => self.object(seen, site),
            _ => IRREGULAR,
        };
        (if seen.null { holds.nullable() } else { holds }, remark)
    }

    fn scalar(&mut self, seen: &Seen, site: Site<'_>) -> Inferred {
        let Some(scalar) = seen.numbers.xor(seen.strings).and_then(Candidates::best) else {
            return IRREGULAR;
        };
        match &seen.embedded {
            Embedded::Always(inner) => {
                let (holds, remark) = self.place(inner, site);
                (self.collection(Collection::Embedded(holds), site, "json"), remark)
            }
            Embedded::Respelled => (Type::Scalar(scalar), Some(Remark::RespelledJson)),
            _ => (Type::Scalar(scalar), None),
        }
    }

    fn array(&mut self, seen: &Seen, site: Site<'_>) -> Inferred {
        let Some(items) = &seen.items else { return IRREGULAR };
        let are_plain_objects = items.kinds() == [false, false, false, false, true]
            && items.hints.is_empty()
            && !(items.null || items.odd_hint || items.too_deep);
        let record = items.record.as_ref().filter(|_| are_plain_objects);
        let pair = |keys| record.and_then(|record| record.pair(keys));
        let upper = pair(["Key", "Value"]);
        let Some([key, value]) = upper.or_else(|| pair(["key", "value"])) else {
            let (item, remark) = self.place(items, Site { name: &singular(site.name), ..site });
            return (self.collection(Collection::List(item), site, "list"), remark);
        };
        let (key, _) = self.place(key, Site { name: &format!("{} key", site.name), ..site });
        let (value, remark) = self.place(value, Site { name: &singular(site.name), ..site });
        // `1.0` and `1.00` are two values, but one decimal.
        let may_repeat_keys = seen.repeated_keys || key == Type::Scalar(Scalar::Decimal);
        let pairs = match upper {
            Some(_) => Collection::Dictionary { key, value, may_repeat_keys },
            None => Collection::Pairs(key, value),
        };
        (self.collection(pairs, site, "dictionary"), remark)
    }

    fn object(&mut self, seen: &Seen, site: Site<'_>) -> Inferred {
        let has_other_kinds = seen.kinds()[..4].contains(&true);
        if let Some(record) = seen.record.as_ref().filter(|_| seen.hints.is_empty())
            && !has_other_kinds
        {
            return self.record(record, site);
        } else if !are_distinct(&seen.hints) {
            return IRREGULAR;
        }
        let known = seen.hints.iter().filter_map(|hint| self.ids.get(&**hint).copied());
        let hinted: Vec<_> = known.collect();
        let record = seen.record.as_ref().filter(|record| is_class(record));
        let base = record.map(|record| self.class(record, site));
        match (base, &*hinted) {
            (None, []) => IRREGULAR,
            (None, &[only])
                if seen.hints.len() == 1 && seen.record.is_none() && !has_other_kinds =>
            {
                (Type::Defined(only), None)
            }
            _ => {
                let has_late_hints = seen.late_hint;
                let choice = Choice { base, hinted, is_hierarchy: false, has_late_hints };
                let name = &format!("any {}", site.name);
                (Type::Defined(self.define(Shape::Choice(choice), Site { name, ..site })), None)
            }
        }
    }

    /// The type of a place that has only objects with no hint.
    fn record(&mut self, record: &Record, site: Site<'_>) -> Inferred {
        match &record.values {
            _ if record.has_duplicate_keys => (Type::Object, Some(Remark::Irregular)),
            _ if record.offset_count == record.count => {
                (Type::Scalar(Scalar::DateTimeOffset), None)
            }
            Some(values) => {
                let (value, remark) =
                    self.place(values, Site { name: &singular(site.name), ..site });
                (self.collection(Collection::Map(value), site, "map"), remark)
            }
            None if record.slots.is_empty() => (Type::Any, Some(Remark::AlwaysEmpty)),
            None => (Type::Defined(self.class(record, site)), None),
        }
    }

    fn class(&mut self, record: &Record, site: Site<'_>) -> Id {
        let members = self.members(record, site.name);
        self.define(Shape::Class(Class { members, ..Class::default() }), site)
    }

    fn collection(&mut self, collection: Collection, site: Site<'_>, noun: &str) -> Type {
        let name = &format!("{} {noun}", site.name);
        Type::Defined(self.define(Shape::Collection(collection), Site { name, ..site }))
    }

    fn define(&mut self, shape: Shape, site: Site<'_>) -> Id {
        let qualifier = if site.owner.is_empty() { "Inner" } else { site.owner };
        self.model.add(Definition::new(site.name, qualifier, Standing::Invented, shape))
    }
}

fn is_class(record: &Record) -> bool {
    !record.has_duplicate_keys && !record.slots.is_empty()
}

/// Whether a reader of hints takes each of these for itself, and for no other.
fn are_distinct(hints: &BTreeSet<String>) -> bool {
    let meanings = hints.iter().filter(|hint| hint.trim() == *hint && !hint.starts_with('$'));
    let meanings = meanings.map(|hint| {
        let (name, namespace) = hint.split_once(':').unwrap_or((hint, ""));
        match namespace.strip_prefix('#') {
            Some(rest) => (name, format!("{DEFAULT_PREFIX}{rest}")),
            None => (name, namespace.strip_prefix('\\').unwrap_or(namespace).to_owned()),
        }
    });
    meanings.collect::<BTreeSet<_>>().len() == hints.len()
}

/// The name for an item of `name`.
fn singular(name: &str) -> String {
    let is_plural = name.len() > 2 && !["ss", "us", "is"].iter().any(|end| name.ends_with(end));
    match (name.strip_suffix("ies"), name.strip_suffix("sses"), name.strip_suffix('s')) {
        (Some(stem), ..) => format!("{stem}y"),
        (_, Some(stem), _) => format!("{stem}ss"),
        (.., Some(stem)) if is_plural => stem.to_owned(),
        _ => format!("{name} item"),
    }
}
