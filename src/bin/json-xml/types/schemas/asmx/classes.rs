//! The members of a class, from the XSD that `XmlSerializer` writes for it.

use roxmltree::Node;

use super::TYPES;
use crate::types::model::{Contract, Scalar, Type};
use crate::types::problem::Place;
use crate::types::schemas::XS;
use crate::types::schemas::declaration::{
    Declaration, Element, Form, Key, Reference, Space, Target,
};
use crate::types::schemas::parse::{Parser, Refusal, unsupported};
use crate::types::schemas::xml::Attributes;
use crate::types::schemas::xsd::{is_mixed, name, parts, repeats};

impl Parser<'_> {
    pub fn asmx_type(&mut self, node: Node<'_, '_>, contract: &Contract) -> Result<Form, Refusal> {
        let primitive = |scalar| Ok(Form::Primitive(Type::Scalar(scalar)));
        let (owner, is_empty) = (&*contract.name, parts(node).next().is_none());
        match (node.plain("name").map(|_| owner), name(node)) {
            (Some("guid"), _) if contract.namespace == TYPES => primitive(Scalar::Guid),
            (_, "simpleType") => self.simple_type(node, owner),
            // `XmlSerializer` sees no member of these.
            (Some("TimeSpan"), _) if is_empty => primitive(Scalar::AsmxTimeSpan),
            (Some("DateTimeOffset"), _) if is_empty => primitive(Scalar::AsmxDateTimeOffset),
            (Some(pair), _) if is_empty && pair.starts_with(PAIR) => {
                Ok(key_and_value(&pair[PAIR.len()..], &self.excerpt.place_of(node)))
            }
            _ => self.class(node, owner),
        }
    }

    fn class(&mut self, node: Node<'_, '_>, owner: &str) -> Result<Form, Refusal> {
        let (content, base) = self.derivation(node)?;
        let opened =
            |part| if name(part) == "sequence" { parts(part).collect() } else { vec![part] };
        let items: Vec<_> =
            parts(content).flat_map(opened).filter(|it| name(*it) != "anyAttribute").collect();
        match (&*items, items.iter().find(|it| !matches!(name(**it), "element" | "attribute"))) {
            // A `DataSet` or an `XmlNode`.
            _ if node.plain("name").is_none() && items.iter().any(|it| name(*it) == "any") => {
                return Ok(Form::Primitive(Type::Any));
            }
            (_, Some(other)) => return unsupported(format!("it has an `xs:{}`", name(*other))),
            _ if [Some(node), content.parent()].iter().flatten().any(is_mixed) => {
                return unsupported("it has mixed content");
            }
            (&[item], _)
                if repeats(item)
                    && node.plain("name").is_some_and(|it| it.starts_with("ArrayOf")) =>
            {
                return Ok(Form::List(self.element(item, owner)?));
            }
            _ => {}
        }
        let members = items.into_iter().map(|item| self.member(item, owner));
        Ok(Form::Class { base, members: members.collect::<Result<_, _>>()?, is_value_type: false })
    }

    fn member(&mut self, node: Node<'_, '_>, owner: &str) -> Result<Element, Refusal> {
        if name(node) == "attribute" && node.plain("ref").is_some() {
            return unsupported("it has an attribute of another namespace");
        }
        let element = self.element(node, owner)?;
        if name(node) == "attribute" {
            return Ok(Element { is_required: node.plain("use") == Some("required"), ..element });
        } else if !repeats(node) {
            return Ok(element);
        }
        let (key, place) = (element.key.clone(), self.excerpt.place_of(node));
        let contract = Contract::new(&format!("{owner}.{key}List"), self.namespace);
        let list = Declaration {
            form: Form::List(element),
            documentation: String::new(),
            place: place.clone(),
        };
        self.schemas.declare(Key { contract: contract.clone(), space: Space::Anonymous }, list)?;
        Ok(required(key, Target::Named(Space::Anonymous, Reference { contract, place }), true))
    }
}

fn required(key: String, target: Target, is_nillable: bool) -> Element {
    let documentation = String::new();
    Element {
        key,
        target,
        is_nillable,
        is_required: true,
        emits_default: true,
        has_default: false,
        documentation,
    }
}

const PAIR: &str = "KeyValuePairOf";

/// The class of a `KeyValuePair`. Only its name has the two types, as in `StringInt32`.
fn key_and_value(types: &str, place: &Place) -> Form {
    const KNOWN: [(&str, &str); 7] = [
        ("String", "string"),
        ("Boolean", "boolean"),
        ("Int32", "int"),
        ("Int64", "long"),
        ("Double", "double"),
        ("Decimal", "decimal"),
        ("DateTime", "dateTime"),
    ];
    let key = KNOWN.into_iter().find(|(name, _)| {
        types
            .strip_prefix(name)
            .is_some_and(|rest| rest.starts_with(char::is_uppercase) && !rest.starts_with("Offset"))
    });
    let value =
        key.and_then(|(key, _)| KNOWN.into_iter().find(|(name, _)| *name == &types[key.len()..]));
    let members = [("Key", key), ("Value", value)].map(|(key, known)| {
        let in_xsd = known.map_or("anyType", |(_, in_xsd)| in_xsd);
        let reference = Reference { contract: Contract::new(in_xsd, XS), place: place.clone() };
        required(key.into(), Target::Named(Space::Type, reference), in_xsd == "string")
    });
    Form::Class { base: None, members: members.into(), is_value_type: true }
}
