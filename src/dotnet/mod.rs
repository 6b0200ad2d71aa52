//! .NET's dates, decimals and dictionaries, in the forms that its `DataContractJsonSerializer` writes.
//!
//! All of them work in both JSON and XML. The [guide](crate::guide::dotnet) shows how to port a class.
//! In this table, "with" names a module for `#[serde(with)]`, and "inside" names a wrapper type.
//!
//! | .NET | Rust |
//! | --- | --- |
//! | `DateTime` | [`DateTime`], or a library's type with [`date_time`], [`local_date_time`] or [`date_time_or_iso`] |
//! | `DateTimeOffset` | [`DateTimeOffset`], or a library's type with [`date_time_offset`] |
//! | `TimeSpan` | [`TimeSpan`], or a library's type with [`time_span`] |
//! | `decimal` | a decimal type such as rust_decimal's, with [`decimal`] or inside [`Exact`] |
//! | `Dictionary<K, V>` | any map or a `Vec<(K, V)>`, with [`dictionary`] or inside [`Dictionary`] |
//! | `List<KeyValuePair<K, V>>` | any map or a `Vec<(K, V)>`, with [`key_value_pairs`] |
//! | a `string` that holds JSON | any type, with [`embedded_json`] or inside [`Embedded`] |
//! | a class in a member declared `object` | a [`Value`](crate::Value) from [`to_hinted_value`] |
//! | an `ISerializable` class | a map, whose keys go through [`encode_name`] and [`decode_name`] |
//! | an enum | an enum with `#[serde(from = "i32", into = "i32")]`, or serde_repr's traits |
//! | `Guid` | `uuid::Uuid`, with its `serde` feature |
//!
//! An `.asmx` service writes some of these types differently. For those, see [`asmx`].
//!
//! The three time types convert to and from `std::time`, and to and from jiff, chrono and time under the
//! features `jiff-1`, `chrono-0_4` and `time-0_3`.
//!
//! ```
//! use std::collections::HashMap;
//! use std::time::{Duration, SystemTime};
//!
//! use serde::{Deserialize, Serialize};
//! use serde_json_xml::{dotnet, json};
//! use serde_repr::{Deserialize_repr, Serialize_repr};
//!
//! #[derive(Serialize_repr, Deserialize_repr)]
//! #[repr(i32)]
//! enum State {
//!     Open = 10,
//!     Paid = 20,
//! }
//!
//! #[derive(Serialize, Deserialize)]
//! #[serde(rename_all = "PascalCase")]
//! struct Order {
//!     id: uuid::Uuid,
//!     state: State,
//!     #[serde(with = "dotnet::date_time")]
//!     placed: SystemTime,
//!     #[serde(default, with = "dotnet::time_span::option")]
//!     window: Option<Duration>,
//!     #[serde(with = "dotnet::decimal")]
//!     total: rust_decimal::Decimal,
//!     #[serde(with = "dotnet::dictionary")]
//!     stock: HashMap<String, i32>,
//! }
//!
//! let from_dotnet = concat!(
//!     r#"{"Id":"12345678-abcd-abcd-abcd-1234567890ab","State":20,"Placed":"\/Date(1000)\/","#,
//!     r#""Window":"PT1H","Total":1.10,"Stock":[{"Key":"pencil","Value":12}]}"#,
//! );
//! let order: Order = json::from_str(from_dotnet)?;
//! assert_eq!(order.window, Some(Duration::from_secs(3600)));
//! assert_eq!(json::to_string(&order)?, from_dotnet);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

pub mod asmx;
#[cfg(feature = "chrono-0_4")]
mod chrono;
pub(crate) mod clock;
mod data_contract;
mod datetime;
mod datetime_offset;
pub mod decimal;
pub mod dictionary;
mod dictionary_type;
mod embedded;
pub mod embedded_json;
mod entries;
mod exact;
pub(crate) mod iso;
#[cfg(feature = "jiff-1")]
mod jiff;
pub mod key_value_pairs;
mod local;
mod names;
mod pair;
mod std_time;
mod text;
#[cfg(feature = "time-0_3")]
mod time;
mod time_fields;
mod timespan;

pub use data_contract::{DataContract, from_hinted_value, to_hinted_value};
pub use datetime::DateTime;
pub use datetime_offset::DateTimeOffset;
pub use dictionary_type::Dictionary;
pub use embedded::Embedded;
pub use exact::Exact;
pub use names::{decode_name, encode_name};
pub use time_fields::{
    date_time, date_time_offset, date_time_or_iso, duration, local_date_time, system_time,
    time_span,
};
pub use timespan::TimeSpan;

use crate::error::{Error, error};

#[cold]
fn out_of_range(target: &str) -> Error {
    error!(Data, "the value is out of range for {target}")
}
