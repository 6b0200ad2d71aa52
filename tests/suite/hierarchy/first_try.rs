//! What a newcomer tries first on the way to a hint.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json_xml::guard::Guard;
use serde_json_xml::{Value, json, type_hints};

use crate::helpers::{read_every_way, subclasses};

const CARD: &str = r#"{"__type":"Card:#Shop"}"#;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(remote = "Self")]
enum Copied {
    Card,
}
type_hints!(Copied, namespace = "#Shop");

#[test]
fn a_namespace_copied_from_a_hint_is_written_as_dotnet_reads_it() {
    assert_eq!(json::to_string(&Copied::Card).unwrap(), CARD);
    let read = |hint: &str| json::from_str::<Copied>(&CARD.replace("Card:#Shop", hint)).ok();
    assert_eq!(
        [read("Card:#Shop"), read(r"Card:\\#Shop")],
        [Some(Copied::Card), Some(Copied::Card)]
    );
    assert_eq!([read("Card:#Other"), read(r"Card:\\#Other"), read("Card")], [None, None, None]);
}

#[test]
fn a_plain_enum_and_a_derived_function_are_led_to_the_macro() {
    #[derive(Deserialize, Debug)]
    enum Plain {
        Card,
    }
    let value: Value = CARD.parse().unwrap();
    for error in
        [json::from_str::<Plain>(CARD).unwrap_err(), Copied::deserialize(&value).unwrap_err()]
    {
        let message = error.message();
        assert!(message.contains("read hints with `type_hints!`"), "{message}");
        assert!(message.contains("call `<T as Deserialize>::deserialize`"), "{message}");
        assert!(message.ends_with("renamed to its whole hint, such as `Card:#Shop`"), "{message}");
    }
}

#[test]
fn serdes_tag_is_told_of_the_namespace() {
    #[derive(Deserialize, Debug)]
    #[serde(tag = "__type")]
    enum Tagged {
        Card,
    }
    assert_eq!(
        json::from_str::<Tagged>(CARD).unwrap_err().message(),
        "unknown variant `Card:#Shop`, expected `Card`; the hint has a .NET namespace, so give the variant `#[serde(rename = \"Card:#Shop\")]`, or use `type_hints!`"
    );
    let other = json::from_str::<Tagged>(&CARD.replace("Card", "Cash")).unwrap_err();
    assert_eq!(other.message(), "unknown variant `Cash:#Shop`, expected `Card`");
}

#[test]
fn an_untagged_variant_is_told_of_other() {
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Loose {
        Card,
        #[serde(untagged)]
        Rest(Value),
    }
    type_hints!(Deserialize for Loose, namespace = "Shop");
    let message = json::from_str::<Loose>(CARD).unwrap_err().message();
    assert!(message.ends_with("use one with `#[serde(rename = \"$other\")]`"), "{message}");
}

#[test]
fn the_wrong_kind_of_namespace_is_told_the_option_that_reads_it() {
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Acme {
        CardThatWasIssuedByAnotherBankInAnotherCountry,
        Card,
        #[serde(rename = "Gift:Acme.Promo")]
        Gift,
    }
    type_hints!(Deserialize for Acme, namespace = "Acme.Shop");
    let advice = |hint: &str| {
        let error = json::from_str::<Acme>(&format!(r#"{{"__type":"{hint}"}}"#)).unwrap_err();
        error.message().split("; ").skip(1).map(str::to_owned).collect::<Vec<_>>()
    };
    let option = |text| format!("to read that namespace, give `type_hints!` the option `{text}`");

    assert_eq!(
        advice("CardThatWasIssuedByAnotherBankInAnotherCountry:Acme.Shop"),
        [
            "the hint of the class `CardThatWasIssuedByAnotherBankInAnotherCountry` has `…therCountry:Acme.Shop`, where the nearest of those has `…therCountry:#Acme.Shop`".into(),
            option(r#"contract_namespace = "Acme.Shop""#)
        ]
    );
    assert_eq!(advice("Card:urn:acme")[1], option(r#"contract_namespace = "urn:acme""#));
    assert_eq!(advice("Gift:#Acme.Promo")[1], option(r#"namespace = "Acme.Promo""#));
    assert_eq!(advice("Card")[1], option(r#"contract_namespace = """#));
    assert_eq!([advice("Card:#Other"), advice("Cart:Acme.Shop")].concat(), [""; 0]);
}

#[test]
fn a_guard_shows_where_two_long_hints_differ() {
    let [found, expected] = ["1", "2"].map(|end| format!("Card:urn:{}{end}", "x".repeat(151)));
    let object = format!(r#"{{"__type":"{found}"}}"#);
    let source = &mut json::Deserializer::from_str(&object);
    let guarded = Guard::new().hint(expected.leak()).around(source);
    assert_eq!(
        BTreeMap::<String, u8>::deserialize(guarded).unwrap_err().message(),
        "the object's hint is `…xxxxxxxxxxxx1`, expected `…xxxxxxxxxxxx2`"
    );
}

#[test]
fn a_forgotten_macro_is_named_when_each_field_has_its_own_default() {
    #[derive(Deserialize, Debug)]
    struct Payment {}
    #[derive(Deserialize, Debug)]
    #[serde(rename_all = "PascalCase")]
    #[expect(dead_code, reason = "it is never read")]
    struct Forgotten {
        base: Payment,
        #[serde(default)]
        last4: String,
    }
    subclasses!(Card: Value { #[serde(default)] last4: String });

    let forgotten = read_every_way::<Forgotten>("{}").into_iter().map(Result::unwrap_err);
    let derived = Card::deserialize(&mut json::Deserializer::from_str("{}")).unwrap_err();
    for message in forgotten.chain([derived]).map(|error| error.message()) {
        assert!(message.to_lowercase().starts_with("missing field `base`; "), "{message}");
        assert!(message.contains("`subclass!`"), "{message}");
    }
}
