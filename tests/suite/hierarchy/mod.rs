//! Class hierarchies: `subclass!`, `type_hints!`, and their three laws.
//!
//! A subclass is its flat struct, the order of members changes nothing, and nor does a wrapper.

mod beside_serde_json;
mod cost;
mod edges;
mod first_try;
mod hints;
mod late_hints;
mod macro_misuse;
mod macro_options;
mod other_variant;
mod random_documents;
mod subclass;
mod tokens;
mod traps;
mod writing;
