//! Where an error lies: in the text, and in the tree of values.

use std::fmt::{self, Display};

use super::Excerpt;

/// A one-based line and column. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position {
    pub line: usize,
    pub column: usize,
}

impl Position {
    pub const START: Self = Self { line: 1, column: 1 };
}

impl Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {} column {}", self.line, self.column)
    }
}

/// One step from a value to a child.
#[derive(Clone, Copy)]
pub(crate) enum Step<'a> {
    Member(&'a str),
    Item(usize),
}

impl Display for Step<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_word = |key: &str| {
            key.starts_with(|c: char| !c.is_numeric())
                && Excerpt(key).is_whole()
                && key.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        match *self {
            Self::Member(key) if is_word(key) => write!(f, ".{key}"),
            Self::Member(key) => write!(f, "[{}]", Excerpt(key).quoted()),
            Self::Item(index) => write!(f, "[{index}]"),
        }
    }
}

/// The steps from the root, in JSONPath's spelling. The default is no path at all.
#[derive(Clone, Default)]
pub(crate) struct Path(String);

impl Path {
    pub fn root() -> Self {
        Self("$".into())
    }

    pub fn push(&mut self, step: Step<'_>) {
        self.0 += &step.to_string();
    }

    pub fn prepend(&mut self, step: Step<'_>) {
        self.0 = format!("${step}{}", self.0.get(1..).unwrap_or_default());
    }

    pub fn is_below_root(&self) -> bool {
        self.0.len() > 1
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// A message shows only the two ends of a long path.
impl Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const END_CHARS: usize = 60;
        let head = self.0.char_indices().nth(END_CHARS);
        let tail = self.0.char_indices().nth_back(END_CHARS - 1);
        match head.zip(tail) {
            Some(((head, _), (tail, _))) if head < tail => {
                write!(f, "{}…{}", &self.0[..head], &self.0[tail..])
            }
            _ => f.write_str(&self.0),
        }
    }
}
