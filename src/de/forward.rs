//! Macros that write the methods of a `Deserializer` which passes every call on to another.

/// Fills a `Deserializer` impl with methods that each call `self.$read`, with a function that
/// calls the same method on the deserializer of the root.
macro_rules! forward_to_root {
    ($read:ident) => {
        $crate::de::forward_to_root! { $read:
            deserialize_any() deserialize_ignored_any() deserialize_identifier()
            deserialize_bool() deserialize_f32() deserialize_f64()
            deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
            deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
            deserialize_char() deserialize_str() deserialize_string()
            deserialize_bytes() deserialize_byte_buf()
            deserialize_option() deserialize_unit() deserialize_seq() deserialize_map()
            deserialize_unit_struct(name: &'static str)
            deserialize_newtype_struct(name: &'static str)
            deserialize_tuple(len: usize)
            deserialize_tuple_struct(name: &'static str, len: usize)
            deserialize_struct(name: &'static str, fields: &'static [&'static str])
            deserialize_enum(name: &'static str, variants: &'static [&'static str])
        }
    };
    ($read:ident: $($method:ident($($argument:ident: $type:ty),*))*) => {$(
        fn $method<V: serde_core::de::Visitor<'de>>(self, $($argument: $type,)* visitor: V) -> $crate::Result<V::Value> {
            self.$read(|root| root.$method($($argument,)* visitor))
        }
    )*};
}
pub(crate) use forward_to_root;

/// Fills a `Deserializer` impl with methods that each call the same method on the deserializer that
/// `$inner` takes out of `self`.
macro_rules! forward_each {
    ($inner:expr; $($method:ident($($argument:ident: $type:ty),*))*) => {$(
        #[inline]
        fn $method<V: serde_core::de::Visitor<'de>>(self, $($argument: $type,)* visitor: V) -> Result<V::Value, Self::Error> {
            $inner(self).$method($($argument,)* visitor)
        }
    )*};
}
pub(crate) use forward_each;
