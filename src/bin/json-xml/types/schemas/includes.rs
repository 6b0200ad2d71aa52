//! Schemas with no namespace of their own. One that another includes takes that one's namespace.

use std::collections::BTreeSet;

use super::xml::Excerpt;
use super::{Import, Schemas, parse};
use crate::types::problem::{File, Problem};

/// Reads each such schema, once for each namespace that includes it.
pub fn adopt_orphans(schemas: &mut Schemas) -> Result<(), Problem> {
    let mut orphans = std::mem::take(&mut schemas.orphans);
    while !orphans.is_empty() {
        // Those that are included go first, since they may include the others.
        let is_included = |file: &File| !named_by(file, schemas).is_empty();
        let file = orphans.remove(orphans.iter().position(|file| is_included(file)).unwrap_or(0));
        let mut namespaces = named_by(&file, schemas);
        if namespaces.is_empty() {
            namespaces.insert(only_unmet_include(schemas).unwrap_or_default().to_owned());
        }
        let excerpt = Excerpt::whole(&file);
        let document = excerpt.parse()?;
        for namespace in namespaces {
            parse::schema(document.root_element(), &namespace, &excerpt, schemas)?;
        }
    }
    Ok(())
}

/// The namespaces that ask for the file by its name. An import of it asks for none.
fn named_by(file: &File, schemas: &Schemas) -> BTreeSet<String> {
    let imports = schemas.imports.iter().filter(|it| it.is_include || it.namespace.is_empty());
    imports.filter(|it| names(it, &file.name)).map(|it| it.namespace.clone()).collect()
}

/// A file may be saved under any name. So if just one namespace includes a file that is not there,
/// and none imports a schema with no namespace, that is the one.
fn only_unmet_include(schemas: &Schemas) -> Option<&str> {
    let is_unmet =
        |it: &&Import| it.is_include && !schemas.files.iter().any(|file| names(it, file));
    let mut namespaces = schemas.imports.iter().filter(is_unmet).map(|it| &*it.namespace);
    let is_imported = schemas.imports.iter().any(|it| !it.is_include && it.namespace.is_empty());
    namespaces.next().filter(|first| !is_imported && namespaces.all(|other| other == *first))
}

fn names(import: &Import, path: &str) -> bool {
    let last_part = |path: &str| path.rsplit(['/', '\\']).next().unwrap_or(path).to_lowercase();
    import.location.as_deref().is_some_and(|location| last_part(location) == last_part(path))
}
