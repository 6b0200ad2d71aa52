//! The macro that puts a guard in front of a struct's derived code.

/// Makes a struct refuse an object that was meant for another type, wherever it is read.
///
/// Derive with `#[serde(remote = "Self")]`, and the macro implements `Serialize` and `Deserialize`
/// around the derived code. Each option is a method of [`Guard`](crate::guard::Guard).
///
/// ```
/// use serde::{Deserialize, Serialize};
/// use serde_json_xml::json;
///
/// #[derive(Serialize, Deserialize, Debug, Default)]
/// #[serde(remote = "Self", default, tag = "__type", rename = "Charge:#Shop")]
/// struct Charge {
///     amount: u32,
/// }
/// serde_json_xml::guard!(Charge, hint = "Charge:#Shop", known_member = true);
///
/// let error = json::from_str::<Charge>(r#"{"__type":"Refund:#Shop","amount":5}"#).unwrap_err();
/// assert_eq!(error.message(), "the object's hint is `Refund:#Shop`, expected `Charge:#Shop`");
/// assert!(json::from_str::<Charge>(r#"{"Message":"Denied"}"#).is_err());
/// ```
///
/// For a struct with a `base`, write `guard!(subclass Charge, ...)` in place of
/// [`subclass!`](crate::subclass!). Put no guard on a struct that is another's `base`, since it would
/// not be shown the members of the subclass.
///
/// As with that macro, `Charge::deserialize(deserializer)` calls the derived function, which checks
/// nothing. Write `<Charge as Deserialize>::deserialize(deserializer)`.
#[macro_export]
macro_rules! guard {
    (subclass $name:ident $(, $option:ident = $value:expr)* $(,)?) => {
        $crate::__require_remote_self!(Serialize Deserialize; $name [[] []]);
        $crate::__subclass!(@Serialize $name [[] []]);
        $crate::__subclass!(@Deserialize $name [[] []] $crate::guard::Guard::new()$(.$option($value))*);
    };
    ($name:ident $(, $option:ident = $value:expr)* $(,)?) => {
        $crate::__require_remote_self!(Serialize Deserialize; $name [[] []]);

        impl $crate::__private::serde::Serialize for $name {
            fn serialize<__S>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __S: $crate::__private::serde::Serializer,
            {
                Self::serialize(self, serializer)
            }
        }

        impl<'__de> $crate::__private::serde::Deserialize<'__de> for $name {
            fn deserialize<__D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::__private::serde::Deserializer<'__de>,
            {
                Self::deserialize($crate::guard::Guard::new()$(.$option($value))*.around(deserializer))
            }
        }
    };
}
