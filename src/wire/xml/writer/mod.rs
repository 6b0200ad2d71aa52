//! Events to XML.
//!
//! A tag is left without its `>` until the next one starts. A container's start tag can then still
//! take a `__type` attribute or close itself, and `><` is one write, not two.

mod fast;

use std::io::Write;

use super::{ESCAPE_NAME, ESCAPE_START, ITEM, escape, type_attribute, typed};
use crate::error::{Excerpt, Result, error};
use crate::infoset::member::{self, After, Form};
use crate::infoset::{Kind, Label, Sink, name};
use crate::lexical::number;
use crate::options::{DEFAULT_ROOT_NAME, Options};
use crate::wire::output::Output;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="utf-8"?>"#;

// `pub` only because the public `Serializer`'s associated types mention it.
#[derive(Debug)]
pub struct XmlWriter<W> {
    pub(crate) out: Output<W>,
}

impl<W: Write> XmlWriter<W> {
    #[inline]
    pub(crate) fn new(out: Output<W>) -> Self {
        Self { out }
    }

    fn form(&self, label: &Label<'_>, kind: Kind) -> Result<Form> {
        member::form_of_label(label, kind, self.out.after, self.out.options.strict)
    }

    /// Writes `seam`, which is the `>` of the last tag and then the start of the next.
    #[inline]
    fn join(&mut self, seam: &str) {
        let (end, start) = seam.split_at(1);
        self.out.text.push_str(end);
        self.out.break_line();
        self.out.text.push_str(start);
    }

    /// Writes a start tag through `rest`, which begins with its `type` attribute.
    fn start_tag(&mut self, label: &Label<'_>, form: Form, rest: &str) -> Result<()> {
        match *label {
            Label::Item => self.join("><item"),
            Label::Member { key, .. } if form == Form::Named => {
                self.join("><");
                self.out.text.push_str(key);
            }
            Label::Member { key, .. } => self.start_escaped(key)?,
            Label::Root => self.start_root()?,
        }
        self.out.text.push_str(rest);
        Ok(())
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
        self.join("><");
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

    /// Writes the end tag that follows a scalar's text.
    fn end_tag(&mut self, label: &Label<'_>, form: Form) -> Result<()> {
        self.out.text.push_str("</");
        self.end_tag_name(label, form)
    }

    fn end_tag_name(&mut self, label: &Label<'_>, form: Form) -> Result<()> {
        let Output { text, options, .. } = &mut self.out;
        match *label {
            Label::Item => text.push_str(ITEM),
            Label::Member { key, .. } => {
                text.push_str(if form == Form::Named { key } else { ESCAPE_NAME });
            }
            Label::Root => text.push_str(&options.root_name),
        }
        self.end_element(label)
    }

    #[inline(never)]
    fn any_string(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        let form = self.form(label, Kind::String)?;
        if form == Form::Hint {
            return self.hint(text);
        } else if text.is_empty() {
            return self.empty(label, Kind::String);
        }
        self.start_tag(label, form, typed!("", Kind::String, ">"))?;
        escape::text(&mut self.out.text, text, self.out.options.strict)?;
        self.end_tag(label, form)
    }

    #[inline(never)]
    fn any_literal(&mut self, label: &Label<'_>, kind: Kind, text: &str) -> Result<()> {
        let form = self.form(label, kind)?;
        self.start_tag(label, form, typed!("", kind, ">"))?;
        self.out.text.push_str(text);
        self.end_tag(label, form)
    }

    #[inline(never)]
    fn any_open(&mut self, label: &Label<'_>, kind: Kind) -> Result<Form> {
        let form = self.form(label, kind)?;
        self.start_tag(label, form, type_attribute(kind))?;
        self.out.descend().map(|()| form)
    }

    #[inline(never)]
    fn any_close(&mut self, label: &Label<'_>, form: Form) -> Result<()> {
        self.out.ascend();
        if self.out.after != After::Sibling {
            return self.self_close(label);
        } else if self.is_usual_root(label) {
            self.out.text.push_str("></root>");
            return self.out.end_value(label);
        }
        self.join("></");
        self.end_tag_name(label, form)
    }

    #[inline(never)]
    fn empty(&mut self, label: &Label<'_>, kind: Kind) -> Result<()> {
        let form = self.form(label, kind)?;
        self.start_tag(label, form, type_attribute(kind))?;
        self.self_close(label)
    }

    fn self_close(&mut self, label: &Label<'_>) -> Result<()> {
        self.out.text.push('/');
        self.end_element(label)
    }

    fn end_element(&mut self, label: &Label<'_>) -> Result<()> {
        if matches!(label, Label::Root) {
            self.out.text.push('>');
        }
        self.out.end_value(label)
    }
}

/// The configured root name, if it is one that we write.
#[inline]
pub(crate) fn checked_root_name(name: &str) -> Result<&str> {
    if name == DEFAULT_ROOT_NAME || name::is_writable(name) {
        Ok(name)
    } else {
        Err(error!(Mapping, "the root name {} is not an XML name without a colon", Excerpt(name)))
    }
}

impl<W: Write> Sink for XmlWriter<W> {
    type Opened = Form;

    fn options(&self) -> Options {
        self.out.options.clone()
    }

    #[inline]
    fn string(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        match self.usual(label) {
            Some(name) if text.is_empty() => self.fast_empty(name, Kind::String),
            Some(name) => self.fast_string(name, text),
            None => self.any_string(label, text),
        }
    }

    #[inline(always)]
    fn literal(&mut self, label: &Label<'_>, kind: Kind, text: &str) -> Result<()> {
        match self.usual(label) {
            Some(name) => self.fast_literal(name, kind, text),
            None => self.any_literal(label, kind, text),
        }
    }

    fn non_finite(&mut self, label: &Label<'_>, name: &str) -> Result<()> {
        number::check(name, self.out.options.strict)?;
        self.any_literal(label, Kind::Number, name)
    }

    #[inline]
    fn null(&mut self, label: &Label<'_>) -> Result<()> {
        match self.usual(label) {
            Some(name) => self.fast_empty(name, Kind::Null),
            None => self.empty(label, Kind::Null),
        }
    }

    #[inline(always)]
    fn open(&mut self, label: &Label<'_>, kind: Kind) -> Result<Form> {
        match self.usual(label) {
            Some(name) => self.fast_open(name, kind).map(|()| Form::Named),
            None if kind == Kind::Object && self.is_usual_root(label) => {
                self.out.text.push_str(typed!("<root", Kind::Object, ""));
                self.out.descend().map(|()| Form::Named)
            }
            None => self.any_open(label, kind),
        }
    }

    #[inline(always)]
    fn close(&mut self, label: &Label<'_>, _: Kind, form: Form) -> Result<()> {
        match self.usual(label) {
            Some(name) => self.fast_close(name),
            None => self.any_close(label, form),
        }
    }
}
