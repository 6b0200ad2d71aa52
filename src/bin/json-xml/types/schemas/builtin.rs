//! The types that need no schema.

use super::{SER, XS, asmx};
use crate::types::model::{Contract, Integer, Scalar, Type};

pub fn find(contract: &Contract) -> Option<Type> {
    let scalar = match (&*contract.namespace, &*contract.name) {
        (XS, "anyType") => return Some(Type::Any),
        (XS, name) => of_xsd(name)?,
        (SER | asmx::TYPES, "char") => Scalar::Char,
        (SER, "duration") => Scalar::TimeSpan,
        (SER, "guid") => Scalar::Guid,
        (_, "DateTimeOffset") if contract.clr_namespace() == Some("System") => {
            Scalar::DateTimeOffset
        }
        _ => return None,
    };
    Some(Type::Scalar(scalar))
}

/// The type of one of the global elements that .NET has for its primitives.
pub fn find_element(contract: &Contract) -> Option<Type> {
    let in_xsd = || find(&Contract::new(&contract.name, XS));
    (contract.namespace == SER).then(|| find(contract).or_else(in_xsd))?
}

pub fn integer(name: &str) -> Option<Integer> {
    Some(match name {
        "byte" => Integer::signed(8),
        "short" => Integer::signed(16),
        "int" => Integer::signed(32),
        "long" | "integer" | "positiveInteger" | "negativeInteger" | "nonPositiveInteger"
        | "nonNegativeInteger" => Integer::signed(64),
        "unsignedByte" => Integer::unsigned(8),
        "unsignedShort" => Integer::unsigned(16),
        "unsignedInt" => Integer::unsigned(32),
        "unsignedLong" => Integer::unsigned(64),
        _ => return None,
    })
}

fn of_xsd(name: &str) -> Option<Scalar> {
    Some(match name {
        "boolean" => Scalar::Boolean,
        "float" => Scalar::Single,
        "double" => Scalar::Double,
        "decimal" => Scalar::Decimal,
        "dateTime" => Scalar::DateTime,
        "duration" => Scalar::TimeSpan,
        "base64Binary" => Scalar::Bytes,
        // .NET imports all of these as `string`.
        "string" | "anyURI" | "QName" | "anySimpleType" | "normalizedString" | "token"
        | "language" | "Name" | "NCName" | "ID" | "IDREF" | "IDREFS" | "ENTITY" | "ENTITIES"
        | "NMTOKEN" | "NMTOKENS" | "hexBinary" | "date" | "time" | "gYear" | "gYearMonth"
        | "gMonth" | "gMonthDay" | "gDay" => Scalar::String,
        _ => Scalar::Integer(integer(name)?),
    })
}
