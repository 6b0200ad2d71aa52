//! `System.Decimal`, as any type that parses and displays one.

use std::fmt::{self, Display, Write};
use std::marker::PhantomData;
use std::str::FromStr;

use serde_core::de::{Deserialize, Deserializer, Error, MapAccess, Unexpected, Visitor};
use serde_core::{Serialize, Serializer, ser};

use crate::error::Excerpt;
use crate::infoset::SERDE_JSON_NUMBER;
use crate::lexical::{number, respelled};
use crate::signal::Request;

/// A decimal that keeps every digit, and its *scale*, which is the number of digits after the
/// point.
///
/// It does what the module [`decimal`](super::decimal) does, but as a type. Use it where
/// `#[serde(with)]` cannot reach, as in a `List<decimal>` or a `Dictionary<K, decimal>`.
///
/// ```
/// use rust_decimal::Decimal;
/// use serde_json_xml::{dotnet::Exact, json};
///
/// let wire = "[5534023222971858944.1,1.10]";
/// let prices: Vec<Exact<Decimal>> = json::from_str(wire)?;
/// assert_eq!(prices[1].0.scale(), 2);
/// assert_eq!(json::to_string(&prices)?, wire);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Exact<T>(pub T);

impl<T> From<T> for Exact<T> {
    fn from(value: T) -> Self {
        Self(value)
    }
}

impl<T: Display> Display for Exact<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: Display> Serialize for Exact<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut text = String::with_capacity(32);
        write!(text, "{}", self.0).map_err(|_| ser::Error::custom("a `Display` impl failed"))?;
        // .NET refuses an exponent in a decimal.
        let plain = respelled::without_exponent(&text);
        serializer.serialize_newtype_struct(Request::Exact.name(), plain.as_ref().unwrap_or(&text))
    }
}

impl<'de, T: FromStr<Err: Display> + Display> Deserialize<'de> for Exact<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer
            .deserialize_newtype_struct(Request::Exact.name(), ExactVisitor(PhantomData))
            .map(Self)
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
            return Err(E::invalid_value(Unexpected::Other(&shown.to_string()), &self));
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

    // The methods from here on are for serde's buffer and for other formats.
    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_any(self)
    }

    /// Under `arbitrary_precision`, serde_json gives a number as a map.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        match map.next_key::<String>()? {
            Some(key) if key == SERDE_JSON_NUMBER => self.visit_str(&map.next_value::<String>()?),
            _ => Err(Error::invalid_type(Unexpected::Map, &self)),
        }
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
