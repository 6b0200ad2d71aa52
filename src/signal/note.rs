//! In writing: how our own adapters tell our serializer what serde's API cannot say, such as that a
//! member is a hint.

use std::cell::Cell;

use serde_core::ser::{Serialize, SerializeMap, Serializer};

/// What the code that writes a value tells the serializer, or the other way round.
///
/// serde gives a map just a key and a value. So a note is left in a thread-local for the length of
/// one call, where it passes through any wrapper of the serializer. Other formats never look at it.
/// A wrapper may change the key on the way, so a note says nothing about a key's text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Note {
    None,
    /// The serializer is ours, so a `Value`'s number may be given as text, and not as a float.
    /// Likewise, JSON inside a string may be given though it has `NaN` or `INF`.
    TextIsWanted,
    /// The map being opened is a `subclass!`, which sees to it that no key comes twice.
    Subclass,
    /// The member is a field of a subclass or of a variant.
    Field,
    /// The member is from a map that is the base of a subclass.
    Kept,
    /// The member is the hint of a variant.
    VariantHint,
    /// The member is the `#[serde(tag = "__type")]` of a subclass.
    ClassTag,
    /// The member is a `__type` that was not first when it was read, and so must never be.
    NoHint,
    /// The value is a `DateTime`, `DateTimeOffset` or `TimeSpan` of `dotnet`. A URL and an `.asmx`
    /// service need other spellings of those than the JSON has.
    Time,
}

thread_local! {
    static NOTE: Cell<Note> = const { Cell::new(Note::None) };
}

impl Note {
    /// The note that the caller has left, if any.
    #[inline]
    pub fn current() -> Self {
        NOTE.get()
    }

    /// Leaves the note until the result is dropped. If a member is written meanwhile, its value must
    /// be an [`Unnoted`].
    #[inline]
    pub fn leave(self) -> LeftNote {
        NOTE.with(|note| note.set(self));
        LeftNote
    }

    /// Removes this note, and leaves any other.
    pub fn remove(self) {
        if Self::current() == self {
            drop(LeftNote);
        }
    }

    /// Writes a member of a map, with this note.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn entry<M, K, V>(self, map: &mut M, key: &K, value: &V) -> Result<(), M::Error>
    where
        M: SerializeMap,
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        let _note = self.leave();
        map.serialize_entry(key, &Unnoted(value))
    }
}

/// Removes the note when it is dropped, even by a panic.
#[must_use]
pub(crate) struct LeftNote;

impl Drop for LeftNote {
    #[inline]
    fn drop(&mut self) {
        NOTE.with(|note| note.set(Note::None));
    }
}

/// Wraps a member's value, and removes the note before the value is written. Otherwise the value's
/// own members would seem to have that note.
pub(crate) struct Unnoted<'a, T: ?Sized>(pub &'a T);

impl<T: Serialize + ?Sized> Serialize for Unnoted<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        drop(LeftNote);
        self.0.serialize(serializer)
    }
}
