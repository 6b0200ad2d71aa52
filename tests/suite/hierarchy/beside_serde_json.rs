//! Both sides of the README's comparison with `serde_json`.

use rust_decimal::Decimal;
use serde::Deserialize;
use serde_json_xml::json;

const UNKNOWN_SUBCLASS: &str = r#"[{"__type":"Refund:#Shop","Amount":5}]"#;
const BAD_MEMBER: &str = r#"[{"__type":"Card:#Shop","Amount":5,"Last4":[]}]"#;
const LONG_DECIMAL: &str = r#"[{"__type":"Card:#Shop","Amount":1234567890123456.78,"Last4":""}]"#;

#[test]
fn serdes_own_attributes_hide_two_errors_and_round_a_decimal() {
    #[derive(Deserialize, Debug)]
    #[serde(rename_all = "PascalCase")]
    struct Payment {
        amount: Decimal,
    }
    #[derive(Deserialize, Debug)]
    #[serde(tag = "__type")]
    enum Any {
        #[serde(rename = "Card:#Shop")]
        Card {
            #[serde(flatten)]
            base: Payment,
            #[serde(rename = "Last4")]
            _last4: String,
        },
        #[serde(untagged)]
        Payment(Payment),
    }
    let read = |text| match &serde_json::from_str::<[Any; 1]>(text).unwrap()[0] {
        Any::Card { base, .. } => format!("Card of {}", base.amount),
        Any::Payment(payment) => format!("Payment of {}", payment.amount),
    };
    assert_eq!([read(UNKNOWN_SUBCLASS), read(BAD_MEMBER)], ["Payment of 5"; 2]);
    assert_eq!(read(LONG_DECIMAL), "Card of 1234567890123456.8");
}

#[test]
fn our_macros_report_both_errors_and_keep_the_decimal() {
    #[derive(Deserialize, Debug)]
    #[serde(rename_all = "PascalCase")]
    struct Payment {
        #[serde(with = "serde_json_xml::dotnet::decimal")]
        amount: Decimal,
    }
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    struct Card {
        base: Payment,
        #[serde(rename = "Last4")]
        _last4: String,
    }
    serde_json_xml::subclass!(Deserialize for Card: Payment);
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Any {
        Card(Card),
        Payment(Payment),
    }
    serde_json_xml::type_hints!(Deserialize for Any, namespace = "Shop", base = Payment);

    let read = |text| match json::from_str::<[Any; 1]>(text) {
        Ok([Any::Card(card)]) => format!("Card of {}", card.amount),
        Ok([Any::Payment(payment)]) => format!("Payment of {}", payment.amount),
        Err(error) => format!("{} at {}", error.message().split(',').next().unwrap(), error.path()),
    };
    assert_eq!(read(UNKNOWN_SUBCLASS), "unknown variant `Refund:#Shop` at $[0].__type");
    assert_eq!(read(BAD_MEMBER), "invalid type: array at $[0].Last4");
    assert_eq!(read(LONG_DECIMAL), "Card of 1234567890123456.78");
}
