//! Turns the JSON that default mode reads into JSON that serde_json reads too.

/// `json` without each comma that stands between a value and a closing bracket.
pub fn without_trailing_commas(json: &str) -> String {
    const SPACE: [char; 4] = [' ', '\t', '\r', '\n'];
    let (mut kept, mut is_in_string, mut is_escaped) = (String::new(), false, false);
    for (at, c) in json.char_indices() {
        let is_trailing = c == ','
            && !is_in_string
            && json[at + 1..].trim_start_matches(SPACE).starts_with([']', '}'])
            && !json[..at].trim_end_matches(SPACE).ends_with(['[', '{', ',']);
        is_in_string ^= c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        kept.extend((!is_trailing).then_some(c));
    }
    kept
}
