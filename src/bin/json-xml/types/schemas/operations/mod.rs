//! A service's operations, from its help pages, from its WSDL, or from both.
//!
//! A page has an operation's [`routes`] and the types of its bare bodies, as [`pages`] finds. A WSDL
//! has the types of all bodies, which are its [`signatures`], but no route and no body style.

mod asmx;
mod pages;
mod routes;
mod signatures;

use super::Schemas;
use super::help_page::Page;
use super::resolve::Resolver;
use crate::types::Dialect;
use crate::types::model::{Class, Definition, Id, Member, Model, Provenance, Shape, Type};
use crate::types::operation::{BodyStyle, Endpoint, Operation, Reply, Route};
use crate::types::problem::{Place, Problem};
use pages::{Shown, Vocabulary};
use routes::Address;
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
                    Provenance::Body,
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
    let signatures = signatures::all(schemas, resolver, style, model);
    let style_of =
        |it: &Signature| it.style.or(style).or(it.route.as_ref().map(|_| BodyStyle::Bare));
    if schemas.dialect.fixed_style().is_none()
        && schemas.pages.is_empty()
        && signatures.iter().any(|it| style_of(it).is_none())
    {
        return Err(Problem::in_file(&model.origin, NO_STYLE));
    } else if schemas.pages.is_empty() && signatures.is_empty() {
        let message =
            "`--operations` finds no operation; give the service's WSDL too, or its help pages";
        return Err(Problem::in_file(&model.origin, message));
    }
    let (vocabulary, mut routed) = (Vocabulary::of(&schemas.pages), Vec::new());
    let dialect = schemas.call_dialect();
    let mut builder = Builder { resolver, style, dialect, model, unrouted: Vec::new() };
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
        builder.add(&name, &name, documentation, &page.place, call);
    }
    for signature in signatures.iter().filter(|it| routed.iter().all(|(name, _)| *name != it.name))
    {
        let listing = schemas.listings.iter().find(|listing| listing.name == signature.name);
        let listed = listing.map(routes::of_listing);
        let call = match style_of(signature) {
            _ if schemas.dialect.fixed_style().is_some() => {
                asmx::call(signature, schemas.proxy.as_ref(), builder.model)
            }
            Some(style) => signature.call(style).map(|call| call.at(listed)),
            None => {
                Err("no help page shows its body style; give its page, or `--body-style`".into())
            }
        };
        let Signature { name, url_name, qualifier, documentation, place, .. } = signature;
        builder.add(format!("{qualifier} {name}").trim(), url_name, documentation, place, call);
    }
    if let [first, ..] = &*builder.unrouted {
        let count = builder.unrouted.len();
        model.warnings.push(Problem::in_file(&model.origin, format_args!(
            "{count} of the constants, such as that of `{first}`, cannot make a request as they are, since a bare POST has one parameter and they have several; give each its template with `route`, give the help pages too, or use a `--body-style` that wraps requests"
        )));
    }
    Ok(())
}

/// An operation whose parameters have yet to be made a definition.
struct Call {
    style: BodyStyle,
    route: Option<Route>,
    endpoints: Vec<Endpoint>,
    parameters: Parameters,
    reply: Reply,
}

impl Call {
    /// With the route and the endpoint that a help page has.
    fn at(self, address: Option<Address>) -> Self {
        let Some(Address { endpoint, route }) = address else { return self };
        Self { route: Some(route), endpoints: Vec::from_iter(endpoint), ..self }
    }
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
    dialect: Dialect,
    model: &'a mut Model,
    /// The operations that have several parameters for a bare body, and no route to take any.
    unrouted: Vec<String>,
}

impl Builder<'_> {
    /// The inner error says why the operation cannot be called.
    fn of_page(
        &self,
        page: &Page,
        [request, response]: [Shown; 2],
        address: Option<Address>,
        signature: Option<&Signature>,
    ) -> Result<Result<Call, String>, Problem> {
        let gaps = [("request", request), ("response", response)].into_iter();
        let mut gaps = gaps.filter(|&(_, shown)| signature.is_none() || shown == Shown::XmlOnly);
        if let Some(reason) = gaps.find_map(|(direction, shown)| shown.gap(direction)) {
            return Ok(Err(reason));
        }
        let Some(mut address) = address else { return Ok(Err("the page has no URL".into())) };
        // A page shows no style for an empty body. Most services use one for both directions.
        let flagged = self.style.map(BodyStyle::wraps_reply);
        let wraps_reply =
            response.is_wrapped().or(flagged).or(request.is_wrapped()).unwrap_or(false);
        let style = BodyStyle::of(request.is_wrapped().unwrap_or(wraps_reply), wraps_reply);
        if let Some(signature) = signature {
            return Ok(signature.call(style).map(|mut call| {
                if let Reply::Void = call.reply {
                    call.reply = Reply::VoidInAnyStyle;
                }
                call.at(Some(address))
            }));
        }
        let [body, result] = page.bodies().map(|(_, body)| {
            body.element.as_ref().map(|element| self.resolver.element_type(element)).transpose()
        });
        let parameters = Parameters::Loose(routes::parameters(&mut address.route, body?));
        // A page shows `int?` as `int`, so any result may be null.
        let reply = result?
            .map_or(Reply::VoidInAnyStyle, |it| Reply::Result(self.resolver.nullable(it), None));
        Ok(Ok(
            Call { style, route: None, endpoints: Vec::new(), parameters, reply }.at(Some(address))
        ))
    }

    /// `words` name its constant, and `name` is the service's for it.
    fn add(
        &mut self,
        words: &str,
        name: &str,
        documentation: &str,
        place: &Place,
        call: Result<Call, String>,
    ) {
        let Call { style, route, endpoints, mut parameters, reply } = match call {
            Ok(call) => call,
            Err(reason) => {
                let warning = place.problem(format!("`{name}` gets no constant, since {reason}"));
                return self.model.warnings.push(warning);
            }
        };
        let dialect = self.dialect.in_style(style);
        let endpoints = endpoints.into_iter().map(|it| self.model.endpoint(it)).collect();
        let members = match &mut parameters {
            Parameters::Loose(members) => &mut members[..],
            Parameters::Wrapper(id) => match &mut self.model[*id].shape {
                Shape::Class(class) => &mut class.members[..],
                _ => &mut [],
            },
        };
        for member in &mut *members {
            member.omits_default &= !dialect.needs_every_parameter();
        }
        if members.len() > 1 && route.is_none() && !style.wraps_request() {
            self.unrouted.push(name.to_owned());
        }
        let mut define = |provenance, shape| {
            let definition = Definition::new(words, "parameters of", provenance, shape);
            self.model.add(Definition { place: Some(place.clone()), ..definition })
        };
        let parameters = match parameters {
            Parameters::Loose(members) => {
                define(Provenance::Parameters, Shape::Class(Class { members, ..Class::default() }))
            }
            Parameters::Wrapper(id)
                if words.rsplit(' ').next() == Some(self.resolver.name_of(id)) =>
            {
                id
            }
            Parameters::Wrapper(id) => {
                define(Provenance::Parameters, Shape::Alias(Type::Defined(id), None))
            }
        };
        let operation = Operation {
            name: name.to_owned(),
            style,
            dialect,
            route,
            endpoints,
            shared_keys: Vec::new(),
            parameters: Type::Defined(parameters),
            reply,
        };
        let id = define(Provenance::Body, Shape::Operation(operation));
        documentation.clone_into(&mut self.model[id].documentation);
    }
}
