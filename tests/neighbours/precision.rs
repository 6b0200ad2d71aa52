//! The types that stand on serde_json's `arbitrary_precision`.

use bigdecimal::BigDecimal;
use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json_xml::{Config, json, json_to_xml, subclass, type_hints};

#[derive(Serialize, Deserialize)]
struct Amounts {
    #[serde(with = "rust_decimal::serde::arbitrary_precision")]
    a: Decimal,
    #[serde(with = "bigdecimal::serde::json_num")]
    b: BigDecimal,
    c: serde_json::Number,
}

#[derive(Serialize, Deserialize)]
struct Id {
    id: u8,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self")]
struct Bill {
    base: Id,
    amounts: Amounts,
}
subclass!(Bill);

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self")]
enum Any {
    Bill(Bill),
    #[serde(rename = "$other")]
    Other(serde_json::Value),
}
type_hints!(Any, namespace = "Shop");

fn amounts(number: &str) -> String {
    format!(r#"{{"a":{number},"b":{number},"c":{number}}}"#)
}

/// Checks that `text`, from every source, is written as `expected`.
#[track_caller]
fn assert_exact<T: Serialize + DeserializeOwned>(text: &str, expected: &str) {
    let (config, xml) = (Config::new().arbitrary_precision(true), json_to_xml(text).unwrap());
    let mut outer = quick_xml::NsReader::from_str(&xml);
    let start = outer.read_event().unwrap();
    let readings: [serde_json_xml::Result<T>; 8] = [
        config.from_str(&xml),
        config.from_slice(xml.as_bytes()),
        config.from_reader(xml.as_bytes()),
        config.json().from_str(text),
        config.json().from_slice(text.as_bytes()),
        config.json().from_reader(text.as_bytes()),
        config.from_value(&text.parse().unwrap()),
        config.read_element(&mut outer, &start),
    ];
    for read in readings {
        assert_eq!(json::to_string(&read.unwrap()).unwrap(), expected);
    }
}

#[test]
fn every_digit_comes_back_from_every_source() {
    for number in ["1234567890123456.78", &Decimal::MAX.to_string(), "1.10", "7", "-7"] {
        assert_exact::<Amounts>(&amounts(number), &amounts(number));
    }
    assert_exact::<serde_json::Value>(
        "[1e+400,-0,18446744073709551616]",
        "[1e+400,-0,18446744073709551616]",
    );
}

#[test]
fn every_digit_comes_back_from_inside_a_hierarchy_in_any_order() {
    let amounts = amounts("1234567890123456.78");
    let usual = format!(r#"{{"__type":"Bill:#Shop","id":1,"amounts":{amounts}}}"#);
    let reversed = format!(r#"{{"amounts":{amounts},"id":1,"__type":"Bill:#Shop"}}"#);
    assert_exact::<Any>(&usual, &usual);
    assert_exact::<Any>(&reversed, &usual);
    assert_exact::<Vec<Any>>(r#"[1.10,{"a":1.10}]"#, r#"[1.10,{"a":1.10}]"#);

    let held_by_serde_json: Any = serde_json::from_str(&reversed).unwrap();
    assert_eq!(json::to_string(&held_by_serde_json).unwrap(), usual);
}

#[test]
fn a_number_that_is_not_finite_stays_a_float() {
    #[derive(Deserialize, Debug, PartialEq)]
    #[serde(untagged)]
    enum Loose {
        Float(f64),
    }
    let json = Config::new().arbitrary_precision(true).json();
    assert_eq!(json.from_str::<Loose>("INF").unwrap(), Loose::Float(f64::INFINITY));
}
