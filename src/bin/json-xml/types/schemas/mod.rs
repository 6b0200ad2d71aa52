//! Reads WSDL, XSD, help pages and script proxies into the model. It knows the subset of XSD that .NET
//! writes for data contracts and for `.asmx` services. Nothing is ever fetched.

mod asmx;
mod builtin;
mod declaration;
mod help_page;
mod hierarchy;
mod html;
mod includes;
mod operations;
mod parse;
mod resolve;
mod wsdl;
mod xml;
mod xsd;

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use roxmltree::Node;

use super::model::{Contract, Model};
use super::problem::{File, Place, Problem};
use super::{Content, Dialect, Options};
use asmx::Proxy;
use declaration::{Declaration, Key};
use help_page::{Listing, Page};
use wsdl::Service;
use xml::{Attributes, Excerpt};

const XS: &str = "http://www.w3.org/2001/XMLSchema";
const SER: &str = "http://schemas.microsoft.com/2003/10/Serialization/";
const WSDL: &str = "http://schemas.xmlsoap.org/wsdl/";
/// Only the WSDL of an `.asmx` service declares this namespace.
const ASMX: &str = "http://microsoft.com/wsdl/mime/textMatching/";
const XML: &str = "http://www.w3.org/XML/1998/namespace";

const ASMX_WARNING: &str = "an `.asmx` service's WSDL has no numbers for its enums and no hints for its classes, so the numbers are guessed from their order and may be wrong, and subclasses are not recognized; give `--asmx` and the service's script proxy, or make the types from samples of its replies";

const NO_HELP_PAGE: &str = "the page gives no type, since it is not the help page of an operation; it may be an error or login page that was saved in place of `ENDPOINT/help/operations/NAME`";

/// All that has been declared, in any number of files.
#[derive(Default)]
pub struct Schemas {
    declarations: BTreeMap<Key, Declaration>,
    /// The namespaces that have a schema, and those that have a WSDL.
    namespaces: BTreeSet<String>,
    services: BTreeSet<String>,
    imports: Vec<Import>,
    service_imports: Vec<Import>,
    service: Service,
    pages: Vec<Page>,
    listings: Vec<Listing>,
    /// About the HTML pages that are not help pages.
    stray_pages: Vec<Problem>,
    files: Vec<String>,
    /// The XSD files with no namespace, which are read once it is known what includes them.
    orphans: Vec<Rc<File>>,
    /// The start of an `.asmx` service's WSDL.
    asmx_wsdl: Option<Place>,
    /// The dialect of the types, which only `--asmx` changes.
    dialect: Dialect,
    proxy: Option<Proxy>,
}

struct Import {
    namespace: String,
    location: Option<String>,
    is_include: bool,
    place: Place,
}

impl Schemas {
    pub fn new(options: &Options<'_>) -> Self {
        Self { dialect: options.dialect, ..Self::default() }
    }

    /// Takes a file, and tells whether it is of one of those kinds.
    pub fn add(&mut self, name: &str, bytes: &[u8], content: Content) -> Result<bool, Problem> {
        let file = match xml::decode(name, bytes) {
            // A folder may hold any HTML page, so one that is not a help page is not an error.
            Err(_) if content == Content::HelpPage && !help_page::seems_to_be(bytes) => {
                return Ok(false);
            }
            file => file?,
        };
        let is_ours = match content {
            Content::HelpPage => help_page::read(&file, self)?,
            Content::Proxy => self.proxy.get_or_insert_default().add(&file).map(|()| true)?,
            _ => self.add_document(&Excerpt::whole(&file))?,
        };
        if !is_ours && content == Content::HelpPage {
            self.stray_pages.push(Problem::in_file(name, NO_HELP_PAGE));
        }
        self.files.extend(is_ours.then(|| name.to_owned()));
        Ok(is_ours)
    }

    fn add_document(&mut self, excerpt: &Excerpt) -> Result<bool, Problem> {
        let document = excerpt.parse()?;
        let root = document.root_element();
        if root.has_tag_name((XS, "schema")) {
            match excerpt.whole_file().filter(|_| root.plain("targetNamespace").is_none()) {
                Some(file) => self.orphans.push(Rc::clone(file)),
                None => parse::schema(root, "", excerpt, self)?,
            }
            return Ok(true);
        } else if !root.has_tag_name((WSDL, "definitions")) {
            return Ok(false);
        }
        self.services.insert(root.plain("targetNamespace").unwrap_or_default().to_owned());
        if root.namespaces().any(|namespace| namespace.uri() == ASMX) {
            self.asmx_wsdl.get_or_insert(excerpt.place_of(root));
        }
        self.service.add(root, excerpt, self.dialect.has_overloads());
        for child in root.children() {
            if child.has_tag_name((WSDL, "import")) {
                self.service_imports.push(Import::of(child, "location", excerpt));
            } else if child.has_tag_name((WSDL, "types")) {
                for schema in child.children().filter(|node| node.has_tag_name((XS, "schema"))) {
                    parse::schema(schema, "", excerpt, self)?;
                }
            }
        }
        Ok(true)
    }

    fn declare(&mut self, key: Key, declaration: Declaration) -> Result<(), Problem> {
        match self.declarations.entry(key) {
            Entry::Vacant(entry) => _ = entry.insert(declaration),
            Entry::Occupied(entry) if entry.get().form.agrees_with(&declaration.form) => {}
            Entry::Occupied(entry) => {
                return Err(declaration.place.problem(format_args!(
                    "`{}` is defined differently at {}; keep one version of the schema",
                    entry.key().contract.hint(),
                    entry.get().place
                )));
            }
        }
        Ok(())
    }

    /// Takes the warnings about pages that have given nothing.
    pub fn take_stray_pages(&mut self) -> Vec<Problem> {
        std::mem::take(&mut self.stray_pages)
    }

    pub fn into_model(mut self, options: &Options<'_>) -> Result<Model, Problem> {
        includes::adopt_orphans(&mut self)?;
        let mut located = self.imports.iter().filter(|import| import.location.is_some());
        if let Some(import) = located.find(|import| !self.has_schema(&import.namespace)) {
            return Err(import.missing("schema"));
        }
        // The other WSDL may hold nothing but operations, so that no type depends on it.
        let missing = self.service_imports.iter().filter(|import| {
            !self.services.contains(&import.namespace) && !self.has_schema(&import.namespace)
        });
        let mut warnings: Vec<_> = missing.map(|import| import.missing("WSDL")).collect();
        if self.declarations.is_empty() && !warnings.is_empty() {
            return Err(warnings.swap_remove(0));
        }
        let guessed =
            self.asmx_wsdl.as_ref().filter(|_| !self.dialect.has_xml_serializer_schemas());
        warnings.extend(guessed.map(|place| place.problem(ASMX_WARNING)));
        let origin = match &*self.files {
            [first, _, ..] => format!("{first} and the other files"),
            files => files.concat(),
        };
        let resolver = resolve::Resolver::new(&self, options)?;
        let mut model =
            Model { origin, warnings, is_guessed: guessed.is_some(), ..resolver.model()? };
        if self.dialect.has_xml_serializer_schemas() {
            asmx::complete(&self, options.keep_unknown, &mut model)?;
        }
        if options.operations {
            operations::add_operations(&self, &resolver, options.body_style, &mut model)?;
        } else {
            operations::add_aliases(&self, &resolver, &mut model)?;
        }
        Ok(model)
    }

    /// The dialect of the calls, which a WSDL can show even without `--asmx`.
    fn call_dialect(&self) -> Dialect {
        if self.asmx_wsdl.is_some() { Dialect::Asmx } else { self.dialect }
    }

    fn has_schema(&self, namespace: &str) -> bool {
        self.namespaces.contains(namespace) || [XS, SER, XML].contains(&namespace)
    }

    /// The error for a name that is used at `place`, and declared nowhere.
    fn undeclared(&self, contract: &Contract, place: &Place) -> Problem {
        let Contract { name, namespace } = contract;
        let mut imports = self.imports.iter().filter(|import| import.namespace == *namespace);
        let source = source(imports.find_map(|import| import.location.as_deref()));
        place.problem(if self.has_schema(namespace) {
            format!("no schema of the namespace `{namespace}` defines `{name}`; if one is missing, {source}")
        } else {
            format!("the schema of the namespace `{namespace}`, which has `{name}`, is missing; {source}")
        })
    }
}

impl Import {
    fn of(node: Node<'_, '_>, location: &str, excerpt: &Excerpt) -> Self {
        // Some WSDLs have been lower-cased by hand.
        let mut attributes = node.attributes();
        let location = attributes.find(|found| {
            found.namespace().is_none() && found.name().eq_ignore_ascii_case(location)
        });
        Self {
            namespace: node.plain("namespace").unwrap_or_default().to_owned(),
            location: location.map(|found| found.value().to_owned()),
            is_include: false,
            place: excerpt.place_of(node),
        }
    }

    fn missing(&self, kind: &str) -> Problem {
        self.place.problem(format_args!(
            "the {kind} of the namespace `{}` is missing; {}",
            self.namespace,
            source(self.location.as_deref())
        ))
    }
}

fn source(location: Option<&str>) -> String {
    match location {
        Some(location) => format!("save it from `{location}`, and name that file too"),
        None => "no import gives its location, but the service's `?singleWsdl` has them all".into(),
    }
}
