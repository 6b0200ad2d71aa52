//! The module `web`, with no service. `types::live` calls real ones.

mod replies;
mod requests;
