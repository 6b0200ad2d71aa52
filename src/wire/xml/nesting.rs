//! What may stand where: the rules that the XML reader and the writer of XML events both follow.
//!
//! Each keeps its own stack, since the reader's is made of offsets into its window.

use super::element::Place;
use crate::error::{Error, Excerpt, Result, error};
use crate::infoset::Kind;
use crate::lexical::chars;
use crate::wire::advice::NO_FENCE;

/// Where the next piece of a document would go.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Within {
    Prolog,
    /// The innermost open element, which is of this kind.
    Element(Kind),
    Epilog,
}

impl Within {
    /// The place of an element that starts here, below `depth` others.
    pub fn start_tag(self, depth: usize, is_first_child: bool) -> Result<Place> {
        let parent = match self {
            Self::Prolog => None,
            Self::Element(kind) if kind.is_container() => Some(kind),
            Self::Element(kind) => {
                return Err(error!(Mapping, "{kind} holds a child element").advise(
                    "a parent needs `type=\"object\"` or `type=\"array\"`, and a `<` that is data is written `&lt;`",
                ));
            }
            Self::Epilog => {
                return Err(error!(
                    Syntax,
                    "a second root element, expected the end of the document"
                ));
            }
        };
        Ok(Place { parent, is_first_child, depth })
    }

    /// Refuses text that is neither a scalar's nor white space.
    pub fn text(self, text: &str) -> Result<()> {
        match self {
            Self::Element(kind) if !kind.is_container() => Ok(()),
            _ if chars::space_len(text.as_bytes()) == text.len() => Ok(()),
            _ => Err(self.stray_text(text)),
        }
    }

    /// The error for text that starts with `text`, outside any scalar.
    #[cold]
    pub fn stray_text(self, text: &str) -> Error {
        if let Self::Element(kind) = self {
            return error!(Mapping, "{kind} holds text, expected only child elements");
        }
        let error = error!(Syntax, "text outside the root element");
        if text.starts_with('`') { error.advise(NO_FENCE) } else { error }
    }
}

/// Refuses an end tag that is not that of the innermost element, which is named `open`.
pub(crate) fn end_tag(found: &str, open: Option<&str>) -> Result<()> {
    if open == Some(found) { Ok(()) } else { Err(wrong_end_tag(found, open)) }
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
