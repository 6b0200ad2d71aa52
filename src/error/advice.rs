//! Advice for a string that a type has refused, if the string is in one of .NET's forms.

use super::{Error, ErrorKind};

const DATE: &str = "the string is a .NET date, so read it as a `dotnet::DateTime`, or with `#[serde(with = \"serde_json_xml::dotnet::date_time\")]`";
const SPAN: &str = "the string is a .NET `TimeSpan`, so read it as a `dotnet::TimeSpan`, or with `#[serde(with = \"serde_json_xml::dotnet::time_span\")]`";
const JSON: &str = "read JSON inside a string as a `dotnet::Embedded<T>`, or with `#[serde(with = \"serde_json_xml::dotnet::embedded_json\")]`";

impl Error {
    /// Advises a type that has refused the string `text`, whatever its message says. Our own types
    /// explain their errors themselves.
    #[cold]
    #[inline(never)]
    pub(crate) fn refusing(self, text: &str) -> Self {
        match text.trim() {
            _ if self.0.is_passed_on
                || self.0.advice.is_some()
                || self.kind() != ErrorKind::Data =>
            {
                self
            }
            text if text.starts_with("/Date(") && text.ends_with(")/") => self.advise(DATE),
            text if is_span(text) => self.advise(SPAN),
            _ => self,
        }
    }

    /// The same, for a type that takes no string at all.
    #[cold]
    pub(super) fn wanting_no_string(self, text: &str) -> Self {
        if holds_json(text) { self.advise(JSON) } else { self.refusing(text) }
    }
}

/// Whether `text` looks like `P1DT2H3M4.005S`, and not like a word.
fn is_span(text: &str) -> bool {
    let Some(parts) = text.strip_prefix('-').unwrap_or(text).strip_prefix('P') else {
        return false;
    };
    let is_count = |count: &str| count.parse::<f64>().is_ok();
    let parts = parts.replacen('T', "", 1);
    parts
        .strip_suffix(['D', 'H', 'M', 'S'])
        .is_some_and(|it| it.split(['D', 'H', 'M']).all(is_count))
}

/// Whether `text` looks like an array or an object of JSON, and not like a GUID in braces.
fn holds_json(text: &str) -> bool {
    match text.trim().as_bytes() {
        [b'[', .., b']'] => true,
        [b'{', members @ .., b'}'] => matches!(members.trim_ascii(), [] | [b'"', ..]),
        _ => false,
    }
}
