//! The public entry points: functions, options, and the serializers and deserializers of XML and
//! JSON.

mod config;
mod functions;
mod iterators;
pub mod json;
mod json_types;
pub mod syntax;
mod wiring;
mod xml_types;

pub use config::Config;
pub use functions::{
    from_reader, from_slice, from_str, json_to_xml, json_to_xml_stream, to_string,
    to_string_pretty, to_vec, to_vec_pretty, to_writer, to_writer_pretty, xml_to_json,
    xml_to_json_stream,
};
pub use iterators::{Items, StreamDeserializer};
pub use xml_types::{Deserializer, Serializer};
