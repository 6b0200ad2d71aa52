//! What happens when a value is of another kind than the Rust type wants, such as `"7"` for an
//! integer. Default mode accepts what .NET accepts, and the rest is an error.

use serde_core::de::{Error as _, Expected, Unexpected};

use super::number::{self, Parsed, Wanted};
use super::reader::{Glance, literal};
use crate::error::{Error, Result};
use crate::infoset::{Kind, Mode, Text};
use crate::lexical::{chars, respelled};

/// A number in any spelling, or a string that spells one.
pub(super) fn number(
    reader: &mut dyn Glance<'_>,
    wanted: Wanted,
    expected: &dyn Expected,
) -> Result<Parsed> {
    match (reader.value_kind(), reader.value_mode() == Mode::Lenient) {
        (Kind::Number, is_lenient) => {
            number::parse(&literal(reader)?, wanted, is_lenient, expected)
        }
        (Kind::String, true) => {
            let text = reader.take_scalar()?;
            match respelled::number_in_string(&text) {
                Some(number) => number::parse(&number, wanted, true, expected),
                None => Err(Error::invalid_type(Unexpected::Str(&text), expected)),
            }
        }
        _ => Err(invalid_type(reader, expected)),
    }
}

/// The text of a number or a boolean.
#[cold]
pub(super) fn string<'a, 'de>(
    reader: &'a mut impl Glance<'de>,
    expected: &dyn Expected,
) -> Result<Text<'de, 'a>> {
    match (reader.value_kind(), reader.value_mode()) {
        (Kind::Number | Kind::Boolean, Mode::Lenient) => literal(reader),
        _ => Err(invalid_reference(reader, expected)),
    }
}

/// `0` and `1`, and a string that spells a boolean.
#[cold]
pub(super) fn boolean(reader: &mut dyn Glance<'_>, expected: &dyn Expected) -> Result<bool> {
    let kind = reader.value_kind();
    if !matches!(kind, Kind::String | Kind::Number) || reader.value_mode() != Mode::Lenient {
        return Err(invalid_type(reader, expected));
    }
    let text = reader.take_scalar()?;
    match chars::trim(&text) {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(invalid_scalar(kind, &text, expected)),
    }
}

/// [`invalid_type`] where .NET has a reference type. Such a member may always be null, so the error
/// advises an `Option`.
#[cold]
pub(super) fn invalid_reference(reader: &mut dyn Glance<'_>, expected: &dyn Expected) -> Error {
    let advice = "make the type an `Option`, since .NET may send null for it";
    advised(reader, expected, Kind::Null, advice)
}

/// [`invalid_reference`] for a type that asks for a map. A subclass asks for one too, so the advice
/// depends on what an array holds.
#[cold]
pub(super) fn not_a_map(reader: &mut dyn Glance<'_>, expected: &dyn Expected) -> Error {
    let is_array = reader.value_kind() == Kind::Array;
    let error = invalid_reference(reader, expected);
    if is_array && reader.skip_array_of_pairs().unwrap_or(false) {
        return error.advise("the array is a .NET dictionary, so read it as a `dotnet::Dictionary<M>`, or with `#[serde(with = \"serde_json_xml::dotnet::dictionary\")]`");
    }
    error
}

/// .NET's enum values are not positions, so reading one as an index would pick wrong variants.
#[cold]
pub(super) fn not_a_variant(reader: &mut dyn Glance<'_>, expected: &dyn Expected) -> Error {
    let advice = "for an enum that is a number on the wire, use the `serde_repr` crate";
    advised(reader, expected, Kind::Number, advice)
}

fn advised(
    reader: &mut dyn Glance<'_>,
    expected: &dyn Expected,
    kind: Kind,
    advice: &'static str,
) -> Error {
    let applies = reader.value_kind() == kind;
    let error = invalid_type(reader, expected);
    if applies { error.advise(advice) } else { error }
}

#[cold]
pub(super) fn invalid_type(reader: &mut dyn Glance<'_>, expected: &dyn Expected) -> Error {
    match reader.value_kind() {
        Kind::Object => Error::invalid_type(Unexpected::Map, expected),
        Kind::Array => Error::invalid_type(Unexpected::Seq, expected),
        kind => {
            reader.take_scalar().map_or_else(|it| it, |text| invalid_scalar(kind, &text, expected))
        }
    }
}

fn invalid_scalar(kind: Kind, text: &str, expected: &dyn Expected) -> Error {
    let found = match kind {
        Kind::Number => return number::invalid_type(chars::trim(text), expected),
        Kind::String => Unexpected::Str(text),
        Kind::Boolean => Unexpected::Bool(chars::trim(text) == "true"),
        _ => Unexpected::Unit,
    };
    Error::invalid_type(found, expected)
}
