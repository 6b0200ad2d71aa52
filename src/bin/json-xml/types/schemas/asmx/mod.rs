//! `--asmx`: an `.asmx` service's types as its JSON serializer has them.
//!
//! The service's WSDL is for SOAP, and so describes what `XmlSerializer` makes of each class.
//! [`classes`] reads the members out of that. The numbers of enums and the hints of classes are only
//! in the script [`proxy`].

mod classes;
mod proxy;

use std::collections::{BTreeSet, HashMap, HashSet};

pub use proxy::Proxy;

use super::declaration::Element;
use super::{Schemas, XS};
use crate::types::model::{
    Constant, Contract, Definition, Integer, Member, Model, Provenance, Remark, Scalar, Shape, Type,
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
pub fn complete(schemas: &Schemas, keeps_unknown: bool, model: &mut Model) -> Result<(), Problem> {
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
    let mut enum_counts = HashMap::new();
    for definition in &model.definitions {
        if let Shape::Enum(values) = &definition.shape {
            *enum_counts.entry(names(&values.constants)).or_default() += 1;
        }
    }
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
            Shape::Enum(_) => number(definition, schemas.proxy.as_ref(), &enum_counts),
            Shape::Alias(_, Some(Remark::OutsideProfile)) => {
                definition.provenance = Provenance::Auxiliary;
            }
            _ => {}
        }
    }
    drop_unhinted_variants(model, keeps_unknown);
    Ok(())
}

/// A subclass whose hint is not known cannot be a variant. If its objects have a hint after all, they
/// are kept whole, as `Other`. If they have none, they are read as the base class.
fn drop_unhinted_variants(model: &mut Model, keeps_unknown: bool) {
    for id in 0..model.definitions.len() {
        let Shape::Choice(choice) = &model[id].shape else { continue };
        let (hinted, unhinted): (Vec<_>, Vec<_>) =
            choice.hinted.iter().partition(|&&class| model[class].contract.is_some());
        if let (Some(base), [first, ..], false) = (choice.base, &*unhinted, keeps_unknown) {
            let classes: Vec<_> = unhinted.iter().map(|&class| &*model[class].name).collect();
            let message = format!(
                "the service may send `{}` with no `__type`; such an object is read as the base class `{}`, and its other members are dropped; give `--keep-unknown` to keep them",
                classes.join("` or `"),
                model[base].name
            );
            model[id].warning = model[*first].place.as_ref().map(|place| place.problem(message));
        }
        if let Shape::Choice(choice) = &mut model[id].shape {
            choice.hinted = hinted;
        }
    }
}

/// SOAP's element around a reply is never JSON. That around a request is the parameters.
fn demote_wrapper(wrapper: &mut Definition, is_reply: bool) {
    wrapper.provenance = if is_reply { Provenance::Invented } else { Provenance::Parameters };
    "parameters of".clone_into(&mut wrapper.qualifier);
    if let Shape::Class(class) = &mut wrapper.shape {
        class.members.iter_mut().for_each(|parameter| parameter.is_required = false);
    }
}

fn names(constants: &[Constant]) -> BTreeSet<String> {
    constants.iter().map(|constant| constant.name.clone()).collect()
}

/// Gives an enum the proxy's names and numbers, which are C#'s, or else has it sent by name.
/// `enum_counts` tells how many enums of the WSDL have each set of names for their values.
fn number(
    definition: &mut Definition,
    proxy: Option<&Proxy>,
    enum_counts: &HashMap<BTreeSet<String>, usize>,
) {
    let Definition { name, shape: Shape::Enum(values), place, warning, .. } = definition else {
        return;
    };
    values.is_sent_by_name = true;
    let Some(proxy) = proxy else { return };
    let mut warn = |message: String| *warning = place.as_ref().map(|it| it.problem(message));
    let constant = |(name, number): &(String, i64)| Constant {
        name: name.clone(),
        number: (*number).into(),
        documentation: String::new(),
    };
    let offered: Vec<_> = proxy.numbers(name).into_iter().flatten().map(constant).collect();
    let has_same_name = proxy.enum_names.contains(name);
    let has_same_values = names(&offered) == names(&values.constants);
    let fits_another = enum_counts.get(&names(&offered)) > has_same_values.then_some(&1);
    // `[XmlEnum]` renames a value in the WSDL alone, and the service then reads only the proxy's name.
    let is_renamed = has_same_name && !has_same_values && !fits_another;
    if proxy.numbers(name).is_none() || !(has_same_values || is_renamed) {
        return warn(format!(
            "the proxy has no numbers for `{name}`, so it is sent by name and read as its number; use `--replace` if you know them"
        ));
    } else if is_renamed {
        warn(format!(
            "the values of `{name}` have other names in the proxy than in the WSDL, as happens with `[XmlEnum]`, so the proxy's are used; if these are two different enums, give the right one with `--replace`"
        ));
    } else if fits_another && !has_same_name {
        warn(format!(
            "`{name}` gets the numbers of an enum in the proxy that has the same values and a longer name; if these are two different enums, give the right one with `--replace`"
        ));
    }
    if !offered.iter().all(|constant| values.integer.holds(constant.number)) {
        values.integer = Integer::signed(64);
    }
    (values.constants, values.is_sent_by_name) = (offered, false);
}
