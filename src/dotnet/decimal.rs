//! For `#[serde(with)]`: writes any `FromStr + Display` type as a number. It keeps every digit, and
//! the *scale*, which is the number of digits after the point.
//!
//! A decimal type's own serde impls write a string or go through `f64`. Through this module, `1.10`
//! stays `1.10`, and all 29 digits of a .NET `decimal` survive. A number that the type would round
//! is an error. Inside a list or a map, use [`Exact`].
//!
//! What is written is the type's `Display`, in plain digits if that has an exponent. bigdecimal
//! displays every zero as `0`, so a zero of that type loses its scale.
//!
//! ```
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Amount(#[serde(with = "serde_json_xml::dotnet::decimal")] rust_decimal::Decimal);
//!
//! let xml = r#"<root type="number">7922816251426433759354395033.0</root>"#;
//! let amount: Amount = serde_json_xml::from_str(xml)?;
//! assert_eq!(serde_json_xml::to_string(&amount)?, xml);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```
//!
//! # Where serde buffers
//!
//! serde reads the contents of `#[serde(tag)]` and `#[serde(untagged)]` enums and of
//! `#[serde(flatten)]` fields into a buffer, where a number that is no 64-bit integer has become an
//! `f64` before this module sees it, even inside a [`type_hints!`](crate::type_hints) enum. Its
//! scale is lost there, so `1.10` is `1.1`. A float that needs more than 15 significant digits has
//! most likely been rounded, and is an error. [`subclass!`](crate::subclass!) and `$other` do the
//! same jobs with no such buffer. Writing is always exact.
//!
//! Formats other than this crate's two are given a string.

use std::fmt::Display;
use std::str::FromStr;

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::Exact;

/// Writes the field.
///
/// # Errors
///
/// If its `Display` is not a number in JSON's grammar, or the serializer fails.
pub fn serialize<T: Display, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    Exact(value).serialize(serializer)
}

/// Reads the field.
///
/// # Errors
///
/// If the value is not a number, or `T` refuses it or cannot hold all of its digits.
pub fn deserialize<'de, T, D>(deserializer: D) -> Result<T, D::Error>
where
    T: FromStr<Err: Display> + Display,
    D: Deserializer<'de>,
{
    Exact::deserialize(deserializer).map(|Exact(value)| value)
}

/// The same for an `Option`. Add `default` if the member may be missing, not only null.
pub mod option {
    use super::{Deserialize, Deserializer, Display, Exact, FromStr, Serialize, Serializer};

    /// Writes the field.
    ///
    /// # Errors
    ///
    /// As for [`super::serialize`].
    pub fn serialize<T: Display, S: Serializer>(
        value: &Option<T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        value.as_ref().map(Exact).serialize(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    ///
    /// As for [`super::deserialize`].
    pub fn deserialize<'de, T, D>(deserializer: D) -> Result<Option<T>, D::Error>
    where
        T: FromStr<Err: Display> + Display,
        D: Deserializer<'de>,
    {
        Ok(Option::deserialize(deserializer)?.map(|Exact(value)| value))
    }
}
