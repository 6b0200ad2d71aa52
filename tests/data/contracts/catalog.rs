// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types Arrays.xsd Catalog.NoJson.xsd Catalog.xsd Serialization.xsd System.Collections.Generic.xsd System.xsd all.xsd bank.xsd none.xsd
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout
//     cargo add bitflags
//     cargo add indexmap
//     cargo add rust_decimal
//     cargo add uuid -F serde

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code, clippy::type_complexity)]
mod generated_types {

pub(super) use indexmap::IndexMap;
pub(super) use rust_decimal::Decimal;
pub(super) use serde::{Deserialize, Serialize};
pub(super) use serde_json_xml::dotnet;
pub(super) use serde_json_xml::value::{Object, Value};
pub(super) use uuid::Uuid;

/// `All:urn:all`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct All {
    pub collections: Option<Collections>,
    pub enums: Option<Enums>,
    pub omitted: Option<Omitted>,
    pub payments: Option<Vec<Option<AnyPayment>>>,
    pub primitives: Option<Primitives>,
    pub tree: Option<Tree>,
}
impl serde_json_xml::dotnet::DataContract for All { const HINT: &'static str = "All:urn:all"; }

/// A member declared [`CatalogCard`].
#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
#[serde(remote = "Self")]
pub enum AnyCatalogCard {
    #[serde(rename = "Card")]
    CatalogCard(Box<CatalogCard>),
    CreditCard(Box<CreditCard>),
    /// Anything else, kept whole.
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyCatalogCard, namespace = "Catalog", base = "Card");

impl AnyCatalogCard {
    /// `None` for a class that the schema lacks.
    pub fn amount(&self) -> Option<&Decimal> {
        match self {
            Self::CatalogCard(value) => Some(&value.amount),
            Self::CreditCard(value) => Some(&value.amount),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks, or for null.
    pub fn note(&self) -> Option<&String> {
        match self {
            Self::CatalogCard(value) => value.note.as_ref(),
            Self::CreditCard(value) => value.note.as_ref(),
            Self::Other(_) => None,
        }
    }

    /// `None` for a class that the schema lacks, or for null.
    pub fn last4(&self) -> Option<&String> {
        match self {
            Self::CatalogCard(value) => value.last4.as_ref(),
            Self::CreditCard(value) => value.last4.as_ref(),
            Self::Other(_) => None,
        }
    }
}

impl Default for AnyCatalogCard {
    fn default() -> Self {
        Self::CatalogCard(Box::default())
    }
}

impl From<CatalogCard> for AnyCatalogCard {
    fn from(value: CatalogCard) -> Self {
        Self::CatalogCard(Box::new(value))
    }
}

impl From<CreditCard> for AnyCatalogCard {
    fn from(value: CreditCard) -> Self {
        Self::CreditCard(Box::new(value))
    }
}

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

/// `ArrayOfKeyValueOfPointState0rf8jNt6:http://schemas.microsoft.com/2003/10/Serialization/Arrays`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct ArrayOfKeyValueOfPointState0rf8jNt6(#[serde(with = "dotnet::dictionary")] pub Vec<(Point, State)>);

/// `ArrayOfKeyValueOfStateArrayOfKeyValueOfguiddecimalh_SMPTXCF:http://schemas.microsoft.com/2003/10/Serialization/Arrays`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct ArrayOfKeyValueOfStateArrayOfKeyValueOfguiddecimalhSmptxcf(#[serde(with = "dotnet::dictionary")] pub IndexMap<State, Option<ArrayOfKeyValueOfguiddecimal>>);

/// `ArrayOfKeyValueOfdoublestring:http://schemas.microsoft.com/2003/10/Serialization/Arrays`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct ArrayOfKeyValueOfdoublestring(#[serde(with = "dotnet::dictionary")] pub Vec<(f64, Option<String>)>);

/// `ArrayOfKeyValueOfguiddecimal:http://schemas.microsoft.com/2003/10/Serialization/Arrays`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct ArrayOfKeyValueOfguiddecimal(#[serde(with = "dotnet::dictionary")] pub IndexMap<Uuid, dotnet::Exact<Decimal>>);

/// `Bag:#Catalog`. An `ISerializable`, whose keys .NET escapes. Write a key with `serde_json_xml::dotnet::encode_name`, and read it with `decode_name`.
pub type Bag = Object;

/// `Card:urn:bank`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct BankCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub pin: i32,
}
impl serde_json_xml::dotnet::DataContract for BankCard { const HINT: &'static str = "Card:urn:bank"; }

/// `Cash`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Cash {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Cash { const HINT: &'static str = "Cash"; }

/// `Card:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct CatalogCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub last4: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for CatalogCard { const HINT: &'static str = "Card:#Catalog"; }

/// `Collections:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Collections {
    #[serde(with = "dotnet::dictionary::option")]
    pub by_double: Option<Vec<(f64, Option<String>)>>,
    #[serde(with = "dotnet::dictionary::option")]
    pub by_point: Option<Vec<(Point, State)>>,
    #[serde(with = "dotnet::dictionary::option")]
    pub nested: Option<IndexMap<State, Option<ArrayOfKeyValueOfguiddecimal>>>,
    pub pairs: Option<Vec<KeyValuePairOfstringdecimal>>,
    pub prices: Option<Vec<Option<Vec<Option<dotnet::Exact<Decimal>>>>>>,
    #[serde(with = "dotnet::dictionary::option")]
    pub stock: Option<IndexMap<String, i32>>,
    pub tuple: Option<TupleOfintstring>,
    pub version: Option<Version>,
}
impl serde_json_xml::dotnet::DataContract for Collections { const HINT: &'static str = "Collections:#Catalog"; }

/// `CreditCard:#Catalog`, a subclass of [`CatalogCard`]. Where a base class is declared it needs its hint, so send it as [`AnyCatalogCard`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct CreditCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub last4: Option<String>,
    pub deposit: Option<AnyPayment>,
}
impl serde_json_xml::dotnet::DataContract for CreditCard { const HINT: &'static str = "CreditCard:#Catalog"; }

/// `Enums:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Enums {
    pub nameless: Nameless,
    pub rights: Rights,
    pub signed: Option<Signed>,
    pub size: Size,
    pub state: State,
    pub wide: Wide,
}
impl serde_json_xml::dotnet::DataContract for Enums { const HINT: &'static str = "Enums:#Catalog"; }

/// `Gift_x0020_Card:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct GiftCard {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for GiftCard { const HINT: &'static str = "Gift_x0020_Card:#Catalog"; }

/// `Hidden:#Catalog.NoJson`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Hidden {
    pub id: i32,
}
impl serde_json_xml::dotnet::DataContract for Hidden { const HINT: &'static str = "Hidden:#Catalog.NoJson"; }

/// `Hiding:#Catalog.NoJson`. Its schema is no data contract that .NET writes as JSON.
pub type Hiding = Value;

/// `KeyValuePairOfstringdecimal:#System.Collections.Generic`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct KeyValuePairOfstringdecimal {
    #[serde(deserialize_with = "Option::deserialize")]
    pub key: Option<String>,
    #[serde(with = "dotnet::decimal")]
    pub value: Decimal,
}
impl serde_json_xml::dotnet::DataContract for KeyValuePairOfstringdecimal { const HINT: &'static str = "KeyValuePairOfstringdecimal:#System.Collections.Generic"; }

/// `Nameless:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[serde(from = "i32", into = "i32")]
pub enum Nameless {
    /// A number that the schema has no name for.
    Other(i32),
}

impl Default for Nameless {
    fn default() -> Self {
        Self::Other(0)
    }
}

impl From<i32> for Nameless {
    fn from(number: i32) -> Self {
        Self::Other(number)
    }
}

impl From<Nameless> for i32 {
    fn from(value: Nameless) -> Self {
        match value {
            Nameless::Other(number) => number,
        }
    }
}

/// `Omitted:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Omitted {
    /// Declared `object`. A class here needs its hint, so put it in with `serde_json_xml::dotnet::to_hinted_value`, and take it out with `from_hinted_value`.
    #[serde(skip_serializing_if = "Value::is_null")]
    pub anything: Value,
    #[serde(skip_serializing_if = "is_default")]
    pub count: i32,
    #[serde(skip_serializing_if = "is_default")]
    pub date: dotnet::DateTime,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub point: Point,
    #[serde(with = "dotnet::decimal::option", skip_serializing_if = "Option::is_none")]
    pub price: Option<Decimal>,
    #[serde(skip_serializing_if = "is_default")]
    pub size: Size,
}
impl serde_json_xml::dotnet::DataContract for Omitted { const HINT: &'static str = "Omitted:#Catalog"; }

/// `Outer.Inner:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct OuterInner {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for OuterInner { const HINT: &'static str = "Outer.Inner:#Catalog"; }

/// `Payment:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Payment {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Payment { const HINT: &'static str = "Payment:#Catalog"; }

/// `Point:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Point {
    pub x: i32,
}
impl serde_json_xml::dotnet::DataContract for Point { const HINT: &'static str = "Point:#Catalog"; }

/// `Primitives:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(rename_all = "PascalCase")]
pub struct Primitives {
    /// Declared `object`. A class here needs its hint, so put it in with `serde_json_xml::dotnet::to_hinted_value`, and take it out with `from_hinted_value`.
    #[serde(default)]
    pub anything: Value,
    /// An `ISerializable`, whose keys .NET escapes. Write a key with `serde_json_xml::dotnet::encode_name`, and read it with `decode_name`.
    #[serde(default)]
    pub bag: Option<Bag>,
    #[serde(default)]
    pub boolean: bool,
    #[serde(default)]
    pub byte: u8,
    #[serde(default)]
    pub bytes: Option<Vec<u8>>,
    #[serde(default)]
    pub char: char,
    #[serde(default)]
    pub date: Option<dotnet::DateTime>,
    #[serde(default, with = "dotnet::decimal")]
    pub decimal: Decimal,
    #[serde(default)]
    pub double: f64,
    #[serde(default)]
    pub guid: Uuid,
    #[serde(default)]
    pub long: i64,
    #[serde(default)]
    pub name: Option<String>,
    #[serde(default)]
    pub offset: dotnet::DateTimeOffset,
    #[serde(default)]
    pub s_byte: i8,
    #[serde(default)]
    pub short: i16,
    #[serde(default)]
    pub single: f32,
    #[serde(default)]
    pub span: dotnet::TimeSpan,
    #[serde(default)]
    pub u_int: u32,
    #[serde(default)]
    pub u_long: u64,
    #[serde(default)]
    pub u_short: u16,
    #[serde(default)]
    pub uri: Option<String>,
    #[serde(default)]
    pub xml: Option<String>,
    #[serde(rename = "2nd line", default)]
    pub _2nd_line: Option<String>,
    #[serde(rename = "<Id>k__BackingField", deserialize_with = "Option::deserialize")]
    pub id: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for Primitives { const HINT: &'static str = "Primitives:#Catalog"; }

bitflags::bitflags! {
    /// `Rights:#Catalog`.
    #[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[serde(from = "i32", into = "i32")]
    pub struct Rights: i32 {
        const READ = 1;
        const WRITE = 2;
        const TOP = -2147483648;
        const NONE = 0;
    }
}

impl From<i32> for Rights {
    fn from(number: i32) -> Self {
        Self::from_bits_retain(number)
    }
}

impl From<Rights> for i32 {
    fn from(value: Rights) -> Self {
        value.bits()
    }
}

/// `Shared:#Catalog.NoJson`. Its schema is no data contract that .NET writes as JSON.
pub type Shared = Value;

/// `Signed:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[serde(from = "i16", into = "i16")]
pub enum Signed {
    Minus,
    OtherValue,
    /// A number that the schema has no name for.
    Other(i16),
}

impl Default for Signed {
    fn default() -> Self {
        Self::Other(0)
    }
}

impl From<i16> for Signed {
    fn from(number: i16) -> Self {
        match number {
            -1 => Self::Minus,
            1 => Self::OtherValue,
            _ => Self::Other(number),
        }
    }
}

impl From<Signed> for i16 {
    fn from(value: Signed) -> Self {
        match value {
            Signed::Minus => -1,
            Signed::OtherValue => 1,
            Signed::Other(number) => number,
        }
    }
}

/// `Size:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[serde(from = "u8", into = "u8")]
pub enum Size {
    Small,
    Large,
    Huge,
    /// A number that the schema has no name for.
    Other(u8),
}

impl Size {
    pub const LITTLE: Self = Self::Small;
}

impl Default for Size {
    fn default() -> Self {
        Self::Other(0)
    }
}

impl From<u8> for Size {
    fn from(number: u8) -> Self {
        match number {
            1 => Self::Small,
            7 => Self::Large,
            3 => Self::Huge,
            _ => Self::Other(number),
        }
    }
}

impl From<Size> for u8 {
    fn from(value: Size) -> Self {
        match value {
            Size::Small => 1,
            Size::Large => 7,
            Size::Huge => 3,
            Size::Other(number) => number,
        }
    }
}

/// `State:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[serde(from = "i32", into = "i32")]
pub enum State {
    #[default]
    Open,
    Paid,
    Shipped,
    /// A number that the schema has no name for.
    Other(i32),
}

impl From<i32> for State {
    fn from(number: i32) -> Self {
        match number {
            0 => Self::Open,
            1 => Self::Paid,
            2 => Self::Shipped,
            _ => Self::Other(number),
        }
    }
}

impl From<State> for i32 {
    fn from(value: State) -> Self {
        match value {
            State::Open => 0,
            State::Paid => 1,
            State::Shipped => 2,
            State::Other(number) => number,
        }
    }
}

/// `Stock:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(transparent)]
pub struct Stock(#[serde(with = "dotnet::dictionary")] pub IndexMap<String, i32>);

/// `TaggedOfPointn_Smg8Xe9:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct TaggedOfPointnSmg8Xe9 {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub tag: Point,
}
impl serde_json_xml::dotnet::DataContract for TaggedOfPointnSmg8Xe9 { const HINT: &'static str = "TaggedOfPointn_Smg8Xe9:#Catalog"; }

/// `TaggedOfint:#Catalog`, a subclass of [`Payment`]. Where a base class is declared it needs its hint, so send it as [`AnyPayment`].
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct TaggedOfint {
    #[serde(with = "dotnet::decimal")]
    pub amount: Decimal,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    pub tag: i32,
}
impl serde_json_xml::dotnet::DataContract for TaggedOfint { const HINT: &'static str = "TaggedOfint:#Catalog"; }

/// `Tree:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Tree {
    pub children: Option<Vec<Option<Tree>>>,
    pub next: Option<Box<Tree>>,
}
impl serde_json_xml::dotnet::DataContract for Tree { const HINT: &'static str = "Tree:#Catalog"; }

/// `TupleOfintstring:#System`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct TupleOfintstring {
    #[serde(rename = "m_Item1")]
    pub m_item1: i32,
    #[serde(rename = "m_Item2", deserialize_with = "Option::deserialize")]
    pub m_item2: Option<String>,
}
impl serde_json_xml::dotnet::DataContract for TupleOfintstring { const HINT: &'static str = "TupleOfintstring:#System"; }

/// `Version:#System`.
#[derive(Serialize, Deserialize, Clone, Debug, Default, PartialEq)]
pub struct Version {
    #[serde(rename = "_Build")]
    pub build: i32,
    #[serde(rename = "_Major")]
    pub major: i32,
    #[serde(rename = "_Minor")]
    pub minor: i32,
    #[serde(rename = "_Revision")]
    pub revision: i32,
}
impl serde_json_xml::dotnet::DataContract for Version { const HINT: &'static str = "Version:#System"; }

/// `Wide:#Catalog`.
#[derive(Serialize, Deserialize, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[serde(from = "u64", into = "u64")]
pub enum Wide {
    Most,
    /// A number that the schema has no name for.
    Other(u64),
}

impl Default for Wide {
    fn default() -> Self {
        Self::Other(0)
    }
}

impl From<u64> for Wide {
    fn from(number: u64) -> Self {
        match number {
            18446744073709551615 => Self::Most,
            _ => Self::Other(number),
        }
    }
}

impl From<Wide> for u64 {
    fn from(value: Wide) -> Self {
        match value {
            Wide::Most => 18446744073709551615,
            Wide::Other(number) => number,
        }
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

}
