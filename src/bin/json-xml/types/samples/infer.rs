//! Makes the model from what the samples have shown, by choosing a type for each place.

use std::collections::{BTreeMap, BTreeSet};

use serde_json_xml::hint::Contracts;

use super::pool::Pool;
use super::record::{Record, Slot};
use super::scalars::{self, Candidates};
use super::seen::{Context, Embedded, Seen};
use crate::types::model::{
    Choice, Class, Collection, Definition, Id, Member, Model, Origin, Provenance, Remark, Scalar,
    Shape, Type,
};
use crate::types::{Options, Problem};

/// A class holds at most this many others in a row. rustc cannot compile a longer chain.
const MAX_CHAIN: usize = 4096;

/// What holds across places: the classes that have hints, and those that `--generalize` has found.
pub struct Classes {
    hinted: BTreeMap<String, Record>,
    pool: Pool,
}

impl Classes {
    /// `roots` are the outermost places of all samples.
    pub fn of<'a>(roots: impl Iterator<Item = &'a mut Seen>, context: Context) -> Self {
        let Context { classes: mut hinted, generalize, .. } = context;
        let mut places: Vec<&mut Seen> = roots.collect();
        places.extend(hinted.values_mut().flat_map(Record::places));
        for place in &mut places {
            fold_dictionaries(place);
        }
        let pool = if generalize { Pool::of(places) } else { Pool::default() };
        hinted.retain(|_, record| !record.has_duplicate_keys && record.values.is_none());
        Self { hinted, pool }
    }

    /// Starts with `model`, to which it adds the classes that have hints.
    pub fn inference<'a>(&'a self, model: Model, options: &'a Options<'a>) -> Inference<'a> {
        let (ids, pooled_ids, choices, chain, has_long_doubles) = Default::default();
        let mut inference = Inference {
            model,
            options,
            pool: &self.pool,
            ids,
            pooled_ids,
            choices,
            chain,
            has_long_doubles,
        };
        for hint in self.hinted.keys() {
            let (name, qualifier) = class_name(hint);
            let shape = Shape::Class(Class::default());
            let id = inference.model.add(Definition::new(
                name,
                &qualifier,
                Provenance::Auxiliary,
                shape,
            ));
            inference.ids.insert(hint, id);
        }
        for (hint, record) in &self.hinted {
            let members = inference.members(record, class_name(hint).0);
            let class = Class { members, own_hint: Some(hint.clone()), ..Class::default() };
            inference.model[inference.ids[&**hint]].shape = Shape::Class(class);
        }
        inference
    }
}

/// Forgets the keys of the objects that are dictionaries, outermost first.
fn fold_dictionaries(seen: &mut Seen) {
    if let Some(record) = seen.record.as_mut().filter(|record| record.keys_are_data()) {
        record.fold();
    }
    seen.inner_places().for_each(fold_dictionaries);
}

/// Marks the classes that make up all of a body of this type: itself, the items of a list, and what
/// is inside ASP.NET AJAX's `d`.
fn mark_whole_bodies(model: &mut Model, body: &Type) {
    let (mut pending, mut visited) = (Vec::from_iter(body.id()), BTreeSet::new());
    while let Some(id) = pending.pop() {
        match &mut model[id].shape {
            _ if !visited.insert(id) => {}
            Shape::Class(class) => {
                class.is_whole_body = true;
                let wrapped = class.members.iter().filter(|member| member.key == "d");
                pending.extend(wrapped.filter_map(|member| member.holds.id()));
            }
            Shape::Choice(choice) => pending.extend(choice.base),
            Shape::Collection(Collection::List(inner) | Collection::Embedded(inner)) => {
                pending.extend(inner.id());
            }
            _ => {}
        }
    }
}

/// The class's own name, and the last part of its namespace.
fn class_name(hint: &str) -> (&str, String) {
    // `JavaScriptSerializer` has hints of its own, such as `Shop.Card, Assembly`.
    let hint = hint.split(',').next().unwrap_or(hint);
    let (name, namespace) = match (Contracts::split(hint), hint.rsplit_once('.')) {
        ((whole, _), Some((namespace, name))) if whole == hint.trim() => {
            (name, namespace.to_owned())
        }
        (contract, _) => contract,
    };
    (name, namespace.rsplit(['.', '/', ':', '#']).next().unwrap_or_default().to_owned())
}

/// What to call a type that is made for a place.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub name: &'a str,
    pub owner: &'a str,
}

type Inferred = (Type, Option<Remark>);

const IRREGULAR: Inferred = (Type::Any, Some(Remark::Irregular));

pub struct Inference<'a> {
    pub model: Model,
    options: &'a Options<'a>,
    pool: &'a Pool,
    /// Of the hinted classes that a struct can hold.
    ids: BTreeMap<&'a str, Id>,
    /// Of the pool's records, by their index.
    pooled_ids: BTreeMap<usize, Id>,
    /// Of the choices, by their classes and whether hints come late. Only `--generalize` shares them.
    choices: BTreeMap<(Option<Id>, Vec<Id>, bool), Id>,
    /// How many of the pool's classes are around the place at hand.
    chain: usize,
    /// Whether the warning about `--doubles` has been given.
    has_long_doubles: bool,
}

impl Inference<'_> {
    /// Defines the type of all of a sample.
    pub fn root(&mut self, name: &str, seen: &Seen) {
        let first_new = self.model.definitions.len();
        let (holds, remark) = self.place(seen, Site { name, owner: "" });
        mark_whole_bodies(&mut self.model, &holds);
        let is_namesake = |id: Id| {
            let class = &self.model[id];
            class.provenance != Provenance::Sample && class.name.eq_ignore_ascii_case(name)
        };
        match holds {
            Type::Defined(id) if remark.is_none() && (id >= first_new || is_namesake(id)) => {
                (self.model[id].name, self.model[id].provenance) =
                    (name.into(), Provenance::Sample);
            }
            _ => {
                let shape = Shape::Alias(holds, remark);
                self.model.add(Definition::new(name, "", Provenance::Sample, shape));
            }
        }
    }

    fn members(&mut self, record: &Record, owner: &str) -> Vec<Member> {
        record.slots.iter().map(|slot| self.member(slot, record.count, owner)).collect()
    }

    /// The member for a slot of `count` objects.
    pub fn member(&mut self, slot: &Slot, count: usize, owner: &str) -> Member {
        // ASP.NET AJAX wraps every reply in `d`.
        let name = if slot.key == "d" { &format!("{owner} data") } else { &slot.key };
        let (holds, remark) = self.place(&slot.seen, Site { name, owner });
        let may_be_missing = slot.count < count;
        Member {
            omits_default: may_be_missing && !slot.seen.null,
            remark,
            ..Member::new(&slot.key, if may_be_missing { holds.nullable() } else { holds })
        }
    }

    pub fn place(&mut self, seen: &Seen, site: Site<'_>) -> Inferred {
        let (holds, remark) = match seen.kinds() {
            _ if seen.too_deep || self.chain > MAX_CHAIN => (Type::Any, Some(Remark::TooDeep)),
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
        let holds = match holds {
            Type::Scalar(scalar) => self.options.builtin(scalars::schema_name(scalar), holds),
            _ => holds,
        };
        (if seen.null { holds.nullable() } else { holds }, remark)
    }

    fn scalar(&mut self, seen: &Seen, site: Site<'_>) -> Inferred {
        if seen.strings.is_none() && seen.numbers.is_some_and(Candidates::are_long_doubles) {
            if self.options.doubles {
                return (Type::Scalar(Scalar::Double), None);
            } else if !std::mem::replace(&mut self.has_long_doubles, true) {
                self.model.warnings.push(Problem::in_file(&self.model.origin, format_args!(
                    "the numbers of `{}` look like doubles that .NET Framework wrote with 17 digits, but they could be decimals, so their type is not `f64`; if such numbers are `double` in C#, give `--doubles`, because a `Decimal` cannot read a very small or very large double",
                    site.name
                )));
            }
        }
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
        let record = items.record.as_ref().filter(|_| items.has_only_a_record());
        let pair = |keys| record.and_then(|record| record.pair(keys));
        let upper = pair(["Key", "Value"]);
        let Some([key, value]) = upper.or_else(|| pair(["key", "value"])) else {
            let (item, remark) = self.place(items, Site { name: &singular(site.name), ..site });
            return (self.collection(Collection::List(item), site, "list"), remark);
        };
        let (key, _) = self.place(key, Site { name: &format!("{} key", site.name), ..site });
        let (value, remark) = self.place(value, Site { name: &singular(site.name), ..site });
        // `1.0` and `1.00` are two values, but one decimal.
        let may_repeat_keys =
            seen.repeated_keys || *key.original() == Type::Scalar(Scalar::Decimal);
        let pairs = match upper {
            Some(_) => Collection::Dictionary { key, value, may_repeat_keys },
            None => Collection::Pairs(key, value),
        };
        (self.collection(pairs, site, "dictionary"), remark)
    }

    fn object(&mut self, seen: &Seen, site: Site<'_>) -> Inferred {
        let has_other_kinds = seen.kinds()[..4].contains(&true);
        let (record, pooled) = (seen.record.as_deref(), seen.pooled.first().copied());
        let is_plain = seen.hints.is_empty() && !has_other_kinds;
        let base = match (record, pooled) {
            (Some(record), None) if is_plain => return self.record(record, site),
            _ if !are_distinct(&seen.hints) => return IRREGULAR,
            (Some(record), None) => record.is_class().then(|| self.class(record, site)),
            (None, None) => None,
            (_, Some(index))
                if record.is_none_or(Record::is_empty) && self.pool.record(index).is_class() =>
            {
                Some(self.pooled_class(index, site))
            }
            (_, Some(_)) => return IRREGULAR,
        };
        let known = seen.hints.iter().filter_map(|hint| self.ids.get(&**hint).copied());
        let hinted: Vec<_> = known.collect();
        // Under `--generalize`, another class may come wherever one has had a hint, unless the user
        // knows that none will.
        let has_one_class = seen.hints.len() == 1
            && record.is_none()
            && !has_other_kinds
            && (self.options.known_classes || !self.options.generalize);
        match (base, &*hinted) {
            (None, []) => IRREGULAR,
            (Some(only), _) if is_plain => (Type::Defined(only), None),
            (None, &[only]) if has_one_class => (Type::Defined(only), None),
            _ => (Type::Defined(self.choice(base, hinted, seen.late_hint, site)), None),
        }
    }

    fn choice(
        &mut self,
        base: Option<Id>,
        hinted: Vec<Id>,
        has_late_hints: bool,
        site: Site<'_>,
    ) -> Id {
        let key = (base, hinted.clone(), has_late_hints);
        if let Some(&id) = self.choices.get(&key).filter(|_| self.options.generalize) {
            return id;
        }
        let choice = Choice { base, hinted, origin: Origin::Samples { has_late_hints } };
        let id = self
            .define(Shape::Choice(choice), Site { name: &format!("any {}", site.name), ..site });
        self.choices.insert(key, id);
        id
    }

    /// The class of a record in the pool. It is named after the first place that has it.
    fn pooled_class(&mut self, index: usize, site: Site<'_>) -> Id {
        let (pool, index) = (self.pool, self.pool.index(index));
        if let Some(&id) = self.pooled_ids.get(&index) {
            return id;
        }
        // It has its id before its members, since it may hold itself.
        let id = self.define(Shape::Class(Class::default()), site);
        self.pooled_ids.insert(index, id);
        self.chain += 1;
        let members = self.members(pool.record(index), site.name);
        self.chain -= 1;
        self.model[id].shape = Shape::Class(Class { members, ..Class::default() });
        id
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
        self.model.add(Definition::new(site.name, qualifier, Provenance::Invented, shape))
    }
}

/// Whether these hints can be the variants of one enum: `type_hints!` must match each to itself
/// alone.
fn are_distinct(hints: &BTreeSet<String>) -> bool {
    let meanings = hints.iter().filter(|hint| hint.trim() == *hint && !hint.starts_with('$'));
    meanings.map(|hint| Contracts::split(hint)).collect::<BTreeSet<_>>().len() == hints.len()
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
