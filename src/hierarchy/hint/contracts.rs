//! .NET's naming: `Name:Namespace`.

use std::fmt::{self, Display, Write};

use super::TypeResolver;
use super::naming::MAX_HINT_CHARS;
use crate::error::Excerpt;
use crate::lexical::chars;
use crate::lexical::scan::{run_len, same};

/// What `#` stands for at the start of a namespace.
const DEFAULT_PREFIX: &str = "http://schemas.datacontract.org/2004/07/";

/// Names variants as .NET names its classes in a hint: `Name:Namespace`, such as `Card:#Shop`.
///
/// This is the resolver behind the `namespace`, `contract_namespace` and `base` options of
/// [`type_hints!`](crate::type_hints). If a variant's serde name has a colon, as with
/// `#[serde(rename = "Gift:#Promo")]`, the variant uses the namespace in that name.
///
/// ```
/// use serde_json_xml::TypeResolver;
/// use serde_json_xml::hint::Contracts;
///
/// let shop = Contracts::new().namespace("Shop");
/// assert_eq!(shop.hint("Card").to_string(), "Card:#Shop");
///
/// let long = "Card:http://schemas.datacontract.org/2004/07/Shop";
/// assert_eq!(shop.variant(long, &["Cash", "Card"]), Some("Card"));
/// assert_eq!(shop.variant("Card:#Games", &["Cash", "Card"]), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Contracts {
    namespace: Option<Configured>,
    base: Option<&'static str>,
}

/// A namespace as a user gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Configured {
    Clr(&'static str),
    /// A CLR namespace with its `#`, as a hint spells it.
    Short(&'static str),
    Uri(&'static str),
}

impl Contracts {
    /// A resolver with no namespace and no base variant. It writes a bare name such as `Card`, and
    /// accepts that name in any namespace.
    #[must_use]
    pub const fn new() -> Self {
        Self { namespace: None, base: None }
    }

    /// Sets the namespace: the C# namespace of the classes (`My.Shop`), or a full URI (`urn:shop`).
    ///
    /// `#My.Shop`, as copied from a hint, is the same as `My.Shop`.
    ///
    /// A hint with a different namespace, or with none, is then treated as an unknown class.
    #[inline]
    #[must_use]
    pub const fn namespace(self, namespace: &'static str) -> Self {
        if is_clr_name(namespace) {
            Self { namespace: Some(Configured::Clr(namespace)), ..self }
        } else if let [b'#', ..] = namespace.as_bytes() {
            Self { namespace: Some(Configured::Short(namespace)), ..self }
        } else {
            self.contract_namespace(namespace)
        }
    }

    /// Sets the namespace to the one in C#'s `[DataContract(Namespace = "...")]`, used unchanged.
    ///
    /// ```
    /// use serde_json_xml::TypeResolver;
    /// use serde_json_xml::hint::Contracts;
    ///
    /// let hint = |namespace| Contracts::new().contract_namespace(namespace).hint("Card").to_string();
    /// assert_eq!([hint("Acme.Shop"), hint("")], ["Card:Acme.Shop", "Card"]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn contract_namespace(self, namespace: &'static str) -> Self {
        Self { namespace: Some(Configured::Uri(namespace)), ..self }
    }

    /// Sets the variant that stands for the declared base class, which has no hint.
    #[must_use]
    pub const fn base(self, variant: &'static str) -> Self {
        Self { base: Some(variant), ..self }
    }

    /// Splits a hint into the class's name and its full namespace. Two hints name the same class if both
    /// parts are equal.
    ///
    /// ```
    /// use serde_json_xml::hint::Contracts;
    ///
    /// let (name, namespace) = Contracts::split("Card:#Shop");
    /// assert_eq!((name, &*namespace), ("Card", "http://schemas.datacontract.org/2004/07/Shop"));
    /// assert_eq!(Contracts::split(" Card "), Contracts::split("Card:"));
    /// ```
    #[must_use]
    pub fn split(hint: &str) -> (&str, String) {
        let Contract { name, namespace } = Contract::parse(chars::trim(hint));
        match namespace.unwrap_or(Namespace::Other("")) {
            Namespace::Clr(rest) | Namespace::Default(rest) => {
                (name, format!("{DEFAULT_PREFIX}{rest}"))
            }
            Namespace::Other(uri) => (name, uri.to_owned()),
        }
    }

    /// The hint for a class with this name and full namespace. It is the reverse of [`split`](Self::split).
    #[must_use]
    pub fn join(name: &str, namespace: &str) -> String {
        Contract { name, namespace: Some(Namespace::uri(namespace)) }.to_string()
    }

    fn contract(&self, variant: &'static str) -> Contract<'static> {
        let own = Contract::parse(variant);
        Contract {
            namespace: own.namespace.or_else(|| self.namespace.map(Namespace::configured)),
            ..own
        }
    }
}

impl TypeResolver for Contracts {
    fn hint(&self, variant: &'static str) -> impl Display {
        self.contract(variant)
    }

    #[inline]
    fn variant(&self, hint: &str, variants: &'static [&'static str]) -> Option<&'static str> {
        let Contract { name, namespace } = Contract::parse(hint);
        let mut under_any_namespace = None;
        for &variant in variants {
            let own = match variant.as_bytes().split_at_checked(name.len()) {
                Some((start, [] | [b':', ..])) if !same(start, name.as_bytes()) => continue,
                Some((_, [])) => self.namespace.map(Namespace::configured),
                Some((_, [b':', ..])) if variant == hint => return Some(variant),
                Some((_, [b':', ..])) => Contract::parse(variant).namespace,
                _ => continue,
            };
            match own {
                None => under_any_namespace = Some(variant),
                Some(own) if own.is(namespace.unwrap_or(Namespace::Other(""))) => {
                    return Some(variant);
                }
                // Releases before 0.1.4 wrote `Card:\#Shop` for the namespace `#Shop`.
                Some(_)
                    if variant == name
                        && matches!((self.namespace, namespace), (Some(Configured::Short(short)), Some(Namespace::Other(old))) if short == old) =>
                {
                    under_any_namespace = Some(variant);
                }
                Some(_) => {}
            }
        }
        under_any_namespace
    }

    fn base(&self) -> Option<&str> {
        self.base
    }
}

/// The option of `type_hints!` that would read `hint`, if `known` is the hint of the same class with
/// the other kind of namespace.
pub(super) fn other_option(hint: &str, known: &str) -> Option<String> {
    let [hint, known] = [hint, known].map(|it| Contract::parse(chars::trim(it)));
    let (option, namespace) =
        match (hint.namespace.unwrap_or(Namespace::Other("")), known.namespace) {
            _ if hint.name != known.name => return None,
            (Namespace::Other(uri), Some(Namespace::Default(_))) => ("contract_namespace", uri),
            (Namespace::Default(clr), None | Some(Namespace::Other(_))) => ("namespace", clr),
            _ => return None,
        };
    Some(format!("{option} = {}", Excerpt(namespace).quoted_up_to(MAX_HINT_CHARS)))
}

#[derive(Clone, Copy)]
struct Contract<'a> {
    name: &'a str,
    namespace: Option<Namespace<'a>>,
}

impl<'a> Contract<'a> {
    #[inline]
    fn parse(hint: &'a str) -> Self {
        let (name, rest) = hint.split_at(run_len(hint.as_bytes(), |block| block.is(b':')));
        Self { name, namespace: rest.strip_prefix(':').map(Namespace::parse) }
    }
}

impl Display for Contract<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)?;
        match self.namespace {
            None | Some(Namespace::Other("")) => Ok(()),
            Some(Namespace::Clr(clr)) if !clr.is_ascii() => {
                f.write_str(":#")?;
                uri_bytes(clr).try_for_each(|byte| f.write_char(byte.into()))
            }
            Some(Namespace::Clr(rest) | Namespace::Default(rest)) => {
                f.write_str(":#").and_then(|()| f.write_str(rest))
            }
            Some(Namespace::Other(uri)) if uri.starts_with(['#', '\\']) => write!(f, ":\\{uri}"),
            Some(Namespace::Other(uri)) => f.write_str(":").and_then(|()| f.write_str(uri)),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Namespace<'a> {
    /// A CLR namespace, which goes under the default prefix.
    Clr(&'a str),
    /// What follows the default prefix.
    Default(&'a str),
    Other(&'a str),
}

impl<'a> Namespace<'a> {
    /// A namespace as a hint spells it.
    #[inline]
    fn parse(spelled: &'a str) -> Self {
        match spelled.strip_prefix('#') {
            Some(rest) => Self::Default(rest),
            None => Self::uri(spelled.strip_prefix('\\').unwrap_or(spelled)),
        }
    }

    #[inline]
    fn configured(namespace: Configured) -> Self {
        match namespace {
            Configured::Clr(clr) => Self::Clr(clr),
            Configured::Short(short) => Self::Clr(&short[1..]),
            Configured::Uri(uri) => Self::uri(uri),
        }
    }

    fn uri(uri: &'a str) -> Self {
        uri.strip_prefix(DEFAULT_PREFIX).map_or(Self::Other(uri), Self::Default)
    }

    #[inline]
    fn is(self, hinted: Self) -> bool {
        match (self, hinted) {
            (Self::Clr(clr), Self::Default(rest)) => {
                same(clr.as_bytes(), rest.as_bytes()) || uri_bytes(clr).eq(rest.bytes())
            }
            _ => self == hinted,
        }
    }
}

#[inline]
const fn is_clr_name(namespace: &str) -> bool {
    let mut rest = namespace.as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'.' | b'_' | 0x80.., tail @ ..] = rest {
        rest = tail;
    }
    rest.is_empty()
}

/// A CLR namespace as part of a URI, where .NET percent-encodes all that is not ASCII.
fn uri_bytes(clr: &str) -> impl Iterator<Item = u8> {
    let hex = |nibble: u8| b"0123456789ABCDEF"[usize::from(nibble)];
    clr.bytes().flat_map(move |byte| {
        let skipped = if byte.is_ascii() { 2 } else { 0 };
        let last = if byte.is_ascii() { byte } else { hex(byte & 0xF) };
        [b'%', hex(byte >> 4), last].into_iter().skip(skipped)
    })
}
