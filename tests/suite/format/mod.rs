//! Reading and writing the two syntaxes, and the errors for input that is neither.

mod advice;
pub mod conformance;
mod conversion;
mod corpus;
mod data_model;
pub mod dotnet_writers;
mod encodings;
mod errors;
mod floats;
mod foreign_input;
mod json;
mod leniency;
mod like_serde_json;
pub mod limits;
mod misbehaving_code;
mod raw_values;
mod refusals;
mod trailing_commas;
mod well_formed;
mod xml_spellings;
