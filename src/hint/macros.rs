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
/// | `contract_namespace = "Acme.Shop"` | C#'s `[DataContract(Namespace = "...")]`, taken as written. |
/// | `base = Payment` | The variant that has no hint. |
/// | `base = "Name"` | The same, for a variant with `#[serde(rename = "Name")]`. |
/// | `resolver = expression` | Your own [`TypeResolver`](crate::TypeResolver), in place of those. |
/// | `late_hints = true` | Looks for a hint beyond the first member, also when there is a base. |
/// | `type_hints!(Serialize for Payment, ...)` | For an enum that derives only `Serialize`. |
/// | `type_hints!(Deserialize for Payment, ...)` | For an enum that derives only `Deserialize`. |
/// | `type_hints!(Payment<'a>, ...)` | For an enum that borrows. For type parameters, see [`hint`](crate::hint). |
///
/// Options come in any order. A class that inherits fields is a [`subclass!`](crate::subclass!).
///
/// # `$other`
///
/// A newtype variant with `#[serde(rename = "$other")]` takes all that no other variant claims: an
/// unlisted class, an object with no hint if there is no base, and every value that is no object. It
/// sees the whole value, hint included, and is written with nothing added.
///
/// ```
/// use serde::{Deserialize, Serialize};
/// use serde_json_xml::{Value, json, type_hints};
///
/// #[derive(Serialize, Deserialize)]
/// #[serde(remote = "Self")]
/// enum Payment {
///     Cash,
///     #[serde(rename = "$other")]
///     Other(Value),
/// }
/// type_hints!(Payment, namespace = "Shop");
///
/// let wire = r#"[{"__type":"Cash:#Shop"},{"__type":"Refund:#Shop","Amount":1.10},"free"]"#;
/// assert_eq!(json::to_string(&json::from_str::<Vec<Payment>>(wire)?)?, wire);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// # Traps
///
/// - `remote = "Self"` derives inherent functions that know no hints, and `Payment::serialize` and
///   `Payment::deserialize` call those. Write `payment.serialize(serializer)` and
///   `<Payment as Deserialize>::deserialize(deserializer)`.
/// - A `#[serde(other)]` variant drops the object. Give it `skip_serializing`, or it is written
///   under a hint that no class has.
/// - A newtype variant cannot hold its own enum directly: like `#[serde(tag)]`, that does not
///   compile. Put it in a field.
#[macro_export]
macro_rules! type_hints {
    (Serialize for $name:ident $(<$($lifetime:lifetime),+>)? $(, $($options:tt)*)?) => {
        $crate::__require_remote_self!(Serialize; $name [$($($lifetime)+)?]);
        $crate::__type_hints!([Serialize] $name [$($($lifetime)+)?] [] [] [] [] $($($options)*)?);
    };
    (Deserialize for $name:ident $(<$($lifetime:lifetime),+>)? $(, $($options:tt)*)?) => {
        $crate::__require_remote_self!(Deserialize; $name [$($($lifetime)+)?]);
        $crate::__type_hints!([Deserialize] $name [$($($lifetime)+)?] [] [] [] [] $($($options)*)?);
    };
    ($name:ident $(<$($lifetime:lifetime),+>)? $(, $($options:tt)*)?) => {
        $crate::__require_remote_self!(Serialize Deserialize; $name [$($($lifetime)+)?]);
        $crate::__type_hints!([Serialize Deserialize] $name [$($($lifetime)+)?] [] [] [] [] $($($options)*)?);
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "`type_hints!` takes the name of an enum with any lifetimes, then options, as in `type_hints!(Payment<'a>, namespace = \"Shop\")`; for type parameters or an enum of another crate, see the module `serde_json_xml::hint`"
        );
    };
}

/// Sorts the options of `type_hints!` into four slots, and writes the impls. Not public API.
///
/// The slots are the namespace, the base, the resolver and `late_hints`.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_hints {
    (@Serialize $name:ident [$($lifetime:lifetime)*] $namespace:tt $base:tt $resolver:tt $late:tt) => {
        impl<$($lifetime),*> $crate::__private::serde::Serialize for $name<$($lifetime),*> {
            fn serialize<S>(&self, serializer: S) -> ::core::result::Result<S::Ok, S::Error>
            where
                S: $crate::__private::serde::Serializer,
            {
                let resolver = $crate::__type_hints!(@resolver $namespace $base $resolver);
                let serializer = $crate::hint::HintSerializer::new(serializer, resolver);
                Self::serialize(self, serializer.__known_base($crate::__type_hints!(@is_base self $base)))
            }
        }
    };
    (@Deserialize $name:ident [$($lifetime:lifetime)*] $namespace:tt $base:tt $resolver:tt [$($late:expr)?]) => {
        impl<'__de: $($lifetime +)*, $($lifetime),*> $crate::__private::serde::Deserialize<'__de>
            for $name<$($lifetime),*>
        {
            fn deserialize<D>(deserializer: D) -> ::core::result::Result<Self, D::Error>
            where
                D: $crate::__private::serde::Deserializer<'__de>,
            {
                let resolver = $crate::__type_hints!(@resolver $namespace $base $resolver);
                $crate::hint::HintDeserializer::new(deserializer, resolver)
                    $(.late_hints($late))?
                    .__with_known_base(
                        |deserializer| Self::deserialize(deserializer),
                        |_value: &Self| $crate::__type_hints!(@is_base _value $base),
                    )
            }
        }
    };

    (@resolver [] [] [$resolver:expr]) => { &$resolver };
    (@resolver [$($setter:ident $namespace:expr)?] [$($base:tt)?] []) => {
        $crate::hint::Contracts::new()
            $(.$setter($namespace))?
            $(.base($crate::__type_hints!(@name $base)))?
    };
    (@name $base:ident) => { ::core::stringify!($base) };
    (@name $base:literal) => { $base };
    (@is_base $value:ident [$base:ident]) => {
        ::core::option::Option::Some(::core::matches!($value, Self::$base { .. }))
    };
    (@is_base $value:ident $other:tt) => { ::core::option::Option::None };

    ([$($trait:ident)+] $name:ident $lifetimes:tt $namespace:tt $base:tt $resolver:tt $late:tt) => {
        $($crate::__type_hints!(@$trait $name $lifetimes $namespace $base $resolver $late);)+
    };
    ($t:tt $n:ident $l:tt [$(namespace $old:expr)?] $base:tt [] $late:tt namespace = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($t $n $l [namespace $new] $base [] $late $($($rest)*)?);
    };
    ($t:tt $n:ident $l:tt [] $base:tt [] $late:tt contract_namespace = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($t $n $l [contract_namespace $new] $base [] $late $($($rest)*)?);
    };
    ($t:tt $n:ident $l:tt $namespace:tt $old:tt [] $late:tt base = $new:tt $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($t $n $l $namespace [$new] [] $late $($($rest)*)?);
    };
    ($t:tt $n:ident $l:tt [] [] [] $late:tt resolver = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($t $n $l [] [] [$new] $late $($($rest)*)?);
    };
    ($t:tt $n:ident $l:tt $namespace:tt $base:tt $resolver:tt [] late_hints = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($t $n $l $namespace $base $resolver [$new] $($($rest)*)?);
    };
    ($t:tt $n:ident $l:tt $namespace:tt $base:tt $resolver:tt $late:tt $option:tt $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "`type_hints!` cannot take `",
            ::core::stringify!($option),
            "` here; it takes `namespace = \"...\"` or `contract_namespace = \"...\"`, and `base = Variant`, or else `resolver = ...` in place of all those, and `late_hints = true`"
        ));
    };
}
