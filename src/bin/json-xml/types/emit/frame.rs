//! What stands around the items: how to write the file again, what it needs, and its imports.

use std::collections::BTreeSet;

use super::Writer;
use super::spelling::Import;
use crate::types::problem::printable;

/// The items are in a module, since an attribute for the whole file would not work under `include!`.
const MODULE: &str = "generated_types";

impl Writer<'_> {
    pub fn framed(mut self) -> String {
        let mut uses = uses(&self.imports);
        let mut paths = self
            .options
            .derives
            .iter()
            .chain(self.options.replacements.iter().map(|(_, path)| path));
        if paths.any(|path| !path.starts_with("crate::") || path.contains('<')) {
            // A path from a flag may start with a name that is in scope around the file.
            uses.insert_str(0, "use super::*;\n");
            self.lints.extend(["unused_imports", "clippy::wildcard_imports"]);
        }
        let lints: String = self.lints.iter().flat_map(|lint| [", ", lint]).collect();
        format!(
            "{}
#[allow(unused_imports)]
pub use self::{MODULE}::*;

#[rustfmt::skip]
#[allow(dead_code{lints})]
mod {MODULE} {{
{}{uses}{}
}}
",
            header(&self.imports, &self.options.arguments, self.plan.recursion_limit),
            if uses.is_empty() { "" } else { "\n" },
            self.text
        )
    }
}

/// A path that a flag gives, and those in its arguments, as the inner module must spell them.
pub fn from_inside(path: &str) -> String {
    let inner =
        path.split_inclusive(['<', ',', ' ']).map(|piece| match piece.strip_prefix("self::") {
            Some(rest) => format!("super::{rest}"),
            None if piece.starts_with("super::") => format!("super::{piece}"),
            None => piece.to_owned(),
        });
    inner.collect()
}

fn header(
    imports: &BTreeSet<Import>,
    arguments: &[String],
    recursion_limit: Option<usize>,
) -> String {
    let has = |import| imports.contains(&import);
    let indexmap = if has(Import::IndexMapSerde) { "indexmap -F serde" } else { "indexmap" };
    let feature = if has(Import::Web) { " -F http-1" } else { "" };
    let ours = &*format!("serde_json_xml --path path/to/checkout{feature}");
    let crates = [
        (true, "serde -F derive"),
        (true, ours),
        (has(Import::Bitflags), "bitflags"),
        (has(Import::IndexMap), indexmap),
        (has(Import::Decimal), "rust_decimal"),
        (has(Import::Uuid), "uuid -F serde"),
    ];
    let crates = lines("//     cargo add ", &crates, "\n");
    let arguments = arguments.iter().map(|argument| quoted(argument)).collect::<Vec<_>>().join(" ");
    let limit = recursion_limit.map_or_else(String::new, |limit| {
        format!("//\n// Its types nest deep, so the crate's main.rs or lib.rs must start with:\n//\n//     #![recursion_limit = \"{limit}\"]\n")
    });
    format!(
        "// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types {arguments}
{limit}//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
{crates}"
    )
}

/// They are `pub(super)`, for the code beside an `include!` of the file.
fn uses(imports: &BTreeSet<Import>) -> String {
    let has = |import| imports.contains(&import);
    let (object, value) = (has(Import::Object), has(Import::Value));
    let paths = [
        (has(Import::IndexMap), "indexmap::IndexMap"),
        (has(Import::Decimal), "rust_decimal::Decimal"),
        (has(Import::Serde) && !has(Import::Serializer), "serde::{Deserialize, Serialize}"),
        (has(Import::Serializer), "serde::{Deserialize, Serialize, Serializer}"),
        (has(Import::Dotnet), "serde_json_xml::dotnet"),
        (object && value, "serde_json_xml::value::{Object, Value}"),
        (object && !value, "serde_json_xml::value::Object"),
        (value && !object, "serde_json_xml::value::Value"),
        (has(Import::Web), "serde_json_xml::web"),
        (has(Import::Uuid), "uuid::Uuid"),
    ];
    lines("pub(super) use ", &paths, ";\n")
}

/// A line for each entry that is needed.
fn lines(before: &str, entries: &[(bool, &str)], after: &str) -> String {
    let needed = entries.iter().filter(|(is_needed, _)| *is_needed);
    needed.flat_map(|(_, entry)| [before, entry, after]).collect()
}

/// An argument as a shell takes it, with nothing that could end the comment's line.
fn quoted(argument: &str) -> String {
    let is_plain = argument.chars().all(|c| c.is_alphanumeric() || "-_.:=/".contains(c));
    if is_plain {
        argument.to_owned()
    } else {
        format!("'{}'", printable(argument).replace('\'', r"'\''"))
    }
}
