//! The variant `$other`.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::{Value, dotnet, json, type_hints};

use crate::helpers::{assert_refused, assert_rewritten, assert_unchanged, write_error};
use crate::order::{AnyPayment, Card, Payment};

/// A member declared `object`.
#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum Any {
    Money {
        #[serde(rename = "Value", with = "dotnet::decimal")]
        value: Decimal,
    },
    #[serde(rename = "$other")]
    Other(Value),
}
type_hints!(Any, namespace = "urn:shop");

#[derive(Serialize, Deserialize, Debug)]
struct Entry {
    key: String,
    value: Any,
}

#[test]
fn a_member_declared_object_is_one_enum_and_exact() {
    let wire = r#"[{"key":"a","value":"pencil"},{"key":"b","value":{"__type":"Money:urn:shop","Value":12.5000}},{"key":"c","value":1.10}]"#;
    assert_unchanged::<Vec<Entry>>(wire);
    assert!(matches!(json::from_str::<Vec<Entry>>(wire).unwrap()[1].value, Any::Money { .. }));
}

#[test]
fn all_that_no_variant_claims_is_kept_whole() {
    assert_unchanged::<Vec<Any>>(
        r#"[null,true,NaN,[1.0,{}],{},{"a":1.0,"a":[2]},{"__type":"$other:urn:shop"}]"#,
    );
    assert_unchanged::<Any>(
        r#"{"a":1.0,"__type":" Gold:urn:shop","b":2,"__type":"Money:urn:shop"}"#,
    );
    assert_unchanged::<Any>(r#"{"$serde_json::private::Number":"1"}"#);
    assert_unchanged::<AnyPayment>(r#"{"__type":"Refund:#Shop","Code":"Denied"}"#);
    assert!(matches!(json::from_str(r#"{"Amount":1}"#).unwrap(), AnyPayment::Payment(_)));
}

#[test]
fn a_bad_member_of_a_known_class_is_an_error_with_its_path() {
    assert_refused::<Vec<Entry>>(
        r#"[{"key":"b","value":{"__type":"Money:urn:shop","Value":true}}]"#,
        "invalid type: boolean `true`, expected a decimal number",
        "$[0].value.Value",
    );
    assert_refused::<AnyPayment>("{}", "missing field `Amount`", "$");
}

#[test]
fn an_unlisted_class_can_be_read_as_the_base_or_by_another_enum() {
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum AsBase {
        Card(Card),
        #[serde(rename = "$other")]
        Other(Payment),
    }
    type_hints!(AsBase, namespace = "Shop");
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Chained {
        Card(Card),
        #[serde(rename = "$other")]
        Other(Any),
    }
    type_hints!(Chained, namespace = "Shop");

    assert_rewritten::<AsBase>(r#"{"__type":"Refund:#Shop","Amount":1.10}"#, r#"{"Amount":1.10}"#);
    assert_refused::<[AsBase; 1]>(
        "[7]",
        "invalid type: integer `7`, expected struct Payment",
        "$[0]",
    );
    assert_rewritten::<Vec<Chained>>(
        r#"[{"Value":1.10,"__type":"Money:urn:shop"},1.10,{"a":1.10,"__type":"B"}]"#,
        r#"[{"__type":"Money:urn:shop","Value":1.10},1.10,{"a":1.10,"__type":"B"}]"#,
    );
}

#[test]
fn other_formats_give_it_every_kind_of_value() {
    let wire = r#"["a",1.5,-1,null,[true,{"b":1}],{"c":2.5},{"__type":"Gold","n":1}]"#;
    let values: Vec<Any> = serde_json::from_str(wire).unwrap();
    assert_eq!(serde_json::to_string(&values).unwrap(), wire);
    assert!(matches!(serde_json::from_str("1.5").unwrap(), AnyPayment::Other(n) if n == 1.5));
}

#[test]
fn a_variant_that_has_dropped_its_object_is_not_written() {
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    enum Empty {
        #[serde(rename = "$other")]
        Other,
    }
    type_hints!(Serialize for Empty);

    assert!(
        write_error(&Empty::Other).ends_with("make it a newtype variant, such as `Other(Value)`")
    );
}
