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
/// | `subclass!(Card<'a>)` | For a struct that borrows. For type parameters, see [the module](mod@crate::subclass). |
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
    (Serialize for $name:ident $(<$($lifetime:lifetime),+>)? $(,)?) => {
        $crate::__subclass!(Serialize; $name [$($($lifetime)+)?]);
    };
    (Deserialize for $name:ident $(<$($lifetime:lifetime),+>)? $(,)?) => {
        $crate::__subclass!(Deserialize; $name [$($($lifetime)+)?]);
    };
    ($name:ident $(<$($lifetime:lifetime),+>)? $(,)?) => {
        $crate::__subclass!(Serialize Deserialize; $name [$($($lifetime)+)?]);
    };
    ($($other:tt)*) => {
        ::core::compile_error!(
            "`subclass!` takes the name of a struct with any lifetimes, as in `subclass!(Card<'a>)`, and no options; for type parameters or a struct of another crate, see the module `serde_json_xml::subclass`"
        );
    };
}

/// Writes the impls of `subclass!`. Not public API.
#[doc(hidden)]
#[macro_export]
macro_rules! __subclass {
    (@Serialize $name:ident [$($lifetime:lifetime)*]) => {
        impl<$($lifetime),*> $crate::__private::serde::Serialize for $name<$($lifetime),*> {
            fn serialize<S>(&self, serializer: S) -> ::core::result::Result<S::Ok, S::Error>
            where
                S: $crate::__private::serde::Serializer,
            {
                let serializer = $crate::subclass::SubclassSerializer::new(serializer, &self.base);
                Self::serialize(self, serializer.__base_is_the_field())
            }
        }
    };
    (@Deserialize $name:ident [$($lifetime:lifetime)*]) => {
        impl<'__de: $($lifetime +)*, $($lifetime),*> $crate::__private::serde::Deserialize<'__de>
            for $name<$($lifetime),*>
        {
            fn deserialize<D>(deserializer: D) -> ::core::result::Result<Self, D::Error>
            where
                D: $crate::__private::serde::Deserializer<'__de>,
            {
                // Never called. It makes a missing `base` a compile error.
                let _ = |subclass: &Self| _ = &subclass.base;
                Self::deserialize($crate::subclass::SubclassDeserializer::new(deserializer))
            }
        }
    };
    ($($trait:ident)+; $name:ident $lifetimes:tt) => {
        $crate::__require_remote_self!($($trait)+; $name $lifetimes);
        $($crate::__subclass!(@$trait $name $lifetimes);)+
    };
}
