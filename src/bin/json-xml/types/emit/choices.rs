//! Writes a *choice*, which is a place that may hold any of several classes, as an enum with
//! `type_hints!`.

use std::collections::HashSet;

use super::frame::from_inside;
use super::spelling::Import;
use super::{Writer, complexity_lint, put, repetition_lint};
use crate::types::model::{Choice, Class, Contract, Id, Origin, Shape, Type};
use crate::types::plan::names::members;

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

        let traits = ["Serialize", "Deserialize", "Clone", "Debug", "PartialEq"];
        let (summary, traits) = match (choice.origin, base) {
            (Origin::Hierarchy, Some(base)) => {
                (format!("A member declared {}", self.link(base.id)), &traits[..])
            }
            _ => ("Any of the classes that the samples have in one place".into(), &traits[1..]),
        };
        put!(self, "/// {summary}.");
        self.lints.extend(repetition_lint(name, variants.iter().map(|variant| &variant.name)));
        self.derive("", traits);
        put!(self, "#[serde(remote = \"Self\")]\npub enum {name} {{");
        for Variant { id, name, key, .. } in &variants {
            if key != name {
                put!(self, "    #[serde(rename = {key:?})]");
            }
            put!(self, "    {name}(Box<{}>),", from_inside(plan.path(*id)));
        }
        let value = self.import(Import::Value, "Value");
        put!(self, "    /// Anything else, kept whole.");
        put!(self, "    #[serde(rename = \"$other\")]\n    Other({value}),\n}}");
        self.type_hints(name, choice.origin, contract, base);

        match choice.origin {
            Origin::Samples { .. } => self.serialize_as_payload(name, &variants),
            // The user's own type may have other fields.
            Origin::Hierarchy if choice.classes().any(|class| plan.is_replaced(class)) => {}
            Origin::Hierarchy => self.accessors(id, &variants),
        }
        let default = match base.filter(|_| !plan.layout.has_endless_default(id)) {
            Some(base) => format!("Self::{}(Box::default())", base.name),
            None => "Self::Other(Value::Null)".into(),
        };
        self.implement(&format!("Default for {name}"), "default() -> Self", &default);
        // `--replace` may have given two classes one type.
        let mut converted = HashSet::new();
        for variant in variants.iter().filter(|variant| converted.insert(plan.path(variant.id))) {
            let (class, body) = (
                from_inside(plan.path(variant.id)),
                format!("Self::{}(Box::new(value))", variant.name),
            );
            self.implement(
                &format!("From<{class}> for {name}"),
                &format!("from(value: {class}) -> Self"),
                &body,
            );
        }
    }

    fn variants(&self, choice: &Choice, namespace: &str) -> Vec<Variant<'a>> {
        let (plan, names) = (self.plan, members::variants(choice, &self.plan.names));
        let variants = choice.classes().zip(names).filter_map(|(id, name)| {
            let Shape::Class(class) = &plan.model[id].shape else { return None };
            let key = match (&plan.model[id].contract, &class.own_hint) {
                (Some(own), _) if own.namespace == namespace => own.name.clone(),
                (Some(own), _) => Contract::full_hint(own),
                (_, Some(hint)) => hint.clone(),
                // This name cannot clash with a hint, since a hint that starts with `$` gets no
                // variant.
                _ => "$unhinted".into(),
            };
            Some(Variant { id, name, key, class })
        });
        variants.collect()
    }

    fn type_hints(
        &mut self,
        name: &str,
        origin: Origin,
        contract: Option<&Contract>,
        base: Option<&Variant>,
    ) {
        let (direction, has_late_hints) = match origin {
            Origin::Hierarchy => ("", false),
            Origin::Samples { has_late_hints } => ("Deserialize for ", has_late_hints),
        };
        let is_plain = |clr: &&str| clr.chars().all(|c| c.is_ascii_alphanumeric() || c == '.');
        let mut arguments = vec![format!("{direction}{name}")];
        arguments.push(match contract.and_then(Contract::clr_namespace).filter(is_plain) {
            Some(clr) => format!("namespace = {clr:?}"),
            None => format!("contract_namespace = {:?}", contract.map_or("", |it| &it.namespace)),
        });
        arguments.extend(base.map(|Variant { name, key, .. }| {
            if key == name { format!("base = {name}") } else { format!("base = {key:?}") }
        }));
        arguments.extend((has_late_hints && base.is_some()).then(|| "late_hints = true".into()));
        put!(self, "serde_json_xml::type_hints!({});", arguments.join(", "));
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
        let members = &variants[0].class.members;
        if members.is_empty() {
            return;
        }
        let fields = members::fields(variants[0].class, self.options.keep_unknown);
        let methods = members::accessors(&fields);
        let types: Vec<_> =
            members.iter().map(|it| self.field_type(None, it.holds.non_null()).0).collect();
        let is_conversion = |method: &String| {
            method.starts_with("from_") || method.starts_with("into_") || method.starts_with("to_")
        };
        let convention =
            methods.iter().any(is_conversion).then_some("clippy::wrong_self_convention");

        self.text.push('\n');
        self.lints.extend(convention.into_iter().chain(complexity_lint(&types)));
        put!(self, "impl {} {{", self.plan.names[id]);
        for (index, member) in members.iter().enumerate() {
            let (field, method) = (&fields[index], &methods[index]);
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
