// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types adapted.xsd --root Holder --replace dateTime=Date --replace 'Payment=self::Card<super::own::Date>'
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code, clippy::wildcard_imports, unused_imports)]
mod generated_types {

use super::*;
pub(super) use serde::{Deserialize, Serialize};
pub(super) use serde_json_xml::value::Value;

/// A member declared `Payment`.
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    Payment(Box<super::Card<super::super::own::Date>>),
    Card(Box<Card>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyPayment, contract_namespace = "urn:a", base = Payment);

impl Default for AnyPayment {
    fn default() -> Self {
        Self::Payment(Box::default())
    }
}

impl From<super::Card<super::super::own::Date>> for AnyPayment {
    fn from(value: super::Card<super::super::own::Date>) -> Self {
        Self::Payment(Box::new(value))
    }
}

impl From<Card> for AnyPayment {
    fn from(value: Card) -> Self {
        Self::Card(Box::new(value))
    }
}

/// `Card:urn:a`, a subclass of `Payment`. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Card {
    pub sum: i32,
    pub chip: Chip,
}
impl serde_json_xml::dotnet::DataContract for Card { const HINT: &'static str = "Card:urn:a"; }

/// `Chip:urn:a`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Chip {
    #[serde(deserialize_with = "Option::deserialize")]
    pub serial: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Chip { const HINT: &'static str = "Chip:urn:a"; }

/// `Holder:urn:a`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Holder {
    pub at: Date,
    pub days: Vec<Date>,
    pub paid: AnyPayment,
    #[serde(deserialize_with = "Option::deserialize")]
    pub link: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Holder { const HINT: &'static str = "Holder:urn:a"; }

}
