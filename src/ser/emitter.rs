//! The state of one serialization: the sink, and what must be remembered beside it.
//!
//! Code that does not depend on the user's type lives here and is never inlined, so that it is
//! compiled once.

use serde_core::Serialize;
use zmij::Float;

use super::ValueSerializer;
use crate::error::{Error, Result, Step, error};
use crate::infoset::{Kind, Label, Sink};
use crate::lexical::number;

/// A sink, and what serializing needs to remember beside it.
pub(crate) struct Emitter<S> {
    pub sink: S,
    /// The first error of a child. It is kept because a `Serialize` impl may ignore it, though the
    /// output is then broken.
    failure: Option<Error>,
    /// Holds the text of `collect_str`.
    pub(super) scratch: String,
    /// The fingerprints of the keys of the open maps.
    pub(super) keys: Vec<u64>,
    /// Whether `NaN` or an infinity has been written.
    pub has_non_finite: bool,
    is_used: bool,
}

impl<S: Sink> Emitter<S> {
    #[inline]
    pub fn new(sink: S) -> Self {
        Self {
            sink,
            failure: None,
            scratch: String::new(),
            keys: Vec::new(),
            has_non_finite: false,
            is_used: false,
        }
    }

    /// The serializer of the document's one root value.
    #[inline]
    pub fn root(&mut self) -> Result<ValueSerializer<'_, S>> {
        if std::mem::replace(&mut self.is_used, true) {
            return Err(error!(Data, "a document has one root, and it has been written")
                .advise("make a new `Serializer` for each document"));
        }
        Ok(ValueSerializer { emitter: self, label: &Label::Root })
    }

    /// Writes a member. This is not inlined, so it is compiled once for each type of value, and not
    /// for each field.
    #[inline(never)]
    pub(super) fn member<T: Serialize + ?Sized>(
        &mut self,
        key: &str,
        is_simple: bool,
        value: &T,
    ) -> Result<()> {
        let serializer =
            ValueSerializer { emitter: self, label: &Label::Member { key, is_simple } };
        value.serialize(serializer).map_err(|error| self.fail_at(error, Step::Member(key)))
    }

    #[inline(never)]
    pub(super) fn string(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        self.sink.string(label, text)
    }

    #[inline]
    pub(super) fn number(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        self.sink.literal(label, Kind::Number, text)
    }

    #[inline(never)]
    pub(super) fn float(&mut self, label: &Label<'_>, value: impl Float + Into<f64>) -> Result<()> {
        self.write_float(label, value)
    }

    #[inline]
    pub(super) fn float_item(&mut self, value: impl Float + Into<f64>) -> Result<()> {
        self.write_float(&Label::Item, value)
    }

    /// Writes the shortest text that reads back as the same bits.
    #[inline(always)]
    fn write_float(&mut self, label: &Label<'_>, value: impl Float + Into<f64>) -> Result<()> {
        if value.into().is_finite() {
            self.number(label, zmij::Buffer::new().format_finite(value))
        } else {
            self.non_finite(label, number::non_finite_name(value.into()))
        }
    }

    #[cold]
    pub(super) fn non_finite(&mut self, label: &Label<'_>, name: &str) -> Result<()> {
        self.has_non_finite = true;
        self.sink.non_finite(label, name)
    }

    #[inline]
    pub(super) fn boolean(&mut self, label: &Label<'_>, value: bool) -> Result<()> {
        self.sink.literal(label, Kind::Boolean, if value { "true" } else { "false" })
    }

    #[inline]
    pub(super) fn null(&mut self, label: &Label<'_>) -> Result<()> {
        self.sink.null(label)
    }

    #[inline(never)]
    pub(super) fn open(&mut self, label: &Label<'_>, kind: Kind) -> Result<S::Opened> {
        self.sink.open(label, kind)
    }

    #[inline(never)]
    pub(super) fn empty_array(&mut self, label: &Label<'_>) -> Result<()> {
        let opened = self.sink.open(label, Kind::Array)?;
        self.sink.close(label, Kind::Array, opened)
    }

    #[inline(never)]
    pub(super) fn close(&mut self, label: &Label<'_>, kind: Kind, opened: S::Opened) -> Result<()> {
        self.check()?;
        self.sink.close(label, kind, opened)
    }

    #[cold]
    #[inline(never)]
    pub(super) fn fail_at(&mut self, error: Error, step: Step<'_>) -> Error {
        self.fail(error.within(step))
    }

    #[cold]
    pub(super) fn fail(&mut self, error: Error) -> Error {
        self.failure.get_or_insert_with(|| error.duplicate());
        error
    }

    #[inline]
    pub(super) fn check(&self) -> Result<()> {
        self.failure.as_ref().map_or(Ok(()), |failure| Err(failure.duplicate()))
    }
}
