//! The model of a service's *contracts*, which are the types of its messages. It describes their
//! JSON, and is the same whether they come from schemas or from samples.

use std::collections::HashMap;
use std::ops::{Index, IndexMut};

use serde_json_xml::hint::Contracts;

use super::operation::{Endpoint, Headers, Operation};
use super::problem::{Place, Problem};

/// The index of a definition.
pub type Id = usize;

#[derive(Default)]
pub struct Model {
    pub definitions: Vec<Definition>,
    /// The files that it was made from, for a message about no one place.
    pub origin: String,
    pub warnings: Vec<Problem>,
    /// Whether an `.asmx` service's WSDL was read as WCF's, so that its enums' numbers are guessed.
    pub is_guessed: bool,
    /// Whether JSON inside a string is a `dotnet::Embedded`, and not a field with an attribute.
    pub has_embedded_type: bool,
    /// By their URL.
    pub endpoints: HashMap<String, Id>,
    /// For each operation that comes from a capture.
    pub headers: HashMap<Id, Headers>,
}

impl Model {
    pub fn add(&mut self, definition: Definition) -> Id {
        self.definitions.push(definition);
        self.definitions.len() - 1
    }

    /// The definition of an endpoint, which is added if it is new.
    pub fn endpoint(&mut self, endpoint: Endpoint) -> Id {
        if let Some(&id) = self.endpoints.get(&endpoint.url) {
            return id;
        }
        self.endpoints.insert(endpoint.url.clone(), self.definitions.len());
        self.add(Definition::new(
            &endpoint.service(),
            "",
            Provenance::Invented,
            Shape::Endpoint(endpoint),
        ))
    }
}

impl Index<Id> for Model {
    type Output = Definition;

    fn index(&self, id: Id) -> &Definition {
        &self.definitions[id]
    }
}

impl IndexMut<Id> for Model {
    fn index_mut(&mut self, id: Id) -> &mut Definition {
        &mut self.definitions[id]
    }
}

pub struct Definition {
    /// The words to name it by. If that name is taken, the qualifier is put before it.
    pub name: String,
    pub qualifier: String,
    pub provenance: Provenance,
    /// Its name and namespace in .NET, from which its hint is made.
    pub contract: Option<Contract>,
    pub documentation: String,
    pub shape: Shape,
    pub place: Option<Place>,
    pub warning: Option<Problem>,
}

impl Definition {
    pub fn new(name: &str, qualifier: &str, provenance: Provenance, shape: Shape) -> Self {
        Self {
            name: name.to_owned(),
            qualifier: qualifier.to_owned(),
            provenance,
            contract: None,
            documentation: String::new(),
            shape,
            place: None,
            warning: None,
        }
    }
}

/// Where a definition comes from. If two definitions want one name, the one with the earlier
/// variant here gets it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Provenance {
    /// The type of some samples.
    Sample,
    /// A named type of a schema.
    Declared,
    /// An operation, or its request or reply.
    Body,
    /// An operation's parameters, where the input has no type of that name for them.
    Parameters,
    /// A type that a schema names, but that is written only if another type uses it.
    Auxiliary,
    /// A type that has no name in the input.
    Invented,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Contract {
    pub name: String,
    pub namespace: String,
}

impl Contract {
    pub fn new(name: &str, namespace: &str) -> Self {
        Self { name: name.to_owned(), namespace: namespace.to_owned() }
    }

    pub fn hint(&self) -> String {
        Contracts::join(&self.name, &self.namespace)
    }

    /// The hint, with a colon even if the namespace is empty.
    pub fn full_hint(&self) -> String {
        self.hint() + if self.namespace.is_empty() { ":" } else { "" }
    }

    /// The C# namespace, if the contract has no namespace of its own. .NET then makes one of that.
    pub fn clr_namespace(&self) -> Option<&str> {
        self.namespace.strip_prefix("http://schemas.datacontract.org/2004/07/")
    }
}

pub enum Shape {
    Class(Class),
    Choice(Choice),
    Enum(Enum),
    Collection(Collection),
    Alias(Type, Option<Remark>),
    Operation(Operation),
    Endpoint(Endpoint),
}

impl Shape {
    pub fn is_constant(&self) -> bool {
        matches!(self, Self::Operation(_) | Self::Endpoint(_))
    }

    /// The types that this one refers to.
    pub fn types(&self) -> Vec<&Type> {
        match self {
            Self::Class(class) => class.members.iter().map(|member| &member.holds).collect(),
            Self::Collection(collection) => collection.parts(),
            Self::Alias(holds, _) => vec![holds],
            Self::Operation(it) => [&it.parameters].into_iter().chain(it.reply.holds()).collect(),
            Self::Choice(_) | Self::Enum(_) | Self::Endpoint(_) => Vec::new(),
        }
    }

    /// The definitions that this one refers to.
    pub fn mentions(&self) -> Vec<Id> {
        match self {
            Self::Choice(choice) => choice.classes().collect(),
            _ => self.types().into_iter().filter_map(Type::id).collect(),
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Type {
    Scalar(Scalar),
    /// Any value, null included.
    Any,
    /// An object with any members.
    Object,
    Nullable(Box<Type>),
    Defined(Id),
    /// A built-in type for which `--replace` gives the user's own: the flag's name for it, and the
    /// type that it would have been.
    Replaced(String, Box<Type>),
}

impl Type {
    pub fn nullable(self) -> Self {
        match self {
            Self::Any | Self::Nullable(_) => self,
            _ => Self::Nullable(Box::new(self)),
        }
    }

    pub fn non_null(&self) -> &Self {
        if let Self::Nullable(inner) = self { inner } else { self }
    }

    /// What it would have been with no `--replace`.
    pub fn original(&self) -> &Self {
        if let Self::Replaced(_, original) = self { original.original() } else { self }
    }

    /// The definition that it is, perhaps as an option.
    pub fn id(&self) -> Option<Id> {
        if let Self::Defined(id) = self.non_null() { Some(*id) } else { None }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Boolean,
    Integer(Integer),
    Single,
    Double,
    Decimal,
    Char,
    String,
    Bytes,
    Guid,
    DateTime,
    DateTimeOffset,
    TimeSpan,
    /// These are the types of `dotnet::asmx`.
    AsmxChar,
    AsmxDateTimeOffset,
    AsmxTimeSpan,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Integer {
    pub is_signed: bool,
    pub bits: u32,
}

impl Integer {
    pub const fn signed(bits: u32) -> Self {
        Self { is_signed: true, bits }
    }

    pub const fn unsigned(bits: u32) -> Self {
        Self { is_signed: false, bits }
    }

    pub fn holds(self, number: i128) -> bool {
        let min = if self.is_signed { -(1 << (self.bits - 1)) } else { 0 };
        (min..min + (1 << self.bits)).contains(&number)
    }
}

#[derive(Default)]
pub struct Class {
    pub base: Option<Id>,
    /// The inherited ones first.
    pub members: Vec<Member>,
    /// For a class from samples, the hint that it writes itself, wherever it stands.
    pub own_hint: Option<String>,
    /// Whether it is all of a sample, and so must refuse a body of which it knows no member.
    pub is_whole_body: bool,
}

#[derive(Clone)]
pub struct Member {
    pub key: String,
    pub holds: Type,
    pub is_required: bool,
    /// Whether it is left out when null or zero.
    pub omits_default: bool,
    pub documentation: String,
    pub remark: Option<Remark>,
}

impl Member {
    /// A member that may be missing, and is always written.
    pub fn new(key: &str, holds: Type) -> Self {
        Self {
            key: key.to_owned(),
            holds,
            is_required: false,
            omits_default: false,
            documentation: String::new(),
            remark: None,
        }
    }
}

/// Why a type says less than a user might hope.
#[derive(Clone, Copy, PartialEq)]
pub enum Remark {
    AlwaysNull,
    AlwaysEmpty,
    Irregular,
    TooDeep,
    RespelledJson,
    OutsideProfile,
    EscapedKeys,
}

/// A place that may hold any of several classes.
pub struct Choice {
    /// The class that has no hint.
    pub base: Option<Id>,
    pub hinted: Vec<Id>,
    pub origin: Origin,
}

/// What a choice's classes have to do with each other.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// A schema has them as subclasses of the base, so all have its members. The enum writes their hints.
    Hierarchy,
    /// Samples have had them in one place. Each class writes its own hint.
    Samples { has_late_hints: bool },
}

impl Choice {
    pub fn classes(&self) -> impl Iterator<Item = Id> {
        self.base.into_iter().chain(self.hinted.iter().copied())
    }
}

#[derive(Clone)]
pub struct Enum {
    pub integer: Integer,
    pub is_flags: bool,
    /// Whether the numbers are unknown, so that it is sent by name. Those here are then only distinct.
    pub is_sent_by_name: bool,
    pub constants: Vec<Constant>,
}

#[derive(Clone)]
pub struct Constant {
    pub name: String,
    pub number: i128,
    pub documentation: String,
}

pub enum Collection {
    List(Type),
    /// An array of `Key` and `Value`.
    Dictionary {
        key: Type,
        value: Type,
        may_repeat_keys: bool,
    },
    /// An array of `key` and `value`.
    Pairs(Type, Type),
    /// An object whose keys are data.
    Map(Type),
    /// A string of JSON.
    Embedded(Type),
}

impl Collection {
    pub fn parts(&self) -> Vec<&Type> {
        match self {
            Self::List(part) | Self::Map(part) | Self::Embedded(part) => vec![part],
            Self::Dictionary { key, value, .. } | Self::Pairs(key, value) => vec![key, value],
        }
    }
}
