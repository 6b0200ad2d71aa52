//! The trait impls of a wire's `Serializer` and `Deserializer`.
//!
//! Those are two pairs of structs, and not one generic pair, so that `Serializer::new` can infer its
//! wire and a `Deserializer` stays covariant.

/// Ties `$syntax` to its reader and writer, and to the two public types in scope.
macro_rules! wire {
    ($syntax:ident, $reader:ident, $writer:ident) => {
        const _: () = {
            use std::fmt::{self, Debug};

            use $crate::api::syntax::{Parts, Syntax};
            use $crate::de::ValueDeserializer;
            use $crate::options::Options;
            use $crate::wire::input::Input;
            use $crate::wire::output::Output;

            impl<'a, W: Write> serde_core::Serializer for &'a mut Serializer<W> {
                $crate::ser::forward_to_root!('a, $writer<W>);
            }

            impl<'de, R: Read> Deserializer<'de, R> {
                fn with_root<T>(
                    &mut self,
                    read: impl FnOnce(ValueDeserializer<'_, 'de>) -> Result<T>,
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
