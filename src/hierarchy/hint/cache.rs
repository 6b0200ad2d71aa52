//! An enum's hints, each put together once.

use std::ptr;
use std::sync::OnceLock;

use super::TypeResolver;

/// serde does not tell a serializer how many variants there are. Any after these are not kept.
const MAX_VARIANTS: usize = 64;

/// A variant's name and its hint.
type Entry = (&'static str, Box<str>);

/// The hint of each variant that has been written, by the variant's index. `type_hints!`
/// has one for an enum whose hints cannot change. Not public API.
#[derive(Debug)]
pub struct HintCache([OnceLock<Entry>; MAX_VARIANTS]);

impl HintCache {
    /// An empty cache.
    #[must_use]
    #[expect(clippy::new_without_default, reason = "it is only for a static")]
    pub const fn new() -> Self {
        Self([const { OnceLock::new() }; MAX_VARIANTS])
    }

    /// `None` if the caller must ask the resolver. An index is not enough to go by, since an
    /// `untagged` variant may hold another enum, whose variants have the same indices.
    #[inline]
    pub(super) fn hint(
        &self,
        resolver: &impl TypeResolver,
        index: u32,
        variant: &'static str,
    ) -> Option<&str> {
        let entry = self.0.get(index as usize)?;
        let (name, hint) = entry.get().unwrap_or_else(|| fill(entry, resolver, variant));
        ptr::eq(*name, variant).then_some(hint)
    }
}

#[cold]
#[inline(never)]
fn fill<'a>(
    entry: &'a OnceLock<Entry>,
    resolver: &impl TypeResolver,
    variant: &'static str,
) -> &'a Entry {
    entry.get_or_init(|| (variant, resolver.hint(variant).to_string().into()))
}
