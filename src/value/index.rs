//! `value["key"]` and `value[0]`.

use std::ops;

use super::{Object, Value};

/// What a [`Value`] can be indexed by: a key or a `usize`. No other type can implement it.
pub trait Index: sealed::Find {}

impl<T: sealed::Find + ?Sized> Index for T {}

mod sealed {
    use super::Value;

    pub trait Find {
        fn find_in<'a>(&self, value: &'a Value) -> Option<&'a Value>;
        fn find_mut<'a>(&self, value: &'a mut Value) -> Option<&'a mut Value>;
        fn find_or_add<'a>(&self, value: &'a mut Value) -> &'a mut Value;
    }
}

impl sealed::Find for usize {
    fn find_in<'a>(&self, value: &'a Value) -> Option<&'a Value> {
        value.as_array()?.get(*self)
    }

    fn find_mut<'a>(&self, value: &'a mut Value) -> Option<&'a mut Value> {
        value.as_array_mut()?.get_mut(*self)
    }

    #[track_caller]
    fn find_or_add<'a>(&self, value: &'a mut Value) -> &'a mut Value {
        let Some(item) = self.find_mut(value) else { panic!("the value has no item {self}") };
        item
    }
}

impl sealed::Find for str {
    fn find_in<'a>(&self, value: &'a Value) -> Option<&'a Value> {
        value.as_object()?.get(self)
    }

    fn find_mut<'a>(&self, value: &'a mut Value) -> Option<&'a mut Value> {
        value.as_object_mut()?.get_mut(self)
    }

    #[track_caller]
    fn find_or_add<'a>(&self, value: &'a mut Value) -> &'a mut Value {
        if value.is_null() {
            *value = Object::new().into();
        }
        let Value::Object(object) = value else {
            panic!("the value is not an object, so it cannot have the member {self:?}")
        };
        object.get_or_add(self)
    }
}

macro_rules! find_through_deref {
    ($(impl $(<$generic:ident>)? for $type:ty;)*) => {$(
        impl $(<$generic: sealed::Find + ?Sized>)? sealed::Find for $type {
            fn find_in<'a>(&self, value: &'a Value) -> Option<&'a Value> {
                (**self).find_in(value)
            }

            fn find_mut<'a>(&self, value: &'a mut Value) -> Option<&'a mut Value> {
                (**self).find_mut(value)
            }

            #[track_caller]
            fn find_or_add<'a>(&self, value: &'a mut Value) -> &'a mut Value {
                (**self).find_or_add(value)
            }
        }
    )*};
}

find_through_deref! {
    impl for String;
    impl<T> for &T;
}

/// Returns null if the member or item does not exist.
impl<I: Index> ops::Index<I> for Value {
    type Output = Self;

    fn index(&self, index: I) -> &Self {
        self.get(index).unwrap_or(&Self::Null)
    }
}

/// Adds the member if it is missing. Indexing null with a key first turns it into an object.
///
/// # Panics
///
/// Panics if an array's item does not exist, as serde_json does. Also panics if the index is a key,
/// and the value is neither an object nor null.
impl<I: Index> ops::IndexMut<I> for Value {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut Self {
        index.find_or_add(self)
    }
}

/// Returns null if the member does not exist.
impl ops::Index<&str> for Object {
    type Output = Value;

    fn index(&self, key: &str) -> &Value {
        self.get(key).unwrap_or(&Value::Null)
    }
}

/// Adds the member if it is missing.
impl ops::IndexMut<&str> for Object {
    fn index_mut(&mut self, key: &str) -> &mut Value {
        self.get_or_add(key)
    }
}
