//! Refusing an object that was meant for another type.
//!
//! A derived struct passes over the members that it does not know. If all of its fields have
//! defaults, as a .NET class's do, it then reads any object at all: a fault such as
//! `{"Message":"Denied"}` becomes an order of nothing. A [`Guard`] makes that an error, and
//! [`guard!`](crate::guard!) gives a struct one for good.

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
    /// A guard that only refuses an array in place of a struct, which serde would read by position.
    #[must_use]
    pub const fn new() -> Self {
        Self { known_member: false, hint: None, expects_hint: false }
    }

    /// Whether to refuse an object that has members, but none that the type knows.
    ///
    /// An empty object passes, since .NET may leave out every member that is null or zero. `__type`
    /// does not count as a member. A member that is only kept in a `base: Object` is not known,
    /// unless the class has no fields at all.
    #[must_use]
    pub const fn known_member(mut self, is_needed: bool) -> Self {
        self.known_member = is_needed;
        self
    }

    /// Refuses an object that has any other `__type` than `hint`, in any place.
    ///
    /// An object with no `__type` passes, since .NET writes none for the class that a member is
    /// declared as. The right one counts as a known member, and the type is not shown it. So does a
    /// hint that an enum has read to choose this type.
    #[must_use]
    pub const fn hint(mut self, hint: &'static str) -> Self {
        self.hint = Some(hint);
        self
    }

    /// [`hint`](Self::hint), for an object that is known to have one.
    pub(crate) const fn of_hinted(hint: &'static str) -> Self {
        Self { expects_hint: true, ..Self::new().hint(hint) }
    }

    /// Wraps `deserializer`, to check the object that it holds, also inside a string of JSON. Of an
    /// array it checks each item, and of a map each value.
    ///
    /// The objects in a struct's fields are not checked. Nor are those that serde copies before their
    /// type sees them, as it does for `flatten` and `untagged`.
    pub fn around<'de, D: Deserializer<'de>>(
        self,
        deserializer: D,
    ) -> impl Deserializer<'de, Error = D::Error> {
        adapter::Guarded(self, deserializer)
    }
}
