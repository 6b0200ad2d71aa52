//! The fast lane: the spellings that we and .NET write, matched exactly.
//!
//! Each method returns `None` to decline, having consumed nothing but indentation.

use std::io::Read;
use std::ops::Range;

use super::text::verbatim_len;
use super::{Next, XmlReader};
use crate::infoset::{Kind, Node, TYPE_HINT, name};
use crate::lexical::scan::{run_len, same};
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
    #[inline(always)]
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
    #[inline(always)]
    pub(super) fn fast_named_member(&mut self, name: &str) -> Option<bool> {
        if self.next != Next::Input || !self.fast_starts {
            return None;
        }
        match after_name(self.cursor.bytes(), name) {
            Some(rest) => self.fast_start_tag(name.len(), usual_attributes_ahead(rest)),
            None => self.indented_named_member(name),
        }
    }

    #[inline(never)]
    fn indented_named_member(&mut self, name: &str) -> Option<bool> {
        self.skip_indent().then(|| self.fast_named_member(name))?
    }

    /// Returns whether there was any.
    #[inline(always)]
    pub(super) fn skip_indent(&mut self) -> bool {
        let len = chars::space_len(self.cursor.bytes());
        self.cursor.advance(len);
        len > 0
    }

    /// Arrives at an item (`true`), or leaves the array (`false`).
    #[inline(always)]
    pub(super) fn fast_item(&mut self) -> Option<bool> {
        match self.cursor.bytes().strip_prefix(b"<item") {
            Some(rest) if self.fast_starts => {
                self.fast_start_tag(ITEM.len(), usual_attributes_ahead(rest))
            }
            _ => self.fast_container_end(),
        }
    }

    /// Takes a start tag whose name has been checked.
    #[inline(always)]
    fn fast_start_tag(&mut self, name_len: usize, usual: Option<Attributes>) -> Option<bool> {
        let name_end = self.cursor.pos() + 1 + name_len;
        let Some((kind, next, len)) = usual else { return self.fast_rarer_start_tag(name_end) };
        self.next = next;
        self.arrive(kind, name_end, true, name_end + len);
        Some(true)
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

    #[inline(never)]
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
        let name = &self.cursor.window()[node.label_start..node.label_end];
        let (found, rest) = bytes.strip_prefix(b"</")?.split_at_checked(name.len())?;
        (rest.starts_with(b">") && same(found, name)).then_some(name.len() + "</>".len())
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
    #[inline(always)]
    fn spelled(bytes: &[u8], attribute: &str, kind: Kind) -> Option<Attributes> {
        let (self_closed, end_len) = tag_end(bytes.strip_prefix(attribute.as_bytes())?)?;
        Some((kind, Next::after_start_tag(false, self_closed), attribute.len() + end_len))
    }
    macro_rules! typed {
        ($kind:ident) => {
            spelled(bytes, type_attribute(Kind::$kind), Kind::$kind)
        };
    }

    // Two bytes pick the spelling, so that each is compared as a few whole words.
    match bytes {
        [b' ', b't', _, _, _, _, _, first, _, third, ..] => match (first, third) {
            (b'n', b'm') => typed!(Number),
            (b's', _) => typed!(String),
            (b'o', _) => typed!(Object),
            (b'a', _) => typed!(Array),
            (b'b', _) => typed!(Boolean),
            _ => typed!(Null),
        },
        _ => spelled(bytes, "", Kind::String),
    }
}

/// Matches the end of a start tag. Gives whether it closes the element, and its length.
#[inline(always)]
fn tag_end(bytes: &[u8]) -> Option<(bool, usize)> {
    match bytes {
        [b'>', ..] => Some((false, 1)),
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
