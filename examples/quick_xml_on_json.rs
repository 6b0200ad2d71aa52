//! Code that was written for quick-xml's events, run on JSON.
//!
//! `cargo run --example quick_xml_on_json --features quick-xml-0_42`

use quick_xml::events::{BytesText, Event};
use serde_json_xml::events::quick_xml_0_42::{from_quick_xml, to_quick_xml};
use serde_json_xml::events::{Reader, Writer};

const JSON: &str = r#"{"user":"Zoë & Co","password":"a<b","cart":[1.10,2]}"#;

/// An XML filter that masks the content of `password` elements. It knows nothing of JSON.
#[derive(Default)]
struct Mask {
    is_inside: bool,
}

impl Mask {
    fn filter<'a>(&mut self, event: Event<'a>) -> Vec<Event<'a>> {
        match &event {
            Event::Start(tag) if tag.name().0 == "password" => {
                self.is_inside = true;
                return vec![event, Event::Text(BytesText::new("***"))];
            }
            Event::End(tag) if tag.name().0 == "password" => self.is_inside = false,
            _ => {}
        }
        if self.is_inside { Vec::new() } else { vec![event] }
    }
}

fn main() -> serde_json_xml::Result<()> {
    let mut mask = Mask::default();
    let mut writer = Writer::new(std::io::stdout());
    for event in Reader::new(JSON.as_bytes()) {
        for filtered in to_quick_xml(&event?).into_iter().flat_map(|event| mask.filter(event)) {
            from_quick_xml(&filtered)?.iter().try_for_each(|event| writer.write(event))?;
        }
    }
    writer.finish()?;
    println!();
    Ok(())
}
