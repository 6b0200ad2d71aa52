//! The iterators behind `into_iter` and `into_items`, for both wires.

use std::fmt::{self, Debug};
use std::io::Read;
use std::iter::FusedIterator;
use std::marker::PhantomData;

use serde_core::Deserialize;

use crate::api::syntax::{Syntax, Xml};
use crate::de::stream;
use crate::error::Result;

/// An iterator over the documents of an input, one after another.
/// [`Deserializer::into_iter`](crate::Deserializer::into_iter) makes one.
///
/// White space is allowed between documents, even in strict mode. The iterator returns an error for a
/// document that is cut off, and ends after any error. It holds one value in memory at a time.
///
/// On a stream, the iterator returns each document as soon as it has arrived. Like every deserializer,
/// it reads ahead into its own buffer, so a second iterator on the same stream would miss some input.
/// Keep one iterator for the whole stream, and read [`Value`](crate::Value)s if the documents differ in
/// type. Or keep the bytes yourself, and use [`byte_offset`](Self::byte_offset).
#[must_use = "iterators do nothing unless consumed"]
pub struct StreamDeserializer<'de, R: Read, T, S: Syntax = Xml> {
    documents: Fused<S::Reader<'de, R>, T>,
    byte_offset: usize,
}

/// An iterator over the items of one array in a document.
/// [`Deserializer::into_items`](crate::Deserializer::into_items) and
/// [`into_items_at`](crate::Deserializer::into_items_at) make one.
///
/// If the document is cut off, or is malformed after the array, the iterator returns the complete items
/// and then an error. It ends after any error, and holds one item in memory at a time.
///
/// ```
/// let reply = serde_json_xml::json::Deserializer::from_str(r#"{"d":{"results":[1,2],"count":2}}"#);
/// assert_eq!(reply.into_items_at("/d/results").collect::<Result<Vec<u8>, _>>()?, [1, 2]);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
#[must_use = "iterators do nothing unless consumed"]
pub struct Items<'de, R: Read, T, S: Syntax = Xml> {
    source: Fused<S::Reader<'de, R>, T>,
    pointer: String,
    is_inside: bool,
}

/// A source of `T`s that is dropped at its end, or at its first error.
struct Fused<S, T>(Option<S>, PhantomData<fn() -> T>);

impl<S, T> Fused<S, T> {
    fn next(&mut self, read: impl FnOnce(&mut S) -> Result<Option<T>>) -> Option<Result<T>> {
        let next = read(self.0.as_mut()?).transpose();
        if !matches!(next, Some(Ok(_))) {
            self.0 = None;
        }
        next
    }
}

impl<'de, R: Read, T, S: Syntax> StreamDeserializer<'de, R, T, S> {
    pub(crate) fn new(source: S::Reader<'de, R>) -> Self {
        Self { documents: Fused(Some(source), PhantomData), byte_offset: 0 }
    }

    /// Returns how many bytes of the input belong to the complete documents read so far. As in
    /// serde_json, white space after the last document is counted once `next` has looked for another.
    ///
    /// The count is exact for UTF-8 and UTF-16. In a code page that the XML declares, it counts
    /// characters.
    ///
    /// With async I/O, use it to cut documents out of a growing buffer. An error of the kind
    /// [`Eof`](crate::ErrorKind::Eof) means that the rest of the document has not arrived yet:
    ///
    /// ```
    /// use serde_json_xml::{Deserializer, ErrorKind};
    ///
    /// let (mut buffer, mut words) = (Vec::new(), Vec::new());
    /// for packet in ["<root>one</root><ro", "ot>two</r", "oot>"] {
    ///     buffer.extend(packet.bytes());
    ///     let mut documents = Deserializer::from_slice(&buffer).into_iter::<String>();
    ///     for word in documents.by_ref() {
    ///         match word {
    ///             Err(error) if error.kind() == ErrorKind::Eof => break,
    ///             word => words.push(word?),
    ///         }
    ///     }
    ///     let taken = documents.byte_offset();
    ///     drop(documents);
    ///     buffer.drain(..taken);
    /// }
    /// assert_eq!(words, ["one", "two"]);
    /// # Ok::<(), serde_json_xml::Error>(())
    /// ```
    ///
    /// **In JSON, a document that is just a number may have been cut.** If the buffer ends after the
    /// `12` of `123`, the iterator returns 12 with no error, because nothing marks the end of a number.
    /// If such documents can occur, have the sender end each with a newline, and give the deserializer
    /// only the bytes up to the last newline. A number inside an array or an object is safe, and so is
    /// every number in XML.
    #[must_use]
    pub fn byte_offset(&self) -> usize {
        self.byte_offset
    }
}

impl<'de, R: Read, T, S: Syntax> Items<'de, R, T, S> {
    pub(crate) fn new(source: S::Reader<'de, R>, pointer: &str) -> Self {
        Self {
            source: Fused(Some(source), PhantomData),
            pointer: pointer.to_owned(),
            is_inside: false,
        }
    }
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> Iterator for StreamDeserializer<'de, R, T, S> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        self.documents.next(|source| stream::next_document(source, &mut self.byte_offset))
    }
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> Iterator for Items<'de, R, T, S> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        self.source.next(|source| {
            if !std::mem::replace(&mut self.is_inside, true) {
                stream::enter_array(source, &self.pointer)?;
            }
            stream::next_item(source, &self.pointer)
        })
    }
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> FusedIterator
    for StreamDeserializer<'de, R, T, S>
{
}

impl<'de, R: Read, T: Deserialize<'de>, S: Syntax> FusedIterator for Items<'de, R, T, S> {}

impl<R: Read, T, S: Syntax> Debug for StreamDeserializer<'_, R, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("StreamDeserializer").finish_non_exhaustive()
    }
}

impl<R: Read, T, S: Syntax> Debug for Items<'_, R, T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items").finish_non_exhaustive()
    }
}
