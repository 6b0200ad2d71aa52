//! The errors for what other serializers and misconfigured services send.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json_xml::dotnet::{self, DateTime};
use serde_json_xml::{Value, from_reader, from_str, json, json_to_xml, xml_to_json};

use crate::helpers::{Trickle, assert_refused};
use crate::order::Payment;

#[test]
fn another_languages_infinity_is_told_dotnets_spelling() {
    for word in ["infinity", "+Infinity", "+INF", "inf", "nan"] {
        let xml = from_str::<f64>(&format!("<root type='number'>{word}</root>"));
        for error in [xml.unwrap_err(), json::from_str::<f64>(word).unwrap_err()] {
            assert_eq!(
                error.message(),
                format!("invalid number `{word}`; write `INF`, `-INF` or `NaN`, as .NET does")
            );
        }
    }
}

#[test]
fn jsonp_is_named() {
    for text in [r#"cb({"Id":1});"#, "jQuery19_15([])", "/**/ $.done(1)", "null_(1)"] {
        let streamed = json::from_reader::<_, Value>(Trickle(text.as_bytes(), 1));
        for error in [json::from_str::<Value>(text).unwrap_err(), streamed.unwrap_err()] {
            assert!(error.message().starts_with("expected JSON, found JSONP"), "{error}");
        }
    }
}

#[test]
fn null_for_a_reference_wants_an_option() {
    fn check<T: serde::de::DeserializeOwned + std::fmt::Debug>(expected: &str) {
        let advice = "make the type an `Option`, since .NET may send null for it";
        let message = format!("invalid type: null, expected {expected}; {advice}");
        assert_refused::<BTreeMap<String, T>>(r#"{"Tags":null}"#, &message, "$.Tags");
    }
    check::<Vec<u8>>("a sequence");
    check::<String>("a string");
    check::<BTreeMap<u8, u8>>("a map");
    check::<Payment>("struct Payment");
}

#[test]
fn another_serializers_hint_and_date_are_named() {
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Class {
        Card,
    }
    serde_json_xml::type_hints!(Deserialize for Class, namespace = "Shop");

    let hint =
        r#"{"__type":"Shop.Card, Shop, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null"}"#;
    let message = json::from_str::<Class>(hint).unwrap_err().message();
    assert!(message.contains("another serializer's") && message.contains("`resolver`"));
    assert_eq!(message.matches("Shop.Card").count(), 1);
    let message = "/Date(2020,0,15)/".parse::<DateTime>().unwrap_err().message();
    assert!(message.contains("JavaScript's `Date`") && !message.contains("suffix"));
}

#[test]
fn a_formatted_date_is_told_the_setting_behind_it() {
    let date = r#""2020-01-01T23:00:00.0000000Z""#;
    let with_offset = format!(r#"{{"DateTime":{date},"OffsetMinutes":60}}"#);
    for error in [
        json::from_str::<DateTime>(date).unwrap_err(),
        json::from_str::<dotnet::DateTimeOffset>(&with_offset).unwrap_err(),
    ] {
        assert!(error.message().contains("the setting `DateTimeFormat`"), "{error}");
    }
}

#[test]
fn every_reader_names_an_html_page_and_an_asmx_reply() {
    const HTML: &str = "the input is an HTML page; a service sends one for an error";
    const ASMX: &str = "the input is the plain XML of an `.asmx` or WCF service";
    for (input, start) in [
        ("<?xml version='1.0'?>\n<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.0' ''><html/>", HTML),
        ("<!doctype html><title>Sign in", HTML),
        ("\n<!-- IIS --><HTML lang=en>", HTML),
        (r#"<?xml version="1.0"?><string xmlns="http://tempuri.org/">[1]</string>"#, ASMX),
        ("<Order xmlns='http://tempuri.org/'/>", ASMX),
    ] {
        let stream = || Trickle(input.as_bytes(), 3);
        for error in [
            from_str::<Value>(input).unwrap_err(),
            from_reader::<_, Value>(stream()).unwrap_err(),
            json::from_str::<Value>(input).unwrap_err(),
            json::from_reader::<_, Value>(stream()).unwrap_err(),
            json_to_xml(input).unwrap_err(),
            xml_to_json(input).unwrap_err(),
        ] {
            assert!(error.message().starts_with(start), "{input}: {error}");
        }
    }
}
