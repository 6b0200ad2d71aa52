//! How a type of the model is written in Rust, and which imports that needs.

use super::Writer;
use super::frame::from_inside;
use crate::types::model::{Collection, Id, Integer, Scalar, Shape, Type};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Import {
    Bitflags,
    IndexMap,
    /// `IndexMap`'s own serde impls.
    IndexMapSerde,
    Decimal,
    Serde,
    Serializer,
    Dotnet,
    Object,
    Value,
    Uuid,
    Web,
    /// The file's own function.
    IsDefault,
}

/// A type, and the module for `#[serde(with)]` that it needs.
pub type Spelled = (String, Option<String>);

pub fn integer(Integer { is_signed, bits }: Integer) -> String {
    format!("{}{bits}", if is_signed { 'i' } else { 'u' })
}

impl Writer<'_> {
    /// The type of a field of `owner`. With no owner, it has no `Box`.
    pub fn field_type(&mut self, owner: Option<Id>, holds: &Type) -> Spelled {
        match holds {
            Type::Nullable(inner) => {
                let (inner, with) = self.field_type(owner, inner);
                (format!("Option<{inner}>"), with.map(|module| module + "::option"))
            }
            Type::Scalar(Scalar::Decimal) => {
                (self.import(Import::Decimal, "Decimal"), Some(self.dotnet("decimal")))
            }
            Type::Defined(id) => match self.plan.spelled_out(*id, true) {
                Some(collection) => self.collection_type(owner, collection),
                None => (self.held_by_value(owner, holds), None),
            },
            _ => (self.nested_type(holds), None),
        }
    }

    /// The type for a place where no serde attribute can go, such as a list's item.
    pub fn nested_type(&mut self, holds: &Type) -> String {
        match holds {
            Type::Nullable(inner) => format!("Option<{}>", self.nested_type(inner)),
            Type::Any => self.import(Import::Value, "Value"),
            Type::Object => self.import(Import::Object, "Object"),
            Type::Scalar(scalar) => self.scalar(*scalar),
            Type::Replaced(name, _) => {
                let paths =
                    self.options.replacements.iter().filter(|(replaced, _)| replaced == name);
                paths.map(|(_, path)| from_inside(path)).collect()
            }
            Type::Defined(id) => match self.plan.spelled_out(*id, false) {
                Some(collection) => self.collection_type(None, collection).0,
                None => from_inside(self.plan.path(*id)),
            },
        }
    }

    pub fn collection_type(&mut self, owner: Option<Id>, collection: &Collection) -> Spelled {
        let (text, module) = match collection {
            Collection::List(item) => (format!("Vec<{}>", self.nested_type(item)), None),
            Collection::Map(value) => {
                self.imports.extend([Import::IndexMap, Import::IndexMapSerde]);
                (format!("IndexMap<String, {}>", self.nested_type(value)), None)
            }
            Collection::Dictionary { key, value, may_repeat_keys } => {
                let parts = self.parts(key, value);
                if *may_repeat_keys || !self.is_hashable(key) {
                    (format!("Vec<({parts})>"), Some("dictionary"))
                } else {
                    (
                        self.import(Import::IndexMap, &format!("IndexMap<{parts}>")),
                        Some("dictionary"),
                    )
                }
            }
            Collection::Pairs(key, value) => {
                (format!("Vec<({})>", self.parts(key, value)), Some("key_value_pairs"))
            }
            Collection::Embedded(inner) if self.plan.model.has_embedded_type => {
                let inner = self.held_by_value(owner, inner);
                (self.dotnet(&format!("Embedded<{inner}>")), None)
            }
            Collection::Embedded(inner) => {
                (self.held_by_value(owner, inner), Some("embedded_json"))
            }
        };
        (text, module.map(|module| self.dotnet(module)))
    }

    fn held_by_value(&mut self, owner: Option<Id>, holds: &Type) -> String {
        let text = self.nested_type(holds);
        let needs_box =
            owner.zip(holds.id()).is_some_and(|(owner, id)| self.plan.needs_box(owner, id));
        if needs_box { format!("Box<{text}>") } else { text }
    }

    fn parts(&mut self, key: &Type, value: &Type) -> String {
        format!("{}, {}", self.nested_type(key), self.nested_type(value))
    }

    fn is_hashable(&self, key: &Type) -> bool {
        match key.original() {
            Type::Scalar(scalar) => !matches!(scalar, Scalar::Single | Scalar::Double),
            Type::Defined(id) => matches!(self.plan.model[*id].shape, Shape::Enum(_)),
            _ => false,
        }
    }

    fn scalar(&mut self, scalar: Scalar) -> String {
        match scalar {
            Scalar::Boolean => "bool".into(),
            Scalar::Integer(width) => integer(width),
            Scalar::Single => "f32".into(),
            Scalar::Double => "f64".into(),
            Scalar::Char => "char".into(),
            Scalar::String => "String".into(),
            Scalar::Bytes => "Vec<u8>".into(),
            Scalar::Guid => self.import(Import::Uuid, "Uuid"),
            Scalar::DateTime => self.dotnet("DateTime"),
            Scalar::DateTimeOffset => self.dotnet("DateTimeOffset"),
            Scalar::TimeSpan => self.dotnet("TimeSpan"),
            Scalar::AsmxChar => self.dotnet("asmx::Char"),
            Scalar::AsmxDateTimeOffset => self.dotnet("asmx::DateTimeOffset"),
            Scalar::AsmxTimeSpan => self.dotnet("asmx::TimeSpan"),
            Scalar::Decimal => {
                self.imports.insert(Import::Decimal);
                self.dotnet("Exact<Decimal>")
            }
        }
    }

    fn dotnet(&mut self, item: &str) -> String {
        self.import(Import::Dotnet, &format!("dotnet::{item}"))
    }

    pub fn import(&mut self, import: Import, name: &str) -> String {
        self.imports.insert(import);
        name.to_owned()
    }
}
