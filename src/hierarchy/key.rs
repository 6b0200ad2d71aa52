//! Reading the key of a member that is likely to be a field.

use std::borrow::Cow;
use std::fmt;

use serde_core::de::{DeserializeSeed, Deserializer, Visitor};

use crate::de::FieldNames;
use crate::de::key::KeyDeserializer;
use crate::infoset::TYPE_HINT;
use crate::signal::{KEY_AMONG, is_type};

/// Reads a key, with no copy if it is one of these fields. Our readers then expect the next of them.
pub(super) struct KeyAmong(pub FieldNames);

impl<'de> DeserializeSeed<'de> for KeyAmong {
    type Value = Cow<'de, str>;

    #[inline(always)]
    fn deserialize<D: Deserializer<'de>>(self, key: D) -> Result<Self::Value, D::Error> {
        // A wrapper of the deserializer must see what derived code would ask.
        if is_type::<D, KeyDeserializer<'_, '_, crate::Error>>() && !self.0.is_empty() {
            key.deserialize_enum(KEY_AMONG, self.0, self)
        } else {
            key.deserialize_identifier(self)
        }
    }
}

impl<'de> Visitor<'de> for KeyAmong {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    #[inline(always)]
    fn visit_borrowed_str<E>(self, key: &'de str) -> Result<Self::Value, E> {
        Ok(key.into())
    }

    fn visit_str<E>(self, key: &str) -> Result<Self::Value, E> {
        let known = self.0.iter().chain([&TYPE_HINT]).find(|field| **field == key);
        Ok(known.map_or_else(|| key.to_owned().into(), |&field| field.into()))
    }
}
