//! The text of floats, and numbers that arrive as text.

use serde_core::Serialize;

use super::{ValueSerializer, key};
use crate::error::{Excerpt, Result, error};
use crate::infoset::{Label, Sink};
use crate::lexical::number;
use crate::signal::Note;

pub(crate) const NON_FINITE_IN_STRING: &str =
    "the JSON inside a string has `NaN`, `INF` or `-INF`, which have no form in JSON";

impl<S: Sink> ValueSerializer<'_, S> {
    #[inline]
    pub(super) fn integer(self, value: impl itoa::Integer) -> Result<()> {
        self.emitter.number(self.label, itoa::Buffer::new().format(value))
    }

    #[inline]
    pub(super) fn float(self, value: impl zmij::Float + Into<f64>) -> Result<()> {
        // Floats often come in long arrays, so writing an item gets a copy of the code that is
        // optimised for it.
        match self.label {
            Label::Item => self.emitter.float_item(value),
            label => self.emitter.float(label, value),
        }
    }

    /// Writes the number of a `Value`, which may be one that is not finite.
    pub(super) fn any_number<T: Serialize + ?Sized>(self, number: &T) -> Result<()> {
        let note = Note::TextIsWanted.leave();
        key::with_text(number, |text| {
            // The sink may call the user's writer, which must not find the note.
            drop(note);
            match number::non_finite_value(text) {
                Some(_) => self.emitter.non_finite(self.label, text),
                None => self.exact_number(text),
            }
        })
    }

    /// Writes a string of JSON that has a number which is not finite, if the options allow that.
    pub(super) fn non_finite_json<T: Serialize + ?Sized>(self, json: &T) -> Result<()> {
        let (options, error) =
            (self.emitter.sink.options(), || error!(Data, "{NON_FINITE_IN_STRING}"));
        if options.strict || !self.emitter.sink.has_options() {
            return Err(error());
        } else if !options.write_non_finite {
            return Err(error().advise("`Config::write_non_finite(true)` writes them as .NET does"));
        }
        self.emitter.has_non_finite = true;
        let note = Note::TextIsWanted.leave();
        key::with_text(json, |text| {
            drop(note);
            self.emitter.string(self.label, text)
        })
    }

    /// Writes a string as the number that it spells.
    pub(super) fn exact_number<T: Serialize + ?Sized>(self, text: &T) -> Result<()> {
        key::with_text(text, |text| {
            if !number::is_finite(text) {
                return Err(error!(Data, "{} is not a number in JSON's grammar", Excerpt(text)));
            }
            self.emitter.number(self.label, text)
        })
    }
}
