//! Reads an order that .NET wrote, adds payments from a newer service, and writes it back.

mod model;

use model::{AnyPayment, Order};
use serde_json_xml::json;

const FROM_DOTNET: &[u8] = include_bytes!("../../tests/data/dotnet/order.dictionary-writer.xml");

/// A class two levels below `Payment`, and one that our types do not have.
const MORE_PAYMENTS: &str = r#"[
    {"__type":"CreditCard:#Shop","Amount":1234567890123456.78,"Last4":"1881","Instalments":3},
    {"__type":"Refund:#Shop","Amount":-0.50,"Reason":"Damaged"}
]"#;

fn main() -> serde_json_xml::Result<()> {
    let mut order: Order = serde_json_xml::from_slice(FROM_DOTNET)?;
    order.payments.extend(json::from_str::<Vec<AnyPayment>>(MORE_PAYMENTS)?);
    println!("{order:#?}\n");

    let xml = serde_json_xml::to_string_pretty(&order)?;
    println!("{xml}\n");

    assert_eq!(serde_json_xml::from_str::<Order>(&xml)?, order);
    println!("That XML reads back as the same order.");
    Ok(())
}
