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

#[rustfmt::skip] use rust_decimal::Decimal;
#[rustfmt::skip] use serde::{Deserialize, Serialize};
#[rustfmt::skip] use serde_json_xml::dotnet;
#[rustfmt::skip] use serde_json_xml::value::Value;
#[rustfmt::skip] use serde_json_xml::web;
#[rustfmt::skip] use uuid::Uuid;

/// A member declared [`Payment`].
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    Payment(Box<Payment>),
    Card(Box<Card>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
#[rustfmt::skip]
serde_json_xml::type_hints!(AnyPayment, namespace = "Shop", base = Payment);

#[rustfmt::skip]
#[allow(dead_code)]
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

#[rustfmt::skip]
impl Default for AnyPayment {
    fn default() -> Self {
        Self::Payment(Box::default())
    }
}

#[rustfmt::skip]
impl From<Payment> for AnyPayment {
    fn from(value: Payment) -> Self {
        Self::Payment(Box::new(value))
    }
}

#[rustfmt::skip]
impl From<Card> for AnyPayment {
    fn from(value: Card) -> Self {
        Self::Card(Box::new(value))
    }
}

/// `Card:#Shop`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Card {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub last4: Option<String>,
}
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for Card { const HINT: &'static str = "Card:#Shop"; }

/// A POST to `GetOrder`. If the service has another method or URL for it, use `route`.
#[rustfmt::skip]
#[allow(dead_code)]
pub const GET_ORDER: web::Operation<GetOrder, Option<Order>> =
    web::Operation::new("GetOrder", web::BodyStyle::Wrapped);

/// The type of `GetOrder`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct GetOrder {
    pub id: Uuid,
}

/// The type of `GetOrderResponse`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct GetOrderResponse {
    #[serde(deserialize_with = "Option::deserialize")]
    pub get_order_result: Option<Order>,
}

/// What a customer has asked for, in every Größe.
///
/// `Order:#Shop`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Order {
    pub payment: Option<AnyPayment>,
    pub placed: dotnet::DateTime,
    pub state: State,
}
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for Order { const HINT: &'static str = "Order:#Shop"; }

/// `Payment:#Shop`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Payment {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
}
#[rustfmt::skip]
impl serde_json_xml::dotnet::DataContract for Payment { const HINT: &'static str = "Payment:#Shop"; }

/// `State:#Shop`.
#[rustfmt::skip]
#[allow(dead_code)]
#[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[serde(from = "i32", into = "i32")]
pub enum State {
    #[default]
    Open,
    Paid,
    /// A number that the schema has no name for.
    Other(i32),
}

#[rustfmt::skip]
impl From<i32> for State {
    fn from(number: i32) -> Self {
        match number {
            0 => Self::Open,
            1 => Self::Paid,
            _ => Self::Other(number),
        }
    }
}

#[rustfmt::skip]
impl From<State> for i32 {
    fn from(value: State) -> Self {
        match value {
            State::Open => 0,
            State::Paid => 1,
            State::Other(number) => number,
        }
    }
}
