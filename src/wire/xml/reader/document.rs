//! What stands before and after the root.

use std::io::Read;

use super::XmlReader;
use crate::error::{Error, Excerpt, Path, Result, error};
use crate::lexical::chars;
use crate::wire::advice::MANY_DOCUMENTS;
use crate::wire::foreign;
use crate::wire::input::{Cursor, is_registered_with_colon};
use crate::wire::xml::content::{self, Aside};
use crate::wire::xml::markup::{self, Markup};
use crate::wire::xml::nesting;

impl<R: Read> XmlReader<'_, R> {
    /// Arrives at the root, or returns false if the document is blank.
    #[inline(never)]
    pub(super) fn prolog(&mut self) -> Result<bool> {
        let has_margin = self.cursor.peek(0)?.is_some_and(chars::is_space);
        // The error is placed before the margin is skipped, but a blank document does not raise it.
        let margin = Aside::Margin
            .check(has_margin && self.options.strict)
            .map_err(|error| error.locate(|_| (self.cursor.position(0), Path::default())));
        match self.cursor.skip_space()? {
            None => return Ok(false),
            Some(b'{' | b'[' | b'"') => return Err(looks_like_json()),
            Some(_) => margin?,
        }
        declaration(&mut self.cursor, self.options.strict)?;
        if self.root()? { Ok(true) } else { Err(nesting::no_root()) }
    }

    /// [`prolog`](Self::prolog) for one of many documents. White space parts them in either mode,
    /// and comments may follow each.
    ///
    /// A comment may also come before the first declaration, since a caller that cuts documents out of
    /// a buffer starts again right after a root.
    pub(super) fn next_prolog(&mut self) -> Result<bool> {
        loop {
            self.cursor.skip_to_next_document()?;
            if !self.cursor.looks_at("<")? || looks_at_declaration(&mut self.cursor)? {
                return self.prolog();
            }
            let markup = markup::classify(&mut self.cursor, self.options.strict);
            if markup.map_err(|error| foreign::recognize(&mut self.cursor, error))?.is_some() {
                return self.root();
            }
        }
    }

    /// Arrives at the root, or returns false at the end.
    fn root(&mut self) -> Result<bool> {
        let mut arrive = || {
            let is_found = self.skip_to_element()?;
            if is_found && self.fast_root().is_none() {
                self.start_tag()?;
            }
            Ok(is_found)
        };
        arrive().map_err(|error| foreign::recognize(&mut self.cursor, error))
    }

    #[inline]
    pub(super) fn epilog(&mut self) -> Result<()> {
        match self.cursor.peek(0)? {
            None => Ok(()),
            Some(byte) => {
                if chars::is_space(byte) {
                    Aside::Margin.check(self.options.strict)?;
                }
                self.cursor.skip_space()?;
                if looks_at_declaration(&mut self.cursor)? {
                    Err(content::misplaced_declaration().advise(MANY_DOCUMENTS))
                } else if self.skip_to_element()? {
                    // No element may start here, so this fails.
                    self.start_tag().map_err(|error| error.advise(MANY_DOCUMENTS))
                } else {
                    Ok(())
                }
            }
        }
    }

    /// Skips what may stand outside the root. Returns true at a start tag, and false at the end.
    fn skip_to_element(&mut self) -> Result<bool> {
        loop {
            match self.cursor.skip_space()? {
                Some(b'<') => match markup::classify(&mut self.cursor, self.options.strict)? {
                    Some(Markup::StartTag) => return Ok(true),
                    // No element is open, so this fails.
                    Some(Markup::EndTag) => self.end_tag()?,
                    Some(Markup::CData) => {
                        return Err(self.within().stray_text(self.cursor.rest()));
                    }
                    None => {}
                },
                Some(_) => return Err(self.within().stray_text(self.cursor.rest())),
                None => return Ok(false),
            }
        }
    }
}

#[cold]
fn looks_like_json() -> Error {
    error!(Syntax, "expected XML, found what looks like JSON")
}

fn looks_at_declaration<R: Read>(cursor: &mut Cursor<'_, R>) -> Result<bool> {
    Ok(cursor.looks_at("<?xml")? && cursor.peek(5)?.is_some_and(chars::is_space))
}

/// Takes the XML declaration at the cursor, if there is one, and follows its encoding.
pub(crate) fn declaration<R: Read>(cursor: &mut Cursor<'_, R>, strict: bool) -> Result<()> {
    if !looks_at_declaration(cursor)? {
        return Ok(());
    }
    let len = markup::delimited_len(cursor, "the XML declaration", ("<?", "?>"))?;
    let encoding = declared_encoding(&cursor.rest()[2..len - 2], strict)?.map(str::to_owned);
    let start = cursor.pos();
    cursor.advance(len);
    // In XML, a declaration that names no encoding stands for UTF-8. An error is placed at the
    // cursor, which therefore goes back to the declaration.
    cursor
        .declare_encoding(encoding.as_deref().unwrap_or("utf-8"))
        .inspect_err(|_| cursor.move_to(start))
}

/// Checks a declaration's content, and gives the encoding that it names.
fn declared_encoding(content: &str, strict: bool) -> Result<Option<&str>> {
    let mut allowed: &[&str] = &["version"];
    let mut encoding = None;
    for attribute in markup::raw_attributes(content, "<?".len()) {
        let (name, offset, value) = attribute?;
        if !allowed.contains(&name) {
            return Err(error!(Syntax, "unexpected {} in the XML declaration", Excerpt(name))
                .advise("it holds `version`, then perhaps `encoding`, then perhaps `standalone`")
                .ahead(offset));
        }
        let is_valid;
        (is_valid, allowed) = match name {
            "version" => (is_version(value), &["encoding", "standalone"][..]),
            "encoding" => (
                is_encoding_name(encoding.insert(value))
                    || (!strict && is_registered_with_colon(value)),
                &["standalone"][..],
            ),
            _ => (matches!(value, "yes" | "no"), &[][..]),
        };
        if !is_valid {
            let error = error!(Syntax, "invalid {name} {} in the XML declaration", Excerpt(value));
            return Err(error.ahead(offset));
        }
    }
    if allowed == ["version"] {
        return Err(error!(Syntax, "the XML declaration has no `version`"));
    }
    Ok(encoding)
}

fn is_version(value: &str) -> bool {
    let minor = value.strip_prefix("1.").unwrap_or_default();
    !minor.is_empty() && minor.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_encoding_name(value: &str) -> bool {
    value.starts_with(|c: char| c.is_ascii_alphabetic())
        && value.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(&byte))
}
