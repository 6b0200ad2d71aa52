//! For `#[serde(with)]`: any `FromStr + Display` type as a number, with every digit and the scale.
//!
//! A decimal type's own serde impls write a string or go through `f64`. Through this module, `1.10`
//! stays `1.10`, and all 29 digits of a .NET `decimal` survive. A number that the type would round
//! is an error.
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

use std::fmt::{self, Display};
use std::marker::PhantomData;
use std::str::FromStr;

use serde::de::{Deserialize, Deserializer, Error, Visitor};
use serde::{Serialize, Serializer};

use crate::error::Excerpt;
use crate::infoset::number;
use crate::signal;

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

struct Exact<T>(T);

impl<T: Display> Serialize for Exact<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_newtype_struct(signal::EXACT, &format_args!("{}", self.0))
    }
}

impl<'de, T: FromStr<Err: Display> + Display> Deserialize<'de> for Exact<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_newtype_struct(signal::EXACT, ExactVisitor(PhantomData)).map(Self)
    }
}

struct ExactVisitor<T>(PhantomData<T>);

macro_rules! visit_through_text {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E: Error>(self, value: $type) -> Result<T, E> {
            self.visit_str(&value.to_string())
        }
    )*};
}

impl<'de, T: FromStr<Err: Display> + Display> Visitor<'de> for ExactVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a decimal number")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        let shown = Excerpt(text);
        if !number::is_finite(text) {
            return Err(E::invalid_value(serde::de::Unexpected::Other(&shown.to_string()), &self));
        }
        let value: T = text
            .parse()
            .map_err(|cause| E::custom(format_args!("invalid decimal {shown}: {cause}")))?;
        let kept = value.to_string();
        if kept != text && significant_digits(&kept) != significant_digits(text) {
            return Err(E::custom(format_args!(
                "the decimal {shown} would be rounded to {}",
                Excerpt(&kept)
            )));
        }
        Ok(value)
    }

    // The rest is what serde's buffer and other formats give.
    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_any(self)
    }

    visit_through_text!(visit_u64(u64), visit_i64(i64), visit_u128(u128), visit_i128(i128));

    fn visit_f32<E: Error>(self, value: f32) -> Result<T, E> {
        self.visit_str(&value.to_string())
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<T, E> {
        let text = value.to_string();
        if significant_digits(&text).len() > f64::DIGITS as usize {
            return Err(E::custom(format_args!(
                "the decimal {} has come as an `f64`, and has most likely been rounded; serde's `flatten`, `tag` and `untagged` do that, as other formats may, so use `subclass!` and `type_hints!` with `$other` in their place",
                Excerpt(&text)
            )));
        }
        self.visit_str(&text)
    }
}

fn significant_digits(number: &str) -> String {
    let mantissa = number.split(['e', 'E']).next().unwrap_or(number);
    mantissa.replace(['-', '.'], "").trim_matches('0').to_owned()
}
