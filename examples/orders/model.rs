//! The data contracts of a small shop, as Rust types.

use serde::{Deserialize, Serialize};
use serde_repr::{Deserialize_repr, Serialize_repr};

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(rename_all = "PascalCase")]
pub struct Order {
    pub customer: String,
    pub empty: String,
    pub gift: bool,
    pub id: u64,
    pub missing: Option<String>,
    pub note: String,
    pub payments: Vec<Payment>,
    pub placed: String,
    pub signature: Vec<u8>,
    pub state: State,
    pub weights: Vec<f64>,
    #[serde(rename = "2nd line")]
    pub second_line: String,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self", rename_all_fields = "PascalCase")]
pub enum Payment {
    Base { amount: f64 },
    Card { amount: f64, last4: String },
    Voucher { amount: f64, code: String },
}
serde_json_xml::type_hints!(Payment, namespace = "Shop", base = Base);

#[derive(Serialize_repr, Deserialize_repr, PartialEq, Debug)]
#[repr(u8)]
pub enum State {
    Open,
    Paid,
    Shipped,
}
