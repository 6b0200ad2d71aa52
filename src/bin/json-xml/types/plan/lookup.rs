//! Which definition a name on the command line means.

use std::collections::HashMap;

use super::names::pascal_case;
use crate::types::model::{Class, Contract, Id, Model, Provenance, Shape};
use crate::types::problem::Problem;

pub struct Lookup<'a> {
    model: &'a Model,
    names: &'a [String],
    /// The definitions that have each name in the input.
    by_input_name: HashMap<&'a str, Vec<Id>>,
    /// The definition that has each Rust name or hint.
    by_exact_name: HashMap<String, Id>,
}

impl<'a> Lookup<'a> {
    pub fn new(model: &'a Model, names: &'a [String]) -> Self {
        let (by_input_name, by_exact_name) = Default::default();
        let mut lookup = Self { model, names, by_input_name, by_exact_name };
        for (id, definition) in model.definitions.iter().enumerate() {
            lookup.by_input_name.entry(&definition.name).or_default().push(id);
            for name in lookup.hint(id).into_iter().chain([names[id].clone()]) {
                lookup.by_exact_name.entry(name).or_insert(id);
            }
        }
        lookup
    }

    /// The definitions that `--root` names. For a class with subclasses, that includes its `Any...`
    /// enum.
    pub fn roots(&self, roots: &[String]) -> Result<Vec<Id>, Problem> {
        let (model, mut ids) = (self.model, Vec::new());
        let all = || 0..self.names.len();
        for root in roots {
            let operation =
                self.namesakes(root).find(|&id| matches!(model[id].shape, Shape::Operation(_)));
            // Several services may have an operation of one name.
            let is_called_so =
                |&id: &Id| matches!(&model[id].shape, Shape::Operation(it) if it.name == *root);
            let called_so: Vec<_> =
                all().filter(|id| operation.is_none() && is_called_so(id)).collect();
            match operation.map_or_else(|| self.find("--root", root), Ok) {
                Err(problem) if called_so.is_empty() => return Err(problem),
                found => ids.extend(found.into_iter().chain(called_so)),
            }
        }
        let choices = all().filter(|&id| match &model[id].shape {
            Shape::Choice(choice) => choice.base.is_some_and(|base| ids.contains(&base)),
            _ => false,
        });
        ids.extend(choices.collect::<Vec<_>>());
        Ok(ids)
    }

    /// `name`, which `flag` gives, is a Rust name, a hint, or a name in a schema.
    pub fn find(&self, flag: &str, name: &str) -> Result<Id, Problem> {
        let Self { model, names, .. } = *self;
        let types = || self.namesakes(name).filter(|&id| !model[id].shape.is_constant());
        let best = types().map(|id| model[id].provenance).min();
        let mut namesakes: Vec<_> =
            types().filter(|&id| Some(model[id].provenance) == best).collect();
        if namesakes.len() < 2 {
            let exact = self.by_exact_name.get(name).copied();
            let is_weak = |&id: &Id| model[id].provenance == Provenance::Invented && best.is_some();
            namesakes = exact.filter(|id| !is_weak(id)).map_or(namesakes, |id| vec![id]);
        }
        let message = match namesakes[..] {
            [only] => return Ok(only),
            [] => {
                let wanted = pascal_case(name);
                let near = names.iter().find(|name| name.eq_ignore_ascii_case(&wanted));
                let advice =
                    near.map(|name| format!("; did you mean `{name}`?")).unwrap_or_default();
                format!("`{flag} {name}` matches no type{advice}")
            }
            _ => {
                let describe = |&id: &Id| {
                    let place = model[id].place.as_ref().map(|place| format!(" at {place}"));
                    let name = self.hint(id).unwrap_or_else(|| names[id].clone());
                    format!("`{name}`{}", place.unwrap_or_default())
                };
                let choices = namesakes.iter().map(describe).collect::<Vec<_>>().join(", or ");
                format!("`{flag} {name}` matches several types; give {choices}")
            }
        };
        Err(Problem::in_file(&model.origin, message))
    }

    fn namesakes(&self, name: &str) -> impl Iterator<Item = Id> {
        self.by_input_name.get(name).into_iter().flatten().copied()
    }

    fn hint(&self, id: Id) -> Option<String> {
        match &self.model[id].shape {
            Shape::Class(Class { own_hint: Some(hint), .. }) => Some(hint.clone()),
            _ => self.model[id].contract.as_ref().map(Contract::full_hint),
        }
    }
}
