//! The body of the public `Serializer` of each wire form.

/// Gives `$name<W>`, a tuple struct around an `Emitter` of `$writer<W>`, its methods and traits.
macro_rules! impl_serializer {
    ($name:ident, $writer:ident) => {
        impl<W: std::io::Write> $name<W> {
            /// A serializer that writes one compact document to `writer`.
            pub fn new(writer: W) -> Self {
                Self::with_options(writer, $crate::options::Options::DEFAULT)
            }

            /// A serializer that writes one indented document to `writer`.
            pub fn pretty(writer: W) -> Self {
                let default = $crate::options::Options::DEFAULT;
                Self::with_options(writer, $crate::options::Options { pretty: true, ..default })
            }

            pub(crate) fn with_options(writer: W, options: $crate::options::Options) -> Self {
                let out = $crate::wire::output::Output::new(writer, options);
                Self($crate::ser::Emitter::new($writer::new(out)))
            }

            /// Gives the writer back. A value that was serialized without error is in it, whole.
            pub fn into_inner(self) -> W {
                self.0.sink.out.into_writer()
            }
        }

        impl<W> std::fmt::Debug for $name<W> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }

        impl<'a, W: std::io::Write> serde::Serializer for &'a mut $name<W> {
            type Ok = ();
            type Error = $crate::Error;
            type SerializeSeq = $crate::ser::Compound<'a, $writer<W>>;
            type SerializeTuple = Self::SerializeSeq;
            type SerializeTupleStruct = Self::SerializeSeq;
            type SerializeTupleVariant = $crate::ser::Variant<'a, $writer<W>>;
            type SerializeMap = $crate::ser::Map<'a, $writer<W>>;
            type SerializeStruct = Self::SerializeSeq;
            type SerializeStructVariant = Self::SerializeTupleVariant;

            $crate::ser::public::forward_to_root! {
                serialize_bool(value: bool) -> Ok;
                serialize_i8(value: i8) -> Ok;
                serialize_i16(value: i16) -> Ok;
                serialize_i32(value: i32) -> Ok;
                serialize_i64(value: i64) -> Ok;
                serialize_i128(value: i128) -> Ok;
                serialize_u8(value: u8) -> Ok;
                serialize_u16(value: u16) -> Ok;
                serialize_u32(value: u32) -> Ok;
                serialize_u64(value: u64) -> Ok;
                serialize_u128(value: u128) -> Ok;
                serialize_f32(value: f32) -> Ok;
                serialize_f64(value: f64) -> Ok;
                serialize_char(value: char) -> Ok;
                serialize_str(value: &str) -> Ok;
                collect_str<T: std::fmt::Display>(value: &T) -> Ok;
                serialize_bytes(value: &[u8]) -> Ok;
                serialize_none() -> Ok;
                serialize_some<T: serde::Serialize>(value: &T) -> Ok;
                serialize_unit() -> Ok;
                serialize_unit_struct(name: &'static str) -> Ok;
                serialize_unit_variant(name: &'static str, index: u32, variant: &'static str) -> Ok;
                serialize_newtype_struct<T: serde::Serialize>(name: &'static str, value: &T) -> Ok;
                serialize_newtype_variant<T: serde::Serialize>(
                    name: &'static str, index: u32, variant: &'static str, value: &T
                ) -> Ok;
                serialize_seq(len: Option<usize>) -> SerializeSeq;
                serialize_tuple(len: usize) -> SerializeTuple;
                serialize_tuple_struct(name: &'static str, len: usize) -> SerializeTupleStruct;
                serialize_tuple_variant(
                    name: &'static str, index: u32, variant: &'static str, len: usize
                ) -> SerializeTupleVariant;
                serialize_map(len: Option<usize>) -> SerializeMap;
                serialize_struct(name: &'static str, len: usize) -> SerializeStruct;
                serialize_struct_variant(
                    name: &'static str, index: u32, variant: &'static str, len: usize
                ) -> SerializeStructVariant;
            }
        }
    };
}
pub(crate) use impl_serializer;

macro_rules! forward_to_root {
    ($($method:ident $(<$generic:ident: $bound:path>)? ($($argument:ident: $type:ty),*) -> $output:ident;)*) => {$(
        fn $method $(<$generic: $bound + ?Sized>)? (self, $($argument: $type),*) -> $crate::Result<Self::$output> {
            self.0.root()?.$method($($argument),*)
        }
    )*};
}
pub(crate) use forward_to_root;
