// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types charges.json step.json stock.json --keep-unknown
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code)]
mod generated_types {

pub(super) use serde::{Deserialize, Serialize, Serializer};
pub(super) use serde_json_xml::value::{Object, Value};

/// Any of the classes that the samples have in one place.
#[derive(Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyNext {
    #[serde(rename = "$unhinted")]
    Next(Box<Next>),
    #[serde(rename = "End:#W")]
    End(Box<End>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(Deserialize for AnyNext, contract_namespace = "", base = "$unhinted");

impl Serialize for AnyNext {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Next(value) => Serialize::serialize(value, serializer),
            Self::End(value) => Serialize::serialize(value, serializer),
            Self::Other(value) => Serialize::serialize(value, serializer),
        }
    }
}

impl Default for AnyNext {
    fn default() -> Self {
        Self::Other(Value::Null)
    }
}

impl From<Next> for AnyNext {
    fn from(value: Next) -> Self {
        Self::Next(Box::new(value))
    }
}

impl From<End> for AnyNext {
    fn from(value: End) -> Self {
        Self::End(Box::new(value))
    }
}

/// `Charge:#S`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Charge:#S", default, rename_all = "PascalCase")]
pub struct Charge {
    /// The members that no other field has.
    pub base: Object,
    pub amount: i64,
}
serde_json_xml::guard!(subclass Charge, hint = "Charge:#S", known_member = true);
impl serde_json_xml::dotnet::DataContract for Charge { const HINT: &'static str = "Charge:#S"; }

pub type Charges = Vec<Charge>;

/// `End:#W`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "End:#W")]
pub struct End {
    /// The members that no other field has.
    pub base: Object,
}
serde_json_xml::guard!(subclass End, hint = "End:#W");
impl serde_json_xml::dotnet::DataContract for End { const HINT: &'static str = "End:#W"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Next {
    /// The members that no other field has.
    pub base: Object,
    pub then: Step,
}
serde_json_xml::subclass!(Next);

/// `Step:#W`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Step:#W", default, rename_all = "PascalCase")]
pub struct Step {
    /// The members that no other field has.
    pub base: Object,
    pub next: AnyNext,
}
serde_json_xml::guard!(subclass Step, hint = "Step:#W", known_member = true);
impl serde_json_xml::dotnet::DataContract for Step { const HINT: &'static str = "Step:#W"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
pub struct Stock {
    /// The members that no other field has.
    pub base: Object,
    pub d: StockData,
}
serde_json_xml::guard!(subclass Stock, known_member = true);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct StockData {
    /// The members that no other field has.
    pub base: Object,
    pub qty: i64,
}
serde_json_xml::guard!(subclass StockData, known_member = true);

}
