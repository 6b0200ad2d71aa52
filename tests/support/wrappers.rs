//! Other crates' wrappers around a serializer, a deserializer or a value.

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json_xml::{Error, json};

#[derive(Clone, Copy, Debug)]
pub enum Wrapper {
    None,
    Erased,
    PathToError,
    Stacker,
    /// It wraps only deserializers.
    Ignored,
}

impl Wrapper {
    pub const ALL: [Self; 5] =
        [Self::None, Self::Erased, Self::PathToError, Self::Stacker, Self::Ignored];

    pub fn read<'de, T: Deserialize<'de>>(
        self,
        source: impl Deserializer<'de, Error = Error>,
    ) -> Result<T, Error> {
        match self {
            Self::None => T::deserialize(source),
            Self::Erased => {
                erased_serde::deserialize(&mut <dyn erased_serde::Deserializer>::erase(source))
                    .map_err(serde::de::Error::custom)
            }
            Self::PathToError => serde_path_to_error::deserialize(source)
                .map_err(serde_path_to_error::Error::into_inner),
            Self::Stacker => T::deserialize(serde_stacker::Deserializer::new(source)),
            Self::Ignored => serde_ignored::deserialize(source, |_| ()),
        }
    }

    /// erased-serde turns an error into text, and so into another that has no path of its own.
    pub fn keeps_errors(self) -> bool {
        !matches!(self, Self::Erased)
    }
}

/// A value that is written through a wrapper of whatever serializer it is given.
pub struct Wrapped<T>(pub Wrapper, pub T);

impl<T: Serialize> Serialize for Wrapped<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Wrapper::None | Wrapper::Ignored => self.1.serialize(serializer),
            Wrapper::Erased => (&self.1 as &dyn erased_serde::Serialize).serialize(serializer),
            Wrapper::PathToError => serde_path_to_error::serialize(&self.1, serializer)
                .map_err(serde_path_to_error::Error::into_inner),
            Wrapper::Stacker => self.1.serialize(serde_stacker::Serializer::new(serializer)),
        }
    }
}

/// The JSON and the XML of a value, or its error's message.
pub fn written(value: &impl Serialize) -> Result<(String, String), String> {
    let both = || Ok((json::to_string(value)?, serde_json_xml::to_string(value)?));
    both().map_err(|error: Error| error.message())
}

/// Checks that a value has been written alike with and without a wrapper.
#[track_caller]
pub fn assert_same(
    wrapper: Wrapper,
    alone: &Result<(String, String), String>,
    through: &Result<(String, String), String>,
) {
    match (alone, through) {
        // Text that was made of an error has its path too, between the cause and the advice.
        (Err(alone), Err(through)) if !wrapper.keeps_errors() => {
            assert!(alone.split("; ").all(|part| through.contains(part)), "{alone}\n{through}");
        }
        _ => assert_eq!(alone, through, "{wrapper:?}"),
    }
}
