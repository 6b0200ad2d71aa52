//! Enums and flags, which are numbers on the wire and keep those that have no name.

use std::collections::HashSet;

use super::spelling::{Import, integer};
use super::{Writer, put, repetition_lint};
use crate::types::model::{Enum, Id};
use crate::types::plan::names::members::{self, Numbered};

const TRAITS: [&str; 9] =
    ["Serialize", "Deserialize", "Clone", "Copy", "Debug", "Default", "PartialEq", "Eq", "Hash"];

impl Writer<'_> {
    pub fn enumeration(&mut self, id: Id, numbers: &Enum) {
        let (name, integer) = (&self.plan.names[id], integer(numbers.integer));
        let Numbered { variants, synonyms } = members::numbered(numbers);
        let has_zero = numbers.constants.iter().any(|constant| constant.number == 0);

        self.describe(id, "", self.doubt());
        self.lints.extend(repetition_lint(name, variants.iter().map(|(_, variant)| variant)));
        let traits = TRAITS.into_iter().filter(|&name| has_zero || name != "Default");
        self.derive("", &traits.collect::<Vec<_>>());
        put!(self, "#[serde(from = {integer:?}, into = {integer:?})]\npub enum {name} {{");
        for (constant, variant) in &variants {
            self.comment("    ", &constant.documentation, "");
            if constant.number == 0 {
                put!(self, "    #[default]");
            }
            put!(self, "    {variant},");
        }
        put!(self, "    /// A number that the schema has no name for.\n    Other({integer}),\n}}");

        if !synonyms.is_empty() {
            put!(self, "\nimpl {name} {{");
            for (constant, synonym, first) in synonyms {
                self.comment("    ", &constant.documentation, "");
                put!(self, "    pub const {synonym}: Self = Self::{};", variants[first].1);
            }
            put!(self, "}}");
        }
        if !has_zero {
            self.implement(&format!("Default for {name}"), "default() -> Self", "Self::Other(0)");
        }
        let (mut from, mut into) = (String::new(), String::new());
        for (constant, variant) in &variants {
            let number = constant.number.to_string();
            from.extend(["            ", &number, " => Self::", variant, ",\n"]);
            into.extend(["            ", name, "::", variant, " => ", &number, ",\n"]);
        }
        let from = match variants.len() {
            0 => "Self::Other(number)".into(),
            // A byte's numbers can all have names.
            256 if numbers.integer.bits == 8 => format!("match number {{\n{from}        }}"),
            _ => {
                format!("match number {{\n{from}            _ => Self::Other(number),\n        }}")
            }
        };
        let into = format!(
            "match value {{\n{into}            {name}::Other(number) => number,\n        }}"
        );
        self.conversions(name, &integer, &from, &into);
    }

    /// An enum whose numbers are not known. An `.asmx` service reads names too.
    pub fn named_enumeration(&mut self, id: Id, names: &Enum) {
        let (name, variants) = (&self.plan.names[id], members::numbered(names).variants);
        self.describe(
            id,
            "",
            "Its numbers are not known. So it is sent by name, and a reply has it as `Other`.",
        );
        self.lints.extend(repetition_lint(name, variants.iter().map(|(_, variant)| variant)));
        let traits =
            TRAITS.into_iter().filter(|&it| it != "Default" && !(it == "Copy" && names.is_flags));
        self.derive("", &traits.collect::<Vec<_>>());
        put!(self, "pub enum {name} {{");
        let mut seen = HashSet::new();
        for (constant, variant) in &variants {
            self.comment("    ", &constant.documentation, "");
            let rename =
                (constant.name != *variant).then(|| format!("rename = {:?}", constant.name));
            // If a name is listed twice, rustc would warn that the second can never be read.
            let skip = (!seen.insert(&constant.name)).then(|| "skip_deserializing".into());
            self.serde("    ", &rename.into_iter().chain(skip).collect::<Vec<_>>());
            put!(self, "    {variant},");
        }
        put!(
            self,
            "    /// The number, as the service writes it.\n    #[serde(untagged)]\n    Other(i64),"
        );
        if names.is_flags {
            put!(
                self,
                "    /// Several flags by name, as in `Read, Write`.\n    #[serde(untagged)]"
            );
            put!(self, "    {}(String),", members::several(&variants));
        }
        put!(self, "}}");
        self.implement(&format!("Default for {name}"), "default() -> Self", "Self::Other(0)");
    }

    pub fn flags(&mut self, id: Id, numbers: &Enum) {
        let (name, integer) = (&self.plan.names[id], integer(numbers.integer));
        self.imports.insert(Import::Bitflags);
        put!(self, "bitflags::bitflags! {{");
        self.describe(id, "    ", self.doubt());
        self.derive("    ", &TRAITS);
        put!(self, "    #[serde(from = {integer:?}, into = {integer:?})]");
        put!(self, "    pub struct {name}: {integer} {{");
        for (constant, flag) in numbers.constants.iter().zip(members::flags(numbers)) {
            self.comment("        ", &constant.documentation, "");
            put!(self, "        const {flag} = {};", constant.number);
        }
        put!(self, "    }}\n}}");
        self.conversions(name, &integer, "Self::from_bits_retain(number)", "value.bits()");
    }

    fn conversions(&mut self, name: &str, integer: &str, from: &str, into: &str) {
        self.implement(
            &format!("From<{integer}> for {name}"),
            &format!("from(number: {integer}) -> Self"),
            from,
        );
        self.implement(
            &format!("From<{name}> for {integer}"),
            &format!("from(value: {name}) -> Self"),
            into,
        );
    }

    fn doubt(&self) -> &'static str {
        if self.plan.model.is_guessed {
            "An `.asmx` WSDL has no numbers for an enum, so these are guessed from their order and may be wrong. Check them against a real reply."
        } else {
            ""
        }
    }
}
