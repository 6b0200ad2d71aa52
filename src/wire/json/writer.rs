//! Events to JSON.

use std::io::Write;

use super::{check_strict_member, escape};
use crate::error::{Result, error};
use crate::infoset::member::After;
use crate::infoset::{Kind, Label, Sink};
use crate::lexical::{chars, number};
use crate::options::Options;
use crate::wire::output::Output;

// `pub` only because the public `Serializer`'s associated types mention it.
#[derive(Debug)]
pub struct JsonWriter<W> {
    pub(crate) out: Output<W>,
    quotes_non_finite: bool,
}

impl<W: Write> JsonWriter<W> {
    #[inline]
    pub(crate) fn new(out: Output<W>) -> Self {
        Self { out, quotes_non_finite: false }
    }

    /// Whether to write `NaN`, `INF` and `-INF` as strings.
    #[inline]
    pub(crate) fn quoting_non_finite(self, quotes_non_finite: bool) -> Self {
        Self { quotes_non_finite, ..self }
    }

    /// Writes what comes before a value, such as a comma and a key. Returns what the next value
    /// will follow.
    ///
    /// `seam` is `":` and the first characters of the value, so that a member gets both in one
    /// write.
    #[inline(always)]
    fn lead_in(&mut self, label: &Label<'_>, kind: Kind, seam: &str) -> Result<After> {
        let Output { text, after, options, .. } = &mut self.out;
        let (is_first, mut after) = (*after == After::Nothing, After::Sibling);
        match *label {
            Label::Item if !options.pretty => {
                if !is_first {
                    text.push(',');
                }
            }
            // A simple key passes every check of strict mode.
            Label::Member { key, is_simple: true } if !options.pretty => {
                if is_first {
                    text.push('"');
                } else {
                    text.push_str(",\"");
                }
                text.push_str(key);
                text.push_str(seam);
                return Ok(after);
            }
            _ => after = self.any_lead_in(label, kind)?,
        }
        self.out.text.push_str(&seam[2..]);
        Ok(after)
    }

    #[inline(never)]
    fn any_lead_in(&mut self, label: &Label<'_>, kind: Kind) -> Result<After> {
        let out = &mut self.out;
        if matches!(label, Label::Root) {
            return Ok(After::Sibling);
        } else if out.after != After::Nothing {
            out.text.push(',');
        }
        out.break_line();
        if let Label::Member { key, .. } = *label {
            out.text.push('"');
            escape::rest_of_string(&mut out.text, key);
            out.text.push(':');
            if out.options.pretty {
                out.text.push(' ');
            }
            if out.options.strict {
                return check_strict_member(key, kind, out.after);
            }
        }
        Ok(After::Sibling)
    }
}

impl<W: Write> Sink for JsonWriter<W> {
    type Opened = ();

    fn options(&self) -> Options {
        self.out.options.clone()
    }

    fn json_depth(&self) -> Option<usize> {
        Some(self.out.depth())
    }

    #[inline]
    fn string(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        let after = self.lead_in(label, Kind::String, r#"":""#)?;
        if self.out.options.strict {
            chars::check_strict(text)?;
        }
        escape::rest_of_string(&mut self.out.text, text);
        self.out.end_value(label)?;
        self.out.after = after;
        Ok(())
    }

    #[inline(always)]
    fn literal(&mut self, label: &Label<'_>, kind: Kind, text: &str) -> Result<()> {
        self.lead_in(label, kind, r#"":"#)?;
        self.out.text.push_str(text);
        self.out.end_value(label)
    }

    fn non_finite(&mut self, label: &Label<'_>, name: &str) -> Result<()> {
        if self.quotes_non_finite {
            self.string(label, name)
        } else if self.out.options.write_non_finite {
            number::check(name, self.out.options.strict)?;
            self.literal(label, Kind::Number, name)
        } else {
            Err(error!(Mapping, "the number `{name}` has no form in JSON").advise(
                "`Config::write_non_finite(true)`, or the command's `--write-non-finite`, writes it as .NET does",
            ))
        }
    }

    #[inline]
    fn null(&mut self, label: &Label<'_>) -> Result<()> {
        self.lead_in(label, Kind::Null, r#"":null"#)?;
        self.out.end_value(label)
    }

    #[inline(always)]
    fn open(&mut self, label: &Label<'_>, kind: Kind) -> Result<()> {
        if kind == Kind::Object {
            self.lead_in(label, kind, r#"":{"#)?;
        } else {
            self.lead_in(label, kind, r#"":["#)?;
        }
        self.out.descend()
    }

    #[inline(always)]
    fn close(&mut self, label: &Label<'_>, kind: Kind, (): ()) -> Result<()> {
        self.out.ascend();
        if self.out.options.pretty && self.out.after != After::Nothing {
            self.out.break_line();
        }
        self.out.text.push(if kind == Kind::Object { '}' } else { ']' });
        self.out.end_value(label)
    }
}
