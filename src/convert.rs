//! Events to events, with no Rust type in between and no recursion.

use std::io::{Read, Write};

use crate::error::{ErrorKind, Result};
use crate::infoset::{Kind, Label, Sink, Source, chars, number};
use crate::wire::input::Input;
use crate::wire::json::{JsonReader, JsonWriter};
use crate::wire::output::Output;
use crate::wire::xml::{XmlReader, XmlWriter};

pub(crate) fn json_to_xml<R: Read, W: Write>(
    input: Input<'_, R>,
    out: Output<W>,
) -> Result<Output<W>> {
    let source = JsonReader::new(input, out.options.clone());
    Pump::new(source, XmlWriter::new(out), false).run().map(|writer| writer.out)
}

/// `keeps_space` is whether the white space around numbers and booleans goes into the JSON.
pub(crate) fn xml_to_json<R: Read, W: Write>(
    input: Input<'_, R>,
    mut out: Output<W>,
    keeps_space: bool,
) -> Result<Output<W>> {
    let source = XmlReader::new(input, out.options.clone());
    // The reader is the judge: it takes names that strict mode would not write.
    out.options.strict = false;
    Pump::new(source, JsonWriter::new(out), keeps_space).run().map(|writer| writer.out)
}

/// Moves a document from a source to a sink, a step at a time.
///
/// The root's last event is held back until the source has checked what follows it, so that bad
/// input never leaves a whole document in the sink.
pub(crate) struct Pump<S, K: Sink> {
    source: S,
    pub sink: K,
    keeps_space: bool,
    open: Vec<Open<K>>,
    /// The keys of the open containers, end to end, and then that of the current value.
    keys: String,
}

struct Open<K: Sink> {
    kind: Kind,
    key_start: usize,
    opened: K::Opened,
}

impl<'de, S: Source<'de>, K: Sink> Pump<S, K> {
    pub fn new(source: S, sink: K, keeps_space: bool) -> Self {
        Self { source, sink, keeps_space, open: Vec::new(), keys: String::new() }
    }

    fn run(mut self) -> Result<K> {
        while self.step()? {}
        Ok(self.sink)
    }

    /// Moves one event, and returns whether more are to come.
    #[inline]
    pub fn step(&mut self) -> Result<bool> {
        match self.move_event() {
            Ok(()) => Ok(!self.open.is_empty()),
            // A failed write has no place in the input, and a failed read has been given one.
            Err(error) if error.kind() == ErrorKind::Io => Err(error),
            Err(error) => Err(self.source.locate(error)),
        }
    }

    #[inline]
    fn move_event(&mut self) -> Result<()> {
        let parent = self.parent();
        let key_start = self.keys.len();
        match parent {
            None if !self.source.begin()? => return Ok(()),
            Some(_) if !self.source.next_child()? => return self.close(),
            Some(Kind::Object) => self.keys.push_str(&self.source.key()),
            _ => {}
        }
        let (label, kind) = (label(parent, &self.keys[key_start..]), self.source.kind());
        if kind.is_container() {
            self.source.enter()?;
            let opened = self.sink.open(label, kind)?;
            self.open.push(Open { kind, key_start, opened });
        } else if parent.is_some() {
            write_scalar(&mut self.sink, label, kind, &self.source.scalar()?, self.keeps_space)?;
            self.keys.truncate(key_start);
        } else {
            let text = self.source.scalar()?.to_string();
            self.source.finish()?;
            write_scalar(&mut self.sink, label, kind, &text, self.keeps_space)?;
        }
        Ok(())
    }

    #[inline]
    fn close(&mut self) -> Result<()> {
        let Some(Open { kind, key_start, opened }) = self.open.pop() else { return Ok(()) };
        if self.open.is_empty() {
            self.source.finish()?;
        }
        self.sink.close(label(self.parent(), &self.keys[key_start..]), kind, opened)?;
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
pub(crate) fn label(parent: Option<Kind>, key: &str) -> Label<'_> {
    match parent {
        Some(Kind::Object) => Label::member(key),
        Some(_) => Label::Item,
        None => Label::Root,
    }
}

/// Gives `sink` a scalar whose text a reader has checked.
#[inline(always)]
pub(crate) fn write_scalar(
    sink: &mut impl Sink,
    label: Label<'_>,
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
