//! Finding the parts of an element of XSD.

use roxmltree::Node;

use super::xml::Attributes;
use super::{SER, XS};

pub fn name<'input>(node: Node<'_, 'input>) -> &'input str {
    node.tag_name().name()
}

/// The children that are XSD's own, but for annotations.
pub fn parts<'a, 'input>(node: Node<'a, 'input>) -> impl Iterator<Item = Node<'a, 'input>> {
    let is_part = |part: &Node<'_, '_>| part.tag_name().namespace() == Some(XS);
    node.children().filter(is_part).filter(|part| name(*part) != "annotation")
}

pub fn own_type<'a, 'input>(node: Node<'a, 'input>) -> Option<Node<'a, 'input>> {
    parts(node).find(|part| matches!(name(*part), "complexType" | "simpleType"))
}

fn annotations<'a, 'input>(
    node: Node<'a, 'input>,
    kind: &'static str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    let annotations = node.children().filter(|child| child.has_tag_name((XS, "annotation")));
    annotations.flat_map(|it| it.children()).filter(move |child| child.has_tag_name((XS, kind)))
}

pub fn appinfo<'a, 'input>(node: Node<'a, 'input>, name: &str) -> Option<Node<'a, 'input>> {
    let mut entries = annotations(node, "appinfo").flat_map(|appinfo| appinfo.children());
    entries.find(|entry| entry.has_tag_name((SER, name)))
}

pub fn documentation(node: Node<'_, '_>) -> String {
    let paragraphs = annotations(node, "documentation").map(|documentation| {
        let texts = documentation.descendants().filter(Node::is_text);
        texts.filter_map(|text| text.text()).collect::<String>()
    });
    paragraphs.collect::<Vec<_>>().join("\n\n")
}

pub fn is_true(text: Option<&str>) -> bool {
    matches!(text.map(str::trim), Some("true" | "1"))
}

pub fn is_mixed(node: &Node<'_, '_>) -> bool {
    is_true(node.plain("mixed"))
}

pub fn repeats(node: Node<'_, '_>) -> bool {
    node.plain("maxOccurs").is_some_and(|max| !matches!(max.trim(), "0" | "1"))
}
