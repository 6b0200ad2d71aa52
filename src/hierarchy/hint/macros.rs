//! The macro that puts the two adapters around an enum's derived code.

/// Makes an enum read and write as a .NET class hierarchy. Each variant is an object whose first
/// member, `__type`, names its class. That member is called a *hint*.
///
/// Derive with `#[serde(remote = "Self")]`, and the macro implements `Serialize` and `Deserialize` by
/// calling the derived code. The [guide](crate::guide::enums) ports a whole hierarchy.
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
/// | `namespace = "Shop"` | The C# namespace of the classes, or a full URI. See [`Contracts`](crate::hint::Contracts). |
/// | `contract_namespace = "Acme.Shop"` | The namespace in C#'s `[DataContract(Namespace = "...")]`, used unchanged. |
/// | `base = Payment` | The variant that is read and written with no hint. |
/// | `base = "Name"` | Names the base variant by its serde name, if it has `#[serde(rename = "Name")]`. |
/// | `always_hint = true` | Writes the base variant with its hint too. An object with no hint is still read as the base. |
/// | `resolver = expression` | Your own [`TypeResolver`](crate::TypeResolver), in place of `namespace`, `contract_namespace` and `base`. |
/// | `late_hints = true` | Looks for a hint after the first member, even if the enum has a base variant. |
/// | `type_hints!(Serialize for Payment, ...)` | For an enum that derives only `Serialize`. |
/// | `type_hints!(Deserialize for Payment, ...)` | For an enum that derives only `Deserialize`. |
/// | `type_hints!(Reply<'a, T>, ...)` | For an enum that borrows or has type parameters. |
/// | `bound(T: Default, U: Ord)` | The `where` clause of the impls. A generic enum needs it if a field has `#[serde(default)]`. |
///
/// Options may be in any order. For a class that inherits fields, use [`subclass!`](crate::subclass!).
///
/// # `$other`
///
/// A newtype variant with `#[serde(rename = "$other")]` receives every value that matches no other
/// variant: an object of an unlisted class, an object with no hint if there is no base variant, and any
/// value that is not an object. The variant receives the whole value, including the hint. When it is
/// written, the enum adds no hint.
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
/// - `Payment::serialize` and `Payment::deserialize` call the inherent functions that `remote = "Self"`
///   derives, which do not handle hints. Write `payment.serialize(serializer)` and
///   `<Payment as Deserialize>::deserialize(deserializer)` instead.
/// - A `#[serde(other)]` variant discards the object. Add `skip_serializing` to that variant, or it is
///   written with a hint that names no real class.
/// - A newtype variant cannot hold its own enum directly. As with `#[serde(tag)]`, that does not
///   compile. Put the inner enum in a named field.
#[macro_export]
macro_rules! type_hints {
    (Serialize for $name:ident $(<$($generic:tt),+>)? $(, $($options:tt)*)?) => {
        $crate::__generics!(__type_hints [[Serialize] $name [] [] [] [] [] $($($options)*)?] [] [] $($($generic)+)?);
    };
    (Deserialize for $name:ident $(<$($generic:tt),+>)? $(, $($options:tt)*)?) => {
        $crate::__generics!(__type_hints [[Deserialize] $name [] [] [] [] [] $($($options)*)?] [] [] $($($generic)+)?);
    };
    ($name:ident $(<$($generic:tt),+>)? $(, $($options:tt)*)?) => {
        $crate::__generics!(__type_hints [[Serialize Deserialize] $name [] [] [] [] [] $($($options)*)?] [] [] $($($generic)+)?);
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "`type_hints!` takes the name of an enum with any lifetimes and type parameters, then options, as in `type_hints!(Reply<'a, T>, namespace = \"Shop\")`; bounds go in the option `bound(T: Default)`; for an enum of another crate, see the module `serde_json_xml::hint`"
        );
    };
}

/// Sorts the options of `type_hints!` into five slots, and writes the impls. Not public API.
///
/// The slots are the namespace, the base, the resolver, `late_hints` and `always_hint`. The option
/// `bound` goes with the generics.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_hints {
    (@Serialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*] [$($bound:tt)*]] $namespace:tt $base:tt $resolver:tt $late:tt [$($always:expr)?]) => {
        impl<$($lifetime,)* $($type: $crate::__private::serde::Serialize),*> $crate::__private::serde::Serialize
            for $name<$($lifetime,)* $($type),*> where $($bound)*
        {
            fn serialize<__S>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __S: $crate::__private::serde::Serializer,
            {
                let resolver = $crate::__type_hints!(@resolver $namespace $base $resolver);
                let serializer = $crate::hint::HintSerializer::new(serializer, resolver);
                // A variant that is said not to be the base is written with its hint.
                let is_base = $(if $always { ::core::option::Option::Some(false) } else)? {
                    $crate::__type_hints!(@is_base self $base)
                };
                let cache = $crate::__type_hints!(@cache $namespace $resolver);
                $crate::__derived!(Serialize::serialize)(self, serializer.__of_macro(is_base, cache))
            }
        }
    };
    (@Deserialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*] [$($bound:tt)*]] $namespace:tt $base:tt $resolver:tt [$($late:expr)?] $always:tt) => {
        impl<'__de: $($lifetime +)*, $($lifetime,)* $($type: $crate::__private::serde::Deserialize<'__de>),*>
            $crate::__private::serde::Deserialize<'__de> for $name<$($lifetime,)* $($type),*> where $($bound)*
        {
            fn deserialize<__D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::__private::serde::Deserializer<'__de>,
            {
                let resolver = $crate::__type_hints!(@resolver $namespace $base $resolver);
                $crate::__type_hints!(@read deserializer resolver $base [$($late)?])
            }
        }
    };

    (@read $deserializer:ident $resolver:ident [$base:ident] $late:tt) => {{
        let check = &$crate::__private::BaseCheck::new($resolver);
        let mut read = $crate::__type_hints!(@read $deserializer check [] $late);
        check.confirm(&mut read, |value| ::core::matches!(value, Self::$base { .. }));
        read
    }};
    (@read $deserializer:ident $resolver:ident $base:tt [$($late:expr)?]) => {
        $crate::__derived!(Deserialize::deserialize)($crate::hint::HintDeserializer::new($deserializer, $resolver)$(.late_hints($late))?)
    };
    (@resolver [] [] [$resolver:expr]) => { &$resolver };
    (@resolver [$($setter:ident $namespace:expr)?] [$($base:tt)?] []) => {
        // The resolver is built in a closure, so that its temporaries take no room in this stack
        // frame, which repeats for each level of nesting.
        (|| $crate::hint::Contracts::new()
            $(.$setter($namespace))?
            $(.base($crate::__type_hints!(@name $base)))?)()
    };
    // Any other namespace, or a resolver, may give another hint each time.
    (@cache [$($setter:ident $namespace:literal)?] []) => {{
        static HINTS: $crate::__private::HintCache = $crate::__private::HintCache::new();
        ::core::option::Option::Some(&HINTS)
    }};
    (@cache $namespace:tt $resolver:tt) => { ::core::option::Option::None };
    (@name $base:ident) => { ::core::stringify!($base) };
    (@name $base:literal) => { $base };
    (@is_base $value:ident [$base:ident]) => {
        ::core::option::Option::Some(::core::matches!($value, Self::$base { .. }))
    };
    (@is_base $value:ident $other:tt) => { ::core::option::Option::None };

    ($generics:tt [$($trait:ident)+] $name:ident $namespace:tt $base:tt $resolver:tt $late:tt $always:tt) => {
        $crate::__require_remote_self!($($trait)+; $name $generics);
        $($crate::__type_hints!(@$trait $name $generics $namespace $base $resolver $late $always);)+
    };
    ($g:tt $t:tt $n:ident [$(namespace $old:expr)?] $base:tt [] $late:tt $always:tt namespace = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($g $t $n [namespace $new] $base [] $late $always $($($rest)*)?);
    };
    ($g:tt $t:tt $n:ident [] $base:tt [] $late:tt $always:tt contract_namespace = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($g $t $n [contract_namespace $new] $base [] $late $always $($($rest)*)?);
    };
    ($g:tt $t:tt $n:ident $namespace:tt $old:tt [] $late:tt $always:tt base = $new:tt $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($g $t $n $namespace [$new] [] $late $always $($($rest)*)?);
    };
    ($g:tt $t:tt $n:ident [] [] [] $late:tt $always:tt resolver = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($g $t $n [] [] [$new] $late $always $($($rest)*)?);
    };
    ($g:tt $t:tt $n:ident $namespace:tt $base:tt $resolver:tt [] $always:tt late_hints = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($g $t $n $namespace $base $resolver [$new] $always $($($rest)*)?);
    };
    ($g:tt $t:tt $n:ident $namespace:tt $base:tt $resolver:tt $late:tt [] always_hint = $new:expr $(, $($rest:tt)*)?) => {
        $crate::__type_hints!($g $t $n $namespace $base $resolver $late [$new] $($($rest)*)?);
    };
    ([$lifetimes:tt $types:tt []] $t:tt $n:ident $namespace:tt $base:tt $resolver:tt $late:tt $always:tt bound($($new:tt)*) $(, $($rest:tt)*)?) => {
        $crate::__type_hints!([$lifetimes $types [$($new)*]] $t $n $namespace $base $resolver $late $always $($($rest)*)?);
    };
    ($g:tt $t:tt $n:ident $namespace:tt $base:tt $resolver:tt $late:tt $always:tt $option:tt $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "`type_hints!` cannot take `",
            ::core::stringify!($option),
            "` here; it takes `namespace = \"...\"` or `contract_namespace = \"...\"`, and `base = Variant`, or else `resolver = ...` in place of all those; it also takes `always_hint = true`, `late_hints = true` and `bound(T: Default)`, each once"
        ));
    };
}
