//! The fast lane: the spellings that we and .NET write, matched exactly.
//!
//! Each method returns `None` to decline, having consumed nothing but indentation.

use std::io::Read;
use std::ops::Range;

use super::text::verbatim_len;
use super::{Pending, XmlReader};
use crate::infoset::{Kind, Node, TYPE_HINT, name};
use crate::lexical::scan::{run_len, same};
use crate::lexical::{Quick, chars, number};
use crate::options::DEFAULT_ROOT_NAME;
use crate::wire::xml::namespaces::Namespace;
use crate::wire::xml::unescape::{entity, reference, specials_in_attribute};
use crate::wire::xml::{ESCAPE_PREFIX, ESCAPE_START, ITEM, type_attribute, typed};

impl<R: Read> XmlReader<'_, R> {
    #[inline]
    pub(super) fn fast_root(&mut self) -> Option<bool> {
        let name = &*self.options.root_name;
        let rest = after_name(self.cursor.bytes(), name)
            .filter(|_| self.fast_starts && (name == DEFAULT_ROOT_NAME || name::is_ascii(name)))?;
        self.fast_start_tag(name.len(), usual_attributes(rest))
    }

    /// Arrives at a member (`true`), or leaves the object (`false`).
    #[inline]
    pub(super) fn fast_member(&mut self) -> Option<bool> {
        if self.cursor.bytes().starts_with(b"</") {
            self.fast_container_end()
        } else {
            self.fast_member_start()
        }
    }

    #[inline(never)]
    fn fast_member_start(&mut self) -> Option<bool> {
        let Some(tag) = self.cursor.bytes().strip_prefix(b"<") else {
            return self.after_indentation(Self::fast_member);
        };
        let (name, rest) = name::split_ascii(tag).filter(|_| self.fast_starts)?;
        if self.options.strict && name == TYPE_HINT.as_bytes() {
            return None;
        }
        if rest.starts_with(b":") {
            return self.fast_escaped_start_tag();
        }
        self.fast_start_tag(name.len(), usual_attributes(rest))
    }

    /// Arrives at the next member if `name`, which is known to be valid, is its name.
    #[inline(always)]
    pub(super) fn fast_named_member(&mut self, name: &str) -> Option<bool> {
        if self.pending != Pending::Nothing || !self.fast_starts {
            return None;
        }
        let rest = after_name(self.cursor.bytes(), name)?;
        Some(self.usual_start_tag(name.len(), usual_attributes(rest)?))
    }

    /// Arrives at an item (`true`), or leaves the array (`false`).
    #[inline(never)]
    pub(super) fn fast_item(&mut self) -> Option<bool> {
        match self.cursor.bytes().strip_prefix(b"<item") {
            Some(rest) if self.fast_starts => {
                self.fast_start_tag(ITEM.len(), usual_attributes(rest))
            }
            _ if self.cursor.bytes().starts_with(b"</") => self.fast_container_end(),
            _ => self.after_indentation(Self::fast_item),
        }
    }

    #[inline(never)]
    fn after_indentation(&mut self, again: impl Fn(&mut Self) -> Option<bool>) -> Option<bool> {
        if self.fast_indentation() { again(self) } else { None }
    }

    /// Takes the white space before a tag, and tells whether there was any.
    #[inline]
    pub(super) fn fast_indentation(&mut self) -> bool {
        let len = chars::space_len_inline(self.cursor.bytes());
        self.cursor.advance(len);
        len > 0
    }

    /// Takes a start tag whose name has been checked.
    #[inline(always)]
    fn fast_start_tag(&mut self, name_len: usize, usual: Option<Attributes>) -> Option<bool> {
        match usual {
            Some(usual) => Some(self.usual_start_tag(name_len, usual)),
            None => self.fast_rarer_start_tag(self.cursor.pos() + 1 + name_len),
        }
    }

    #[inline(always)]
    fn usual_start_tag(&mut self, name_len: usize, (kind, next, len): Attributes) -> bool {
        let name_end = self.cursor.pos() + 1 + name_len;
        self.pending = next;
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
        let type_first = rest.strip_prefix(OBJECT);
        let Some(value) = type_first.unwrap_or(rest).strip_prefix(b" __type=\"") else {
            let (kind, next, len) = lone_type(rest)?;
            self.pending = next;
            return Some((kind, start + len));
        };
        let after_hint = skip_verbatim_value(value);
        let rest = after_hint.strip_prefix(b"\"")?;
        let (self_closed, len) =
            tag_end(if type_first.is_some() { rest } else { rest.strip_prefix(OBJECT)? })?;

        let hint = self.cursor.offset(value)..self.cursor.offset(after_hint);
        let end =
            self.cursor.offset(rest) + if type_first.is_some() { len } else { OBJECT.len() + len };
        self.hint.set_span(hint);
        self.pending = Pending::after_start_tag(true, self_closed);
        Some((Kind::Object, end))
    }

    #[inline(never)]
    pub(super) fn fast_container_end(&mut self) -> Option<bool> {
        let len = self.end_tag_len(self.cursor.trail.open.last()?, self.cursor.bytes())?;
        self.cursor.advance(len);
        self.cursor.trail.leave();
        Some(false)
    }

    /// Takes a scalar that needs no decoding, and gives the span of its text.
    #[inline(always)]
    pub(super) fn fast_scalar(&mut self, kind: Kind) -> Option<Range<usize>> {
        let (start, bytes) = (self.cursor.pos(), self.cursor.bytes());
        if self.pending != Pending::Nothing {
            if self.pending != Pending::End || !matches!(kind, Kind::String | Kind::Null) {
                return None;
            }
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

    /// Takes a string that needs no decoding but for its references, into `self.text`.
    #[inline]
    pub(super) fn fast_string_with_references(&mut self) -> Option<()> {
        let (mut rest, copy) = (self.cursor.rest(), self.text.start_copy());
        loop {
            let (verbatim, special) = rest.split_at_checked(verbatim_len(rest.as_bytes()))?;
            if !special.starts_with('&') {
                // If there has been no reference, the slow lane may be able to borrow the text, so
                // it is left to that.
                if copy.is_empty() {
                    return None;
                }
                copy.push_str(verbatim);
                return self.fast_scalar_end(self.cursor.bytes().len() - special.len());
            }
            let (c, len) =
                entity(special.as_bytes()).or_else(|| reference(special, &self.options).ok())?;
            copy.push_str(verbatim);
            copy.push(c);
            rest = special.get(len..)?;
        }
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
        if self.pending != Pending::Nothing {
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
        let name = self.cursor.window().get(node.label_start..node.label_end)?;
        let (found, end) = bytes.strip_prefix(b"</")?.split_at_checked(name.len())?;
        (end.first() == Some(&b'>') && same(found, name)).then_some(name.len() + "</>".len())
    }
}

/// What follows `<` and `name`.
#[inline(always)]
fn after_name<'a>(bytes: &'a [u8], name: &str) -> Option<&'a [u8]> {
    let (found, rest) = bytes.strip_prefix(b"<")?.split_at_checked(name.len())?;
    same(found, name.as_bytes()).then_some(rest)
}

/// What the rest of a start tag says, and its length.
type Attributes = (Kind, Pending, usize);

/// Matches the commonest ways for a start tag to go on after its name, each as two words.
#[inline(always)]
fn usual_attributes(bytes: &[u8]) -> Option<Attributes> {
    let bytes = bytes.first_chunk::<16>()?;
    // A chain of comparisons, commonest first, is predicted better than a jump on one byte.
    macro_rules! try_each {
        ($($kind:ident $end:literal),*) => {$(
            let usual = typed!("", Kind::$kind, $end).as_bytes();
            if bytes[..usual.len()].last_chunk::<8>() == usual.last_chunk()
                && bytes.first_chunk::<8>() == usual.first_chunk()
            {
                return Some((Kind::$kind, Pending::after_start_tag(false, $end != ">"), usual.len()));
            }
        )*};
    }
    try_each!(Number ">", String ">", Array ">", Object ">", Array "/>", Boolean ">");
    try_each!(Null "/>", String "/>", Null " />", Array " />");
    let (self_closed, len) = tag_end(bytes)?;
    Some((Kind::String, Pending::after_start_tag(false, self_closed), len))
}

/// Matches a lone `type` attribute or none, and the tag's end.
#[inline]
fn lone_type(bytes: &[u8]) -> Option<Attributes> {
    let typed = Kind::ALL
        .into_iter()
        .find_map(|kind| Some((kind, bytes.strip_prefix(type_attribute(kind).as_bytes())?)));
    let (kind, rest) = typed.unwrap_or((Kind::String, bytes));
    let (self_closed, end_len) = tag_end(rest)?;
    Some((kind, Pending::after_start_tag(false, self_closed), bytes.len() - rest.len() + end_len))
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
