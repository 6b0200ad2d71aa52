//! An operation as a constant of `web::Operation`, and an endpoint as one of text.

use std::fmt::Write as _;

use super::spelling::Import;
use super::{Writer, comments, complexity_lint, put};
use crate::types::model::Id;
use crate::types::operation::{Endpoint, Headers, Operation, Reply, Route};

impl Writer<'_> {
    pub fn operation(&mut self, id: Id, operation: &Operation) {
        let Operation { name, style, dialect, route, parameters, reply, .. } = operation;
        let parameters = self.nested_type(parameters);
        let result = reply.holds().map_or_else(|| "()".into(), |holds| self.nested_type(holds));
        let holds = self.import(Import::Web, &format!("web::Operation<{parameters}, {result}>"));
        let mut value = format!("web::Operation::new({name:?}, web::BodyStyle::{style:?})");
        if let Some(Route { method, template }) =
            route.as_ref().filter(|it| it.method != "POST" || it.template != *name)
        {
            _ = write!(value, ".route({method:?}, {template:?})");
        }
        match reply {
            Reply::Result(_, Some(key)) => _ = write!(value, ".result_name({key:?})"),
            Reply::Whole(_) => value += ".with_out_parameters()",
            Reply::VoidInAnyStyle => value += ".void_in_any_style()",
            Reply::Result(_, None) | Reply::Void => {}
        }
        value.extend(dialect.setter());
        let mut comment = self.how_to_call(operation);
        if let Some(Headers { unusual, omits_content_type }) = self.plan.model.headers.get(&id) {
            value.extend(omits_content_type.then_some(".without_content_type()"));
            if !unusual.is_empty() {
                let names: Vec<_> = unusual.values().map(|name| comments::code(name)).collect();
                _ = write!(
                    comment,
                    " Its requests also had these headers, which you can give to `Service::header`: {}.",
                    names.join(", ")
                );
            }
        }
        self.describe(id, "", &comment);
        self.lints.extend(complexity_lint([&holds]));
        put!(self, "pub const {}: {holds} =\n    {value};", self.plan.names[id]);
    }

    fn how_to_call(
        &self,
        Operation { name, route, endpoints, shared_keys, .. }: &Operation,
    ) -> String {
        let endpoints: Vec<_> = endpoints.iter().map(|&endpoint| self.link(endpoint)).collect();
        let at = if endpoints.is_empty() {
            String::new()
        } else {
            format!(", at {}", endpoints.join(" or "))
        };
        let mut text = match route {
            Some(Route { method, template }) => {
                format!("{}{at}.", comments::code(format!("{method} {template}").trim()))
            }
            None => format!(
                "A POST to {}{at}. If the service has another method or URL for it, use `route`.",
                comments::code(name)
            ),
        };
        if !shared_keys.is_empty() {
            let keys: Vec<_> = shared_keys.iter().map(|key| comments::code(key)).collect();
            _ = write!(
                text,
                " Its URL also had {}, which you can give to `Service::query`.",
                keys.join(", ")
            );
        }
        text
    }

    pub fn endpoint(&mut self, id: Id, Endpoint { url, is_for_soap }: &Endpoint) {
        let summary = if *is_for_soap {
            "An address in the WSDL, which is for SOAP. That for JSON may be another, such as this with `/json`."
        } else {
            "The endpoint to give to `Service::new` or to `request`."
        };
        self.describe(id, "", summary);
        put!(self, "pub const {}: &str = {url:?};", self.plan.names[id]);
    }
}
