//! The events that a writer takes.

use super::Kind;
use crate::error::Result;

/// What a value is to its parent.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Label<'a> {
    Root,
    Item,
    Member(&'a str),
}

/// Takes one document, in order. The root's last event also flushes the output.
///
/// The caller repeats a container's label when it closes it. A serializer has the label at hand
/// anyway, so writers keep no stack.
pub(crate) trait Sink {
    /// What the sink must be reminded of to close a container.
    type Opened: Copy;

    fn string(&mut self, label: Label<'_>, text: &str) -> Result<()>;

    /// A finite number or a boolean, whose `text` the caller has checked.
    fn literal(&mut self, label: Label<'_>, kind: Kind, text: &str) -> Result<()>;

    /// `NaN`, `INF` or `-INF`.
    fn non_finite(&mut self, label: Label<'_>, name: &str) -> Result<()>;

    fn null(&mut self, label: Label<'_>) -> Result<()>;

    /// Starts an object or an array.
    fn open(&mut self, label: Label<'_>, kind: Kind) -> Result<Self::Opened>;

    fn close(&mut self, label: Label<'_>, kind: Kind, opened: Self::Opened) -> Result<()>;
}
