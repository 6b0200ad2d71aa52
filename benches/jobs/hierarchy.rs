//! A list of subclasses two and three levels deep, with our macros and with serde's own attributes.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::model::words;

#[derive(Serialize, Deserialize, PartialEq)]
pub struct Payment {
    amount: u32,
    id: u64,
}

macro_rules! subclasses {
    ($($name:ident($base:ty), $flat:ident($flat_base:ty) { $($field:ident: $type:ty),* })*) => {$(
        #[derive(Serialize, Deserialize, PartialEq)]
        #[serde(remote = "Self")]
        pub struct $name { base: $base, $($field: $type),* }
        serde_json_xml::subclass!($name);

        #[derive(Serialize, Deserialize)]
        pub struct $flat { #[serde(flatten)] base: $flat_base, $($field: $type),* }
    )*};
}

subclasses! {
    Card(Payment), FlatCard(Payment) { expires: u16, last4: String }
    Voucher(Payment), FlatVoucher(Payment) { code: String }
    Credit(Card), FlatCredit(FlatCard) { instalments: u8, insured: bool }
}

#[derive(Serialize, Deserialize, PartialEq)]
#[serde(remote = "Self")]
pub enum Hooked {
    Card(Card),
    Voucher(Voucher),
    Credit(Credit),
}
serde_json_xml::type_hints!(Hooked, namespace = "Shop");

#[derive(Serialize, Deserialize)]
#[serde(tag = "__type")]
pub enum Tagged {
    #[serde(rename = "Card:#Shop")]
    Card(FlatCard),
    #[serde(rename = "Voucher:#Shop")]
    Voucher(FlatVoucher),
    #[serde(rename = "Credit:#Shop")]
    Credit(FlatCredit),
}

pub fn list() -> Vec<Hooked> {
    let rng = &mut Rng::with_seed(1);
    let base = |rng: &mut Rng| Payment { amount: rng.u32(..100_000), id: rng.u64(..1 << 32) };
    let card = |rng: &mut Rng| Card { base: base(rng), expires: rng.u16(..), last4: "0042".into() };
    let payment = |_| match rng.u8(..3) {
        0 => Hooked::Card(card(rng)),
        1 => Hooked::Voucher(Voucher { base: base(rng), code: words(rng, 2) }),
        _ => Hooked::Credit(Credit { base: card(rng), instalments: rng.u8(..12), insured: true }),
    };
    (0..5000).map(payment).collect()
}
