//! All that knows a syntax: bytes in and out, and a reader and a writer for each wire form.

pub(crate) mod advice;
pub(crate) mod foreign;
pub(crate) mod input;
pub(crate) mod json;
pub(crate) mod line_writer;
pub(crate) mod output;
pub(crate) mod xml;
