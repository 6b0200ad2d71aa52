//! The start of the file: how to write it again, what it needs, and its imports.

use std::collections::BTreeSet;

use super::SKIP;
use super::spelling::Import;
use crate::types::problem::printable;

pub fn header(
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
    let lines = |before: &str, entries: &[(bool, &str)], after: &str| -> String {
        let needed = entries.iter().filter(|(is_needed, _)| *is_needed);
        needed.flat_map(|(_, entry)| [before, entry, after]).collect()
    };
    let crates = lines("//     cargo add ", &crates, "\n");
    let uses = lines(&format!("{SKIP} use "), &paths, ";\n");
    let arguments = arguments.iter().map(|argument| quoted(argument)).collect::<Vec<_>>().join(" ");
    let limit = recursion_limit.map_or_else(String::new, |limit| {
        format!("//\n// Its types nest deep, so the crate's main.rs or lib.rs must start with:\n//\n//     #![recursion_limit = \"{limit}\"]\n")
    });
    let gap = if uses.is_empty() { "" } else { "\n" };
    format!(
        "// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types {arguments}
{limit}//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
{crates}{gap}{uses}"
    )
}

/// An argument as a shell takes it, with nothing that could end the comment's line.
fn quoted(argument: &str) -> String {
    let is_plain = argument.chars().all(|c| c.is_alphanumeric() || "-_.:=".contains(c));
    if is_plain {
        argument.to_owned()
    } else {
        format!("'{}'", printable(argument).replace('\'', r"'\''"))
    }
}
