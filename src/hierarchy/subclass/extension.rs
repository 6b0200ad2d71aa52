//! The way from a subclass to an `Object` that is its last base. Not public API.
//!
//! A map's members end only with the object, so all of a subclass's would wait for it. An `Object`
//! that can be reached is given none instead, and gets the unknown ones once the struct is whole.

use super::SubclassDeserializer;
use crate::value::Object;

/// What `__extension` leads to: the inherent function of an `Object` or a subclass, or else [`Closed`]'s.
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
        // A subclass that is read as another's base gets none, since that one collects them.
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

/// Any other base.
pub trait Closed {
    /// It leads to no `Object`.
    fn __extension(&mut self) -> &mut [(); 0] {
        &mut []
    }
}

impl<T> Closed for T {}
