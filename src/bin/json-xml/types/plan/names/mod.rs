//! Every name in the generated file. A name must stay the same in later releases.

mod identifiers;
pub mod members;
pub mod types;

pub use identifiers::{check_path, check_type_name, pascal_case};
