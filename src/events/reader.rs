//! JSON as XML events.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::fmt::{self, Debug};
use std::io::Read;
use std::iter::FusedIterator;

use super::{Element, Event};
use crate::convert::{Extent, Pump};
use crate::error::{Error, Result};
use crate::infoset::member::{self, After, Form};
use crate::infoset::{Kind, Label, Sink, TYPE_HINT};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::json::JsonReader;
use crate::wire::xml::{ESCAPE_DECLARATION, ESCAPE_NAME, ITEM, checked_root_name};

/// Reads JSON, and returns the events of the XML that [`json_to_xml`](crate::json_to_xml) would write.
///
/// It reads UTF-8 or UTF-16 through a buffer of its own, and ends after an error.
/// [`json::Config::event_reader`](crate::json::Config::event_reader) makes one with options.
///
/// ```
/// use serde_json_xml::events::{Event, Reader};
///
/// let mut hints = Vec::new();
/// for event in Reader::new(&br#"[{"__type":"Card"},{"__type":"Cash"}]"#[..]) {
///     if let Event::Start(element) = event? {
///         hints.extend(element.attribute("__type").map(str::to_owned));
///     }
/// }
/// assert_eq!(hints, ["Card", "Cash"]);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub struct Reader<R> {
    pump: Pump<JsonReader<'static, R>, Queue>,
    has_more: bool,
    /// An error, which is given once the events before it have been.
    error: Option<Error>,
}

impl<R: Read> Reader<R> {
    /// A reader of the one JSON document in `reader`. A blank document has no events.
    pub fn new(reader: R) -> Self {
        Self::with_options(reader, Options::DEFAULT)
    }

    pub(crate) fn with_options(reader: R, options: Options) -> Self {
        let source =
            JsonReader::new(Input::from_reader(reader, options.max_token_len), options.clone());
        let queue = Queue { events: VecDeque::new(), after: After::Sibling, options };
        Self {
            pump: Pump::new(source, queue, Extent::One { keeps_space: false }),
            has_more: true,
            error: None,
        }
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Event<'static>>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.has_more && !self.pump.sink.is_ready() {
            self.has_more = self.pump.step().unwrap_or_else(|error| {
                self.error = Some(error);
                false
            });
        }
        self.pump.sink.events.pop_front().map(Ok).or_else(|| self.error.take().map(Err))
    }
}

impl<R: Read> FusedIterator for Reader<R> {}

impl<R> Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").finish_non_exhaustive()
    }
}

/// The sink that turns infoset events into XML events.
struct Queue {
    events: VecDeque<Event<'static>>,
    after: After,
    options: Options,
}

impl Queue {
    /// Whether the first event can be given out. An object's start cannot until its first member is
    /// known, since a hint would become an attribute of it.
    fn is_ready(&self) -> bool {
        self.events.len() > usize::from(self.after == After::Nothing)
    }

    fn form(&self, label: &Label<'_>, kind: Kind) -> Result<Form> {
        member::form_of_label(label, kind, self.after, self.options.strict)
    }

    fn name(&self, label: &Label<'_>, form: Form) -> Result<Cow<'static, str>> {
        Ok(match *label {
            Label::Root => checked_root_name(&self.options.root_name)?.to_owned().into(),
            Label::Item => ITEM.into(),
            Label::Member { key, .. } if form == Form::Named => key.to_owned().into(),
            Label::Member { .. } => ESCAPE_NAME.into(),
        })
    }
}

impl Sink for Queue {
    type Opened = Form;

    fn string(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        if self.form(label, Kind::String)? != Form::Hint {
            return self.literal(label, Kind::String, text);
        }
        if let Some(Event::Start(object)) = self.events.back_mut() {
            object.attributes.push((TYPE_HINT.into(), text.to_owned().into()));
        }
        self.after = After::Hint;
        Ok(())
    }

    fn literal(&mut self, label: &Label<'_>, kind: Kind, text: &str) -> Result<()> {
        let form = self.open(label, kind)?;
        if !text.is_empty() {
            self.events.push_back(Event::Text(text.to_owned().into()));
        }
        self.close(label, kind, form)
    }

    fn non_finite(&mut self, label: &Label<'_>, name: &str) -> Result<()> {
        self.literal(label, Kind::Number, name)
    }

    fn null(&mut self, label: &Label<'_>) -> Result<()> {
        self.literal(label, Kind::Null, "")
    }

    fn open(&mut self, label: &Label<'_>, kind: Kind) -> Result<Form> {
        let form = self.form(label, kind)?;
        let mut element = Element::new(self.name(label, form)?);
        if let (Label::Member { key, .. }, Form::Escaped) = (*label, form) {
            element = element
                .with_attribute(ESCAPE_DECLARATION, ITEM)
                .with_attribute(ITEM, key.to_owned());
        }
        self.events.push_back(Event::Start(element.with_attribute("type", kind.name())));
        self.after = After::Nothing;
        Ok(form)
    }

    fn close(&mut self, label: &Label<'_>, _: Kind, form: Form) -> Result<()> {
        self.events.push_back(Event::End(self.name(label, form)?));
        self.after = After::Sibling;
        Ok(())
    }
}
