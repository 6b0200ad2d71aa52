//! How our own types and adapters talk to our deserializer and our serializer.
//!
//! In reading, a type sends a [`Request`], and may get an [`Answer`]. In writing, it leaves a [`Note`].
//! Other formats see only ordinary data, and other crates' wrappers pass all three on.

mod note;
mod request;

pub(crate) use note::{Note, Unnoted};
pub(crate) use request::{Answer, IS_HINTED, Request, read_answer};
