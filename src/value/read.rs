//! A value as a deserializer. It is laid on a tape, and read by the code that reads both wires.

use serde_core::de::{Deserializer, IntoDeserializer};

use super::{Value, check_depth};
use crate::de::{ValueDeserializer, with_root};
use crate::error::{Error, Result, Step};
use crate::infoset::{Kind, Manner, Replay, Tape, Text};

/// How a value's strings go on the tape.
type Lend<'a, 'de> = fn(&'a str) -> Text<'de, 'a>;

impl Value {
    pub(super) fn read_borrowed<'de, T>(
        &'de self,
        deserialize: impl FnOnce(ValueDeserializer<'_, Replay<'_, 'de>>) -> Result<T>,
    ) -> Result<T> {
        with_root(&mut Replay::new(&self.tape(Text::Borrowed)?, 0, Manner::Lenient), deserialize)
    }

    fn read_copied<'de, T>(
        &self,
        deserialize: impl FnOnce(ValueDeserializer<'_, Replay<'_, 'de>>) -> Result<T>,
    ) -> Result<T> {
        with_root(&mut Replay::new(&self.tape(Text::Transient)?, 0, Manner::Lenient), deserialize)
    }

    fn tape<'a, 'de>(&'a self, lend: Lend<'a, 'de>) -> Result<Tape<'de>> {
        let mut tape = Tape::default();
        self.lay(&mut tape, lend, None, 0).map(|()| tape)
    }

    fn lay<'a, 'de>(
        &'a self,
        tape: &mut Tape<'de>,
        lend: Lend<'a, 'de>,
        key: Option<&'a str>,
        depth: usize,
    ) -> Result<()> {
        let mark = tape.start(Kind::Null, key.map(lend));
        match self {
            Self::Null => {}
            Self::Bool(value) => tape.set_scalar(mark, Kind::Boolean, Text::of_boolean(*value)),
            Self::Number(number) => tape.set_scalar(mark, Kind::Number, lend(number.as_str())),
            Self::String(text) => tape.set_scalar(mark, Kind::String, lend(text)),
            Self::Array(items) => {
                check_depth(depth)?;
                for (index, item) in items.iter().enumerate() {
                    let laid = item.lay(tape, lend, None, depth + 1);
                    laid.map_err(|error| error.within(Step::Item(index)))?;
                }
                tape.set_container(mark, Kind::Array);
            }
            Self::Object(members) => {
                check_depth(depth)?;
                for (key, value) in members {
                    let laid = value.lay(tape, lend, Some(key), depth + 1);
                    laid.map_err(|error| error.within(Step::Member(key)))?;
                }
                tape.set_container(mark, Kind::Object);
            }
        }
        Ok(())
    }
}

/// Reads as [`from_value`](super::from_value) does.
impl<'de> Deserializer<'de> for Value {
    type Error = Error;

    crate::de::forward_to_root!(read_copied);
}

impl IntoDeserializer<'_, Error> for Value {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// Reads as [`from_value`](super::from_value) does, and lends its strings.
impl<'de> Deserializer<'de> for &'de Value {
    type Error = Error;

    crate::de::forward_to_root!(read_borrowed);
}

impl<'de> IntoDeserializer<'de, Error> for &'de Value {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
