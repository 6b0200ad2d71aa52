// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types adapted.xsd --rename Payment=Pay --replace dateTime=crate::types::adapting::own::Date --replace 'Card=crate::types::adapting::own::Card<u8>'
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout

#[rustfmt::skip] use serde::{Deserialize, Serialize};
#[rustfmt::skip] use serde_json_xml::value::Value;

/// A member declared [`Pay`].
#[rustfmt::skip]
#[allow(dead_code)]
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
#[rustfmt::skip]
serde_json_xml::type_hints!(AnyPay, contract_namespace = "urn:a", base = "Payment");

#[rustfmt::skip]
impl Default for AnyPay {
    fn default() -> Self {
        Self::Pay(Box::default())
    }
}

#[rustfmt::skip]
impl From<Pay> for AnyPay {
    fn from(value: Pay) -> Self {
        Self::Pay(Box::new(value))
    }
}

#[rustfmt::skip]
impl From<crate::types::adapting::own::Card<u8>> for AnyPay {
    fn from(value: crate::types::adapting::own::Card<u8>) -> Self {
        Self::Card(Box::new(value))
    }
}

/// `Holder:urn:a`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Holder {
    pub at: crate::types::adapting::own::Date,
    pub days: Vec<crate::types::adapting::own::Date>,
    pub paid: AnyPay,
    #[serde(deserialize_with = "Option::deserialize")]
    pub link: Option<String>,
}
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for Holder { const HINT: &'static str = "Holder:urn:a"; }

/// `Payment:urn:a`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Pay {
    pub sum: i32,
}
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for Pay { const HINT: &'static str = "Payment:urn:a"; }
