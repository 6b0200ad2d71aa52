//! The events that a writer takes.

use super::{Kind, TYPE_HINT, name};
use crate::error::Result;
use crate::options::Options;

/// What a value is to its parent: the root, an array's item, or a member with a key.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Label<'a> {
    Root,
    Item,
    Member {
        key: &'a str,
        /// Whether it is known to be [simple](is_simple_key), and may take the fast lane.
        is_simple: bool,
    },
}

impl<'a> Label<'a> {
    #[inline]
    pub fn member(key: &'a str) -> Self {
        Self::Member { key, is_simple: is_simple_key(key) }
    }
}

/// Whether `key` is *simple*: an ASCII name other than `__type`. Such a key is written as it is, in
/// XML and in JSON.
#[inline]
pub(crate) fn is_simple_key(key: &str) -> bool {
    name::is_ascii(key) && key != TYPE_HINT
}

/// [`is_simple_key`] for what is likely a field's name. Where the name is a constant, the compiler
/// works out the result.
#[inline(always)]
pub(crate) fn is_simple_field(key: &str) -> bool {
    name::is_ascii_bytewise(key) && key != TYPE_HINT
}

/// Takes one document, in order. The root's last event also flushes the output.
///
/// The caller repeats a container's label when it closes it. A serializer has the label at hand
/// anyway, so writers keep no stack. Labels go by reference, since copying one that has just been made
/// stalls the processor.
pub(crate) trait Sink {
    /// What [`open`](Self::open) returns, and [`close`](Self::close) needs again.
    type Opened: Copy;

    fn string(&mut self, label: &Label<'_>, text: &str) -> Result<()>;

    /// A finite number or a boolean, whose `text` the caller has checked.
    fn literal(&mut self, label: &Label<'_>, kind: Kind, text: &str) -> Result<()>;

    /// `NaN`, `INF` or `-INF`.
    fn non_finite(&mut self, label: &Label<'_>, name: &str) -> Result<()>;

    fn null(&mut self, label: &Label<'_>) -> Result<()>;

    /// Starts an object or an array.
    fn open(&mut self, label: &Label<'_>, kind: Kind) -> Result<Self::Opened>;

    fn close(&mut self, label: &Label<'_>, kind: Kind, opened: Self::Opened) -> Result<()>;

    fn options(&self) -> Options {
        Options::DEFAULT
    }

    /// Whether the user can set those options.
    fn has_options(&self) -> bool {
        true
    }

    /// If the sink writes JSON, how many objects and arrays are open. Its [`literal`](Self::literal)
    /// then takes the JSON of any kind of value.
    fn json_depth(&self) -> Option<usize> {
        None
    }
}
