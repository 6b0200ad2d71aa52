//! A place that may hold any of several classes, as an enum with `type_hints!`.

use std::collections::HashSet;

use super::spelling::Import;
use super::{SKIP, Writer, complexity_lint, put, repetition_lint};
use crate::types::model::{Choice, Class, Contract, DEFAULT_PREFIX, Id, Shape, Type};
use crate::types::rust::identifiers::{Scope, raw_if_keyword};

/// The functions that `remote` derives, and the methods of common traits.
#[rustfmt::skip]
const TAKEN_METHODS: &[&str] = &[
    "serialize", "deserialize", "new", "default", "clone", "clone_from", "eq", "ne", "cmp", "hash",
    "fmt", "into", "try_into", "to_owned", "to_string", "borrow", "as_ref", "deref", "len",
];

struct Variant<'a> {
    id: Id,
    name: String,
    /// What serde calls it.
    key: String,
    class: &'a Class,
}

impl<'a> Writer<'a> {
    pub fn choice(&mut self, id: Id, choice: &Choice) {
        let (plan, name) = (self.plan, &self.plan.names[id]);
        let contract = choice.base.and_then(|base| plan.model[base].contract.as_ref());
        let namespace = contract.map_or("", |contract| &contract.namespace);
        let variants = self.variants(choice, namespace);
        let base = variants.first().filter(|_| choice.base.is_some());

        let summary = base.filter(|_| choice.is_hierarchy).map_or_else(
            || "Any of the classes that the samples have in one place".into(),
            |base| format!("A member declared {}", self.link(base.id)),
        );
        put!(self, "/// {summary}.");
        self.allow(repetition_lint(name, variants.iter().map(|variant| &variant.name)));
        let traits = ["Serialize", "Deserialize", "Clone", "Debug", "PartialEq"];
        self.derive("", &traits[usize::from(!choice.is_hierarchy)..]);
        put!(self, "#[serde(remote = \"Self\")]\npub enum {name} {{");
        for Variant { id, name, key, .. } in &variants {
            if key != name {
                put!(self, "    #[serde(rename = {key:?})]");
            }
            put!(self, "    {name}(Box<{}>),", plan.path(*id));
        }
        let value = self.import(Import::Value, "Value");
        put!(self, "    /// Anything else, kept whole.");
        put!(self, "    #[serde(rename = \"$other\")]\n    Other({value}),\n}}");
        self.type_hints(name, choice, namespace, base);

        if !choice.is_hierarchy {
            self.serialize_as_payload(name, &variants);
        } else if base.is_some_and(|base| !base.class.members.is_empty())
            // The user's own type may have other fields.
            && !choice.classes().any(|class| plan.is_replaced(class))
        {
            self.accessors(id, &variants);
        }
        let default = match base.filter(|_| !plan.layout.has_endless_default(id)) {
            Some(base) => format!("Self::{}(Box::default())", base.name),
            None => "Self::Other(Value::Null)".into(),
        };
        self.implement(&format!("Default for {name}"), "default() -> Self", &default);
        // `--replace` may have given two classes one type.
        let mut converted = HashSet::new();
        for variant in variants.iter().filter(|variant| converted.insert(plan.path(variant.id))) {
            let (class, body) =
                (plan.path(variant.id), format!("Self::{}(Box::new(value))", variant.name));
            self.implement(
                &format!("From<{class}> for {name}"),
                &format!("from(value: {class}) -> Self"),
                &body,
            );
        }
    }

    fn variants(&self, choice: &Choice, namespace: &str) -> Vec<Variant<'a>> {
        let (plan, mut scope) = (self.plan, Scope::new(&["Other"], ""));
        let variants = choice.classes().filter_map(|id| {
            let Shape::Class(class) = &plan.model[id].shape else { return None };
            let key = match (&plan.model[id].contract, &class.own_hint) {
                (Some(own), _) if own.namespace == namespace => own.name.clone(),
                (Some(own), _) => Contract::full_hint(own),
                (_, Some(hint)) => hint.clone(),
                // No hint that samples are told apart by starts so.
                _ => "$unhinted".into(),
            };
            Some(Variant { id, name: scope.claim(&plan.names[id]), key, class })
        });
        variants.collect()
    }

    fn type_hints(&mut self, name: &str, choice: &Choice, namespace: &str, base: Option<&Variant>) {
        let direction = if choice.is_hierarchy { "" } else { "Deserialize for " };
        let is_clr = |rest: &&str| rest.chars().all(|c| c.is_ascii_alphanumeric() || c == '.');
        let mut arguments = vec![format!("{direction}{name}")];
        arguments.push(match namespace.strip_prefix(DEFAULT_PREFIX).filter(is_clr) {
            Some(clr) => format!("namespace = {clr:?}"),
            None => format!("contract_namespace = {namespace:?}"),
        });
        arguments.extend(base.map(|Variant { name, key, .. }| {
            if key == name { format!("base = {name}") } else { format!("base = {key:?}") }
        }));
        arguments
            .extend((choice.has_late_hints && base.is_some()).then(|| "late_hints = true".into()));
        put!(self, "{SKIP}\nserde_json_xml::type_hints!({});", arguments.join(", "));
    }

    /// A class from samples writes its own hint.
    fn serialize_as_payload(&mut self, name: &str, variants: &[Variant]) {
        self.imports.insert(Import::Serializer);
        let names = variants.iter().map(|variant| &*variant.name).chain(["Other"]);
        let arms = names.flat_map(|it| {
            ["            Self::", it, "(value) => Serialize::serialize(value, serializer),\n"]
        });
        self.implement(
            &format!("Serialize for {name}"),
            "serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>",
            &format!("match self {{\n{}        }}", arms.collect::<String>()),
        );
    }

    /// The first variant is the declared class.
    fn accessors(&mut self, id: Id, variants: &[Variant]) {
        let (members, fields) = (&variants[0].class.members, self.field_names(variants[0].class));
        let mut scope = Scope::new(&[], "_");
        let methods: Vec<_> = (fields.iter())
            .map(|field| {
                if TAKEN_METHODS.contains(&&**field) { format!("{field}_") } else { field.clone() }
            })
            .map(|method| raw_if_keyword(&scope.claim(&method)))
            .collect();
        let types: Vec<_> =
            members.iter().map(|it| self.field_type(None, it.holds.non_null()).0).collect();
        let is_conversion = |method: &String| {
            method.starts_with("from_") || method.starts_with("into_") || method.starts_with("to_")
        };
        let convention =
            methods.iter().any(is_conversion).then_some("clippy::wrong_self_convention");

        self.text.push('\n');
        self.allow(convention.into_iter().chain(complexity_lint(&types)));
        put!(self, "impl {} {{", self.plan.names[id]);
        for (index, member) in members.iter().enumerate() {
            let (field, method) = (raw_if_keyword(&fields[index]), &methods[index]);
            let is_nullable = matches!(member.holds, Type::Nullable(_));
            let or_null = if is_nullable { ", or for null" } else { "" };
            self.text.extend((index > 0).then_some('\n'));
            put!(self, "    /// `None` for a class that the schema lacks{or_null}.");
            put!(self, "    pub fn {method}(&self) -> Option<&{}> {{", types[index]);
            put!(self, "        match self {{");
            for variant in variants {
                let is_boxed =
                    member.holds.id().is_some_and(|id| self.plan.needs_box(variant.id, id));
                let value = match (is_nullable, is_boxed) {
                    (true, true) => format!("value.{field}.as_deref()"),
                    (true, false) => format!("value.{field}.as_ref()"),
                    (false, _) => format!("Some(&value.{field})"),
                };
                put!(self, "            Self::{}(value) => {value},", variant.name);
            }
            put!(self, "            Self::Other(_) => None,\n        }}\n    }}");
        }
        put!(self, "}}");
    }
}
