//! A class in a member that C# declares as `object`.

use serde_core::Serialize;
use serde_core::de::Deserialize;

use super::DateTimeOffset;
use crate::error::{Excerpt, Result, error};
use crate::guard::Guard;
use crate::infoset::TYPE_HINT;
use crate::value::{Value, to_value};

/// A struct that represents a .NET class, and knows the *hint* that names the class in `__type`.
///
/// A member that C# declares as `object` is a [`Value`] in Rust. An object in such a member needs a
/// hint, or .NET reads it as `{}`. Plain [`to_value`] writes no hint, so use [`to_hinted_value`] and
/// [`from_hinted_value`]. The command `json-xml types` implements this trait for each class.
///
/// ```
/// use serde_json_xml::dotnet::{self, DataContract};
///
/// #[derive(serde::Serialize, serde::Deserialize, Debug, PartialEq)]
/// struct Tag {
///     weight: u8,
/// }
///
/// impl DataContract for Tag {
///     const HINT: &str = "Tag:#Shop";
/// }
///
/// let value = dotnet::to_hinted_value(&Tag { weight: 2 })?;
/// assert_eq!(value.to_string(), r#"{"__type":"Tag:#Shop","weight":2}"#);
/// assert_eq!(dotnet::from_hinted_value::<Tag>(&value)?, Tag { weight: 2 });
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
pub trait DataContract {
    /// The value of `__type` for this class, such as `Card:#Shop`.
    const HINT: &'static str;
}

impl DataContract for DateTimeOffset {
    const HINT: &'static str = "DateTimeOffset:#System";
}

/// Converts `class` to a [`Value`] that starts with the class's hint. [`DataContract`] has an example.
///
/// If `class` already writes a hint, such as one stored in its `base: Object`, that hint is kept.
///
/// # Errors
///
/// If the class is not written as an object, or as for [`to_value`].
pub fn to_hinted_value<T: DataContract + Serialize>(class: &T) -> Result<Value> {
    match to_value(class)? {
        Value::Object(members) if members.type_hint().is_some() => Ok(members.into()),
        Value::Object(members) => {
            Ok(std::iter::once((TYPE_HINT.to_owned(), T::HINT.into())).chain(members).collect())
        }
        _ => Err(error!(
            Data,
            "{} is not written as an object, so it can have no hint",
            Excerpt(T::HINT)
        )),
    }
}

/// Reads a `T` from a [`Value`] that has the hint of `T`. [`DataContract`] has an example.
///
/// # Errors
///
/// If the hint is missing or names another class, or as for [`from_value`](crate::from_value).
pub fn from_hinted_value<'a, T: DataContract + Deserialize<'a>>(value: &'a Value) -> Result<T> {
    if value.get(TYPE_HINT).is_none() {
        return Err(error!(Data, "the value has no hint, expected {}", Excerpt(T::HINT)));
    }
    T::deserialize(Guard::of_hinted(T::HINT).around(value))
}
