//! A service's operations, from its help pages, from its WSDL, or from both.
//!
//! A page has an operation's [`routes`] and the types of its bare bodies, as [`pages`] finds. A WSDL
//! has the types of all bodies, which are its [`signatures`], but no route and no body style.

mod pages;
mod routes;
mod signatures;

use super::Schemas;
use super::help_page::Page;
use super::resolve::Resolver;
use crate::types::model::{
    BodyStyle, Class, Definition, Id, Member, Model, Operation, Reply, Route, Shape, Standing, Type,
};
use crate::types::problem::{Place, Problem};
use pages::{Shown, Vocabulary};
use signatures::Signature;

const NO_STYLE: &str = "a WSDL does not show the body style, so give `--body-style`; one reply of an operation `Name` tells it: `{\"d\":...}` is `ajax`, `{\"NameResult\":...}` is `wrapped` (or `wrapped-response`, if requests are bare), and the result alone is `bare` (or `wrapped-request`, if requests are `{\"parameter\":...}`)";

/// Gives each body of a page an alias, and warns of those that have no type.
pub fn add_aliases(
    schemas: &Schemas,
    resolver: &Resolver<'_>,
    model: &mut Model,
) -> Result<(), Problem> {
    let vocabulary = Vocabulary::of(&schemas.pages);
    for page in &schemas.pages {
        let (words, name) = (page.alias_words(), routes::name(page, &schemas.listings));
        let is_in_wsdl = schemas.service.operations().any(|(own, ..)| own == name);
        for (direction, body) in page.bodies() {
            let shown = vocabulary.classify(page, body);
            if let Some(reason) =
                shown.gap(direction).filter(|_| !is_in_wsdl || shown == Shown::XmlOnly)
            {
                model.warnings.push(
                    page.place.problem(format!("`{name}` has no type for JSON, since {reason}")),
                );
            }
            let Some(element) = &body.element else { continue };
            let shape = Shape::Alias(resolver.element_type(element)?, None);
            let url = page.url.as_deref().unwrap_or(&words);
            model.add(Definition {
                documentation: format!("The {direction} of {} {url}", page.method),
                place: Some(element.place.clone()),
                ..Definition::new(
                    &format!("{words} {direction}"),
                    &page.method,
                    Standing::Body,
                    shape,
                )
            });
        }
    }
    Ok(())
}

/// Adds each operation that can be called in JSON, and warns of the others.
pub fn add_operations(
    schemas: &Schemas,
    resolver: &Resolver<'_>,
    style: Option<BodyStyle>,
    model: &mut Model,
) -> Result<(), Problem> {
    let signatures = signatures::all(schemas, resolver, model);
    if style.is_none() && schemas.pages.is_empty() && !signatures.is_empty() {
        return Err(Problem::in_file(&model.origin, NO_STYLE));
    } else if schemas.pages.is_empty() && signatures.is_empty() {
        let message =
            "`--operations` finds no operation; give the service's WSDL too, or its help pages";
        return Err(Problem::in_file(&model.origin, message));
    }
    let (vocabulary, mut routed) = (Vocabulary::of(&schemas.pages), Vec::new());
    let mut builder = Builder { resolver, style, model };
    for page in &schemas.pages {
        let name = routes::name(page, &schemas.listings);
        let route = routes::of_page(page, &schemas.listings);
        // A page may have been saved twice.
        if routed.contains(&(name.clone(), route.clone())) {
            continue;
        }
        routed.push((name.clone(), route.clone()));
        let signature = signatures.iter().find(|signature| signature.name == name);
        let shown = page.bodies().map(|(_, body)| vocabulary.classify(page, body));
        let call = builder.of_page(page, shown, route, signature)?;
        let declared = signature.map(|signature| &*signature.documentation);
        let documentation =
            declared.filter(|_| page.description.is_empty()).unwrap_or(&page.description);
        builder.add(&name, "", documentation, &page.place, call);
    }
    for signature in signatures.iter().filter(|it| routed.iter().all(|(name, _)| *name != it.name))
    {
        let listing = schemas.listings.iter().find(|listing| listing.name == signature.name);
        let call = match style {
            Some(style) => signature.call(style, listing.map(routes::of_listing)),
            None => {
                Err("no help page shows its body style; give its page, or `--body-style`".into())
            }
        };
        let Signature { name, qualifier, documentation, place, .. } = signature;
        builder.add(name, qualifier, documentation, place, call);
    }
    Ok(())
}

/// An operation whose parameters have yet to be made a definition.
struct Call {
    style: BodyStyle,
    route: Option<Route>,
    parameters: Parameters,
    reply: Reply,
}

#[derive(Clone)]
enum Parameters {
    /// The WSDL's own class around them.
    Wrapper(Id),
    Loose(Vec<Member>),
}

struct Builder<'a> {
    resolver: &'a Resolver<'a>,
    style: Option<BodyStyle>,
    model: &'a mut Model,
}

impl Builder<'_> {
    /// The inner error says why the operation cannot be called.
    fn of_page(
        &self,
        page: &Page,
        [request, response]: [Shown; 2],
        route: Option<Route>,
        signature: Option<&Signature>,
    ) -> Result<Result<Call, String>, Problem> {
        let gaps = [("request", request), ("response", response)].into_iter();
        let mut gaps = gaps.filter(|&(_, shown)| signature.is_none() || shown == Shown::XmlOnly);
        if let Some(reason) = gaps.find_map(|(direction, shown)| shown.gap(direction)) {
            return Ok(Err(reason));
        }
        let Some(mut route) = route else { return Ok(Err("the page has no URL".into())) };
        // A page shows no style for an empty body. Most services use one for both directions.
        let flagged = self.style.map(BodyStyle::wraps_reply);
        let wraps_reply =
            response.is_wrapped().or(flagged).or(request.is_wrapped()).unwrap_or(false);
        let style = BodyStyle::of(request.is_wrapped().unwrap_or(wraps_reply), wraps_reply);
        if let Some(signature) = signature {
            return Ok(signature.call(style, Some(route)));
        }
        let [body, result] = page.bodies().map(|(_, body)| {
            body.element.as_ref().map(|element| self.resolver.element_type(element)).transpose()
        });
        let parameters = Parameters::Loose(routes::parameters(&mut route, body?));
        // A page shows `int?` as `int`, so any result may be null.
        let reply =
            result?.map_or(Reply::Void, |it| Reply::Result(self.resolver.nullable(it), None));
        Ok(Ok(Call { style, route: Some(route), parameters, reply }))
    }

    fn add(
        &mut self,
        name: &str,
        qualifier: &str,
        documentation: &str,
        place: &Place,
        call: Result<Call, String>,
    ) {
        let Call { style, route, parameters, reply } = match call {
            Ok(call) => call,
            Err(reason) => {
                let warning = place.problem(format!("`{name}` gets no constant, since {reason}"));
                return self.model.warnings.push(warning);
            }
        };
        let words = format!("{qualifier} {name}").trim().to_owned();
        let mut define = |standing, shape| {
            let definition = Definition::new(&words, "parameters of", standing, shape);
            self.model.add(Definition { place: Some(place.clone()), ..definition })
        };
        let parameters = match parameters {
            Parameters::Loose(members) => {
                define(Standing::Parameters, Shape::Class(Class { members, ..Class::default() }))
            }
            Parameters::Wrapper(id) if self.resolver.name_of(id) == name => id,
            Parameters::Wrapper(id) => {
                define(Standing::Parameters, Shape::Alias(Type::Defined(id), None))
            }
        };
        let operation = Operation {
            name: name.to_owned(),
            style,
            route,
            parameters: Type::Defined(parameters),
            reply,
        };
        let id = define(Standing::Body, Shape::Operation(operation));
        documentation.clone_into(&mut self.model[id].documentation);
    }
}
