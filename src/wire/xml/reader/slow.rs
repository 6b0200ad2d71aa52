//! The slow lane for tags: any spelling that XML allows.

use std::borrow::Cow;
use std::io::Read;

use super::{Pending, XmlReader};
use crate::error::{Error, Result};
use crate::infoset::{Kind, Node};
use crate::lexical::chars;
use crate::wire::input::Gathered;
use crate::wire::xml::element;
use crate::wire::xml::markup::{self, Markup};
use crate::wire::xml::nesting::{self, Within};

impl<R: Read> XmlReader<'_, R> {
    /// Arrives at a child (`true`), or leaves the container (`false`).
    #[inline(never)]
    pub(super) fn slow_child(&mut self) -> Result<bool> {
        let within = self.within();
        loop {
            match self.cursor.skip_space()? {
                Some(b'<') => match markup::classify(&mut self.cursor, self.options.strict)? {
                    Some(Markup::StartTag) => return self.start_tag().map(|()| true),
                    Some(Markup::EndTag) => break,
                    Some(Markup::CData) => self.skip_blank_cdata()?,
                    None => {}
                },
                Some(b'&') => {
                    let (c, len) = self.reference()?;
                    within.text(c.encode_utf8(&mut [0; 4]))?;
                    self.cursor.advance(len);
                }
                Some(_) => return Err(within.stray_text(self.cursor.rest())),
                None => return Err(self.unclosed()),
            }
        }
        self.end_tag()?;
        self.end_container();
        Ok(false)
    }

    /// Arrives at the element whose start tag is at the cursor.
    pub(super) fn start_tag(&mut self) -> Result<()> {
        let trail = &self.cursor.trail;
        let place = self.within().start_tag(trail.depth(), trail.is_before_first_child())?;
        let len = markup::tag_len(&mut self.cursor)?;
        let at = self.cursor.pos();
        let self_closed = self.cursor.bytes()[..len].ends_with(b"/>");
        let content_end = len - 1 - usize::from(self_closed);
        // The element goes on the trail before its tag is checked, so that an error in the tag has
        // the element's own path.
        self.cursor.trail.arrive(Kind::String, at, at + 1..at + content_end, false);

        let tag = &self.cursor.rest()[..len];
        let content = &tag[1..content_end];
        let name = markup::name_of_tag(content);
        let attributes = markup::attributes(content, 1, &self.options);
        let head =
            element::interpret(name, attributes, place, &mut self.namespaces, &self.options)?;

        let keep = |gathered: &mut Gathered, value: Cow<'_, str>| match value {
            Cow::Borrowed(part) => {
                let start = at + markup::offset_in(tag, part);
                gathered.set_span(start..start + part.len());
            }
            Cow::Owned(decoded) => gathered.set_copy(decoded),
        };
        self.names_are_ascii &= name.is_ascii();
        let declares = self.namespaces.declared_at(place.depth);
        let label_is_key = head.escaped_key.is_none() && !declares;
        keep(&mut self.key, head.escaped_key.unwrap_or(Cow::Borrowed(name)));
        self.pending = Pending::after_start_tag(head.hint.is_some(), self_closed);
        if let Some(hint) = head.hint {
            keep(&mut self.hint, hint);
        }

        let (kind, label_end) =
            (head.kind, at + if label_is_key { 1 + name.len() } else { content_end });
        self.cursor.trail.current =
            Node { kind, label_is_key, label_end, ..self.cursor.trail.current };
        self.cursor.advance(len);
        if declares {
            self.scope_changed();
        }
        Ok(())
    }

    /// Takes the end tag at the cursor, which must be that of the innermost element.
    pub(super) fn end_tag(&mut self) -> Result<()> {
        let open = self.innermost().map(|node| self.name(node));
        let after_name =
            open.and_then(|name| self.cursor.rest()["</".len()..].strip_prefix(&*name));
        if let Some(rest) = after_name.and_then(|rest| rest.strip_prefix('>')) {
            self.cursor.advance(self.cursor.bytes().len() - rest.len());
            return Ok(());
        }
        let len = markup::tag_len(&mut self.cursor)?;
        let found = self.cursor.rest()[2..len - 1].trim_end_matches(chars::is_space_char);
        let open = self.innermost().map(|node| self.name(node));
        nesting::end_tag(found, open.as_deref())?;
        self.cursor.advance(len);
        Ok(())
    }

    pub(super) fn within(&self) -> Within {
        match self.innermost() {
            Some(node) => Within::Element(node.kind),
            None if self.cursor.trail.has_begun() => Within::Epilog,
            None => Within::Prolog,
        }
    }

    fn innermost(&self) -> Option<&Node> {
        let trail = &self.cursor.trail;
        if trail.unread { Some(&trail.current) } else { trail.open.last() }
    }

    #[cold]
    pub(super) fn unclosed(&self) -> Error {
        let name = self.innermost().map(|node| self.name(node));
        nesting::unclosed(name.as_deref().unwrap_or_default())
    }
}
