//! Events to XML.
//!
//! A container's start tag is left without its `>` until the next event, which may turn out to be
//! its `__type` attribute, or its end.

use std::io::Write;

use super::{ESCAPE_NAME, ESCAPE_START, ITEM, escape, type_attribute};
use crate::error::{Excerpt, Result, error};
use crate::infoset::member::{self, After, Form};
use crate::infoset::{Kind, Label, Sink, name, number};
use crate::wire::output::Output;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="utf-8"?>"#;

// `pub` only because the public `Serializer`'s associated types mention it.
#[derive(Debug)]
pub struct XmlWriter<W> {
    pub(crate) out: Output<W>,
}

impl<W: Write> XmlWriter<W> {
    #[inline(always)]
    fn form(&self, label: Label<'_>, kind: Kind) -> Result<Form> {
        member::form_of_label(label, kind, self.out.after, self.out.options.strict)
    }

    /// Writes a start tag as far as its `type` attribute.
    #[inline(always)]
    fn start_tag(&mut self, label: Label<'_>, form: Form, kind: Kind) -> Result<()> {
        match label {
            Label::Root => self.start_root()?,
            Label::Item => {
                self.make_room();
                self.out.text.push_str("<item");
            }
            Label::Member { key, .. } if form == Form::Named => {
                self.make_room();
                self.out.text.push('<');
                self.out.text.push_str(key);
            }
            Label::Member { key, .. } => self.start_escaped(key)?,
        }
        self.out.text.push_str(type_attribute(kind));
        Ok(())
    }

    /// Ends the parent's start tag, if it is still open, and starts the child's line.
    #[inline(always)]
    fn make_room(&mut self) {
        if self.out.after != After::Sibling {
            self.out.text.push('>');
        }
        self.out.break_line();
    }

    fn start_root(&mut self) -> Result<()> {
        if self.out.options.declaration {
            self.out.text.push_str(DECLARATION);
            self.out.break_line();
        }
        self.out.text.push('<');
        self.out.text.push_str(checked_root_name(&self.out.options.root_name)?);
        Ok(())
    }

    fn start_escaped(&mut self, key: &str) -> Result<()> {
        self.make_room();
        self.out.text.push('<');
        self.out.text.push_str(ESCAPE_START);
        self.attribute_value(key)
    }

    fn hint(&mut self, hint: &str) -> Result<()> {
        self.out.text.push_str(" __type=\"");
        self.out.after = After::Hint;
        self.attribute_value(hint)
    }

    fn attribute_value(&mut self, value: &str) -> Result<()> {
        escape::attribute(&mut self.out.text, value, self.out.options.strict)?;
        self.out.text.push('"');
        Ok(())
    }

    #[inline(always)]
    fn end_tag(&mut self, label: Label<'_>, form: Form) -> Result<()> {
        let Output { text, options, .. } = &mut self.out;
        text.push_str("</");
        match label {
            Label::Root => text.push_str(&options.root_name),
            Label::Item => text.push_str(ITEM),
            Label::Member { key, .. } if form == Form::Named => text.push_str(key),
            Label::Member { .. } => text.push_str(ESCAPE_NAME),
        }
        text.push('>');
        self.out.end_value(label)
    }

    #[inline(always)]
    fn self_close(&mut self, label: Label<'_>) -> Result<()> {
        self.out.text.push_str("/>");
        self.out.end_value(label)
    }
}

/// The configured root name, if it is one that we write.
#[inline]
pub(crate) fn checked_root_name(name: &str) -> Result<&str> {
    if name::is_writable(name) {
        Ok(name)
    } else {
        Err(error!(Mapping, "the root name {} is not an XML name without a colon", Excerpt(name)))
    }
}

impl<W: Write> Sink for XmlWriter<W> {
    type Opened = Form;

    #[inline]
    fn string(&mut self, label: Label<'_>, text: &str) -> Result<()> {
        let form = self.form(label, Kind::String)?;
        if form == Form::Hint {
            return self.hint(text);
        }
        self.start_tag(label, form, Kind::String)?;
        if text.is_empty() {
            return self.self_close(label);
        }
        self.out.text.push('>');
        escape::text(&mut self.out.text, text, self.out.options.strict)?;
        self.end_tag(label, form)
    }

    #[inline(always)]
    fn literal(&mut self, label: Label<'_>, kind: Kind, text: &str) -> Result<()> {
        let form = self.form(label, kind)?;
        self.start_tag(label, form, kind)?;
        self.out.text.push('>');
        self.out.text.push_str(text);
        self.end_tag(label, form)
    }

    fn non_finite(&mut self, label: Label<'_>, name: &str) -> Result<()> {
        number::check(name, self.out.options.strict)?;
        self.literal(label, Kind::Number, name)
    }

    #[inline]
    fn null(&mut self, label: Label<'_>) -> Result<()> {
        let form = self.form(label, Kind::Null)?;
        self.start_tag(label, form, Kind::Null)?;
        self.self_close(label)
    }

    #[inline(always)]
    fn open(&mut self, label: Label<'_>, kind: Kind) -> Result<Form> {
        let form = self.form(label, kind)?;
        self.start_tag(label, form, kind)?;
        self.out.descend()?;
        Ok(form)
    }

    #[inline(always)]
    fn close(&mut self, label: Label<'_>, _: Kind, form: Form) -> Result<()> {
        self.out.ascend();
        if self.out.after != After::Sibling {
            return self.self_close(label);
        }
        self.out.break_line();
        self.end_tag(label, form)
    }
}
