//! Writing what a variant holds, after its hint.

use serde_core::ser::{
    Error, Impossible, Serialize, SerializeMap, SerializeStruct, SerializeStructVariant, Serializer,
};

use super::TypeResolver;
use crate::infoset::{SERDE_JSON_NUMBER, SERDE_JSON_RAW_VALUE, TYPE_HINT};
use crate::ser::{key, refuse_all_but_structs_and_maps};
use crate::signal::HOOK_KEY;

/// The value of a `__type` member.
pub(super) struct Hint<'a, R> {
    pub resolver: &'a R,
    pub variant: &'static str,
}

impl<R: TypeResolver> Serialize for Hint<'_, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.resolver.hint(self.variant))
    }
}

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
    type SerializeSeq = Impossible<S::Ok, S::Error>;
    type SerializeTuple = Impossible<S::Ok, S::Error>;
    type SerializeTupleStruct = Impossible<S::Ok, S::Error>;
    type SerializeTupleVariant = Impossible<S::Ok, S::Error>;
    type SerializeMap = Fields<S::SerializeMap>;
    type SerializeStruct = Fields<S::SerializeStruct>;
    type SerializeStructVariant = Impossible<S::Ok, S::Error>;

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
            object.serialize_field(HOOK_KEY, hint)?;
        }
        Ok(Fields { object, variant: self.variant })
    }

    fn serialize_map(self, len: Option<usize>) -> Result<Self::SerializeMap, S::Error> {
        let len = len.map(|len| len + usize::from(self.hint.is_some()));
        let mut object = self.serializer.serialize_map(len)?;
        if let Some(hint) = &self.hint {
            object.serialize_entry(HOOK_KEY, hint)?;
        }
        Ok(Fields { object, variant: self.variant })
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

/// The members that follow a hint, none of which may be another `__type`.
#[derive(Debug)]
pub struct Fields<O> {
    object: O,
    variant: &'static str,
}

impl<O> Fields<O> {
    #[inline]
    fn check<K: Serialize + ?Sized, E: Error>(&self, key: &K) -> Result<(), E> {
        // A key with no text is no `__type`, and is the wrapped format's to take or refuse.
        if key::with_text(key, |text| Ok(text == TYPE_HINT)).unwrap_or(false) {
            let variant = self.variant;
            return Err(E::custom(format_args!(
                "the variant `{variant}` holds a `__type` of its own"
            )));
        }
        Ok(())
    }
}

macro_rules! impl_struct_serializers {
    ($($trait:ident),*) => {$(
        impl<O: SerializeStruct> $trait for Fields<O> {
            type Ok = O::Ok;
            type Error = O::Error;

            #[inline]
            fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, value: &T) -> Result<(), O::Error> {
                self.check(key)?;
                self.object.serialize_field(key, value)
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

impl<O: SerializeMap> SerializeMap for Fields<O> {
    type Ok = O::Ok;
    type Error = O::Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), O::Error> {
        self.check(key)?;
        self.object.serialize_key(key)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), O::Error> {
        self.object.serialize_value(value)
    }

    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<(), O::Error>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        self.check(key)?;
        self.object.serialize_entry(key, value)
    }

    fn end(self) -> Result<O::Ok, O::Error> {
        self.object.end()
    }
}
