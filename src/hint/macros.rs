//! The macro that puts the two adapters around an enum's derived code.

/// Makes an enum read and write as a .NET class hierarchy: each variant is an object, named by its
/// `__type` hint.
///
/// Derive with `#[serde(remote = "Self")]`, and the macro implements `Serialize` and `Deserialize`
/// around the derived code.
///
/// ```
/// use serde::{Deserialize, Serialize};
///
/// #[derive(Serialize, Deserialize, Debug, PartialEq)]
/// #[serde(remote = "Self")]
/// enum Payment {
///     Payment { amount: u32 },
///     Card { last4: String },
/// }
/// serde_json_xml::type_hints!(Payment, namespace = "Shop", base = Payment);
///
/// let card = Payment::Card { last4: "0042".into() };
/// assert_eq!(
///     serde_json_xml::to_string(&card)?,
///     r#"<root type="object" __type="Card:#Shop"><last4 type="string">0042</last4></root>"#,
/// );
///
/// let no_hint = r#"<root type="object"><amount type="number">5</amount></root>"#;
/// assert_eq!(serde_json_xml::from_str::<Payment>(no_hint)?, Payment::Payment { amount: 5 });
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// | Form | Meaning |
/// | --- | --- |
/// | `namespace = "Shop"` | A CLR namespace or a full URI. See [`Contracts`](crate::hint::Contracts). |
/// | `base = Payment` | The variant that has no hint. |
/// | `base = "Name"` | The same, for a variant with `#[serde(rename = "Name")]`. |
/// | `resolver = expression` | Your own [`TypeResolver`](crate::TypeResolver), in place of those. |
/// | `type_hints!(Serialize for Payment, ...)` | For an enum that derives only `Serialize`. |
/// | `type_hints!(Deserialize for Payment, ...)` | For an enum that derives only `Deserialize`. |
/// | `type_hints!(Payment<'a>, ...)` | For an enum that borrows. For type parameters, see [`hint`](crate::hint). |
///
/// # Traps
///
/// - A flattened enum must be its struct's first field. Otherwise its `__type` is written as a
///   child, which .NET ignores.
/// - `serde_json::Value` sorts keys unless its `preserve_order` feature is on, which can move
///   `__type` from first place.
/// - A newtype variant cannot hold its own enum directly: like `#[serde(tag)]`, that does not
///   compile. Put it in a field.
/// - `remote = "Self"` derives inherent functions, and they write no hints. With a serializer in
///   hand, call `Serialize::serialize(&payment, serializer)`, not `payment.serialize(serializer)`,
///   and `<Payment as Deserialize>::deserialize`, not `Payment::deserialize`.
#[macro_export]
macro_rules! type_hints {
    (Serialize for $name:ident $(<$($lifetime:lifetime),+>)? $(, $($options:tt)*)?) => {
        impl $(<$($lifetime),+>)? $crate::__private::serde::Serialize for $name $(<$($lifetime),+>)? {
            fn serialize<S>(&self, serializer: S) -> ::core::result::Result<S::Ok, S::Error>
            where
                S: $crate::__private::serde::Serializer,
            {
                let resolver = $crate::__type_hints!(resolver $($($options)*)?);
                let is_base = $crate::__type_hints!(is_base self; $($($options)*)?);
                let serializer = $crate::hint::HintSerializer::new(serializer, resolver);
                Self::serialize(self, serializer.__known_base(is_base))
            }
        }
    };
    (Deserialize for $name:ident $(<$($lifetime:lifetime),+>)? $(, $($options:tt)*)?) => {
        impl<'__de $(: $($lifetime +)+, $($lifetime),+)?> $crate::__private::serde::Deserialize<'__de>
            for $name $(<$($lifetime),+>)?
        {
            fn deserialize<D>(deserializer: D) -> ::core::result::Result<Self, D::Error>
            where
                D: $crate::__private::serde::Deserializer<'__de>,
            {
                // Never called. It makes a misspelled base a compile error.
                let _ = |_value: &Self| $crate::__type_hints!(is_base _value; $($($options)*)?);
                let resolver = $crate::__type_hints!(resolver $($($options)*)?);
                Self::deserialize($crate::hint::HintDeserializer::new(deserializer, resolver))
            }
        }
    };
    ($name:ident $(<$($lifetime:lifetime),+>)? $(, $($options:tt)*)?) => {
        $crate::type_hints!(Serialize for $name $(<$($lifetime),+>)? $(, $($options)*)?);
        $crate::type_hints!(Deserialize for $name $(<$($lifetime),+>)? $(, $($options)*)?);
    };
}

/// Reads the options of `type_hints!`. Not public API.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_hints {
    (resolver resolver = $resolver:expr $(,)?) => { &$resolver };
    (resolver $($options:tt)*) => {
        $crate::__type_hints!(contracts $crate::hint::Contracts::new(); $($options)*)
    };

    (contracts $contracts:expr;) => { $contracts };
    (contracts $contracts:expr; namespace = $namespace:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!(contracts $contracts.namespace($namespace); $($($rest)*)?)
    };
    (contracts $contracts:expr; base = $base:ident $(, $($rest:tt)*)?) => {
        $crate::__type_hints!(contracts $contracts.base(::core::stringify!($base)); $($($rest)*)?)
    };
    (contracts $contracts:expr; base = $base:literal $(, $($rest:tt)*)?) => {
        $crate::__type_hints!(contracts $contracts.base($base); $($($rest)*)?)
    };
    (contracts $contracts:expr; $($unknown:tt)+) => {
        ::core::compile_error!("`type_hints!` takes `namespace` and `base`, or `resolver` alone")
    };

    (is_base $value:expr; base = $base:ident $($rest:tt)*) => {
        ::core::matches!($value, Self::$base { .. })
    };
    (is_base $value:expr; namespace = $namespace:expr, $($rest:tt)*) => {
        $crate::__type_hints!(is_base $value; $($rest)*)
    };
    (is_base $value:expr; $($rest:tt)*) => { false };
}
