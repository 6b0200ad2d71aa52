//! One piece of markup at a time: where it ends, and whether it is well formed.
//!
//! quick-xml finds the end of a tag and splits its attributes. It checks little, so the rest of
//! well-formedness is checked here.

use std::io::Read;

use quick_xml::events::attributes::{AttrError, Attributes};
use quick_xml::parser::{ElementParser, Parser};

use crate::error::{Error, Excerpt, Result, error};
use crate::infoset::name;
use crate::lexical::chars;
use crate::options::Options;
use crate::wire::input::Cursor;
use crate::wire::xml::content::{self, Aside};
use crate::wire::xml::element::Attribute;
use crate::wire::xml::{ITEM, unescape};

pub(crate) const CDATA_START: &str = "<![CDATA[";
pub(crate) const CDATA_END: &str = "]]>";

/// The markup that has a meaning.
pub(crate) enum Markup {
    StartTag,
    EndTag,
    CData,
}

/// Tells what the `<` at the cursor starts. A comment or processing instruction is skipped, and
/// gives `None`.
#[inline]
pub(crate) fn classify<R: Read>(
    cursor: &mut Cursor<'_, R>,
    strict: bool,
) -> Result<Option<Markup>> {
    match cursor.peek(1)? {
        Some(b'/') => Ok(Some(Markup::EndTag)),
        Some(b'?') => skip_instruction(cursor, strict).map(|()| None),
        Some(b'!') if cursor.looks_at("<!--")? => skip_comment(cursor, strict).map(|()| None),
        Some(b'!') if cursor.looks_at(CDATA_START)? => Ok(Some(Markup::CData)),
        Some(b'!') if cursor.looks_at("<!DOCTYPE")? => Err(content::doctype()),
        Some(b'!')
            if !["<!--", CDATA_START].iter().any(|start| start.starts_with(cursor.rest())) =>
        {
            Err(error!(Syntax, "`<!` starts no comment or CDATA section"))
        }
        Some(b'!') | None => Err(cursor.cut_off("a tag")),
        Some(_) => Ok(Some(Markup::StartTag)),
    }
}

/// The length of the markup at the cursor, from its `opener` through its `closer`.
pub(crate) fn delimited_len<R: Read>(
    cursor: &mut Cursor<'_, R>,
    token: &str,
    (opener, closer): (&str, &str),
) -> Result<usize> {
    let len = cursor.len_through(token, opener.len(), closer)?;
    let len = len.ok_or_else(|| cursor.cut_off(token))?;
    unescape::check_chars(&cursor.rest()[..len])?;
    Ok(len)
}

fn skip_comment<R: Read>(cursor: &mut Cursor<'_, R>, strict: bool) -> Result<()> {
    Aside::Comment.check(strict)?;
    let len = delimited_len(cursor, "a comment", ("<!--", "--"))?;
    match cursor.peek(len)? {
        Some(b'>') => cursor.advance(len + 1),
        Some(_) => return Err(content::dashes_in_comment().ahead(len - 2)),
        None => return Err(cursor.cut_off("a comment")),
    }
    Ok(())
}

fn skip_instruction<R: Read>(cursor: &mut Cursor<'_, R>, strict: bool) -> Result<()> {
    let len = delimited_len(cursor, "a processing instruction", ("<?", "?>"))?;
    let target = name_of_tag(&cursor.rest()[2..len - 2]);
    if is_declaration(target) {
        return Err(content::misplaced_declaration());
    } else if !name::is_readable(target) {
        return Err(error!(Syntax, "{} is no name for a processing instruction", Excerpt(target)));
    }
    Aside::Instruction.check(strict)?;
    cursor.advance(len);
    Ok(())
}

/// Whether a processing instruction with this content has the name that only a declaration may.
pub(crate) fn is_declaration(content: &str) -> bool {
    name_of_tag(content).eq_ignore_ascii_case("xml")
}

/// The length of the start or end tag at the cursor.
pub(crate) fn tag_len<R: Read>(cursor: &mut Cursor<'_, R>) -> Result<usize> {
    let mut parser = ElementParser::default();
    // No tag holds a `<`. Stopping at one keeps a missing quote from swallowing the document.
    let len = cursor.token_len("a tag", |bytes, seen| {
        let from = seen.max(1);
        let stop = memchr::memchr(b'<', &bytes[from..]).map(|found| from + found);
        let end = parser.feed(&bytes[from..stop.unwrap_or(bytes.len())]);
        end.map(|found| from + found).or(stop).map(|last| last + 1)
    })?;
    match len {
        Some(len) if cursor.bytes()[len - 1] == b'>' => Ok(len),
        Some(_) if chars::is_space(cursor.bytes()[1]) => Err(unescape::stray_less_than()),
        Some(len) => Err(unescape::less_than_in_tag().ahead(len - 1)),
        None => Err(cursor.cut_off("a tag")),
    }
}

/// The first word of a tag's content, which is all between its brackets.
pub(crate) fn name_of_tag(content: &str) -> &str {
    &content[..content.bytes().position(chars::is_space).unwrap_or(content.len())]
}

/// The key that a start tag's content gives, as far as it can be told, for an error's path.
pub(crate) fn key_of_tag(content: &str) -> String {
    let (name, options) =
        (name_of_tag(content), Options { replace_lone_surrogates: true, ..Options::DEFAULT });
    let key =
        attributes(content, 0, &options).map_while(Result::ok).find(|found| found.name == ITEM);
    match key {
        Some(key) if name.rsplit(':').next() == Some(ITEM) => key.value.into_owned(),
        _ => name.to_owned(),
    }
}

/// The decoded attributes in a tag's content, which starts `start` bytes beyond the cursor.
pub(crate) fn attributes<'a>(
    content: &'a str,
    start: usize,
    options: &Options,
) -> impl Iterator<Item = Result<Attribute<'a>>> {
    raw_attributes(content, start).map(move |attribute| {
        let (name, offset, raw) = attribute?;
        let value = unescape::attribute(raw, options)
            .map_err(|error| error.ahead(start + offset_in(content, raw)))?;
        Ok(Attribute { name, value, offset })
    })
}

/// The name, offset and undecoded value of each attribute.
pub(crate) fn raw_attributes(
    content: &str,
    start: usize,
) -> impl Iterator<Item = Result<(&str, usize, &str)>> {
    let mut attributes = Attributes::new(content, name_of_tag(content).len());
    attributes.with_checks(false);
    attributes.map(move |attribute| {
        let attribute = attribute.map_err(|error| malformed(&error, content).ahead(start))?;
        let name = attribute.key.0;
        let name_at = offset_in(content, name);
        if !content[..name_at].ends_with(chars::is_space_char) {
            let error =
                error!(Syntax, "expected white space before the attribute {}", Excerpt(name));
            return Err(error.ahead(start + name_at));
        }
        let value = &content[offset_in(content, &attribute.value)..][..attribute.value.len()];
        Ok((name, start + name_at, value))
    })
}

#[cold]
fn malformed(error: &AttrError, content: &str) -> Error {
    let (expected, offset) = match *error {
        AttrError::ExpectedEq(offset) => ("`=` after an attribute's name", offset),
        AttrError::ExpectedValue(offset) | AttrError::UnquotedValue(offset) => {
            ("an attribute's value in straight quotes", offset)
        }
        AttrError::ExpectedQuote(offset, _) | AttrError::Duplicated(offset, _) => {
            ("a quote to end an attribute's value", offset)
        }
    };
    error!(Syntax, "expected {expected}").ahead(offset.min(content.len()))
}

/// Where `part`, which is a slice of `whole`, starts.
pub(crate) fn offset_in(whole: &str, part: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}
