//! The module `value`.

mod conversions;
mod object;
