//! Shares the members of one object out between a subclass and its bases.
//!
//! Each class's derived code is first given the key `base`, with the same object as its value. So
//! the deepest base reads first, and stops once it has had all of its fields. If a member of a
//! subclass comes before then, it is held back until the subclass reads.

use std::any::type_name;
use std::borrow::Cow;
use std::marker::PhantomData;
use std::mem::discriminant;

use serde_core::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, Visitor};
use serde_core::{Deserialize, forward_to_deserialize_any};

use super::base_de::BaseDeserializer;
use super::lineage::{Level, Lineage};
use super::named_twice;
use crate::de::FieldNames;
use crate::error::{Valueless, unknown_field};
use crate::hierarchy::queue::Queue;
use crate::infoset::TYPE_HINT;
use crate::lexical::scan::same;
use crate::value::{Object, UnknownMember};

/// What all the classes of one object share.
pub(super) struct Shared<'u, 'de, A> {
    pub queue: Queue<'de, A>,
    pub lineage: Lineage,
    /// Where unknown members go, if the last base is an `Object`. See
    /// [`extension`](super::extension).
    pub extension: Option<&'u mut Object>,
    /// Whether the object is read as a variant of an enum. A `__type` that is not a field is then a
    /// stray hint.
    is_variant: bool,
    /// Compares keys by the derived code of the outermost class. It refuses an unknown key under
    /// `deny_unknown_fields`.
    outermost: SameField<'de>,
    /// Compares keys by the derived code of the class that is reading now.
    current: SameField<'de>,
}

impl<'u, 'de, A: MapAccess<'de>> Shared<'u, 'de, A> {
    #[inline]
    pub fn new(map: A, is_variant: bool, extension: Option<&'u mut Object>) -> Self {
        let queue = Queue::new(map);
        Self {
            queue,
            lineage: Lineage::new(),
            extension,
            is_variant,
            outermost: |_, _| None,
            current: |_, _| None,
        }
    }

    /// Refuses an unknown key if it is a stray hint. The value is left unread, and the variant
    /// notices that and words the error.
    pub fn check_is_no_hint(&mut self, key: &str) -> Result<(), A::Error> {
        if self.is_variant && key == TYPE_HINT {
            self.queue.next_key(&[])?;
            return Err(Error::custom("the object has a second `__type`"));
        }
        Ok(())
    }
}

/// The members of one class of the object, as its derived code sees them.
pub(super) struct Class<'a, 'u, 'de, A> {
    shared: &'a mut Shared<'u, 'de, A>,
    level: usize,
    /// The serde name of `base`, if it has one.
    base_key: Option<&'static str>,
    own: Level,
    /// The fields after the furthest one that has come. `missing` counts all that have not come
    /// yet.
    ahead: FieldNames,
    missing: usize,
    stage: Stage,
    /// Whether members wait that a base has held back, and that this class has yet to see.
    has_unseen: bool,
}

/// Tells whether a struct's derived code takes two keys for the same field. Gives `None` if it
/// refuses either key, or if the code is not derived.
type SameField<'de> = fn(&Key<'de>, &Key<'de>) -> Option<bool>;

/// A key that no field has.
const NO_FIELD: &str = "\0";

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    BaseKey,
    BaseValue,
    Members,
}

/// A key for derived code.
enum Key<'de> {
    Field(&'static str),
    /// A field by its index. That is needed if the field has the same serde name as `base`, since
    /// the name would find `base`.
    Index(u64),
    Unknown(Box<Cow<'de, str>>),
}

impl<'a, 'u, 'de, A: MapAccess<'de>> Class<'a, 'u, 'de, A> {
    /// The first of `fields` is `base`, if this is a subclass.
    #[inline]
    pub fn new(shared: &'a mut Shared<'u, 'de, A>, fields: FieldNames, is_subclass: bool) -> Self {
        let (base_key, fields, stage) = match fields.split_first() {
            Some((&key, own)) if is_subclass => (Some(key), own, Stage::BaseKey),
            _ => (None, fields, Stage::Members),
        };
        let own = Level::new(fields);
        let (level, ahead, missing) = (shared.lineage.push(own), fields, fields.len());
        Self { shared, level, base_key, own, ahead, missing, stage, has_unseen: false }
    }

    /// Finds the next key for this class. This is not generic over the struct, so it is compiled
    /// once for each format.
    #[inline(never)]
    fn next(&mut self) -> Result<Option<Key<'de>>, A::Error> {
        match self.stage {
            Stage::BaseKey => {
                self.stage = Stage::BaseValue;
                if self.level == 0 {
                    self.shared.outermost = self.shared.current;
                }
                return Ok(self.base_key.map(Key::Field));
            }
            Stage::BaseValue => self.has_unseen = self.shared.queue.has_waiting(),
            Stage::Members => {}
        }
        self.stage = Stage::Members;
        // A base that has had all of its fields leaves the rest to its subclass.
        while self.missing > 0 || self.level == 0 {
            let Some(key) = self.shared.queue.next_key(self.own.fields)? else {
                if self.shared.queue.start_pass() && std::mem::take(&mut self.has_unseen) {
                    continue;
                }
                break;
            };
            if let (&Cow::Borrowed(key), &[field, ref ahead @ ..]) = (&key, self.ahead)
                && (std::ptr::eq(field, key) || same(field.as_bytes(), key.as_bytes()))
            {
                self.ahead = ahead;
                return self.field(field, self.own.fields.len() - ahead.len() - 1).map(Some);
            } else if let Some(key) = self.route_member(key)? {
                return Ok(Some(key));
            }
        }
        if self.level > 0 {
            self.shared.lineage.finish(self.level, self.own);
        }
        if self.missing > 0 && self.base_key.is_some() {
            self.check_none_moved()?;
        }
        Ok(None)
    }

    #[inline(always)]
    fn field(&mut self, name: &'static str, index: usize) -> Result<Key<'de>, A::Error> {
        self.own.note(index);
        self.missing = self.missing.wrapping_sub(1);
        if self.base_key == Some(name) { self.by_index(index) } else { Ok(Key::Field(name)) }
    }

    /// The key for a field that has the same serde name as `base`.
    ///
    /// serde lists aliases among the fields, so after an alias the index leads to the wrong field,
    /// or to none. A wrong field would also be found by one of the names, and the right one by
    /// none, which is the check here.
    #[cold]
    fn by_index(&self, index: usize) -> Result<Key<'de>, A::Error> {
        let key = Key::Index(index as u64 + 1);
        let is_same = |other: &Key<'de>| (self.shared.current)(&key, other) == Some(true);
        let mut names = self.own.fields.iter().chain([&NO_FIELD]);
        let is_right = index == 0 || (is_same(&key) && !names.any(|it| is_same(&Key::Field(it))));
        if is_right { Ok(key) } else { Err(Error::custom(ALIAS_BEFORE_BASE)) }
    }

    /// Decides on a member that is not the next field. Gives its key if it is for this class, and
    /// otherwise holds it back, keeps it or skips it.
    #[inline(never)]
    fn route_member(&mut self, key: Cow<'de, str>) -> Result<Option<Key<'de>>, A::Error> {
        let Shared { queue, lineage, .. } = &mut *self.shared;
        let index = self.own.position(&key);
        if index.is_none_or(|index| self.own.has_seen(index) == Some(true))
            && lineage.is_of_subclass(&key, self.level)
        {
            return queue.hold(key, true).map(|()| None);
        } else if let Some(index) = index {
            let fields = self.own.fields;
            self.ahead = &fields[(index + 1).max(fields.len() - self.ahead.len())..];
            return self.field(fields[index], index).map(Some);
        } else if let Some((field, _)) = lineage.find_in_bases(&key, self.level) {
            return Err(Error::duplicate_field(field));
        }
        self.shared.check_is_no_hint(&key)?;
        let Shared { queue, lineage, extension, outermost, .. } = &mut *self.shared;
        if let Some(object) = extension {
            let is_late = self.missing < self.own.fields.len()
                || queue.has_waiting()
                || lineage.has_any_come();
            // A guard must not expect a known member of a class that has no fields.
            let value = if lineage.has_fields() {
                queue.next_value_seed(UnknownMember)
            } else {
                queue.next_value_seed(PhantomData)
            };
            object.keep(key.into_owned(), value?, is_late);
            Ok(None)
        } else if self.level == 0 {
            Ok(Some(Key::Unknown(key.into())))
        } else if outermost(&Key::Field(NO_FIELD), &Key::Field(NO_FIELD)).is_none() {
            // The outermost class denies unknown fields. It refuses the key when its turn comes.
            queue.hold(key, false).map(|()| None)
        } else {
            queue.next_value_seed(PhantomData::<IgnoredAny>).map(|_| None)
        }
    }

    /// Refuses an object in which a base took a member that this class has a field for too.
    #[inline(never)]
    fn check_none_moved(&self) -> Result<(), A::Error> {
        let fields = self.own.fields.iter().enumerate();
        for (_, field) in fields.filter(|&(index, _)| self.own.has_seen(index) != Some(true)) {
            if let Some((_, true)) = self.shared.lineage.find_in_bases(field, self.level) {
                return Err(Error::custom(named_twice(field, "the object has one such member")));
            }
        }
        Ok(())
    }

    /// The deserializer of `base`, which derived code reads as a `B`.
    #[inline]
    fn base<B>(&mut self) -> BaseDeserializer<'_, 'u, 'de, A> {
        // A `deserialize_with` on `base` must be given the unknown members itself. serde shows one only
        // by reading `base` as a type that it declares inside an impl, whose name so starts with `<`.
        // The test `a_deserialize_with_on_base_is_given_the_unknown_members` fails if that changes.
        if let [b'<', ..] = type_name::<B>().as_bytes() {
            self.shared.extension = None;
        }
        BaseDeserializer(self.shared)
    }

    /// Rewords an "unknown field" error. Derived code would list `base` among the expected fields,
    /// and not the inherited ones.
    #[cold]
    fn reworded(&self, error: A::Error, key: &Key<'de>) -> A::Error {
        let Key::Unknown(key) = key else { return error };
        Valueless::error(unknown_field(key, &self.shared.lineage.fields()))
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Class<'_, '_, 'de, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let Some(key) = self.next()? else { return Ok(None) };
        match seed.deserialize(Identifier(&key, self.base_key, PhantomData)) {
            Ok(field) => Ok(Some(field)),
            Err(error) => Err(self.reworded(error, &key)),
        }
    }

    /// Derived code calls this method, which reveals the type `K` that it reads keys as.
    #[inline]
    fn next_key<K: Deserialize<'de>>(&mut self) -> Result<Option<K>, A::Error> {
        self.shared.current = same_field::<K, A::Error>;
        self.next_key_seed(PhantomData)
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        match self.stage {
            Stage::BaseValue => seed.deserialize(self.base::<V::Value>()),
            _ => self.shared.queue.next_value_seed(seed),
        }
    }
}

fn same_field<'de, K: Deserialize<'de>, E: Error>(a: &Key<'de>, b: &Key<'de>) -> Option<bool> {
    let field = |key| K::deserialize(Identifier::<E>(key, None, PhantomData)).ok();
    Some(discriminant(&field(a)?) == discriminant(&field(b)?))
}

const ALIAS_BEFORE_BASE: &str = "a field has the serde name of `base`, and it or a field before it has an `alias`; rename `base` to another case, as in `#[serde(rename = \"BASE\")]`";

/// A key, and the serde name of `base`.
struct Identifier<'a, 'de, E>(&'a Key<'de>, Option<&'static str>, PhantomData<E>);

impl<'de, E: Error> Deserializer<'de> for Identifier<'_, 'de, E> {
    type Error = E;

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, E> {
        let name = match self.0 {
            Key::Field(name) => name,
            Key::Index(index) => return visitor.visit_u64(*index),
            Key::Unknown(key) => match **key {
                Cow::Borrowed(name) if Some(name) != self.1 => name,
                _ => NO_FIELD,
            },
        };
        visitor.visit_borrowed_str(name)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
