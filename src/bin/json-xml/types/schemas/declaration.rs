//! What one schema says of a type, before any name in it has been looked up.

use crate::types::model::{Contract, Documentation, Enum};
use crate::types::problem::Place;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    pub contract: Contract,
    pub space: Space,
}

/// A name may be declared once in each of these.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Space {
    Type,
    Element,
    /// A member's own type, under the name of its owner and its key.
    Anonymous,
}

pub struct Declaration {
    pub form: Form,
    pub documentation: String,
    pub place: Place,
}

#[derive(PartialEq)]
pub enum Form {
    Class {
        base: Option<Reference>,
        members: Vec<Element>,
        is_value_type: bool,
    },
    List(Element),
    Dictionary(Box<[Element; 2]>),
    Enum(Enum),
    /// A restriction of a simple type, or a global element of a named type.
    Same {
        target: Target,
        is_nillable: bool,
    },
    /// A string of XML.
    Xml,
    /// An `ISerializable`.
    AnyMembers,
    /// Outside the profile, for this reason.
    Unsupported(String),
}

#[derive(PartialEq)]
pub struct Element {
    pub key: String,
    pub target: Target,
    pub is_nillable: bool,
    pub is_required: bool,
    pub emits_default: bool,
    pub documentation: Documentation,
}

/// The type of an element.
#[derive(PartialEq)]
pub enum Target {
    Any,
    Named(Space, Reference),
}

pub struct Reference {
    pub contract: Contract,
    pub place: Place,
}

impl PartialEq for Reference {
    fn eq(&self, other: &Self) -> bool {
        self.contract == other.contract
    }
}
