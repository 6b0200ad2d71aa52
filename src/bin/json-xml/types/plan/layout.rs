//! What rustc needs of the types as a whole: where a `Box` must go, and how deep they nest.

use crate::types::cycles::Graph;
use crate::types::model::{Collection, Id, Model, Scalar, Shape, Type};

/// Reading a struct in a debug build takes about 16 times its size of stack, and as much again for
/// each struct nested in it. This much then fits a thread of 2 MiB.
const MAX_NESTED_SIZE: u64 = 112 << 10;

pub struct Layout {
    /// An edge for each type that another holds by value, and so counts toward its size.
    by_value: Graph,
    /// An edge for each type whose `Default` another's `Default` calls.
    defaults: Graph,
    is_struct: Vec<bool>,
    /// The structs that are too large to be read unless the structs in them are boxed.
    is_too_large: Vec<bool>,
}

impl Layout {
    pub fn of(model: &Model) -> Self {
        let by_value =
            Graph::of(model, |shape| fields(shape).into_iter().filter_map(Type::id).collect());
        let defaults = Graph::of(model, |shape| match shape {
            Shape::Choice(choice) => Vec::from_iter(choice.base),
            _ => fields(shape)
                .into_iter()
                .filter(|it| it.non_null() == *it)
                .filter_map(Type::id)
                .collect(),
        });
        let is_struct =
            model.definitions.iter().map(|it| matches!(it.shape, Shape::Class(_))).collect();

        // For each type its size, and that plus the most that the structs nested in it add up to.
        let mut sizes = vec![(0, 0); model.definitions.len()];
        for &id in by_value.leaves_first() {
            let (mut size, mut nested) = (own_size(&model[id].shape), 0);
            for holds in fields(&model[id].shape) {
                let (inner, inner_nested) = match holds.id() {
                    Some(held) if by_value.share_a_cycle(id, held) => (8, 0),
                    Some(held) => sizes[held],
                    None => (leaf_size(holds), 0),
                };
                (size, nested) = (size.saturating_add(inner), nested.max(inner_nested));
            }
            sizes[id] = (size, size.saturating_add(nested));
        }
        let is_too_large = sizes.iter().map(|&(_, nested)| nested > MAX_NESTED_SIZE).collect();
        Self { by_value, defaults, is_struct, is_too_large }
    }

    /// Whether `owner` would have no finite size, or too large a one, if it held `held` by value.
    pub fn needs_box(&self, owner: Id, held: Id) -> bool {
        self.by_value.share_a_cycle(owner, held)
            || (self.is_too_large[owner] && self.is_struct[held])
    }

    /// Whether the default of a choice would hold the choice itself, if it were its base class.
    pub fn has_endless_default(&self, choice: Id) -> bool {
        self.defaults.is_on_cycle(choice)
    }

    /// The `recursion_limit` for these items, if rustc's default of 128 may be too low.
    ///
    /// rustc follows a type's fields to see how to drop it, and counts a step for each struct, `Box`
    /// and collection on the way. Among types that refer to each other, it may visit all in one row.
    pub fn recursion_limit(&self, model: &Model, items: &[Id]) -> Option<usize> {
        let steps = |id: Id| match &model[id].shape {
            Shape::Class(_) => {
                1 + usize::from(self.by_value.is_on_cycle(id) || self.is_too_large[id])
            }
            Shape::Collection(Collection::List(_)) => 1,
            Shape::Collection(_) | Shape::Choice(_) => 2,
            _ => 0,
        };
        let depths = Graph::of(model, Shape::mentions).heaviest_paths(steps);
        let depth = items.iter().map(|&id| depths[id]).max()?;
        // Checking `Send`, as an async program does, takes more steps for each.
        (depth > 120).then(|| (4 * depth).next_power_of_two())
    }
}

/// The types that a definition holds by value.
fn fields(shape: &Shape) -> Vec<&Type> {
    match shape {
        Shape::Class(class) => class.members.iter().map(|member| &member.holds).collect(),
        Shape::Collection(Collection::Embedded(inner)) => vec![inner],
        _ => Vec::new(),
    }
}

/// These sizes are estimates for a 64-bit machine. They must never change, since field types follow.
fn own_size(shape: &Shape) -> u64 {
    match shape {
        Shape::Class(_) | Shape::Collection(Collection::Embedded(_)) => 0,
        Shape::Enum(_) => 8,
        Shape::Collection(Collection::Map(_) | Collection::Dictionary { .. }) => 72,
        _ => 24,
    }
}

fn leaf_size(holds: &Type) -> u64 {
    match holds {
        Type::Scalar(Scalar::Boolean) => 1,
        Type::Scalar(Scalar::Integer(integer)) => (integer.bits / 8).into(),
        Type::Scalar(Scalar::Char | Scalar::AsmxChar | Scalar::Single) => 4,
        Type::Scalar(Scalar::Double | Scalar::TimeSpan | Scalar::AsmxTimeSpan) => 8,
        Type::Scalar(Scalar::Decimal | Scalar::Guid | Scalar::DateTime) => 16,
        Type::Nullable(inner) => (2 * leaf_size(inner)).min(24),
        _ => 24,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::types::model::{Class, Enum, Integer};

    #[test]
    fn the_sizes_that_field_types_follow_from_never_change() {
        use Scalar as S;
        let scalars = [
            (1, &[S::Boolean][..]),
            (2, &[S::Integer(Integer::signed(16))]),
            (4, &[S::Char, S::AsmxChar, S::Single]),
            (8, &[S::Double, S::TimeSpan, S::AsmxTimeSpan]),
            (16, &[S::Decimal, S::Guid, S::DateTime]),
            (24, &[S::String, S::Bytes, S::DateTimeOffset, S::AsmxDateTimeOffset]),
        ];
        for (size, scalars) in scalars {
            for holds in scalars.iter().map(|&scalar| Type::Scalar(scalar)) {
                assert_eq!(
                    [leaf_size(&holds), leaf_size(&holds.nullable())],
                    [size, 24.min(2 * size)]
                );
            }
        }
        let (integer, constants) = (Integer::signed(8), Vec::new());
        let shapes = [
            Shape::Class(Class::default()),
            Shape::Collection(Collection::Embedded(Type::Any)),
            Shape::Enum(Enum { integer, is_flags: false, is_sent_by_name: false, constants }),
            Shape::Collection(Collection::List(Type::Any)),
            Shape::Collection(Collection::Map(Type::Any)),
            Shape::Collection(Collection::Dictionary {
                key: Type::Any,
                value: Type::Any,
                may_repeat_keys: false,
            }),
        ];
        assert_eq!(shapes.each_ref().map(own_size), [0, 0, 8, 24, 72, 72]);
        assert_eq!(MAX_NESTED_SIZE, 114_688);
    }
}
