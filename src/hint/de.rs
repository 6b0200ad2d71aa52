//! Reading a value as the variant that its hint names.

use std::cell::Cell;
use std::fmt;

use serde_core::de::{Deserializer, Error, MapAccess, Visitor};
use serde_core::forward_to_deserialize_any;

use super::TypeResolver;
use super::naming::{self, Naming, OTHER};
use super::object::{Object, Search};
use crate::de::held::in_other_format;
use crate::de::record::{Recorder, visit_any_with};
use crate::de::seeds::Refusal;
use crate::de::with_root;
use crate::infoset::{Kind, Manner, Replay, Tape};
use crate::signal::{self, Answer};

/// Wraps a deserializer so that an enum's derived code reads type hints.
///
/// An object is the variant that its `__type` names, and one with no `__type` is the resolver's
/// base. All else is the variant `$other`, or an error. The [module's page](super) has an example.
#[derive(Debug)]
pub struct HintDeserializer<D, R> {
    deserializer: D,
    resolver: R,
    late_hints: bool,
}

impl<'de, D: Deserializer<'de>, R: TypeResolver> HintDeserializer<D, R> {
    /// Wraps `deserializer`, to name variants as `resolver` does.
    pub fn new(deserializer: D, resolver: R) -> Self {
        Self { deserializer, resolver, late_hints: false }
    }

    /// Whether an enum with a base looks for a hint beyond the first member. Off by default, and a
    /// late hint is then an error.
    ///
    /// It costs holding back every member of a base object. An enum with no base always looks.
    #[must_use]
    pub fn late_hints(self, late_hints: bool) -> Self {
        Self { late_hints, ..self }
    }

    /// For `type_hints!`, which may know the base by its Rust name. Not public API.
    #[doc(hidden)]
    #[inline]
    pub fn __with_known_base<T>(
        self,
        read: impl FnOnce(Watched<'_, D, &R>) -> Result<T, D::Error>,
        is_rust_base: impl FnOnce(&T) -> Option<bool>,
    ) -> Result<T, D::Error> {
        let Self { deserializer, resolver, late_hints } = self;
        let took_base = Cell::new(None);
        let inner = HintDeserializer { deserializer, resolver: &resolver, late_hints };
        let value = read(Watched { inner, took_base: &took_base })?;
        if let Some((base, name)) = resolver.base().zip(took_base.get()) {
            naming::confirm_base(base, name, is_rust_base(&value))?;
        }
        Ok(value)
    }
}

/// A [`HintDeserializer`] that tells when it has read an object with no hint as the base.
#[derive(Debug)]
pub struct Watched<'a, D, R> {
    inner: HintDeserializer<D, R>,
    /// The enum's name, once it has.
    took_base: &'a Cell<Option<&'static str>>,
}

/// Fills a `Deserializer` impl with all but `deserialize_enum`, as errors.
macro_rules! only_enums {
    () => {
        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, D::Error> {
            Err(Error::custom("type hints need an externally tagged enum, with no `tag` or `untagged`"))
        }

        forward_to_deserialize_any! {
            bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
            unit unit_struct newtype_struct seq tuple tuple_struct map struct identifier ignored_any
        }
    };
}

impl<'de, D: Deserializer<'de>, R: TypeResolver> Deserializer<'de> for HintDeserializer<D, R> {
    type Error = D::Error;

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        Watched { inner: self, took_base: &Cell::new(None) }
            .deserialize_enum(name, variants, visitor)
    }

    fn is_human_readable(&self) -> bool {
        self.deserializer.is_human_readable()
    }

    only_enums!();
}

impl<'de, D: Deserializer<'de>, R: TypeResolver> Deserializer<'de> for Watched<'_, D, R> {
    type Error = D::Error;

    #[inline]
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        let HintDeserializer { deserializer, resolver, late_hints } = self.inner;
        let search = Search {
            naming: Naming { resolver, name, variants },
            late_hints,
            foreign: None,
            took_base: self.took_base,
        };
        deserializer.deserialize_newtype_struct(signal::CLASS, ClassVisitor { search, visitor })
    }

    only_enums!();
}

/// Sends an object to find its variant, and any other value to `$other`.
struct ClassVisitor<'a, R, V> {
    search: Search<'a, R>,
    visitor: V,
}

impl<'de, R: TypeResolver, V: Visitor<'de>> ClassVisitor<'_, R, V> {
    /// Gives `$other` a value that another format has handed over already.
    fn replay_as_other<E: Error>(
        self,
        fill: impl FnOnce(Recorder<'_, 'de>) -> Result<(), E>,
    ) -> Result<V::Value, E> {
        let mut tape = Tape::default();
        let mark = tape.start(Kind::Null, None);
        fill(Recorder::new(&mut tape, mark))?;
        let manner = self.search.foreign.unwrap_or(Manner::FOREIGN);
        with_root(&mut Replay::new(&tape, mark, manner), |content| self.visit_some(content))
            .map_err(|error| in_other_format(&error))
    }
}

impl<'de, R: TypeResolver, V: Visitor<'de>> Visitor<'de> for ClassVisitor<'_, R, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an object for enum {}", self.search.naming.name)
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.visitor.visit_enum(Object { search: self.search, map })
    }

    fn visit_some<D: Deserializer<'de>>(self, content: D) -> Result<V::Value, D::Error> {
        if !self.search.naming.has_other() {
            return content.deserialize_map(Refusal(&self)).map(|never| match never {});
        }
        self.visitor.visit_enum(Answer { request: OTHER, content })
    }

    // The rest is what other formats give.
    fn visit_newtype_struct<D: Deserializer<'de>>(
        mut self,
        value: D,
    ) -> Result<V::Value, D::Error> {
        self.search.foreign =
            Some(Manner::Foreign { is_human_readable: value.is_human_readable() });
        if self.search.naming.has_other() {
            value.deserialize_any(self)
        } else {
            value.deserialize_map(self)
        }
    }

    visit_any_with!(replay_as_other);
}
