//! Reading and writing an enum as objects that name their .NET class in a first member `__type`. That
//! member is called a *hint*.
//!
//! [`type_hints!`](crate::type_hints) is all that most enums need. This module holds its parts:
//!
//! - [`TypeResolver`] maps hints to variants and back. [`Contracts`] implements it with .NET's rules.
//! - [`HintSerializer`] and [`HintDeserializer`] turn a variant into an object whose first member
//!   is `__type`, and back. They know nothing of XML, so they work with any
//!   self-describing format.
//!
//! # Writing the impls yourself
//!
//! The macro cannot handle an enum from another crate, a const parameter, or the bound
//! `T: DeserializeOwned`. In those cases, write the two impls yourself. They call the functions that
//! `#[serde(remote = "Self")]` derives:
//!
//! ```
//! use serde::{Deserialize, Deserializer, Serialize, Serializer};
//! use serde_json_xml::hint::{Contracts, HintDeserializer, HintSerializer};
//!
//! #[derive(Serialize, Deserialize, Debug, PartialEq)]
//! #[serde(remote = "Self")]
//! enum Reply<T> {
//!     Found { value: T },
//!     Missing,
//! }
//!
//! const SHOP: Contracts = Contracts::new().namespace("Shop");
//!
//! impl<T: Serialize> Serialize for Reply<T> {
//!     fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
//!         Self::serialize(self, HintSerializer::new(serializer, &SHOP))
//!     }
//! }
//!
//! impl<'de, T: Deserialize<'de>> Deserialize<'de> for Reply<T> {
//!     fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
//!         Self::deserialize(HintDeserializer::new(deserializer, &SHOP))
//!     }
//! }
//!
//! let xml = serde_json_xml::to_string(&Reply::<u8>::Missing)?;
//! assert_eq!(xml, r#"<root type="object" __type="Missing:#Shop"/>"#);
//! assert_eq!(serde_json_xml::from_str::<Reply<u8>>(&xml)?, Reply::Missing);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```
//!
//! For an enum from another crate, copy its definition, and derive on the copy with
//! `#[serde(remote = "other::Enum")]`. Put the same two calls in a module for `#[serde(with = "...")]`.

pub(crate) mod cache;
mod contracts;
mod de;
mod macros;
pub(crate) mod naming;
mod payload_de;
mod payload_ser;
mod search;
mod ser;

use std::fmt::Display;

pub use contracts::Contracts;
pub use de::HintDeserializer;
pub use ser::HintSerializer;

/// Maps an enum's variants to hints and back, like .NET's `DataContractResolver`.
///
/// A variant is identified by its serde name, after any `rename`. This example handles the hints of
/// .NET's `JavaScriptSerializer`, which name a class and its assembly:
///
/// ```
/// use std::fmt::Display;
///
/// use serde::{Deserialize, Serialize};
/// use serde_json_xml::{TypeResolver, json, type_hints};
///
/// struct ClrNames;
///
/// impl TypeResolver for ClrNames {
///     fn hint(&self, variant: &'static str) -> impl Display {
///         format!("Shop.{variant}, Shop")
///     }
///
///     fn variant(&self, hint: &str, variants: &'static [&'static str]) -> Option<&'static str> {
///         let name = hint.split(',').next()?.strip_prefix("Shop.")?;
///         variants.iter().copied().find(|variant| *variant == name)
///     }
/// }
///
/// #[derive(Serialize, Deserialize)]
/// #[serde(remote = "Self")]
/// enum Payment {
///     Card,
/// }
/// type_hints!(Payment, resolver = ClrNames);
///
/// let card: Payment = json::from_str(r#"{"__type":"Shop.Card, Shop, Version=1.0.0.0"}"#)?;
/// assert_eq!(json::to_string(&card)?, r#"{"__type":"Shop.Card, Shop"}"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub trait TypeResolver {
    /// The hint to write for `variant`.
    fn hint(&self, variant: &'static str) -> impl Display;

    /// Returns the item of `variants` that `hint` names, or `None` for an unknown class.
    ///
    /// White space around the hint has been trimmed. Reading an unknown class fails, unless the enum has
    /// a `$other` or a `#[serde(other)]` variant.
    fn variant(&self, hint: &str, variants: &'static [&'static str]) -> Option<&'static str>;

    /// The variant that is written with no hint, and that an object with no hint is read as.
    ///
    /// By default there is none. Such an object then goes to `$other`, or else reading fails.
    fn base(&self) -> Option<&str> {
        None
    }

    /// Called when an object with no hint is read as the base variant of the enum `_name`. Not
    /// public API.
    #[doc(hidden)]
    fn __note_base(&self, _name: &'static str) {}
}

impl<R: TypeResolver + ?Sized> TypeResolver for &R {
    fn hint(&self, variant: &'static str) -> impl Display {
        (**self).hint(variant)
    }

    #[inline]
    fn variant(&self, hint: &str, variants: &'static [&'static str]) -> Option<&'static str> {
        (**self).variant(hint, variants)
    }

    fn base(&self) -> Option<&str> {
        (**self).base()
    }

    fn __note_base(&self, name: &'static str) {
        (**self).__note_base(name);
    }
}
