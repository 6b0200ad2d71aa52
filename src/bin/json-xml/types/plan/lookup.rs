//! Which definition a name on the command line means.

use super::names::pascal_case;
use crate::types::model::{Class, Contract, Id, Model, Shape, Standing};
use crate::types::problem::Problem;

/// The definitions that `--root` names. For a class with subclasses, that includes its `Any...`
/// enum.
pub fn roots(model: &Model, names: &[String], roots: &[String]) -> Result<Vec<Id>, Problem> {
    let found = roots.iter().map(|root| find(model, names, "--root", root));
    let mut ids = found.collect::<Result<Vec<_>, _>>()?;
    let choices = (0..names.len()).filter(|&id| match &model[id].shape {
        Shape::Choice(choice) => choice.base.is_some_and(|base| ids.contains(&base)),
        _ => false,
    });
    ids.extend(choices.collect::<Vec<_>>());
    Ok(ids)
}

/// `name`, which `flag` gives, is an operation's name, a Rust name, a hint, or a name in a schema.
pub fn find(model: &Model, names: &[String], flag: &str, name: &str) -> Result<Id, Problem> {
    let all = || 0..names.len();
    let is_operation = |&id: &Id| matches!(model[id].shape, Shape::Operation(_));
    if let Some(operation) = all().filter(is_operation).find(|&id| model[id].name == name)
        && flag == "--root"
    {
        return Ok(operation);
    }
    let hint = |id: Id| match &model[id].shape {
        Shape::Class(Class { own_hint: Some(hint), .. }) => Some(hint.clone()),
        _ => model[id].contract.as_ref().map(Contract::full_hint),
    };
    let has_name = |id: &Id| model[*id].name == name && !is_operation(id);
    let best = all().filter(has_name).map(|id| model[id].standing).min();
    let mut namesakes: Vec<_> =
        all().filter(has_name).filter(|&id| Some(model[id].standing) == best).collect();
    if namesakes.len() < 2 {
        let exact = all().find(|&id| names[id] == name || hint(id).as_deref() == Some(name));
        let is_weak = |&id: &Id| model[id].standing == Standing::Invented && best.is_some();
        namesakes = exact.filter(|id| !is_weak(id)).map_or(namesakes, |id| vec![id]);
    }
    match namesakes[..] {
        [only] => Ok(only),
        [] => {
            let wanted = pascal_case(name);
            let near = all().find(|&id| names[id].eq_ignore_ascii_case(&wanted));
            let advice =
                near.map(|id| format!("; did you mean `{}`?", names[id])).unwrap_or_default();
            Err(Problem::in_file(&model.origin, format!("`{flag} {name}` matches no type{advice}")))
        }
        _ => {
            let describe = |&id: &Id| {
                let place = model[id].place.as_ref().map(ToString::to_string).unwrap_or_default();
                format!("`{}` at {place}", hint(id).unwrap_or_else(|| names[id].clone()))
            };
            let choices = namesakes.iter().map(describe).collect::<Vec<_>>().join(", or ");
            let message = format!("`{flag} {name}` matches several types; give {choices}");
            Err(Problem::in_file(&model.origin, message))
        }
    }
}
