//! Guessing a struct's next member from its list of fields.
//!
//! Members nearly always come in the order of the fields. Comparing the input with a name that is
//! known to be simple is far cheaper than scanning and checking an unknown one.

use std::cell::Cell;

use crate::infoset::is_simple_key;

/// A struct's fields, as serde names them.
pub(crate) type FieldNames = &'static [&'static str];

/// How far a guess looks ahead, for fields that the document leaves out.
const LOOKAHEAD: usize = 4;

/// The fields that a struct has yet to get, or `None` if the object is not read as a struct. All of
/// them are [simple](is_simple_key) keys.
#[derive(Clone, Copy)]
pub(crate) struct ExpectedFields(pub(super) Option<FieldNames>);

impl ExpectedFields {
    pub const NONE: Self = Self(None);

    /// Expects `fields` in order, up to the first that is not a simple key.
    #[inline]
    pub fn of(fields: FieldNames) -> Self {
        const SLOTS: usize = 128;
        thread_local! {
            /// A cache from a list of fields to its leading simple keys. Checking the list again
            /// for every struct would cost as much as guessing saves.
            static CHECKED: [Cell<(FieldNames, FieldNames)>; SLOTS] = const { [const { Cell::new((&[], &[])) }; SLOTS] };
        }
        CHECKED.with(|checked| {
            let slot = &checked[fields.as_ptr().addr() / size_of::<[&str; 2]>() % SLOTS];
            if !std::ptr::eq(slot.get().0, fields) {
                slot.set((fields, simple_part(fields)));
            }
            Self(Some(slot.get().1))
        })
    }

    #[inline]
    pub fn rest(self) -> FieldNames {
        self.0.unwrap_or_default()
    }

    /// The next field, if `is_next` confirms it.
    #[inline]
    pub fn take_if(&mut self, is_next: impl FnOnce(&'static str) -> bool) -> Option<&'static str> {
        let (&field, rest) = self.0?.split_first()?;
        is_next(field).then(|| {
            self.0 = Some(rest);
            field
        })
    }

    /// Moves past `key`, a member that was not the guess, if it is one of the next few fields.
    #[inline(never)]
    pub fn skip_past(&mut self, key: &str) {
        if let Some(index) = self.rest().iter().take(LOOKAHEAD).position(|field| *field == key) {
            self.0 = self.rest().get(index + 1..);
        }
    }
}

#[cold]
fn simple_part(fields: FieldNames) -> FieldNames {
    &fields[..fields.iter().take_while(|field| is_simple_key(field)).count()]
}
