//! Input as a message quotes it: short, and safe to print.

use std::fmt::{self, Display};

const MAX_CHARS: usize = 48;

/// Shows the start of a text, with everything unprintable escaped.
pub(crate) struct Excerpt<'a>(pub &'a str);

impl Excerpt<'_> {
    /// Shows the excerpt between double quotes, as a string literal.
    pub fn quoted(&self) -> String {
        self.quoted_up_to(MAX_CHARS)
    }

    /// The same, but cut after so many characters.
    pub fn quoted_up_to(&self, max_chars: usize) -> String {
        format!("\"{}\"", self.escaped(max_chars, &['\'']))
    }

    /// Shows it as `Display` does, but cut after so many characters.
    pub fn up_to(&self, max_chars: usize) -> String {
        format!("`{}`", self.escaped(max_chars, &['\'', '"', '\\']))
    }

    /// The excerpt, with the characters in `kept` left as they are.
    fn escaped(&self, max_chars: usize, kept: &[char]) -> String {
        let mut chars = self.0.chars();
        let mut shown = String::new();
        for c in chars.by_ref().take(max_chars) {
            if kept.contains(&c) || c.is_alphanumeric() {
                shown.push(c);
            } else {
                shown.extend(c.escape_debug());
            }
        }
        if chars.next().is_some() {
            shown.push('…');
        }
        shown
    }

    pub fn is_whole(&self) -> bool {
        self.0.chars().nth(MAX_CHARS).is_none()
    }
}

impl Display for Excerpt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.up_to(MAX_CHARS))
    }
}
