//! Writing what a variant holds, after its hint.

use serde_core::ser::{
    Error, Serialize, SerializeMap, SerializeStruct, SerializeStructVariant, Serializer,
};

use super::TypeResolver;
use crate::infoset::{SERDE_JSON_NUMBER, SERDE_JSON_RAW_VALUE, TYPE_HINT};
use crate::ser::{key, refuse_all_but_structs_and_maps};
use crate::signal::{Note, Unnoted};

pub(super) struct PayloadSerializer<'a, S, R> {
    pub serializer: S,
    /// The enum's name.
    pub name: &'static str,
    pub variant: &'static str,
    /// `None` for the base variant.
    pub hint: Option<Hint<'a, R>>,
}

#[cold]
#[expect(clippy::needless_pass_by_value, reason = "`refuse!` passes `self`")]
fn not_an_object<S: Serializer, R>(payload: PayloadSerializer<'_, S, R>, found: &str) -> S::Error {
    let PayloadSerializer { name, variant, .. } = payload;
    Error::custom(format_args!(
        "`{name}::{variant}` holds {found}, but a type hint needs a struct or a map"
    ))
}

impl<S: Serializer, R: TypeResolver> Serializer for PayloadSerializer<'_, S, R> {
    type Ok = S::Ok;
    type Error = S::Error;
    type SerializeMap = PayloadFields<S::SerializeMap>;
    type SerializeStruct = PayloadFields<S::SerializeStruct>;

    #[inline]
    fn serialize_struct(
        self,
        name: &'static str,
        len: usize,
    ) -> Result<Self::SerializeStruct, S::Error> {
        if matches!(name, SERDE_JSON_NUMBER | SERDE_JSON_RAW_VALUE) {
            return Err(not_an_object(self, "a serde_json number or `RawValue`"));
        }
        let len = len + usize::from(self.hint.is_some());
        let mut object = self.serializer.serialize_struct(name, len)?;
        if let Some(hint) = &self.hint {
            let _note = Note::VariantHint.leave();
            object.serialize_field(TYPE_HINT, &Unnoted(hint))?;
        }
        let is_empty = self.hint.is_none();
        Ok(PayloadFields { object, variant: self.variant, is_empty, tag: Some(name) })
    }

    fn serialize_map(self, len: Option<usize>) -> Result<Self::SerializeMap, S::Error> {
        let len = len.map(|len| len + usize::from(self.hint.is_some()));
        let mut object = self.serializer.serialize_map(len)?;
        if let Some(hint) = &self.hint {
            Note::VariantHint.entry(&mut object, TYPE_HINT, hint)?;
        }
        let is_empty = self.hint.is_none();
        Ok(PayloadFields { object, variant: self.variant, is_empty, tag: None })
    }

    fn serialize_unit_struct(self, name: &'static str) -> Result<S::Ok, S::Error> {
        SerializeStruct::end(self.serialize_struct(name, 0)?)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &T,
    ) -> Result<S::Ok, S::Error> {
        value.serialize(self)
    }

    fn is_human_readable(&self) -> bool {
        self.serializer.is_human_readable()
    }

    refuse_all_but_structs_and_maps!(not_an_object);
}

pub(super) enum Hint<'a, R> {
    Cached(&'static str),
    /// The resolver's for this variant, which is written with no `String` in between.
    Resolved(&'a R, &'static str),
}

impl<R: TypeResolver> Serialize for Hint<'_, R> {
    #[inline]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Cached(hint) => serializer.serialize_str(hint),
            Self::Resolved(resolver, variant) => serializer.collect_str(&resolver.hint(variant)),
        }
    }
}

/// Writes the members that follow a hint. A field named `__type` is allowed, but a second hint is
/// an error.
#[derive(Debug)]
pub struct PayloadFields<O> {
    object: O,
    variant: &'static str,
    /// Whether the object has no member yet, not even a hint.
    is_empty: bool,
    /// The struct's name, until its first field is written. With `#[serde(tag)]`, serde writes that
    /// name as the value of the first field, which is how a tag is recognised.
    pub(super) tag: Option<&'static str>,
}

impl<O> PayloadFields<O> {
    /// Whether to write this member of a map. A subclass's own `#[serde(tag)]` is left out, since
    /// the variant's hint replaces it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admit<K: Serialize + ?Sized, E: Error>(&mut self, key: &K) -> Result<bool, E> {
        let note = Note::current();
        let may_be_hint =
            note != Note::ClassTag && (std::mem::take(&mut self.is_empty) || note != Note::Field);
        if may_be_hint && key::is_text(key, TYPE_HINT) {
            return Err(own_hint(self.variant));
        }
        Ok(note != Note::ClassTag)
    }
}

#[cold]
fn own_hint<E: Error>(variant: &str) -> E {
    E::custom(format_args!("the variant `{variant}` holds a `__type` of its own"))
}

macro_rules! impl_struct_serializers {
    ($($trait:ident),*) => {$(
        impl<O: SerializeStruct> $trait for PayloadFields<O> {
            type Ok = O::Ok;
            type Error = O::Error;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Result<(), O::Error> {
                let (is_first, tag) = (std::mem::take(&mut self.is_empty), self.tag.take());
                let is_tag = || tag.is_some_and(|name| key::is_text(value, name));
                if key == TYPE_HINT && (is_first || Note::current() == Note::VariantHint || is_tag()) {
                    return Err(own_hint(self.variant));
                }
                let _note = Note::Field.leave();
                self.object.serialize_field(key, &Unnoted(value))
            }

            fn skip_field(&mut self, key: &'static str) -> Result<(), O::Error> {
                self.object.skip_field(key)
            }

            fn end(self) -> Result<O::Ok, O::Error> {
                self.object.end()
            }
        }
    )*};
}

impl_struct_serializers!(SerializeStruct, SerializeStructVariant);

impl<O: SerializeMap> SerializeMap for PayloadFields<O> {
    type Ok = O::Ok;
    type Error = O::Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), O::Error> {
        if self.admit(key)? { self.object.serialize_key(key) } else { Ok(()) }
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), O::Error> {
        if Note::current() == Note::ClassTag { Ok(()) } else { self.object.serialize_value(value) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<(), O::Error>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        if self.admit(key)? { self.object.serialize_entry(key, value) } else { Ok(()) }
    }

    fn end(self) -> Result<O::Ok, O::Error> {
        self.object.end()
    }
}
