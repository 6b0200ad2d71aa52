//! The parameters and the result of each operation of a WSDL.

use std::collections::BTreeSet;

use super::{Call, Parameters};
use crate::types::model::{Contract, Id, Member, Model, Shape, Type};
use crate::types::operation::{BodyStyle, Endpoint, Reply, Route};
use crate::types::problem::Place;
use crate::types::schemas::Schemas;
use crate::types::schemas::declaration::Space;
use crate::types::schemas::resolve::Resolver;
use crate::types::schemas::wsdl::Part;

pub struct Signature {
    pub name: String,
    /// Its name to the service, which for an `.asmx` service may be another.
    pub url_name: String,
    /// The name of its port type, if another one has an operation of the same name.
    pub qualifier: String,
    pub documentation: String,
    pub place: Place,
    pub endpoints: BTreeSet<Endpoint>,
    /// Its own route and style, if the WSDL shows them.
    pub route: Option<Route>,
    pub style: Option<BodyStyle>,
    /// The request and the reply, or why one of them is not JSON.
    pub messages: Result<(Message, Option<Message>), String>,
}

pub struct Message {
    /// The class that has the members, if the WSDL has one.
    pub wrapper: Option<Id>,
    pub members: Vec<Member>,
}

/// `flagged` is the style that `--body-style` gives.
pub fn all(
    schemas: &Schemas,
    resolver: &Resolver<'_>,
    flagged: Option<BodyStyle>,
    model: &Model,
) -> Vec<Signature> {
    let operations: Vec<_> = schemas.service.operations().collect();
    if operations.is_empty() && schemas.pages.is_empty() {
        return of_wrappers(resolver, model);
    }
    let message = |contract: &Contract| match schemas.service.messages.get(contract) {
        Some(parts) => of_parts(parts, resolver, model),
        None => Err(format!("the WSDL that has its message `{}` is missing", contract.name)),
    };
    let mut signatures = Vec::new();
    for namesakes in operations.chunk_by(|a, b| a.0 == b.0) {
        for &(name, port_type, declared) in namesakes {
            let reply = declared.output.as_ref().map(message).transpose();
            let messages = message(&declared.input).and_then(|request| Ok((request, reply?)));
            let dialect = schemas.call_dialect();
            let is_contract = dialect.has_message_contracts()
                && schemas.service.has_message_contract(name, &declared.input);
            let own_style = messages.as_ref().ok().filter(|_| is_contract).map(style_of_contracts);
            // The C# of an AJAX service may say `WrappedRequest`, and its replies still have `d`.
            let is_ajax = flagged == Some(BodyStyle::Ajax)
                && declared.style == Some(BodyStyle::WrappedRequest)
                && !declared.has_message_contract;
            let endpoints = schemas.service.endpoints(port_type).into_iter();
            signatures.push(Signature {
                name: name.to_owned(),
                url_name: declared
                    .input_name
                    .as_deref()
                    .filter(|_| dialect.has_overloads())
                    .unwrap_or(name)
                    .to_owned(),
                qualifier: if namesakes.len() > 1 { port_type.name.clone() } else { String::new() },
                documentation: declared.documentation.clone(),
                place: declared.place.clone(),
                endpoints: endpoints
                    .map(|it| Endpoint { is_for_soap: dialect.lists_only_soap_addresses(), ..it })
                    .collect(),
                route: declared.route.clone(),
                style: own_style.or(declared.style.filter(|_| !is_ajax)),
                messages,
            });
        }
    }
    signatures
}

/// A `[MessageContract]` is wrapped or bare by itself, whatever its operation's style is.
fn style_of_contracts((request, reply): &(Message, Option<Message>)) -> BodyStyle {
    BodyStyle::of(request.wrapper.is_some(), reply.as_ref().unwrap_or(request).wrapper.is_some())
}

/// Schemas with no WSDL around them still have the elements `Name` and `NameResponse`.
fn of_wrappers(resolver: &Resolver<'_>, model: &Model) -> Vec<Signature> {
    let signatures = resolver.wrapper_pairs().filter_map(|(request, reply)| {
        Some(Signature {
            name: model[request].name.clone(),
            url_name: model[request].name.clone(),
            qualifier: String::new(),
            endpoints: BTreeSet::new(),
            route: None,
            style: None,
            documentation: String::new(),
            place: model[request].place.clone()?,
            messages: wrapped(request, resolver, model)
                .and_then(|request| Ok((request, Some(wrapped(reply, resolver, model)?)))),
        })
    });
    signatures.collect()
}

fn of_parts(parts: &[Part], resolver: &Resolver<'_>, model: &Model) -> Result<Message, String> {
    let mut members = Vec::new();
    for Part { name, space, reference, may_be_null } in parts {
        let missing =
            |_| format!("no schema has `{}`, a part of its message", reference.contract.name);
        let (holds, is_nillable) = resolver.follow(*space, reference).map_err(missing)?;
        if resolver.is_raw(*space, reference) {
            return Err(RAW.into());
        } else if let (Some(id), [_], "parameters", None) =
            (holds.id(), parts, &**name, may_be_null)
        {
            return wrapped(id, resolver, model);
        }
        let key = if *space == Space::Element { &reference.contract.name } else { name };
        let is_nillable = may_be_null.unwrap_or(is_nillable);
        members.push(Member::new(key, if is_nillable { resolver.nullable(holds) } else { holds }));
    }
    Ok(Message { wrapper: None, members })
}

const RAW: &str = "it takes or gives a `Stream` or a `Message`, whose bytes are not JSON";

fn wrapped(id: Id, resolver: &Resolver<'_>, model: &Model) -> Result<Message, String> {
    match &model[id].shape {
        _ if resolver.raw_member(id).is_some() => Err(RAW.into()),
        Shape::Class(class) => Ok(Message { wrapper: Some(id), members: class.members.clone() }),
        _ => Err(format!("its message `{}` is not a list of parameters", model[id].name)),
    }
}

impl Signature {
    /// `style` holds unless it has its own. The error says why it cannot be called.
    pub(super) fn call(&self, style: BodyStyle) -> Result<Call, String> {
        let (request, reply) = self.messages.as_ref().map_err(String::clone)?;
        let style = self.style.unwrap_or(style);
        let is_wrapped = style.wraps_reply() && style != BodyStyle::Ajax;
        let reply = match reply.as_ref().map(|reply| (&*reply.members, reply.wrapper)) {
            None | Some(([], _)) => Reply::Void,
            Some(([Member { key, holds, .. }], _)) => {
                let is_renamed = is_wrapped && *key != format!("{}Result", self.url_name);
                Reply::Result(holds.clone(), is_renamed.then(|| key.clone()))
            }
            Some((_, Some(wrapper))) if is_wrapped => Reply::Whole(Type::Defined(wrapper)),
            Some((_, Some(_))) => {
                return Err("its reply has several members, such as `out` parameters, which only a wrapped reply can have; give it to `--root` with `--body-style wrapped`".into());
            }
            Some((_, None)) => return Err("its reply has several parts, and no wrapper".into()),
        };
        let loose = || Parameters::Loose(request.members.clone());
        Ok(Call {
            style,
            route: self.route.clone(),
            endpoints: self.endpoints.iter().cloned().collect(),
            parameters: request.wrapper.map_or_else(loose, Parameters::Wrapper),
            reply,
        })
    }
}
