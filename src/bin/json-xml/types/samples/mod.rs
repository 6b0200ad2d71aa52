//! Types from samples, such that each sample is written back as it was read.
//!
//! A sample is folded into what has been [`seen`] and then dropped, so memory does not grow with
//! their number. No string or number of it is kept.

mod agreement;
mod infer;
mod pool;
mod record;
mod scalars;
mod seen;
mod shelves;

use std::collections::BTreeMap;
use std::io::Read;

pub use infer::{Classes, Inference, Site};
pub use record::{Record, Slot};
pub use scalars::is_guid;
pub use seen::{Context, Seen};
use serde_json_xml::{Config, Error, Value};

use super::Options;
use super::model::Model;
use super::operation::{BodyStyle, is_result_key};

pub struct Samples {
    /// By the name of their type.
    roots: BTreeMap<String, Seen>,
    context: Context,
    /// The style of which the samples are replies.
    style: Option<BodyStyle>,
    config: Config,
}

/// Why a sample is not taken.
#[derive(Debug)]
pub enum Refusal {
    Unreadable(Error),
    /// It is not a reply in the given style, which has this form.
    Style(&'static str),
}

impl Samples {
    pub fn new(options: &Options<'_>) -> Self {
        let context = Context {
            generalize: options.generalize,
            dialect: options.dialect,
            ..Context::default()
        };
        let style = options.body_style.or(options.dialect.fixed_style());
        Self { roots: BTreeMap::new(), context, style, config: options.config.clone() }
    }

    /// Takes the one sample in `input`, or with `lines` any number, and tells how many.
    pub fn add(
        &mut self,
        name: &str,
        input: impl Read,
        is_xml: bool,
        lines: bool,
    ) -> Result<usize, Refusal> {
        let (root, config) = (self.roots.entry(name.to_owned()).or_default(), &self.config);
        let mut count = 0;
        let mut add = |sample: Result<Value, Error>| {
            let sample = sample.map_err(Refusal::Unreadable)?;
            root.add(result(&sample, self.style).map_err(Refusal::Style)?, &mut self.context, 0);
            count += 1;
            Ok(())
        };
        match (is_xml, lines) {
            (true, false) => add(config.from_reader(input)),
            (false, false) => add(config.json().from_reader(input)),
            (true, true) => config.reader_deserializer(input).into_iter().try_for_each(add),
            (false, true) => config.json().reader_deserializer(input).into_iter().try_for_each(add),
        }?;
        Ok(count)
    }

    pub fn into_model(mut self, options: &Options<'_>) -> Model {
        let origin =
            format!("the samples of `{}`", self.roots.keys().next().map_or("", |name| name));
        let model = Model { origin, has_embedded_type: self.style.is_some(), ..Model::default() };
        let classes = Classes::of(self.roots.values_mut(), self.context);
        let mut inference = classes.inference(model, options);
        for (name, seen) in &self.roots {
            inference.root(name, seen);
        }
        inference.model
    }
}

/// The result in a reply. The error is the form that the reply lacks.
fn result(reply: &Value, style: Option<BodyStyle>) -> Result<&Value, &'static str> {
    let members = reply.as_object().map(|wrapper| wrapper.iter().take(2).collect::<Vec<_>>());
    match (style.filter(|style| style.wraps_reply()), members.as_deref()) {
        (None, _) => Ok(reply),
        (Some(BodyStyle::Ajax), Some(&[(key, result)])) if key == "d" => Ok(result),
        (Some(BodyStyle::Ajax), _) => Err(r#"{"d":...}"#),
        (_, Some([])) => Ok(&Value::Null),
        (_, Some(&[(key, result)])) if is_result_key(key) => Ok(result),
        // The others are `out` parameters, which are read with the wrapper.
        (_, Some([(key, _), _])) if is_result_key(key) => Ok(reply),
        _ => Err(r#"{"NameResult":...}"#),
    }
}
