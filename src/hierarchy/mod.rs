//! .NET's class hierarchies, as serde adapters that work with any format, and the macros around
//! them.
//!
//! [`hint`] finds out which variant of an enum an object is. [`subclass`] shares an object's
//! members out between a class and its bases. Both can meet a member before they can use it, such
//! as one that comes before the hint. They then *hold it back* in a [`queue`], which gives it again
//! later.

mod buffer;
pub(crate) mod derive_check;
pub mod hint;
mod queue;
pub mod subclass;
