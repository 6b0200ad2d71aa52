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
        // The addresses are quicker to compare, but a program may have several copies of a name.
        (ptr::eq(*name, variant) || *name == variant).then_some(hint)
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

#[cfg(test)]
mod tests {
    use super::HintCache;
    use crate::hint::Contracts;

    #[test]
    fn a_name_is_known_by_its_text_and_not_by_its_address() {
        let (cache, resolver) = (HintCache::new(), Contracts::new().namespace("Shop"));
        let hints =
            ["Card", "Card", "Cash"].map(|it| cache.hint(&resolver, 0, it.to_owned().leak()));
        assert_eq!(hints, [Some("Card:#Shop"), Some("Card:#Shop"), None]);
    }
}
