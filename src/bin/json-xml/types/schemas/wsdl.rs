//! What a WSDL says of its operations, before any name in it has been looked up.
//!
//! Nothing here is an error, since the types of a WSDL are good even if its operations are not.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::Node;

use super::WSDL;
use super::declaration::{Reference, Space};
use super::xml::{Attributes, Excerpt};
use crate::types::model::Contract;
use crate::types::operation::{BodyStyle, Endpoint, Route};
use crate::types::problem::Place;

/// The namespace of the `HttpGet` and `HttpPost` bindings of an `.asmx` service, which speak no JSON.
const HTTP: &str = "http://schemas.xmlsoap.org/wsdl/http/";

/// The namespace of the attributes with which examples/Export.cs gives what no WSDL has.
const EXPORT: &str = "urn:serde-json-xml:export";

/// Only a WSDL that WCF has written declares this namespace.
const WCF: &str = "http://schemas.microsoft.com/ws/2005/12/wsdl/contract";

#[derive(Default)]
pub struct Service {
    pub messages: BTreeMap<Contract, Vec<Part>>,
    /// By their name, and then by that of their port type, which is a service contract in C#.
    operations: BTreeMap<(String, Contract), Declared>,
    http_port_types: BTreeSet<Contract>,
    /// The port type of each binding, and the addresses at which it is served.
    bindings: BTreeMap<Contract, Contract>,
    addresses: BTreeSet<(Contract, Endpoint)>,
    is_written_by_wcf: bool,
}

pub struct Part {
    pub name: String,
    pub space: Space,
    pub reference: Reference,
    /// What examples/Export.cs says of a parameter or a result.
    pub may_be_null: Option<bool>,
}

/// An operation of a port type.
pub struct Declared {
    pub input: Contract,
    /// The name of its input. An `.asmx` service has that in the URL, in place of the operation's own.
    pub input_name: Option<String>,
    /// What examples/Export.cs has found in the C#.
    pub route: Option<Route>,
    pub style: Option<BodyStyle>,
    /// Whether a `[MessageContract]` has set that style.
    pub has_message_contract: bool,
    /// `None` for a one-way operation.
    pub output: Option<Contract>,
    pub documentation: String,
    pub place: Place,
}

impl Service {
    /// Of operations with one name the last is kept, unless it `keeps_overloads`.
    pub fn add(&mut self, definitions: Node<'_, '_>, excerpt: &Excerpt, keeps_overloads: bool) {
        self.is_written_by_wcf |= definitions.namespaces().any(|it| it.uri() == WCF);
        let namespace = definitions.plain("targetNamespace").unwrap_or_default();
        let reference = |node, attribute| excerpt.reference(node, attribute).ok().flatten();
        for message in children(definitions, "message") {
            let parts = children(message, "part").filter_map(|part| {
                let element = reference(part, "element").map(|it| (Space::Element, it));
                let (space, reference) =
                    element.or_else(|| Some((Space::Type, reference(part, "type")?)))?;
                let may_be_null = part.attribute((EXPORT, "mayBeNull")).map(|it| it == "true");
                Some(Part { name: name(part).to_owned(), space, reference, may_be_null })
            });
            self.is_written_by_wcf |= name(message).ends_with("_InputMessage");
            self.messages.insert(Contract::new(name(message), namespace), parts.collect());
        }
        for binding in children(definitions, "binding") {
            let Some(Reference { contract: port_type, .. }) = reference(binding, "type") else {
                continue;
            };
            if binding.children().any(|child| child.has_tag_name((HTTP, "binding"))) {
                self.http_port_types.insert(port_type.clone());
            }
            self.bindings.insert(Contract::new(name(binding), namespace), port_type);
        }
        for port in children(definitions, "service").flat_map(|service| children(service, "port")) {
            let endpoint =
                port.children().find_map(|address| Endpoint::at(address.plain("location")?));
            self.addresses.extend(reference(port, "binding").map(|it| it.contract).zip(endpoint));
        }
        for port_type in children(definitions, "portType") {
            for node in children(port_type, "operation") {
                let [input, output] = ["input", "output"].map(|it| children(node, it).next());
                // In a callback, the service speaks first.
                let is_call = |input: &Node<'_, '_>| output.is_none_or(|output| *input < output);
                let message = |node| reference(node, "message").map(|it| it.contract);
                let input_name = input.and_then(|input| input.plain("name")).map(str::to_owned);
                let Some(input) = input.filter(is_call).and_then(message) else { continue };
                let documentation = children(node, "documentation").find_map(|it| it.text());
                let own = |attribute| node.attribute((EXPORT, attribute));
                let key = input_name.as_deref().filter(|_| keeps_overloads).unwrap_or(name(node));
                let key = (key.to_owned(), Contract::new(name(port_type), namespace));
                let operation = Declared {
                    input,
                    input_name,
                    route: own("method").map(|method| Route {
                        method: method.to_owned(),
                        template: own("template").unwrap_or(name(node)).to_owned(),
                    }),
                    style: own("bodyStyle").and_then(BodyStyle::named),
                    has_message_contract: own("messageContract") == Some("true"),
                    output: output.and_then(message),
                    documentation: documentation.unwrap_or_default().to_owned(),
                    place: excerpt.place_of(node),
                };
                self.operations.insert(key, operation);
            }
        }
    }

    /// Each operation's name, its port type, and the rest of it.
    pub fn operations(&self) -> impl Iterator<Item = (&str, &Contract, &Declared)> {
        let all = self.operations.iter();
        all.filter(|((_, port_type), _)| !self.http_port_types.contains(port_type))
            .map(|((name, port_type), operation)| (&**name, port_type, operation))
    }

    pub fn endpoints(&self, port_type: &Contract) -> BTreeSet<Endpoint> {
        let own = self
            .addresses
            .iter()
            .filter(|(binding, _)| self.bindings.get(binding) == Some(port_type));
        own.map(|(_, endpoint)| endpoint.clone()).collect()
    }

    /// Whether an operation's request is a class with `[MessageContract]`. WCF names its message after
    /// that class, and any other `..._InputMessage`.
    pub fn has_message_contract(&self, operation: &str, input: &Contract) -> bool {
        let mut parts = self.messages.get(input).into_iter().flatten();
        let is_class =
            self.is_written_by_wcf || parts.any(|it| it.reference.contract.name == input.name);
        is_class && input.name != operation && !input.name.contains("_InputMessage")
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
