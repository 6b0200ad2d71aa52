// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types shop.wsdl --operations --body-style wrapped
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout -F http-1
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
pub(super) use serde_json_xml::web;
pub(super) use uuid::Uuid;

/// A member declared [`Payment`].
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    Payment(Box<Payment>),
    Card(Box<Card>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyPayment, namespace = "Shop", base = Payment);

impl AnyPayment {
    /// `None` for a class that the schema lacks.
    pub fn amount(&self) -> Option<&Decimal> {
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

/// `Card:#Shop`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Card {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub last4: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Card { const HINT: &'static str = "Card:#Shop"; }

/// A POST to `GetOrder`. If the service has another method or URL for it, use `route`.
pub const GET_ORDER: web::Operation<GetOrder, Option<Order>> =
    web::Operation::new("GetOrder", web::BodyStyle::Wrapped);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct GetOrder {
    pub id: Uuid,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct GetOrderResponse {
    #[serde(deserialize_with = "Option::deserialize")]
    pub get_order_result: Option<Order>,
}

/// What a customer has asked for, in every Größe.
///
/// `Order:#Shop`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Order {
    pub payment: Option<AnyPayment>,
    pub placed: dotnet::DateTime,
    pub state: State,
}
impl serde_json_xml::dotnet::DataContract for Order { const HINT: &'static str = "Order:#Shop"; }

/// `Payment:#Shop`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Payment {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
}
impl serde_json_xml::dotnet::DataContract for Payment { const HINT: &'static str = "Payment:#Shop"; }

/// `State:#Shop`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[serde(from = "i32", into = "i32")]
pub enum State {
    #[default]
    Open,
    Paid,
    /// A number that the schema has no name for.
    Other(i32),
}

impl From<i32> for State {
    fn from(number: i32) -> Self {
        match number {
            0 => Self::Open,
            1 => Self::Paid,
            _ => Self::Other(number),
        }
    }
}

impl From<State> for i32 {
    fn from(value: State) -> Self {
        match value {
            State::Open => 0,
            State::Paid => 1,
            State::Other(number) => number,
        }
    }
}

}
