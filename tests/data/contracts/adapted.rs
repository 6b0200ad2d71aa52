// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types adapted.xsd --rename Payment=Pay --replace dateTime=crate::types::adapting::own::Date --replace 'Card=crate::types::adapting::own::Card<u8>'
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

/// A member declared [`Pay`].
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPay {
    #[serde(rename = "Payment")]
    Pay(Box<Pay>),
    Card(Box<crate::types::adapting::own::Card<u8>>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyPay, contract_namespace = "urn:a", base = "Payment");

impl Default for AnyPay {
    fn default() -> Self {
        Self::Pay(Box::default())
    }
}

impl From<Pay> for AnyPay {
    fn from(value: Pay) -> Self {
        Self::Pay(Box::new(value))
    }
}

impl From<crate::types::adapting::own::Card<u8>> for AnyPay {
    fn from(value: crate::types::adapting::own::Card<u8>) -> Self {
        Self::Card(Box::new(value))
    }
}

/// `Holder:urn:a`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Holder {
    pub at: crate::types::adapting::own::Date,
    pub days: Vec<crate::types::adapting::own::Date>,
    pub paid: AnyPay,
    #[serde(deserialize_with = "Option::deserialize")]
    pub link: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Holder { const HINT: &'static str = "Holder:urn:a"; }

/// `Payment:urn:a`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Pay {
    pub sum: i32,
}
impl serde_json_xml::dotnet::DataContract for Pay { const HINT: &'static str = "Payment:urn:a"; }

}
