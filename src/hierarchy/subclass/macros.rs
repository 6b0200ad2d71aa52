//! The macro that puts the two adapters around a struct's derived code.

/// Makes a struct read and write as a .NET subclass: the members of its first field, `base`, are in
/// the same object as its own.
///
/// Unlike `#[serde(flatten)]`, it keeps every digit of a decimal, the leniency of default mode, and
/// the path of an error. Derive with `#[serde(remote = "Self")]`, and the macro implements
/// `Serialize` and `Deserialize` around the derived code.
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
/// subclass!(Card);
///
/// let card: Card = json::from_str(r#"{"Last4":"0042","Amount":1.10}"#)?;
/// assert_eq!(json::to_string(&card)?, r#"{"Amount":1.10,"Last4":"0042"}"#);
/// # Ok::<(), serde_json_xml::Error>(())
/// ```
///
/// The base is a struct, another subclass, or a map. With [`Object`](crate::value::Object) as its
/// base, a class keeps the members that it does not know. The base's members are written first, and
/// all are read in any order. `deny_unknown_fields` counts on the struct that is being read, and not
/// on its bases.
///
/// | Form | Meaning |
/// | --- | --- |
/// | `subclass!(Serialize for Card)` | For a struct that derives only `Serialize`. |
/// | `subclass!(Deserialize for Card)` | For a struct that derives only `Deserialize`. |
/// | `subclass!(Page<'a, T>)` | For a struct that borrows or has type parameters. For bounds, see [the module](mod@crate::subclass). |
///
/// # Traps
///
/// - `remote = "Self"` derives inherent functions that know no base, and `Card::serialize` and
///   `Card::deserialize` call those. Write `card.serialize(serializer)` and
///   `<Card as Deserialize>::deserialize(deserializer)`.
/// - `base` is written by its own `Serialize`, so `with` on that field is an error. Put it on a
///   newtype around the base.
#[macro_export]
macro_rules! subclass {
    (Serialize for $name:ident $(<$($generic:tt),+>)? $(,)?) => {
        $crate::__generics!(__subclass [[Serialize] $name] [] [] $($($generic)+)?);
    };
    (Deserialize for $name:ident $(<$($generic:tt),+>)? $(,)?) => {
        $crate::__generics!(__subclass [[Deserialize] $name] [] [] $($($generic)+)?);
    };
    ($name:ident $(<$($generic:tt),+>)? $(,)?) => {
        $crate::__generics!(__subclass [[Serialize Deserialize] $name] [] [] $($($generic)+)?);
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "`subclass!` takes the name of a struct with any lifetimes and type parameters, as in `subclass!(Page<'a, T>)`, and no options; for bounds or a struct of another crate, see the module `serde_json_xml::subclass`"
        );
    };
}

/// Writes the impls of `subclass!`. Not public API.
#[doc(hidden)]
#[macro_export]
macro_rules! __subclass {
    (@Serialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*]] $($guard:expr)?) => {
        impl<$($lifetime,)* $($type: $crate::__private::serde::Serialize),*> $crate::__private::serde::Serialize
            for $name<$($lifetime,)* $($type),*>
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
    (@Deserialize $name:ident [[$($lifetime:lifetime)*] [$($type:ident)*]] $($guard:expr)?) => {
        impl<'__de: $($lifetime +)*, $($lifetime,)* $($type: $crate::__private::serde::Deserialize<'__de>),*>
            $crate::__private::serde::Deserialize<'__de> for $name<$($lifetime,)* $($type),*>
        {
            fn deserialize<__D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::__private::serde::Deserializer<'__de>,
            {
                $(let deserializer = $guard.around(deserializer);)?
                $crate::__private::Extension::read(deserializer, #[inline(always)] |it| $crate::__derived!(Deserialize::deserialize)(it), Self::__extension)
            }
        }

        impl<$($lifetime,)* $($type),*> $name<$($lifetime,)* $($type),*> {
            #[doc(hidden)]
            pub fn __extension(&mut self) -> &mut (impl $crate::__private::Extension + use<$($type),*>) {
                use $crate::__private::Closed as _;
                self.base.__extension()
            }
        }
    };
    ($generics:tt [$($trait:ident)+] $name:ident) => {
        $crate::__require_remote_self!($($trait)+; $name $generics);
        $($crate::__subclass!(@$trait $name $generics);)+
    };
}
