//! The second step: decides which items the Rust file has, what they are called, and where it needs
//! a `Box`.

mod layout;
mod lookup;
pub mod names;

use std::collections::{HashMap, HashSet};

use serde_json_xml::Config;

use super::Options;
use super::cycles::Graph;
use super::model::{Collection, Id, Model, Provenance, Shape, Type};
use super::problem::Problem;
use layout::Layout;
use lookup::Lookup;

pub struct Plan<'a> {
    pub model: &'a Model,
    /// Each definition's name. Roots change none, so that a type is called the same under any.
    pub names: Vec<String>,
    /// The definitions that are written, by name.
    pub items: Vec<Id>,
    pub layout: Layout,
    /// What the user's crate must set, if rustc's default is too low.
    pub recursion_limit: Option<usize>,
    is_item: Vec<bool>,
    /// The path of the user's own type, for each definition that `--replace` names.
    replacements: HashMap<Id, &'a str>,
    /// For each class that has subclasses, the choice among them.
    choices: HashMap<Id, Id>,
    /// An edge from each collection to its items. A collection that holds itself must be a struct,
    /// since an alias cannot be recursive.
    nesting: Graph,
}

impl<'a> Plan<'a> {
    pub fn new(model: &'a Model, options: &Options<'a>) -> Result<Self, Problem> {
        let own_names = names::types::choose(model)?;
        let lookup = Lookup::new(model, &own_names);
        let is_collection = |shape: &Shape| matches!(shape, Shape::Collection(_));
        let mut plan = Self {
            model,
            names: names::types::renamed(model, &own_names, &lookup, options.renames)?,
            items: Vec::new(),
            layout: Layout::of(model),
            recursion_limit: None,
            is_item: vec![false; own_names.len()],
            replacements: replacements(model, &lookup, options)?,
            choices: (0..own_names.len())
                .filter_map(|id| Some((names::types::base_of(model, id)?, id)))
                .collect(),
            nesting: Graph::of(
                model,
                |it| if is_collection(it) { it.mentions() } else { Vec::new() },
            ),
        };
        plan.keep(match options.roots {
            [] => plan.wanted(),
            roots => {
                Lookup::new(model, &plan.names).roots(roots).or_else(|_| lookup.roots(roots))?
            }
        })?;
        let is_endpoint = |id: Id| matches!(model[id].shape, Shape::Endpoint(_));
        plan.items.sort_by_key(|&id| (!is_endpoint(id), &plan.names[id]));
        plan.recursion_limit = plan.layout.recursion_limit(model, &plan.items);
        match plan.fault() {
            Some(message) => Err(Problem::in_file(&model.origin, message)),
            None => Ok(plan),
        }
    }

    fn fault(&self) -> Option<String> {
        // Rust has types and values apart. A tuple struct is both.
        let (mut types, mut values) = (HashSet::new(), HashSet::new());
        for &id in &self.items {
            let (name, shape) = (&self.names[id], &self.model[id].shape);
            let is_tuple = match shape {
                Shape::Enum(numbers) => numbers.is_flags,
                Shape::Collection(_) => self.spelled_out(id, false).is_none(),
                _ => false,
            };
            if !shape.is_constant() && !types.insert(name) {
                return Some(format!("after `--rename`, two types are named `{name}`"));
            } else if (shape.is_constant() || is_tuple) && !values.insert(name) {
                return Some(format!(
                    "a constant and another item are named `{name}`; give one of them another name with `--rename`"
                ));
            }
        }
        self.items
            .is_empty()
            .then(|| "there is no class, enum or operation to write a type for".into())
    }

    /// What is kept with no `--root`. What a replaced type reaches is kept only if another does too.
    fn wanted(&self) -> Vec<Id> {
        let replaced = self.replacements.keys().copied().collect();
        let is_behind_replaced = Graph::of(self.model, Shape::mentions).reached_from(replaced);
        let is_wanted = |&id: &Id| match self.model[id].provenance {
            Provenance::Sample => true,
            provenance => provenance <= Provenance::Body && !is_behind_replaced[id],
        };
        (0..self.names.len()).filter(is_wanted).collect()
    }

    /// Adds these items and all that they name.
    fn keep(&mut self, mut pending: Vec<Id>) -> Result<(), Problem> {
        while let Some(id) = pending.pop() {
            if self.is_replaced(id) || std::mem::replace(&mut self.is_item[id], true) {
                continue;
            }
            self.items.push(id);
            let shape = &self.model[id].shape;
            match shape {
                Shape::Choice(choice) => pending.extend(choice.classes()),
                Shape::Operation(operation) => pending.extend(&operation.endpoints),
                _ => {}
            }
            let is_field = matches!(shape, Shape::Class(_));
            let depth = usize::from(matches!(shape, Shape::Collection(_)));
            let mut mentions: Vec<_> =
                shape.types().into_iter().map(|it| (it, is_field, depth)).collect();
            while let Some((mentioned, is_field, depth)) = mentions.pop() {
                let Some(mentioned) = mentioned.id() else { continue };
                match self.spelled_out(mentioned, is_field) {
                    Some(_) if depth == Config::DEFAULT_MAX_DEPTH => return Err(self.too_deep(id)),
                    Some(collection) => mentions.extend(
                        collection.parts().into_iter().map(|part| (part, false, depth + 1)),
                    ),
                    None => pending.push(mentioned),
                }
            }
        }
        Ok(())
    }

    fn too_deep(&self, id: Id) -> Problem {
        let message = format!(
            "the lists in `{}` nest deeper than the depth limit of {}",
            self.model[id].name,
            Config::DEFAULT_MAX_DEPTH
        );
        match &self.model[id].place {
            Some(place) => place.problem(message),
            None => Problem::in_file(&self.model.origin, message),
        }
    }

    /// The collection to write in place of a definition's name. Only a field can say how a dictionary
    /// or a string of JSON is spelled, so elsewhere those are structs of their own.
    pub fn spelled_out(&self, id: Id, is_field: bool) -> Option<&'a Collection> {
        let Shape::Collection(collection) = &self.model[id].shape else { return None };
        let is_plain = match collection {
            Collection::List(_) | Collection::Map(_) => true,
            Collection::Embedded(_) => self.model.has_embedded_type,
            Collection::Dictionary { .. } | Collection::Pairs(..) => false,
        };
        let needs_name = self.nesting.is_on_cycle(id) || self.is_replaced(id);
        (!needs_name && (is_plain || is_field)).then_some(collection)
    }

    pub fn is_item(&self, id: Id) -> bool {
        self.is_item[id]
    }

    /// The enum for a class and its subclasses, if the file has it.
    pub fn choice_of(&self, base: Id) -> Option<Id> {
        self.choices.get(&base).copied().filter(|&choice| self.is_item(choice))
    }

    pub fn is_replaced(&self, id: Id) -> bool {
        self.replacements.contains_key(&id)
    }

    /// What the file writes for a definition: its name, or the path of the user's own type.
    pub fn path(&self, id: Id) -> &str {
        self.replacements.get(&id).copied().unwrap_or(&self.names[id])
    }

    pub fn needs_box(&self, owner: Id, held: Id) -> bool {
        !self.is_replaced(held) && self.layout.needs_box(owner, held)
    }
}

/// The definitions that `--replace` names. The built-in types that it names are marked in the model.
fn replacements<'a>(
    model: &Model,
    lookup: &Lookup<'_>,
    options: &Options<'a>,
) -> Result<HashMap<Id, &'a str>, Problem> {
    let mut paths = HashMap::new();
    for (index, (name, path)) in options.replacements.iter().enumerate() {
        let mut types = model.definitions.iter().flat_map(|definition| definition.shape.types());
        let is_builtin =
            types.any(|it| matches!(it.non_null(), Type::Replaced(own, _) if own == name));
        let is_repeat = match lookup.find("--replace", name) {
            Ok(id)
                if !is_builtin
                    || model[id].name == *name && model[id].provenance != Provenance::Invented =>
            {
                paths.insert(id, &**path).is_some()
            }
            Err(problem) if !is_builtin => return Err(problem),
            _ => options.replacements[..index].iter().any(|(earlier, _)| earlier == name),
        };
        if is_repeat {
            return Err(Problem::in_file(
                &model.origin,
                format!("`--replace {name}` replaces a type a second time"),
            ));
        }
    }
    Ok(paths)
}
