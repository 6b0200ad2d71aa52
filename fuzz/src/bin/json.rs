//! Lanes agree, slices and streams agree, our verdict is serde_json's, and what converts comes back unchanged.

#![no_main]

use serde::de::IgnoredAny;
use serde_json::Value;
use serde_json::value::RawValue;
use serde_json_xml::events::{Reader, Writer};
use serde_json_xml::{Config, from_str, json, xml_to_json};
use serde_json_xml_fuzz::commas::without_trailing_commas;
use serde_json_xml_fuzz::{
    Open, Trickle, Typed, assert_items_agree, assert_raw_is_the_document, assert_same,
    assert_value_is_the_document, settings,
};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    for (config, read_len) in settings(data) {
        let json = config.json();
        assert_same(&json.from_slice::<Value>(data), &json.from_reader(Trickle(data, read_len)));
        assert_same(&json.from_slice::<Typed>(data), &json.from_reader(Trickle(data, read_len)));
        assert_same(&json.from_slice::<Typed>(data), &json.from_slice_without_fast_lane(data));
        assert_same(&json.from_slice::<IgnoredAny>(data), &json.from_slice_without_fast_lane(data));
        assert_same(&json.from_slice::<Open>(data), &json.from_reader(Trickle(data, read_len)));
        let raw = json.from_slice::<Box<RawValue>>(data);
        assert_same(&raw, &json.from_reader(Trickle(data, read_len)));
        if let Ok(raw) = raw {
            assert_raw_is_the_document(&raw, &json.from_slice(data).unwrap());
        }
        assert_items_agree(
            json.from_slice(data),
            |pointer| json.slice_deserializer(data).into_items_at(pointer),
            |pointer| json.reader_deserializer(Trickle(data, read_len)).into_items_at(pointer),
        );
    }
    let Ok(text) = str::from_utf8(data) else { return };

    let (ours, plain) = (json::from_str::<Value>(text).ok(), without_trailing_commas(text));
    let is_our_dialect = text.starts_with('\u{FEFF}')
        || ["NaN", "INF", "Infinity"].iter().any(|it| text.contains(it));
    // serde_json stops one level sooner, and gives private meanings to keys of its own.
    if !is_our_dialect && text.matches(['[', '{']).count() < 128 && !text.contains("serde_json::") {
        assert_same(&ours, &serde_json::from_str(&plain).ok());
    }
    if plain != text {
        assert!(Config::new().strict(true).json().from_str::<IgnoredAny>(text).is_err());
        assert!(json::from_str::<Box<RawValue>>(text).is_err());
    }

    if let Ok(strict) = Config::new().strict(true).json_to_xml(text) {
        assert!(strict.is_empty() || roxmltree::Document::parse(&strict).is_ok());
    }
    let Ok(xml) = serde_json_xml::json_to_xml(text) else { return };
    assert_value_is_the_document(&xml);
    assert_same(&from_str::<Value>(&xml).ok(), &ours);
    // A raw value keeps the spelling of JSON, which XML cannot. It also refuses a trailing comma,
    // which XML does not show.
    let [of_xml, of_json] = [from_str::<Typed>(&xml).ok(), json::from_str(text).ok()];
    if !format!("{:?}", if plain == text { &of_json } else { &of_xml }).contains("RawValue") {
        assert_same(&of_xml, &of_json);
    }
    let Ok(back) = xml_to_json(&xml) else { return assert!(is_our_dialect) };
    assert_eq!(serde_json_xml::json_to_xml(&back).unwrap(), xml);

    let mut writer = Writer::new(Vec::new());
    Reader::new(data).try_for_each(|event| writer.write(&event?)).unwrap();
    assert_eq!(writer.finish().unwrap(), back.as_bytes());
});
