//! `--asmx`: an `.asmx` service's types as its JSON serializer has them.
//!
//! The service's WSDL is for SOAP, and so describes what `XmlSerializer` makes of each class.
//! [`classes`] reads the members out of that. The numbers of enums and the hints of classes are only
//! in the script [`proxy`].

mod classes;
mod proxy;

use std::collections::HashSet;

pub use proxy::Proxy;

use super::declaration::Element;
use super::{Schemas, XS};
use crate::types::model::{
    Constant, Contract, Definition, Enum, Integer, Member, Model, Provenance, Remark, Scalar,
    Shape, Type,
};
use crate::types::problem::Problem;

/// The namespace of `char` and `guid`.
pub const TYPES: &str = "http://microsoft.com/wsdl/types/";

const NO_PROXY: &str = "a WSDL lacks the numbers of enums, the hints of subclasses, which methods are GET and the parameters' C# names, so an enum is sent by name and read as its number; save the service's script proxy from `Service.asmx/js`, and give that file too";

/// The type for one of XSD's, where it is another than in a data contract.
pub fn builtin(contract: &Contract) -> Option<Type> {
    Some(Type::Scalar(match (&*contract.namespace, &*contract.name) {
        (TYPES, "char") => Scalar::AsmxChar,
        (XS, "QName") => return Some(Type::Any),
        (XS, "date" | "time") => Scalar::DateTime,
        (XS, "hexBinary") => Scalar::Bytes,
        // C# has these as strings.
        (XS, name) if name == "duration" || name.to_lowercase().ends_with("integer") => {
            Scalar::String
        }
        _ => return None,
    }))
}

/// A class's members, from those that a data contract with these elements would have.
pub fn members(members: Vec<Member>, elements: &[&Element]) -> Vec<Member> {
    let keys: HashSet<_> = elements.iter().map(|element| &element.key).collect();
    let all = members.into_iter().zip(elements).flat_map(|(member, element)| {
        // A value type is optional in XML if its class has a `bool` that says whether it is there.
        let key = format!("{}Specified", member.key);
        let is_value_type = !matches!(member.holds, Type::Nullable(_)) && !member.omits_default;
        let has_flag = is_value_type && !element.is_required && !element.has_default;
        let flag = (has_flag && !keys.contains(&key))
            .then(|| Member::new(&key, Type::Scalar(Scalar::Boolean)));
        // The service writes every member.
        [Member { is_required: true, omits_default: false, ..member }].into_iter().chain(flag)
    });
    all.collect()
}

/// Gives the model what the proxy has, and takes out what is only for SOAP.
pub fn complete(schemas: &Schemas, model: &mut Model) -> Result<(), Problem> {
    let warning = match (&schemas.proxy, &schemas.asmx_wsdl) {
        _ if schemas.declarations.is_empty() => {
            let message = "a script proxy has no types; save the service's WSDL from `Service.asmx?WSDL`, and give that file too";
            return Err(Problem::in_file(&model.origin, message));
        }
        (_, None) if !schemas.services.is_empty() => Some(
            "the WSDL seems not to be an `.asmx` service's; for a WCF service, leave out `--asmx`",
        ),
        (None, _) => Some(NO_PROXY),
        _ => None,
    };
    model.warnings.extend(warning.map(|message| Problem::in_file(&model.origin, message)));

    let replies: HashSet<_> = model
        .definitions
        .iter()
        .filter(|it| it.provenance == Provenance::Body)
        .map(|request| format!("{}Response", request.name))
        .collect();
    for definition in &mut model.definitions {
        let is_named = definition.contract.take().is_some();
        match &definition.shape {
            Shape::Class(_) if is_named => {
                let hint = schemas.proxy.as_ref().and_then(|proxy| proxy.hint(&definition.name));
                definition.contract = hint.map(|hint| Contract::new(hint, ""));
            }
            Shape::Class(_) if definition.provenance == Provenance::Body => {
                demote_wrapper(definition, replies.contains(&definition.name));
            }
            Shape::Enum(_) => number(definition, schemas.proxy.as_ref()),
            Shape::Alias(_, Some(Remark::OutsideProfile)) => {
                definition.provenance = Provenance::Auxiliary;
            }
            _ => {}
        }
    }
    // A subclass whose hint is not known can be no variant. It is kept whole, as `Other`.
    let is_hinted: Vec<_> = model.definitions.iter().map(|it| it.contract.is_some()).collect();
    for definition in &mut model.definitions {
        if let Shape::Choice(choice) = &mut definition.shape {
            choice.hinted.retain(|&class| is_hinted[class]);
        }
    }
    Ok(())
}

/// SOAP's element around a reply is never JSON. That around a request is the parameters.
fn demote_wrapper(wrapper: &mut Definition, is_reply: bool) {
    wrapper.provenance = if is_reply { Provenance::Invented } else { Provenance::Parameters };
    "parameters of".clone_into(&mut wrapper.qualifier);
    if let Shape::Class(class) = &mut wrapper.shape {
        class.members.iter_mut().for_each(|parameter| parameter.is_required = false);
    }
}

/// Gives an enum the proxy's names and numbers, which are C#'s, or else has it sent by name.
fn number(definition: &mut Definition, proxy: Option<&Proxy>) {
    let Shape::Enum(Enum { integer, is_sent_by_name, constants, .. }) = &mut definition.shape
    else {
        return;
    };
    if let Some(numbers) = proxy.and_then(|proxy| proxy.numbers(&definition.name)) {
        let constant = |(name, number): &(String, i64)| Constant {
            name: name.clone(),
            number: (*number).into(),
            documentation: String::new(),
        };
        *constants = numbers.iter().map(constant).collect();
        if !constants.iter().all(|constant| integer.holds(constant.number)) {
            *integer = Integer::signed(64);
        }
        return;
    }
    *is_sent_by_name = true;
    definition.warning = proxy.and(definition.place.as_ref()).map(|place| {
        place.problem(format_args!(
            "the proxy has no numbers for `{}`, so it is sent by name and read as its number; use `--replace` if you know them",
            definition.name
        ))
    });
}
