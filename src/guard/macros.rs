//! The macro that puts a guard in front of a struct's derived code.

/// Makes a struct reject an object that was meant for another type, wherever the struct is read.
///
/// Derive with `#[serde(remote = "Self")]`, and the macro implements `Serialize` and `Deserialize` by
/// calling the derived code. The options `hint` and `known_member` do what the methods of
/// [`Guard`](crate::guard::Guard) with those names do.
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
/// | Form | Meaning |
/// | --- | --- |
/// | `guard!(subclass Charge, ...)` | For a struct with a `base`, in place of [`subclass!`](crate::subclass!). |
/// | `guard!(subclass Charge: Payment, ...)` | For a struct with a `base`. Also implements `Deref` and `DerefMut` to the base. |
/// | `guard!(Deserialize for Charge, ...)` | For a struct that derives only `Deserialize`. If it derives only `Serialize`, write `Serialize for`. |
/// | `guard!(Page<'a, T>, ...)` | For a struct that borrows or has type parameters. |
/// | `guard!(Page<T>, bound(T: Default), ...)` | Gives the impls a `where` clause. A generic struct needs it if it has `#[serde(default)]`. |
///
/// The forms combine, as in `guard!(subclass Deserialize for Page<T>)`.
///
/// Do not guard a struct that is the `base` of another, because the guard would not see the members of
/// the subclass. As with `subclass!`, `Charge::deserialize` calls the derived function, which checks
/// nothing. Write `<Charge as Deserialize>::deserialize(deserializer)` instead.
#[macro_export]
macro_rules! guard {
    (subclass $trait:ident for $($rest:tt)+) => { $crate::__guard!(__subclass [$trait] $($rest)+); };
    ($trait:ident for subclass $($rest:tt)+) => { $crate::__guard!(__subclass [$trait] $($rest)+); };
    ($trait:ident for $($rest:tt)+) => { $crate::__guard!(__guard [$trait] $($rest)+); };
    (subclass $($rest:tt)+) => { $crate::__guard!(__subclass [Serialize Deserialize] $($rest)+); };
    ($($rest:tt)*) => { $crate::__guard!(__guard [Serialize Deserialize] $($rest)*); };
}

/// Writes the impls of `guard!`, itself or with `__subclass!`. Not public API.
#[doc(hidden)]
#[macro_export]
macro_rules! __guard {
    (@Serialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*] [$($bound:tt)*]] $guard:expr) => {
        impl<$($lifetime,)* $($type: $crate::__private::serde::Serialize),*> $crate::__private::serde::Serialize
            for $name<$($lifetime,)* $($type),*> where $($bound)*
        {
            fn serialize<__S>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __S: $crate::__private::serde::Serializer,
            {
                $crate::__derived!(Serialize::serialize)(self, serializer)
            }
        }
    };
    (@Deserialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*] [$($bound:tt)*]] $guard:expr) => {
        impl<'__de: $($lifetime +)*, $($lifetime,)* $($type: $crate::__private::serde::Deserialize<'__de>),*>
            $crate::__private::serde::Deserialize<'__de> for $name<$($lifetime,)* $($type),*> where $($bound)*
        {
            fn deserialize<__D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::__private::serde::Deserializer<'__de>,
            {
                $crate::__derived!(Deserialize::deserialize)($guard.around(deserializer))
            }
        }
    };
    ($generics:tt $impls:ident [$($trait:ident)+] $name:ident $base:tt [$guard:expr] $(,)?) => {
        $crate::__require_remote_self!($($trait)+; $name $generics);
        $($crate::$impls!(@$trait $name $generics $guard);)+
        $crate::__subclass!(@Deref $name $generics $base);
    };
    ([$lifetimes:tt $types:tt []] $impls:ident $traits:tt $name:ident $base:tt $guard:tt, bound($($bound:tt)*) $($rest:tt)*) => {
        $crate::__guard!([$lifetimes $types [$($bound)*]] $impls $traits $name $base $guard $($rest)*);
    };
    ($generics:tt $impls:ident $traits:tt $name:ident $base:tt [$guard:expr], $option:ident = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__guard!($generics $impls $traits $name $base [$guard.$option($value)] $(, $($rest)*)?);
    };
    (__subclass $traits:tt $name:ident $(<$($generic:tt),+>)? : $base:ty $(, $($options:tt)*)?) => {
        $crate::__generics!(__guard [__subclass $traits $name [$base] [$crate::guard::Guard::new()] $(, $($options)*)?] [] [] $($($generic)+)?);
    };
    ($impls:ident $traits:tt $name:ident $(<$($generic:tt),+>)? $(, $($options:tt)*)?) => {
        $crate::__generics!(__guard [$impls $traits $name [] [$crate::guard::Guard::new()] $(, $($options)*)?] [] [] $($($generic)+)?);
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "`guard!` takes the name of a struct with any lifetimes and type parameters, then options, as in `guard!(Page<'a, T>, bound(T: Default), known_member = true)`; a struct with a base starts with `subclass`, as in `guard!(subclass Card: Payment)`"
        );
    };
}
