//! Any text as an identifier in one of Rust's three cases.
//!
//! Identifiers are ASCII, since rustc warns of many others and no item can allow that.

use std::collections::{HashMap, HashSet};

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let", "loop",
    "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return", "static",
    "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use", "virtual",
    "where", "while", "yield",
];

pub fn pascal_case(text: &str) -> String {
    let mut name = words(text).to_upper_camel_case();
    // `a_b_c` would look like an acronym.
    if name.len() > 2 && !name.contains(|c: char| !c.is_ascii_uppercase()) {
        name[1..].make_ascii_lowercase();
    }
    with_start(name, "Unnamed")
}

pub fn snake_case(text: &str) -> String {
    let name = with_start(words(text).to_snake_case(), "unnamed");
    // These cannot be raw identifiers.
    if matches!(&*name, "self" | "super" | "crate") { name + "_" } else { name }
}

pub fn upper_case(text: &str) -> String {
    with_start(words(text).to_shouty_snake_case(), "UNNAMED")
}

pub fn raw_if_keyword(name: &str) -> String {
    if KEYWORDS.contains(&name) { format!("r#{name}") } else { name.to_owned() }
}

/// `text` in ASCII, less what .NET has added to a name.
fn words(text: &str) -> String {
    let text = text.strip_suffix("k__BackingField").unwrap_or(text).replace("_x0020_", " ");
    if text.is_ascii() { text } else { deunicode::deunicode_with_tofu(&text, " ") }
}

fn with_start(name: String, fallback: &str) -> String {
    match name.chars().next() {
        None => fallback.to_owned(),
        Some('0'..='9') => format!("_{name}"),
        Some(_) => name,
    }
}

/// The names that are taken in one place.
pub struct Scope {
    taken: HashSet<String>,
    /// The last number that has been put after each name.
    numbers: HashMap<String, usize>,
    separator: &'static str,
}

impl Scope {
    /// `separator` stands before a number that tells two names apart.
    pub fn new(reserved: &[&str], separator: &'static str) -> Self {
        let taken = reserved.iter().map(|&name| name.to_owned()).collect();
        Self { taken, numbers: HashMap::new(), separator }
    }

    pub fn is_free(&self, name: &str) -> bool {
        !self.taken.contains(name)
    }

    /// Takes `wanted`, or else `wanted` with a number.
    pub fn claim(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while !self.taken.insert(name.clone()) {
            let number = self.numbers.entry(wanted.to_owned()).or_insert(1);
            *number += 1;
            name = format!("{}{}{number}", wanted.trim_end_matches('_'), self.separator);
        }
        name
    }
}
