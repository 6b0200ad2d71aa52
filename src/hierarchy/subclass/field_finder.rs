//! Finds out whether a struct's derived code writes a field of some name.
//!
//! A `base: Object` keeps every member that no field read, and that includes one for a field with
//! `skip_deserializing`. Both would then be written. With this check the kept member is left out,
//! as it would be in a flat struct.

use std::fmt;

use serde_core::ser::{Serialize, SerializeStruct, Serializer};

use crate::ser::{refuse, refuse_all_but_structs_and_maps};

/// A serializer whose result is whether the struct has a field with this key, after its `base`. Not
/// public API.
#[derive(Debug)]
pub struct FieldFinder<'a> {
    key: &'a str,
    is_past_base: bool,
    is_found: bool,
}

impl<'a> FieldFinder<'a> {
    /// Looks for `key`.
    #[must_use]
    pub fn new(key: &'a str) -> Self {
        Self { key, is_past_base: false, is_found: false }
    }

    #[inline(never)]
    fn see(&mut self, key: &str) {
        self.is_found |= self.is_past_base && key == self.key;
        self.is_past_base |= super::is_base_field(key);
    }
}

fn not_a_struct(_: FieldFinder<'_>, _: &str) -> fmt::Error {
    fmt::Error
}

impl Serializer for FieldFinder<'_> {
    type Ok = bool;
    type Error = fmt::Error;
    type SerializeMap = Self::SerializeSeq;
    type SerializeStruct = Self;

    #[inline]
    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Self, fmt::Error> {
        Ok(self)
    }

    refuse_all_but_structs_and_maps!(not_a_struct);
    refuse! { not_a_struct;
        serialize_unit_struct(&'static str) -> Ok, "";
        serialize_newtype_struct<T>(&'static str, &T) -> Ok, "";
        serialize_map(Option<usize>) -> SerializeMap, "";
    }
}

impl SerializeStruct for FieldFinder<'_> {
    type Ok = bool;
    type Error = fmt::Error;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &'static str, _: &T) -> fmt::Result {
        self.see(key);
        Ok(())
    }

    #[inline]
    fn end(self) -> Result<bool, fmt::Error> {
        Ok(self.is_found)
    }
}
