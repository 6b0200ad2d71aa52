//! How a member's key becomes XML. Most keys are the element's name. A key that is not an XML name
//! takes the *escape form*, `<a:item item="2nd line">`, and a first `__type` becomes an attribute.

use super::{Kind, Label, TYPE_HINT, name};
use crate::error::{Error, Excerpt, Result, error};

/// What a value follows inside its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum After {
    Nothing,
    /// The type hint alone, so that the value is still the first child element.
    Hint,
    Sibling,
}

/// The XML that stands for a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// An element named by the key.
    Named,
    /// An `item` element that holds the key in an attribute.
    Escaped,
    /// The parent's `__type` attribute.
    Hint,
}

/// Chooses the form of a member, or refuses one that strict mode has no form for.
pub(crate) fn form(key: &str, kind: Kind, after: After, strict: bool) -> Result<Form> {
    if key == TYPE_HINT && after != After::Sibling {
        leading_type_form(kind, after, strict)
    } else if name::is_writable(key) {
        Ok(Form::Named)
    } else if strict {
        Err(not_a_name(key))
    } else {
        Ok(Form::Escaped)
    }
}

/// [`form`] for any value. The root and items are named.
#[inline]
pub(crate) fn form_of_label(
    label: &Label<'_>,
    kind: Kind,
    after: After,
    strict: bool,
) -> Result<Form> {
    match *label {
        Label::Member { key, is_simple: false } => form(key, kind, after, strict),
        _ => Ok(Form::Named),
    }
}

#[inline]
fn leading_type_form(kind: Kind, after: After, strict: bool) -> Result<Form> {
    match (after, kind) {
        (After::Nothing, Kind::String) => Ok(Form::Hint),
        (After::Nothing, _) if strict => Err(error!(
            Mapping,
            "a first member `__type` that is {kind}, not a string, has no XML mapping in strict mode"
        )),
        (After::Nothing, _) => Ok(Form::Escaped),
        _ if strict => {
            Err(error!(Mapping, "a second leading `__type` has no XML mapping in strict mode"))
        }
        _ => Ok(Form::Named),
    }
}

#[cold]
fn not_a_name(key: &str) -> Error {
    let key = Excerpt(key).quoted();
    error!(Mapping, "the key {key} is not an XML name, so it has no XML mapping in strict mode")
}
