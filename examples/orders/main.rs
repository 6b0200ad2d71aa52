//! Reads an order that .NET wrote, prints it, writes it back, and reads that again.

mod model;

use model::Order;

const FROM_DOTNET: &[u8] = include_bytes!("../../tests/data/dotnet/order.dictionary-writer.xml");

fn main() -> serde_json_xml::Result<()> {
    let order: Order = serde_json_xml::from_slice(FROM_DOTNET)?;
    println!("{order:#?}\n");

    let xml = serde_json_xml::to_string_pretty(&order)?;
    println!("{xml}\n");

    assert_eq!(serde_json_xml::from_str::<Order>(&xml)?, order);
    println!("That XML reads back as the same order.");
    Ok(())
}
