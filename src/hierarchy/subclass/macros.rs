//! The macro that puts the two adapters around a struct's derived code.

/// Makes a struct read and write as a .NET subclass. The struct's first field is named `base`, and the
/// fields of `base` are treated as the struct's own. See the [guide](crate::guide::enums).
///
/// Unlike `#[serde(flatten)]`, the macro keeps every digit of a decimal, the path of an error, and the
/// leniency of [default mode](crate::Config::strict). Derive with `#[serde(remote = "Self")]`, and the
/// macro implements `Serialize` and `Deserialize` by calling the derived code.
///
/// ```
/// use rust_decimal::Decimal;
/// use serde::{Deserialize, Serialize};
/// use serde_json_xml::{dotnet, json, subclass};
///
/// #[derive(Serialize, Deserialize)]
/// #[serde(rename_all = "PascalCase")]
/// struct Payment {
///     #[serde(with = "dotnet::decimal")]
///     amount: Decimal,
/// }
///
/// #[derive(Serialize, Deserialize)]
/// #[serde(remote = "Self", rename_all = "PascalCase")]
/// struct Card {
///     base: Payment,
///     last4: String,
/// }
/// subclass!(Card: Payment);
///
/// let card: Card = json::from_str(r#"{"Last4":"0042","Amount":1.10}"#)?;
/// assert_eq!(card.amount.to_string(), "1.10");
/// assert_eq!(json::to_string(&card)?, r#"{"Amount":1.10,"Last4":"0042"}"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// The type of `base` is a struct, another subclass, or a map. If it is
/// [`Object`](crate::value::Object), the struct keeps the members that it has no field for. The members
/// of the base are written first, and members are read in any order. `deny_unknown_fields` takes effect
/// on the struct that is being read, but not on its bases.
///
/// | Form | Meaning |
/// | --- | --- |
/// | `subclass!(Card: Payment)` | Implements the serde traits, and `Deref` and `DerefMut` to the base. `card.amount` then reaches an inherited field at any depth. |
/// | `subclass!(Card)` | Implements only the serde traits. An inherited field is then `card.base.amount`. |
/// | `subclass!(Serialize for Card)` | For a struct that derives only `Serialize`. |
/// | `subclass!(Deserialize for Card)` | For a struct that derives only `Deserialize`. |
/// | `subclass!(Page<'a, T>)` | For a struct that borrows or has type parameters. |
/// | `subclass!(Page<T>, bound(T: Default))` | Gives the impls a `where` clause. A generic struct needs it if a field has `#[serde(default)]`. |
///
/// The forms combine, as in `subclass!(Deserialize for Page<T>: Reply, bound(T: Default))`.
///
/// # Traps
///
/// - `Card::serialize` and `Card::deserialize` call the inherent functions that `remote = "Self"`
///   derives, which treat `base` as an ordinary field. Write `card.serialize(serializer)` and
///   `<Card as Deserialize>::deserialize(deserializer)` instead.
/// - Put `#[serde(default)]` on each field that needs it, and never on `base` or on the whole struct.
///   Otherwise, if you forget this macro or call `Card::deserialize`, serde fills `base` with its
///   default, and every inherited field is dropped without an error.
/// - `#[serde(with)]` on `base` causes an error, because `base` is written by its own `Serialize`. Wrap
///   the base in a newtype, and put the attribute there.
#[macro_export]
macro_rules! subclass {
    (Serialize for $($rest:tt)+) => { $crate::__subclass!(@parse [Serialize] $($rest)+); };
    (Deserialize for $($rest:tt)+) => { $crate::__subclass!(@parse [Deserialize] $($rest)+); };
    ($($rest:tt)*) => { $crate::__subclass!(@parse [Serialize Deserialize] $($rest)*); };
}

/// Writes the impls of `subclass!`. Not public API.
#[doc(hidden)]
#[macro_export]
macro_rules! __subclass {
    (@Serialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*] [$($bound:tt)*]] $($guard:expr)?) => {
        impl<$($lifetime,)* $($type: $crate::__private::serde::Serialize),*> $crate::__private::serde::Serialize
            for $name<$($lifetime,)* $($type),*> where $($bound)*
        {
            fn serialize<__S>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __S: $crate::__private::serde::Serializer,
            {
                let has_field = |key: &str| {
                    Self::serialize(self, $crate::__private::FieldFinder::new(key)).unwrap_or(false)
                };
                $crate::__derived!(Serialize::serialize)(self, $crate::subclass::SubclassSerializer::__of_macro(serializer, &self.base, &has_field))
            }
        }
    };
    (@Deserialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*] [$($bound:tt)*]] $($guard:expr)?) => {
        impl<'__de: $($lifetime +)*, $($lifetime,)* $($type: $crate::__private::serde::Deserialize<'__de>),*>
            $crate::__private::serde::Deserialize<'__de> for $name<$($lifetime,)* $($type),*> where $($bound)*
        {
            fn deserialize<__D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::__private::serde::Deserializer<'__de>,
            {
                $(let deserializer = $guard.around(deserializer);)?
                $crate::__private::Extension::read(deserializer, #[inline(always)] |it| $crate::__derived!(Deserialize::deserialize)(it), Self::__extension)
            }
        }

        impl<$($lifetime,)* $($type),*> $name<$($lifetime,)* $($type),*> where $($bound)* {
            #[doc(hidden)]
            pub fn __extension(&mut self) -> &mut (impl $crate::__private::Extension + use<$($type),*>) {
                use $crate::__private::Closed as _;
                self.base.__extension()
            }
        }
    };
    (@Deref $name:ident $generics:tt []) => {};
    (@Deref $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*] [$($bound:tt)*]] [$base:ty]) => {
        impl<$($lifetime,)* $($type),*> ::core::ops::Deref for $name<$($lifetime,)* $($type),*> where $($bound)* {
            type Target = $base;

            #[inline]
            fn deref(&self) -> &$base {
                &self.base
            }
        }

        impl<$($lifetime,)* $($type),*> ::core::ops::DerefMut for $name<$($lifetime,)* $($type),*> where $($bound)* {
            #[inline]
            fn deref_mut(&mut self) -> &mut $base {
                &mut self.base
            }
        }
    };
    (@parse $traits:tt $name:ident $(<$($generic:tt),+>)? $(: $base:ty)? $(, bound($($bound:tt)*))? $(,)?) => {
        $crate::__generics!(__subclass [$traits $name [$($base)?] [$($($bound)*)?]] [] [] $($($generic)+)?);
    };
    (@parse $($other:tt)*) => {
        ::core::compile_error!(
            "`subclass!` takes the name of a struct with any lifetimes and type parameters, then its base, and no option but `bound`, as in `subclass!(Page<'a, T>: Reply, bound(T: Default))`; for a struct of another crate, see the module `serde_json_xml::subclass`"
        );
    };
    ([$lifetimes:tt $types:tt []] [$($trait:ident)+] $name:ident $base:tt $bounds:tt) => {
        $crate::__require_remote_self!($($trait)+; $name [$lifetimes $types $bounds]);
        $($crate::__subclass!(@$trait $name [$lifetimes $types $bounds]);)+
        $crate::__subclass!(@Deref $name [$lifetimes $types $bounds] $base);
    };
}
