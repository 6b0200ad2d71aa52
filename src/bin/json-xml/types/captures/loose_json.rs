//! The JavaScript that pages often send to an `.asmx` service in place of JSON, as in `{id: 'a'}`.

/// `text`, with double quotes around each key and each string. JSON stays as it is.
pub fn strict(mut text: &str) -> String {
    let is_word = |c: char| c.is_alphanumeric() || "_$".contains(c);
    let mut json = String::with_capacity(text.len());
    while let Some(first) = text.chars().next() {
        let (word, rest) = text.split_at(text.find(|c| !is_word(c)).unwrap_or(text.len()));
        text = match first {
            '"' | '\'' => string(&text[1..], first, &mut json),
            _ if word.is_empty() => {
                json.push(first);
                &text[first.len_utf8()..]
            }
            _ => {
                let quote = if rest.trim_start().starts_with(':') { "\"" } else { "" };
                json.extend([quote, word, quote]);
                rest
            }
        };
    }
    json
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
            _ => json.push(c),
        }
    }
    chars.as_str()
}
