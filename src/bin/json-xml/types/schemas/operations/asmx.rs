//! A method of an `.asmx` service, from its signature in the WSDL and from the script proxy.

use super::signatures::Signature;
use super::{Call, Parameters};
use crate::types::model::{Model, Shape, Type};
use crate::types::operation::{BodyStyle, Reply, Route};
use crate::types::schemas::asmx::Proxy;

/// The error says why it cannot be called.
pub(super) fn call(
    signature: &Signature,
    proxy: Option<&Proxy>,
    model: &mut Model,
) -> Result<Call, String> {
    let (request, reply) = signature.messages.as_ref().map_err(String::clone)?;
    let method = proxy.map(|proxy| {
        let method = proxy.methods.get(&signature.url_name);
        method.ok_or("the script proxy has no such method; check that it is this service's")
    });
    let method = method.transpose()?;

    // Such a parameter is in the reply. The proxy has it among the others.
    let results = reply.as_ref().map_or(&[][..], |reply| &reply.members);
    if results.len() > 1
        || results.iter().any(|result| request.members.iter().any(|it| it.key == result.key))
        || method.is_some_and(|method| method.parameters.len() > request.members.len())
    {
        return Err(
            "it has a `ref` or `out` parameter, for which the service answers JSON with an error"
                .into(),
        );
    }

    let route = method.map(|method| Route {
        method: if method.is_get { "GET" } else { "POST" }.into(),
        template: signature.url_name.clone(),
    });
    let mut call = Call { route, ..signature.call(BodyStyle::Ajax)? };
    if results.is_empty() {
        // A `void` method may write its result to the response itself.
        call.reply = Reply::Result(Type::Any, None);
    }
    let parameters = match &mut call.parameters {
        Parameters::Loose(members) => members,
        Parameters::Wrapper(id) => {
            let Shape::Class(class) = &mut model[*id].shape else { return Ok(call) };
            &mut class.members
        }
    };
    // The WSDL may have a parameter under another name, from `[XmlElement]`.
    if let Some(method) = method.filter(|method| method.parameters.len() == parameters.len()) {
        for (parameter, name) in parameters.iter_mut().zip(&method.parameters) {
            name.clone_into(&mut parameter.key);
        }
    }
    Ok(call)
}
