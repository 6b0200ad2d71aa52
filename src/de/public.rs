//! The body of the public `Deserializer` of each wire form.

/// Gives `$name<'de, R>`, a tuple struct around a `$reader<'de, R>`, its methods and traits.
macro_rules! impl_deserializer {
    ($name:ident, $reader:ident) => {
        impl<'de> $name<'de> {
            /// A deserializer that reads, and borrows from, `text`.
            #[must_use]
            #[expect(clippy::should_implement_trait, reason = "`FromStr` cannot borrow")]
            pub fn from_str(text: &'de str) -> Self {
                let input = $crate::wire::input::Input::from_str(text);
                Self($reader::new(input, $crate::options::Options::DEFAULT))
            }

            /// A deserializer that reads `bytes`, and borrows from them if they are UTF-8.
            #[must_use]
            pub fn from_slice(bytes: &'de [u8]) -> Self {
                let input = $crate::wire::input::Input::from_slice(bytes);
                Self($reader::new(input, $crate::options::Options::DEFAULT))
            }
        }

        impl<R: std::io::Read> $name<'_, R> {
            /// A deserializer that streams from `reader`, with a buffer of its own.
            pub fn from_reader(reader: R) -> Self {
                let options = $crate::options::Options::DEFAULT;
                let input = $crate::wire::input::Input::from_reader(reader, options.max_token_len);
                Self($reader::new(input, options))
            }

            /// Checks the rest of the document. Call it once the value has been read.
            ///
            /// # Errors
            ///
            /// If the rest is malformed, or more follows the root than the mode allows.
            pub fn end(&mut self) -> $crate::Result<()> {
                $crate::de::end(&mut self.0)
            }
        }

        impl<'de, R: std::io::Read> $name<'de, R> {
            fn with_root<T>(
                &mut self,
                read: impl FnOnce(
                    $crate::de::ValueDeserializer<'_, $reader<'de, R>>,
                ) -> $crate::Result<T>,
            ) -> $crate::Result<T> {
                $crate::de::with_root(&mut self.0, read)
            }
        }

        impl<R> std::fmt::Debug for $name<'_, R> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }

        impl<'de, R: std::io::Read> serde::Deserializer<'de> for &mut $name<'de, R> {
            type Error = $crate::Error;

            $crate::de::forward_to_root!(with_root);
        }
    };
}
pub(crate) use impl_deserializer;
