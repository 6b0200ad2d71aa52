//! Making a value from Rust's own types, and comparing it with them.

use std::borrow::Cow;

use super::{Number, Object, Value};

macro_rules! from_parts {
    ($($variant:ident: $($type:ty),+;)*) => {$($(
        impl From<$type> for Value {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )+)*};
}

from_parts! {
    Bool: bool;
    Number: Number, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64;
    String: String, &str, Cow<'_, str>;
    Object: Object;
}

impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::Null
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl<T: Into<Self>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self>, const N: usize> From<[T; N]> for Value {
    fn from(items: [T; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Self> + Clone> From<&[T]> for Value {
    fn from(items: &[T]) -> Self {
        items.iter().cloned().collect()
    }
}

impl<T: Into<Self>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::Array(items.into_iter().map(Into::into).collect())
    }
}

impl<K: Into<String>, V: Into<Self>> FromIterator<(K, V)> for Value {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(members: I) -> Self {
        Self::Object(members.into_iter().collect())
    }
}

// Implements `value == other`, but not `other == value`. An impl on `u8` or `str` would make a
// user's `==` ambiguous wherever its right side is inferred, and so break code that has nothing to
// do with `Value`.
macro_rules! compare_with {
    ($(|$value:ident, $other:ident| $is_equal:expr => $($type:ty),+;)*) => {$($(
        impl PartialEq<$type> for Value {
            fn eq(&self, $other: &$type) -> bool {
                let $value = self;
                $is_equal
            }
        }
    )+)*};
}

compare_with! {
    |value, other| value.as_bool() == Some(*other) => bool;
    |value, other| value.as_str() == Some(other) => str, &str, String;
    |value, other| value.as_number().is_some_and(|number| number.as_str().parse() == Ok(*other))
        => i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, f32, f64;
}
