//! The module `svclog`.

pub mod garbled_replies;
mod records;
