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

/// Checks the new name that a flag gives a type.
pub fn check_type_name(name: &str) -> Result<(), &'static str> {
    let is_name = is_identifier(name) && name.starts_with(|c: char| c.is_ascii_uppercase());
    is_name
        .then_some(())
        .ok_or("expected a Rust name in ASCII that starts with a capital, such as `Order`")
}

/// Checks that a flag's text is a path, and so can be no other code. Only a type's has `arguments`.
pub fn check_path(text: &str, may_have_arguments: bool) -> Result<(), &'static str> {
    let is_plain_path = |path: &str| {
        let path = path.trim();
        let (start, last) = path.rsplit_once("::").unwrap_or(("", path));
        let mut modules = start.strip_prefix("::").unwrap_or(start).split_terminator("::");
        !start.ends_with(':')
            && modules.all(is_identifier)
            && is_identifier(last)
            && !matches!(last, "crate" | "self" | "super" | "Self")
    };
    // Each piece is a path, then any `>`, and then the `<` or `,` that leads to the next.
    let mut depth = 0_usize;
    let is_path = text.split_inclusive(['<', ',']).all(|piece| {
        let unjoined = piece.strip_suffix(['<', ',']).unwrap_or(piece);
        let path = unjoined.trim_end_matches(['>', ' ']);
        let closes = unjoined[path.len()..].matches('>').count();
        let Some(open) = depth.checked_sub(closes) else { return false };
        depth = open + usize::from(piece.ends_with('<'));
        is_plain_path(path)
            && !(piece.ends_with('<') && closes > 0)
            && !(piece.ends_with(',') && open == 0)
    });
    let is_whole = is_path && depth == 0 && !text.is_empty();
    if is_whole && (may_have_arguments || !text.contains('<')) {
        Ok(())
    } else if may_have_arguments {
        Err("expected the path of a type, such as `crate::Date` or `shared::Page<u32>`")
    } else {
        Err("expected a path such as `Eq` or `schemars::JsonSchema`")
    }
}

fn is_identifier(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && text != "_"
        && !KEYWORDS.contains(&text)
}
