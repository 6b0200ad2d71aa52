//! The fast lane: the spellings that we and .NET write, matched exactly.
//!
//! Each method returns `None` to decline, having consumed nothing but indentation.

use std::io::Read;
use std::ops::Range;

use super::text::verbatim_len;
use super::{Next, XmlReader};
use crate::infoset::{Kind, Node, TYPE_HINT, name};
use crate::lexical::scan::{run_len, same, same_start};
use crate::lexical::{Quick, chars, number};
use crate::options::DEFAULT_ROOT_NAME;
use crate::wire::xml::namespaces::Namespace;
use crate::wire::xml::unescape::specials_in_attribute;
use crate::wire::xml::{ESCAPE_PREFIX, ESCAPE_START, ITEM, type_attribute};

impl<R: Read> XmlReader<'_, R> {
    #[inline]
    pub(super) fn fast_root(&mut self) -> Option<bool> {
        let name = &*self.options.root_name;
        let rest = after_name(self.cursor.bytes(), name)
            .filter(|_| self.fast_starts && (name == DEFAULT_ROOT_NAME || name::is_ascii(name)))?;
        self.fast_start_tag(name.len(), usual_attributes_ahead(rest))
    }

    /// Arrives at a member (`true`), or leaves the object (`false`).
    #[inline]
    pub(super) fn fast_member(&mut self) -> Option<bool> {
        match self.cursor.bytes() {
            [b'<', b'/', ..] => self.fast_container_end(),
            [b'<', tag @ ..] if self.fast_starts => {
                let (name, rest) = name::split_ascii(tag)?;
                if self.options.strict && name == TYPE_HINT.as_bytes() {
                    return None;
                }
                if rest.starts_with(b":") {
                    return self.fast_escaped_start_tag();
                }
                self.fast_start_tag(name.len(), usual_attributes_ahead(rest))
            }
            _ => None,
        }
    }

    /// Arrives at the next member if `name`, which is known to be valid, is its name.
    #[inline]
    pub(super) fn fast_named_member(&mut self, name: &str) -> Option<bool> {
        if self.next != Next::Input || !self.fast_starts {
            return None;
        }
        if !self.cursor.bytes().starts_with(b"<") {
            self.cursor.advance(chars::space_len_inline(self.cursor.bytes()));
        }
        let rest = after_name(self.cursor.bytes(), name)?;
        Some(self.usual_start_tag(name.len(), usual_attributes_ahead(rest)?))
    }

    /// Arrives at an item (`true`), or leaves the array (`false`).
    #[inline]
    pub(super) fn fast_item(&mut self) -> Option<bool> {
        match self.cursor.bytes().strip_prefix(b"<item") {
            Some(rest) if self.fast_starts => {
                self.fast_start_tag(ITEM.len(), usual_attributes_ahead(rest))
            }
            _ => self.fast_container_end(),
        }
    }

    /// Takes a start tag whose name has been checked.
    #[inline]
    fn fast_start_tag(&mut self, name_len: usize, usual: Option<Attributes>) -> Option<bool> {
        match usual {
            Some(usual) => Some(self.usual_start_tag(name_len, usual)),
            None => self.fast_rarer_start_tag(self.cursor.pos() + 1 + name_len),
        }
    }

    #[inline(always)]
    fn usual_start_tag(&mut self, name_len: usize, (kind, next, len): Attributes) -> bool {
        let name_end = self.cursor.pos() + 1 + name_len;
        self.next = next;
        self.arrive(kind, name_end, true, name_end + len);
        true
    }

    #[inline(never)]
    fn fast_rarer_start_tag(&mut self, name_end: usize) -> Option<bool> {
        let (kind, end) = self.fast_attributes(name_end)?;
        self.arrive(kind, name_end, true, end);
        Some(true)
    }

    /// Arrives at the element whose start tag lies from the cursor to `end`.
    #[inline(always)]
    fn arrive(&mut self, kind: Kind, label_end: usize, label_is_key: bool, end: usize) {
        let at = self.cursor.pos();
        self.cursor.trail.arrive(kind, at, at + 1..label_end, label_is_key);
        self.cursor.advance(end - at);
    }

    /// Takes the escape form as we write it, or as .NET's serializer does.
    #[inline(never)]
    fn fast_escaped_start_tag(&mut self) -> Option<bool> {
        let tag = self.cursor.bytes().strip_prefix(b"<").filter(|_| !self.options.strict)?;
        let (value, suffix) = match tag.strip_prefix(ESCAPE_START.as_bytes()) {
            Some(value) => (value, &b"\""[..]),
            None => (tag.strip_prefix(b"a:item item=\"")?, &b"\" xmlns:a=\"item\""[..]),
        };
        let after_key = skip_verbatim_value(value);
        let key = self.cursor.offset(value)..self.cursor.offset(after_key);
        let label_end = self.cursor.offset(after_key.strip_prefix(suffix)?);
        let (kind, end) = self.fast_attributes(label_end)?;

        self.key.set_span(key);
        self.namespaces.bind(ESCAPE_PREFIX, Namespace::Item, self.cursor.trail.depth());
        self.arrive(kind, label_end, false, end);
        Some(true)
    }

    /// Matches the rest of a start tag from `start`, and gives its kind and its end.
    fn fast_attributes(&mut self, start: usize) -> Option<(Kind, usize)> {
        const OBJECT: &[u8] = b" type=\"object\"";
        let rest = self.cursor.window().get(start..)?;
        if let Some((kind, next, len)) = usual_attributes(rest) {
            self.next = next;
            return Some((kind, start + len));
        }
        let type_first = rest.strip_prefix(OBJECT);
        let value = type_first.unwrap_or(rest).strip_prefix(b" __type=\"")?;
        let after_hint = skip_verbatim_value(value);
        let rest = after_hint.strip_prefix(b"\"")?;
        let (self_closed, len) =
            tag_end(if type_first.is_some() { rest } else { rest.strip_prefix(OBJECT)? })?;

        let hint = self.cursor.offset(value)..self.cursor.offset(after_hint);
        let end =
            self.cursor.offset(rest) + if type_first.is_some() { len } else { OBJECT.len() + len };
        self.hint.set_span(hint);
        self.next = Next::after_start_tag(true, self_closed);
        Some((Kind::Object, end))
    }

    #[inline(always)]
    fn fast_container_end(&mut self) -> Option<bool> {
        let len = self.end_tag_len(self.cursor.trail.open.last()?, self.cursor.bytes())?;
        self.cursor.advance(len);
        self.cursor.trail.leave();
        Some(false)
    }

    /// Takes a scalar that needs no decoding, and gives the span of its text.
    #[inline(always)]
    pub(super) fn fast_scalar(&mut self, kind: Kind) -> Option<Range<usize>> {
        let (start, bytes) = (self.cursor.pos(), self.cursor.bytes());
        if self.next == Next::End && matches!(kind, Kind::String | Kind::Null) {
            self.end_element();
            return Some(start..start);
        }
        let len = match kind {
            Kind::String => verbatim_len(bytes),
            Kind::Number => Some(number::len(bytes)).filter(|&len| len > 0)?,
            Kind::Boolean => bool::scan(bytes)?.1,
            _ => 0,
        };
        self.fast_scalar_end(len)?;
        Some(start..start + len)
    }

    #[inline(always)]
    pub(super) fn fast_literal<T: Quick>(&mut self) -> Option<T> {
        let (value, len) = T::scan(self.cursor.bytes())?;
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
        self.cursor.trail.unread = false;
        Some(())
    }

    #[inline(always)]
    fn end_tag_len(&self, node: &Node, bytes: &[u8]) -> Option<usize> {
        #[cfg(any(test, fuzzing))]
        if !self.fast_lane {
            return None;
        }
        if !node.label_is_key {
            return None;
        }
        let (name, len) =
            (self.cursor.window().get(node.label_start..)?, node.label_end - node.label_start);
        let found = bytes.strip_prefix(b"</")?;
        (found.get(len) == Some(&b'>') && same_start(found, name, len)).then_some(len + "</>".len())
    }
}

/// What follows `<` and `name`.
#[inline(always)]
fn after_name<'a>(bytes: &'a [u8], name: &str) -> Option<&'a [u8]> {
    let (found, rest) = bytes.strip_prefix(b"<")?.split_at_checked(name.len())?;
    same(found, name.as_bytes()).then_some(rest)
}

/// What the rest of a start tag says, and its length.
type Attributes = (Kind, Next, usize);

/// [`usual_attributes`] on a window of fixed length, which needs no bounds checks.
#[inline(always)]
fn usual_attributes_ahead(bytes: &[u8]) -> Option<Attributes> {
    usual_attributes(bytes.first_chunk::<17>()?)
}

/// Matches a lone `type` attribute or none, and the tag's end.
#[inline(always)]
fn usual_attributes(bytes: &[u8]) -> Option<Attributes> {
    // A chain of comparisons, commonest first, is predicted better than a jump on one byte.
    macro_rules! try_kinds {
        ($($kind:ident),*) => {$(
            if bytes.starts_with(type_attribute(Kind::$kind).as_bytes()) {
                return ending_after(bytes, type_attribute(Kind::$kind).len(), Kind::$kind);
            }
        )*};
    }
    try_kinds!(Number, String, Array, Object, Boolean, Null);
    ending_after(bytes, 0, Kind::String)
}

#[inline(always)]
fn ending_after(bytes: &[u8], len: usize, kind: Kind) -> Option<Attributes> {
    let (self_closed, end_len) = tag_end(bytes.get(len..)?)?;
    Some((kind, Next::after_start_tag(false, self_closed), len + end_len))
}

/// Matches the end of a start tag. Gives whether it closes the element, and its length.
#[inline(always)]
fn tag_end(bytes: &[u8]) -> Option<(bool, usize)> {
    if bytes.starts_with(b">") {
        return Some((false, 1));
    }
    match bytes {
        [b'/', b'>', ..] => Some((true, 2)),
        [b' ', b'/', b'>', ..] => Some((true, 3)),
        _ => None,
    }
}

/// Skips as much of a double-quoted value as needs no decoding.
#[inline]
fn skip_verbatim_value(bytes: &[u8]) -> &[u8] {
    &bytes[run_len(bytes, |block| block.is(b'"') | specials_in_attribute(block))..]
}
