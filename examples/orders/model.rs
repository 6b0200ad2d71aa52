//! The data contracts of a small shop, as Rust types. `tests/dotnet/Shop.cs` has them in C#.

use std::collections::BTreeMap;
use std::time::{Duration, SystemTime};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet;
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
    pub payments: Vec<Payment>,
    #[serde(with = "dotnet::system_time")]
    pub placed: SystemTime,
    pub signature: Vec<u8>,
    pub state: State,
    #[serde(with = "dotnet::dictionary")]
    pub stock: BTreeMap<String, i32>,
    pub weights: Vec<f64>,
    #[serde(with = "dotnet::duration")]
    pub window: Duration,
    #[serde(rename = "2nd line")]
    pub second_line: String,
}

/// The class `Payment` and its two subclasses.
#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self", rename_all_fields = "PascalCase")]
pub enum Payment {
    Base {
        #[serde(with = "dotnet::decimal")]
        amount: Decimal,
    },
    Card {
        #[serde(with = "dotnet::decimal")]
        amount: Decimal,
        last4: String,
    },
    Voucher {
        #[serde(with = "dotnet::decimal")]
        amount: Decimal,
        code: Uuid,
    },
}
serde_json_xml::type_hints!(Payment, namespace = "Shop", base = Base);

#[derive(Serialize_repr, Deserialize_repr, PartialEq, Debug)]
#[repr(i32)]
pub enum State {
    Open,
    Paid,
    Shipped,
}
