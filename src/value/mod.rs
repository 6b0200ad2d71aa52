//! Any document as a tree, with nothing lost.
//!
//! A [`Value`] keeps the text of numbers, `NaN` and `INF`, the order of members, and duplicate keys. It
//! therefore also keeps a *type hint*, which is a first member `__type` that names a .NET class.
//!
//! ```
//! use serde_json_xml::{Value, json};
//!
//! let wire = r#"{"__type":"Card:#Shop","Amount":1.10,"Tags":["gift"]}"#;
//! let mut card: Value = json::from_str(wire)?;
//! assert_eq!(card.type_hint(), Some("Card:#Shop"));
//! assert_eq!(card["Amount"].as_f64(), Some(1.1));
//! assert_eq!(json::to_string(&card)?, wire);
//!
//! card["Tags"][0] = "sale".into();
//! assert_eq!(card["Tags"].to_string(), r#"["sale"]"#);
//! # Ok::<(), serde_json_xml::Error>(())
//! ```

mod access;
mod build;
mod de;
mod entry;
mod from;
mod index;
mod iter;
mod macros;
mod members;
mod number;
mod object;
mod read;
mod ser;

use serde_core::Serialize;
use serde_core::de::DeserializeOwned;

pub(crate) use de::UnknownMember;
pub use entry::{Entry, OccupiedEntry, VacantEntry};
pub use index::Index;
pub use iter::{IntoIter, Iter, IterMut};
pub use number::Number;
pub use object::Object;

use crate::error::{Error, Result};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::json::JsonReader;

/// Any JSON or XML value, with nothing lost.
///
/// Two values are equal if they would be written as the same text. `1.10` therefore differs from `1.1`,
/// and the order of members matters. Other serde formats receive the numbers as integers and floats.
///
/// `Display` writes JSON, which `{:#}` indents. It writes `NaN` and `INF` without quotes, as .NET does.
/// `FromStr` reads JSON, and [`value!`](crate::value!) builds a `Value`. The [module's page](self) has
/// an example.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum Value {
    /// `null`.
    #[default]
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number, as its text.
    Number(Number),
    /// A string.
    String(String),
    /// An array's items.
    Array(Vec<Value>),
    /// An object's members.
    Object(Object),
}

/// Reads JSON, as [`json::from_str`](crate::json::from_str) does.
impl std::str::FromStr for Value {
    type Err = Error;

    #[inline]
    fn from_str(json: &str) -> Result<Self> {
        crate::de::read(&mut JsonReader::new(Input::from_str(json), Options::DEFAULT))
    }
}

/// Converts `value` to a [`Value`], which holds what serializing `value` would write.
///
/// ```
/// let value = serde_json_xml::to_value(("pencil", 12))?;
/// assert_eq!(value[1], 12);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// As for [`to_string`](crate::to_string).
pub fn to_value<T: Serialize>(value: T) -> Result<Value> {
    crate::ser::write(build::Builder::default(), &value).map(build::Builder::finish)
}

/// Deserializes a `T` from `value`, by the same rules as from JSON or XML with the default options.
///
/// To keep the value, or to borrow from it, call [`Config::from_value`](crate::Config::from_value).
///
/// ```
/// use serde_json_xml::{Value, from_value};
///
/// assert_eq!(from_value::<Vec<u16>>(Value::from(["500"]))?, [500]);
/// assert_eq!(from_value::<Vec<u8>>(Value::from([1, 500])).unwrap_err().path(), "$[1]");
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Errors
///
/// If the value does not fit `T`, or nests deeper than 128 levels. The error has a path, but no line.
#[expect(clippy::needless_pass_by_value, reason = "the signature is serde_json's")]
pub fn from_value<T: DeserializeOwned>(value: Value) -> Result<T> {
    value.read_borrowed(|root| T::deserialize(root))
}
