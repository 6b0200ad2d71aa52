//! The names inside one type: its fields, variants, accessors and constants.

use std::collections::HashMap;

use super::identifiers::{Scope, pascal_case, raw_if_keyword, snake_case, upper_case};
use crate::types::model::{Choice, Class, Constant, Enum};

/// The functions that `remote` derives, and the methods of common traits.
#[rustfmt::skip]
const TAKEN_METHODS: &[&str] = &[
    "serialize", "deserialize", "new", "default", "clone", "clone_from", "eq", "ne", "cmp", "hash",
    "fmt", "into", "try_into", "to_owned", "to_string", "borrow", "as_ref", "deref", "len",
];

/// Each member's field. An inherited member has the same one in every class.
pub fn fields(class: &Class, has_base: bool) -> Vec<String> {
    let mut scope = Scope::new(if has_base { &["base"] } else { &[] }, "_");
    class
        .members
        .iter()
        .map(|member| raw_if_keyword(&scope.claim(&snake_case(&member.key))))
        .collect()
}

/// serde's name for the field `base`. That may be in any case, but must not be a member's key.
pub fn base_key(class: &Class, usual: &'static str) -> &'static str {
    let is_free = |name: &&str| class.members.iter().all(|member| member.key != *name);
    [usual, "base", "Base", "BASE", "bAsE"].into_iter().find(is_free).unwrap_or("baSE")
}

/// The method that gives each field, on the enum of a class and its subclasses.
pub fn accessors(fields: &[String]) -> Vec<String> {
    let mut scope = Scope::new(&[], "_");
    let wanted = fields.iter().map(|field| match field.trim_start_matches("r#") {
        taken if TAKEN_METHODS.contains(&taken) => format!("{taken}_"),
        field => field.to_owned(),
    });
    wanted.map(|method| raw_if_keyword(&scope.claim(&method))).collect()
}

/// The variant for each of a choice's classes, given the names of all types.
pub fn variants(choice: &Choice, type_names: &[String]) -> Vec<String> {
    let mut scope = Scope::new(&["Other"], "");
    choice.classes().map(|class| scope.claim(&type_names[class])).collect()
}

/// An enum's names. A number's first name is a variant, and any other is a constant.
pub struct Numbered<'a> {
    pub variants: Vec<(&'a Constant, String)>,
    /// Each with the index of its variant.
    pub synonyms: Vec<(&'a Constant, String, usize)>,
}

pub fn numbered(numbers: &Enum) -> Numbered<'_> {
    let (mut scope, mut by_number) = (Scope::new(&["Other", "Self"], ""), HashMap::new());
    let (mut variants, mut repeats) = (Vec::new(), Vec::new());
    for constant in &numbers.constants {
        if let Some(&first) = by_number.get(&constant.number) {
            repeats.push((constant, first));
            continue;
        }
        by_number.insert(constant.number, variants.len());
        let wanted = pascal_case(&constant.name);
        let is_reserved = matches!(&*wanted, "Other" | "Self");
        variants
            .push((constant, scope.claim(&if is_reserved { wanted + "Value" } else { wanted })));
    }
    let synonyms =
        repeats.into_iter().map(|(it, first)| (it, scope.claim(&upper_case(&it.name)), first));
    Numbered { variants, synonyms: synonyms.collect() }
}

pub fn flags(numbers: &Enum) -> Vec<String> {
    let mut scope = Scope::new(&["FLAGS"], "_");
    numbers.constants.iter().map(|flag| scope.claim(&upper_case(&flag.name))).collect()
}

/// The variant for several flags at once, beside those for each.
pub fn several(variants: &[(&Constant, String)]) -> String {
    let taken: Vec<_> = variants.iter().map(|(_, variant)| &**variant).collect();
    Scope::new(&taken, "").claim("Several")
}
