//! In reading: how our own types ask our deserializer for what serde's API cannot say, such as a
//! number's exact text.
//!
//! The names that start with `$serde_json_xml::private::`, here and in `subclass`, must never change.
//! Other formats and wrappers see them, and so do a user's tests with `serde_test`.

use std::marker::PhantomData;

use serde_core::de::value::{StrDeserializer, UnitDeserializer};
use serde_core::de::{DeserializeSeed, EnumAccess, Error, Expected, Unexpected};
use serde_core::de::{VariantAccess, Visitor};

/// What a type asks of our deserializer. It is sent as the name of a newtype struct, which other
/// formats see through.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Request {
    /// A number as its text, which serde's numbers would round. Other formats carry a string.
    Exact,
    /// Any value, for a `Value`. A number comes as an [`Answer`] with its text. Any other value
    /// goes to `visit_some`.
    Any,
    /// The same, for a member that no class knows. A [guard](crate::guard) tells the two apart.
    Unknown,
    /// An enum's value. An object goes to `visit_map`. All else goes to `visit_some`, still unread,
    /// since serde cannot look ahead to see what kind of value comes.
    Class,
    /// The value as `{"$other": value}`, so that an enum's derived code picks its `$other` variant.
    Whole,
    /// To [hold a member back](crate::infoset::held) and give it again later, as serde cannot.
    Hold,
    /// To look at a hint's text. If members are held back, the hint is held behind them, so that
    /// all come again in their order. The text then comes in an [`Answer`], which is empty if the
    /// hint is not a string.
    Peek,
    /// The JSON inside a string, read with the same options. It goes to `visit_some`.
    /// In writing, it marks such JSON that has `NaN` or `INF`, which the options may refuse.
    Embedded,
}

impl Request {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Exact => "$serde_json_xml::private::Number",
            Self::Any => "$serde_json_xml::private::Any",
            Self::Unknown => "$serde_json_xml::private::Unknown",
            Self::Class => "$serde_json_xml::private::Class",
            Self::Whole => "$serde_json_xml::private::Whole",
            Self::Hold => "$serde_json_xml::private::Hold",
            Self::Peek => "$serde_json_xml::private::Peek",
            Self::Embedded => "$serde_json_xml::private::Embedded",
        }
    }

    #[inline]
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            _ if name == Self::Any.name() => Self::Any,
            _ if name == Self::Exact.name() => Self::Exact,
            _ if name == Self::Class.name() => Self::Class,
            _ if name == Self::Peek.name() => Self::Peek,
            _ if name == Self::Hold.name() => Self::Hold,
            _ if name == Self::Whole.name() => Self::Whole,
            _ if name == Self::Unknown.name() => Self::Unknown,
            _ if name == Self::Embedded.name() => Self::Embedded,
            _ => return None,
        })
    }
}

/// A request to the deserializer of a key: whether an enum or a guard has matched the hint of the
/// key's object, and keeps that from the type. If so, the key goes to `visit_some`.
pub(crate) const IS_HINTED: &str = "$serde_json_xml::private::IsHinted";

/// Our deserializer's reply to a [`Request`], which it gives to `visit_enum`. A document can never
/// be mistaken for one, since XML and JSON have no enums. Its variant has a private name, and holds
/// a string or nothing.
pub(crate) struct Answer<'a, E>(Option<&'a str>, PhantomData<E>);

const ANSWER: &str = "$serde_json_xml::private::Answer";

impl<'a, E> Answer<'a, E> {
    #[inline]
    pub fn new(text: Option<&'a str>) -> Self {
        Self(text, PhantomData)
    }
}

/// Reads an [`Answer`] with `seed`, or refuses a real enum of another format.
#[inline]
pub(crate) fn read_answer<'de, A: EnumAccess<'de>, T: DeserializeSeed<'de>>(
    answer: A,
    seed: T,
    expected: &dyn Expected,
) -> Result<T::Value, A::Error> {
    match answer.variant::<&str>() {
        Ok((ANSWER, content)) => content.newtype_variant_seed(seed),
        _ => Err(Error::invalid_type(Unexpected::Enum, expected)),
    }
}

impl<'de, E: Error> EnumAccess<'de> for Answer<'_, E> {
    type Error = E;
    type Variant = Self;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self), E> {
        let name = serde_core::de::value::BorrowedStrDeserializer::new(ANSWER);
        Ok((seed.deserialize(name)?, self))
    }
}

impl<'de, E: Error> VariantAccess<'de> for Answer<'_, E> {
    type Error = E;

    fn unit_variant(self) -> Result<(), E> {
        Ok(())
    }

    #[inline]
    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, E> {
        match self.0 {
            Some(text) => seed.deserialize(StrDeserializer::new(text)),
            None => seed.deserialize(UnitDeserializer::new()),
        }
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, E> {
        Err(Error::invalid_type(Unexpected::NewtypeVariant, &visitor))
    }

    fn struct_variant<V: Visitor<'de>>(self, _: &[&str], visitor: V) -> Result<V::Value, E> {
        self.tuple_variant(0, visitor)
    }
}
