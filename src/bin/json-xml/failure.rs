//! Why a command failed, and how that is told.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::path::PathBuf;

use crate::excerpt::Excerpt;
use crate::types::Problem;

pub enum Failure {
    /// The reader of our output has gone, as `head` does. That is not an error.
    ClosedPipe,
    /// The causes are on standard error already.
    Reported,
    Io {
        name: String,
        action: &'static str,
        error: io::Error,
    },
    Input {
        name: String,
        /// The input, if it can be read again.
        file: Option<PathBuf>,
        error: serde_json_xml::Error,
        note: Option<&'static str>,
    },
    Contracts(Problem),
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Contracts(problem)
    }
}

impl Failure {
    pub fn reading(name: &str, error: io::Error) -> Self {
        Self::Io { name: name.to_owned(), action: "read", error }
    }

    pub fn writing(name: &str, error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            return Self::ClosedPipe;
        }
        Self::Io { name: name.to_owned(), action: "write", error }
    }

    pub fn input(name: &str, file: Option<PathBuf>, error: serde_json_xml::Error) -> Self {
        if error.kind() == serde_json_xml::ErrorKind::Io {
            return Self::reading(name, error.into());
        }
        Self::Input { name: name.to_owned(), file, error, note: None }
    }

    pub fn with_note(mut self, text: Option<&'static str>) -> Self {
        if let Self::Input { note, .. } = &mut self {
            *note = text;
        }
        self
    }

    pub fn report(&self) {
        tell(self);
    }
}

/// Writes to standard error. Unlike `eprint!`, it does not panic if that is closed.
pub fn tell(message: impl Display) {
    _ = io::stderr().write_all(message.to_string().as_bytes());
}

/// The library's message, with its options called by their flags.
fn message(error: &serde_json_xml::Error) -> String {
    let flags = [
        ("into_iter", "lines"),
        ("max_depth", "max-depth"),
        ("max_token_len", "max-token-len"),
        ("root_name", "root-name"),
    ];
    flags.iter().fold(error.message(), |message, (option, flag)| {
        message.replace(&format!("`{option}` to "), &format!("`--{flag}` to "))
    })
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ClosedPipe | Self::Reported => Ok(()),
            Self::Contracts(problem) => writeln!(f, "{}", problem.told_as("error")),
            Self::Io { name, action, error } => {
                writeln!(f, "{name}: error: cannot {action}: {error}")
            }
            Self::Input { name, file, error, note } => {
                let (line, column) = (error.line(), error.column());
                writeln!(f, "{name}:{line}:{column}: error: {}", message(error))?;
                if !error.path().is_empty() {
                    writeln!(f, "  at {}", error.path())?;
                }
                if let Some(excerpt) =
                    file.as_deref().and_then(|file| Excerpt::read(file, line, column))
                {
                    write!(f, "{excerpt}")?;
                }
                note.map_or(Ok(()), |note| writeln!(f, "  note: {note}"))
            }
        }
    }
}
