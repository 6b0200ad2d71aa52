//! What the released versions promise.

mod documents;
mod generated_files;
