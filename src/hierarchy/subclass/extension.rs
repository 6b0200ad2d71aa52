//! A quick way to fill a `base: Object`, which keeps the members that no field has. Not public API.
//!
//! A map accepts any key, so it cannot know that it is complete until the object ends. If it were
//! read first, like other bases, every field of the subclass would have to wait. So where the macro
//! can reach the `Object` through the `base` fields, it is read as empty. The unknown members are
//! put aside as they come, and moved into it once the struct is whole.

use super::SubclassDeserializer;
use crate::value::Object;

/// The result of `base.__extension()`. An `Object` and a subclass have an inherent method of that
/// name. For any other base, the call falls back on [`Closed`].
pub trait Extension {
    /// Reads a subclass with its derived code.
    #[inline(always)]
    #[expect(clippy::missing_errors_doc, reason = "it is not public API")]
    fn read<D, T, E>(
        deserializer: D,
        derived: impl FnOnce(SubclassDeserializer<D, &mut Object>) -> Result<T, E>,
        _extension: fn(&mut T) -> &mut Self,
    ) -> Result<T, E> {
        derived(SubclassDeserializer { deserializer, unknown: None })
    }
}

impl Extension for [(); 0] {}

impl Extension for Object {
    #[inline(always)]
    fn read<D, T, E>(
        deserializer: D,
        derived: impl FnOnce(SubclassDeserializer<D, &mut Object>) -> Result<T, E>,
        extension: fn(&mut T) -> &mut Self,
    ) -> Result<T, E> {
        let mut unknown = Object::new();
        let mut read = derived(SubclassDeserializer { deserializer, unknown: Some(&mut unknown) });
        // If this subclass is the base of another, `unknown` stays empty, since the outer one
        // collects the members.
        if !unknown.is_empty()
            && let Ok(value) = &mut read
        {
            *extension(value) = unknown;
        }
        read
    }
}

impl Object {
    /// For `subclass!`. Not public API.
    #[doc(hidden)]
    pub fn __extension(&mut self) -> &mut Self {
        self
    }
}

/// The fallback for a base that is neither an `Object` nor a subclass.
pub trait Closed {
    /// It leads to no `Object`.
    fn __extension(&mut self) -> &mut [(); 0] {
        &mut []
    }
}

impl<T> Closed for T {}
