//! Advice in error messages that holds for both XML and JSON.

pub(crate) const MANY_DOCUMENTS: &str = "use `into_iter` to read one document after another";

pub(super) const NO_FENCE: &str = "remove the Markdown fence, the lines of ``` around the document";

pub(super) const LONE_SURROGATE: &str = "`Config::replace_lone_surrogates(true)`, or the command's `--replace-lone-surrogates`, reads it as U+FFFD";
