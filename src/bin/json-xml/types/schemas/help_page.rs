//! The help page of one operation: the schemas in it, and the types of its bodies.
//!
//! A browser saves a page as HTML that is no XML, so it is searched and not parsed.

use std::ops::Range;
use std::rc::Rc;

use super::Schemas;
use super::declaration::Reference;
use super::xml::Excerpt;
use crate::types::model::Contract;
use crate::types::problem::{File, Problem};

/// A request or a reply.
pub struct Body {
    pub name: String,
    pub method: String,
    pub documentation: String,
    /// The global element that it is.
    pub element: Reference,
}

/// For a page that cannot be decoded.
pub fn seems_to_be(bytes: &[u8]) -> bool {
    String::from_utf8_lossy(bytes).replace('\0', "").contains("uri-template")
}

/// Tells whether the page is an operation's.
pub fn read(file: &Rc<File>, schemas: &mut Schemas) -> Result<bool, Problem> {
    let field = |class| -> Result<_, Problem> {
        let range = contents(&file.text, "span", class).next();
        let excerpt = range.map(|range| Excerpt::escaped(file, range)).transpose()?;
        Ok(excerpt.map(|excerpt| excerpt.text().trim().to_owned()))
    };
    let (url, method) = (field("uri-template")?, field("method")?.unwrap_or_default());
    let operation = url.as_deref().and_then(operation_name).unwrap_or_else(|| stem(&file.name));
    let mut is_ours = url.is_some();
    for direction in ["request", "response"] {
        for range in contents(&file.text, "pre", &format!("{direction}-schema")) {
            is_ours |= schemas.add_document(&Excerpt::escaped(file, range)?)?;
        }
        let Some(range) = contents(&file.text, "pre", &format!("{direction}-xml")).next() else {
            continue;
        };
        let example = Excerpt::escaped(file, range)?;
        let document = example.parse()?;
        let root = document.root_element().tag_name();
        let contract = Contract::new(root.name(), root.namespace().unwrap_or_default());
        schemas.bodies.push(Body {
            name: format!("{operation} {direction}"),
            method: method.clone(),
            documentation: format!(
                "The {direction} of {method} {}",
                url.as_deref().unwrap_or(&operation)
            ),
            element: Reference { contract, place: example.place(0) },
        });
    }
    Ok(is_ours)
}

/// Where the content of each element of this name and class lies.
fn contents<'a>(page: &'a str, name: &str, class: &str) -> impl Iterator<Item = Range<usize>> + 'a {
    let (start, end) = (format!("<{name}"), format!("</{name}>"));
    let classes = [format!("class=\"{class}\""), format!("class='{class}'")];
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            let tag_start = at + page[at..].find(&start)?;
            at = tag_start + page[tag_start..].find('>')? + 1;
            if classes.iter().any(|class| page[tag_start..at].contains(class)) {
                let content = at..page[at..].find(&end).map_or(page.len(), |len| at + len);
                at = content.end;
                return Some(content);
            }
        }
    })
}

/// The fixed part of the path after the service's own, or else its last segment.
fn operation_name(url: &str) -> Option<String> {
    let path = url.split('?').next()?;
    let is_fixed = |segment: &&str| !segment.is_empty() && !segment.contains('{');
    let segments: Vec<_> = match path.split_once(".svc/") {
        Some((_, rest)) => rest.split('/').filter(is_fixed).collect(),
        None => path.split('/').skip(3).filter(is_fixed).last().into_iter().collect(),
    };
    (!segments.is_empty()).then(|| segments.join(" "))
}

fn stem(file_name: &str) -> String {
    let name = std::path::Path::new(file_name).file_stem().unwrap_or_default();
    name.to_string_lossy().into_owned()
}
