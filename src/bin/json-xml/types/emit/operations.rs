//! An operation as a constant of `web::Operation`.

use std::fmt::Write as _;

use super::spelling::Import;
use super::{Writer, comments, complexity_lint, put};
use crate::types::model::{Id, Operation, Reply, Route};

impl Writer<'_> {
    pub fn operation(&mut self, id: Id, operation: &Operation) {
        let Operation { name, style, route, parameters, reply } = operation;
        let parameters = self.nested_type(parameters);
        let result = reply.holds().map_or_else(|| "()".into(), |holds| self.nested_type(holds));
        let holds = self.import(Import::Web, &format!("web::Operation<{parameters}, {result}>"));
        let mut value = format!("web::Operation::new({name:?}, web::BodyStyle::{style:?})");
        let summary = match route {
            Some(Route { method, endpoint, template }) => {
                _ = write!(value, ".route({method:?}, {template:?})");
                let [route, endpoint] =
                    [&format!("{method} {template}"), endpoint].map(|it| comments::code(it.trim()));
                format!("{route}, at an endpoint such as {endpoint}.")
            }
            None => format!(
                "A POST to {}. If the service has another method or URL for it, use `route`.",
                comments::code(name)
            ),
        };
        match reply {
            Reply::Result(_, Some(key)) => _ = write!(value, ".result_name({key:?})"),
            Reply::Whole(_) => value += ".with_out_parameters()",
            _ => {}
        }
        self.describe(id, "", &summary);
        self.allow(complexity_lint([&holds]));
        put!(self, "pub const {}: {holds} =\n    {value};", self.plan.names[id]);
    }
}
