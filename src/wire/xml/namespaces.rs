//! The namespace declarations in scope.

use std::collections::BTreeMap;
use std::ops::Range;

use super::ITEM;
use crate::error::{Excerpt, Result, error};

const XML_URI: &str = "http://www.w3.org/XML/1998/namespace";
const XMLNS_URI: &str = "http://www.w3.org/2000/xmlns/";

/// This many bindings are searched in a row, with no allocation for each. The rest are indexed, so
/// that a great many declarations cost no more each than a few.
const UNINDEXED: usize = 8;

/// All that the format needs to know of a namespace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Namespace {
    None,
    Item,
    /// The same, as the default namespace of an empty key. .NET leaves all that is inside in it.
    EmptyKey,
    Other,
}

struct Binding {
    prefix: Range<usize>,
    namespace: Namespace,
    /// The depth of the element that declared it.
    depth: usize,
}

/// The default namespace has the empty prefix.
#[derive(Default)]
pub(crate) struct Namespaces {
    bindings: Vec<Binding>,
    prefixes: String,
    index: Option<BTreeMap<String, Vec<usize>>>,
}

impl Namespaces {
    /// Checks a declaration on the element at `depth`, and brings it into scope.
    pub fn declare(&mut self, prefix: &str, uri: &str, depth: usize) -> Result<()> {
        if self.find(prefix).is_some_and(|binding| binding.depth == depth) {
            return Err(error!(Syntax, "a namespace declaration is repeated"));
        }
        let is_reserved =
            prefix == "xmlns" || uri == XMLNS_URI || (prefix == "xml") != (uri == XML_URI);
        if is_reserved || (uri.is_empty() && !prefix.is_empty()) {
            let (prefix, uri) = (Excerpt(prefix), Excerpt(uri));
            return Err(error!(
                Syntax,
                "the prefix {prefix} cannot be bound to the namespace {uri}"
            ));
        }
        let namespace = match uri {
            "" => Namespace::None,
            ITEM => Namespace::Item,
            _ => Namespace::Other,
        };
        self.bind(prefix, namespace, depth);
        Ok(())
    }

    pub fn bind(&mut self, prefix: &str, namespace: Namespace, depth: usize) {
        if self.bindings.len() >= UNINDEXED {
            self.index
                .get_or_insert_default()
                .entry(prefix.to_owned())
                .or_default()
                .push(self.bindings.len());
        }
        let start = self.prefixes.len();
        self.prefixes.push_str(prefix);
        self.bindings.push(Binding { prefix: start..self.prefixes.len(), namespace, depth });
    }

    /// Notes that the element at `depth` has an empty key, if it declares the default namespace.
    pub fn note_empty_key(&mut self, depth: usize) {
        let own = self.bindings.iter_mut().rev().take_while(|binding| binding.depth == depth);
        for binding in own.filter(|binding| binding.prefix.is_empty()) {
            binding.namespace = Namespace::EmptyKey;
        }
    }

    /// Ends the scope of what the element at `depth` declared.
    pub fn leave(&mut self, depth: usize) {
        while let Some(binding) = self.bindings.pop_if(|binding| binding.depth >= depth) {
            let prefix = &self.prefixes[binding.prefix.clone()];
            if let Some(index) = &mut self.index
                && let Some(indexed) = index.get_mut(prefix)
            {
                indexed.pop();
                if indexed.is_empty() {
                    index.remove(prefix);
                }
            }
            self.prefixes.truncate(binding.prefix.start);
        }
    }

    /// The namespace of a prefix, or `None` if it is not declared.
    pub fn resolve(&self, prefix: &str) -> Option<Namespace> {
        self.find(prefix).map(|binding| binding.namespace).or(match prefix {
            "" => Some(Namespace::None),
            "xml" => Some(Namespace::Other),
            _ => None,
        })
    }

    pub fn declared_at(&self, depth: usize) -> bool {
        self.bindings.last().is_some_and(|binding| binding.depth == depth)
    }

    fn find(&self, prefix: &str) -> Option<&Binding> {
        if let Some(&innermost) = self.index.as_ref().and_then(|index| index.get(prefix)?.last()) {
            return self.bindings.get(innermost);
        }
        let mut unindexed = self.bindings.iter().take(UNINDEXED);
        unindexed.rfind(|binding| self.prefixes[binding.prefix.clone()] == *prefix)
    }
}
