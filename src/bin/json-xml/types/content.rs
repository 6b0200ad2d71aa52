//! Telling what a file holds from its start.

use encoding_rs::UTF_8;
use quick_xml::events::Event;

use crate::encoding;

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// WSDL or XSD.
    Schema,
    HelpPage,
    /// Anything else. If it is no document of ours, reading it says why.
    Sample,
}

impl Content {
    /// `None` if `head` is too short to tell.
    pub fn of(head: &[u8]) -> Option<Self> {
        let text = decode(head);
        if !text.trim_start().starts_with('<') {
            return (!text.trim().is_empty()).then_some(Self::Sample);
        }
        let mut reader = quick_xml::Reader::from_str(&text);
        loop {
            match reader.read_event().ok()? {
                Event::Start(tag) | Event::Empty(tag) => {
                    return Some(match tag.local_name().into_inner() {
                        "definitions" | "schema" => Self::Schema,
                        "html" | "HTML" => Self::HelpPage,
                        _ => Self::Sample,
                    });
                }
                Event::Eof => return None,
                _ => {}
            }
        }
    }
}

pub fn is_xml(head: &[u8]) -> bool {
    decode(head).trim_start().starts_with('<')
}

fn decode(head: &[u8]) -> std::borrow::Cow<'_, str> {
    encoding::guess(head).unwrap_or(UTF_8).decode(head).0
}
