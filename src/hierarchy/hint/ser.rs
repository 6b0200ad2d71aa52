//! Writing a variant as an object whose first member is its hint.

use serde_core::ser::{Error, Serialize, SerializeStruct, Serializer};

use super::TypeResolver;
use super::cache::HintCache;
use super::naming::{self, OTHER};
use super::payload_ser::{Hint, PayloadFields, PayloadSerializer};
use crate::ser::{refuse, refuse_literals, refuse_nulls_and_arrays};

/// Wraps a serializer so that an enum's derived code writes type hints.
///
/// Unit variants, struct variants, and newtype variants that hold a struct or a map become objects whose
/// first member is `__type`. Writing fails for any other variant, and for a variant whose content writes
/// its own hint. A newtype variant named `$other` is written as its content alone. The [module's
/// page](super) has an example.
#[derive(Debug)]
pub struct HintSerializer<S, R> {
    serializer: S,
    resolver: R,
    is_rust_base: Option<bool>,
    cache: Option<&'static HintCache>,
}

impl<S: Serializer, R: TypeResolver> HintSerializer<S, R> {
    /// Wraps `serializer`. `resolver` chooses the hint for each variant.
    pub fn new(serializer: S, resolver: R) -> Self {
        Self { serializer, resolver, is_rust_base: None, cache: None }
    }

    /// For `type_hints!`, which knows the base by its Rust name, and whether the hints can change. Not
    /// public API.
    #[doc(hidden)]
    #[must_use]
    pub fn __of_macro(self, is_rust_base: Option<bool>, cache: Option<&'static HintCache>) -> Self {
        Self { is_rust_base, cache, ..self }
    }

    #[inline]
    fn with_payload<T>(
        self,
        name: &'static str,
        index: u32,
        variant: &'static str,
        write: impl FnOnce(PayloadSerializer<'_, S, R>) -> Result<T, S::Error>,
    ) -> Result<T, S::Error> {
        if variant == OTHER {
            return Err(other_is_empty(name));
        }
        let is_base = naming::is_base(&self.resolver, variant, self.is_rust_base);
        let hint = (!is_base).then(|| {
            let cached = self.cache.and_then(|cache| cache.hint(&self.resolver, index, variant));
            cached.map_or(Hint::Resolved(&self.resolver, variant), Hint::Cached)
        });
        write(PayloadSerializer { serializer: self.serializer, name, variant, hint })
    }
}

#[cold]
fn other_is_empty<E: Error>(name: &str) -> E {
    E::custom(format_args!(
        "the `{OTHER}` variant of `{name}` holds no value to write; make it a newtype variant, such as `Other(Value)`"
    ))
}

#[cold]
fn not_a_variant<S: Serializer, R>(_: HintSerializer<S, R>, found: &str) -> S::Error {
    Error::custom(format_args!(
        "type hints need a variant of an externally tagged enum, found {found}"
    ))
}

impl<S: Serializer, R: TypeResolver> Serializer for HintSerializer<S, R> {
    type Ok = S::Ok;
    type Error = S::Error;
    type SerializeMap = Self::SerializeSeq;
    type SerializeStruct = Self::SerializeSeq;
    type SerializeStructVariant = PayloadFields<S::SerializeStruct>;

    fn serialize_unit_variant(
        self,
        name: &'static str,
        index: u32,
        variant: &'static str,
    ) -> Result<S::Ok, S::Error> {
        self.with_payload(name, index, variant, |payload| payload.serialize_struct(name, 0)?.end())
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        index: u32,
        variant: &'static str,
        value: &T,
    ) -> Result<S::Ok, S::Error> {
        if variant == OTHER {
            return value.serialize(self.serializer);
        }
        self.with_payload(name, index, variant, |payload| value.serialize(payload))
    }

    fn serialize_tuple_variant(
        self,
        name: &'static str,
        index: u32,
        variant: &'static str,
        len: usize,
    ) -> Result<Self::SerializeTupleVariant, S::Error> {
        self.with_payload(name, index, variant, |payload| payload.serialize_tuple(len))
    }

    fn serialize_struct_variant(
        self,
        name: &'static str,
        index: u32,
        variant: &'static str,
        len: usize,
    ) -> Result<Self::SerializeStructVariant, S::Error> {
        let mut fields =
            self.with_payload(name, index, variant, |it| it.serialize_struct(name, len))?;
        fields.tag = None;
        Ok(fields)
    }

    fn is_human_readable(&self) -> bool {
        self.serializer.is_human_readable()
    }

    refuse_literals!(not_a_variant);
    refuse_nulls_and_arrays!(not_a_variant);
    refuse! { not_a_variant;
        serialize_char(char) -> Ok, "a character";
        serialize_str(&str) -> Ok, "a string";
        serialize_some<T>(&T) -> Ok, "an `Option`";
        serialize_unit_struct(&'static str) -> Ok, "a struct";
        serialize_newtype_struct<T>(&'static str, &T) -> Ok, "a struct";
        serialize_struct(&'static str, usize) -> SerializeStruct, "a struct";
        serialize_map(Option<usize>) -> SerializeMap, "a map";
    }
}
