//! The fast lane: the spellings that we and .NET write, matched exactly.
//!
//! Each method returns `None` to decline, having consumed nothing but white space between tags.
//! The free functions take the unread bytes and return what is left after their match.

use std::io::Read;
use std::ops::Range;

use super::text::plain_text_len;
use super::{Next, XmlReader};
use crate::infoset::scan::run_len;
use crate::infoset::{Kind, Node, TYPE_HINT, chars, name, number};
use crate::wire::xml::namespaces::Namespace;
use crate::wire::xml::unescape::is_special_in_attribute;
use crate::wire::xml::{ESCAPE_PREFIX, ESCAPE_START};

impl<R: Read> XmlReader<'_, R> {
    #[inline]
    pub(super) fn fast_root(&mut self) -> Option<()> {
        let tag = self.cursor.bytes().strip_prefix(b"<").filter(|_| self.fast_starts)?;
        let name = &tag[..name::ascii_len(tag)];
        if name.is_empty() || name != self.options.root_name.as_bytes() {
            return None;
        }
        self.fast_start_tag(name.len())
    }

    /// Arrives at a member (`true`), or leaves the object (`false`).
    #[inline(always)]
    pub(super) fn fast_member(&mut self) -> Option<bool> {
        self.skip_indent()?;
        let tag = self.cursor.bytes().strip_prefix(b"<")?;
        let name = &tag[..name::ascii_len(tag)];
        if name.is_empty() {
            return self.fast_container_end();
        }
        if self.options.strict && name == TYPE_HINT.as_bytes() {
            return None;
        }
        self.fast_start_tag(name.len()).or_else(|| self.fast_escaped_start_tag())?;
        Some(true)
    }

    /// Arrives at an item (`true`), or leaves the array (`false`).
    #[inline(always)]
    pub(super) fn fast_item(&mut self) -> Option<bool> {
        self.skip_indent()?;
        if !self.cursor.bytes().starts_with(b"<item") {
            return self.fast_container_end();
        }
        self.fast_start_tag("item".len())?;
        Some(true)
    }

    #[inline(always)]
    fn skip_indent(&mut self) -> Option<()> {
        (self.next == Next::Input && self.fast_starts)
            .then(|| self.cursor.advance(chars::space_len(self.cursor.bytes())))
    }

    /// Takes a start tag whose name has been checked.
    #[inline(always)]
    fn fast_start_tag(&mut self, name_len: usize) -> Option<()> {
        let at = self.cursor.pos();
        let name = at + 1..at + 1 + name_len;
        let (kind, end) = self.fast_attributes(name.end)?;
        self.cursor.trail.arrive(kind, at, name, true);
        self.cursor.advance(end - at);
        Some(())
    }

    /// Takes the escape form as we write it, or as .NET's serializer does.
    #[inline(never)]
    fn fast_escaped_start_tag(&mut self) -> Option<()> {
        let tag = self.cursor.bytes().strip_prefix(b"<").filter(|_| !self.options.strict)?;
        let (value, suffix) = match tag.strip_prefix(ESCAPE_START.as_bytes()) {
            Some(value) => (value, &b"\""[..]),
            None => (tag.strip_prefix(b"a:item item=\"")?, &b"\" xmlns:a=\"item\""[..]),
        };
        let after_key = skip_plain_value(value);
        let key = self.offset(value)..self.offset(after_key);
        let label_end = self.offset(after_key.strip_prefix(suffix)?);
        let (kind, end) = self.fast_attributes(label_end)?;

        let at = self.cursor.pos();
        self.key.set_span(key);
        self.namespaces.bind(ESCAPE_PREFIX, Namespace::Item, self.cursor.trail.depth());
        self.cursor.trail.arrive(kind, at, at + 1..label_end, false);
        self.cursor.advance(end - at);
        Some(())
    }

    /// Matches the rest of a start tag from `start`, and gives its kind and its end.
    #[inline(always)]
    fn fast_attributes(&mut self, start: usize) -> Option<(Kind, usize)> {
        let rest = self.cursor.window().get(start..)?;
        let (kind, rest) = type_attribute(rest).unwrap_or((Kind::String, rest));
        let Some((self_closed, rest)) = tag_end(rest) else {
            return Some((Kind::Object, self.fast_hinted_attributes(start)?));
        };
        let end = self.offset(rest);
        self.next = Next::after_start_tag(false, self_closed);
        Some((kind, end))
    }

    /// Matches `type="object"` and `__type`, in either order, and the tag's end.
    #[inline(never)]
    fn fast_hinted_attributes(&mut self, start: usize) -> Option<usize> {
        const OBJECT: &[u8] = b" type=\"object\"";
        let rest = &self.cursor.window()[start..];
        let type_first = rest.strip_prefix(OBJECT);
        let value = type_first.unwrap_or(rest).strip_prefix(b" __type=\"")?;
        let after_hint = skip_plain_value(value);
        let rest = after_hint.strip_prefix(b"\"")?;
        let (self_closed, rest) =
            tag_end(if type_first.is_some() { rest } else { rest.strip_prefix(OBJECT)? })?;

        let (hint, end) = (self.offset(value)..self.offset(after_hint), self.offset(rest));
        self.hint.set_span(hint);
        self.next = Next::after_start_tag(true, self_closed);
        Some(end)
    }

    #[inline(always)]
    fn fast_container_end(&mut self) -> Option<bool> {
        let len = self.end_tag_len(self.cursor.trail.open.last()?, self.cursor.bytes())?;
        self.cursor.advance(len);
        self.end_container();
        Some(false)
    }

    /// Takes a scalar that needs no decoding, and gives the span of its text.
    #[inline(always)]
    pub(super) fn fast_scalar(&mut self) -> Option<Range<usize>> {
        let (start, kind) = (self.cursor.pos(), self.cursor.trail.current.kind);
        if self.next == Next::End && matches!(kind, Kind::String | Kind::Null) {
            self.end_element();
            return Some(start..start);
        }
        let bytes = self.cursor.bytes();
        let len = match kind {
            Kind::String => plain_text_len(bytes),
            Kind::Number => Some(number::len(bytes)).filter(|&len| len > 0)?,
            Kind::Boolean => boolean(bytes)?.1,
            _ => 0,
        };
        self.fast_scalar_end(len)?;
        Some(start..start + len)
    }

    #[inline(always)]
    pub(super) fn fast_integer(&mut self) -> Option<i64> {
        let (value, len) = number::small_integer(self.cursor.bytes())?;
        self.fast_scalar_end(len)?;
        Some(value)
    }

    #[inline(always)]
    pub(super) fn fast_boolean(&mut self) -> Option<bool> {
        let (value, len) = boolean(self.cursor.bytes())?;
        self.fast_scalar_end(len)?;
        Some(value)
    }

    /// Takes `text_len` bytes if the current element's end tag follows them.
    #[inline(always)]
    fn fast_scalar_end(&mut self, text_len: usize) -> Option<()> {
        if self.next != Next::Input {
            return None;
        }
        let rest = self.cursor.bytes().get(text_len..)?;
        let len = self.end_tag_len(&self.cursor.trail.current, rest)?;
        self.cursor.advance(text_len + len);
        self.end_element();
        Some(())
    }

    #[inline(always)]
    pub(super) fn end_tag_len(&self, node: &Node, bytes: &[u8]) -> Option<usize> {
        #[cfg(any(test, fuzzing))]
        if !self.fast_lane {
            return None;
        }
        let label = self.cursor.window().get(node.label_start..node.label_end)?;
        let name =
            if node.plain { label } else { label.get(..label.iter().position(|&b| b <= b' ')?)? };
        let rest = bytes.strip_prefix(b"</")?.strip_prefix(name)?;
        rest.starts_with(b">").then_some(name.len() + "</>".len())
    }

    /// Where `rest`, which is a tail of the window, starts.
    #[inline(always)]
    fn offset(&self, rest: &[u8]) -> usize {
        self.cursor.window().len() - rest.len()
    }
}

#[inline(always)]
fn type_attribute(bytes: &[u8]) -> Option<(Kind, &[u8])> {
    let value = bytes.strip_prefix(b" type=\"")?;
    let named =
        |kind: Kind| Some((kind, value.strip_prefix(kind.name().as_bytes())?.strip_prefix(b"\"")?));
    match value.first()? {
        b'n' => named(Kind::Number).or_else(|| named(Kind::Null)),
        b's' => named(Kind::String),
        b'o' => named(Kind::Object),
        b'a' => named(Kind::Array),
        b'b' => named(Kind::Boolean),
        _ => None,
    }
}

/// Matches the end of a start tag, and tells whether it closes the element.
#[inline(always)]
fn tag_end(bytes: &[u8]) -> Option<(bool, &[u8])> {
    match bytes {
        [b'>', rest @ ..] => Some((false, rest)),
        [b'/', b'>', rest @ ..] | [b' ', b'/', b'>', rest @ ..] => Some((true, rest)),
        _ => None,
    }
}

/// Skips as much of a double-quoted value as needs no decoding.
#[inline]
fn skip_plain_value(bytes: &[u8]) -> &[u8] {
    &bytes[run_len(bytes, |byte| (byte == b'"') | is_special_in_attribute(byte))..]
}

#[inline(always)]
fn boolean(bytes: &[u8]) -> Option<(bool, usize)> {
    if bytes.starts_with(b"true") {
        Some((true, 4))
    } else {
        bytes.starts_with(b"false").then_some((false, 5))
    }
}
