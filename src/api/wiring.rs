//! The methods and trait impls that XML's and JSON's `Serializer` and `Deserializer` have in
//! common.
//!
//! A macro writes them for two pairs of structs. With one generic pair, `Serializer::new` could not
//! infer its syntax, and a `Deserializer` would not be covariant in its lifetime.

/// Ties `$syntax` to its reader and writer, and to the two public types in scope.
macro_rules! wire {
    ($syntax:ident, $reader:ident, $writer:ident) => {
        const _: () = {
            use std::fmt::{self, Debug};
            use std::io::{Read, Write};

            use serde_core::Deserialize;
            use $crate::api::syntax::{Parts, Syntax, $syntax};
            use $crate::de::{self, ValueDeserializer};
            use $crate::options::Options;
            use $crate::wire::input::Input;
            use $crate::wire::output::Output;
            use $crate::{Config, Items, Result, StreamDeserializer};

            impl<W: Write> Serializer<W> {
                /// A serializer that writes one compact document to `writer`.
                pub fn new(writer: W) -> Self {
                    Config::<$syntax>::DEFAULT.serializer(writer)
                }

                /// A serializer that writes one indented document to `writer`.
                pub fn pretty(writer: W) -> Self {
                    Config::<$syntax>::DEFAULT.indented().serializer(writer)
                }

                /// Returns the writer. If a value was serialized without error, all of it has been
                /// written.
                pub fn into_inner(self) -> W {
                    self.0.sink.out.into_writer()
                }
            }

            impl<'de> Deserializer<'de> {
                /// A deserializer that reads, and borrows from, `text`.
                #[must_use]
                #[expect(clippy::should_implement_trait, reason = "`FromStr` cannot borrow")]
                pub fn from_str(text: &'de str) -> Self {
                    Config::<$syntax>::DEFAULT.str_deserializer(text)
                }

                /// A deserializer that reads `bytes`, and borrows from them if they are UTF-8.
                #[must_use]
                pub fn from_slice(bytes: &'de [u8]) -> Self {
                    Config::<$syntax>::DEFAULT.slice_deserializer(bytes)
                }
            }

            impl<'de, R: Read> Deserializer<'de, R> {
                /// A deserializer that streams from `reader`, with a buffer of its own.
                ///
                /// It reads ahead, so a second deserializer on the same stream would miss some input. To
                /// read many documents, call [`into_iter`](Self::into_iter).
                pub fn from_reader(reader: R) -> Self {
                    Config::<$syntax>::DEFAULT.reader_deserializer(reader)
                }

                /// Checks the rest of the document. Call it once the value has been read.
                ///
                /// # Errors
                ///
                /// If the rest is malformed, or the root value is followed by text that the mode
                /// forbids.
                pub fn end(&mut self) -> Result<()> {
                    de::end(&mut self.0)
                }

                /// Reads one document after another, each as a `T`.
                #[expect(
                    clippy::should_implement_trait,
                    reason = "`IntoIterator` cannot take a `T`"
                )]
                pub fn into_iter<T: Deserialize<'de>>(
                    self,
                ) -> StreamDeserializer<'de, R, T, $syntax> {
                    StreamDeserializer::new(self.0)
                }

                /// Reads the items of a root array one at a time, each as a `T`.
                pub fn into_items<T: Deserialize<'de>>(self) -> Items<'de, R, T, $syntax> {
                    self.into_items_at("")
                }

                /// Reads the items of the array at a JSON Pointer one at a time, each as a `T`.
                /// [`Items`] has an example.
                ///
                /// A *JSON Pointer* is a path with a `/` before each key or index, such as `/d/results`.
                /// The rest of the document is checked and skipped. If the pointer does not lead to an
                /// array, the first item is an error that says what was found instead.
                pub fn into_items_at<T: Deserialize<'de>>(
                    self,
                    pointer: &str,
                ) -> Items<'de, R, T, $syntax> {
                    Items::new(self.0, pointer)
                }
            }

            impl<'a, W: Write> serde_core::Serializer for &'a mut Serializer<W> {
                $crate::ser::forward_to_root!('a, $writer<W>);
            }

            impl<'de, R: Read> Deserializer<'de, R> {
                fn with_root<T>(
                    &mut self,
                    read: impl FnOnce(ValueDeserializer<'_, $reader<'de, R>>) -> Result<T>,
                ) -> Result<T> {
                    de::with_root(&mut self.0, read)
                }
            }

            impl<'de, R: Read> serde_core::Deserializer<'de> for &mut Deserializer<'de, R> {
                type Error = $crate::Error;

                de::forward_to_root!(with_root);
            }

            impl<W> Debug for Serializer<W> {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    f.debug_struct("Serializer").finish_non_exhaustive()
                }
            }

            impl<R> Debug for Deserializer<'_, R> {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    f.debug_struct("Deserializer").finish_non_exhaustive()
                }
            }

            impl Syntax for $syntax {
                type Serializer<W> = Serializer<W>;
                type Deserializer<'de, R> = Deserializer<'de, R>;
            }

            impl Parts for $syntax {
                type Reader<'de, R: Read> = $reader<'de, R>;
                type Writer<W: Write> = $writer<W>;

                #[inline]
                fn reader<R: Read>(input: Input<'_, R>, options: Options) -> $reader<'_, R> {
                    $reader::new(input, options)
                }

                #[inline]
                fn writer<W: Write>(out: Output<W>) -> $writer<W> {
                    $writer::new(out)
                }

                #[inline]
                fn output<W: Write>(writer: &mut $writer<W>) -> &mut Output<W> {
                    &mut writer.out
                }

                fn serializer<W: Write>(out: Output<W>) -> Serializer<W> {
                    Serializer(Emitter::new($writer::new(out)))
                }

                fn deserializer<R: Read>(
                    reader: Self::Reader<'_, R>,
                ) -> <Self as Syntax>::Deserializer<'_, R> {
                    Deserializer(reader)
                }
            }
        };
    };
}
pub(super) use wire;
