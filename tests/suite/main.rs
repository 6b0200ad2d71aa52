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

mod byte_offsets;
#[cfg(feature = "cli")]
mod command;
mod conformance;
mod conversion;
mod corpus;
mod data_model;
mod dates;
mod dotnet_names;
mod dotnet_spellings;
mod dotnet_types;
#[cfg(feature = "quick-xml-0_42")]
mod elements;
mod embedded_options;
mod encodings;
mod errors;
mod events;
mod first_errors;
mod floats;
mod guards;
mod helpers;
mod hierarchy;
mod interop;
mod iterators;
mod json;
mod like_serde_json;
mod limits;
mod logged_replies;
mod misbehaving_code;
mod object;
mod other_senders;
mod pointers;
mod raw_values;
mod reading;
mod refusals;
mod released;
mod released_types;
#[cfg(feature = "cli")]
mod saved_files;
mod service_data;
mod streams;
mod svclog;
#[cfg(all(feature = "cli", target_os = "linux"))]
mod terminal;
mod trailing_commas;
#[cfg(feature = "cli")]
mod types;
mod value;
#[cfg(feature = "http-1")]
mod web;
mod well_formed;
mod writers;
