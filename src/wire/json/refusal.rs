//! What the JSON reader says about input that is not JSON.

use crate::error::{Cause, Error, Excerpt, Markup, error};
use crate::lexical::number;
use crate::wire::advice::{MANY_DOCUMENTS, NO_FENCE};

/// `found`, or the end of the input, stands where `expected` should.
#[cold]
pub(super) fn unexpected(found: Option<char>, expected: &str) -> Error {
    let Some(found) = found else {
        return error!(Eof, "unexpected end of input, expected {expected}");
    };
    let error = error!(Syntax, "expected {expected}, found {}", Excerpt(&found.to_string()));
    match found {
        '\'' | '“' | '”' | '„' | '‘' => {
            error.advise("JSON's strings take straight double quotes")
        }
        '`' => error.advise(NO_FENCE),
        '/' | '#' => error.advise("JSON has no comments"),
        _ => error,
    }
}

/// `found` follows the root.
#[cold]
pub(super) fn after_the_end(found: Option<char>, starts_a_value: bool) -> Error {
    let error = unexpected(found, "the end of the document");
    if starts_a_value { error.advise(MANY_DOCUMENTS) } else { error }
}

/// What follows a comma in an object is not a key.
#[cold]
pub(super) fn not_a_key(found: Option<char>) -> Error {
    let error = unexpected(found, "a key in double quotes");
    match found {
        Some('0'..='9') => {
            error.advise("quote a key, and write a number with a decimal point, not a comma")
        }
        _ => error,
    }
}

#[cold]
pub(super) fn trailing_comma(closer: u8, is_raw: bool) -> Error {
    let advice =
        if is_raw { "remove it, since a `RawValue` holds only valid JSON" } else { "remove it" };
    error!(Syntax, "a comma comes right before `{}`", char::from(closer)).advise(advice)
}

#[cold]
pub(super) fn looks_like_xml() -> Error {
    error!(Syntax, "expected JSON, found what looks like XML").because(Cause::Markup(Markup::Xml))
}

#[cold]
pub(super) fn jsonp() -> Error {
    error!(Syntax, "expected JSON, found JSONP: a call of a function around it").advise(
        "leave the `callback` parameter out of the request, or keep only what is between the parentheses",
    )
}

#[cold]
pub(super) fn control_in_string(byte: u8) -> Error {
    error!(Syntax, "the control character U+{byte:04X} inside a string")
        .advise("close the string, or write the character as an escape, such as `\\n`")
}

/// `word` is not a number, `true`, `false` or `null`.
#[cold]
pub(super) fn invalid_word(word: &str, ends_input: bool) -> Error {
    const WORDS: [&str; 3] = ["true", "false", "null"];
    let is_prefix = WORDS.iter().any(|whole| whole.starts_with(word)) || number::is_prefix(word);
    if ends_input && is_prefix {
        error!(Eof, "unexpected end of input inside {}", Excerpt(word)).ahead(word.len())
    } else if word.starts_with(|c: char| c.is_ascii_alphabetic())
        && !number::misspells_non_finite(word)
    {
        error!(Syntax, "expected a value, found {}", Excerpt(word)).advise(
            "write `true`, `false` and `null` in lower case, and put a string in double quotes",
        )
    } else {
        number::invalid(word)
    }
}
