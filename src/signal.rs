//! What our types and adapters must tell each other and our wires, and serde's API cannot carry.
//!
//! To any other format, all of it is ordinary data.

use std::any::type_name;
use std::cell::Cell;
use std::fmt::Display;
use std::marker::PhantomData;

use serde_core::de::value::{StrDeserializer, UnitDeserializer};
use serde_core::de::{DeserializeSeed, EnumAccess, Error, Expected, Unexpected};
use serde_core::de::{VariantAccess, Visitor};
use serde_core::{Serialize, Serializer};

/// The name of a newtype struct, which other formats see through.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Request {
    /// A number as its text, which serde's numbers would round. Other formats carry a string.
    Exact,
    /// Any value: a number as an [`Answer`] with its text, and all else to `visit_some`.
    Any,
    /// The same, for a member that no class knows. A [guard](crate::guard) tells the two apart.
    Unknown,
    /// An object to `visit_map`, and all else to `visit_some`, unread. serde has no look ahead.
    Class,
    /// Any value, as the one value of a map. An enum's `$other` then needs no code of its own.
    Whole,
    /// [Holds](crate::infoset::held) a member. serde has no way back to a value.
    Hold,
    /// A hint, as a string if no member waits. Otherwise it is held and all are released, and the
    /// [`Answer`] has its text, if it is a string.
    Peek,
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
            _ => return None,
        })
    }
}

/// What our deserializer gives `visit_enum`. No document can pass for it, since neither wire has
/// enums. Its variant is this name, and holds a string or nothing.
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

thread_local! {
    static TEXT_IS_WANTED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `serialize`, which writes the content of a [`Request::Any`], so that it gives text.
pub(crate) fn wanting_text<T>(serialize: impl FnOnce() -> T) -> T {
    TEXT_IS_WANTED.set(true);
    let result = serialize();
    TEXT_IS_WANTED.set(false);
    result
}

/// Whether the serializer at hand is ours. A `Value`'s number is text to us and a float to all others,
/// and a `Serialize` impl has no other way to ask that a wrapper of the serializer would pass on.
pub(crate) fn text_is_wanted() -> bool {
    TEXT_IS_WANTED.replace(false)
}

/// Why a member is being written. serde gives a map just a key and a value, so this rides on the
/// value's type, which costs nothing and which no format can see.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Data,
    Field,
    VariantHint,
    ClassTag,
    NoHint,
    /// This one rides on the key.
    SimpleField,
}

/// A field of a subclass or of a variant.
pub(crate) struct Field<'a, T: ?Sized>(pub &'a T);

/// The key of such a field, if the compiler has found that it needs no check.
pub(crate) struct SimpleField<'a, T: ?Sized>(pub &'a T);

/// The hint of a variant.
pub(crate) struct VariantHint<T>(pub T);

/// The `#[serde(tag = "__type")]` of a subclass.
pub(crate) struct ClassTag<'a, T: ?Sized>(pub &'a T);

/// A `__type` that was not first when it was read, and so must never be.
pub(crate) struct NoHint<'a, T: ?Sized>(pub &'a T);

impl Role {
    #[inline]
    pub fn of<T: ?Sized>() -> Self {
        // The names differ in their first letters.
        match type_name::<T>().as_bytes().strip_prefix(concat!(module_path!(), "::").as_bytes()) {
            Some([b'F', ..]) => Self::Field,
            Some([b'V', ..]) => Self::VariantHint,
            Some([b'C', ..]) => Self::ClassTag,
            Some([b'N', ..]) => Self::NoHint,
            Some([b'S', ..]) => Self::SimpleField,
            _ => Self::Data,
        }
    }
}

/// Whether two types are one. `TypeId` would ask for `'static`.
#[inline]
pub(crate) fn is_type<A, B>() -> bool {
    type_name::<A>() == type_name::<B>()
}

/// Whether `T` is a bare `str`, as a derived key and a `tag` are, and as no field's value is.
pub(crate) const fn is_derived_name<T: ?Sized>() -> bool {
    size_of::<&T>() > size_of::<&()>()
}

macro_rules! serialize_transparently {
    ($($name:ident),*) => {$(
        impl<T: Serialize + ?Sized> Serialize for $name<'_, T> {
            #[inline]
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.serialize(serializer)
            }
        }
    )*};
}

serialize_transparently!(Field, SimpleField, ClassTag, NoHint);

impl<T: Display> Serialize for VariantHint<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_role_is_told_from_the_outermost_type_alone() {
        assert_eq!(Role::of::<Field<'_, NoHint<'_, u8>>>(), Role::Field);
        assert_eq!(Role::of::<VariantHint<&str>>(), Role::VariantHint);
        assert_eq!(Role::of::<ClassTag<'_, str>>(), Role::ClassTag);
        assert_eq!(Role::of::<NoHint<'_, u8>>(), Role::NoHint);
        assert_eq!(Role::of::<Vec<Field<'_, u8>>>(), Role::Data);
    }
}
