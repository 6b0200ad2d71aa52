//! Writing a base's members into its subclass's object.

use std::mem;

use serde_core::ser::{Error, Serialize, SerializeMap, SerializeStruct, Serializer};

use super::{NOT_A_BASE, named_twice};
use crate::infoset::{SERDE_JSON_NUMBER, SERDE_JSON_RAW_VALUE, TYPE_HINT};
use crate::ser::{BaseLedger, key, refuse_all_but_structs_and_maps};
use crate::signal::{Note, Unnoted};

/// Whether the subclass writes a field of this name.
pub(super) type HasField<'a> = &'a dyn Fn(&str) -> bool;

/// The one object that a subclass and its bases all write into.
#[derive(Debug)]
pub(super) struct SharedObject<M> {
    pub object: M,
    pub has_tag: bool,
    /// Whether a member has been written, not counting a `#[serde(tag)]`.
    pub has_members: bool,
    pub deferral: Deferral,
}

impl<M: SerializeMap> SharedObject<M> {
    #[inline]
    pub fn new(object: M) -> Self {
        Self { object, has_tag: false, has_members: false, deferral: Deferral::None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        self.has_members = true;
        Note::Field.entry(&mut self.object, &key::Name(key), value)
    }
}

/// A base may have kept a `__type` that was not first when it was read. Written first it would
/// become a hint, so it is put off until after the subclass's fields. This says how far that has
/// got.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Deferral {
    None,
    Waiting,
    /// The base is being written again, for that member alone.
    Due,
}

pub(super) struct BaseSerializer<'a, M> {
    shared: &'a mut SharedObject<M>,
    has_field: Option<HasField<'a>>,
    /// A struct's name, until its first field is written. With `#[serde(tag)]`, serde writes that
    /// name as the value of the first field, which is how a tag is recognised.
    tag: Option<&'static str>,
    /// Whether the base is a map that gives its length. A struct with `flatten` gives none.
    is_plain_map: bool,
    /// Whether the map has had a `__type`. Its first one is left out if the subclass has a tag of
    /// its own.
    has_had_hint: bool,
    /// The note for the value of the last key, unless that key has been left out.
    pending: Option<Note>,
    ledger: Option<Box<BaseLedger>>,
}

impl<'a, M: SerializeMap> BaseSerializer<'a, M> {
    #[inline]
    pub fn new(shared: &'a mut SharedObject<M>, has_field: Option<HasField<'a>>) -> Self {
        Self {
            shared,
            has_field,
            tag: None,
            is_plain_map: false,
            has_had_hint: false,
            pending: None,
            ledger: None,
        }
    }

    /// Decides on one entry of the base. Gives the note to write it with, or `None` to leave it
    /// out.
    #[inline(never)]
    fn admit<K: Serialize + ?Sized>(&mut self, key: &K) -> Result<Option<Note>, M::Error> {
        let is_kept = self.is_plain_map && Note::current() == Note::None;
        let note = if is_kept { Note::Kept } else { Note::current() };
        let shared = &mut *self.shared;
        let is_admitted = match note {
            _ if shared.deferral == Deferral::Due => note == Note::NoHint,
            Note::Field | Note::VariantHint => true,
            // An object has one hint at most, and that is the subclass's.
            Note::ClassTag => false,
            _ if shared.has_tag && key::is_text(key, TYPE_HINT) => {
                mem::replace(&mut self.has_had_hint, true)
            }
            Note::NoHint => {
                shared.deferral =
                    if shared.has_members { shared.deferral } else { Deferral::Waiting };
                shared.has_members
            }
            // A key that cannot be text is passed on, for the format to accept or refuse.
            _ => key::with_text(key, |key| {
                Ok(match (self.has_field.is_some_and(|has| has(key)), note) {
                    (true, Note::None) => Err(Error::custom(named_twice(key, MAY_BE_A_FIELD))),
                    (is_field, _) => Ok(!is_field),
                })
            })
            .unwrap_or(Ok(true))?,
        };
        if let Some(ledger) = &mut self.ledger
            && let Ok(Err(twice)) = key::with_text(key, |key| Ok(ledger.add(key, note)))
        {
            return Err(Error::custom(twice.message()));
        }
        shared.has_members |= is_admitted;
        Ok(is_admitted.then_some(note))
    }
}

const MAY_BE_A_FIELD: &str = "the base has `flatten`, or is a map that gives no length";

#[cold]
fn not_a_base<M: SerializeMap>(_: BaseSerializer<'_, M>, found: &str) -> M::Error {
    Error::custom(format_args!("{NOT_A_BASE}, but is {found}"))
}

impl<M: SerializeMap> Serializer for BaseSerializer<'_, M> {
    type Ok = ();
    type Error = M::Error;
    type SerializeMap = Self;
    type SerializeStruct = Self;

    #[inline]
    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Self, M::Error> {
        if matches!(name, SERDE_JSON_NUMBER | SERDE_JSON_RAW_VALUE) {
            return Err(not_a_base(self, "a serde_json number or `RawValue`"));
        }
        Ok(Self { tag: Some(name), ..self })
    }

    #[inline]
    fn serialize_map(self, len: Option<usize>) -> Result<Self, M::Error> {
        Ok(Self { is_plain_map: len.is_some(), ledger: BaseLedger::open(len), ..self })
    }

    fn serialize_unit_struct(self, _: &'static str) -> Result<(), M::Error> {
        Ok(())
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        value.serialize(self)
    }

    refuse_all_but_structs_and_maps!(not_a_base);
}

impl<M: SerializeMap> SerializeStruct for BaseSerializer<'_, M> {
    type Ok = ();
    type Error = M::Error;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<(), M::Error> {
        let tag = self.tag.take();
        if key == TYPE_HINT && tag.is_some_and(|name| key::is_text(value, name)) {
            return Ok(());
        }
        self.shared.write_field(key, value)
    }

    #[inline]
    fn end(self) -> Result<(), M::Error> {
        Ok(())
    }
}

impl<M: SerializeMap> SerializeMap for BaseSerializer<'_, M> {
    type Ok = ();
    type Error = M::Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), M::Error> {
        self.pending = self.admit(key)?;
        let Some(_note) = self.pending.map(Note::leave) else { return Ok(()) };
        self.shared.object.serialize_key(key)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), M::Error> {
        let Some(_note) = self.pending.map(Note::leave) else { return Ok(()) };
        self.shared.object.serialize_value(&Unnoted(value))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<(), M::Error>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        // The usual case: a field of a base that is a subclass too. It has its note already.
        if Note::current() == Note::Field
            && self.shared.deferral != Deferral::Due
            && self.ledger.is_none()
        {
            self.shared.has_members = true;
            return self.shared.object.serialize_entry(key, value);
        }
        self.admit(key)?.map_or(Ok(()), |note| note.entry(&mut self.shared.object, key, value))
    }

    #[inline]
    fn end(self) -> Result<(), M::Error> {
        Ok(())
    }
}
