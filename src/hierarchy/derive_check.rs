//! Compile-time helpers for `subclass!` and `type_hints!`. Not public API.
//!
//! They split a type's generics, and check that it has `#[serde(remote = "Self")]`. Without that
//! check, a user who forgets the attribute is told only of two conflicting impls.

/// Sorts generics into lifetimes and type parameters, and calls `$then` with both and `$arguments`.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics {
    ($then:ident $arguments:tt [$($done:lifetime)*] [] $lifetime:lifetime $($rest:tt)*) => {
        $crate::__generics!($then $arguments [$($done)* $lifetime] [] $($rest)*);
    };
    ($then:ident [$($argument:tt)*] $lifetimes:tt [] $($type:ident)*) => {
        $crate::$then!([$lifetimes [$($type)*]] $($argument)*);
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
    ($($trait:ident)+; $name:ident [[$($lifetime:lifetime)*] []]) => {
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
    // With type parameters, the compiler's own error has to do.
    ($($other:tt)*) => {};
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

impl<F> Functions<F, F> {
    /// If both functions have one type, this inherent method applies, and is chosen over
    /// [`IsDerived::verdict`].
    pub fn verdict(&self) -> Missing {
        Missing
    }
}

/// The verdict on any two functions.
pub trait IsDerived {
    /// The verdict.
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
