//! `--all-optional`.

use super::model::{Model, Provenance, Scalar, Shape, Type};

/// Lets every member be null or missing.
pub fn make_all_members(model: &mut Model) {
    let shapes = || model.definitions.iter().map(|definition| &definition.shape);
    let is_enum: Vec<_> = shapes().map(|shape| matches!(shape, Shape::Enum(_))).collect();
    let is_any: Vec<_> =
        shapes().map(|shape| matches!(shape, Shape::Alias(Type::Any, _))).collect();
    for definition in &mut model.definitions {
        let Shape::Class(class) = &mut definition.shape else { continue };
        if definition.provenance == Provenance::Parameters {
            continue;
        }
        for member in &mut class.members {
            // .NET refuses null for a number, a date and their like, so `None` leaves those out.
            member.omits_default |= match member.holds.original() {
                Type::Scalar(scalar) => !matches!(scalar, Scalar::String | Scalar::Bytes),
                Type::Defined(id) if is_any[*id] => continue,
                Type::Defined(id) => is_enum[*id],
                _ => false,
            };
            member.holds = member.holds.clone().nullable();
            // A wrapped reply is told from any other by its result.
            member.is_required &=
                definition.provenance == Provenance::Body && member.key.ends_with("Result");
            member.omits_default &= !member.is_required;
        }
    }
}
