//! What one schema says of a type, before any name in it has been looked up.

use crate::types::model::{Contract, Enum, Type};
use crate::types::problem::Place;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    pub contract: Contract,
    pub space: Space,
}

/// XSD's symbol spaces. One name may be declared once in each.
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
    /// A type whose JSON has nothing to do with its schema, as XML is a string.
    Primitive(Type),
    /// An `ISerializable`.
    AnyMembers,
    /// XSD that no data contract would give, with the reason.
    Unsupported(String),
}

#[expect(clippy::struct_excessive_bools, reason = "each is an attribute")]
pub struct Element {
    pub key: String,
    pub target: Target,
    pub is_nillable: bool,
    pub is_required: bool,
    pub emits_default: bool,
    /// Whether XSD gives it a value for when it is missing.
    pub has_default: bool,
    pub documentation: String,
}

/// The type of an element.
pub enum Target {
    Any,
    Named(Space, Reference),
}

pub struct Reference {
    pub contract: Contract,
    pub place: Place,
}

impl Form {
    /// Whether two declarations define the same type. Their documentation and places may differ.
    pub fn agrees_with(&self, other: &Self) -> bool {
        match (self, other) {
            (
                Self::Class { base, members, is_value_type },
                Self::Class { base: b, members: m, is_value_type: v },
            ) => {
                base.as_ref().map(|it| &it.contract) == b.as_ref().map(|it| &it.contract)
                    && agree(members, m)
                    && is_value_type == v
            }
            (Self::List(a), Self::List(b)) => a.meaning() == b.meaning(),
            (Self::Dictionary(a), Self::Dictionary(b)) => agree(&**a, &**b),
            (Self::Enum(a), Self::Enum(b)) => {
                let [ours, theirs] =
                    [a, b].map(|it| it.constants.iter().map(|it| (&it.name, it.number)));
                (a.integer, a.is_flags) == (b.integer, b.is_flags) && ours.eq(theirs)
            }
            (Self::Same { target, is_nillable }, Self::Same { target: t, is_nillable: n }) => {
                target.name() == t.name() && is_nillable == n
            }
            (Self::Primitive(a), Self::Primitive(b)) => a == b,
            (Self::AnyMembers, Self::AnyMembers) => true,
            (Self::Unsupported(a), Self::Unsupported(b)) => a == b,
            _ => false,
        }
    }
}

fn agree(ours: &[Element], theirs: &[Element]) -> bool {
    ours.iter().map(Element::meaning).eq(theirs.iter().map(Element::meaning))
}

impl Element {
    /// The parts of an element that affect its JSON.
    fn meaning(&self) -> impl PartialEq {
        (&self.key, self.target.name(), self.is_nillable, self.is_required, self.emits_default)
    }
}

impl Target {
    fn name(&self) -> Option<(Space, &Contract)> {
        if let Self::Named(space, reference) = self {
            Some((*space, &reference.contract))
        } else {
            None
        }
    }
}
