// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types hinted.har no-content-type.har --known-classes --operations
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout -F http-1

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code)]
mod generated_types {

pub(super) use serde::{Deserialize, Serialize};
pub(super) use serde_json_xml::value::Object;
pub(super) use serde_json_xml::web;

/// The endpoint to give to `Service::new` or to `request`.
pub const A_ENDPOINT: &str = "http://shop.test/A.asmx";

/// The endpoint to give to `Service::new` or to `request`.
pub const S_ENDPOINT: &str = "http://shop.test/S.svc";

/// `POST Count`, at [`A_ENDPOINT`].
pub const COUNT: web::Operation<Count, Option<i64>> =
    web::Operation::new("Count", web::BodyStyle::Bare).without_content_type();

/// The parameters of the operation `Count`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct Count {}

/// `Customer:#Shop`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Customer:#Shop", default, rename_all = "PascalCase")]
pub struct Customer {
    /// The members that no other field has.
    pub base: Object,
    pub name: Option<String>,
}
serde_json_xml::guard!(subclass Customer, hint = "Customer:#Shop");
impl serde_json_xml::dotnet::DataContract for Customer { const HINT: &'static str = "Customer:#Shop"; }

/// `POST Get`, at [`S_ENDPOINT`].
pub const GET: web::Operation<Get, Option<Order>> =
    web::Operation::new("Get", web::BodyStyle::Ajax);

/// `GET GetAll?city={city}`, at [`A_ENDPOINT`].
pub const GET_ALL: web::Operation<GetAll, Option<Vec<GetAllResultItem>>> =
    web::Operation::new("GetAll", web::BodyStyle::Bare).route("GET", "GetAll?city={city}").without_content_type();

/// The parameters of the operation `Get`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct Get {
    pub id: i64,
}

/// The parameters of the operation `GetAll`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct GetAll {
    pub city: Option<String>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct GetAllResultItem {
    /// The members that no other field has.
    pub base: Object,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<i64>,
}
serde_json_xml::subclass!(GetAllResultItem);

/// `Order:#Shop`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Order:#Shop", default, rename_all = "PascalCase")]
pub struct Order {
    /// The members that no other field has.
    pub base: Object,
    pub customer: Option<Customer>,
}
serde_json_xml::guard!(subclass Order, hint = "Order:#Shop");
impl serde_json_xml::dotnet::DataContract for Order { const HINT: &'static str = "Order:#Shop"; }

}
