//! A log reads the same however it arrives, always ends, and its bodies are what they seem.

#![no_main]

use serde::de::IgnoredAny;
use serde_json_xml::svclog::Messages;
use serde_json_xml::{json_to_xml, xml_to_json};
use serde_json_xml_fuzz::Trickle;

fn read(data: &[u8], read_len: usize) -> Vec<String> {
    let mut messages = Messages::new(Trickle(data, read_len)).all_messages();
    let mut lines = Vec::new();
    for message in &mut messages {
        assert!(lines.len() <= data.len(), "more results than bytes");
        let json = message.as_ref().ok().map(|message| message.body().to_json());
        if let (Ok(message), Some(Ok(json))) = (&message, &json)
            && message.has_json()
        {
            serde_json::from_str::<IgnoredAny>(json).unwrap();
            message.body().deserialize::<IgnoredAny>().unwrap();
            assert!(!json.contains(['\n', '\r']));
            assert_eq!(&xml_to_json(&json_to_xml(json).unwrap()).unwrap(), json);
        }
        lines.push(format!("{message:?} {json:?}"));
    }
    lines.push(format!("{} {:?}", messages.without_json(), messages.cut_off()));
    lines
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    assert_eq!(read(data, usize::MAX), read(data, 1 + data.len() % 23));
});
