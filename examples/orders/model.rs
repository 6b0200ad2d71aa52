//! The data contracts of a small shop, as Rust types. `tests/dotnet/Shop.cs` has them in C#.

use std::collections::BTreeMap;
use std::time::{Duration, SystemTime};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::{Value, dotnet, subclass, type_hints};
use serde_repr::{Deserialize_repr, Serialize_repr};
use uuid::Uuid;

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(rename_all = "PascalCase", deny_unknown_fields)]
pub struct Order {
    pub customer: String,
    pub due: dotnet::DateTimeOffset,
    pub empty: String,
    pub founded: dotnet::DateTime,
    pub gift: bool,
    pub id: u64,
    pub missing: Option<String>,
    pub note: String,
    pub payments: Vec<AnyPayment>,
    #[serde(with = "dotnet::date_time")]
    pub placed: SystemTime,
    pub signature: Vec<u8>,
    pub state: State,
    #[serde(with = "dotnet::dictionary")]
    pub stock: BTreeMap<String, i32>,
    pub weights: Vec<f64>,
    #[serde(with = "dotnet::time_span")]
    pub window: Duration,
    #[serde(rename = "2nd line")]
    pub second_line: String,
}

/// A member declared `Payment`, which may hold any of its subclasses.
#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    Payment(Payment),
    Card(Card),
    CreditCard(CreditCard),
    Voucher(Voucher),
    /// A subclass that the service has and we do not. It is passed on as it came.
    #[serde(rename = "$other")]
    Other(Value),
}
type_hints!(AnyPayment, namespace = "Shop", base = Payment);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(rename_all = "PascalCase")]
pub struct Payment {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct Card {
    pub base: Payment,
    pub last4: String,
}
subclass!(Card);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct CreditCard {
    pub base: Card,
    pub instalments: i32,
}
subclass!(CreditCard);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct Voucher {
    pub base: Payment,
    pub code: Uuid,
}
subclass!(Voucher);

#[derive(Serialize_repr, Deserialize_repr, PartialEq, Debug)]
#[repr(i32)]
pub enum State {
    Open,
    Paid,
    Shipped,
}
