//! Converts between JSON and XML by passing a reader's events to a writer. It needs no Rust type,
//! and does not recurse.

use std::io::{Read, Write};

use crate::error::{ErrorKind, Result};
use crate::infoset::{Kind, Label, Sink, Source};
use crate::lexical::{chars, number};
use crate::wire::input::Input;
use crate::wire::json::{JsonReader, JsonWriter};
use crate::wire::output::Output;
use crate::wire::xml::{XmlReader, XmlWriter};

/// How many documents there are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    One {
        /// Whether the white space that XML has around numbers and booleans is written too.
        keeps_space: bool,
    },
    Many,
}

impl Extent {
    fn begin<'de>(self, source: &mut impl Source<'de>) -> Result<bool> {
        if self == Self::Many { source.next_document() } else { source.begin() }
    }

    fn finish<'de>(self, source: &mut impl Source<'de>) -> Result<()> {
        if self == Self::Many { Ok(()) } else { source.finish() }
    }
}

pub(crate) fn json_to_xml<R: Read, W: Write>(
    input: Input<'_, R>,
    out: Output<W>,
    extent: Extent,
) -> Result<Output<W>> {
    let source = JsonReader::new(input, out.options.clone());
    Pump::new(source, XmlWriter::new(out), extent).run().map(|writer| writer.out)
}

pub(crate) fn xml_to_json<R: Read, W: Write>(
    input: Input<'_, R>,
    mut writer: JsonWriter<W>,
    extent: Extent,
) -> Result<Output<W>> {
    let source = XmlReader::new(input, writer.out.options.clone());
    // The reader has already applied strict mode. The writer must not apply it again, since it
    // would refuse some names that are valid to read.
    writer.out.options.strict = false;
    Pump::new(source, writer, extent).run().map(|writer| writer.out)
}

/// Moves a document from a source to a sink, a step at a time.
///
/// The root's last event is held back until the source has checked what follows it, so that bad
/// input never leaves a whole document in the sink.
pub(crate) struct Pump<S, K: Sink> {
    source: S,
    pub sink: K,
    extent: Extent,
    open: Vec<Open<K>>,
    /// The keys of the open containers, end to end, and then that of the current value.
    keys: String,
}

struct Open<K: Sink> {
    kind: Kind,
    key_start: usize,
    is_simple: bool,
    opened: K::Opened,
}

impl<'de, S: Source<'de>, K: Sink> Pump<S, K> {
    pub fn new(source: S, sink: K, extent: Extent) -> Self {
        Self { source, sink, extent, open: Vec::new(), keys: String::new() }
    }

    fn run(mut self) -> Result<K> {
        while self.step()? {}
        Ok(self.sink)
    }

    /// Moves one event, and returns whether more are to come.
    #[inline]
    pub fn step(&mut self) -> Result<bool> {
        match self.move_event() {
            Ok(()) => Ok(!self.open.is_empty()
                || (self.extent == Extent::Many && self.source.trail().has_begun())),
            // An error in writing has no place in the input. An error in reading has its place
            // already.
            Err(error) if error.kind() == ErrorKind::Io => Err(error),
            Err(error) => Err(self.source.locate(error)),
        }
    }

    #[inline]
    fn move_event(&mut self) -> Result<()> {
        let parent = self.parent();
        match parent {
            None if !self.extent.begin(&mut self.source)? => return Ok(()),
            Some(parent) if !self.source.next_child_of(parent)? => return self.close(),
            _ => {}
        }
        let (kind, is_member) = (self.source.kind(), parent == Some(Kind::Object));
        if is_member
            && !kind.is_container()
            && let Some((key, text)) = self.source.quick_entry()
        {
            let label = &Label::Member { key, is_simple: true };
            return write_scalar(&mut self.sink, label, kind, text, false);
        }
        let (key_start, is_simple) = (self.keys.len(), is_member && self.source.key_is_simple());
        if is_simple && kind.is_container() && self.source.take_empty() {
            let label = &Label::Member { key: &self.source.key(), is_simple };
            return self
                .sink
                .open(label, kind)
                .and_then(|opened| self.sink.close(label, kind, opened));
        } else if is_member {
            self.keys.push_str(&self.source.key());
        }
        let label = &label(parent, &self.keys[key_start..], is_simple);
        let keeps_space = self.extent == Extent::One { keeps_space: true };
        if kind.is_container() {
            self.source.enter()?;
            let opened = self.sink.open(label, kind)?;
            self.open.push(Open { kind, key_start, is_simple, opened });
        } else if parent.is_some() {
            write_scalar(&mut self.sink, label, kind, &self.source.scalar()?, keeps_space)?;
            self.keys.truncate(key_start);
        } else {
            let text = self.source.scalar()?.to_string();
            self.extent.finish(&mut self.source)?;
            write_scalar(&mut self.sink, label, kind, &text, keeps_space)?;
        }
        Ok(())
    }

    #[inline]
    fn close(&mut self) -> Result<()> {
        let Some(Open { kind, key_start, is_simple, opened }) = self.open.pop() else {
            return Ok(());
        };
        if self.open.is_empty() {
            self.extent.finish(&mut self.source)?;
        }
        self.sink.close(&label(self.parent(), &self.keys[key_start..], is_simple), kind, opened)?;
        self.keys.truncate(key_start);
        Ok(())
    }

    #[inline]
    fn parent(&self) -> Option<Kind> {
        self.open.last().map(|open| open.kind)
    }
}

/// The label of a child of `parent`. Only a member has a use for `key`.
#[inline]
pub(crate) fn label(parent: Option<Kind>, key: &str, is_simple: bool) -> Label<'_> {
    match parent {
        Some(Kind::Object) => Label::Member { key, is_simple },
        Some(_) => Label::Item,
        None => Label::Root,
    }
}

/// Gives `sink` a scalar whose text a reader has checked.
#[inline(always)]
pub(crate) fn write_scalar(
    sink: &mut impl Sink,
    label: &Label<'_>,
    kind: Kind,
    text: &str,
    keeps_space: bool,
) -> Result<()> {
    match kind {
        Kind::String => sink.string(label, text),
        Kind::Null => sink.null(label),
        _ => match chars::trim(text) {
            name if number::non_finite_value(name).is_some() => sink.non_finite(label, name),
            trimmed => sink.literal(label, kind, if keeps_space { text } else { trimmed }),
        },
    }
}
