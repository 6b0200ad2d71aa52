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
pub(crate) fn text_in_container(kind: Kind) -> Error {
    error!(Mapping, "{kind} holds text, expected only child elements")
}

#[cold]
pub(crate) fn child_in_scalar(kind: Kind) -> Error {
    error!(Mapping, "{kind} holds a child element")
        .advise("a parent needs `type=\"object\"` or `type=\"array\"`, and a `<` that is data is written `&lt;`")
}

#[cold]
pub(crate) fn text_outside_root() -> Error {
    error!(Syntax, "text outside the root element")
}

#[cold]
pub(crate) fn second_root() -> Error {
    error!(Syntax, "a second root element, expected the end of the document")
}

#[cold]
pub(crate) fn wrong_end_tag(found: &str, open: Option<&str>) -> Error {
    let found = Excerpt(found);
    match open {
        Some(open) => error!(Syntax, "the end tag is named {found}, expected {}", Excerpt(open)),
        None => error!(Syntax, "the end tag {found} has no start tag"),
    }
}

#[cold]
pub(crate) fn unclosed(name: &str) -> Error {
    error!(Eof, "unexpected end of input: the element {} is not closed", Excerpt(name))
}

#[cold]
pub(crate) fn no_root() -> Error {
    error!(Eof, "unexpected end of input, expected the root element")
}

#[cold]
pub(crate) fn misplaced_declaration() -> Error {
    error!(Syntax, "a misplaced or misspelled XML declaration")
        .advise("it comes first in the document, as `<?xml version=\"1.0\"?>`")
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
