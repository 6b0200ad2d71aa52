// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types shop.js shop.wsdl --asmx --operations --root SeePayment --root GetPaid --root SeeRights --root GetWithSpan --root Query
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout -F http-1
//     cargo add bitflags

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code)]
mod generated_types {

pub(super) use serde::{Deserialize, Serialize};
pub(super) use serde_json_xml::dotnet;
pub(super) use serde_json_xml::value::Value;
pub(super) use serde_json_xml::web;

/// The endpoint to give to `Service::new` or to `request`.
pub const ENDPOINT: &str = "http://localhost/Shop.asmx";

/// A member declared [`Payment`].
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    #[serde(rename = "Shop.Payment")]
    Payment(Box<Payment>),
    #[serde(rename = "Shop.Card")]
    Card(Box<Card>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyPayment, contract_namespace = "", base = "Shop.Payment");

impl AnyPayment {
    /// `None` for a class that the schema lacks.
    pub fn amount(&self) -> Option<&i32> {
        match self {
            Self::Payment(value) => Some(&value.amount),
            Self::Card(value) => Some(&value.amount),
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

impl From<Card> for AnyPayment {
    fn from(value: Card) -> Self {
        Self::Card(Box::new(value))
    }
}

/// `Shop.Card`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Card {
    pub amount: i32,
    #[serde(deserialize_with = "Option::deserialize")]
    pub number: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Card { const HINT: &'static str = "Shop.Card"; }

/// `POST GetPaid`, at [`ENDPOINT`].
pub const GET_PAID: web::Operation<GetPaid, State> =
    web::Operation::new("GetPaid", web::BodyStyle::Ajax).asmx();

/// `POST GetWithSpan`, at [`ENDPOINT`].
pub const GET_WITH_SPAN: web::Operation<GetWithSpan, Option<WithSpan>> =
    web::Operation::new("GetWithSpan", web::BodyStyle::Ajax).asmx();

/// The parameters of the operation `GetPaid`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct GetPaid {}

/// The parameters of the operation `GetWithSpan`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct GetWithSpan {}

/// `Shop.Payment`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Payment {
    pub amount: i32,
}
impl serde_json_xml::dotnet::DataContract for Payment { const HINT: &'static str = "Shop.Payment"; }

/// `GET Query`, at [`ENDPOINT`].
pub const QUERY: web::Operation<Query, Option<String>> =
    web::Operation::new("Query", web::BodyStyle::Ajax).route("GET", "Query").asmx();

/// The parameters of the operation `Query`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct Query {
    pub s: Option<String>,
    pub n: i32,
    pub m: Option<i32>,
}

bitflags::bitflags! {
    #[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[serde(from = "i32", into = "i32")]
    pub struct Rights: i32 {
        const NONE = 0;
        const READ = 1;
        const WRITE = 2;
        const DELETE = 4;
    }
}

impl From<i32> for Rights {
    fn from(number: i32) -> Self {
        Self::from_bits_retain(number)
    }
}

impl From<Rights> for i32 {
    fn from(value: Rights) -> Self {
        value.bits()
    }
}

/// `POST SeePayment`, at [`ENDPOINT`].
pub const SEE_PAYMENT: web::Operation<SeePayment, Option<String>> =
    web::Operation::new("SeePayment", web::BodyStyle::Ajax).asmx();

/// `POST SeeRights`, at [`ENDPOINT`].
pub const SEE_RIGHTS: web::Operation<SeeRights, Option<String>> =
    web::Operation::new("SeeRights", web::BodyStyle::Ajax).asmx();

/// The parameters of the operation `SeePayment`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct SeePayment {
    pub v: Option<AnyPayment>,
}

/// The parameters of the operation `SeeRights`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct SeeRights {
    pub v: Rights,
}

#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[serde(from = "i32", into = "i32")]
pub enum State {
    New,
    Paid,
    Shipped,
    /// A number that the schema has no name for.
    Other(i32),
}

impl Default for State {
    fn default() -> Self {
        Self::Other(0)
    }
}

impl From<i32> for State {
    fn from(number: i32) -> Self {
        match number {
            1 => Self::New,
            2 => Self::Paid,
            3 => Self::Shipped,
            _ => Self::Other(number),
        }
    }
}

impl From<State> for i32 {
    fn from(value: State) -> Self {
        match value {
            State::New => 1,
            State::Paid => 2,
            State::Shipped => 3,
            State::Other(number) => number,
        }
    }
}

/// `Shop.WithSpan`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct WithSpan {
    pub id: i32,
    pub took: dotnet::asmx::TimeSpan,
}
impl serde_json_xml::dotnet::DataContract for WithSpan { const HINT: &'static str = "Shop.WithSpan"; }

}
