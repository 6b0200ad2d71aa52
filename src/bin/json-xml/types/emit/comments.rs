//! Doc comments in which the input's text stays text: no link, no HTML, no list and no doctest.

use crate::types::model::Remark;
use crate::types::problem::printable;

const WIDTH: usize = 88;

/// C#'s markup, which some services publish as text.
const TAGS: [&str; 5] = ["summary", "remarks", "para", "value", "returns"];

/// The lines of a comment: the paragraphs of `documentation`, and then `ours`, which is Markdown.
pub fn lines(documentation: &str, ours: &str) -> Vec<String> {
    let mut text = documentation.to_owned();
    for tag in TAGS.iter().filter(|_| documentation.contains('<')) {
        text = text.replace(&format!("<{tag}>"), "\n\n").replace(&format!("</{tag}>"), "\n\n");
    }
    let mut lines: Vec<String> = Vec::new();
    let mut starts_paragraph = true;
    for line in text.lines() {
        starts_paragraph |= line.trim().is_empty();
        for word in line.split_whitespace().map(escape) {
            match lines.last_mut() {
                Some(_) if starts_paragraph => lines.extend([String::new(), word]),
                Some(last) if last.len() + word.len() < WIDTH => last.extend([" ", &word]),
                _ => lines.push(word),
            }
            starts_paragraph = false;
        }
    }
    if !ours.is_empty() {
        lines.extend((!lines.is_empty()).then(String::new));
        lines.push(ours.trim_end().to_owned());
    }
    lines
}

/// `text` as a code span, which no backtick inside it can end.
pub fn code(text: &str) -> String {
    let text = printable(text).replace('`', "\\u{60}");
    if text.trim().is_empty() { format!("`\"{text}\"`") } else { format!("`{text}`") }
}

fn escape(word: &str) -> String {
    if word.contains("://") {
        return code(word);
    }
    // Any word may come to start a line, where these would start a list or underline a heading.
    let is_marker = word.trim_start_matches(|c: char| c.is_ascii_digit()).len() == 1
        && word.ends_with(['.', ')']);
    let mut escaped = String::new();
    for c in printable(word).chars() {
        let is_special = "\\`*_[]<>&|~#".contains(c)
            || (escaped.is_empty() && "-+=:".contains(c))
            || (is_marker && ".)".contains(c));
        escaped.extend(is_special.then_some('\\').into_iter().chain([c]));
    }
    escaped
}

pub const ANY_VALUE: &str = "Declared `object`. A class here needs its hint, so put it in with `serde_json_xml::dotnet::to_hinted_value`, and take it out with `from_hinted_value`.";

pub fn remark(remark: Remark) -> &'static str {
    match remark {
        Remark::AlwaysNull => "The samples say nothing of its type: it is always null.",
        Remark::AlwaysEmpty => "The samples say nothing of what it holds: it is always empty.",
        Remark::Irregular => "No narrower type would keep all that the samples have here.",
        Remark::TooDeep => "The samples nest too deep here for a type of its own.",
        Remark::RespelledJson => {
            "JSON, which `dotnet::embedded_json` can read but would write in another spelling."
        }
        Remark::OutsideProfile => "Its schema is no data contract that .NET writes as JSON.",
        Remark::EscapedKeys => {
            "An `ISerializable`, whose keys .NET escapes. Write a key with `serde_json_xml::dotnet::encode_name`, and read it with `decode_name`."
        }
    }
}
