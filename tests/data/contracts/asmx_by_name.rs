// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types asmx.wsdl --asmx
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout
//     cargo add rust_decimal
//     cargo add uuid -F serde

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code)]
mod generated_types {

pub(super) use rust_decimal::Decimal;
pub(super) use serde::{Deserialize, Serialize};
pub(super) use serde_json_xml::dotnet;
pub(super) use serde_json_xml::value::Value;
pub(super) use uuid::Uuid;

/// A member declared [`Payment`].
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    #[serde(rename = "$unhinted")]
    Payment(Box<Payment>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyPayment, contract_namespace = "", base = "$unhinted");

impl AnyPayment {
    /// `None` for a class that the schema lacks.
    pub fn amount(&self) -> Option<&Decimal> {
        match self {
            Self::Payment(value) => Some(&value.amount),
            Self::Other(_) => None,
        }
    }
}

impl Default for AnyPayment {
    fn default() -> Self {
        Self::Payment(Box::default())
    }
}

impl From<Payment> for AnyPayment {
    fn from(value: Payment) -> Self {
        Self::Payment(Box::new(value))
    }
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Card {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(deserialize_with = "Option::deserialize")]
    pub last4: Option<String>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Grade {
    pub letter: dotnet::asmx::Char,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Order {
    pub id: i32,
    pub state: State,
    pub placed: dotnet::DateTime,
    #[serde(deserialize_with = "Option::deserialize")]
    pub payment: Option<AnyPayment>,
    #[serde(deserialize_with = "Option::deserialize")]
    pub notes: Option<Vec<Option<String>>>,
    pub key: Uuid,
    #[serde(deserialize_with = "Option::deserialize")]
    pub tag: Option<Tag>,
    #[serde(deserialize_with = "Option::deserialize")]
    pub qty: Option<i32>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Payment {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
}

/// Its numbers are not known. So it is sent by name, and a reply has it as `Other`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum State {
    Open,
    Paid,
    Shipped,
    /// The number, as the service writes it.
    #[serde(untagged)]
    Other(i64),
}

impl Default for State {
    fn default() -> Self {
        Self::Other(0)
    }
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Tag {
    pub weight: i32,
    #[serde(deserialize_with = "Option::deserialize")]
    pub name: Option<String>,
}

}
