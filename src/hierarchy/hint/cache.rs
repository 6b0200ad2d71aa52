//! An enum's hints, each put together once.

use std::sync::OnceLock;

use super::TypeResolver;

const PAGE_LEN: usize = 16;

/// The hint of each variant that has been written, by the variant's index. `type_hints!` has one for an
/// enum whose hints cannot change. Not public API.
#[derive(Debug, Default)]
pub struct HintCache {
    hints: [OnceLock<Box<str>>; PAGE_LEN],
    /// For the variants after these. serde does not tell a serializer how many there are.
    next_page: OnceLock<Box<Self>>,
}

impl HintCache {
    /// An empty cache.
    #[must_use]
    pub const fn new() -> Self {
        Self { hints: [const { OnceLock::new() }; PAGE_LEN], next_page: OnceLock::new() }
    }

    #[inline]
    pub(super) fn hint(
        &self,
        resolver: &impl TypeResolver,
        index: u32,
        variant: &'static str,
    ) -> &str {
        let (mut page, mut index) = (self, index as usize);
        while index >= PAGE_LEN {
            (page, index) = (page.next_page.get_or_init(Box::default), index - PAGE_LEN);
        }
        page.hints[index].get_or_init(|| resolver.hint(variant).to_string().into())
    }
}
