//! Finding out that an object's hint has been matched already.
//!
//! An enum reads the hint to choose its variant, and the variant's type is shown only the other
//! members. A guard on that type would miss the hint, so it asks the keys about it.

use std::borrow::Cow;
use std::fmt;

use serde_core::de::{DeserializeSeed, Deserializer, Error, Visitor};

use crate::de::seeds::AnyKey;
use crate::signal::IS_HINTED;

/// Reads a key, and the answer to [`IS_HINTED`].
pub(super) struct HintedKey;

impl<'de> DeserializeSeed<'de> for HintedKey {
    type Value = (Cow<'de, str>, bool);

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        key.deserialize_newtype_struct(IS_HINTED, self)
    }
}

impl<'de> Visitor<'de> for HintedKey {
    type Value = (Cow<'de, str>, bool);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        AnyKey.expecting(f)
    }

    #[inline]
    fn visit_some<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        Ok((AnyKey.deserialize(key)?, true))
    }

    #[inline]
    fn visit_newtype_struct<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        Ok((AnyKey.deserialize(key)?, false))
    }

    // Some formats give the key itself, whatever is asked for.
    fn visit_str<E: Error>(self, key: &str) -> Result<Self::Value, E> {
        Ok((key.to_owned().into(), false))
    }
}
