//! Enums and flags, which are numbers on the wire and keep those that have no name.

use std::collections::HashMap;

use super::spelling::{Import, integer};
use super::{SKIP, Writer, put, repetition_lint};
use crate::types::model::{Enum, Id};
use crate::types::rust::identifiers::{Scope, pascal_case, upper_case};

const TRAITS: [&str; 9] =
    ["Serialize", "Deserialize", "Clone", "Copy", "Debug", "Default", "PartialEq", "Eq", "Hash"];

impl Writer<'_> {
    pub fn enumeration(&mut self, id: Id, numbers: &Enum) {
        let (name, integer) = (&self.plan.names[id], integer(numbers.integer));
        // A number's first name is its variant, and any other is a constant.
        let (mut scope, mut by_number) = (Scope::new(&["Other", "Self"], ""), HashMap::new());
        let (mut variants, mut synonyms) = (Vec::new(), Vec::new());
        for constant in &numbers.constants {
            if let Some(&first) = by_number.get(&constant.number) {
                synonyms.push((constant, first));
                continue;
            }
            by_number.insert(constant.number, variants.len());
            let wanted = pascal_case(&constant.name);
            let is_reserved = matches!(&*wanted, "Other" | "Self");
            variants.push((
                constant,
                scope.claim(&if is_reserved { wanted + "Value" } else { wanted }),
            ));
        }
        let has_zero = by_number.contains_key(&0);

        self.describe(id, "", self.doubt());
        self.allow(repetition_lint(name, variants.iter().map(|(_, variant)| variant)));
        let traits = TRAITS.into_iter().filter(|&name| has_zero || name != "Default");
        self.derive("", &traits.collect::<Vec<_>>());
        put!(self, "#[serde(from = {integer:?}, into = {integer:?})]\npub enum {name} {{");
        for (constant, variant) in &variants {
            self.comment("    ", &constant.documentation.0, "");
            if constant.number == 0 {
                put!(self, "    #[default]");
            }
            put!(self, "    {variant},");
        }
        put!(self, "    /// A number that the schema has no name for.\n    Other({integer}),\n}}");

        if !synonyms.is_empty() {
            put!(self, "\n{SKIP}\n#[allow(dead_code)]\nimpl {name} {{");
            for (constant, first) in synonyms {
                self.comment("    ", &constant.documentation.0, "");
                let synonym = scope.claim(&upper_case(&constant.name));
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

    pub fn flags(&mut self, id: Id, numbers: &Enum) {
        let (name, integer) = (&self.plan.names[id], integer(numbers.integer));
        self.imports.insert(Import::Bitflags);
        put!(self, "{SKIP}\nbitflags::bitflags! {{");
        self.describe(id, "    ", self.doubt());
        put!(self, "    #[allow(dead_code)]");
        self.derive("    ", &TRAITS);
        put!(self, "    #[serde(from = {integer:?}, into = {integer:?})]");
        put!(self, "    pub struct {name}: {integer} {{");
        let mut scope = Scope::new(&["FLAGS"], "_");
        for constant in &numbers.constants {
            self.comment("        ", &constant.documentation.0, "");
            let flag = scope.claim(&upper_case(&constant.name));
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
        if self.plan.model.is_asmx {
            "An `.asmx` WSDL has no numbers for an enum, so these are guessed from their order and may be wrong. Check them against a real reply."
        } else {
            ""
        }
    }
}
