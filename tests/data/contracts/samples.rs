// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types all.jsonl odd.jsonl --lines
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout
//     cargo add indexmap -F serde
//     cargo add rust_decimal
//     cargo add uuid -F serde

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code, clippy::type_complexity)]
mod generated_types {

pub(super) use indexmap::IndexMap;
pub(super) use rust_decimal::Decimal;
pub(super) use serde::{Deserialize, Serialize, Serializer};
pub(super) use serde_json_xml::dotnet;
pub(super) use serde_json_xml::value::{Object, Value};
pub(super) use uuid::Uuid;

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct All {
    pub collections: Collections,
    pub enums: Enums,
    pub omitted: Omitted,
    pub payments: Vec<AnyPayment>,
    pub primitives: Primitives,
    pub tree: Tree,
}
serde_json_xml::guard!(All, known_member = true);

/// Any of the classes that the samples have in one place.
#[derive(Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyAnyItem {
    #[serde(rename = "$unhinted")]
    AnyItem(Box<AnyItem>),
    #[serde(rename = "Shop.Card")]
    ShopCard(Box<ShopCard>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(Deserialize for AnyAnyItem, contract_namespace = "", base = "$unhinted");

impl Serialize for AnyAnyItem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::AnyItem(value) => Serialize::serialize(value, serializer),
            Self::ShopCard(value) => Serialize::serialize(value, serializer),
            Self::Other(value) => Serialize::serialize(value, serializer),
        }
    }
}

impl Default for AnyAnyItem {
    fn default() -> Self {
        Self::AnyItem(Box::default())
    }
}

impl From<AnyItem> for AnyAnyItem {
    fn from(value: AnyItem) -> Self {
        Self::AnyItem(Box::new(value))
    }
}

impl From<ShopCard> for AnyAnyItem {
    fn from(value: ShopCard) -> Self {
        Self::ShopCard(Box::new(value))
    }
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct AnyItem {
    pub n: i64,
}

/// Any of the classes that the samples have in one place.
#[derive(Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    #[serde(rename = "Card:#Catalog")]
    CatalogCard(Box<CatalogCard>),
    #[serde(rename = "Card:urn:bank")]
    BankCard(Box<BankCard>),
    Cash(Box<Cash>),
    #[serde(rename = "CreditCard:#Catalog")]
    CreditCard(Box<CreditCard>),
    #[serde(rename = "Gift_x0020_Card:#Catalog")]
    GiftCard(Box<GiftCard>),
    #[serde(rename = "Outer.Inner:#Catalog")]
    OuterInner(Box<OuterInner>),
    #[serde(rename = "TaggedOfPointn_Smg8Xe9:#Catalog")]
    TaggedOfPointnSmg8Xe9(Box<TaggedOfPointnSmg8Xe9>),
    #[serde(rename = "TaggedOfint:#Catalog")]
    TaggedOfint(Box<TaggedOfint>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(Deserialize for AnyPayment, contract_namespace = "");

impl Serialize for AnyPayment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::CatalogCard(value) => Serialize::serialize(value, serializer),
            Self::BankCard(value) => Serialize::serialize(value, serializer),
            Self::Cash(value) => Serialize::serialize(value, serializer),
            Self::CreditCard(value) => Serialize::serialize(value, serializer),
            Self::GiftCard(value) => Serialize::serialize(value, serializer),
            Self::OuterInner(value) => Serialize::serialize(value, serializer),
            Self::TaggedOfPointnSmg8Xe9(value) => Serialize::serialize(value, serializer),
            Self::TaggedOfint(value) => Serialize::serialize(value, serializer),
            Self::Other(value) => Serialize::serialize(value, serializer),
        }
    }
}

impl Default for AnyPayment {
    fn default() -> Self {
        Self::Other(Value::Null)
    }
}

impl From<CatalogCard> for AnyPayment {
    fn from(value: CatalogCard) -> Self {
        Self::CatalogCard(Box::new(value))
    }
}

impl From<BankCard> for AnyPayment {
    fn from(value: BankCard) -> Self {
        Self::BankCard(Box::new(value))
    }
}

impl From<Cash> for AnyPayment {
    fn from(value: Cash) -> Self {
        Self::Cash(Box::new(value))
    }
}

impl From<CreditCard> for AnyPayment {
    fn from(value: CreditCard) -> Self {
        Self::CreditCard(Box::new(value))
    }
}

impl From<GiftCard> for AnyPayment {
    fn from(value: GiftCard) -> Self {
        Self::GiftCard(Box::new(value))
    }
}

impl From<OuterInner> for AnyPayment {
    fn from(value: OuterInner) -> Self {
        Self::OuterInner(Box::new(value))
    }
}

impl From<TaggedOfPointnSmg8Xe9> for AnyPayment {
    fn from(value: TaggedOfPointnSmg8Xe9) -> Self {
        Self::TaggedOfPointnSmg8Xe9(Box::new(value))
    }
}

impl From<TaggedOfint> for AnyPayment {
    fn from(value: TaggedOfint) -> Self {
        Self::TaggedOfint(Box::new(value))
    }
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct Bag {
    pub colour: String,
}

/// `Card:urn:bank`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Card:urn:bank", default, rename_all = "PascalCase")]
pub struct BankCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub note: String,
    pub pin: i64,
}
serde_json_xml::guard!(BankCard, hint = "Card:urn:bank");
impl serde_json_xml::dotnet::DataContract for BankCard { const HINT: &'static str = "Card:urn:bank"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct ByIdItem {
    pub n: i64,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct ByPointKey {
    pub x: i64,
}

/// `Cash`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Cash", default, rename_all = "PascalCase")]
pub struct Cash {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub note: String,
}
serde_json_xml::guard!(Cash, hint = "Cash");
impl serde_json_xml::dotnet::DataContract for Cash { const HINT: &'static str = "Cash"; }

/// `Card:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Card:#Catalog", default, rename_all = "PascalCase")]
pub struct CatalogCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub last4: Option<String>,
}
serde_json_xml::guard!(CatalogCard, hint = "Card:#Catalog");
impl serde_json_xml::dotnet::DataContract for CatalogCard { const HINT: &'static str = "Card:#Catalog"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct ChildrenItemChildrenItem {
    /// The samples say nothing of its type: it is always null.
    pub children: Value,
    /// The samples say nothing of its type: it is always null.
    pub next: Value,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct ChildrenItemNext {
    /// The samples say nothing of what it holds: it is always empty.
    pub children: Option<Vec<Value>>,
    pub next: Option<NextNext>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct ChildrenItemNext2 {
    /// The samples say nothing of its type: it is always null.
    pub children: Value,
    /// The samples say nothing of its type: it is always null.
    pub next: Value,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Collections {
    #[serde(with = "dotnet::dictionary::option")]
    pub by_double: Option<Vec<(f64, String)>>,
    #[serde(with = "dotnet::dictionary::option")]
    pub by_point: Option<Vec<(ByPointKey, i64)>>,
    #[serde(with = "dotnet::dictionary")]
    pub nested: IndexMap<i64, NestedItemDictionary>,
    #[serde(with = "dotnet::key_value_pairs::option")]
    pub pairs: Option<Vec<(String, dotnet::Exact<Decimal>)>>,
    pub prices: Option<Vec<Vec<dotnet::Exact<Decimal>>>>,
    #[serde(with = "dotnet::dictionary::option")]
    pub stock: Option<IndexMap<String, i64>>,
    pub tuple: Option<Tuple>,
    pub version: Option<Version>,
}

/// `CreditCard:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "CreditCard:#Catalog", default, rename_all = "PascalCase")]
pub struct CreditCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub note: String,
    pub last4: String,
    pub deposit: TaggedOfint,
}
serde_json_xml::guard!(CreditCard, hint = "CreditCard:#Catalog");
impl serde_json_xml::dotnet::DataContract for CreditCard { const HINT: &'static str = "CreditCard:#Catalog"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Enums {
    pub nameless: i64,
    pub rights: i64,
    pub signed: Option<i64>,
    pub size: i64,
    pub state: i64,
    pub wide: u64,
}

/// `Gift_x0020_Card:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Gift_x0020_Card:#Catalog", default, rename_all = "PascalCase")]
pub struct GiftCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub note: String,
}
serde_json_xml::guard!(GiftCard, hint = "Gift_x0020_Card:#Catalog");
impl serde_json_xml::dotnet::DataContract for GiftCard { const HINT: &'static str = "Gift_x0020_Card:#Catalog"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct InsideItem {
    #[serde(with = "dotnet::decimal")]
    pub a: Decimal,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct InsideItemJson(#[serde(with = "dotnet::embedded_json")] pub InsideItem);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct NestedItemDictionary(#[serde(with = "dotnet::dictionary")] pub IndexMap<Uuid, dotnet::Exact<Decimal>>);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct NextChildrenItem {
    /// The samples say nothing of what it holds: it is always empty.
    pub children: Option<Vec<Value>>,
    pub next: Option<ChildrenItemNext2>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct NextChildrenItem2 {
    /// The samples say nothing of its type: it is always null.
    pub children: Value,
    /// The samples say nothing of its type: it is always null.
    pub next: Value,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct NextNext {
    /// The samples say nothing of its type: it is always null.
    pub children: Value,
    /// The samples say nothing of its type: it is always null.
    pub next: Value,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct NextNext2 {
    /// The samples say nothing of its type: it is always null.
    pub children: Value,
    /// The samples say nothing of its type: it is always null.
    pub next: Value,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct NextNext3 {
    /// The samples say nothing of what it holds: it is always empty.
    pub children: Vec<Value>,
    pub next: Option<NextNext2>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct NextNext4 {
    pub children: Vec<NextChildrenItem2>,
    pub next: NextNext3,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Odd {
    #[serde(rename = "d", with = "dotnet::embedded_json")]
    pub d: Vec<OddDataItem>,
    pub inside: Vec<InsideItemJson>,
    /// JSON, which `dotnet::embedded_json` can read but would write in another spelling.
    pub spaced: String,
    #[serde(with = "dotnet::decimal")]
    pub scale: Decimal,
    #[serde(with = "dotnet::decimal")]
    pub digits: Decimal,
    pub float: f64,
    pub big: u64,
    /// No narrower type would keep all that the samples have here.
    pub huge: Value,
    /// The samples say nothing of its type: it is always null.
    pub null: Value,
    /// The samples say nothing of what it holds: it is always empty.
    pub empty: Vec<Value>,
    /// The samples say nothing of what it holds: it is always empty.
    pub blank: Value,
    /// No narrower type would keep all that the samples have here.
    pub mixed: Value,
    pub by_id: IndexMap<String, ByIdItem>,
    pub by_mail: IndexMap<String, bool>,
    #[serde(with = "dotnet::dictionary")]
    pub twice: Vec<(String, i64)>,
    pub upper: String,
    pub any: Vec<Option<AnyAnyItem>>,
    /// No narrower type would keep all that the samples have here.
    pub duplicates: Object,
    /// No narrower type would keep all that the samples have here.
    pub odd: Value,
    /// No narrower type would keep all that the samples have here.
    pub alike: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sometimes: Option<dotnet::TimeSpan>,
}
serde_json_xml::guard!(Odd, known_member = true);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct OddDataItem {
    pub id: i64,
    pub when: dotnet::DateTime,
}
serde_json_xml::guard!(OddDataItem, known_member = true);

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Omitted {
    pub count: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<dotnet::DateTime>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<i64>,
    /// No narrower type would keep all that the samples have here.
    #[serde(skip_serializing_if = "Value::is_null")]
    pub anything: Value,
    #[serde(with = "dotnet::decimal::option", skip_serializing_if = "Option::is_none")]
    pub price: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point: Option<Point>,
}

/// `Outer.Inner:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Outer.Inner:#Catalog", default, rename_all = "PascalCase")]
pub struct OuterInner {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub note: String,
}
serde_json_xml::guard!(OuterInner, hint = "Outer.Inner:#Catalog");
impl serde_json_xml::dotnet::DataContract for OuterInner { const HINT: &'static str = "Outer.Inner:#Catalog"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Point {
    pub x: i64,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Primitives {
    /// No narrower type would keep all that the samples have here.
    pub anything: Value,
    pub bag: Option<Bag>,
    pub boolean: bool,
    pub byte: i64,
    pub bytes: Option<Vec<i64>>,
    pub char: String,
    pub date: Option<dotnet::DateTime>,
    #[serde(with = "dotnet::decimal")]
    pub decimal: Decimal,
    pub double: f64,
    pub guid: Uuid,
    pub long: i64,
    pub name: String,
    pub offset: dotnet::DateTimeOffset,
    pub s_byte: i64,
    pub short: i64,
    pub single: f64,
    pub span: dotnet::TimeSpan,
    pub u_int: i64,
    pub u_long: u64,
    pub u_short: i64,
    pub uri: Option<String>,
    pub xml: Option<String>,
    #[serde(rename = "2nd line")]
    pub _2nd_line: Option<String>,
    #[serde(rename = "<Id>k__BackingField")]
    pub id: Option<String>,
}

/// `Shop.Card`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "Shop.Card", default, rename_all = "PascalCase")]
pub struct ShopCard {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next: Option<Box<ShopCard>>,
}
serde_json_xml::guard!(ShopCard, hint = "Shop.Card");
impl serde_json_xml::dotnet::DataContract for ShopCard { const HINT: &'static str = "Shop.Card"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Tag {
    pub x: i64,
}

/// `TaggedOfPointn_Smg8Xe9:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "TaggedOfPointn_Smg8Xe9:#Catalog", default, rename_all = "PascalCase")]
pub struct TaggedOfPointnSmg8Xe9 {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    pub tag: Tag,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
serde_json_xml::guard!(TaggedOfPointnSmg8Xe9, hint = "TaggedOfPointn_Smg8Xe9:#Catalog");
impl serde_json_xml::dotnet::DataContract for TaggedOfPointnSmg8Xe9 { const HINT: &'static str = "TaggedOfPointn_Smg8Xe9:#Catalog"; }

/// `TaggedOfint:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", tag = "__type", rename = "TaggedOfint:#Catalog", default, rename_all = "PascalCase")]
pub struct TaggedOfint {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub tag: i64,
}
serde_json_xml::guard!(TaggedOfint, hint = "TaggedOfint:#Catalog");
impl serde_json_xml::dotnet::DataContract for TaggedOfint { const HINT: &'static str = "TaggedOfint:#Catalog"; }

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Tree {
    pub children: Option<Vec<TreeChildrenItem>>,
    pub next: Option<TreeNext>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct TreeChildrenItem {
    pub children: Option<Vec<ChildrenItemChildrenItem>>,
    pub next: Option<ChildrenItemNext>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct TreeNext {
    pub children: Option<Vec<NextChildrenItem>>,
    pub next: Option<NextNext4>,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct Tuple {
    #[serde(rename = "m_Item1")]
    pub m_item1: i64,
    #[serde(rename = "m_Item2")]
    pub m_item2: String,
}

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default)]
pub struct Version {
    #[serde(rename = "_Build")]
    pub build: i64,
    #[serde(rename = "_Major")]
    pub major: i64,
    #[serde(rename = "_Minor")]
    pub minor: i64,
    #[serde(rename = "_Revision")]
    pub revision: i64,
}

}
