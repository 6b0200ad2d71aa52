//! What a newcomer tries first on the way to a hint.

use serde::{Deserialize, Serialize};
use serde_json_xml::{Value, json, type_hints};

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
