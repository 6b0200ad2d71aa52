//! A `__type` that is not the first member.

use std::fmt::Display;

use serde::{Deserialize, Serialize};
use serde_json_xml::{TypeResolver, Value, json, subclass, type_hints};

use crate::helpers::{assert_refused, assert_rewritten, assert_unchanged};
use crate::order::{Card, CreditCard, Payment};

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum NoBase {
    Card {
        #[serde(rename = "Last4")]
        last4: String,
    },
    CreditCard(CreditCard),
    Cash,
}
type_hints!(NoBase, namespace = "Shop");

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum WithBase {
    Payment(Payment),
    Card(Card),
}
type_hints!(WithBase, late_hints = true, base = Payment, namespace = "Shop");

const SORTED: &str = r#"{"Instalments":3,"Last4":"1","__type":"CreditCard:#Shop","Amount":1.10}"#;

#[test]
fn an_enum_with_no_base_finds_its_hint_anywhere() {
    assert_rewritten::<NoBase>(
        r#"{"Last4":"1","__type":"Card:#Shop"}"#,
        r#"{"__type":"Card:#Shop","Last4":"1"}"#,
    );
    assert_rewritten::<NoBase>(r#"{"x":[],"__type":"Cash:#Shop"}"#, r#"{"__type":"Cash:#Shop"}"#);
    assert_rewritten::<NoBase>(
        SORTED,
        r#"{"__type":"CreditCard:#Shop","Amount":1.10,"Last4":"1","Instalments":3}"#,
    );
}

#[test]
fn an_enum_with_a_base_finds_it_under_the_option() {
    assert_rewritten::<Vec<WithBase>>(
        r#"[{"Amount":1.10},{"Last4":"1","Amount":2.20,"__type":"Card:#Shop"}]"#,
        r#"[{"Amount":1.10},{"__type":"Card:#Shop","Amount":2.20,"Last4":"1"}]"#,
    );
}

#[test]
fn a_member_before_the_hint_keeps_its_path_also_when_it_is_held_twice() {
    let bad = format!("[{}]", SORTED.replace('3', "[]"));
    assert_refused::<[NoBase; 1]>(&bad, "invalid type: array, expected i32", "$[0].Instalments");
    assert_eq!(json::from_str::<[NoBase; 1]>(&bad).unwrap_err().column(), 17);
}

#[test]
fn other_formats_have_late_hints_too() {
    let card: NoBase = serde_json::from_str(&SORTED.replace("1.10", r#""1.10""#)).unwrap();
    assert_eq!(
        json::to_string(&card).unwrap(),
        r#"{"__type":"CreditCard:#Shop","Amount":1.10,"Last4":"1","Instalments":3}"#
    );
}

#[test]
fn a_resolver_of_ones_own_has_late_hints_and_other() {
    struct Lower;
    impl TypeResolver for Lower {
        fn hint(&self, variant: &'static str) -> impl Display {
            variant.to_lowercase()
        }
        fn variant(&self, hint: &str, variants: &'static [&'static str]) -> Option<&'static str> {
            variants.iter().copied().find(|variant| variant.to_lowercase() == hint)
        }
        fn base(&self) -> Option<&str> {
            Some("Leaf")
        }
    }
    #[derive(Serialize, Deserialize)]
    struct Leaf {
        n: Value,
    }
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    struct Branch {
        base: Leaf,
        child: Box<Tree>,
    }
    subclass!(Branch);
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    enum Tree {
        Leaf(Leaf),
        Branch(Branch),
        #[serde(rename = "$other")]
        Other(Value),
    }
    type_hints!(Tree, resolver = Lower, late_hints = true);

    assert_rewritten::<Tree>(
        r#"{"child":{"child":{"n":3.0},"n":2.0,"__type":" branch"},"__type":"branch","n":1.0}"#,
        r#"{"__type":"branch","n":1.0,"child":{"__type":"branch","n":2.0,"child":{"n":3.0}}}"#,
    );
    assert_unchanged::<Tree>(r#"{"__type":"branch","n":1,"child":{"__type":"$other"}}"#);
}
