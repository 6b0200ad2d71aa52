//! Finding an object's hint, and so its variant.

use std::marker::PhantomData;

use serde_core::de::{Error, MapAccess};

use super::TypeResolver;
use super::naming::{Naming, OTHER};
use super::payload_de::{Claim, Payload};
use crate::de::seeds::TextSeed;
use crate::error::Valueless;
use crate::hierarchy::buffer::Buffered;
use crate::infoset::{SERDE_JSON_NUMBER, TYPE_HINT, Text};

/// What is needed to find an object's variant.
pub(super) struct Search<R> {
    pub naming: Naming<R>,
    pub late_hints: bool,
    /// `None` for our own formats. For another format, whether it is human-readable.
    pub foreign: Option<bool>,
}

pub(super) enum Found<'de> {
    Variant(&'static str),
    /// An unlisted class, with its hint. Only `#[serde(other)]` can take it.
    Unknown(String),
    /// The map was not an object, but a number as serde_json gives it under `arbitrary_precision`.
    Number(Box<Buffered<'de>>),
}

impl<R: TypeResolver> Search<R> {
    /// Reads as far as it takes to tell the variant. It is compiled once for each format.
    #[inline(never)]
    pub fn run<'de, A: MapAccess<'de>>(
        &self,
        payload: &mut Payload<'de, A>,
    ) -> Result<Found<'de>, A::Error> {
        if payload.claim == Claim::Whole {
            // A wrapper of the deserializer, such as serde_ignored, expects a key to be read before
            // any value.
            return payload.queue.next_key(&[]).map(|_| Found::Variant(OTHER));
        }
        let mut next = payload.queue.next_key(&[])?;
        if next.as_deref() == Some(TYPE_HINT) {
            return self.read_hint(payload);
        } else if next.as_deref() == Some(SERDE_JSON_NUMBER)
            && self.foreign.is_some()
            && self.naming.has_other()
        {
            return Ok(Found::Number(
                Buffered::serde_json_number(payload.queue.next_value_seed(PhantomData)?)?.into(),
            ));
        }

        let base = self.naming.base()?;
        while let Some(key) = next.take_if(|_| base.is_none() || self.late_hints) {
            if key == TYPE_HINT {
                return self.read_hint(payload);
            }
            payload.queue.hold(key, true)?;
            next = payload.queue.next_key(&[])?;
        }
        if next.is_none() {
            payload.queue.start_pass();
        }
        payload.first_key = next;
        match base {
            Some(base) if base != OTHER => {
                self.naming.resolver.__note_base(self.naming.name);
                payload.claim = Claim::Base;
                Ok(Found::Variant(base))
            }
            _ if self.naming.has_other() => Ok(other(payload)),
            _ => Err(no_hint(self.naming.name)),
        }
    }

    #[inline]
    fn read_hint<'de, A: MapAccess<'de>>(
        &self,
        payload: &mut Payload<'de, A>,
    ) -> Result<Found<'de>, A::Error> {
        let (mut variant, mut unknown) = (None, None);
        let is_due = payload.queue.peek_hint(|hint| {
            variant = self.naming.variant(hint).filter(|&variant| variant != OTHER);
            if variant.is_none() {
                unknown = Some(hint.to_owned());
            }
        })?;
        if variant.is_none() && self.naming.has_other() {
            if let (Some(hint), false) = (unknown, is_due) {
                payload.queue.put_back_hint(hint);
            }
            return Ok(other(payload));
        }
        payload.has_hint_ahead = is_due;
        match (variant, unknown) {
            (Some(variant), _) => Ok(Found::Variant(variant)),
            (_, Some(hint)) => Ok(Found::Unknown(hint)),
            _ => Err(no_string(payload)),
        }
    }
}

fn other<'de, A>(payload: &mut Payload<'de, A>) -> Found<'de> {
    payload.claim = Claim::Other;
    Found::Variant(OTHER)
}

/// Makes the error for a hint that is not a string. The deserializer words it, so that it names what
/// it found.
#[cold]
fn no_string<'de, A: MapAccess<'de>>(payload: &mut Payload<'de, A>) -> A::Error {
    let mut read = || {
        while let Some(key) = payload.queue.next_key(&[])?.filter(|key| key != TYPE_HINT) {
            payload.queue.hold(key, false)?;
        }
        payload.queue.next_value_seed(TextSeed::new(|_: Text<'de, '_>| ()))
    };
    read().err().unwrap_or_else(|| Error::custom("`__type` is not a string"))
}

#[cold]
fn no_hint<E: Error>(name: &str) -> E {
    Valueless::error(format_args!(
        "the object has no `__type`, and enum {name} has no base variant"
    ))
}
