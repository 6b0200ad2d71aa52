//! The tests of the public API, as one binary so that they link once.

#![expect(clippy::zero_sized_map_values, reason = "a null is the shortest value to spell")]

#[path = "../support/commas.rs"]
mod commas;
#[path = "../../examples/orders/model.rs"]
mod order;
#[path = "../support/random.rs"]
mod random;
#[path = "../support/runtime.rs"]
mod runtime;
#[path = "../../examples/settings/model.rs"]
mod settings;
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only generated types are run"))]
#[path = "../support/user.rs"]
mod user;
#[path = "../support/wrappers.rs"]
mod wrappers;

#[cfg(feature = "cli")]
mod command;
mod dotnet;
mod events;
mod format;
mod guard;
mod helpers;
mod hierarchy;
mod interop;
mod logs;
mod releases;
mod streams;
#[cfg(feature = "cli")]
mod types;
mod value;
#[cfg(feature = "http-1")]
mod web;
