//! The fast lane: an item, or a member with a simple key, in compact output.
//!
//! It writes the same bytes as the rest of the writer, in fewer and longer pieces.

use std::io::Write;

use super::XmlWriter;
use crate::error::Result;
use crate::infoset::member::After;
use crate::infoset::{Kind, Label};
use crate::options::{DEFAULT_ROOT_NAME, Options};
use crate::wire::xml::{escape, typed};

/// A member's key, or `None` for an item.
pub(super) type Name<'a> = Option<&'a str>;

/// Writes the start of an element, through its `type` attribute and then `$after`.
macro_rules! start {
    ($text:expr, $name:expr, $kind:expr, $after:literal) => {
        if let Some(key) = $name {
            $text.push_str("><");
            $text.push_str(key);
            $text.push_str(typed!("", $kind, $after));
        } else {
            $text.push_str(typed!("><item", $kind, $after));
        }
    };
}

impl<W: Write> XmlWriter<W> {
    #[inline]
    pub(super) fn usual<'a>(&self, label: &Label<'a>) -> Option<Name<'a>> {
        match *label {
            _ if self.out.options.pretty => None,
            Label::Item => Some(None),
            Label::Member { key, is_simple: true } => Some(Some(key)),
            _ => None,
        }
    }

    /// A small message spends much of its time on the root.
    #[inline]
    pub(super) fn is_usual_root(&self, label: &Label<'_>) -> bool {
        let Options { pretty, declaration, root_name, .. } = &self.out.options;
        matches!(label, Label::Root) && !pretty && !declaration && root_name == DEFAULT_ROOT_NAME
    }

    #[inline]
    pub(super) fn fast_string(&mut self, name: Name<'_>, text: &str) -> Result<()> {
        start!(self.out.text, name, Kind::String, ">");
        escape::text(&mut self.out.text, text, self.out.options.strict)?;
        self.fast_end_tag(name)
    }

    #[inline(always)]
    pub(super) fn fast_literal(&mut self, name: Name<'_>, kind: Kind, text: &str) -> Result<()> {
        start!(self.out.text, name, kind, ">");
        self.out.text.push_str(text);
        self.fast_end_tag(name)
    }

    #[inline(always)]
    pub(super) fn fast_empty(&mut self, name: Name<'_>, kind: Kind) -> Result<()> {
        start!(self.out.text, name, kind, "/");
        self.out.end_child()
    }

    #[inline(always)]
    pub(super) fn fast_open(&mut self, name: Name<'_>, kind: Kind) -> Result<()> {
        if kind == Kind::Object {
            start!(self.out.text, name, Kind::Object, "");
        } else {
            start!(self.out.text, name, Kind::Array, "");
        }
        self.out.descend()
    }

    #[inline(always)]
    pub(super) fn fast_close(&mut self, name: Name<'_>) -> Result<()> {
        self.out.ascend();
        let text = &mut self.out.text;
        match name {
            _ if self.out.after != After::Sibling => text.push('/'),
            None => text.push_str("></item"),
            Some(key) => {
                text.push_str("></");
                text.push_str(key);
            }
        }
        self.out.end_child()
    }

    #[inline]
    fn fast_end_tag(&mut self, name: Name<'_>) -> Result<()> {
        if let Some(key) = name {
            self.out.text.push_str("</");
            self.out.text.push_str(key);
        } else {
            self.out.text.push_str("</item");
        }
        self.out.end_child()
    }
}
