// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types corewcf.har shop.har --operations --root PUT_ORDERS --root Embedded --root GetCard --root Outs --root Query
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout -F http-1
//     cargo add rust_decimal

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code, clippy::type_complexity)]
mod generated_types {

pub(super) use rust_decimal::Decimal;
pub(super) use serde::{Deserialize, Serialize, Serializer};
pub(super) use serde_json_xml::dotnet;
pub(super) use serde_json_xml::value::{Object, Value};
pub(super) use serde_json_xml::web;

/// The endpoint to give to `Service::new` or to `request`.
pub const SHOP_ENDPOINT: &str = "http://127.0.0.1:34601/Shop.asmx";

/// The endpoint to give to `Service::new` or to `request`.
pub const SHOP_ENDPOINT_2: &str = "http://127.0.0.1:45753/Shop.svc";

/// Any of the classes that the samples have in one place.
#[derive(Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyGetCardResult {
    #[serde(rename = "Shop.Card")]
    Card(Box<Card>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(Deserialize for AnyGetCardResult, contract_namespace = "");

impl Serialize for AnyGetCardResult {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Card(value) => Serialize::serialize(value, serializer),
            Self::Other(value) => Serialize::serialize(value, serializer),
        }
    }
}

impl Default for AnyGetCardResult {
    fn default() -> Self {
        Self::Other(Value::Null)
    }
}

impl From<Card> for AnyGetCardResult {
    fn from(value: Card) -> Self {
        Self::Card(Box::new(value))
    }
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct BareBody {
    /// The members that no other field has.
    pub base: Object,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<i64>,
    pub note: Option<String>,
    #[serde(with = "dotnet::decimal::option", skip_serializing_if = "Option::is_none")]
    pub price: Option<Decimal>,
}
serde_json_xml::subclass!(BareBody);

/// `Shop.Card`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Shop.Card", default, rename_all = "PascalCase")]
pub struct Card {
    /// The members that no other field has.
    pub base: Object,
    pub number: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub amount: Option<i64>,
}
serde_json_xml::guard!(subclass Card, hint = "Shop.Card");
impl serde_json_xml::dotnet::DataContract for Card { const HINT: &'static str = "Shop.Card"; }

/// `POST Embedded`, at [`SHOP_ENDPOINT`].
pub const EMBEDDED: web::Operation<Embedded, Option<dotnet::Embedded<EmbeddedResult>>> =
    web::Operation::new("Embedded", web::BodyStyle::Ajax).asmx();

/// The parameters of the operation `Embedded`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct Embedded {}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct EmbeddedResult {
    /// The members that no other field has.
    pub base: Object,
    pub sku: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<i64>,
}
serde_json_xml::subclass!(EmbeddedResult);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
pub struct FireBody {
    /// The members that no other field has.
    pub base: Object,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub n: Option<i64>,
}
serde_json_xml::subclass!(FireBody);

/// `POST GetCard`, at [`SHOP_ENDPOINT`].
pub const GET_CARD: web::Operation<GetCard, Option<AnyGetCardResult>> =
    web::Operation::new("GetCard", web::BodyStyle::Ajax).asmx();

/// The parameters of the operation `GetCard`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct GetCard {}

/// `POST Outs`, at [`SHOP_ENDPOINT_2`].
pub const OUTS: web::Operation<Outs, OutsResult> =
    web::Operation::new("Outs", web::BodyStyle::WrappedResponse).with_out_parameters();

/// The parameters of the operation `Outs`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct Outs {
    pub body: FireBody,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
pub struct OutsResult {
    /// The members that no other field has.
    pub base: Object,
    #[serde(rename = "OutsResult", skip_serializing_if = "Option::is_none")]
    pub outs_result: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left: Option<i64>,
}
serde_json_xml::subclass!(OutsResult);

/// `PUT orders/{id}?n={n}`, at [`SHOP_ENDPOINT_2`].
pub const PUT_ORDERS: web::Operation<PutOrders, Option<String>> =
    web::Operation::new("orders", web::BodyStyle::WrappedResponse).route("PUT", "orders/{id}?n={n}").result_name("PutResult");

/// The parameters of the operation `PUT orders`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct PutOrders {
    pub id: String,
    pub n: Option<String>,
    pub body: PutOrdersBody,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
pub struct PutOrdersBody {
    /// The members that no other field has.
    pub base: Object,
    pub o: Option<BareBody>,
}
serde_json_xml::subclass!(PutOrdersBody);

/// `GET Query?s={s}&n={n}&m={m}`, at [`SHOP_ENDPOINT`].
pub const QUERY: web::Operation<Query, Option<dotnet::Embedded<Vec<Value>>>> =
    web::Operation::new("Query", web::BodyStyle::Ajax).route("GET", "Query?s={s}&n={n}&m={m}").asmx();

/// The parameters of the operation `Query`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct Query {
    pub s: Option<String>,
    pub n: i64,
    pub m: Option<i64>,
}

}
