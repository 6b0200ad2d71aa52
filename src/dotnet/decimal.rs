//! For `#[serde(with)]`: writes any `FromStr + Display` type as a number. It keeps every digit, and
//! the *scale*, which is the number of digits after the point.
//!
//! A decimal type's own serde impls write a string or go through `f64`. With this module, `1.10` stays
//! `1.10`, and all 29 digits of a .NET `decimal` survive. Reading fails if the type would round the
//! number. Inside a list or a map, use [`Exact`].
//!
//! The module writes the type's `Display` text. If that text has an exponent, it is expanded to plain
//! digits. bigdecimal displays every zero as `0`, so a zero of that type loses its scale.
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
//! # Inside `tag`, `untagged` and `flatten`
//!
//! With these attributes, serde first copies the input into a buffer. There, a number that is not a
//! 64-bit integer becomes an `f64` before this module sees it, even inside a
//! [`type_hints!`](crate::type_hints) enum. The scale is lost, so `1.10` becomes `1.1`. Reading fails if
//! the float has more than 15 significant digits, because it has most likely been rounded. To avoid the
//! buffer, use [`subclass!`](crate::subclass!) instead of `flatten`, and `type_hints!` with a `$other`
//! variant instead of `tag` or `untagged`. Writing is always exact.
//!
//! In any format other than this crate's JSON and XML, the number is written as a string.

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

/// This module for an `Option` field. If the member may be missing, add `#[serde(default)]` too.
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
