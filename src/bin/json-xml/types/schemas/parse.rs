//! Parses one `xs:schema` element into declarations.

use roxmltree::Node;
use serde_json_xml::dotnet::decode_name;

use super::declaration::{Declaration, Element, Form, Key, Reference, Space, Target};
use super::xml::{Attributes, Excerpt};
use super::xsd::{appinfo, documentation, is_mixed, is_true, name, own_type, parts, repeats};
use super::{Import, SER, Schemas, XS, builtin};
use crate::types::model::{Constant, Contract, Enum, Integer, Scalar, Type};
use crate::types::problem::Problem;

/// A schema with no namespace of its own takes that of the schema that includes it, `adopted`.
pub fn schema(
    node: Node<'_, '_>,
    adopted: &str,
    excerpt: &Excerpt,
    schemas: &mut Schemas,
) -> Result<(), Problem> {
    let namespace = node.plain("targetNamespace").unwrap_or(adopted);
    if namespace == XS {
        return Ok(());
    }
    // A WSDL's list of imports may stand in a schema of the very namespace that it asks for.
    if parts(node).all(|part| !matches!(name(part), "import" | "include"))
        || parts(node).any(|part| part.plain("name").is_some())
    {
        schemas.namespaces.insert(namespace.to_owned());
    }
    let mut parser = Parser { namespace, adopted, excerpt, schemas };
    for part in parts(node) {
        let import = || Import::of(part, "schemaLocation", excerpt);
        match name(part) {
            "import" => parser.schemas.imports.push(import()),
            "include" => {
                parser.schemas.imports.push(Import {
                    namespace: namespace.to_owned(),
                    is_include: true,
                    ..import()
                });
            }
            "complexType" | "simpleType" => parser.global(part, Space::Type)?,
            "element" => parser.global(part, Space::Element)?,
            _ => {}
        }
    }
    Ok(())
}

pub struct Parser<'a> {
    pub namespace: &'a str,
    adopted: &'a str,
    pub excerpt: &'a Excerpt,
    pub schemas: &'a mut Schemas,
}

/// Why a declaration cannot be read.
pub enum Refusal {
    Unsupported(String),
    Error(Problem),
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self::Error(problem)
    }
}

pub fn unsupported<T>(reason: impl Into<String>) -> Result<T, Refusal> {
    Err(Refusal::Unsupported(reason.into()))
}

impl Parser<'_> {
    fn global(&mut self, node: Node<'_, '_>, space: Space) -> Result<(), Problem> {
        let contract = Contract::new(self.name_of(node)?, self.namespace);
        let builtin = if space == Space::Type { builtin::find } else { builtin::find_element };
        if builtin(&contract).is_some() {
            return Ok(());
        }
        self.declare(node, Key { contract, space })
    }

    /// Declares a type, or an element by its type.
    fn declare(&mut self, node: Node<'_, '_>, key: Key) -> Result<(), Problem> {
        let own_type = if name(node) == "element" { own_type(node) } else { Some(node) };
        let owner = &key.contract.name;
        let form = match own_type {
            Some(own) if self.schemas.dialect.has_xml_serializer_schemas() => {
                self.asmx_type(own, &key.contract)
            }
            Some(own) if name(own) == "simpleType" => self.simple_type(own, owner),
            Some(own) => self.complex_type(own, owner),
            None => self
                .target(node, "type", owner)
                .map_err(Refusal::from)
                .map(|target| Form::Same { target, is_nillable: is_true(node.plain("nillable")) }),
        };
        let form = match form {
            Ok(form) => form,
            Err(Refusal::Unsupported(reason)) => Form::Unsupported(reason),
            Err(Refusal::Error(problem)) => return Err(problem),
        };
        let documented = own_type.filter(|own| !documentation(*own).is_empty()).unwrap_or(node);
        let (documentation, place) = (documentation(documented), self.excerpt.place_of(node));
        self.schemas.declare(key, Declaration { form, documentation, place })
    }

    fn complex_type(&mut self, node: Node<'_, '_>, owner: &str) -> Result<Form, Refusal> {
        let (content, base) = self.derivation(node)?;
        let sequence = parts(content).find(|part| name(*part) == "sequence");
        let items: Vec<_> = sequence.into_iter().flat_map(parts).collect();
        let refers_to = |attribute: &str| {
            let wanted = Contract::new(attribute, SER);
            let mut found = parts(content).filter_map(|part| self.reference(part, "ref").ok()?);
            found.any(|reference| reference.contract == wanted)
        };
        if refers_to("FactoryType") {
            return Ok(Form::AnyMembers);
        } else if refers_to("Id") || refers_to("Ref") {
            return unsupported("it is `IsReference`, which .NET's JSON serializer refuses");
        } else if node.plain("name").is_none() && items.iter().any(|item| name(*item) == "any") {
            return Ok(Form::Primitive(Type::Scalar(Scalar::String)));
        }

        let mut others = parts(content).filter(|part| Some(*part) != sequence);
        let other = others.next().or(items.iter().copied().find(|item| name(*item) != "element"));
        if let Some(other) = other {
            return unsupported(format!("it has an `xs:{}`", name(other)));
        } else if [Some(node), content.parent()].iter().flatten().any(is_mixed) {
            return unsupported("it has mixed content");
        } else if sequence.is_some_and(repeats) {
            return unsupported("its sequence repeats");
        }
        match (&*items, items.iter().find(|item| repeats(**item))) {
            (_, None) => {
                let members = items.iter().map(|item| self.element(*item, owner));
                let is_value_type = is_true(appinfo(node, "IsValueType").and_then(|it| it.text()));
                Ok(Form::Class { base, members: members.collect::<Result<_, _>>()?, is_value_type })
            }
            (&[item], _) if base.is_none() => self.collection(node, item, owner),
            (_, Some(item)) => unsupported(format!(
                "its element `{}` repeats, but is not its only one",
                item.plain("name").or(item.plain("ref")).unwrap_or_default()
            )),
        }
    }

    /// The element that has the class's own members, and the base class.
    pub fn derivation<'a, 'input>(
        &self,
        class: Node<'a, 'input>,
    ) -> Result<(Node<'a, 'input>, Option<Reference>), Refusal> {
        let content = parts(class).next().filter(|content| name(*content) == "complexContent");
        let Some(content) = content else { return Ok((class, None)) };
        let Some(derivation) = parts(content).next() else { return Ok((content, None)) };
        let base = self.reference(derivation, "base")?;
        let base = base.filter(|base| base.contract != Contract::new("anyType", XS));
        if base.is_some() && name(derivation) != "extension" {
            return unsupported("it restricts a complex type");
        }
        Ok((derivation, base))
    }

    fn collection(
        &mut self,
        node: Node<'_, '_>,
        item: Node<'_, '_>,
        owner: &str,
    ) -> Result<Form, Refusal> {
        if !is_true(appinfo(node, "IsDictionary").and_then(|flag| flag.text())) {
            return Ok(Form::List(self.element(item, owner)?));
        }
        let pair = own_type(item).map(|pair| self.complex_type(pair, owner)).transpose()?;
        if let Some(Form::Class { base: None, members, .. }) = pair
            && let Ok(pair) = members.try_into()
        {
            return Ok(Form::Dictionary(pair));
        }
        unsupported("it is a dictionary, but its item is not a key and a value")
    }

    pub fn simple_type(&mut self, node: Node<'_, '_>, owner: &str) -> Result<Form, Refusal> {
        let Some(content) = parts(node).next() else { return unsupported("it has no content") };
        let is_flags = name(content) == "list";
        let inner = own_type(content).and_then(|inner| parts(inner).next());
        let restriction = if is_flags { inner } else { Some(content) };
        let Some(restriction) = restriction.filter(|found| name(*found) == "restriction") else {
            return unsupported(format!("it is an `xs:{}`, and no enum", name(content)));
        };
        let base = self.reference(restriction, "base")?;
        let is_enumeration = |facet| name(facet) == "enumeration";
        if base.is_some_and(|base| base.contract == Contract::new("string", XS))
            && (parts(restriction).any(is_enumeration) || parts(restriction).next().is_none())
        {
            enumeration(node, restriction, is_flags).map(Form::Enum)
        } else if is_flags {
            unsupported("it is an `xs:list`, and no enum")
        } else {
            Ok(Form::Same { target: self.target(restriction, "base", owner)?, is_nillable: false })
        }
    }

    pub fn element(&mut self, node: Node<'_, '_>, owner: &str) -> Result<Element, Problem> {
        let (name, target) = if let Some(global) = self.reference(node, "ref")? {
            (global.contract.name.clone(), Target::Named(Space::Element, global))
        } else {
            let name = self.name_of(node)?;
            (name.to_owned(), self.target(node, "type", &format!("{owner}.{name}"))?)
        };
        let default = appinfo(node, "DefaultValue").and_then(|it| it.plain("EmitDefaultValue"));
        Ok(Element {
            key: decode_name(&name).into_owned(),
            target,
            is_nillable: is_true(node.plain("nillable")),
            is_required: node.plain("minOccurs").is_none_or(|min| min.trim() != "0"),
            emits_default: default.is_none() || is_true(default),
            has_default: node.plain("default").is_some(),
            documentation: documentation(node),
        })
    }

    /// The type that `attribute` names, or else the anonymous one inside `node`.
    fn target(
        &mut self,
        node: Node<'_, '_>,
        attribute: &str,
        path: &str,
    ) -> Result<Target, Problem> {
        if let Some(reference) = self.reference(node, attribute)? {
            return Ok(Target::Named(Space::Type, reference));
        }
        let Some(own) = own_type(node) else { return Ok(Target::Any) };
        // A type and a global element may share a name, and so may their members' paths.
        let global = node.ancestors().take_while(|outer| name(*outer) != "schema").last();
        let suffix = if global.is_some_and(|it| name(it) == "element") { "Part" } else { "Type" };
        let contract = Contract::new(&format!("{path}{suffix}"), self.namespace);
        self.declare(own, Key { contract: contract.clone(), space: Space::Anonymous })?;
        let place = self.excerpt.place_of(node);
        Ok(Target::Named(Space::Anonymous, Reference { contract, place }))
    }

    fn reference(&self, node: Node<'_, '_>, attribute: &str) -> Result<Option<Reference>, Problem> {
        let mut reference = self.excerpt.reference(node, attribute)?;
        if let Some(Reference { contract, .. }) = &mut reference
            && contract.namespace.is_empty()
        {
            self.adopted.clone_into(&mut contract.namespace);
        }
        Ok(reference)
    }

    fn name_of<'a>(&self, node: Node<'a, '_>) -> Result<&'a str, Problem> {
        let place = || self.excerpt.place_of(node);
        match node.plain("name").map(str::trim) {
            None | Some("") => Err(place().problem(format!("an `xs:{}` has no name", name(node)))),
            // With `:` or `$` in the name, its hint could not be told from that of another class.
            Some(own) if own.contains([':', '$']) && name(node) != "element" => {
                Err(place().problem(format!("`{own}` is not a valid name for a type")))
            }
            Some(own) => Ok(own),
        }
    }
}

fn enumeration(node: Node<'_, '_>, facets: Node<'_, '_>, is_flags: bool) -> Result<Enum, Refusal> {
    let actual = appinfo(node, "ActualType").and_then(|actual| actual.plain("Name"));
    let Some(integer) = actual.map_or(Some(Integer::signed(32)), builtin::integer) else {
        return unsupported("its `ActualType` is not an integer type");
    };
    let facets = parts(facets).filter(|facet| name(*facet) == "enumeration");
    let constants = facets.zip(0_u32..).map(|(facet, position)| {
        let name = facet.plain("value").unwrap_or_default().to_owned();
        let number = match appinfo(facet, "EnumerationValue") {
            Some(number) => number.text().and_then(|text| text.trim().parse().ok()),
            // The highest flag of a signed type is its sign.
            None if is_flags && integer.is_signed && position + 1 == integer.bits => {
                Some(-1 << position)
            }
            None if is_flags => 2_i128.checked_pow(position),
            None => Some(position.into()),
        };
        let Some(number) = number.filter(|&number| integer.holds(number)) else {
            return unsupported(format!("the number of `{name}` does not fit its integer type"));
        };
        Ok(Constant { name, number, documentation: documentation(facet) })
    });
    let constants = constants.collect::<Result<_, _>>()?;
    Ok(Enum { integer, is_flags, is_sent_by_name: false, constants })
}
