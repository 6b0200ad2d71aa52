// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types charges.json step.json stock.json --keep-unknown
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout

#[rustfmt::skip] use serde::{Deserialize, Serialize, Serializer};
#[rustfmt::skip] use serde_json_xml::value::{Object, Value};

/// Any of the classes that the samples have in one place.
#[rustfmt::skip]
#[allow(dead_code)]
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
#[rustfmt::skip]
serde_json_xml::type_hints!(Deserialize for AnyNext, contract_namespace = "", base = "$unhinted");

#[rustfmt::skip]
impl Serialize for AnyNext {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Next(value) => Serialize::serialize(value, serializer),
            Self::End(value) => Serialize::serialize(value, serializer),
            Self::Other(value) => Serialize::serialize(value, serializer),
        }
    }
}

#[rustfmt::skip]
impl Default for AnyNext {
    fn default() -> Self {
        Self::Other(Value::Null)
    }
}

#[rustfmt::skip]
impl From<Next> for AnyNext {
    fn from(value: Next) -> Self {
        Self::Next(Box::new(value))
    }
}

#[rustfmt::skip]
impl From<End> for AnyNext {
    fn from(value: End) -> Self {
        Self::End(Box::new(value))
    }
}

/// `Charge:#S`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Charge:#S", default, rename_all = "PascalCase")]
pub struct Charge {
    /// The members that no other field has.
    pub base: Object,
    pub amount: i64,
}
#[rustfmt::skip]
serde_json_xml::guard!(subclass Charge, hint = "Charge:#S", known_member = true);
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for Charge { const HINT: &'static str = "Charge:#S"; }

/// The type of `charges`.
#[rustfmt::skip]
#[allow(dead_code)]
pub type Charges = Vec<Charge>;

/// `End:#W`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "End:#W")]
pub struct End {
    /// The members that no other field has.
    pub base: Object,
}
#[rustfmt::skip]
serde_json_xml::guard!(subclass End, hint = "End:#W");
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for End { const HINT: &'static str = "End:#W"; }

/// The type of `Next`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Next {
    /// The members that no other field has.
    pub base: Object,
    pub then: Step,
}
#[rustfmt::skip]
serde_json_xml::subclass!(Next);

/// `Step:#W`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Step:#W", default, rename_all = "PascalCase")]
pub struct Step {
    /// The members that no other field has.
    pub base: Object,
    pub next: AnyNext,
}
#[rustfmt::skip]
serde_json_xml::guard!(subclass Step, hint = "Step:#W", known_member = true);
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for Step { const HINT: &'static str = "Step:#W"; }

/// The type of `stock`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
pub struct Stock {
    /// The members that no other field has.
    pub base: Object,
    pub d: StockData,
}
#[rustfmt::skip]
serde_json_xml::guard!(subclass Stock, known_member = true);

/// The type of `stock data`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct StockData {
    /// The members that no other field has.
    pub base: Object,
    pub qty: i64,
}
#[rustfmt::skip]
serde_json_xml::guard!(subclass StockData, known_member = true);
