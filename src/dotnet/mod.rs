//! .NET's types, as `DataContractJsonSerializer` writes them. All work over XML and JSON alike.
//!
//! | .NET | Rust |
//! | --- | --- |
//! | `DateTime` | [`DateTime`], or `SystemTime` with [`system_time`] |
//! | `DateTimeOffset` | [`DateTimeOffset`] |
//! | `TimeSpan` | [`TimeSpan`], or `Duration` with [`duration`] |
//! | `decimal` | a decimal type such as rust_decimal's, with [`decimal`] |
//! | `Dictionary<K, V>` | any map, with [`dictionary`] |
//! | an enum | an enum that derives serde_repr's traits |
//! | `Guid` | `uuid::Uuid`, with its `serde` feature |
//!
//! The three time types convert to and from `std::time`, and to and from jiff and chrono under the
//! features `jiff-1` and `chrono-0_4`.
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
//!     #[serde(with = "dotnet::system_time")]
//!     placed: SystemTime,
//!     #[serde(default, with = "dotnet::duration::option")]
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

#[cfg(feature = "chrono-0_4")]
mod chrono;
mod date_time;
mod date_time_offset;
pub mod decimal;
pub mod dictionary;
#[cfg(feature = "jiff-1")]
mod jiff;
mod pair;
mod std_time;
mod text;
mod time_span;

pub use date_time::DateTime;
pub use date_time_offset::DateTimeOffset;
pub use std_time::{duration, system_time};
pub use time_span::TimeSpan;

use crate::error::{Error, error};

#[cold]
fn out_of_range(target: &str) -> Error {
    error!(Data, "the value is out of range for {target}")
}
