//! .NET's class hierarchies, as serde adapters that know no syntax, and the macros around them.
//!
//! [`hint`] finds an object's variant, and [`subclass`] deals its members out to a class and its
//! bases. Both meet members before they can use them, and hold those back in a [`queue`].

mod buffer;
pub(crate) mod derive_check;
pub mod hint;
mod queue;
pub mod subclass;
