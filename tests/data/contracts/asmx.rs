// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types asmx.wsdl --root Grade --root State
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

/// `Grade:http://tempuri.org/`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Grade {
    pub letter: char,
}

/// `State:http://tempuri.org/`. An `.asmx` WSDL has no numbers for an enum, so these are guessed from their order and may be wrong. Check them against a real reply.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[serde(from = "i32", into = "i32")]
pub enum State {
    #[default]
    Open,
    Paid,
    Shipped,
    /// A number that the schema has no name for.
    Other(i32),
}

impl From<i32> for State {
    fn from(number: i32) -> Self {
        match number {
            0 => Self::Open,
            1 => Self::Paid,
            2 => Self::Shipped,
            _ => Self::Other(number),
        }
    }
}

impl From<State> for i32 {
    fn from(value: State) -> Self {
        match value {
            State::Open => 0,
            State::Paid => 1,
            State::Shipped => 2,
            State::Other(number) => number,
        }
    }
}

}
