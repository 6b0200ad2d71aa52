//! Refusing an object that was meant for another type.
//!
//! A derived struct ignores the members that it does not know. If all of its fields have defaults, as
//! those of a .NET class do, it accepts any object at all. An error reply such as `{"Message":"Denied"}`
//! is then read as an empty order. A [`Guard`] makes that read fail, and [`guard!`](crate::guard!)
//! applies a guard every time a struct is read.

mod adapter;
mod hinted_key;
mod macros;
mod members;

use serde_core::Deserializer;

/// The checks that an object must pass to be read.
///
/// ```
/// use serde::Deserialize;
/// use serde_json_xml::guard::Guard;
/// use serde_json_xml::json::Deserializer;
///
/// #[derive(Deserialize, Debug, Default)]
/// #[serde(default)]
/// struct Order {
///     quantity: u32,
/// }
///
/// let fault = &mut Deserializer::from_str(r#"{"Message":"Denied"}"#);
/// let guarded = Guard::new().known_member(true).around(fault);
/// let error = <Order as Deserialize>::deserialize(guarded).unwrap_err();
/// assert_eq!(error.message(), "the object has members, such as `Message`, but none that its type knows");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Guard {
    known_member: bool,
    hint: Option<&'static str>,
    /// Whether the object is known to have a hint, wherever in it that comes.
    expects_hint: bool,
}

impl Guard {
    /// A guard with one check: it rejects an array where a struct is expected. Without a guard, serde
    /// fills the struct's fields from the array's items.
    #[must_use]
    pub const fn new() -> Self {
        Self { known_member: false, hint: None, expects_hint: false }
    }

    /// Whether to refuse an object that has members, but none that the type knows.
    ///
    /// An empty object passes, because .NET may leave out every member that is null or zero. `__type`
    /// does not count as a member. A member that is only stored in a `base: Object` does not count as
    /// known, unless the class has no fields at all.
    #[must_use]
    pub const fn known_member(mut self, is_needed: bool) -> Self {
        self.known_member = is_needed;
        self
    }

    /// Rejects an object whose `__type` is not `hint`, even if `__type` is not the first member. A
    /// *hint* is the name of a .NET class, such as `Card:#Shop`.
    ///
    /// An object with no `__type` passes, because .NET writes none if the object's class is the declared
    /// class. A matching `__type` counts as a known member, and is hidden from the type. It also counts
    /// if an enum has already read it to choose this type.
    #[must_use]
    pub const fn hint(mut self, hint: &'static str) -> Self {
        self.hint = Some(hint);
        self
    }

    /// [`hint`](Self::hint), for an object that is known to have one.
    pub(crate) const fn of_hinted(hint: &'static str) -> Self {
        Self { expects_hint: true, ..Self::new().hint(hint) }
    }

    /// Wraps `deserializer`, so that the object that it reads is checked. The guard also checks each
    /// item of an array, each value of a map, and an object inside a string of JSON.
    ///
    /// It does not check the objects in a struct's fields. It also cannot check objects that serde first
    /// copies into a buffer, as it does for `flatten` and `untagged`.
    pub fn around<'de, D: Deserializer<'de>>(
        self,
        deserializer: D,
    ) -> impl Deserializer<'de, Error = D::Error> {
        adapter::Guarded(self, deserializer)
    }
}
