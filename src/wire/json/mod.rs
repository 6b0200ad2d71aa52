//! JSON, in .NET's dialect: the reader, the writer and their escapes.

mod escape;
mod reader;
mod refusal;
mod unescape;
mod writer;

pub(crate) use reader::JsonReader;
pub(crate) use writer::JsonWriter;

use crate::error::Result;
use crate::infoset::Kind;
use crate::infoset::member::{self, After, Form};

/// Strict mode refuses in JSON too what has no form in XML. Returns what the next member follows.
fn check_strict_member(key: &str, kind: Kind, after: After) -> Result<After> {
    let form = member::form(key, kind, after, true)?;
    Ok(if form == Form::Hint { After::Hint } else { After::Sibling })
}
