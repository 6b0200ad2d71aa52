//! A number as its text.

use std::fmt::{self, Debug, Display};
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::lexical::scan::run_len;
use crate::lexical::{Quick, number};

/// Enough for any `f64`.
const INLINE_LEN: usize = 24;

/// A number of any size and precision, kept as its text. It may be `NaN`, `INF` or `-INF`.
///
/// ```
/// use serde_json_xml::value::Number;
///
/// let price: Number = "1.10".parse()?;
/// assert_eq!((price.as_str(), price.as_f64(), price.as_u64()), ("1.10", Some(1.1), None));
/// assert_ne!(price, Number::from(1.1));
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Number(Digits);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Digits {
    /// Filled up with zeros.
    Inline(Words),
    Long(Box<str>),
}

/// Aligned, so that it is made and moved as three words.
#[derive(Clone, PartialEq, Eq, Hash)]
#[repr(align(8))]
struct Words([[u8; 8]; INLINE_LEN / 8]);

impl Number {
    /// `text` is in the grammar of numbers.
    #[inline]
    pub(super) fn new(text: &str) -> Self {
        if text.len() > INLINE_LEN {
            return Self(Digits::Long(text.into()));
        }
        let bytes = text.as_bytes();
        Self(Digits::Inline(Words([word_at(bytes, 0), word_at(bytes, 8), word_at(bytes, 16)])))
    }

    /// The number, if it is short and plain.
    #[inline]
    pub(super) fn quick<T: Quick>(&self) -> Option<T> {
        let Digits::Inline(Words(words)) = &self.0 else { return None };
        let (value, len) = T::scan(words.as_flattened())?;
        (words.as_flattened().get(len) == Some(&0)).then_some(value)
    }

    /// The text of the number, as it was in the document.
    #[must_use]
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Digits::Inline(Words(words)) => {
                let bytes = words.as_flattened();
                str::from_utf8(&bytes[..run_len(bytes, |block| block.is(0))]).unwrap_or_default()
            }
            Digits::Long(text) => text,
        }
    }

    /// The number as an `i64`, if it is written as an integer and is in range.
    #[must_use]
    pub fn as_i64(&self) -> Option<i64> {
        self.as_str().parse().ok()
    }

    /// The number as a `u64`, if it is written as an integer and is in range.
    #[must_use]
    pub fn as_u64(&self) -> Option<u64> {
        self.as_str().parse().ok()
    }

    /// The number as an `i128`, if it is written as an integer and is in range.
    #[must_use]
    pub fn as_i128(&self) -> Option<i128> {
        self.as_str().parse().ok()
    }

    /// The number as a `u128`, if it is written as an integer and is in range.
    #[must_use]
    pub fn as_u128(&self) -> Option<u128> {
        self.as_str().parse().ok()
    }

    /// The nearest `f64`, or `None` for a number beyond its range, such as `1E400`.
    #[must_use]
    pub fn as_f64(&self) -> Option<f64> {
        number::float(self.as_str())
    }

    /// Whether [`as_i64`](Self::as_i64) returns `Some`.
    #[must_use]
    pub fn is_i64(&self) -> bool {
        self.as_i64().is_some()
    }

    /// Whether [`as_u64`](Self::as_u64) returns `Some`.
    #[must_use]
    pub fn is_u64(&self) -> bool {
        self.as_u64().is_some()
    }

    /// Whether the number is within the range of `f64`, and is neither an `i64` nor a `u64`.
    #[must_use]
    pub fn is_f64(&self) -> bool {
        !self.is_i64() && !self.is_u64() && self.as_f64().is_some()
    }
}

/// Eight bytes from `start`, with zeros beyond the end. It takes no call to `memcpy`.
#[inline]
fn word_at(bytes: &[u8], start: usize) -> [u8; 8] {
    let rest = bytes.get(start..).unwrap_or_default();
    match (rest.first_chunk(), bytes.last_chunk()) {
        (Some(&word), _) => word,
        (_, Some(&last)) if !rest.is_empty() => {
            (u64::from_le_bytes(last) >> (64 - 8 * rest.len())).to_le_bytes()
        }
        _ => rest.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)).to_le_bytes(),
    }
}

/// Parses a JSON number, `NaN`, `INF` or `-INF`.
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        number::check(text, false).map(|()| Self::new(text))
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

macro_rules! from_numbers {
    ($($integer:ty),*; $($float:ty),*) => {
        $(impl From<$integer> for Number {
            fn from(value: $integer) -> Self {
                Self::new(itoa::Buffer::new().format(value))
            }
        })*
        $(impl From<$float> for Number {
            fn from(value: $float) -> Self {
                Self::new(number::spell(&mut zmij::Buffer::new(), value))
            }
        })*
    };
}

from_numbers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize; f32, f64);
