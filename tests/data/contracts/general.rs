// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types general.jsonl --generalize --all-optional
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
pub(super) use serde_json_xml::dotnet;
pub(super) use serde_json_xml::value::Value;

/// Any of the classes that the samples have in one place.
#[derive(Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPaid {
    #[serde(rename = "Card:#S")]
    Card(Box<Card>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(Deserialize for AnyPaid, contract_namespace = "");

impl Serialize for AnyPaid {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Card(value) => Serialize::serialize(value, serializer),
            Self::Other(value) => Serialize::serialize(value, serializer),
        }
    }
}

impl Default for AnyPaid {
    fn default() -> Self {
        Self::Other(Value::Null)
    }
}

impl From<Card> for AnyPaid {
    fn from(value: Card) -> Self {
        Self::Card(Box::new(value))
    }
}

/// `Card:#S`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Card:#S", default, rename_all = "PascalCase")]
pub struct Card {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sum: Option<i64>,
}
serde_json_xml::guard!(Card, hint = "Card:#S");
impl serde_json_xml::dotnet::DataContract for Card { const HINT: &'static str = "Card:#S"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct General {
    pub from: Option<GeneralFrom>,
    pub stops: Option<Vec<GeneralFrom>>,
    pub paid: Option<AnyPaid>,
    pub tree: Option<Tree>,
    #[serde(with = "dotnet::embedded_json::option")]
    pub inside: Option<Vec<i64>>,
}
serde_json_xml::guard!(General, known_member = true);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct GeneralFrom {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lat: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lon: Option<f64>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Tree {
    pub name: Option<String>,
    pub kids: Option<Vec<Tree>>,
}

}
