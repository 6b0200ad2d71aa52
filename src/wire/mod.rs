//! Everything that knows the syntax of a *wire*, which is XML or JSON: input and output, and a
//! reader and a writer for each.

pub(crate) mod advice;
pub(crate) mod foreign;
pub(crate) mod input;
pub(crate) mod json;
pub(crate) mod line_writer;
pub(crate) mod output;
pub(crate) mod xml;
