//! Any value of another format, onto a tape.

use std::fmt;

use serde_core::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::seeds::AnyKey;
use crate::infoset::{Kind, SERDE_JSON_NUMBER, Tape, Text};
use crate::lexical::number;

/// Fills in the value that has been started at `mark`.
pub(crate) struct Recorder<'a, 'de> {
    tape: &'a mut Tape<'de>,
    mark: usize,
}

impl<'a, 'de> Recorder<'a, 'de> {
    pub fn new(tape: &'a mut Tape<'de>, mark: usize) -> Self {
        Self { tape, mark }
    }

    #[expect(clippy::unnecessary_wraps, reason = "it ends each of the visitor's methods")]
    pub fn scalar<E>(self, kind: Kind, text: Text<'de, '_>) -> Result<(), E> {
        self.tape.set_scalar(self.mark, kind, text);
        Ok(())
    }

    /// The rest of a number that serde_json spells as a map, whose key has been read.
    pub fn serde_json_number<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let text: String = map.next_value()?;
        number::check(&text, true).map_err(A::Error::custom)?;
        self.scalar(Kind::Number, Text::Transient(&text))
    }
}

impl<'de> DeserializeSeed<'de> for Recorder<'_, 'de> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// Starts an item only once the sequence is known to have one.
struct Item<'a, 'de>(&'a mut Tape<'de>);

impl<'de> DeserializeSeed<'de> for Item<'_, 'de> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        let mark = self.0.start(Kind::Null, None);
        Recorder::new(self.0, mark).deserialize(deserializer)
    }
}

macro_rules! record_integers {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E>(self, value: $type) -> Result<(), E> {
            self.scalar(Kind::Number, Text::Transient(itoa::Buffer::new().format(value)))
        }
    )*};
}

impl<'de> Visitor<'de> for Recorder<'_, 'de> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    record_integers!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    fn visit_f64<E>(self, value: f64) -> Result<(), E> {
        self.scalar(Kind::Number, Text::Transient(number::spell(&mut zmij::Buffer::new(), value)))
    }

    fn visit_bool<E>(self, value: bool) -> Result<(), E> {
        self.scalar(Kind::Boolean, Text::of_boolean(value))
    }

    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        self.scalar(Kind::String, Text::Transient(text))
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<(), E> {
        self.scalar(Kind::String, Text::Borrowed(text))
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<(), E> {
        self.visit_seq(serde_core::de::value::SeqDeserializer::new(bytes.iter().copied()))
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        self.scalar(Kind::Null, Text::Borrowed(""))
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_some<D: Deserializer<'de>>(self, value: D) -> Result<(), D::Error> {
        self.deserialize(value)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, value: D) -> Result<(), D::Error> {
        self.deserialize(value)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(Item(self.tape))?.is_some() {}
        self.tape.set_container(self.mark, Kind::Array);
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let mut next = map.next_key_seed(AnyKey)?;
        if next.as_deref() == Some(SERDE_JSON_NUMBER) {
            return self.serde_json_number(map);
        }
        while let Some(key) = next {
            let mark = self.tape.start(Kind::Null, Some(Text::of(&key)));
            map.next_value_seed(Recorder::new(self.tape, mark))?;
            next = map.next_key_seed(AnyKey)?;
        }
        self.tape.set_container(self.mark, Kind::Object);
        Ok(())
    }
}

/// Fills a `Visitor` impl with the methods for scalars and arrays. Each calls `self.$record` with a
/// function that gives the value to a [`Recorder`].
macro_rules! visit_any_with {
    ($record:ident) => {
        $crate::de::record::visit_any_with! { $record:
            visit_bool(value: bool) visit_f64(value: f64) visit_unit() visit_none()
            visit_i64(value: i64) visit_u64(value: u64) visit_i128(value: i128) visit_u128(value: u128)
            visit_str(value: &str) visit_borrowed_str(value: &'de str) visit_bytes(value: &[u8])
        }

        fn visit_seq<A: serde_core::de::SeqAccess<'de>>(self, items: A) -> Result<Self::Value, A::Error> {
            self.$record(|recorder| recorder.visit_seq(items))
        }
    };
    ($record:ident: $($method:ident($($value:ident: $type:ty)?))*) => {$(
        fn $method<E: serde_core::de::Error>(self $(, $value: $type)?) -> Result<Self::Value, E> {
            self.$record(|recorder| recorder.$method($($value)?))
        }
    )*};
}
pub(crate) use visit_any_with;
