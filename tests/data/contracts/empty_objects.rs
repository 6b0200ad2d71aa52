// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types chain.json twins.json --generalize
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

pub(super) use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct A {
    pub p: P,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Chain {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next: Option<Box<Chain>>,
}
serde_json_xml::guard!(Chain, known_member = true);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct P {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub x: Option<i64>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Twins {
    pub a: A,
    pub b: A,
}
serde_json_xml::guard!(Twins, known_member = true);

}
