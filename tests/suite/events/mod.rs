//! The module `events`.

#[cfg(feature = "quick-xml-0_42")]
pub mod elements;
mod over_json;
