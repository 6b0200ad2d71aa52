//! The lanes agree, slices and streams agree, and what converts comes back unchanged.

#![no_main]

use std::fmt::Debug;

use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;
use serde_json::value::RawValue;
use serde_json_xml::Config;
use serde_json_xml_fuzz::{
    Open, Trickle, Typed, assert_items_agree, assert_raw_is_the_document, assert_same, settings,
};

fn assert_readers_agree<T: DeserializeOwned + Debug>(
    config: &Config,
    data: &[u8],
    read_len: usize,
) {
    let value = config.from_slice::<T>(data);
    assert_same(&value, &config.from_slice_without_fast_lane(data));
    assert_same(&value, &config.from_reader(Trickle(data, read_len)));
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    for (config, read_len) in settings(data) {
        assert_readers_agree::<Value>(&config, data, read_len);
        assert_readers_agree::<Typed>(&config, data, read_len);
        assert_readers_agree::<Open>(&config, data, read_len);
        assert_readers_agree::<Box<RawValue>>(&config, data, read_len);
        if let Ok(raw) = config.from_slice::<Box<RawValue>>(data) {
            assert_raw_is_the_document(&raw, &config.from_slice(data).unwrap());
        }
        assert_same(
            &config.slice_deserializer(data).into_iter::<Value>().collect::<Vec<_>>(),
            &config.reader_deserializer(Trickle(data, read_len)).into_iter().collect(),
        );
        assert_items_agree(
            config.from_slice(data),
            |pointer| config.slice_deserializer(data).into_items_at(pointer),
            |pointer| config.reader_deserializer(Trickle(data, read_len)).into_items_at(pointer),
        );

        let mut json = Vec::new();
        if config.clone().pretty(true).xml_to_json_stream(data, &mut json).is_err()
            || json.is_empty()
        {
            continue;
        }
        config.from_slice::<IgnoredAny>(data).unwrap();
        serde_json::from_slice::<IgnoredAny>(&json).unwrap();
        let json = String::from_utf8(json).unwrap();
        let xml = serde_json_xml::json_to_xml(&json).unwrap();
        assert_eq!(Config::new().pretty(true).xml_to_json(&xml).unwrap(), json);
    }

    // Strict mode has none of the leniencies, so all that it takes is well formed.
    if let Ok(text) = str::from_utf8(data)
        && Config::new().strict(true).from_str::<IgnoredAny>(text).is_ok()
    {
        roxmltree::Document::parse(text).unwrap();
    }
});
