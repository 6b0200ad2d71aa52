//! An error or a warning about contracts, and its place.

use std::fmt::{self, Display};
use std::rc::Rc;

#[derive(Debug)]
pub struct File {
    pub name: String,
    pub text: String,
}

/// Its line and column are counted only if it is shown.
#[derive(Clone, Debug)]
pub struct Place {
    pub file: Rc<File>,
    pub offset: usize,
}

impl Place {
    pub fn problem(&self, message: impl Display) -> Problem {
        Problem { place: Some(self.clone()), file: None, message: message.to_string() }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let before = self.file.text.get(..self.offset).unwrap_or_default();
        let line = 1 + memchr::memchr_iter(b'\n', before.as_bytes()).count();
        let start = memchr::memrchr(b'\n', before.as_bytes()).map_or(0, |end| end + 1);
        write!(f, "{}:{line}:{}", self.file.name, 1 + before[start..].chars().count())
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    place: Option<Place>,
    /// For a problem with a whole file.
    file: Option<String>,
    message: String,
}

impl Problem {
    pub fn in_file(name: &str, message: impl Display) -> Self {
        Self { place: None, file: Some(name.to_owned()), message: message.to_string() }
    }

    /// One line, in which no control character of the input can act on the terminal.
    pub fn told_as(&self, severity: &str) -> String {
        let place = self.place.as_ref().map(Place::to_string).or_else(|| self.file.clone());
        printable(&format!("{}: {severity}: {}", place.unwrap_or_default(), self.message))
    }
}

/// `text`, with escapes for the characters that do not show or that turn the writing direction.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_alphanumeric() || c.is_ascii_graphic() {
            shown.push(c);
        } else {
            shown.extend(c.escape_debug());
        }
    }
    shown
}
