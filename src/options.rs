//! The settings behind `Config`, as the readers and writers see them.

use std::borrow::Cow;

pub(crate) const DEFAULT_ROOT_NAME: &str = "root";

#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "each is an option of its own")]
pub(crate) struct Options {
    pub pretty: bool,
    pub strict: bool,
    pub declaration: bool,
    pub replace_lone_surrogates: bool,
    pub write_non_finite: bool,
    pub arbitrary_precision: bool,
    pub flush: bool,
    /// Whether the root is an element of a larger document, and so may have any name.
    pub is_element: bool,
    pub root_name: Cow<'static, str>,
    pub max_depth: usize,
    pub max_token_len: usize,
}

impl Options {
    pub const DEFAULT: Self = Self {
        pretty: false,
        strict: false,
        declaration: false,
        replace_lone_surrogates: false,
        write_non_finite: false,
        arbitrary_precision: false,
        flush: true,
        is_element: false,
        root_name: Cow::Borrowed(DEFAULT_ROOT_NAME),
        max_depth: 128,
        max_token_len: 256 << 20,
    };
}
