//! A macro that writes the methods of a public `Serializer`, which passes every call on to an
//! emitter.

/// Fills a `Serializer` impl for `&'a mut T`, where `T.0` is an `Emitter` of `$sink`.
macro_rules! forward_to_root {
    ($a:lifetime, $sink:ty) => {
        type Ok = ();
        type Error = $crate::Error;
        type SerializeSeq = $crate::ser::Compound<$a, $sink>;
        type SerializeTuple = Self::SerializeSeq;
        type SerializeTupleStruct = Self::SerializeSeq;
        type SerializeTupleVariant = $crate::ser::Variant<$a, $sink>;
        type SerializeMap = $crate::ser::Map<$a, $sink>;
        type SerializeStruct = Self::SerializeSeq;
        type SerializeStructVariant = Self::SerializeTupleVariant;

        $crate::ser::forward_to_root! {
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
            serialize_some<T: serde_core::Serialize>(value: &T) -> Ok;
            serialize_unit() -> Ok;
            serialize_unit_struct(name: &'static str) -> Ok;
            serialize_unit_variant(name: &'static str, index: u32, variant: &'static str) -> Ok;
            serialize_newtype_struct<T: serde_core::Serialize>(name: &'static str, value: &T) -> Ok;
            serialize_newtype_variant<T: serde_core::Serialize>(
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
    };
    ($($method:ident $(<$generic:ident: $bound:path>)? ($($argument:ident: $type:ty),*) -> $output:ident;)*) => {$(
        fn $method $(<$generic: $bound + ?Sized>)? (self, $($argument: $type),*) -> $crate::Result<Self::$output> {
            self.0.root()?.$method($($argument),*)
        }
    )*};
}
pub(crate) use forward_to_root;
