//! A class as a flat struct.

use super::spelling::Import;
use super::{Writer, comments, complexity_lint, put};
use crate::types::model::{Class, Contract, Id, Member, Provenance, Remark, Shape, Type};
use crate::types::plan::names::members;

/// The arguments of `rename_all`, after none at all.
const CASES: [Option<&str>; 3] = [None, Some("PascalCase"), Some("camelCase")];

impl Writer<'_> {
    pub fn class(&mut self, id: Id, class: &Class) {
        let (name, fields) =
            (&self.plan.names[id], members::fields(class, self.options.keep_unknown));
        // Parameters are only ever written.
        let keeps_unknown =
            self.options.keep_unknown && self.plan.model[id].provenance != Provenance::Parameters;
        let members = || class.members.iter().zip(&fields);
        let misses = |case| members().filter(|(it, field)| it.key != renamed(field, case)).count();
        let case = CASES.into_iter().min_by_key(|&case| misses(case)).flatten();
        let all_have_defaults = class.members.iter().all(|member| !member.is_required);
        let types: Vec<_> =
            class.members.iter().map(|it| self.field_type(Some(id), &it.holds)).collect();

        self.describe(id, "", &self.summary(id, class));
        self.lints.extend(complexity_lint(types.iter().map(|(text, _)| text)));
        self.derive("", &["Serialize", "Deserialize", "Clone", "Debug", "Default", "PartialEq"]);
        let hint = class.own_hint.iter();
        let checks: Vec<_> = (hint.clone().map(|hint| format!(", hint = {hint:?}")))
            .chain(class.is_whole_body.then(|| ", known_member = true".into()))
            .collect();
        let has_macro = keeps_unknown || !checks.is_empty();
        let arguments: Vec<_> = (has_macro.then(|| "remote = \"Self\"".into()))
            .into_iter()
            .chain(hint.flat_map(|hint| ["tag = \"__type\"".into(), format!("rename = {hint:?}")]))
            .chain((all_have_defaults && !fields.is_empty()).then(|| "default".into()))
            .chain(case.map(|case| format!("rename_all = {case:?}")))
            .collect();
        self.serde("", &arguments);
        let is_empty = fields.is_empty() && !keeps_unknown;
        self.text.extend(["pub struct ", name, if is_empty { " {" } else { " {\n" }]);
        if keeps_unknown {
            self.unknown_members(class, case);
        }
        for ((member, field), (text, with)) in members().zip(types) {
            self.comment("    ", &member.documentation, self.note(member));
            let rename =
                (member.key != renamed(field, case)).then(|| format!("rename = {:?}", member.key));
            let default = (!all_have_defaults && !member.is_required).then(|| "default".into());
            let arguments = [rename, default, reading(member, with), self.omission(member)];
            self.serde("    ", &arguments.into_iter().flatten().collect::<Vec<_>>());
            put!(self, "    pub {field}: {text},");
        }
        put!(self, "}}");
        match (&*checks.concat(), keeps_unknown) {
            ("", false) => {}
            ("", true) => put!(self, "serde_json_xml::subclass!({name});"),
            (checks, false) => put!(self, "serde_json_xml::guard!({name}{checks});"),
            (checks, true) => {
                put!(self, "serde_json_xml::guard!(subclass {name}{checks});");
            }
        }
        let contract =
            self.plan.model[id].contract.as_ref().filter(|_| !self.plan.model.is_guessed);
        if let Some(hint) = contract.map(Contract::hint).or_else(|| class.own_hint.clone()) {
            let data_contract = "serde_json_xml::dotnet::DataContract";
            put!(
                self,
                "impl {data_contract} for {name} {{ const HINT: &'static str = {hint:?}; }}"
            );
        }
    }

    fn summary(&self, id: Id, class: &Class) -> String {
        let Some(base) = class.base.filter(|_| self.plan.model[id].contract.is_some()) else {
            return class
                .own_hint
                .as_ref()
                .map(|hint| comments::code(hint) + ".")
                .unwrap_or_default();
        };
        let choice = self
            .plan
            .choice_of(base)
            .map_or_else(|| "that class's `Any...` enum".into(), |it| self.link(it));
        format!(
            ", a subclass of {}. Where a base class is declared it needs its hint, so send it as {choice}.",
            self.link(base)
        )
    }

    /// What a member's doc comment says of its type.
    fn note(&self, member: &Member) -> &'static str {
        let is_any = |holds: &Type| *holds == Type::Any;
        let holds_any = |id: Id| matches!(&self.plan.model[id].shape, Shape::Collection(it) if it.parts().into_iter().any(is_any));
        let escapes_keys = |id: Id| {
            matches!(self.plan.model[id].shape, Shape::Alias(_, Some(Remark::EscapedKeys)))
        };
        match member.remark {
            Some(remark) => comments::remark(remark),
            None if is_any(&member.holds) || member.holds.id().is_some_and(holds_any) => {
                comments::ANY_VALUE
            }
            None if member.holds.id().is_some_and(escapes_keys) => {
                comments::remark(Remark::EscapedKeys)
            }
            None => "",
        }
    }

    fn unknown_members(&mut self, class: &Class, case: Option<&str>) {
        put!(self, "    /// The members that no other field has.");
        let usual = if case == Some("PascalCase") { "Base" } else { "base" };
        let key = members::base_key(class, usual);
        self.serde("    ", &Vec::from_iter((key != usual).then(|| format!("rename = {key:?}"))));
        let object = self.import(Import::Object, "Object");
        put!(self, "    pub base: {object},");
    }

    fn omission(&mut self, member: &Member) -> Option<String> {
        let test = match member.holds {
            _ if !member.omits_default => return None,
            Type::Nullable(_) => "Option::is_none".into(),
            Type::Any => "Value::is_null".into(),
            _ => self.import(Import::IsDefault, "is_default"),
        };
        Some(format!("skip_serializing_if = {test:?}"))
    }
}

fn reading(member: &Member, with: Option<String>) -> Option<String> {
    // serde reads a missing `Option` as `None`, unless a function is named for it.
    let must_be_there = member.is_required && matches!(member.holds, Type::Nullable(_));
    let plain = must_be_there.then(|| "deserialize_with = \"Option::deserialize\"".into());
    with.map(|module| format!("with = {module:?}")).or(plain)
}

/// The key that serde gives a field under `rename_all`.
fn renamed(field: &str, case: Option<&str>) -> String {
    let field = field.trim_start_matches("r#");
    let Some(case) = case else { return field.to_owned() };
    let mut key = String::new();
    for word in field.split('_').filter(|word| !word.is_empty()) {
        let start = key.len();
        key.push_str(word);
        if start > 0 || case == "PascalCase" {
            key[start..=start].make_ascii_uppercase();
        }
    }
    key
}
