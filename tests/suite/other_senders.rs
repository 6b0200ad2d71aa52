//! What .NET reads or sends beyond its usual spellings, and what other serializers send.

use std::collections::BTreeMap;

use bigdecimal::BigDecimal;
use rust_decimal::Decimal;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json_xml::dotnet::{DateTime, Exact};
use serde_json_xml::{Config, Value, json, json_to_xml, xml_to_json};

use crate::helpers::{
    Trickle, assert_refused, assert_rewritten, assert_unchanged, read_every_way, strict,
};
use crate::order::Payment;

#[test]
fn infinity_is_read_in_default_mode_and_keeps_its_text() {
    let text = r#"[Infinity,-Infinity,"Infinity"]"#;
    for floats in read_every_way::<Vec<f32>>(text) {
        assert_eq!(floats.unwrap(), [f32::INFINITY, f32::NEG_INFINITY, f32::INFINITY]);
    }
    assert!(read_every_way::<IgnoredAny>(text).iter().all(Result::is_ok));
    assert_unchanged::<Value>(text);
    assert!(strict().json().from_str::<f64>("Infinity").is_err());
    assert!(strict().from_str::<f64>(&json_to_xml("Infinity").unwrap()).is_err());
}

#[test]
fn what_is_not_finite_is_written_as_json_on_request() {
    let config = Config::new().write_non_finite(true);
    let floats = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
    assert_eq!(config.json().to_string(&floats).unwrap(), "[NaN,INF,-INF]");
    let xml = json_to_xml("[NaN,Infinity]").unwrap();
    assert_eq!(config.xml_to_json(&xml).unwrap(), "[NaN,Infinity]");
    assert!(config.strict(true).json().to_string(&floats).is_err());
    #[cfg(feature = "cli")]
    assert_eq!(
        crate::command::Folder::with(&[]).run("to-json --write-non-finite", &xml).1,
        "[NaN,Infinity]"
    );
}

#[test]
fn all_inside_dotnets_form_of_an_empty_key_is_in_no_namespace() {
    for (kind, content, json) in [
        (
            "object",
            r#"<N type="number">1</N><item>a</item><item item="">b</item>"#,
            r#"{"N":1,"item":"a","":"b"}"#,
        ),
        ("array", r#"<item type="array"><item type="null"/></item>"#, "[[null]]"),
    ] {
        let xml = format!(
            r#"<root type="object"><item item="" type="{kind}" xmlns="item">{content}</item><z/></root>"#
        );
        assert_eq!(xml_to_json(&xml).unwrap(), format!(r#"{{"":{json},"z":""}}"#));
    }
}

#[test]
fn a_decimal_is_exact_under_serde_jsons_arbitrary_precision() {
    use serde::de::value::{Error, MapDeserializer};

    let number =
        MapDeserializer::<_, Error>::new([("$serde_json::private::Number", "1.10")].into_iter());
    assert_eq!(Exact::<Decimal>::deserialize(number).unwrap().to_string(), "1.10");
}

#[test]
fn a_decimal_is_written_in_plain_digits() {
    assert_unchanged::<Vec<Exact<BigDecimal>>>("[0.0000001,-0.000000012300,100000000000000000000]");
    assert_rewritten::<Vec<Exact<BigDecimal>>>(
        "[1.5e20,1E+2000]",
        "[150000000000000000000,1e+2000]",
    );
    assert_eq!(
        json::to_string(&["0E-8", "1.250e1", "12.5e-1"].map(Exact)).unwrap(),
        "[0.00000000,12.50,1.25]"
    );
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
fn every_reader_names_an_html_page_and_an_asmx_reply() {
    use serde_json_xml::{Value, from_reader, from_str, json, json_to_xml, xml_to_json};

    use crate::helpers::Trickle;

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
