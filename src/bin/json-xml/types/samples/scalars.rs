//! Which types would give a number or a string back unchanged.

use std::ops::BitAndAssign;
use std::str::FromStr;

use serde_json_xml::dotnet::DateTime;

use crate::types::Dialect;
use crate::types::model::{Integer, Scalar};

const NUMBERS: [Scalar; 4] = [
    Scalar::Integer(Integer::signed(64)),
    Scalar::Integer(Integer::unsigned(64)),
    Scalar::Double,
    Scalar::Decimal,
];

/// An `.asmx` service's span is text in a request and an object in a reply. It is last, so text alone
/// stays a string.
const STRINGS: [Scalar; 5] =
    [Scalar::DateTime, Scalar::TimeSpan, Scalar::Guid, Scalar::String, Scalar::AsmxTimeSpan];

/// For each of [`NUMBERS`] or [`STRINGS`], whether it keeps every value so far. For numbers, the fifth
/// flag is that of `--doubles`.
#[derive(Clone, Copy)]
pub struct Candidates(&'static [Scalar], [bool; 5]);

impl Candidates {
    /// For a span that is an object.
    pub const SPAN_OBJECT: Self = Self(&STRINGS, [false, false, false, false, true]);

    pub fn of_number(text: &str) -> Self {
        let is_shortest = is_double(text, |value| format!("{value:e}"));
        let is_any_double = is_shortest || is_double(text, framework_spelling);
        let (fits_signed, fits_unsigned) = (keeps::<i64>(text), keeps::<u64>(text));
        Self(&NUMBERS, [fits_signed, fits_unsigned, is_shortest, is_decimal(text), is_any_double])
    }

    /// Whether these numbers are all doubles, of which `f64` would write some with other digits.
    pub fn are_long_doubles(self) -> bool {
        matches!(self.1, [false, false, false, _, true])
    }

    pub fn of_string(text: &str, dialect: Dialect) -> Self {
        let is_date = text.starts_with("/Date(") && keeps::<DateTime>(text);
        let is_guid = is_guid(text) && !text.contains(char::is_uppercase);
        let span = dialect.span_in(text);
        let is = |scalar| span == Some(scalar);
        Self(&STRINGS, [is_date, is(Scalar::TimeSpan), is_guid, true, is(Scalar::AsmxTimeSpan)])
    }

    /// The first type that is left.
    pub fn best(self) -> Option<Scalar> {
        self.0.iter().zip(self.1).find_map(|(&scalar, is_left)| is_left.then_some(scalar))
    }
}

impl BitAndAssign for Candidates {
    fn bitand_assign(&mut self, other: Self) {
        self.1 = std::array::from_fn(|index| self.1[index] && other.1[index]);
    }
}

fn keeps<T: FromStr + ToString>(text: &str) -> bool {
    text.parse::<T>().is_ok_and(|value| value.to_string() == text)
}

pub fn is_guid(text: &str) -> bool {
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
        && text.bytes().all(|byte| byte == b'-' || byte.is_ascii_hexdigit())
}

/// Whether `spell` gives a double the same digits, and there is no scale to lose: .NET ends no double's
/// fraction with a zero.
fn is_double(text: &str, spell: fn(f64) -> String) -> bool {
    fn digits(number: &str) -> String {
        let mantissa = number.split(['e', 'E']).next().unwrap_or(number);
        mantissa.replace(['-', '.'], "").trim_matches('0').to_owned()
    }
    let is_named = !text.ends_with(|c: char| c.is_ascii_digit());
    let has_scale = text.contains('.') && text.ends_with('0') && !text.contains(['e', 'E']);
    let value: f64 = text.parse().unwrap_or(f64::NAN);
    is_named || (value.is_finite() && !has_scale && digits(&spell(value)) == digits(text))
}

/// .NET Framework writes a double with 15 digits or, if those would read as another double, with 17.
fn framework_spelling(value: f64) -> String {
    let short = format!("{value:.14e}");
    if short.parse() == Ok(value) { short } else { format!("{value:.16e}") }
}

/// Whether it has 96 bits at most and a scale of up to 28, with no exponent, and is not minus zero.
fn is_decimal(text: &str) -> bool {
    let scale = text.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    text.replace(['.'], "").parse::<i128>().is_ok_and(|digits| {
        scale <= 28 && digits.unsigned_abs() < 1 << 96 && (digits != 0 || !text.starts_with('-'))
    })
}

/// What a schema calls a type that samples give, which is its name for `--replace`.
pub fn schema_name(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::Boolean => "boolean",
        Scalar::Integer(Integer { is_signed: true, .. }) => "long",
        Scalar::Integer(_) => "unsignedLong",
        Scalar::Double => "double",
        Scalar::Decimal => "decimal",
        Scalar::Guid => "guid",
        Scalar::DateTime => "dateTime",
        Scalar::DateTimeOffset | Scalar::AsmxDateTimeOffset => "DateTimeOffset",
        Scalar::TimeSpan => "duration",
        Scalar::AsmxTimeSpan => "TimeSpan",
        Scalar::String | Scalar::Char | Scalar::AsmxChar | Scalar::Single | Scalar::Bytes => {
            "string"
        }
    }
}
