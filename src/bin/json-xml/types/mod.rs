//! A service's contracts as Rust source.
//!
//! [`schemas`] or [`samples`] give one [`model`] of contracts, [`rust`] chooses the names and the
//! items for it, and [`text`] writes them. Only that last step knows serde, and none opens a file.

mod content;
mod cycles;
mod model;
mod problem;
mod rust;
mod samples;
mod schemas;
mod text;

pub use content::{Content, is_xml};
pub use model::BodyStyle;
pub use problem::Problem;
pub use samples::Samples;
pub use schemas::Schemas;

use model::Model;
use rust::Plan;

/// The command's flags.
#[derive(Default)]
pub struct Options<'a> {
    /// The types to keep, with all that they reach. With none, all are kept.
    pub roots: &'a [String],
    pub derives: &'a [String],
    pub keep_unknown: bool,
    pub no_null_items: bool,
    pub operations: bool,
    pub body_style: Option<BodyStyle>,
}

/// The source, and the warnings about the types in it. The model has those about the input as a whole.
pub fn write<'a>(
    model: &'a Model,
    options: &Options<'_>,
) -> Result<(String, Vec<&'a Problem>), Problem> {
    let plan = Plan::new(model, options.roots)?;
    let warnings = plan.items.iter().filter_map(|&id| model[id].warning.as_ref());
    Ok((text::file(&plan, options), warnings.collect()))
}
