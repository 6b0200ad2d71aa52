//! How our own types and adapters talk to our serializer and deserializer.
//!
//! serde's API cannot say "give me this number's exact text" or "this member is a hint". In reading,
//! a type says so with a [`Request`], and gets an [`Answer`]. In writing, it leaves a [`Note`]. Other
//! formats see only ordinary data, and other crates' wrappers pass all three on.
//!
//! The names that start with `$serde_json_xml::private::`, here and in `subclass`, must never change.
//! A build may have two versions of this crate, with the types of one and the deserializer of the
//! other, and these names are all that they share.

use std::cell::Cell;
use std::marker::PhantomData;

use serde_core::de::value::{StrDeserializer, UnitDeserializer};
use serde_core::de::{DeserializeSeed, EnumAccess, Error, Expected, Unexpected};
use serde_core::de::{VariantAccess, Visitor};
use serde_core::ser::{Serialize, SerializeMap, Serializer};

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
    /// hint is no string.
    Peek,
    /// The JSON inside a string, read with the same options. It goes to `visit_some`.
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

/// What the code that writes a value tells the serializer, or the other way round.
///
/// serde gives a map just a key and a value. So a note is left in a thread-local for the length of
/// one call, where it passes through any wrapper of the serializer. Other formats never look at it.
/// A wrapper may change the key on the way, so a note says nothing about a key's text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Note {
    None,
    /// The serializer is ours, so a `Value`'s number may be given as text, and not as a float.
    TextIsWanted,
    /// The map being opened is a `subclass!`, which sees to it that no key comes twice.
    Subclass,
    /// The member is a field of a subclass or of a variant.
    Field,
    /// The member is from a map that is the base of a subclass.
    Kept,
    /// The member is the hint of a variant.
    VariantHint,
    /// The member is the `#[serde(tag = "__type")]` of a subclass.
    ClassTag,
    /// The member is a `__type` that was not first when it was read, and so must never be.
    NoHint,
}

thread_local! {
    static NOTE: Cell<Note> = const { Cell::new(Note::None) };
}

impl Note {
    /// The note that the caller has left, if any.
    #[inline]
    pub fn current() -> Self {
        NOTE.get()
    }

    /// Leaves the note until the result is dropped. If a member is written meanwhile, its value must
    /// be an [`Unnoted`].
    #[inline]
    pub fn leave(self) -> LeftNote {
        NOTE.with(|note| note.set(self));
        LeftNote
    }

    /// Writes a member of a map, with this note.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn entry<M, K, V>(self, map: &mut M, key: &K, value: &V) -> Result<(), M::Error>
    where
        M: SerializeMap,
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        let _note = self.leave();
        map.serialize_entry(key, &Unnoted(value))
    }
}

/// Removes the note when it is dropped, even by a panic.
#[must_use]
pub(crate) struct LeftNote;

impl Drop for LeftNote {
    #[inline]
    fn drop(&mut self) {
        NOTE.with(|note| note.set(Note::None));
    }
}

/// Wraps a member's value, and removes the note before the value is written. Otherwise the value's
/// own members would seem to have that note.
pub(crate) struct Unnoted<'a, T: ?Sized>(pub &'a T);

impl<T: Serialize + ?Sized> Serialize for Unnoted<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        drop(LeftNote);
        self.0.serialize(serializer)
    }
}
