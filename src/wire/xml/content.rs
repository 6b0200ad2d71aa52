//! What an element of each kind may hold.

use crate::error::{Error, Excerpt, Result, error};
use crate::infoset::Kind;
use crate::lexical::{chars, number};

/// Checks the whole text of a scalar element.
#[inline]
pub(crate) fn check_scalar(kind: Kind, text: &str, strict: bool) -> Result<()> {
    if kind == Kind::String { Ok(()) } else { check_literal(kind, text, strict) }
}

fn check_literal(kind: Kind, text: &str, strict: bool) -> Result<()> {
    match (kind, chars::trim(text)) {
        (Kind::Number, number) => number::check(number, strict),
        (Kind::Boolean, "true" | "false") => Ok(()),
        (Kind::Boolean, other) => Err(invalid_boolean(other)),
        (_, "") if strict && !text.is_empty() => Err(Error::strict("white space in a null")),
        (_, "") => Ok(()),
        (_, other) => {
            Err(error!(Mapping, "a null holds the text {}, expected nothing", Excerpt(other)))
        }
    }
}

#[cold]
pub(crate) fn invalid_boolean(text: &str) -> Error {
    error!(Syntax, "invalid boolean {}", Excerpt(text))
        .advise("write `true` or `false`, in lower case")
}

#[cold]
pub(crate) fn misplaced_declaration() -> Error {
    error!(Syntax, "a misplaced or misspelled XML declaration")
        .advise("it comes first in the document, as `<?xml version=\"1.0\"?>`")
}

#[cold]
pub(crate) fn dashes_in_comment() -> Error {
    error!(Syntax, "`--` inside a comment")
}

#[cold]
pub(crate) fn doctype() -> Error {
    error!(Mapping, "a DOCTYPE is not allowed").advise("remove it")
}

/// The things that default mode skips wherever they stand.
#[derive(Clone, Copy)]
pub(crate) enum Aside {
    Comment,
    Instruction,
    /// White space before or after the document.
    Margin,
}

impl Aside {
    pub fn check(self, strict: bool) -> Result<()> {
        if !strict {
            return Ok(());
        }
        Err(Error::strict(match self {
            Self::Comment => "a comment",
            Self::Instruction => "a processing instruction",
            Self::Margin => "white space around the document",
        }))
    }
}
