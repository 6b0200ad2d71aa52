//! Types from samples, such that each sample is written back as it was read.
//!
//! A sample is folded into what has been [`seen`] and then dropped, so memory does not grow with
//! their number. No string or number of it is kept.

mod infer;
mod pool;
mod record;
mod scalars;
mod seen;

use std::collections::BTreeMap;
use std::io::Read;

use serde_json_xml::{Config, Result, Value};

use super::Options;
use super::model::Model;
use seen::{Context, Seen};

pub struct Samples {
    /// By the name of their type.
    roots: BTreeMap<String, Seen>,
    context: Context,
}

impl Samples {
    pub fn new(generalize: bool) -> Self {
        Self { roots: BTreeMap::new(), context: Context { generalize, ..Context::default() } }
    }

    /// Takes the one sample in `input`, or with `lines` any number, and tells how many.
    pub fn add(
        &mut self,
        name: &str,
        input: impl Read,
        is_xml: bool,
        lines: bool,
    ) -> Result<usize> {
        let (root, config) = (self.roots.entry(name.to_owned()).or_default(), Config::new());
        let mut count = 0;
        let mut add = |sample: Result<Value>| {
            root.add(&sample?, &mut self.context, 0);
            count += 1;
            Result::Ok(())
        };
        match (is_xml, lines) {
            (true, false) => add(config.from_reader(input)),
            (false, false) => add(config.json().from_reader(input)),
            (true, true) => config.reader_deserializer(input).into_iter().try_for_each(add),
            (false, true) => config.json().reader_deserializer(input).into_iter().try_for_each(add),
        }?;
        Ok(count)
    }

    pub fn into_model(self, options: &Options<'_>) -> Model {
        infer::model(self.roots, self.context.classes, options)
    }
}
