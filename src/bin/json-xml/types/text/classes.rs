//! A class as a flat struct.

use super::spelling::Import;
use super::{Writer, comments, complexity_lint, put};
use crate::types::model::{Class, Id, Member, Standing, Type};
use crate::types::rust::identifiers::{Scope, raw_if_keyword, snake_case};

/// The arguments of `rename_all`, after none at all.
const CASES: [Option<&str>; 3] = [None, Some("PascalCase"), Some("camelCase")];

impl Writer<'_> {
    /// The name of each member's field. An inherited member has the same one in every class.
    pub fn field_names(&self, class: &Class) -> Vec<String> {
        let mut scope = Scope::new(if self.options.keep_unknown { &["base"] } else { &[] }, "_");
        class.members.iter().map(|member| scope.claim(&snake_case(&member.key))).collect()
    }

    pub fn class(&mut self, id: Id, class: &Class) {
        let (name, fields) = (&self.plan.names[id], self.field_names(class));
        // Parameters are only ever written.
        let keeps_unknown =
            self.options.keep_unknown && self.plan.model[id].standing != Standing::Parameters;
        let members = || class.members.iter().zip(&fields);
        let misses = |case| members().filter(|(it, field)| it.key != renamed(field, case)).count();
        let case = CASES.into_iter().min_by_key(|&case| misses(case)).flatten();
        let all_have_defaults = class.members.iter().all(|member| !member.is_required);
        let types: Vec<_> =
            class.members.iter().map(|it| self.field_type(Some(id), &it.holds)).collect();

        self.describe(id, "", &self.summary(id, class));
        self.allow(complexity_lint(types.iter().map(|(text, _)| text)));
        self.derive("", &["Serialize", "Deserialize", "Clone", "Debug", "Default", "PartialEq"]);
        let hint = class.own_hint.iter();
        let arguments: Vec<_> = (keeps_unknown.then(|| "remote = \"Self\"".into()))
            .into_iter()
            .chain(hint.flat_map(|hint| ["tag = \"__type\"".into(), format!("rename = {hint:?}")]))
            .chain((all_have_defaults && !fields.is_empty()).then(|| "default".into()))
            .chain(case.map(|case| format!("rename_all = {case:?}")))
            .collect();
        self.serde("", &arguments);
        if fields.is_empty() && !keeps_unknown {
            return put!(self, "pub struct {name} {{}}");
        }
        put!(self, "pub struct {name} {{");
        if keeps_unknown {
            self.unknown_members(class, case);
        }
        for ((member, field), (text, with)) in members().zip(types) {
            self.comment("    ", &member.documentation, member.remark.map_or("", comments::remark));
            let rename =
                (member.key != renamed(field, case)).then(|| format!("rename = {:?}", member.key));
            let default = (!all_have_defaults && !member.is_required).then(|| "default".into());
            let arguments = [rename, default, reading(member, with), self.omission(member)];
            self.serde("    ", &arguments.into_iter().flatten().collect::<Vec<_>>());
            put!(self, "    pub {}: {text},", raw_if_keyword(field));
        }
        put!(self, "}}");
        if keeps_unknown {
            put!(self, "serde_json_xml::subclass!({name});");
        }
    }

    fn summary(&self, id: Id, class: &Class) -> String {
        match (class.base.filter(|_| self.plan.model[id].contract.is_some()), &class.own_hint) {
            (Some(base), _) if self.plan.is_item(base) => {
                format!(", a subclass of [`{}`].", self.plan.names[base])
            }
            (Some(base), _) => {
                format!(", a subclass of {}.", comments::code(&self.plan.model[base].name))
            }
            (_, Some(hint)) => format!("{}.", comments::code(hint)),
            _ => String::new(),
        }
    }

    fn unknown_members(&mut self, class: &Class, case: Option<&str>) {
        put!(self, "    /// The members that no other field has.");
        // serde's name for it may be in any case, but must not be that of a member.
        let is_free = |name: &str| class.members.iter().all(|member| member.key != name);
        if !is_free(&renamed("base", case)) {
            let free = ["base", "Base", "BASE", "bAsE"].into_iter().find(|name| is_free(name));
            put!(self, "    #[serde(rename = {:?})]", free.unwrap_or("baSE"));
        }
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
