//! Compile-time helpers for `subclass!`, `type_hints!` and `guard!`. Not public API.
//!
//! They split a type's generics, and check that it has `#[serde(remote = "Self")]`. Without that
//! check, a user who forgets the attribute is told only of two conflicting impls. They also check
//! that a trait which is used has been derived, since its impl would otherwise call itself.

use serde_core::{Deserializer, Serializer};

/// Sorts generics into lifetimes and type parameters, and calls `$then` with both and `$arguments`.
/// A third list, which is empty here, is for the option `bound`.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics {
    ($then:ident $arguments:tt [$($done:lifetime)*] [] $lifetime:lifetime $($rest:tt)*) => {
        $crate::__generics!($then $arguments [$($done)* $lifetime] [] $($rest)*);
    };
    ($then:ident [$($argument:tt)*] $lifetimes:tt [] $($type:ident)*) => {
        $crate::$then!([$lifetimes [$($type)*] []] $($argument)*);
    };
}

/// Fails to compile unless the derive has made an inherent function for one of these traits.
///
/// A path such as `Name::serialize` is the inherent function if there is one, and otherwise the
/// trait's. So the check is that the two are different functions.
#[doc(hidden)]
#[macro_export]
macro_rules! __require_remote_self {
    (@Serialize $type:ty) => {
        $crate::__private::Functions(
            <$type>::serialize::<__S>,
            <$type as $crate::__private::serde::Serialize>::serialize::<__S>,
        )
    };
    (@Deserialize $type:ty) => {
        $crate::__private::Functions(
            <$type>::deserialize::<__D>,
            <$type as $crate::__private::serde::Deserialize<'__de>>::deserialize::<__D>,
        )
    };
    ($($trait:ident)+; $name:ident [[$($lifetime:lifetime)*] [] []]) => {
        const _: () = {
            fn _check<'__de: $($lifetime +)*, $($lifetime,)* __S, __D>()
            where
                __S: $crate::__private::serde::Serializer,
                __D: $crate::__private::serde::Deserializer<'__de>,
            {
                use $crate::__private::IsDerived as _;
                use $crate::__private::serde::{$($trait as _),+};

                type __Checked<$($lifetime),*> = $name<$($lifetime),*>;
                $crate::__private::HasRemoteSelf::check(&($(
                    $crate::__require_remote_self!(@$trait __Checked).verdict(),
                )+));
            }
        };
    };
    // With type parameters or bounds, the compiler's own error has to do.
    ($($other:tt)*) => {};
}

/// The derived function of a trait, inside the impl of that trait. If there is none, a program that
/// uses the impl does not build.
#[doc(hidden)]
#[macro_export]
macro_rules! __derived {
    ($trait:ident::$function:ident) => {{
        #[allow(unused_imports)]
        use $crate::__private::IsDerived as _;
        $crate::__require_remote_self!(@$trait Self).verdict().$function(Self::$function)
    }};
}

/// The function that a type's own path names, and the trait's.
#[derive(Debug)]
pub struct Functions<A, B>(pub A, pub B);

/// They are different functions.
#[derive(Debug)]
pub struct Derived;

/// They are the same function.
#[derive(Debug)]
pub struct Missing;

impl Derived {
    /// Gives the derived function back.
    #[inline(always)]
    pub fn serialize<F>(self, derived: F) -> F {
        derived
    }

    /// Gives the derived function back.
    #[inline(always)]
    pub fn deserialize<F>(self, derived: F) -> F {
        derived
    }
}

/// False, but in a way that the compiler cannot see until it knows `T`. So a constant that asserts it
/// is evaluated only for a program that calls its function.
const fn never<T>() -> bool {
    size_of::<T>() == usize::MAX
}

impl Missing {
    /// Fails the build.
    #[must_use]
    pub fn serialize<T, S: Serializer, R>(self, _: impl FnOnce(T, S) -> R) -> fn(T, S) -> R {
        const {
            assert!(
                never::<S>(),
                "this type is written, but it does not derive `Serialize`, or the derived code needs a bound that the macro was not given; derive the trait, or give the macro the bound, as in `bound(T: Ord)`, or if the type is only read, start the macro's arguments with `Deserialize for`"
            );
        }
        unreachable!("the program has not been built")
    }

    /// Fails the build.
    #[must_use]
    pub fn deserialize<'de, D: Deserializer<'de>, R>(self, _: impl FnOnce(D) -> R) -> fn(D) -> R {
        const {
            assert!(
                never::<D>(),
                "this type is read, but it does not derive `Deserialize`, or the derived code needs a bound that the macro was not given; derive the trait, or give the macro the bound, as in `bound(T: Default)` for a generic type with `#[serde(default)]`, or if the type is only written, start the macro's arguments with `Serialize for`"
            );
        }
        unreachable!("the program has not been built")
    }
}

impl<F> Functions<F, F> {
    /// If both functions have one type, this inherent method applies, and is chosen over
    /// [`IsDerived::verdict`].
    #[inline(always)]
    pub fn verdict(&self) -> Missing {
        Missing
    }
}

/// The verdict on any two functions.
pub trait IsDerived {
    /// The verdict.
    #[inline(always)]
    fn verdict(&self) -> Derived {
        Derived
    }
}

impl<A, B> IsDerived for Functions<A, B> {}

/// Verdicts, of which one at least is [`Derived`].
#[diagnostic::on_unimplemented(
    message = "this macro needs `#[serde(remote = \"Self\")]` on the type",
    label = "add `#[serde(remote = \"Self\")]` below the type's `#[derive(...)]`"
)]
pub trait HasRemoteSelf {
    /// Does nothing.
    fn check(&self) {}
}

#[diagnostic::do_not_recommend]
impl HasRemoteSelf for (Derived,) {}
#[diagnostic::do_not_recommend]
impl<T> HasRemoteSelf for (Derived, T) {}
#[diagnostic::do_not_recommend]
impl HasRemoteSelf for (Missing, Derived) {}
