//! The macro that builds a value.

/// Builds a [`Value`](crate::Value) from JSON with Rust expressions in it, as serde_json's `json!`
/// does.
///
/// A key is anything that is `Into<String>`, and a value anything that is `Serialize`. Members are
/// added as by [`Object::insert`](crate::value::Object::insert), so `__type` goes first.
///
/// ```
/// use serde_json_xml::value;
///
/// let last4 = "0042";
/// let card = value!({ "Last4": last4, "Tags": [null, -1, last4.len() * 2], "__type": "Card:#Shop" });
/// assert_eq!(card.to_string(), r#"{"__type":"Card:#Shop","Last4":"0042","Tags":[null,-1,8]}"#);
/// ```
///
/// A literal such as `1.10` is a Rust float, so it becomes `1.1`. To keep the trailing zero, parse a
/// [`Number`](crate::value::Number) from a string.
///
/// # Panics
///
/// If [`to_value`](crate::to_value) fails on one of the expressions.
#[macro_export]
macro_rules! value {
    (null) => { $crate::Value::Null };
    ([$($items:tt)*]) => { $crate::Value::Array($crate::__items!([] $($items)*)) };
    ({}) => { $crate::Value::Object($crate::value::Object::new()) };
    ({$($members:tt)+}) => {{
        let mut object = $crate::value::Object::new();
        $crate::__members!(object [] $($members)+);
        $crate::Value::Object(object)
    }};
    ($other:expr) => { $crate::to_value(&$other).expect("`value!` cannot serialize this expression") };
}

/// The items of `value!`, after those that are done. Not public API.
///
/// `null`, an array and an object are each one token tree. Whatever takes more is an expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __items {
    ([$($done:expr,)*] $($item:tt),* $(,)?) => { ::std::vec![$($done,)* $($crate::value!($item)),*] };
    ([$($done:expr,)*] $item:tt, $($rest:tt)*) => {
        $crate::__items!([$($done,)* $crate::value!($item),] $($rest)*)
    };
    ([$($done:expr,)*] $item:expr $(, $($rest:tt)*)?) => {
        $crate::__items!([$($done,)* $crate::value!($item),] $($($rest)*)?)
    };
}

/// The members of `value!`, after the tokens so far of the next key. Not public API.
#[doc(hidden)]
#[macro_export]
macro_rules! __members {
    ($object:ident [] $($key:tt: $value:tt),* $(,)?) => {
        $($object.insert(::core::convert::Into::into($key), $crate::value!($value));)*
    };
    ($object:ident [$($key:tt)+] : $value:tt $(, $($rest:tt)*)?) => {
        $object.insert(::core::convert::Into::into($($key)+), $crate::value!($value));
        $crate::__members!($object [] $($($rest)*)?);
    };
    ($object:ident [$($key:tt)+] : $value:expr $(, $($rest:tt)*)?) => {
        $object.insert(::core::convert::Into::into($($key)+), $crate::value!($value));
        $crate::__members!($object [] $($($rest)*)?);
    };
    ($object:ident [$($key:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__members!($object [$($key)* $next] $($rest)*);
    };
}
