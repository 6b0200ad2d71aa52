//! Telling what a file holds from its start.

use encoding_rs::UTF_8;
use quick_xml::events::Event;
use serde_json_xml::{Markup, json};

use crate::encoding;

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// WSDL or XSD.
    Schema,
    HelpPage,
    /// The JavaScript with which a page calls a service.
    Proxy,
    /// A HAR file.
    Capture,
    /// Anything else. If it is not a document of this format, reading it says why.
    Sample,
}

impl Content {
    /// `None` if `head` is too short to tell.
    pub fn of(head: &[u8]) -> Option<Self> {
        let text = decode_lossily(head);
        match text.trim_start().chars().next()? {
            '<' => {}
            '{' if is_capture(&text) => return Some(Self::Capture),
            '{' | '[' | '"' => return Some(Self::Sample),
            _ if text.contains(".initializeBase(this)") => return Some(Self::Proxy),
            _ => return Some(Self::Sample),
        }
        let mut reader = quick_xml::Reader::from_str(&text);
        loop {
            match reader.read_event().ok()? {
                Event::Start(tag) | Event::Empty(tag) => {
                    return Some(match tag.local_name().into_inner() {
                        "definitions" | "schema" => Self::Schema,
                        name if is_html(name) => Self::HelpPage,
                        _ => Self::Sample,
                    });
                }
                Event::Eof => return None,
                _ => {}
            }
        }
    }
}

fn is_capture(head: &str) -> bool {
    let head = without_spaces(head);
    let keys = [r#""creator":{"#, r#""entries":["#, r#""pages":["#];
    head.starts_with(r#"{"log":{"#) && keys.iter().any(|key| head.contains(key))
}

pub fn is_open_api(head: &[u8]) -> bool {
    let head = without_spaces(&decode_lossily(head));
    [r#""openapi":"3."#, r#""swagger":"2."#].iter().any(|version| head.contains(version))
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

/// Whether the library takes a document with this root element for an HTML page.
fn is_html(root: &str) -> bool {
    json::from_str::<()>(&format!("<{root}>")).is_err_and(|it| it.markup() == Some(Markup::Html))
}

pub fn is_xml(head: &[u8]) -> bool {
    decode_lossily(head).trim_start().starts_with('<')
}

/// Whether it starts as an object or an array does, in JSON or in our XML.
pub fn starts_as_sample(head: &[u8]) -> bool {
    let text = decode_lossily(head);
    let text = text.split_once("?>").filter(|_| is_xml(head)).map_or(&*text, |(_, rest)| rest);
    let text: String = text.chars().filter(|c| !c.is_whitespace()).take(8).collect();
    ["{\"", "{}", "[{", "[]", "[[", "[\"", "<root"].iter().any(|start| text.starts_with(start))
}

pub fn decode_lossily(head: &[u8]) -> std::borrow::Cow<'_, str> {
    encoding::guess(head).unwrap_or(UTF_8).decode(head).0
}
