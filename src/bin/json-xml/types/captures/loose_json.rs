//! The JavaScript that pages often send to an `.asmx` service in place of JSON, as in `{id: 'a'}`.

use std::fmt::Write as _;

/// `text`, with each key, string and number spelled as JSON requires. JSON stays as it is.
pub fn strict(mut text: &str) -> String {
    let is_word = |c: char| c.is_alphanumeric() || "_$.+-".contains(c);
    // A lone `007` is the value of a query key, and may be meant as text.
    let is_nested = text.trim_start().starts_with(['{', '[']);
    let mut json = String::with_capacity(text.len());
    while let Some(first) = text.chars().next() {
        let (word, rest) = text.split_at(text.find(|c| !is_word(c)).unwrap_or(text.len()));
        text = match first {
            '"' | '\'' => string(&text[1..], first, &mut json),
            _ if word.is_empty() => {
                json.push(if first.is_whitespace() { ' ' } else { first });
                &text[first.len_utf8()..]
            }
            _ if rest.trim_start().starts_with(':') => {
                json.extend(["\"", word, "\""]);
                rest
            }
            _ => {
                json += number(word).filter(|_| is_nested).as_deref().unwrap_or(word);
                rest
            }
        };
    }
    json
}

/// JSON's spelling of a number such as `+1`, `007`, `.5` or `5.`.
fn number(word: &str) -> Option<String> {
    let unsigned = word.trim_start_matches(['+', '-']);
    word.parse::<f64>().ok().filter(|_| !unsigned.starts_with(char::is_alphabetic))?;
    let (digits, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let digits = digits.trim_end_matches('.').trim_start_matches('0');
    let sign = if word.starts_with('-') { "-" } else { "" };
    let zero = if digits.starts_with(char::is_numeric) { "" } else { "0" };
    Some([sign, zero, digits, exponent].concat())
}

/// Copies a string up to its closing `quote`, and gives what follows it.
fn string<'a>(text: &'a str, quote: char, json: &mut String) -> &'a str {
    json.push('"');
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        match c {
            _ if c == quote => {
                json.push('"');
                break;
            }
            '"' => json.push_str("\\\""),
            '\\' => match chars.next() {
                Some('\'') => json.push('\''),
                escaped => json.extend(['\\'].into_iter().chain(escaped)),
            },
            ..' ' => _ = write!(json, "\\u{:04x}", u32::from(c)),
            _ => json.push(c),
        }
    }
    chars.as_str()
}
