//! Writing a subclass and its bases as one object.

use serde_core::ser::{Error, Serialize, SerializeMap, SerializeStruct, Serializer};

use super::base_ser::{BaseSerializer, Deferral, HasField, SharedObject};
use super::{NOT_A_STRUCT, base_is_not_first, is_base_field};
use crate::infoset::TYPE_HINT;
use crate::ser::{refuse, refuse_all_but_structs_and_maps};
use crate::signal::Note;

/// Wraps a serializer so that a struct's derived code writes the members of `base` in place of its
/// first field. The [module's page](super) has an example. Only `subclass!` sets the parameter `F`.
// The base is given apart from the derived code. Taking it from there would instantiate every
// field's `Serialize` with a new serializer type, which never ends for a recursive contract.
#[derive(Debug)]
pub struct SubclassSerializer<'a, S, B: ?Sized, F = fn(&str) -> bool> {
    serializer: S,
    base: &'a B,
    has_field: Option<F>,
}

impl<'a, S: Serializer, B: Serialize + ?Sized> SubclassSerializer<'a, S, B> {
    /// Wraps `serializer`, for a struct whose first field holds `base`.
    pub fn new(serializer: S, base: &'a B) -> Self {
        Self { serializer, base, has_field: None }
    }

    /// For `subclass!`, which gives the field itself as `base`, and can tell whether the struct
    /// writes a field. Not public API.
    #[doc(hidden)]
    pub fn __of_macro(
        serializer: S,
        base: &'a B,
        has_field: HasField<'a>,
    ) -> SubclassSerializer<'a, S, B, HasField<'a>> {
        SubclassSerializer { serializer, base, has_field: Some(has_field) }
    }
}

#[cold]
fn not_a_struct<S: Serializer, B: ?Sized, F>(
    _: SubclassSerializer<'_, S, B, F>,
    _: &str,
) -> S::Error {
    Error::custom(NOT_A_STRUCT)
}

impl<'a, S: Serializer, B: Serialize + ?Sized, F: Fn(&str) -> bool> Serializer
    for SubclassSerializer<'a, S, B, F>
{
    type Ok = S::Ok;
    type Error = S::Error;
    type SerializeMap = Self::SerializeSeq;
    type SerializeStruct = SubclassFields<'a, S::SerializeMap, B, F>;

    #[inline]
    fn serialize_struct(
        self,
        name: &'static str,
        _: usize,
    ) -> Result<Self::SerializeStruct, S::Error> {
        let Self { serializer, base, has_field } = self;
        // With the macro, the adapters can find a repeated key themselves. Without it, the format
        // has to look.
        let note = if has_field.is_some() { Note::Subclass } else { Note::None };
        let _note = note.leave();
        let shared = SharedObject::new(serializer.serialize_map(None)?);
        Ok(SubclassFields { name, shared, base, is_past_base: false, has_field })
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
pub struct SubclassFields<'a, M, B: ?Sized, F> {
    name: &'static str,
    shared: SharedObject<M>,
    base: &'a B,
    is_past_base: bool,
    has_field: Option<F>,
}

impl<M: SerializeMap, B: Serialize + ?Sized, F: Fn(&str) -> bool> SubclassFields<'_, M, B, F> {
    /// Writes `base` in place of the first field, whose value the derived code has at `field`.
    ///
    /// If that is not the field itself, it has a `with`, which writing `base` would ignore in silence.
    /// serde shows this in no other way. A packed struct's field is a copy, and so is refused too.
    #[inline(never)]
    fn begin(&mut self, field: *const ()) -> Result<(), M::Error> {
        self.is_past_base = true;
        if self.shared.has_members {
            return Err(misplaced_base(self.name));
        } else if self.has_field.is_some() && !std::ptr::addr_eq(self.base, field) {
            return Err(base_has_with(self.name));
        }
        self.write_base()
    }

    #[inline]
    fn write_base(&mut self) -> Result<(), M::Error> {
        let has_field = self.has_field.as_ref().map(|has_field| has_field as HasField<'_>);
        self.base.serialize(BaseSerializer::new(&mut self.shared, has_field))
    }
}

#[cold]
fn misplaced_base<E: Error>(name: &str) -> E {
    E::custom(base_is_not_first(name))
}

#[cold]
fn base_has_with<E: Error>(name: &str) -> E {
    E::custom(format_args!(
        "the `base` of the subclass `{name}` cannot have `with`; put it on a newtype around the base, or if the struct is `#[repr(packed)]`, remove that"
    ))
}

impl<M: SerializeMap, B: Serialize + ?Sized, F: Fn(&str) -> bool> SerializeStruct
    for SubclassFields<'_, M, B, F>
{
    type Ok = M::Ok;
    type Error = M::Error;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        // `#[serde(tag = "__type")]` puts a hint before the first field.
        if key == TYPE_HINT && !self.is_past_base {
            self.shared.has_tag = true;
            Note::ClassTag.entry(&mut self.shared.object, key, value)
        } else if is_base_field(key) && !self.is_past_base {
            self.begin(std::ptr::from_ref(value).cast())
        } else {
            self.shared.write_field(key, value)
        }
    }

    #[inline]
    fn skip_field(&mut self, key: &'static str) -> Result<(), M::Error> {
        self.is_past_base |= is_base_field(key) && !self.shared.has_members;
        if self.is_past_base { Ok(()) } else { Err(misplaced_base(self.name)) }
    }

    fn end(mut self) -> Result<M::Ok, M::Error> {
        if !self.is_past_base {
            return Err(misplaced_base(self.name));
        } else if self.shared.deferral == Deferral::Waiting {
            self.shared.deferral = Deferral::Due;
            self.write_base()?;
        }
        self.shared.object.end()
    }
}
