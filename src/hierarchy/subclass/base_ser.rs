//! Writing a base's members into its subclass's object.

use serde_core::ser::{Error, Serialize, SerializeMap, SerializeStruct, Serializer};

use super::{NOT_A_BASE, named_twice};
use crate::infoset::{TYPE_HINT, is_simple_field};
use crate::ser::{key, refuse_all_but_structs_and_maps};
use crate::signal::{Field, Role, SimpleField, is_derived_name};

/// Whether the subclass writes a field of this name.
pub(super) type HasField<'a> = &'a dyn Fn(&str) -> bool;

/// A subclass's object, as it is being written.
#[derive(Debug)]
pub(super) struct Joint<M> {
    pub object: M,
    pub has_tag: bool,
    /// Whether it has any but the tag.
    pub has_members: bool,
    pub deferral: Deferral,
}

impl<M: SerializeMap> Joint<M> {
    #[inline]
    pub fn new(object: M) -> Self {
        Self { object, has_tag: false, has_members: false, deferral: Deferral::None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        self.has_members = true;
        if is_simple_field(key) {
            self.object.serialize_entry(&SimpleField(key), &Field(value))
        } else {
            self.write_odd_field(key, value)
        }
    }

    #[inline(never)]
    fn write_odd_field<T: Serialize + ?Sized>(
        &mut self,
        key: &str,
        value: &T,
    ) -> Result<(), M::Error> {
        self.object.serialize_entry(key, &Field(value))
    }
}

/// What has become of a base's `__type` that must not be first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Deferral {
    None,
    Waiting,
    /// The base is being written again, for that member alone.
    Due,
}

pub(super) struct BaseSerializer<'a, M> {
    joint: &'a mut Joint<M>,
    has_field: Option<HasField<'a>>,
    /// The struct's name, which is also its `tag`.
    name: &'static str,
    /// Whether a map has had a `__type`. The first gives way to the subclass's tag.
    has_had_hint: bool,
    /// Whether the last key has been left out.
    drops_value: bool,
}

impl<'a, M: SerializeMap> BaseSerializer<'a, M> {
    #[inline]
    pub fn new(joint: &'a mut Joint<M>, has_field: Option<HasField<'a>>) -> Self {
        Self { joint, has_field, name: "", has_had_hint: false, drops_value: false }
    }

    /// Whether an entry of the base is written here and now.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admits<K: Serialize + ?Sized>(&mut self, key: &K, role: Role) -> Result<bool, M::Error> {
        let joint = &mut *self.joint;
        let is_admitted = match role {
            _ if joint.deferral == Deferral::Due => role == Role::NoHint,
            Role::NoHint if joint.has_tag => std::mem::replace(&mut self.has_had_hint, true),
            Role::NoHint if !joint.has_members => {
                joint.deferral = Deferral::Waiting;
                false
            }
            // An object has one hint at most, and that is the subclass's.
            Role::ClassTag => false,
            // A key with no text is the wrapped format's to take or refuse.
            Role::Data => key::with_text(key, |key| {
                let is_field = self.has_field.is_some_and(|has| has(key));
                Ok(match key {
                    TYPE_HINT if joint.has_tag => {
                        Ok(std::mem::replace(&mut self.has_had_hint, true))
                    }
                    // A base with `flatten` writes its own fields as entries.
                    _ if is_field && is_derived_name::<K>() => {
                        Err(Error::custom(named_twice(key, "the base has `flatten`")))
                    }
                    _ => Ok(!is_field),
                })
            })
            .unwrap_or(Ok(true))?,
            _ => true,
        };
        joint.has_members |= is_admitted;
        Ok(is_admitted)
    }
}

#[cold]
fn not_a_base<M: SerializeMap>(_: BaseSerializer<'_, M>, found: &str) -> M::Error {
    Error::custom(format_args!("{NOT_A_BASE}, but is {found}"))
}

impl<M: SerializeMap> Serializer for BaseSerializer<'_, M> {
    type Ok = ();
    type Error = M::Error;
    type SerializeMap = Self;
    type SerializeStruct = Self;

    #[inline]
    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Self, M::Error> {
        Ok(Self { name, ..self })
    }

    #[inline]
    fn serialize_map(self, _: Option<usize>) -> Result<Self, M::Error> {
        Ok(self)
    }

    fn serialize_unit_struct(self, _: &'static str) -> Result<(), M::Error> {
        Ok(())
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        value.serialize(self)
    }

    refuse_all_but_structs_and_maps!(not_a_base);
}

impl<M: SerializeMap> SerializeStruct for BaseSerializer<'_, M> {
    type Ok = ();
    type Error = M::Error;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        if const { is_derived_name::<T>() } && key == TYPE_HINT {
            let is_own_name = key::with_text(value, |tag| Ok(tag == self.name)).unwrap_or(false);
            return if is_own_name { Ok(()) } else { self.serialize_entry(key, value) };
        }
        self.joint.write_field(key, value)
    }

    #[inline]
    fn end(self) -> Result<(), M::Error> {
        Ok(())
    }
}

impl<M: SerializeMap> SerializeMap for BaseSerializer<'_, M> {
    type Ok = ();
    type Error = M::Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), M::Error> {
        self.drops_value = !self.admits(key, Role::Data)?;
        if self.drops_value { Ok(()) } else { self.joint.object.serialize_key(key) }
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), M::Error> {
        if self.drops_value { Ok(()) } else { self.joint.object.serialize_value(value) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<(), M::Error>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        if self.admits(key, Role::of::<V>())? {
            self.joint.object.serialize_entry(key, value)
        } else {
            Ok(())
        }
    }

    #[inline]
    fn end(self) -> Result<(), M::Error> {
        Ok(())
    }
}
