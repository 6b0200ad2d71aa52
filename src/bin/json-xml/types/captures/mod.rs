//! Operations from *captures*, which are the HAR files that a browser's network tab saves.
//!
//! [`har`] reads one entry at a time, [`call`] picks those that are calls, and each is folded into the
//! [`draft`] of its operation as [samples](super::samples) are. No value of a capture is kept.

mod call;
mod draft;
mod har;
mod loose_json;
mod url;

use std::collections::BTreeMap;
use std::io::Read;

use serde_json_xml::{Config, Error};

use super::Options;
use super::model::Model;
use super::problem::Problem;
use super::samples::{Classes, Context};
use call::{Call, Omission};
use draft::{Draft, Styled};
use url::Location;

const NO_CALL: &str = r"the capture has no call that can be made again; one needs a 2xx reply in JSON, and a URL with a `.svc`, `.asmx` or `.aspx` segment before its end or a reply with `d`, `...Result`, `__type` or `\/Date(`";

pub struct Captures {
    drafts: BTreeMap<Location, Draft>,
    context: Context,
    omissions: BTreeMap<Omission, usize>,
    config: Config,
}

impl Captures {
    pub fn new(options: &Options<'_>) -> Self {
        let context = Context { generalize: true, ..Context::default() };
        Self {
            drafts: BTreeMap::new(),
            context,
            omissions: BTreeMap::new(),
            config: options.config.clone(),
        }
    }

    /// **The error's message may quote a value of the capture.**
    pub fn add(&mut self, input: impl Read) -> Result<(), Error> {
        for entry in har::entries(input, &self.config) {
            match Call::of(&entry?, &self.config) {
                None => {}
                Some(Ok(call)) => self
                    .drafts
                    .entry(call.url.location.clone())
                    .or_default()
                    .add(&call, &mut self.context),
                Some(Err(omission)) => *self.omissions.entry(omission).or_default() += 1,
            }
        }
        Ok(())
    }

    /// `origin` names the files.
    pub fn into_model(self, origin: &str, options: &Options<'_>) -> Result<Model, Problem> {
        let causes =
            self.omissions.iter().map(|(omission, count)| format!("{count} {}", omission.words()));
        let left_out =
            format!("calls that are left out: {}", causes.collect::<Vec<_>>().join(", "));
        let left_out = (!self.omissions.is_empty()).then_some(left_out);
        if self.drafts.is_empty() {
            let left_out = left_out.map(|it| format!("; {it}")).unwrap_or_default();
            return Err(Problem::in_file(origin, format!("{NO_CALL}{left_out}")));
        }
        let warnings = Vec::from_iter(left_out.map(|message| Problem::in_file(origin, message)));
        let model = Model {
            origin: origin.to_owned(),
            warnings,
            has_embedded_type: true,
            ..Model::default()
        };

        let names = url::names(&self.drafts.keys().collect::<Vec<_>>());
        let mut operations: Vec<_> =
            self.drafts.into_iter().map(|(location, draft)| draft.styled(location)).collect();
        let classes = Classes::of(operations.iter_mut().flat_map(Styled::places), self.context);
        let mut inference = classes.inference(model, options);
        for (operation, words) in operations.iter().zip(names) {
            operation.define(&words, &mut inference);
        }
        Ok(inference.model)
    }
}
