//! Writing a subclass and its bases as one object.

use serde_core::ser::{Error, Impossible, Serialize, SerializeMap, SerializeStruct, Serializer};

use super::inherited::BaseSerializer;
use super::{NOT_A_STRUCT, base_is_not_first, is_base_field};
use crate::infoset::TYPE_HINT;
use crate::ser::{refuse, refuse_all_but_structs_and_maps};

/// Wraps a serializer so that a struct's derived code writes the members of `base` in place of its
/// first field. The [module's page](super) has an example.
// The base is given apart from the derived code. Taking it from there would instantiate every
// field's `Serialize` with a new serializer type, which never ends for a recursive contract.
#[derive(Debug)]
pub struct SubclassSerializer<'a, S, B: ?Sized> {
    serializer: S,
    base: &'a B,
    base_is_the_field: bool,
}

impl<'a, S: Serializer, B: Serialize + ?Sized> SubclassSerializer<'a, S, B> {
    /// Wraps `serializer`, for a struct whose first field holds `base`.
    pub fn new(serializer: S, base: &'a B) -> Self {
        Self { serializer, base, base_is_the_field: false }
    }

    /// For `subclass!`, under which a `with` on the field would go unheeded. Not public API.
    #[doc(hidden)]
    #[must_use]
    pub fn __base_is_the_field(self) -> Self {
        Self { base_is_the_field: true, ..self }
    }
}

#[cold]
fn not_a_struct<S: Serializer, B: ?Sized>(_: SubclassSerializer<'_, S, B>, _: &str) -> S::Error {
    Error::custom(NOT_A_STRUCT)
}

impl<'a, S: Serializer, B: Serialize + ?Sized> Serializer for SubclassSerializer<'a, S, B> {
    type Ok = S::Ok;
    type Error = S::Error;
    type SerializeSeq = Impossible<S::Ok, S::Error>;
    type SerializeTuple = Impossible<S::Ok, S::Error>;
    type SerializeTupleStruct = Impossible<S::Ok, S::Error>;
    type SerializeTupleVariant = Impossible<S::Ok, S::Error>;
    type SerializeMap = Impossible<S::Ok, S::Error>;
    type SerializeStruct = Fields<'a, S::SerializeMap, B>;
    type SerializeStructVariant = Impossible<S::Ok, S::Error>;

    #[inline]
    fn serialize_struct(
        self,
        name: &'static str,
        _: usize,
    ) -> Result<Self::SerializeStruct, S::Error> {
        Ok(Fields {
            name,
            object: self.serializer.serialize_map(None)?,
            base: Some(self.base),
            base_is_the_field: self.base_is_the_field,
        })
    }

    fn is_human_readable(&self) -> bool {
        self.serializer.is_human_readable()
    }

    refuse_all_but_structs_and_maps!(not_a_struct);
    refuse! { not_a_struct;
        serialize_unit_struct(&'static str) -> Ok, "a unit struct";
        serialize_newtype_struct<T>(&'static str, &T) -> Ok, "a newtype struct";
        serialize_map(Option<usize>) -> SerializeMap, "a map";
    }
}

/// The fields of a subclass being written.
#[derive(Debug)]
pub struct Fields<'a, M, B: ?Sized> {
    name: &'static str,
    object: M,
    /// `None` once it has been written.
    base: Option<&'a B>,
    base_is_the_field: bool,
}

impl<M: SerializeMap, B: Serialize + ?Sized> Fields<'_, M, B> {
    /// Writes `base` in place of the first field, which has this key and whose value is at `field`.
    fn write_base(&mut self, base: &B, key: &str, field: *const ()) -> Result<(), M::Error> {
        if !is_base_field(key) {
            return Err(Error::custom(base_is_not_first(self.name)));
        } else if self.base_is_the_field && !std::ptr::addr_eq(base, field) {
            return Err(Error::custom(format_args!(
                "the `base` of the subclass `{}` cannot have `with`; put it on a newtype around the base",
                self.name
            )));
        }
        self.base = None;
        base.serialize(BaseSerializer(&mut self.object))
    }
}

impl<M: SerializeMap, B: Serialize + ?Sized> SerializeStruct for Fields<'_, M, B> {
    type Ok = M::Ok;
    type Error = M::Error;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        match self.base {
            // `#[serde(tag = "__type")]` puts a hint before the first field.
            Some(base) if key != TYPE_HINT => {
                self.write_base(base, key, std::ptr::from_ref(value).cast())
            }
            _ => self.object.serialize_entry(key, value),
        }
    }

    #[inline]
    fn skip_field(&mut self, key: &'static str) -> Result<(), M::Error> {
        match self.base.take() {
            Some(_) if !is_base_field(key) => Err(Error::custom(base_is_not_first(self.name))),
            _ => Ok(()),
        }
    }

    #[inline]
    fn end(self) -> Result<M::Ok, M::Error> {
        if self.base.is_some() {
            return Err(Error::custom(base_is_not_first(self.name)));
        }
        self.object.end()
    }
}
