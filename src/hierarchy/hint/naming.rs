//! Which variant an object is: the rules for hints, the base and `$other`, in both directions.

use std::cell::Cell;
use std::fmt::Display;

use serde_core::de::Error;

use super::TypeResolver;
use super::contracts::other_option;
use crate::error::{Excerpt, Valueless};
use crate::lexical::chars;

/// The serde name of the variant that takes all that no other claims.
pub(super) const OTHER: &str = "$other";

/// How much of a hint an error shows, where the hint is what the error is about.
pub(crate) const MAX_HINT_CHARS: usize = 160;

/// An enum and its resolver.
pub(super) struct Naming<R> {
    pub resolver: R,
    pub name: &'static str,
    pub variants: &'static [&'static str],
}

impl<R: TypeResolver> Naming<R> {
    pub fn has_other(&self) -> bool {
        self.variants.contains(&OTHER)
    }

    /// The variant that `hint` names. As in .NET, white space around it does not count.
    #[inline]
    pub fn variant(&self, hint: &str) -> Option<&'static str> {
        let trimmed = chars::trim(hint);
        match self.resolver.variant(trimmed, self.variants) {
            None if trimmed.len() < hint.len() => self.resolver.variant(hint, self.variants),
            found => found,
        }
    }

    #[cold]
    pub fn unknown<E: Error>(&self, hint: &str) -> E {
        let known: Vec<_> =
            self.variants.iter().map(|variant| self.resolver.hint(variant).to_string()).collect();
        unknown_hint(hint, &known)
    }

    /// The serde name of the base variant, if there is one.
    #[inline]
    pub fn base<E: Error>(&self) -> Result<Option<&'static str>, E> {
        let Some(base) = self.resolver.base() else { return Ok(None) };
        serde_name(base, self.variants).map(Some).ok_or_else(|| renamed_base(base, self.name))
    }
}

/// Whether `variant` is the base, which is written with no hint.
///
/// With `base = Payment`, the macro knows the base by its Rust name, which `rename` may have
/// changed for serde. In writing, the macro matches on the value, and passes the answer as
/// `is_rust_base`, or `false` under `always_hint`. In reading there is no value yet. So [`serde_name`] picks the likely variant,
/// and [`BaseCheck::confirm`] checks the result afterwards.
pub(super) fn is_base(
    resolver: &impl TypeResolver,
    variant: &str,
    is_rust_base: Option<bool>,
) -> bool {
    is_rust_base.unwrap_or_else(|| resolver.base() == Some(variant))
}

/// A resolver that remembers whether an object was read as the base variant, for `type_hints!`. Not
/// public API.
#[derive(Debug)]
pub struct BaseCheck<R> {
    resolver: R,
    /// The enum's name, once an object has been read as its base.
    taken: Cell<Option<&'static str>>,
}

impl<R: TypeResolver> BaseCheck<R> {
    /// Wraps `resolver`.
    pub fn new(resolver: R) -> Self {
        Self { resolver, taken: Cell::new(None) }
    }

    /// Checks that an object with no hint was read as the variant that `base = ...` names in Rust.
    /// Any other variant would be written back with a hint, so it is an error.
    pub fn confirm<T, E: Error>(&self, read: &mut Result<T, E>, is_base: fn(&T) -> bool) {
        if let (Some(name), Ok(value)) = (self.taken.get(), &*read)
            && !is_base(value)
        {
            *read = Err(renamed_base(self.resolver.base().unwrap_or_default(), name));
        }
    }
}

impl<R: TypeResolver> TypeResolver for BaseCheck<R> {
    fn hint(&self, variant: &'static str) -> impl Display {
        self.resolver.hint(variant)
    }

    #[inline]
    fn variant(&self, hint: &str, variants: &'static [&'static str]) -> Option<&'static str> {
        self.resolver.variant(hint, variants)
    }

    fn base(&self) -> Option<&str> {
        self.resolver.base()
    }

    fn __note_base(&self, name: &'static str) {
        self.taken.set(Some(name));
    }
}

/// The one of `variants` that is `base`, or else the only one that is a respelling of it.
fn serde_name(base: &str, variants: &[&'static str]) -> Option<&'static str> {
    let exact = variants.iter().find(|variant| **variant == base);
    let mut respelled = variants.iter().filter(|variant| is_respelling(base, variant));
    exact.or_else(|| respelled.next().filter(|_| respelled.next().is_none())).copied()
}

/// Whether `variant` is `name` under some `rename_all`, or with a namespace.
fn is_respelling(name: &str, variant: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        let name = name.bytes().take_while(|&byte| byte != b':');
        name.filter(|byte| !matches!(byte, b'_' | b'-')).map(|byte| byte.to_ascii_lowercase())
    }
    letters(name).eq(letters(variant))
}

#[cold]
fn renamed_base<E: Error>(base: &str, name: &str) -> E {
    Valueless::error(format_args!(
        "the base `{base}` of `{name}` is not found under that serde name; give a renamed base as a string, as in `base = \"Name\"`"
    ))
}

#[cold]
fn unknown_hint<E: Error>(hint: &str, known: &[String]) -> E {
    // A comma means a hint of another serializer, such as `Shop.Card, Shop`, which names an
    // assembly.
    if hint.split(':').next().is_some_and(|name| name.contains(',')) {
        return Valueless::error(format_args!(
            "the hint {} is another serializer's, such as `JavaScriptSerializer`: it names a CLR type and its assembly, not a data contract; give `type_hints!` a `resolver` that reads it, as `TypeResolver` shows",
            Excerpt(hint)
        ));
    }
    let choices = known.join("`, `");
    let mut parts = vec![format!("unknown variant {}, expected one of `{choices}`", Excerpt(hint))];
    let nearest = known.iter().max_by_key(|other| shared_chars(hint, other));
    let option = nearest.and_then(|nearest| other_option(hint, nearest));
    // A long hint is cut in the message, which may hide the part that is wrong. A missing `#` is easy
    // to overlook. In both cases the message shows where the hints differ.
    if let Some(nearest) = nearest.filter(|_| option.is_some() || !Excerpt(hint).is_whole()) {
        let class = Excerpt(hint.split(':').next().unwrap_or(hint));
        let [found, nearest] = differences(hint, nearest);
        parts.push(format!(
            "the hint of the class {class} has {found}, where the nearest of those has {nearest}"
        ));
    }
    parts.extend(
        option.map(|it| format!("to read that namespace, give `type_hints!` the option `{it}`")),
    );
    Valueless::error(parts.join("; "))
}

fn shared_chars(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).take_while(|(a, b)| a == b).count()
}

/// Excerpts of two hints, which start shortly before the first character in which they differ.
pub(crate) fn differences(a: &str, b: &str) -> [String; 2] {
    const CONTEXT_CHARS: usize = 12;

    let skipped = shared_chars(a, b).saturating_sub(CONTEXT_CHARS);
    [a, b].map(|hint| {
        let rest: String = "…".chars().take(skipped).chain(hint.chars().skip(skipped)).collect();
        Excerpt(&rest).up_to(MAX_HINT_CHARS)
    })
}
