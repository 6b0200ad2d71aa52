// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types catalog/Arrays.xsd catalog/Catalog.NoJson.xsd catalog/Catalog.xsd catalog/Serialization.xsd catalog/System.Collections.Generic.xsd catalog/System.xsd catalog/all.xsd catalog/bank.xsd catalog/none.xsd names.xsd --keep-unknown --no-null-items --root Payment --root Option
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout
//     cargo add bitflags
//     cargo add rust_decimal

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code, clippy::wrong_self_convention)]
mod generated_types {

pub(super) use rust_decimal::Decimal;
pub(super) use serde::{Deserialize, Serialize};
pub(super) use serde_json_xml::dotnet;
pub(super) use serde_json_xml::value::{Object, Value};

#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct ABCInnerType {
    /// The members that no other field has.
    pub base: Object,
    pub n: String,
}
serde_json_xml::subclass!(ABCInnerType);

/// `A_B_C:urn:"names"`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", rename_all = "PascalCase")]
pub struct Abc {
    /// The members that no other field has.
    pub base: Object,
    pub inner: ABCInnerType,
}
serde_json_xml::subclass!(Abc);
impl serde_json_xml::dotnet::DataContract for Abc { const HINT: &'static str = "A_B_C:urn:\"names\""; }

/// `AnyOption:urn:"names"`, a subclass of [`UrnOption`]. Where a base class is declared it needs its hint, so send it as [`AnyUrnOption`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct AnyOption {
    /// The members that no other field has.
    #[serde(rename = "base")]
    pub base: Object,
    #[serde(rename = "id")]
    pub id: i32,
    #[serde(rename = "Id")]
    pub id_2: i32,
    #[serde(rename = "type")]
    pub r#type: UrnSelf,
    #[serde(rename = "self")]
    pub self_: UrnResult,
    #[serde(rename = "gen", skip_serializing_if = "Option::is_none")]
    pub r#gen: Option<Abc>,
    #[serde(rename = "Base")]
    pub base_2: i32,
    pub serialize: i32,
    pub clone: i32,
    pub from_date: dotnet::DateTime,
    pub is_empty: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next: Option<Other>,
    #[serde(rename = "名前", skip_serializing_if = "Option::is_none")]
    pub ming_qian: Option<String>,
    #[serde(rename = "а")]
    pub a: i32,
    #[serde(rename = "a")]
    pub a_2: i32,
    #[serde(rename = "\"\\\u{202e}👍")]
    pub _1: i32,
    #[serde(rename = "_", skip_serializing_if = "Option::is_none")]
    pub unnamed: Option<Lists>,
}
serde_json_xml::subclass!(AnyOption);
impl serde_json_xml::dotnet::DataContract for AnyOption { const HINT: &'static str = "AnyOption:urn:\"names\""; }

/// A member declared [`Payment`].
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyPayment {
    Payment(Box<Payment>),
    #[serde(rename = "Card")]
    CatalogCard(Box<CatalogCard>),
    #[serde(rename = "Card:urn:bank")]
    BankCard(Box<BankCard>),
    #[serde(rename = "Cash:")]
    Cash(Box<Cash>),
    CreditCard(Box<CreditCard>),
    #[serde(rename = "Gift_x0020_Card")]
    GiftCard(Box<GiftCard>),
    #[serde(rename = "Outer.Inner")]
    OuterInner(Box<OuterInner>),
    #[serde(rename = "TaggedOfPointn_Smg8Xe9")]
    TaggedOfPointnSmg8Xe9(Box<TaggedOfPointnSmg8Xe9>),
    TaggedOfint(Box<TaggedOfint>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyPayment, namespace = "Catalog", base = Payment);

impl AnyPayment {
    /// `None` for a class that the schema lacks.
    pub fn amount(&self) -> Option<&Decimal> {
        match self {
            Self::Payment(value) => Some(&value.amount),
            Self::CatalogCard(value) => Some(&value.amount),
            Self::BankCard(value) => Some(&value.amount),
            Self::Cash(value) => Some(&value.amount),
            Self::CreditCard(value) => Some(&value.amount),
            Self::GiftCard(value) => Some(&value.amount),
            Self::OuterInner(value) => Some(&value.amount),
            Self::TaggedOfPointnSmg8Xe9(value) => Some(&value.amount),
            Self::TaggedOfint(value) => Some(&value.amount),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks, or for null.
    pub fn note(&self) -> Option<&String> {
        match self {
            Self::Payment(value) => value.note.as_ref(),
            Self::CatalogCard(value) => value.note.as_ref(),
            Self::BankCard(value) => value.note.as_ref(),
            Self::Cash(value) => value.note.as_ref(),
            Self::CreditCard(value) => value.note.as_ref(),
            Self::GiftCard(value) => value.note.as_ref(),
            Self::OuterInner(value) => value.note.as_ref(),
            Self::TaggedOfPointnSmg8Xe9(value) => value.note.as_ref(),
            Self::TaggedOfint(value) => value.note.as_ref(),
            Self::Other(_) => None,
        }
    }
}

impl Default for AnyPayment {
    fn default() -> Self {
        Self::Payment(Box::default())
    }
}

impl From<Payment> for AnyPayment {
    fn from(value: Payment) -> Self {
        Self::Payment(Box::new(value))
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

/// A member declared [`UrnOption`].
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyUrnOption {
    #[serde(rename = "Option")]
    UrnOption(Box<UrnOption>),
    AnyOption(Box<AnyOption>),
    #[serde(rename = "Other")]
    Other2(Box<Other>),
    #[serde(rename = "_x0033_D")]
    X0033D(Box<X0033D>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyUrnOption, contract_namespace = "urn:\"names\"", base = "Option");

impl AnyUrnOption {
    /// `None` for a class that the schema lacks.
    pub fn id(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value.id),
            Self::AnyOption(value) => Some(&value.id),
            Self::Other2(value) => Some(&value.id),
            Self::X0033D(value) => Some(&value.id),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn id_2(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value.id_2),
            Self::AnyOption(value) => Some(&value.id_2),
            Self::Other2(value) => Some(&value.id_2),
            Self::X0033D(value) => Some(&value.id_2),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn r#type(&self) -> Option<&UrnSelf> {
        match self {
            Self::UrnOption(value) => Some(&value.r#type),
            Self::AnyOption(value) => Some(&value.r#type),
            Self::Other2(value) => Some(&value.r#type),
            Self::X0033D(value) => Some(&value.r#type),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn self_(&self) -> Option<&UrnResult> {
        match self {
            Self::UrnOption(value) => Some(&value.self_),
            Self::AnyOption(value) => Some(&value.self_),
            Self::Other2(value) => Some(&value.self_),
            Self::X0033D(value) => Some(&value.self_),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks, or for null.
    pub fn r#gen(&self) -> Option<&Abc> {
        match self {
            Self::UrnOption(value) => value.r#gen.as_ref(),
            Self::AnyOption(value) => value.r#gen.as_ref(),
            Self::Other2(value) => value.r#gen.as_ref(),
            Self::X0033D(value) => value.r#gen.as_ref(),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn base_2(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value.base_2),
            Self::AnyOption(value) => Some(&value.base_2),
            Self::Other2(value) => Some(&value.base_2),
            Self::X0033D(value) => Some(&value.base_2),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn serialize_(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value.serialize),
            Self::AnyOption(value) => Some(&value.serialize),
            Self::Other2(value) => Some(&value.serialize),
            Self::X0033D(value) => Some(&value.serialize),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn clone_(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value.clone),
            Self::AnyOption(value) => Some(&value.clone),
            Self::Other2(value) => Some(&value.clone),
            Self::X0033D(value) => Some(&value.clone),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn from_date(&self) -> Option<&dotnet::DateTime> {
        match self {
            Self::UrnOption(value) => Some(&value.from_date),
            Self::AnyOption(value) => Some(&value.from_date),
            Self::Other2(value) => Some(&value.from_date),
            Self::X0033D(value) => Some(&value.from_date),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn is_empty(&self) -> Option<&bool> {
        match self {
            Self::UrnOption(value) => Some(&value.is_empty),
            Self::AnyOption(value) => Some(&value.is_empty),
            Self::Other2(value) => Some(&value.is_empty),
            Self::X0033D(value) => Some(&value.is_empty),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks, or for null.
    pub fn next(&self) -> Option<&Other> {
        match self {
            Self::UrnOption(value) => value.next.as_ref(),
            Self::AnyOption(value) => value.next.as_ref(),
            Self::Other2(value) => value.next.as_deref(),
            Self::X0033D(value) => value.next.as_ref(),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks, or for null.
    pub fn ming_qian(&self) -> Option<&String> {
        match self {
            Self::UrnOption(value) => value.ming_qian.as_ref(),
            Self::AnyOption(value) => value.ming_qian.as_ref(),
            Self::Other2(value) => value.ming_qian.as_ref(),
            Self::X0033D(value) => value.ming_qian.as_ref(),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn a(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value.a),
            Self::AnyOption(value) => Some(&value.a),
            Self::Other2(value) => Some(&value.a),
            Self::X0033D(value) => Some(&value.a),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn a_2(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value.a_2),
            Self::AnyOption(value) => Some(&value.a_2),
            Self::Other2(value) => Some(&value.a_2),
            Self::X0033D(value) => Some(&value.a_2),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks.
    pub fn _1(&self) -> Option<&i32> {
        match self {
            Self::UrnOption(value) => Some(&value._1),
            Self::AnyOption(value) => Some(&value._1),
            Self::Other2(value) => Some(&value._1),
            Self::X0033D(value) => Some(&value._1),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks, or for null.
    pub fn unnamed(&self) -> Option<&Lists> {
        match self {
            Self::UrnOption(value) => value.unnamed.as_ref(),
            Self::AnyOption(value) => value.unnamed.as_ref(),
            Self::Other2(value) => value.unnamed.as_ref(),
            Self::X0033D(value) => value.unnamed.as_ref(),
            Self::Other(_) => None,
        }
    }
}

impl Default for AnyUrnOption {
    fn default() -> Self {
        Self::UrnOption(Box::default())
    }
}

impl From<UrnOption> for AnyUrnOption {
    fn from(value: UrnOption) -> Self {
        Self::UrnOption(Box::new(value))
    }
}

impl From<AnyOption> for AnyUrnOption {
    fn from(value: AnyOption) -> Self {
        Self::AnyOption(Box::new(value))
    }
}

impl From<Other> for AnyUrnOption {
    fn from(value: Other) -> Self {
        Self::Other2(Box::new(value))
    }
}

impl From<X0033D> for AnyUrnOption {
    fn from(value: X0033D) -> Self {
        Self::X0033D(Box::new(value))
    }
}

/// `Card:urn:bank`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct BankCard {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub pin: i32,
}
serde_json_xml::subclass!(BankCard);
impl serde_json_xml::dotnet::DataContract for BankCard { const HINT: &'static str = "Card:urn:bank"; }

/// `Cash`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Cash {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
serde_json_xml::subclass!(Cash);
impl serde_json_xml::dotnet::DataContract for Cash { const HINT: &'static str = "Cash"; }

/// `Card:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct CatalogCard {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub last4: Option<String>,
}
serde_json_xml::subclass!(CatalogCard);
impl serde_json_xml::dotnet::DataContract for CatalogCard { const HINT: &'static str = "Card:#Catalog"; }

/// `CreditCard:#Catalog`, a subclass of [`CatalogCard`]. Where a base class is declared it needs its hint, so send it as that class's `Any...` enum.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct CreditCard {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub last4: Option<String>,
    pub deposit: Option<AnyPayment>,
}
serde_json_xml::subclass!(CreditCard);
impl serde_json_xml::dotnet::DataContract for CreditCard { const HINT: &'static str = "CreditCard:#Catalog"; }

/// `Gift_x0020_Card:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct GiftCard {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
serde_json_xml::subclass!(GiftCard);
impl serde_json_xml::dotnet::DataContract for GiftCard { const HINT: &'static str = "Gift_x0020_Card:#Catalog"; }

/// `Lists:urn:"names"`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct Lists(pub Vec<Lists>);

/// `Other:urn:"names"`, a subclass of [`UrnOption`]. Where a base class is declared it needs its hint, so send it as [`AnyUrnOption`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Other {
    /// The members that no other field has.
    #[serde(rename = "base")]
    pub base: Object,
    #[serde(rename = "id")]
    pub id: i32,
    #[serde(rename = "Id")]
    pub id_2: i32,
    #[serde(rename = "type")]
    pub r#type: UrnSelf,
    #[serde(rename = "self")]
    pub self_: UrnResult,
    #[serde(rename = "gen", skip_serializing_if = "Option::is_none")]
    pub r#gen: Option<Abc>,
    #[serde(rename = "Base")]
    pub base_2: i32,
    pub serialize: i32,
    pub clone: i32,
    pub from_date: dotnet::DateTime,
    pub is_empty: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next: Option<Box<Other>>,
    #[serde(rename = "名前", skip_serializing_if = "Option::is_none")]
    pub ming_qian: Option<String>,
    #[serde(rename = "а")]
    pub a: i32,
    #[serde(rename = "a")]
    pub a_2: i32,
    #[serde(rename = "\"\\\u{202e}👍")]
    pub _1: i32,
    #[serde(rename = "_", skip_serializing_if = "Option::is_none")]
    pub unnamed: Option<Lists>,
}
serde_json_xml::subclass!(Other);
impl serde_json_xml::dotnet::DataContract for Other { const HINT: &'static str = "Other:urn:\"names\""; }

/// `Outer.Inner:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct OuterInner {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
serde_json_xml::subclass!(OuterInner);
impl serde_json_xml::dotnet::DataContract for OuterInner { const HINT: &'static str = "Outer.Inner:#Catalog"; }

/// `Payment:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Payment {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
serde_json_xml::subclass!(Payment);
impl serde_json_xml::dotnet::DataContract for Payment { const HINT: &'static str = "Payment:#Catalog"; }

/// `Point:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct Point {
    /// The members that no other field has.
    pub base: Object,
    pub x: i32,
}
serde_json_xml::subclass!(Point);
impl serde_json_xml::dotnet::DataContract for Point { const HINT: &'static str = "Point:#Catalog"; }

/// `TaggedOfPointn_Smg8Xe9:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct TaggedOfPointnSmg8Xe9 {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub tag: Point,
}
serde_json_xml::subclass!(TaggedOfPointnSmg8Xe9);
impl serde_json_xml::dotnet::DataContract for TaggedOfPointnSmg8Xe9 { const HINT: &'static str = "TaggedOfPointn_Smg8Xe9:#Catalog"; }

/// `TaggedOfint:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct TaggedOfint {
    /// The members that no other field has.
    pub base: Object,
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub tag: i32,
}
serde_json_xml::subclass!(TaggedOfint);
impl serde_json_xml::dotnet::DataContract for TaggedOfint { const HINT: &'static str = "TaggedOfint:#Catalog"; }

/// Ends \*/ no "comment" \\ or \[link\], \<b\> or `http://example.test/a\u{60}b.`
///
/// \`\`\` panic!("no doctest") \`\`\`
///
/// panic!("nor this")
///
/// 1\. No list,\\u{202e} no turn. \- item \===
///
/// `Option:urn:"names"`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct UrnOption {
    /// The members that no other field has.
    #[serde(rename = "base")]
    pub base: Object,
    #[serde(rename = "id")]
    pub id: i32,
    #[serde(rename = "Id")]
    pub id_2: i32,
    #[serde(rename = "type")]
    pub r#type: UrnSelf,
    #[serde(rename = "self")]
    pub self_: UrnResult,
    #[serde(rename = "gen", skip_serializing_if = "Option::is_none")]
    pub r#gen: Option<Abc>,
    #[serde(rename = "Base")]
    pub base_2: i32,
    pub serialize: i32,
    pub clone: i32,
    pub from_date: dotnet::DateTime,
    pub is_empty: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next: Option<Other>,
    #[serde(rename = "名前", skip_serializing_if = "Option::is_none")]
    pub ming_qian: Option<String>,
    #[serde(rename = "а")]
    pub a: i32,
    #[serde(rename = "a")]
    pub a_2: i32,
    #[serde(rename = "\"\\\u{202e}👍")]
    pub _1: i32,
    #[serde(rename = "_", skip_serializing_if = "Option::is_none")]
    pub unnamed: Option<Lists>,
}
serde_json_xml::subclass!(UrnOption);
impl serde_json_xml::dotnet::DataContract for UrnOption { const HINT: &'static str = "Option:urn:\"names\""; }

bitflags::bitflags! {
    /// `Result:urn:"names"`.
    #[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[serde(from = "i32", into = "i32")]
    pub struct UrnResult: i32 {
        const FLAGS_2 = 1;
        const ALL = 2;
        const ALL_2 = 4;
        const _2 = 8;
    }
}

impl From<i32> for UrnResult {
    fn from(number: i32) -> Self {
        Self::from_bits_retain(number)
    }
}

impl From<UrnResult> for i32 {
    fn from(value: UrnResult) -> Self {
        value.bits()
    }
}

/// `Self:urn:"names"`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[serde(from = "i32", into = "i32")]
pub enum UrnSelf {
    #[default]
    SelfValue,
    None,
    None2,
    Unnamed,
    _1,
    Error,
    /// A number that the schema has no name for.
    Other(i32),
}

impl From<i32> for UrnSelf {
    fn from(number: i32) -> Self {
        match number {
            0 => Self::SelfValue,
            1 => Self::None,
            2 => Self::None2,
            3 => Self::Unnamed,
            4 => Self::_1,
            5 => Self::Error,
            _ => Self::Other(number),
        }
    }
}

impl From<UrnSelf> for i32 {
    fn from(value: UrnSelf) -> Self {
        match value {
            UrnSelf::SelfValue => 0,
            UrnSelf::None => 1,
            UrnSelf::None2 => 2,
            UrnSelf::Unnamed => 3,
            UrnSelf::_1 => 4,
            UrnSelf::Error => 5,
            UrnSelf::Other(number) => number,
        }
    }
}

/// `_x0033_D:urn:"names"`, a subclass of [`UrnOption`]. Where a base class is declared it needs its hint, so send it as [`AnyUrnOption`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(remote = "Self", default, rename_all = "PascalCase")]
pub struct X0033D {
    /// The members that no other field has.
    #[serde(rename = "base")]
    pub base: Object,
    #[serde(rename = "id")]
    pub id: i32,
    #[serde(rename = "Id")]
    pub id_2: i32,
    #[serde(rename = "type")]
    pub r#type: UrnSelf,
    #[serde(rename = "self")]
    pub self_: UrnResult,
    #[serde(rename = "gen", skip_serializing_if = "Option::is_none")]
    pub r#gen: Option<Abc>,
    #[serde(rename = "Base")]
    pub base_2: i32,
    pub serialize: i32,
    pub clone: i32,
    pub from_date: dotnet::DateTime,
    pub is_empty: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next: Option<Other>,
    #[serde(rename = "名前", skip_serializing_if = "Option::is_none")]
    pub ming_qian: Option<String>,
    #[serde(rename = "а")]
    pub a: i32,
    #[serde(rename = "a")]
    pub a_2: i32,
    #[serde(rename = "\"\\\u{202e}👍")]
    pub _1: i32,
    #[serde(rename = "_", skip_serializing_if = "Option::is_none")]
    pub unnamed: Option<Lists>,
}
serde_json_xml::subclass!(X0033D);
impl serde_json_xml::dotnet::DataContract for X0033D { const HINT: &'static str = "_x0033_D:urn:\"names\""; }

}
