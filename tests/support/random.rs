//! Seeded random text and documents. Nothing here uses the crate under test.

use std::fmt::Write;

use fastrand::Rng;
use serde_json::{Map, Value};

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// A string that is rich in all that needs escaping somewhere.
pub fn string(rng: &mut Rng) -> String {
    const PIECES: &[&str] = &[
        "a",
        "Z9",
        " ",
        "\t",
        "\n",
        "\r",
        "\r\n",
        "<",
        ">",
        "&",
        "\"",
        "'",
        "\\",
        "/",
        "]]>",
        "]",
        ":",
        "&amp;",
        "-->",
        "é",
        "名前",
        "，",
        "😀",
        "\u{85}",
        "\u{2028}",
        "\u{FEFF}",
        "\0",
        "\u{1F}",
        "\u{FFFE}",
        "\u{FFFF}",
        "a run of more than sixteen plain bytes",
    ];
    let piece = |rng: &mut Rng| match rng.u8(..12) {
        0 => rng.char(..).to_string(),
        _ => pick(rng, PIECES).to_owned(),
    };
    (0..rng.usize(..5)).map(|_| piece(rng)).collect()
}

pub fn key(rng: &mut Rng) -> String {
    const KEYS: &[&str] = &[
        "a",
        "ab",
        "id",
        "item",
        "items",
        "root",
        "type",
        "__type",
        "xmlns",
        "größe",
        "x-y.z",
        "a:item",
        "",
        "1",
        "a b",
        "a_name_that_is_longer_than_thirty_two_bytes",
    ];
    if rng.u8(..6) == 0 { string(rng) } else { pick(rng, KEYS).to_owned() }
}

/// Any finite float, with even odds for each bit pattern.
pub fn float(rng: &mut Rng) -> f64 {
    Some(f64::from_bits(rng.u64(..))).filter(|float| float.is_finite()).unwrap_or(-0.0)
}

pub fn value(rng: &mut Rng, depth: usize) -> Value {
    match rng.u8(..if depth == 0 { 7 } else { 12 }) {
        0 => Value::Null,
        1 => rng.bool().into(),
        2 => (rng.i64(..) >> rng.u32(..64)).into(),
        3 => rng.u64(..).into(),
        4 => float(rng).into(),
        5 | 6 => string(rng).into(),
        7 | 8 => (0..rng.usize(..4)).map(|_| value(rng, depth - 1)).collect(),
        _ => {
            let mut members = Map::new();
            if rng.u8(..4) == 0 {
                members.insert("__type".into(), string(rng).into());
            }
            members.extend((0..rng.usize(..4)).map(|_| (key(rng), value(rng, depth - 1))));
            members.into()
        }
    }
}

/// XML for `value`, in a random mix of the usual spellings and all the others that XML allows.
pub fn xml(rng: &mut Rng, value: &Value) -> String {
    let odds = pick(rng, &[2, 6, 40]);
    let mut speller = Speller { rng, odds, xml: String::new() };
    speller.maybe(&[
        "<?xml version=\"1.0\"?>",
        "<?xml version='1.0' encoding='UTF-8' ?>\r\n",
        "\u{FEFF}",
    ]);
    speller.element("root", Vec::new(), value);
    speller.maybe(&["\n", "<!-- the end -->"]);
    speller.xml
}

struct Speller<'a> {
    rng: &'a mut Rng,
    /// One choice in this many is an unusual spelling.
    odds: u8,
    xml: String,
}

impl Speller<'_> {
    fn unusual(&mut self) -> bool {
        self.rng.u8(..self.odds) == 0
    }

    fn maybe(&mut self, choices: &[&str]) {
        if self.unusual() {
            self.xml += pick(self.rng, choices);
        }
    }

    fn element<'v>(
        &mut self,
        name: &str,
        mut attributes: Vec<(&'v str, &'v str)>,
        value: &'v Value,
    ) {
        let hint = value.as_object().and_then(|members| members.iter().next());
        let hint = hint.filter(|(key, _)| *key == "__type").and_then(|(_, hint)| hint.as_str());
        match value {
            Value::String(_) if self.rng.bool() => {}
            Value::String(_) => attributes.push(("type", "string")),
            Value::Number(_) => attributes.push(("type", "number")),
            Value::Bool(_) => attributes.push(("type", "boolean")),
            Value::Null => attributes.push(("type", "null")),
            Value::Object(_) => attributes.push(("type", "object")),
            Value::Array(_) => attributes.push(("type", "array")),
        }
        attributes.extend(hint.map(|hint| ("__type", hint)));
        if self.unusual() {
            attributes
                .push(pick(self.rng, &[("xmlns", ""), ("xmlns:i", "urn:i"), ("xml:lang", "en")]));
        }
        if self.unusual() {
            self.rng.shuffle(&mut attributes);
        }
        write!(self.xml, "<{name}").unwrap();
        for (name, value) in attributes {
            self.attribute(name, value);
        }
        self.maybe(&[" ", "\n"]);

        self.xml.push('>');
        let content_start = self.xml.len();
        self.content(value, hint.is_some());
        if self.xml.len() == content_start && self.rng.bool() {
            self.xml.insert(content_start - 1, '/');
        } else {
            write!(self.xml, "</{name}").unwrap();
            self.maybe(&[" ", "\r\n"]);
            self.xml.push('>');
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        let quote = if self.unusual() { '\'' } else { '"' };
        self.maybe(&["\n", "\t"]);
        let equals = if self.unusual() { " = " } else { "=" };
        write!(self.xml, " {name}{equals}{quote}").unwrap();
        self.escaped(value, &[quote, '\t', '\n']);
        self.xml.push(quote);
    }

    fn content(&mut self, value: &Value, has_hint: bool) {
        const BETWEEN: &[&str] = &["\r\n    ", " ", "<!-- a > b -->", "<?note a?>", "&#x20;"];
        match value {
            Value::Null => {}
            Value::String(text) if is_cdata(text) && self.unusual() => {
                write!(self.xml, "<![CDATA[{text}]]>").unwrap();
            }
            Value::String(text) => {
                self.escaped(text, &['>']);
                self.maybe(&["<!---->", "<![CDATA[]]>"]);
            }
            Value::Number(_) | Value::Bool(_) => {
                self.maybe(&[" ", "\n"]);
                self.escaped(&value.to_string(), &[]);
                self.maybe(&[" ", "<!---->"]);
            }
            Value::Array(items) => {
                for item in items {
                    self.maybe(BETWEEN);
                    self.element("item", Vec::new(), item);
                }
                self.maybe(BETWEEN);
            }
            Value::Object(members) => {
                for (key, member) in members.iter().skip(has_hint.into()) {
                    self.maybe(BETWEEN);
                    self.member(key, member);
                }
                self.maybe(BETWEEN);
            }
        }
    }

    fn member(&mut self, key: &str, value: &Value) {
        let is_name = key.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
            && key.chars().all(|c| c.is_ascii_alphanumeric() || "_-.öß".contains(c));
        if is_name && !self.unusual() {
            self.element(key, Vec::new(), value);
        } else if self.unusual() {
            self.element("p:item", vec![("item", key), ("xmlns:p", "item")], value);
        } else {
            self.element("a:item", vec![("xmlns:a", "item"), ("item", key)], value);
        }
    }

    fn escaped(&mut self, text: &str, also: &[char]) {
        for c in text.chars() {
            let must = also.contains(&c) || "<&\r".contains(c) || is_forbidden(c);
            match c {
                '<' if !self.unusual() => self.xml += "&lt;",
                '&' if !self.unusual() => self.xml += "&amp;",
                _ if must => write!(self.xml, "&#x{:x};", u32::from(c)).unwrap(),
                _ if self.rng.u8(..8) == 0 && self.unusual() => {
                    write!(self.xml, "&#{};", u32::from(c)).unwrap();
                }
                _ => self.xml.push(c),
            }
        }
    }
}

fn is_forbidden(c: char) -> bool {
    (c < ' ' && !"\t\n\r".contains(c)) || "\u{FFFE}\u{FFFF}".contains(c)
}

fn is_cdata(text: &str) -> bool {
    !text.contains("]]>") && !text.contains(|c| c == '\r' || is_forbidden(c))
}

/// `document` with a small edit or two, which more often than not break it.
pub fn mutation(rng: &mut Rng, document: &str) -> String {
    const INSERTS: &[&str] = &[
        "<",
        ">",
        "/",
        "&",
        ";",
        "\"",
        "'",
        "=",
        " ",
        "\n",
        "\r",
        ":",
        "-",
        "--",
        "?",
        "!",
        "]]>",
        "0",
        "1",
        ".",
        "e",
        "x",
        "é",
        "×",
        "\u{1}",
        "\u{FFFF}",
        "\u{FEFF}",
        "&#1;",
        "&#xD800;",
        "&x;",
        "<a>",
        "</a>",
        "<a/>",
        "<item/>",
        "<!--",
        "-->",
        "<?",
        "?>",
        "<?xml version=\"1.0\"?>",
        "<![CDATA[",
        " type=\"null\"",
        " xmlns=\"item\"",
        " xmlns:a=\"\"",
        " xml:lang=\"x\"",
        "a:",
        "{",
        "}",
        "[",
        "]",
        ",",
        "\\",
        "\\u",
        "\\ud83d",
        "NaN",
    ];
    let mut chars: Vec<char> = document.chars().collect();
    for _ in 0..rng.usize(1..=2) {
        let start = rng.usize(..=chars.len());
        let end = chars.len().min(start + pick(rng, &[1, 1, 2, 8, 30]));
        match rng.u8(..8) {
            0 => chars.truncate(start),
            1 | 2 => drop(chars.drain(start..end)),
            3 => drop(chars.splice(start..start, chars[start..end].to_vec())),
            4 => drop(chars.splice(start..end, pick(rng, INSERTS).chars())),
            _ => drop(chars.splice(start..start, pick(rng, INSERTS).chars())),
        }
    }
    chars.into_iter().collect()
}

/// How many rounds a long test takes: a tenth, or all if `JSON_XML_FULL_TESTS` is set, as it is in CI.
pub fn rounds(all: usize) -> usize {
    if std::env::var_os("JSON_XML_FULL_TESTS").is_some() { all } else { all / 10 }
}
