//! The last step: writes the planned items as Rust source.

mod choices;
mod classes;
mod comments;
mod enums;
mod frame;
mod operations;
mod spelling;

use std::collections::BTreeSet;

use super::Options;
use super::model::{Collection, Id, Provenance, Remark, Shape, Type};
use super::plan::Plan;
use spelling::Import;

/// Appends a line, given as for `format!`.
macro_rules! put {
    ($writer:expr, $($line:tt)*) => {{
        let line = format!($($line)*);
        $writer.text.extend([&*line, "\n"]);
    }};
}
use put;

pub fn file(plan: &Plan<'_>, options: &Options<'_>) -> String {
    let (text, imports, lints) = Default::default();
    let mut writer = Writer { plan, options, text, imports, lints };
    for &id in &plan.items {
        writer.text.push('\n');
        match &plan.model[id].shape {
            Shape::Class(class) => writer.class(id, class),
            Shape::Choice(choice) => writer.choice(id, choice),
            Shape::Enum(names) if names.is_sent_by_name => writer.named_enumeration(id, names),
            Shape::Enum(numbers) if numbers.is_flags => writer.flags(id, numbers),
            Shape::Enum(numbers) => writer.enumeration(id, numbers),
            Shape::Collection(collection) => writer.collection(id, collection),
            Shape::Alias(holds, remark) => writer.alias(id, holds, *remark),
            Shape::Operation(operation) => writer.operation(id, operation),
            Shape::Endpoint(endpoint) => writer.endpoint(id, endpoint),
        }
    }
    if writer.imports.contains(&Import::IsDefault) {
        put!(writer, "\nfn is_default<T: Default + PartialEq>(value: &T) -> bool {{");
        put!(writer, "    *value == T::default()\n}}");
    }
    writer.framed()
}

struct Writer<'a> {
    plan: &'a Plan<'a>,
    options: &'a Options<'a>,
    text: String,
    imports: BTreeSet<Import>,
    /// The lints that some item may draw.
    lints: BTreeSet<&'static str>,
}

impl Writer<'_> {
    fn alias(&mut self, id: Id, holds: &Type, remark: Option<Remark>) {
        let target = self.nested_type(holds);
        self.describe(id, "", remark.map_or("", comments::remark));
        self.lints.extend(complexity_lint([&target]));
        put!(self, "pub type {} = {target};", self.plan.names[id]);
    }

    fn collection(&mut self, id: Id, collection: &Collection) {
        let (name, (target, with)) =
            (&self.plan.names[id], self.collection_type(Some(id), collection));
        self.describe(id, "", "");
        self.lints.extend(complexity_lint([&target]));
        if self.plan.spelled_out(id, false).is_some() {
            return put!(self, "pub type {name} = {target};");
        }
        self.derive("", &["Serialize", "Deserialize", "Clone", "Debug", "Default", "PartialEq"]);
        put!(self, "#[serde(transparent)]");
        let with = with.map(|module| format!("#[serde(with = {module:?})] ")).unwrap_or_default();
        put!(self, "pub struct {name}({with}pub {target});");
    }

    /// Writes a definition's doc comment: its own documentation, and then a paragraph of ours.
    fn describe(&mut self, id: Id, indent: &str, ours: &str) {
        let definition = &self.plan.model[id];
        let hint = definition.contract.as_ref().map(|contract| comments::code(&contract.hint()));
        let ours = match hint {
            Some(hint) if ours.starts_with(',') => format!("{hint}{ours}"),
            Some(hint) => format!("{hint}. {ours}"),
            None if definition.provenance == Provenance::Parameters => {
                format!("The parameters of the operation {}.", comments::code(&definition.name))
            }
            None => ours.to_owned(),
        };
        self.comment(indent, &definition.documentation, &ours);
    }

    /// A link to a definition in a doc comment, or just its name if the file lacks it.
    fn link(&self, id: Id) -> String {
        if self.plan.is_item(id) {
            format!("[`{}`]", self.plan.names[id])
        } else {
            comments::code(&self.plan.model[id].name)
        }
    }

    fn comment(&mut self, indent: &str, documentation: &str, ours: &str) {
        for line in comments::lines(documentation, ours) {
            put!(self, "{indent}///{}{line}", if line.is_empty() { "" } else { " " });
        }
    }

    fn derive(&mut self, indent: &str, traits: &[&str]) {
        self.imports.insert(Import::Serde);
        let mut all = traits.to_vec();
        let paths: Vec<_> =
            self.options.derives.iter().map(|path| frame::from_inside(path)).collect();
        for path in &paths {
            let name = path.rsplit("::").next().unwrap_or(path);
            // Every type has these, if need be by an impl of its own.
            if !(matches!(name, "Serialize" | "Default")
                || all.contains(&name)
                || all.contains(&&**path))
            {
                all.push(path);
            }
        }
        put!(self, "{indent}#[derive({})]", all.join(", "));
    }

    fn serde(&mut self, indent: &str, arguments: &[String]) {
        if !arguments.is_empty() {
            put!(self, "{indent}#[serde({})]", arguments.join(", "));
        }
    }

    /// Writes an impl of a trait with one function.
    fn implement(&mut self, head: &str, signature: &str, body: &str) {
        put!(self, "\nimpl {head} {{\n    fn {signature} {{\n        {body}\n    }}\n}}");
    }
}

/// The lint to allow, if one of these types may nest enough to draw it.
fn complexity_lint<'a>(types: impl IntoIterator<Item = &'a String>) -> Option<&'static str> {
    let is_complex = |text: &String| text.matches(['<', '(', ',']).count() > 4;
    types.into_iter().any(is_complex).then_some("clippy::type_complexity")
}

/// The lint to allow, if a variant repeats its enum's name.
fn repetition_lint<'a>(
    name: &str,
    variants: impl IntoIterator<Item = &'a String>,
) -> Option<&'static str> {
    let repeats = |variant: &str| variant.starts_with(name) || variant.ends_with(name);
    let variants: Vec<_> = variants.into_iter().collect();
    let all_are_other = variants.len() > 1 && variants.iter().all(|it| it.contains("Other"));
    (all_are_other || repeats("Other") || variants.iter().any(|variant| repeats(variant)))
        .then_some("clippy::enum_variant_names")
}
