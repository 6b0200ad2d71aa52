//! Tests beside other crates: `cargo test --package neighbours`.

#[cfg(test)]
mod compressor;
#[cfg(test)]
mod precision;
#[cfg(test)]
mod schemas;

/// The code of the page that shows HTTP clients runs as doctests.
#[cfg(doctest)]
#[doc = include_str!("../../docs/calls.md")]
struct Calls;
