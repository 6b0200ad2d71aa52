//! A name for each definition, unlike every other and every name that the file uses.

use std::collections::HashMap;

use super::identifiers::{Scope, pascal_case, upper_case};
use crate::types::model::{Choice, Id, Model, Origin, Shape};
use crate::types::plan::lookup::Lookup;
use crate::types::problem::Problem;

/// The prelude's, the imported ones, and one that `bitflags!` declares.
#[rustfmt::skip]
const RESERVED: &[&str] = &[
    "Self", "Option", "Some", "None", "Result", "Ok", "Err", "Box", "Vec", "String", "From", "Into",
    "TryFrom", "TryInto", "AsRef", "AsMut", "Clone", "Copy", "Debug", "Default", "Drop", "Eq",
    "PartialEq", "Ord", "PartialOrd", "Hash", "Send", "Sync", "Sized", "Unpin", "Fn", "FnMut",
    "FnOnce", "Iterator", "IntoIterator", "FromIterator", "Extend", "ToOwned", "ToString",
    "Serialize", "Deserialize", "Serializer", "Value", "Object", "Decimal", "Uuid", "IndexMap",
    "InternalBitFlags",
];

/// The class after which a choice is named.
pub fn base_of(model: &Model, id: Id) -> Option<Id> {
    match model[id].shape {
        Shape::Choice(Choice { base, origin: Origin::Hierarchy, .. }) => base,
        _ => None,
    }
}

pub fn choose(model: &Model) -> Result<Vec<String>, Problem> {
    let base_of = |id: Id| base_of(model, id);
    let plain: Vec<_> = model.definitions.iter().map(|it| pascal_case(&it.name)).collect();
    let mut ids: Vec<Id> = (0..plain.len()).filter(|&id| base_of(id).is_none()).collect();
    ids.retain(|&id| !model[id].shape.is_constant());
    // Of `order` and `Order`, the one that is a Rust name already keeps it.
    ids.sort_by_key(|&id| (model[id].provenance, plain[id] != model[id].name));

    // If two types from different namespaces have an equal claim to a name, both get their
    // namespace in it. Otherwise the plain name could be taken for either.
    let mut claims: HashMap<&str, (Id, bool)> = HashMap::new();
    for &id in &ids {
        let (first, is_contested) = claims.entry(&plain[id]).or_insert((id, false));
        let (first, own) = (&model[*first], &model[id]);
        *is_contested |= first.provenance == own.provenance && first.qualifier != own.qualifier;
    }
    let mut scope = Scope::new(RESERVED, "");
    let mut names = vec![String::new(); plain.len()];
    for &id in &ids {
        if claims[&*plain[id]] == (id, false) && scope.is_free(&plain[id]) {
            names[id] = scope.claim(&plain[id]);
        }
    }
    for &id in &ids {
        if names[id].is_empty() {
            let qualified = format!("{} {}", model[id].qualifier, model[id].name);
            names[id] = scope.claim(&pascal_case(&qualified));
        }
    }
    for id in 0..names.len() {
        if let Some(base) = base_of(id) {
            names[id] = scope.claim(&format!("Any{}", names[base].trim_start_matches('_')));
        }
    }
    name_constants(model, &mut names)?;
    Ok(names)
}

/// The names after `--rename`. A renamed class renames its `Any...` enum too.
pub fn renamed(
    model: &Model,
    names: &[String],
    lookup: &Lookup<'_>,
    renames: &[(String, String)],
) -> Result<Vec<String>, Problem> {
    let mut given = HashMap::new();
    for (old, new) in renames {
        let fault = if RESERVED.contains(&&**new) {
            "gives a name that the file uses for something else"
        } else if given.insert(lookup.find("--rename", old)?, new).is_some() {
            "renames a type a second time"
        } else {
            continue;
        };
        return Err(Problem::in_file(&model.origin, format!("`--rename {old}={new}` {fault}")));
    }
    let name = |id: Id| match (given.get(&id), base_of(model, id).and_then(|base| given.get(&base)))
    {
        (Some(&own), _) => own.clone(),
        (_, Some(base)) => format!("Any{base}"),
        _ => names[id].clone(),
    };
    Ok((0..names.len()).map(name).collect())
}

fn name_constants(model: &Model, names: &mut [String]) -> Result<(), Problem> {
    let mut scope = Scope::new(&[], "_");
    for (definition, name) in model.definitions.iter().zip(&mut *names) {
        let Shape::Operation(operation) = &definition.shape else { continue };
        let wanted = upper_case(&definition.name);
        // Two operations with routes are usually pages that were saved under one name. Calling one
        // `GET_2` would let a third page change which operation that is, so it is an error.
        if let (Some(place), Some(_), false) =
            (&definition.place, &operation.route, scope.is_free(&wanted))
            && operation.dialect.has_templates()
        {
            return Err(place.problem(format_args!(
                "another operation's constant is `{wanted}` too; save each page under its operation's name, and make a file of its own for each service"
            )));
        }
        *name = scope.claim(&wanted);
    }
    for (definition, name) in model.definitions.iter().zip(names) {
        if let Shape::Endpoint(_) = definition.shape {
            let service = if model.endpoints.len() == 1 { "" } else { &definition.name };
            *name = scope.claim(&upper_case(&format!("{service} endpoint")));
        }
    }
    Ok(())
}
