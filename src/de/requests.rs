//! The deserializer's answers to the [requests](crate::signal) of our own types and adapters.

use serde_core::de::Visitor;
use serde_core::de::value::{StrDeserializer, UsizeDeserializer};

use super::fields::ExpectedFields;
use super::{ValueDeserializer, visit_text, with_root};
use crate::error::Result;
use crate::infoset::{Kind, Manner, Source};
use crate::lexical::{chars, respelled};
use crate::signal::{self, Answer};

impl<'de, S: Source<'de>> ValueDeserializer<'_, S> {
    pub(super) fn exact_number<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match (self.0.kind(), self.0.manner()) {
            // The text is that of a float, which must not pass for exact.
            (_, Manner::Foreign { .. }) => visitor.visit_newtype_struct(self),
            (Kind::Number, _) => visit_text(self.0.scalar()?.map(chars::trim), visitor),
            (Kind::String, Manner::Lenient) => {
                let text = self.0.scalar()?;
                visitor.visit_str(respelled::number_in_string(&text).as_deref().unwrap_or(&text))
            }
            _ => Err(self.invalid_type(&visitor)),
        }
    }

    #[inline]
    pub(super) fn any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.0.kind() != Kind::Number {
            return visitor.visit_some(self);
        }
        let text = self.0.scalar()?;
        let content = StrDeserializer::new(chars::trim(&text));
        visitor.visit_enum(Answer { request: signal::ANY, content })
    }

    #[inline]
    pub(super) fn class<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.kind() {
            Kind::Object => self.object(ExpectedFields::NONE, visitor),
            _ => visitor.visit_some(self),
        }
    }

    pub(super) fn hold<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.0.hold()?.map(UsizeDeserializer::new) {
            Some(content) => visitor.visit_enum(Answer { request: signal::HOLD, content }),
            None => visitor.visit_newtype_struct(self),
        }
    }

    pub(super) fn resume<V: Visitor<'de>>(self, mark: usize, visitor: V) -> Result<V::Value> {
        self.0.resume(mark, |replay| with_root(replay, |value| visitor.visit_newtype_struct(value)))
    }
}
