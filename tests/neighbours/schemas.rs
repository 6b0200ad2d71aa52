//! The attributes that docs/enums.md gives for schemars and utoipa, which know nothing of the macros.

use schemars::JsonSchema;
use serde::Serialize;
use serde_json::json;
use serde_json_xml::{subclass, type_hints};
use utoipa::{PartialSchema, ToSchema};

#[derive(Serialize, JsonSchema, ToSchema)]
struct Payment {
    amount: u32,
}

#[derive(Serialize, JsonSchema)]
#[serde(remote = "Self")]
#[schemars(rename = "Card")]
struct Card {
    #[schemars(flatten)]
    base: Payment,
    last4: String,
}
subclass!(Serialize for Card);

#[derive(Serialize, JsonSchema)]
#[serde(remote = "Self")]
#[schemars(rename = "AnyPayment", tag = "__type")]
enum AnyPayment {
    #[schemars(rename = "Card:#Shop")]
    Card(Card),
    #[schemars(untagged)]
    Payment(Payment),
}
type_hints!(Serialize for AnyPayment, namespace = "Shop", base = Payment);

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
struct CardSchema {
    #[serde(flatten)]
    base: Payment,
    last4: String,
}

#[derive(ToSchema)]
#[serde(tag = "__type")]
#[expect(dead_code, reason = "it only describes")]
enum AnyPaymentSchema {
    #[serde(rename = "Card:#Shop")]
    Card(CardSchema),
}

#[derive(Serialize, ToSchema)]
struct Order {
    #[schema(value_type = AnyPaymentSchema)]
    payment: AnyPayment,
}

#[test]
fn schemars_describes_what_is_written() {
    let card = AnyPayment::Card(Card { base: Payment { amount: 5 }, last4: "0042".into() });
    let written = json!([card, AnyPayment::Payment(Payment { amount: 5 })]);
    assert_eq!(
        written,
        json!([{"__type": "Card:#Shop", "amount": 5, "last4": "0042"}, {"amount": 5}])
    );

    let schema = json!(schemars::schema_for!(AnyPayment));
    assert_eq!(schema["title"], "AnyPayment");
    assert_eq!(schema["anyOf"][0]["properties"]["__type"]["const"], "Card:#Shop");
    assert_eq!(schema["anyOf"][1], json!({"$ref": "#/$defs/Payment"}));
    assert_eq!(schema["$defs"]["Card"]["required"], json!(["amount", "last4"]));
}

#[test]
fn utoipa_describes_a_twin_with_serdes_own_attributes() {
    let [order, any, card] =
        [Order::schema(), AnyPaymentSchema::schema(), CardSchema::schema()].map(|it| json!(it));
    assert_eq!(order["properties"]["payment"]["$ref"], "#/components/schemas/AnyPaymentSchema");
    assert_eq!(any["oneOf"][0]["allOf"][1]["properties"]["__type"]["enum"], json!(["Card:#Shop"]));
    assert_eq!(card["allOf"][0]["$ref"], "#/components/schemas/Payment");
}
