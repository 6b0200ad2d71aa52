//! The typed methods that a configuration has for each wire form.

/// Gives `$config`, which has `options`, the nine functions of `$docs` as methods, and
/// constructors for the `Serializer` and `Deserializer` that are in scope.
macro_rules! impl_typed_methods {
    ($config:ident, $reader:ident, $writer:ident, $docs:literal) => {
        #[expect(clippy::missing_errors_doc, reason = "each links to the function that lists them")]
        impl $config {
            #[doc = concat!("[`to_string`](", $docs, "::to_string) with these options.")]
            #[inline]
            pub fn to_string<T: serde::Serialize + ?Sized>(&self, value: &T) -> $crate::Result<String> {
                let out = $crate::wire::output::Output::in_memory(self.options.clone());
                $crate::ser::write($writer::new(out), value).map(|writer| writer.out.text)
            }

            #[doc = concat!("[`to_string_pretty`](", $docs, "::to_string_pretty) with these options.")]
            pub fn to_string_pretty<T: serde::Serialize + ?Sized>(&self, value: &T) -> $crate::Result<String> {
                self.indented().to_string(value)
            }

            #[doc = concat!("[`to_vec`](", $docs, "::to_vec) with these options.")]
            pub fn to_vec<T: serde::Serialize + ?Sized>(&self, value: &T) -> $crate::Result<Vec<u8>> {
                self.to_string(value).map(String::into_bytes)
            }

            #[doc = concat!("[`to_vec_pretty`](", $docs, "::to_vec_pretty) with these options.")]
            pub fn to_vec_pretty<T: serde::Serialize + ?Sized>(&self, value: &T) -> $crate::Result<Vec<u8>> {
                self.indented().to_vec(value)
            }

            #[doc = concat!("[`to_writer`](", $docs, "::to_writer) with these options.")]
            pub fn to_writer<W: std::io::Write, T: serde::Serialize + ?Sized>(&self, writer: W, value: &T) -> $crate::Result<()> {
                let out = $crate::wire::output::Output::new(writer, self.options.clone());
                $crate::ser::write($writer::new(out), value).map(drop)
            }

            #[doc = concat!("[`to_writer_pretty`](", $docs, "::to_writer_pretty) with these options.")]
            pub fn to_writer_pretty<W: std::io::Write, T: serde::Serialize + ?Sized>(&self, writer: W, value: &T) -> $crate::Result<()> {
                self.indented().to_writer(writer, value)
            }

            #[doc = concat!("[`from_str`](", $docs, "::from_str) with these options.")]
            #[inline]
            pub fn from_str<'a, T: serde::Deserialize<'a>>(&self, text: &'a str) -> $crate::Result<T> {
                $crate::de::read(&mut self.str_deserializer(text).0)
            }

            #[doc = concat!("[`from_slice`](", $docs, "::from_slice) with these options.")]
            pub fn from_slice<'a, T: serde::Deserialize<'a>>(&self, bytes: &'a [u8]) -> $crate::Result<T> {
                $crate::de::read(&mut self.slice_deserializer(bytes).0)
            }

            #[doc = concat!("[`from_reader`](", $docs, "::from_reader) with these options.")]
            pub fn from_reader<R: std::io::Read, T: serde::de::DeserializeOwned>(&self, reader: R) -> $crate::Result<T> {
                $crate::de::read(&mut self.reader_deserializer(reader).0)
            }

            /// [`Serializer::new`] with these options.
            pub fn serializer<W: std::io::Write>(&self, writer: W) -> Serializer<W> {
                Serializer::with_options(writer, self.options.clone())
            }

            /// [`Deserializer::from_str`] with these options.
            #[inline]
            #[must_use]
            pub fn str_deserializer<'de>(&self, text: &'de str) -> Deserializer<'de> {
                let options = self.options.clone();
                Deserializer($reader::new($crate::wire::input::Input::from_str(text), options))
            }

            /// [`Deserializer::from_slice`] with these options.
            #[inline]
            #[must_use]
            pub fn slice_deserializer<'de>(&self, bytes: &'de [u8]) -> Deserializer<'de> {
                let options = self.options.clone();
                Deserializer($reader::new($crate::wire::input::Input::from_slice(bytes), options))
            }

            /// [`Deserializer::from_reader`] with these options.
            pub fn reader_deserializer<'de, R: std::io::Read>(&self, reader: R) -> Deserializer<'de, R> {
                let input = $crate::wire::input::Input::from_reader(reader, self.options.max_token_len);
                Deserializer($reader::new(input, self.options.clone()))
            }

            fn indented(&self) -> Self {
                Self { options: $crate::options::Options { pretty: true, ..self.options.clone() } }
            }
        }
    };
}
pub(crate) use impl_typed_methods;
