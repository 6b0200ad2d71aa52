//! A small message, and a list of polymorphic values in each enum form.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::model::words;

/// About 200 bytes as XML.
#[derive(Serialize, Deserialize, PartialEq)]
pub struct Message {
    id: u64,
    product: String,
    price: f64,
    quantity: u32,
    gift: bool,
}

pub fn message() -> Message {
    Message { id: 1_234_567, product: "red pencil".into(), price: 12.5, quantity: 3, gift: false }
}

macro_rules! payments {
    ($($name:ident $(#[$form:meta])?;)*) => {$(
        #[derive(Serialize, Deserialize, PartialEq)]
        $(#[$form])?
        pub enum $name {
            Card { amount: u32, last4: String, expires: u16 },
            Voucher { amount: u32, code: String },
            Cash { amount: u32, change: u32 },
        }

        impl $name {
            pub fn list() -> Vec<Self> {
                let rng = &mut Rng::with_seed(1);
                let payment = |_| match (rng.u8(..3), rng.u32(..100_000)) {
                    (0, amount) => Self::Card { amount, last4: "0042".into(), expires: rng.u16(..) },
                    (1, amount) => Self::Voucher { amount, code: words(rng, 2) },
                    (_, amount) => Self::Cash { amount, change: rng.u32(..100) },
                };
                (0..5000).map(payment).collect()
            }
        }
    )*};
}

payments! {
    External;
    Internal #[serde(tag = "__type")];
    Adjacent #[serde(tag = "kind", content = "value")];
    Untagged #[serde(untagged)];
    Hooked #[serde(remote = "Self")];
}
serde_json_xml::type_hints!(Hooked, namespace = "Shop");

/// Two members, of which one is a string.
#[derive(Serialize, Deserialize, PartialEq)]
pub struct Pair {
    product: String,
    price: u32,
}

pub fn pair() -> Pair {
    Pair { product: "pencil".into(), price: 12 }
}

/// The smallest message that a service is likely to send. Reading it allocates nothing.
#[derive(Serialize, Deserialize, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Receipt {
    id: u32,
    ok: bool,
}

pub const RECEIPT: Receipt = Receipt { id: 7, ok: true };
