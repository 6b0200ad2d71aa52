//! Advice in error messages that holds for both XML and JSON.

use crate::error::{Cause, Error};

pub(crate) const MANY_DOCUMENTS: &str = "use `into_iter` to read one document after another";

pub(super) const NO_FENCE: &str = "remove the Markdown fence, the lines of ``` around the document";

/// Marks `error` as being about half of a surrogate pair, and advises on that.
pub(super) fn of_lone_surrogate(error: Error) -> Error {
    error.because(Cause::LoneSurrogate).advise(LONE_SURROGATE)
}

const LONE_SURROGATE: &str = "`Config::replace_lone_surrogates(true)`, or the command's `--replace-lone-surrogates`, reads it as U+FFFD";
