//! The markup that a service sends in place of a document. Every reader names it, since the error
//! about its syntax would give the wrong advice.

use std::io::Read;

use super::input::Cursor;
use crate::error::{Cause, Error, ErrorKind, Markup};

/// How far to look for the end of the first tag.
const MAX_HEAD_LEN: usize = 1024;

/// A better error than `refusal`, if the markup at the cursor is an HTML page or an `.asmx` reply.
#[cold]
pub(crate) fn recognize<R: Read>(cursor: &mut Cursor<'_, R>, refusal: Error) -> Error {
    if !matches!(refusal.kind(), ErrorKind::Syntax | ErrorKind::Mapping) {
        return refusal;
    }
    while first_tag(cursor.rest()).is_none()
        && cursor.bytes().len() < MAX_HEAD_LEN
        && cursor.fill().unwrap_or(false)
    {}
    let tag = first_tag(cursor.rest()).unwrap_or_default().to_ascii_lowercase().replace('\'', "\"");
    let (markup, cause, advice) = match *tag
        .trim_end_matches('/')
        .split_whitespace()
        .collect::<Vec<_>>()
    {
        // A proxy's error page may have no `html` around it.
        ["!doctype", "html", ..] | ["html" | "head" | "body" | "h1", ..] => (
            Markup::Html,
            "the input is an HTML page",
            "a service sends one for an error, a wrong URL or a login, so check the request and the reply's status",
        ),
        [name, ref attributes @ ..]
            if attributes.iter().any(|attribute| {
                attribute.starts_with("xmlns=\"http://tempuri.org/\"")
                    || (name == "string" && attribute.starts_with("xmlns=\"http"))
            }) =>
        {
            (
                Markup::ServiceXml,
                "the input is the plain XML of an `.asmx` or WCF service, which is another format",
                "send `Content-Type: application/json` and `Accept: application/json` to get JSON; if that stays inside a `<string>`, read the element's text as JSON",
            )
        }
        _ => return refusal,
    };
    Error::new(refusal.kind(), cause).because(Cause::Markup(markup)).advise(advice)
}

/// What is inside the first tag or DOCTYPE, after any declaration and comments.
fn first_tag(mut text: &str) -> Option<&str> {
    text = text.get(..MAX_HEAD_LEN).unwrap_or(text);
    loop {
        let markup = text.trim_start().strip_prefix('<')?;
        match markup.as_bytes() {
            [b'?', ..] => text = markup.split_once("?>")?.1,
            [b'!', b'-', ..] => text = markup.split_once("-->")?.1,
            _ => return Some(markup.split_once('>')?.0),
        }
    }
}
