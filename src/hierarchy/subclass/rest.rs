//! Gives a base that is a map the members that no subclass has a field for.

use std::borrow::Cow;

use serde_core::de::value::EnumAccessDeserializer;
use serde_core::de::{DeserializeSeed, Error, MapAccess};

use super::class::Shared;
use crate::de::key::KeyDeserializer;
use crate::infoset::{TYPE_HINT, Text};
use crate::signal::Answer;

pub(super) struct Rest<'a, 'u, 'de, A> {
    shared: &'a mut Shared<'u, 'de, A>,
    /// Whether the map has had a member.
    has_taken: bool,
}

impl<'a, 'u, 'de, A: MapAccess<'de>> Rest<'a, 'u, 'de, A> {
    pub fn new(shared: &'a mut Shared<'u, 'de, A>) -> Self {
        Self { shared, has_taken: false }
    }

    /// The next key, and whether it is a late `__type` that would become the map's first member,
    /// and so a hint.
    #[inline(never)]
    fn next(&mut self) -> Result<Option<(Cow<'de, str>, bool)>, A::Error> {
        while let Some(key) = self.shared.queue.next_key(&[])? {
            if !self.shared.lineage.is_of_subclass(&key, usize::MAX) {
                self.shared.check_is_no_hint(&key)?;
                let is_first = !std::mem::replace(&mut self.has_taken, true);
                let is_no_hint = is_first && key == TYPE_HINT && self.shared.queue.has_waiting();
                return Ok(Some((key, is_no_hint)));
            }
            self.shared.queue.hold(key, true)?;
        }
        self.shared.queue.start_pass();
        Ok(None)
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Rest<'_, '_, 'de, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        if self.shared.extension.is_some() {
            return Ok(None);
        }
        match self.next()? {
            None => Ok(None),
            Some((key, false)) => seed.deserialize(KeyDeserializer::new(Text::of(&key))).map(Some),
            // Only `Object` can remember that its first `__type` is not a hint, so other maps refuse
            // the key.
            Some((_, true)) => seed
                .deserialize(EnumAccessDeserializer::new(Answer::<A::Error>::new(None)))
                .map(Some)
                .map_err(|_| Error::custom(WOULD_BE_A_HINT)),
        }
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.shared.queue.next_value_seed(seed)
    }
}

const WOULD_BE_A_HINT: &str = "`__type` is not the first member, but this map would write it first, where it is a hint; use `value::Object` as the base";
