//! A service's contracts as Rust source.
//!
//! There are three steps, and none opens a file:
//!
//! 1. [`schemas`], [`samples`] or [`captures`] read the input into one [`model`] of contracts.
//! 2. [`plan`] decides which types the file has, all of its names, and where a `Box` goes.
//! 3. [`emit`] writes the source. Only this step knows serde's attributes.
//!
//! Where WCF and `.asmx` services differ, each step asks [`dialect`].

mod captures;
mod content;
mod cycles;
mod dialect;
mod emit;
mod model;
mod operation;
mod optional;
mod plan;
mod problem;
mod samples;
mod schemas;

pub use captures::{Captures, parse_route};
pub use content::{Content, decode_lossily, is_open_api, is_xml, starts_as_sample};
pub use dialect::Dialect;
pub use operation::{BodyStyle, Endpoint};
pub use plan::names::{check_path, check_type_name};
pub use problem::Problem;
pub use samples::{Refusal, Samples};
pub use schemas::Schemas;

use model::{Model, Type};
use plan::Plan;

/// The command's flags.
#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct Options<'a> {
    /// The types to keep, with all that they reach. With none, all are kept.
    pub roots: &'a [String],
    pub derives: &'a [String],
    /// A type's name, and its new one.
    pub renames: &'a [(String, String)],
    /// A type's name, and the path of the user's own type for it.
    pub replacements: &'a [(String, String)],
    pub keep_unknown: bool,
    pub no_null_items: bool,
    pub all_optional: bool,
    pub generalize: bool,
    pub known_classes: bool,
    pub doubles: bool,
    /// The URLs under which every entry of a capture is a call.
    pub endpoints: &'a [String],
    /// The templates that join calls of a capture into one operation.
    pub routes: &'a [String],
    pub operations: bool,
    pub dialect: Dialect,
    pub body_style: Option<BodyStyle>,
    /// How samples are read.
    pub config: serde_json_xml::Config,
    /// The command's arguments, for the file's first lines.
    pub arguments: Vec<String>,
}

impl Options<'_> {
    /// `holds`, or the user's own type if `--replace` gives one for the built-in type `name`.
    fn builtin(&self, name: &str, holds: Type) -> Type {
        let is_replaced = self.replacements.iter().any(|(replaced, _)| replaced == name);
        if is_replaced { Type::Replaced(name.to_owned(), holds.into()) } else { holds }
    }
}

/// The source, and the warnings about the types in it. The model has those about the input as a whole.
pub fn write(mut model: Model, options: &Options<'_>) -> Result<(String, Vec<Problem>), Problem> {
    if options.all_optional {
        optional::make_all_members(&mut model);
    }
    let plan = Plan::new(&model, options)?;
    let mut warnings: Vec<_> =
        plan.items.iter().filter_map(|&id| model[id].warning.clone()).collect();
    if let Some(limit) = plan.recursion_limit {
        warnings.push(Problem::in_file(&model.origin, format_args!(
            "the types nest too deep for rustc's default; put `#![recursion_limit = \"{limit}\"]` at the top of your crate's main.rs or lib.rs"
        )));
    }
    Ok((emit::file(&plan, options), warnings))
}
