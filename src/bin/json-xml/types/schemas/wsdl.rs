//! What a WSDL says of its operations, before any name in it has been looked up.
//!
//! Nothing here is an error, since the types of a WSDL are good even if its operations are not.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::Node;

use super::WSDL;
use super::declaration::{Reference, Space};
use super::xml::{Attributes, Excerpt};
use crate::types::model::Contract;
use crate::types::problem::Place;

/// The namespace of the `HttpGet` and `HttpPost` bindings of an `.asmx` service, which speak no JSON.
const HTTP: &str = "http://schemas.xmlsoap.org/wsdl/http/";

#[derive(Default)]
pub struct Service {
    pub messages: BTreeMap<Contract, Vec<Part>>,
    /// By their name, and then by that of their port type, which is a service contract in C#.
    operations: BTreeMap<(String, Contract), Declared>,
    http_port_types: BTreeSet<Contract>,
}

pub struct Part {
    pub name: String,
    pub space: Space,
    pub reference: Reference,
}

/// An operation of a port type.
pub struct Declared {
    pub input: Contract,
    /// `None` for a one-way operation.
    pub output: Option<Contract>,
    pub documentation: String,
    pub place: Place,
}

impl Service {
    pub fn add(&mut self, definitions: Node<'_, '_>, excerpt: &Excerpt) {
        let namespace = definitions.plain("targetNamespace").unwrap_or_default();
        let reference = |node, attribute| excerpt.reference(node, attribute).ok().flatten();
        for message in children(definitions, "message") {
            let parts = children(message, "part").filter_map(|part| {
                let element = reference(part, "element").map(|it| (Space::Element, it));
                let (space, reference) =
                    element.or_else(|| Some((Space::Type, reference(part, "type")?)))?;
                Some(Part { name: name(part).to_owned(), space, reference })
            });
            self.messages.insert(Contract::new(name(message), namespace), parts.collect());
        }
        for binding in children(definitions, "binding") {
            if binding.children().any(|child| child.has_tag_name((HTTP, "binding"))) {
                self.http_port_types.extend(reference(binding, "type").map(|it| it.contract));
            }
        }
        for port_type in children(definitions, "portType") {
            for node in children(port_type, "operation") {
                let [input, output] = ["input", "output"].map(|it| children(node, it).next());
                // In a callback, the service speaks first.
                let is_call = |input: &Node<'_, '_>| output.is_none_or(|output| *input < output);
                let message = |node| reference(node, "message").map(|it| it.contract);
                let Some(input) = input.filter(is_call).and_then(message) else { continue };
                let documentation = children(node, "documentation").find_map(|it| it.text());
                let operation = Declared {
                    input,
                    output: output.and_then(message),
                    documentation: documentation.unwrap_or_default().to_owned(),
                    place: excerpt.place_of(node),
                };
                let key = (name(node).to_owned(), Contract::new(name(port_type), namespace));
                self.operations.insert(key, operation);
            }
        }
    }

    /// Each operation's name, that of its port type, and the rest of it.
    pub fn operations(&self) -> impl Iterator<Item = (&str, &str, &Declared)> {
        let all = self.operations.iter();
        all.filter(|((_, port_type), _)| !self.http_port_types.contains(port_type))
            .map(|((name, port_type), operation)| (&**name, &*port_type.name, operation))
    }
}

fn children<'a, 'input>(
    node: Node<'a, 'input>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    node.children().filter(move |child| child.has_tag_name((WSDL, name)))
}

fn name<'a>(node: Node<'a, '_>) -> &'a str {
    node.plain("name").unwrap_or_default().trim()
}
