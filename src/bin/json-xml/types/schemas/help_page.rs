//! The pages that WCF serves under `ENDPOINT/help`: one for each operation, and an index of them.

use std::path::Path;
use std::rc::Rc;

use super::Schemas;
use super::declaration::Reference;
use super::html::Element;
use super::xml::Excerpt;
use crate::types::model::Contract;
use crate::types::problem::{File, Place, Problem};

/// An operation's page. The operation's name is not on it.
pub struct Page {
    /// Its variables are in capitals.
    pub url: Option<String>,
    pub method: String,
    pub description: String,
    pub request: Body,
    pub response: Body,
    pub place: Place,
}

/// What a page shows of a request or a reply.
pub struct Body {
    /// The global element that the XML example is.
    pub element: Option<Reference>,
    /// The page's table names these: `Xml`, `Json`, or a word in the service's language for a body
    /// that is empty or that it cannot show.
    pub formats: Vec<String>,
}

/// A row of the index.
pub struct Listing {
    pub name: String,
    pub method: String,
    pub url: String,
    /// As it is written in the C#, with `{*rest}`, `{n=1}` and the case of its variables.
    pub path: String,
}

/// For a page that cannot be decoded.
pub fn seems_to_be(bytes: &[u8]) -> bool {
    String::from_utf8_lossy(bytes).replace('\0', "").contains("uri-template")
}

/// Tells whether the page is a help page of either kind.
pub fn read(file: &Rc<File>, schemas: &mut Schemas) -> Result<bool, Problem> {
    let html = Element::whole(&file.text);
    let span = |class| html.of_class("span", class).next();
    let mut has_schema = false;
    for class in ["request-schema", "response-schema"] {
        for schema in html.of_class("pre", class) {
            has_schema |= schemas.add_document(&Excerpt::escaped(file, schema.content)?)?;
        }
    }
    let url = span("uri-template");
    if url.is_none() && !has_schema {
        let listings = listings(&html);
        let is_index = !listings.is_empty();
        schemas.listings.extend(listings);
        return Ok(is_index);
    }
    let [request, response] = formats(&html);
    schemas.pages.push(Page {
        place: Place {
            file: Rc::clone(file),
            offset: url.as_ref().map_or(0, |it| it.content.start),
        },
        url: url.map(|url| url.text()),
        method: span("method").map(|method| method.text()).unwrap_or_default(),
        description: html.all("p").nth(1).map(|it| it.text()).unwrap_or_default(),
        request: Body { element: example(file, "request-xml")?, formats: request },
        response: Body { element: example(file, "response-xml")?, formats: response },
    });
    Ok(true)
}

fn example(file: &Rc<File>, class: &str) -> Result<Option<Reference>, Problem> {
    let Some(pre) = Element::whole(&file.text).of_class("pre", class).next() else {
        return Ok(None);
    };
    let example = Excerpt::escaped(file, pre.content)?;
    let document = example.parse()?;
    let root = document.root_element().tag_name();
    let contract = Contract::new(root.name(), root.namespace().unwrap_or_default());
    Ok(Some(Reference { contract, place: example.place(0) }))
}

/// The formats of the request and of the reply. Each row has a direction, a format and a body.
fn formats(html: &Element<'_>) -> [Vec<String>; 2] {
    let cells = |row: Element<'_>| row.all("td").map(|cell| cell.text()).collect::<Vec<_>>();
    let rows: Vec<_> = html.all("tr").map(cells).filter(|cells| cells.len() == 3).collect();
    let mut formats = [Vec::new(), Vec::new()];
    for row in &rows {
        let is_reply = row[0] != rows[0][0] || row[0] == "Response";
        formats[usize::from(is_reply)].push(row[1].clone());
    }
    formats
}

fn listings(html: &Element<'_>) -> Vec<Listing> {
    let (mut listings, mut path) = (Vec::new(), String::new());
    for row in html.all("tr") {
        for (column, cell) in row.all("td").enumerate() {
            let mut links = cell.all("a");
            match links.find(|link| link.attribute("rel").is_some_and(|rel| rel == "operation")) {
                Some(link) => {
                    let href = link.attribute("href").unwrap_or_default();
                    listings.push(Listing {
                        name: href.rsplit('/').next().unwrap_or_default().to_owned(),
                        method: link.text(),
                        url: cell.attribute("title").unwrap_or_default(),
                        path: path.clone(),
                    });
                }
                // This cell may span the next rows too, which then start with their link.
                None if column == 0 => path = cell.text(),
                None => {}
            }
        }
    }
    listings
}

impl Page {
    pub fn bodies(&self) -> [(&'static str, &Body); 2] {
        [("request", &self.request), ("response", &self.response)]
    }

    pub fn file_stem(&self) -> String {
        let stem = Path::new(&self.place.file.name).file_stem().unwrap_or_default();
        stem.to_string_lossy().into_owned()
    }

    /// The words that name the aliases of its bodies: the fixed part of the path after the service's
    /// own, or else its last segment.
    pub fn alias_words(&self) -> String {
        let path = self.url.as_deref().and_then(|url| url.split('?').next()).unwrap_or_default();
        let is_fixed = |segment: &&str| !segment.is_empty() && !segment.contains('{');
        let segments: Vec<_> = match path.split_once(".svc/") {
            Some((_, rest)) => rest.split('/').filter(is_fixed).collect(),
            None => path.split('/').skip(3).filter(is_fixed).last().into_iter().collect(),
        };
        if segments.is_empty() { self.file_stem() } else { segments.join(" ") }
    }
}
