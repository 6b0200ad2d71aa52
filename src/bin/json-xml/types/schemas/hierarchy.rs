//! Finds each class's bases, and with them its inherited members.

use std::collections::HashSet;

use serde_json_xml::Config;

use super::declaration::{Element, Form};
use super::resolve::Index;
use crate::types::model::Id;
use crate::types::problem::Problem;

/// What a class is, given its bases.
pub enum Lineage<'a> {
    Class {
        /// The nearest first.
        bases: Vec<Id>,
        members: Vec<&'a Element>,
    },
    /// A base is `ISerializable`.
    AnyMembers,
    Unsupported(String),
}

pub fn lineage<'a>(index: &Index<'a>, id: Id) -> Result<Lineage<'a>, Problem> {
    let (mut chain, mut own_members) = (vec![id], Vec::new());
    let mut current = id;
    loop {
        let (key, declaration) = index.entries[current];
        let (base, members) = match &declaration.form {
            Form::Class { base, members, .. } => (base, members),
            Form::AnyMembers => return Ok(Lineage::AnyMembers),
            _ => return Ok(unfit_base(&key.contract.name)),
        };
        own_members.push(members);
        let Some(base) = base else { break };
        let Some(next) = index.find_base(base)? else { return Ok(unfit_base(&base.contract.name)) };
        if chain.contains(&next) {
            let cycle = chain.iter().skip_while(|&&class| class != next).chain([&next]);
            let names: Vec<_> = cycle.map(|&id| &*index.entries[id].0.contract.name).collect();
            let cycle = names.join("` extends `");
            return Err(base.place.problem(format_args!("a cycle of bases: `{cycle}`")));
        } else if chain.len() == Config::DEFAULT_MAX_DEPTH {
            let message = format!("inheritance is deeper than the depth limit of {}", chain.len());
            return Err(base.place.problem(message));
        }
        chain.push(next);
        current = next;
    }

    let members: Vec<_> = own_members.into_iter().rev().flatten().collect();
    let mut keys = HashSet::new();
    if let Some(Element { key, .. }) = members.iter().find(|member| !keys.insert(&member.key)) {
        return Ok(Lineage::Unsupported(format!(
            "with its bases it has two members named `{key}`, which .NET's JSON serializer refuses"
        )));
    }
    Ok(Lineage::Class { bases: chain.split_off(1), members })
}

fn unfit_base<'a>(name: &str) -> Lineage<'a> {
    Lineage::Unsupported(format!("its base `{name}` is no class of a data contract"))
}
