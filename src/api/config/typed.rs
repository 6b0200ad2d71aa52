//! Reading and writing Rust values with options, on either wire.

use std::io::{self, Read, Write};

use serde_core::de::DeserializeOwned;
use serde_core::{Deserialize, Serialize};

use super::Config;
use crate::api::syntax::Syntax;
use crate::error::Result;
use crate::value::Value;
use crate::wire::input::Input;
use crate::wire::output::Output;
use crate::{de, ser};

#[expect(clippy::missing_errors_doc, reason = "each links to the function that lists them")]
impl<S: Syntax> Config<S> {
    /// [`to_string`](crate::to_string) with these options.
    #[inline]
    pub fn to_string<T: Serialize + ?Sized>(&self, value: &T) -> Result<String> {
        let out = Output::in_memory(self.options.clone());
        let mut emitter = ser::Emitter::new(S::writer(out));
        value.serialize(emitter.root()?)?;
        Ok(std::mem::take(&mut S::output(&mut emitter.sink).text))
    }

    /// [`to_string_pretty`](crate::to_string_pretty) with these options.
    pub fn to_string_pretty<T: Serialize + ?Sized>(&self, value: &T) -> Result<String> {
        self.indented().to_string(value)
    }

    /// [`to_vec`](crate::to_vec) with these options.
    pub fn to_vec<T: Serialize + ?Sized>(&self, value: &T) -> Result<Vec<u8>> {
        self.to_string(value).map(String::into_bytes)
    }

    /// [`to_vec_pretty`](crate::to_vec_pretty) with these options.
    pub fn to_vec_pretty<T: Serialize + ?Sized>(&self, value: &T) -> Result<Vec<u8>> {
        self.indented().to_vec(value)
    }

    /// [`to_writer`](crate::to_writer) with these options.
    pub fn to_writer<W: Write, T: Serialize + ?Sized>(&self, writer: W, value: &T) -> Result<()> {
        ser::write(S::writer(Output::new(writer, self.options.clone())), value).map(drop)
    }

    /// [`to_writer_pretty`](crate::to_writer_pretty) with these options.
    pub fn to_writer_pretty<W: Write, T: Serialize + ?Sized>(
        &self,
        writer: W,
        value: &T,
    ) -> Result<()> {
        self.indented().to_writer(writer, value)
    }

    /// [`from_str`](crate::from_str) with these options.
    #[inline]
    pub fn from_str<'a, T: Deserialize<'a>>(&self, text: &'a str) -> Result<T> {
        de::read(&mut self.reader(Input::from_str(text)))
    }

    /// [`from_slice`](crate::from_slice) with these options.
    pub fn from_slice<'a, T: Deserialize<'a>>(&self, bytes: &'a [u8]) -> Result<T> {
        de::read(&mut self.reader(Input::from_slice(bytes)))
    }

    /// [`from_reader`](crate::from_reader) with these options.
    pub fn from_reader<R: Read, T: DeserializeOwned>(&self, reader: R) -> Result<T> {
        de::read(&mut self.reader(Input::from_reader(reader, self.options.max_token_len)))
    }

    /// [`from_value`](crate::from_value) with these options. It takes a reference, so `T` can borrow.
    pub fn from_value<'a, T: Deserialize<'a>>(&self, value: &'a Value) -> Result<T> {
        value.read_with(&self.options, |root| T::deserialize(root))
    }

    /// [`Serializer::new`](crate::Serializer::new) with these options.
    pub fn serializer<W: Write>(&self, writer: W) -> S::Serializer<W> {
        S::serializer(Output::new(writer, self.options.clone()))
    }

    /// [`Deserializer::from_str`](crate::Deserializer::from_str) with these options.
    #[must_use]
    pub fn str_deserializer<'de>(&self, text: &'de str) -> S::Deserializer<'de, io::Empty> {
        S::deserializer(self.reader(Input::from_str(text)))
    }

    /// [`Deserializer::from_slice`](crate::Deserializer::from_slice) with these options.
    #[must_use]
    pub fn slice_deserializer<'de>(&self, bytes: &'de [u8]) -> S::Deserializer<'de, io::Empty> {
        S::deserializer(self.reader(Input::from_slice(bytes)))
    }

    /// [`Deserializer::from_reader`](crate::Deserializer::from_reader) with these options.
    pub fn reader_deserializer<'de, R: Read>(&self, reader: R) -> S::Deserializer<'de, R> {
        S::deserializer(self.reader(Input::from_reader(reader, self.options.max_token_len)))
    }

    #[inline]
    fn reader<'de, R: Read>(&self, input: Input<'de, R>) -> S::Reader<'de, R> {
        S::reader(input, self.options.clone())
    }
}

#[cfg(fuzzing)]
impl Config<crate::syntax::Json> {
    /// Reads with the slow lane alone, so that a fuzz target can compare the two lanes. It exists
    /// only in that build.
    #[doc(hidden)]
    pub fn from_slice_without_fast_lane<T: DeserializeOwned>(&self, bytes: &[u8]) -> Result<T> {
        de::read(&mut self.reader(Input::from_slice(bytes)).without_fast_lane())
    }
}

#[cfg(fuzzing)]
impl Config {
    /// Reads with the slow lane alone, so that a fuzz target can compare the two lanes. It exists
    /// only in that build.
    #[doc(hidden)]
    pub fn from_slice_without_fast_lane<T: DeserializeOwned>(&self, bytes: &[u8]) -> Result<T> {
        de::read(&mut self.reader(Input::from_slice(bytes)).without_fast_lane())
    }
}
