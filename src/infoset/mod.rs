//! The *infoset*: what a document is, whether it is written as XML or as JSON.
//!
//! A document is a tree of values of six [`Kind`]s. A [`Source`] gives it as a series of events and
//! a [`Sink`] takes it as one. Readers are sources and writers are sinks, so that serializing,
//! deserializing and converting never see a syntax.

pub(crate) mod held;
pub(crate) mod member;
pub(crate) mod name;
mod name_table;
mod sink;
mod source;
mod stack;
mod trail;
mod tree;

use std::fmt::{self, Display};

pub(crate) use sink::{Label, Sink, is_simple_field, is_simple_key};
pub(crate) use source::{Mode, Source, Text};
pub(crate) use stack::Stack;
pub(crate) use trail::{Node, Trail};
pub(crate) use tree::{Tree, TreeReader, check_tree_depth};

/// The key of a type hint, and the name of its attribute.
pub(crate) const TYPE_HINT: &str = "__type";

/// What a value is: in XML, its `type` attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    String,
    Number,
    Boolean,
    Null,
    Object,
    Array,
}

impl Kind {
    pub const ALL: [Self; 6] =
        [Self::String, Self::Number, Self::Boolean, Self::Null, Self::Object, Self::Array];

    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::String => "string",
            Self::Number => "number",
            Self::Boolean => "boolean",
            Self::Null => "null",
            Self::Object => "object",
            Self::Array => "array",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    #[inline]
    pub fn is_container(self) -> bool {
        matches!(self, Self::Object | Self::Array)
    }
}

/// The kind with its article, for messages.
impl Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let article = if self.is_container() { "an" } else { "a" };
        write!(f, "{article} {}", self.name())
    }
}

/// Under its `arbitrary_precision` feature, a serde_json number is a struct of this name, with one
/// field of this name that holds its text.
pub(crate) const SERDE_JSON_NUMBER: &str = "$serde_json::private::Number";

/// The name under which serde_json's `RawValue` passes through serde.
pub(crate) const SERDE_JSON_RAW_VALUE: &str = "$serde_json::private::RawValue";
