//! Which items the Rust file has, what they are called, and where it needs a `Box`.

pub mod identifiers;
mod roots;
mod type_names;

use serde_json_xml::Config;

use super::cycles;
use super::model::{Collection, Id, Model, Operation, Shape, Standing, Type};
use super::problem::Problem;

pub struct Plan<'a> {
    pub model: &'a Model,
    /// Each definition's name. Roots change none, so that a type is called the same under any.
    pub names: Vec<String>,
    /// The definitions that are written, by name.
    pub items: Vec<Id>,
    is_item: Vec<bool>,
    /// The collections that hold themselves, which only a struct can.
    is_recursive: Vec<bool>,
    /// [`cycles::components`] of what holds what by value.
    layouts: Vec<usize>,
}

impl<'a> Plan<'a> {
    pub fn new(model: &'a Model, roots: &[String]) -> Result<Self, Problem> {
        let graph = |edges: fn(&Shape) -> Vec<&Type>| -> Vec<Vec<Id>> {
            let ids = |shape| edges(shape).into_iter().filter_map(Type::id).collect();
            model.definitions.iter().map(|definition| ids(&definition.shape)).collect()
        };
        let nesting = graph(|shape| match shape {
            Shape::Collection(collection) => collection.parts(),
            _ => Vec::new(),
        });
        let components = cycles::components(&nesting);
        let is_on_cycle = |id: Id| nesting[id].iter().any(|&to| components[to] == components[id]);
        let mut plan = Self {
            model,
            names: type_names::choose(model)?,
            items: Vec::new(),
            is_item: vec![false; nesting.len()],
            is_recursive: (0..nesting.len()).map(is_on_cycle).collect(),
            layouts: cycles::components(&graph(|shape| match shape {
                Shape::Class(class) => class.members.iter().map(|member| &member.holds).collect(),
                Shape::Collection(Collection::Embedded(inner)) => vec![inner],
                _ => Vec::new(),
            })),
        };
        let is_wanted = |&id: &Id| model[id].standing <= Standing::Body;
        plan.keep(match roots {
            [] => (0..nesting.len()).filter(is_wanted).collect(),
            _ => roots::find(model, &plan.names, roots)?,
        })?;
        if plan.items.is_empty() {
            let message = "there is no class, enum or operation to write a type for";
            return Err(Problem::in_file(&model.origin, message));
        }
        plan.items.sort_by_key(|&id| &plan.names[id]);
        Ok(plan)
    }

    /// Adds these items and all that they name.
    fn keep(&mut self, mut pending: Vec<Id>) -> Result<(), Problem> {
        while let Some(id) = pending.pop() {
            if std::mem::replace(&mut self.is_item[id], true) {
                continue;
            }
            self.items.push(id);
            let mut mentions: Vec<(&Type, bool, usize)> = Vec::new();
            match &self.model[id].shape {
                Shape::Class(class) => {
                    mentions.extend(class.members.iter().map(|member| (&member.holds, true, 0)));
                }
                Shape::Choice(choice) => pending.extend(choice.classes()),
                Shape::Collection(collection) => {
                    mentions.extend(collection.parts().into_iter().map(|part| (part, false, 1)));
                }
                Shape::Alias(holds, _) => mentions.push((holds, false, 0)),
                Shape::Operation(Operation { parameters, reply, .. }) => {
                    mentions.extend(
                        [parameters].into_iter().chain(reply.holds()).map(|it| (it, false, 0)),
                    );
                }
                Shape::Enum(_) => {}
            }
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
        let is_plain = matches!(collection, Collection::List(_) | Collection::Map(_));
        (!self.is_recursive[id] && (is_plain || is_field)).then_some(collection)
    }

    pub fn is_item(&self, id: Id) -> bool {
        self.is_item[id]
    }

    /// Whether `owner` would have no finite size if it held `held` by value.
    pub fn needs_box(&self, owner: Id, held: Id) -> bool {
        self.layouts[owner] == self.layouts[held]
    }
}
