//! The user's struct as a list of parameters, each with its JSON.
//!
//! Each value is what the body would have, so that `with` attributes hold in the URL too.

use std::collections::HashMap;
use std::io;

use serde_core::Serialize;

use super::asmx;
use super::forms::{Form, FormFinder};
use crate::dotnet::{TimeSpan, clock};
use crate::error::{Result, error};
use crate::infoset::{Kind, Label, Sink};
use crate::options::Options;
use crate::signal::Note;
use crate::wire::json::JsonWriter;
use crate::wire::output::Output;

pub(super) struct Parameter {
    pub name: String,
    pub json: String,
    pub form: Form,
}

impl Parameter {
    pub fn none(name: String) -> Self {
        Self { name, json: "null".into(), form: Form::Skipped }
    }

    pub fn is_null(&self) -> bool {
        self.json == "null"
    }
}

#[derive(Default)]
pub(super) struct Parameters {
    pub list: Vec<Parameter>,
    /// Whether a parameter that is skipped would be missing from the list.
    pub hides_skipped: bool,
}

const NO_STRUCT: &str = "the parameters are no struct; give a struct with a field for each parameter, even for just one, or `()` for none";

pub(super) fn list(
    parameters: &impl Serialize,
    options: &Options,
    is_asmx: bool,
) -> Result<Parameters, String> {
    let splitter = crate::ser::write(Splitter::new(options, is_asmx), parameters);
    let values = splitter.map_err(|error| error.to_string())?.values;
    let mut texts = values.iter().flat_map(HashMap::values);
    let checks_structs = is_asmx && texts.any(|json| asmx::may_hold_refused_struct(json));
    let form = parameters.serialize(FormFinder { checks_structs });
    pair_up(values, form.map_err(|error| error.to_string())?)
}

fn pair_up(values: Option<HashMap<String, String>>, form: Form) -> Result<Parameters, String> {
    let Some(mut values) = values else { return Ok(Parameters::default()) };
    let Form::Members { members, hides_skipped } = form else { return Err(NO_STRUCT.into()) };
    let list = members.into_iter().map(|(name, form)| match values.remove(&name) {
        _ if form == Form::Skipped => Ok(Parameter::none(name)),
        Some(json) => Ok(Parameter { name, json, form }),
        None => Err(format!("two parameters are named `{}`", name.escape_debug())),
    });
    Ok(Parameters { list: list.collect::<Result<_, _>>()?, hides_skipped })
}

/// A sink that writes each member of the root object as a JSON document of its own.
struct Splitter {
    json: JsonWriter<io::Sink>,
    /// By their keys. `None` until the root object has started, and so if the root is null.
    values: Option<HashMap<String, String>>,
    is_asmx: bool,
}

impl Splitter {
    fn new(options: &Options, is_asmx: bool) -> Self {
        // .NET reads `NaN` and `INF`, though they are not JSON.
        let options = Options { pretty: false, write_non_finite: true, ..options.clone() };
        Self {
            json: JsonWriter::new(Output::in_memory(options).at_depth(1)),
            values: None,
            is_asmx,
        }
    }

    /// Lets `write` write a value, or the start or the end of one. `depth` is the value's own.
    fn write(
        &mut self,
        label: &Label<'_>,
        depth: usize,
        write: impl FnOnce(&mut JsonWriter<io::Sink>, &Label<'_>) -> Result<()>,
    ) -> Result<()> {
        let Some(values) = &mut self.values else { return Err(error!(Data, "{NO_STRUCT}")) };
        let (&Label::Member { key, .. }, 1) = (label, depth) else {
            return write(&mut self.json, label);
        };
        write(&mut self.json, &Label::Root)?;
        if self.json.out.depth() == 1 {
            values.insert(key.to_owned(), std::mem::take(&mut self.json.out.text));
        }
        Ok(())
    }

    fn depth(&self) -> usize {
        self.json.out.depth()
    }
}

impl Sink for Splitter {
    /// Where the container starts in its parameter's JSON, and whether it is a `DateTimeOffset`.
    type Opened = (usize, bool);

    fn string(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        let respelled = match Note::current() {
            _ if !self.is_asmx => None,
            Note::Time => text.parse().ok().map(|it: TimeSpan| format!("\"{}\"", clock::spell(it))),
            _ => asmx::text_like_a_date(text),
        };
        match respelled {
            Some(json) => self.literal(label, Kind::String, &json),
            None => self.write(label, self.depth(), |json, label| json.string(label, text)),
        }
    }

    fn literal(&mut self, label: &Label<'_>, kind: Kind, text: &str) -> Result<()> {
        self.write(label, self.depth(), |json, label| json.literal(label, kind, text))
    }

    fn non_finite(&mut self, label: &Label<'_>, name: &str) -> Result<()> {
        let name = if self.is_asmx { &name.replace("INF", "Infinity") } else { name };
        self.write(label, self.depth(), |json, label| json.non_finite(label, name))
    }

    fn null(&mut self, label: &Label<'_>) -> Result<()> {
        if matches!(label, Label::Root) {
            return Ok(());
        }
        self.write(label, self.depth(), JsonWriter::null)
    }

    fn open(&mut self, label: &Label<'_>, kind: Kind) -> Result<Self::Opened> {
        if matches!((label, kind), (Label::Root, Kind::Object)) {
            self.values = Some(HashMap::new());
            return Ok((0, false));
        }
        self.write(label, self.depth(), |json, label| json.open(label, kind))?;
        Ok((self.json.out.text.len() - 1, Note::current() == Note::Time))
    }

    fn close(
        &mut self,
        label: &Label<'_>,
        kind: Kind,
        (start, is_time): Self::Opened,
    ) -> Result<()> {
        if matches!(label, Label::Root) {
            return Ok(());
        }
        let is_asmx = self.is_asmx;
        self.write(label, self.depth() - 1, |json, label| {
            json.close(label, kind, ())?;
            if is_asmx && let Some(text) = asmx::object_as_text(&json.out.text[start..], is_time) {
                json.out.text.replace_range(start.., &format!("\"{text}\""));
            }
            Ok(())
        })
    }

    fn options(&self) -> Options {
        self.json.options()
    }

    fn json_depth(&self) -> Option<usize> {
        Some(self.depth())
    }
}
