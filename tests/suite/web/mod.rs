//! The module `web`, with no service. `types::live` calls real ones.

mod advice;
mod asmx;
mod failures;
mod replies;
mod requests;
mod services;
