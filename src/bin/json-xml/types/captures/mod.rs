//! Operations from *captures*, which are the HAR files that a browser's network tab saves.
//!
//! [`har`] reads one entry at a time, [`call`] picks those that are calls, and each is folded into the
//! [`draft`] of its operation as [samples](super::samples) are. No value of a capture is kept.

mod call;
mod draft;
mod har;
mod loose_json;
mod omissions;
mod path;
mod url;

use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;

use serde_json_xml::{Config, Error};

use super::model::Model;
use super::problem::Problem;
use super::samples::{Classes, Context};
use super::{Dialect, Options};
use call::{Verdict, Wrapping};
use draft::{Draft, Styled};
use omissions::{Mention, Omission, Tally};
pub use path::parse_route;
use url::{Given, Location, Url};

const NO_CALL: &str = r"the capture has no call that can be made again; one needs a 2xx reply in JSON, and a URL with a `.svc`, `.asmx` or `.aspx` segment before its end or a reply with `d`, `...Result`, `__type` or `\/Date(`";

pub struct Captures {
    /// Calls are kept apart by their wrapper, since a later reply may show that they lack one.
    drafts: BTreeMap<Location, BTreeMap<Wrapping, Draft>>,
    context: Context,
    omissions: BTreeMap<Omission, Tally>,
    /// The JSON entries that are not known to be calls, by their scheme and host in lower case.
    unmarked: BTreeMap<String, Tally>,
    given: Given,
    /// Whether a file has been read. Warnings are about the first file, unless they name another.
    has_had_file: bool,
    config: Config,
}

impl Captures {
    pub fn new(options: &Options<'_>) -> Self {
        let context = Context { generalize: true, ..Context::default() };
        let (drafts, omissions, unmarked, has_had_file) = Default::default();
        let (given, config) = (Given::new(options), options.config.clone());
        Self { drafts, context, omissions, unmarked, given, has_had_file, config }
    }

    /// **The error's message may quote a value of the capture.**
    pub fn add(&mut self, name: &str, input: impl Read) -> Result<(), Error> {
        let file = std::mem::replace(&mut self.has_had_file, true).then(|| name.to_owned());
        for (number, entry) in (1..).zip(har::entries(input, &self.config)) {
            let entry = entry?;
            // A browser asks with OPTIONS whether it may call.
            let url = Url::parse(entry.method(), entry.url(), &mut self.given);
            let Some(url) = url.filter(|url| url.location.method != "OPTIONS") else { continue };
            let tally = match call::judge(&entry, &url, &self.config) {
                Verdict::NoCall => continue,
                Verdict::Unmarked => self.unmarked.entry(host(&url.location)).or_default(),
                Verdict::Call(Err(omission)) => self.omissions.entry(omission).or_default(),
                Verdict::Call(Ok(call)) => {
                    let drafts = self.drafts.entry(url.location.clone()).or_default();
                    let draft = drafts.entry(call.wrapping()).or_default();
                    draft.add(&entry, &url, &call, &mut self.context);
                    &mut draft.calls
                }
            };
            tally.add(Mention { file: file.clone(), entry: number, request: shown(&url.location) });
        }
        Ok(())
    }

    /// One draft for each operation. The calls that lack its wrapper are left out.
    fn take_drafts(&mut self) -> BTreeMap<Location, Draft> {
        let chosen =
            std::mem::take(&mut self.drafts).into_iter().filter_map(|(location, mut drafts)| {
                let (_, draft) = drafts.pop_last()?;
                for odd in drafts.into_values() {
                    self.omissions.entry(Omission::NoWrapper).or_default().merge(odd.calls);
                }
                Some((location, draft))
            });
        chosen.collect()
    }

    fn warnings(&self, drafts: &BTreeMap<Location, Draft>, options: &Options<'_>) -> Vec<String> {
        let mut warnings = Vec::new();
        warnings.extend(self.omissions.iter().map(|(omission, calls)| {
            format!("calls that are left out: {} {}: {calls}", calls.count, omission.words())
        }));
        let hosts: BTreeSet<_> = drafts.keys().map(host).collect();
        let unmarked =
            self.unmarked.iter().filter(|(it, _)| hosts.is_empty() || hosts.contains(*it));
        warnings.extend(unmarked.map(|(host, entries)| format!(
            "JSON replies from {host} that are left out, because nothing shows that they come from a service: {} in all: {entries}; if they do, give the service's URL as `--endpoint`",
            entries.count
        )));
        let templated =
            drafts.iter().filter(|(_, draft)| draft.dialect.has_templates()).map(|(it, _)| it);
        warnings.extend(path::likely_routes(templated).iter().map(|route| format!(
            "a path seems to have a value in it, which is now fixed text in the output; to make the value a parameter, give `--route '{route}'`"
        )));
        warnings.extend(drafts.iter().filter(|(_, draft)| draft.has_lone_key).map(|(it, _)| format!(
            "the query of {} has a part that is not `key=value`, which is left out because it may be a secret; if the call needs that part, put it in the URL that you give to `Service::new`",
            shown(it)
        )));
        warnings.extend(drafts.iter().filter(|(it, draft)| draft.drops_body(it)).map(|(it, _)| {
            format!(
                "the body of {} is left out, because a request with that method cannot have one",
                shown(it)
            )
        }));
        warnings.extend(
            self.given.unused.iter().map(|(flag, value)| {
                format!("`{flag} {value}` applies to no request in the capture")
            }),
        );
        let ignored = [
            ("--body-style", options.body_style.is_some()),
            ("--asmx", options.dialect != Dialect::default()),
        ];
        warnings.extend(ignored.iter().filter(|(_, is_given)| *is_given).map(|(flag, _)| {
            format!("`{flag}` is ignored, because a capture shows how each operation is called")
        }));
        warnings
    }

    /// `origin` names the files.
    pub fn into_model(mut self, origin: &str, options: &Options<'_>) -> Result<Model, Problem> {
        let drafts = self.take_drafts();
        let mut warnings = self.warnings(&drafts, options);
        if drafts.is_empty() {
            warnings.insert(0, NO_CALL.into());
            return Err(Problem::in_file(origin, warnings.join("; ")));
        }
        let warnings = warnings.iter().map(|message| Problem::in_file(origin, message)).collect();
        let model = Model {
            origin: origin.to_owned(),
            warnings,
            has_embedded_type: true,
            ..Model::default()
        };

        let names = url::names(&drafts.keys().collect::<Vec<_>>());
        let mut operations: Vec<_> =
            drafts.into_iter().map(|(location, draft)| draft.styled(location)).collect();
        let classes = Classes::of(operations.iter_mut().flat_map(Styled::places), self.context);
        let mut inference = classes.inference(model, options);
        for (operation, words) in operations.iter().zip(names) {
            operation.define(&words, &mut inference);
        }
        Ok(inference.model)
    }
}

fn host(location: &Location) -> String {
    location.endpoint.origin().to_lowercase()
}

fn shown(location: &Location) -> String {
    format!("{} {}", location.method, path::shown(location))
}
