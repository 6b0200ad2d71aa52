//! Writes values as elements of a larger XML document, and reads them out of it again.

use quick_xml::events::{BytesEnd, BytesStart, Event};
use quick_xml::{NsReader, Writer};
use serde::{Deserialize, Serialize};
use serde_json_xml::events::quick_xml_0_42::{read_element, write_element};

#[derive(Serialize, Deserialize, Debug)]
struct Product {
    name: String,
    price: u32,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
    let batch = BytesStart::new("batch").with_attributes([("xmlns", "urn:shop")]);
    writer.write_event(Event::Start(batch))?;
    for (name, price) in [("pencil", 12), ("ink", 30)] {
        write_element(&mut writer, "product", &Product { name: name.into(), price })?;
    }
    writer.write_event(Event::End(BytesEnd::new("batch")))?;
    let xml = String::from_utf8(writer.into_inner())?;
    println!("{xml}");

    let mut reader = NsReader::from_str(&xml);
    loop {
        let event = reader.read_event()?;
        match &event {
            Event::Start(tag) | Event::Empty(tag) if tag.name().0 == "product" => {
                println!("{:?}", read_element::<Product>(&mut reader, &event)?);
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
