//! What a start tag means: the rules for names, attributes and namespaces.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::namespaces::{Namespace, Namespaces};
use super::{ITEM, unescape};
use crate::error::{Error, Excerpt, Result, error};
use crate::infoset::{Kind, TYPE_HINT, name};
use crate::options::Options;

/// An attribute with its value decoded.
pub(crate) struct Attribute<'a> {
    pub name: &'a str,
    pub value: Cow<'a, str>,
    /// Where it starts in its tag, for errors.
    pub offset: usize,
}

/// Where an element stands.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    /// `None` for the root.
    pub parent: Option<Kind>,
    pub is_first_child: bool,
    pub depth: usize,
}

/// The meaning of a start tag.
pub(crate) struct Head<'a> {
    pub kind: Kind,
    /// The key, if the element is in the escape form.
    pub escaped_key: Option<Cow<'a, str>>,
    pub hint: Option<Cow<'a, str>>,
}

/// Reads a start tag, and brings its namespace declarations into scope.
pub(crate) fn interpret<'a>(
    name: &str,
    attributes: impl Iterator<Item = Result<Attribute<'a>>>,
    place: Place,
    namespaces: &mut Namespaces,
    options: &Options,
) -> Result<Head<'a>> {
    let (prefix, local) = split_name(name)?;
    let mut found = Found::default();
    for attribute in attributes {
        let attribute = attribute?;
        let offset = attribute.offset;
        found
            .add(attribute, place.depth, namespaces, options)
            .map_err(|error| error.ahead(offset))?;
    }

    let is_escaped = match namespaces.resolve(prefix) {
        Some(_) if options.is_element && place.parent.is_none() => false,
        Some(Namespace::None) => false,
        Some(Namespace::EmptyKey) => local == ITEM && found.key.is_some(),
        Some(Namespace::Item) if local == ITEM => true,
        Some(_) => {
            return Err(error!(Mapping, "the element {} is in a namespace", Excerpt(name))
                .advise("the format's elements are in none, which `xmlns=\"\"` restores"));
        }
        None => return Err(error!(Syntax, "the prefix {} is not declared", Excerpt(prefix))),
    };
    if is_escaped {
        check_escape_form(&found, place, options.strict)?;
        if prefix.is_empty() && found.key.as_ref().is_some_and(|key| key.value.is_empty()) {
            namespaces.note_empty_key(place.depth);
        }
    } else {
        check_name(name, place, options)?;
    }
    found.into_head(is_escaped, options.strict)
}

/// The prefix, which may be empty, and the local part of a valid name.
fn split_name(name: &str) -> Result<(&str, &str)> {
    match name.split_once(':') {
        None if name::is_readable(name) => Ok(("", name)),
        Some((prefix, local)) if name::is_readable(prefix) && name::is_readable(local) => {
            Ok((prefix, local))
        }
        _ if name.is_empty() => Err(unescape::stray_less_than()),
        _ => Err(error!(Syntax, "{} is not a valid XML name", Excerpt(name))),
    }
}

fn check_escape_form(found: &Found<'_>, place: Place, strict: bool) -> Result<()> {
    if strict {
        Err(Error::strict("the escape form of a key"))
    } else if place.parent != Some(Kind::Object) {
        Err(error!(Mapping, "the escape form of a key is valid only inside an object"))
    } else if found.key.is_none() {
        Err(error!(Mapping, "the escape form has no `item` attribute to give its key"))
    } else {
        Ok(())
    }
}

fn check_name(name: &str, place: Place, options: &Options) -> Result<()> {
    let found = Excerpt(name);
    match place.parent {
        None if name != options.root_name && !options.is_element => {
            let expected = Excerpt(&options.root_name);
            Err(error!(Mapping, "the root element is {found}, expected {expected}")
                .advise("set `root_name` to read another"))
        }
        Some(Kind::Array) if name != ITEM => {
            Err(error!(Mapping, "an array's child is named {found}, expected `item`"))
        }
        Some(Kind::Object) if options.strict && place.is_first_child && name == TYPE_HINT => {
            Err(Error::strict("a first child named `__type`"))
        }
        _ => Ok(()),
    }
}

/// The attributes of one tag, by their role.
#[derive(Default)]
struct Found<'a> {
    kind: Option<Attribute<'a>>,
    hint: Option<Attribute<'a>>,
    key: Option<Attribute<'a>>,
    /// The first namespace declaration or `xml:` attribute, for strict mode to refuse.
    extra: Option<Attribute<'a>>,
    /// The first attribute that no mode takes. An element's name is judged before it.
    unknown: Option<Attribute<'a>>,
    xml_attributes: BTreeSet<&'a str>,
}

impl<'a> Found<'a> {
    fn add(
        &mut self,
        attribute: Attribute<'a>,
        depth: usize,
        namespaces: &mut Namespaces,
        options: &Options,
    ) -> Result<()> {
        let name = attribute.name;
        let is_repeat = match name {
            "type" => self.kind.replace(attribute).is_some(),
            TYPE_HINT => self.hint.replace(attribute).is_some(),
            ITEM => self.key.replace(attribute).is_some(),
            _ => match split_name(name)? {
                (prefix @ "", "xmlns") | ("xmlns", prefix) => {
                    namespaces.declare(prefix, &attribute.value, depth)?;
                    // In a larger document, the root has that document's namespaces, and its
                    // children may need `xmlns=""` to leave them.
                    let is_needed = depth == 0 || (depth == 1 && attribute.value.is_empty());
                    if !(options.is_element && is_needed) {
                        self.extra.get_or_insert(attribute);
                    }
                    false
                }
                ("xml", _) => {
                    self.extra.get_or_insert(attribute);
                    !self.xml_attributes.insert(name)
                }
                _ => {
                    self.unknown.get_or_insert(attribute);
                    false
                }
            },
        };
        if is_repeat {
            return Err(error!(Syntax, "the attribute {} is repeated", Excerpt(name)));
        }
        Ok(())
    }

    fn into_head(self, is_escaped: bool, strict: bool) -> Result<Head<'a>> {
        if let Some(unknown) = self.unknown.as_ref().or(self.key.as_ref().filter(|_| !is_escaped)) {
            let name = Excerpt(unknown.name);
            return Err(error!(Mapping, "unknown attribute {name}, expected `type` or `__type`")
                .ahead(unknown.offset));
        }
        if let Some(extra) = self.extra.filter(|_| strict) {
            let name = Excerpt(extra.name);
            return Err(Error::strict(format_args!("the attribute {name}")).ahead(extra.offset));
        }
        let kind = self.kind.map_or(Ok(Kind::String), |attribute| {
            Kind::from_name(&attribute.value).ok_or_else(|| unknown_kind(&attribute))
        })?;
        if let Some(hint) = self.hint.as_ref().filter(|_| kind != Kind::Object) {
            return Err(error!(
                Mapping,
                "`__type` is on {kind}, but is valid only beside `type=\"object\"`"
            )
            .ahead(hint.offset));
        }
        let value = |attribute: Attribute<'a>| attribute.value;
        Ok(Head { kind, escaped_key: self.key.map(value), hint: self.hint.map(value) })
    }
}

#[cold]
fn unknown_kind(attribute: &Attribute<'_>) -> Error {
    const KINDS: &str = "`string`, `number`, `boolean`, `null`, `object` or `array`";
    error!(Mapping, "unknown type {}, expected {KINDS}", Excerpt(&attribute.value))
        .ahead(attribute.offset)
}
