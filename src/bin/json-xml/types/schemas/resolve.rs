//! Makes the model from the declarations, by looking up every name that they use.

use std::collections::{BTreeMap, HashMap};

use serde_json_xml::Config;

use super::declaration::{Declaration, Element, Form, Key, Reference, Space, Target};
use super::hierarchy::{Lineage, lineage};
use super::{Schemas, asmx, builtin};
use crate::types::Options;
use crate::types::cycles::Graph;
use crate::types::model::{
    Choice, Class, Collection, Contract, Definition, Id, Member, Model, Origin, Provenance, Remark,
    Scalar, Shape, Type,
};
use crate::types::problem::Problem;

/// The declarations in order. Each one's index is the id of its definition.
pub struct Index<'a> {
    schemas: &'a Schemas,
    pub entries: Vec<(&'a Key, &'a Declaration)>,
    ids: HashMap<(&'a Contract, usize), Id>,
}

impl Index<'_> {
    fn find(&self, space: Space, reference: &Reference) -> Result<Id, Problem> {
        let id = self.ids.get(&(&reference.contract, space as usize)).copied();
        id.ok_or_else(|| self.schemas.undeclared(&reference.contract, &reference.place))
    }

    /// `None` for a primitive.
    pub fn find_base(&self, base: &Reference) -> Result<Option<Id>, Problem> {
        builtin::find(&base.contract).is_none().then(|| self.find(Space::Type, base)).transpose()
    }
}

pub struct Resolver<'a> {
    index: Index<'a>,
    /// `Some` for each declared class.
    lineages: Vec<Option<Lineage<'a>>>,
    /// For each class, those that derive from it.
    subclasses: Vec<Vec<Id>>,
    /// For each class that has subclasses, the id of the choice among them.
    choices: BTreeMap<Id, Id>,
    options: &'a Options<'a>,
}

impl<'a> Resolver<'a> {
    pub fn new(schemas: &'a Schemas, options: &'a Options<'a>) -> Result<Self, Problem> {
        let entries: Vec<_> = schemas.declarations.iter().collect();
        let keys = entries.iter().map(|(key, _)| (&key.contract, key.space as usize));
        let index = Index { schemas, ids: keys.zip(0..).collect(), entries };

        let is_class = |id: Id| matches!(index.entries[id].1.form, Form::Class { .. });
        let lineages = (0..index.entries.len()).map(|id| is_class(id).then(|| lineage(&index, id)));
        let lineages = lineages.map(Option::transpose).collect::<Result<Vec<_>, _>>()?;
        let mut subclasses = vec![Vec::new(); lineages.len()];
        for (id, lineage) in lineages.iter().enumerate() {
            // An element's own type has no name that a hint could give.
            if let Some(Lineage::Class { bases, .. }) = lineage
                && index.entries[id].0.space == Space::Type
            {
                for &base in bases {
                    subclasses[base].push(id);
                }
            }
        }
        let bases = (0..lineages.len()).filter(|&id| !subclasses[id].is_empty());
        let choices = bases.zip(lineages.len()..).collect();
        Ok(Self { index, lineages, subclasses, choices, options })
    }

    pub fn model(&self) -> Result<Model, Problem> {
        let mut model = Model::default();
        for id in 0..self.lineages.len() {
            model.add(self.definition(id)?);
        }
        for &base in self.choices.keys() {
            let hinted = self.subclasses[base].clone();
            let choice = Choice { base: Some(base), hinted, origin: Origin::Hierarchy };
            model.add(Definition::new("", "", model[base].provenance, Shape::Choice(choice)));
        }
        for id in 0..self.lineages.len() {
            if self.index.entries[id].0.space == Space::Element {
                require_result(&mut model[id]);
            }
        }
        end_endless_classes(&mut model);
        Ok(model)
    }

    /// The schema's name for a declaration.
    pub fn name_of(&self, id: Id) -> &str {
        &self.index.entries[id].0.contract.name
    }

    /// Each global element `Name` that has a `NameResponse` beside it, and that one.
    pub fn wrapper_pairs(&self) -> impl Iterator<Item = (Id, Id)> {
        self.index.entries.iter().zip(0..).filter_map(|((Key { contract, space }, _), id)| {
            let reply = Contract::new(&format!("{}Response", contract.name), &contract.namespace);
            let reply = *self.index.ids.get(&(&reply, Space::Element as usize))?;
            let are_classes = self.lineages[id].is_some() && self.lineages[reply].is_some();
            (*space == Space::Element && are_classes).then_some((id, reply))
        })
    }

    /// Whether this is how a WSDL shows a `Stream` or a `Message`, or an element of that type.
    pub fn is_raw(&self, space: Space, reference: &Reference) -> bool {
        let is_raw =
            |it: &Reference| it.contract.namespace == "http://schemas.microsoft.com/Message";
        let form = self.index.find(space, reference).map(|id| &self.index.entries[id].1.form);
        is_raw(reference)
            || matches!(form, Ok(Form::Same { target: Target::Named(_, inner), .. }) if is_raw(inner))
    }

    /// The key of a class's member that is a `Stream` or a `Message`.
    pub fn raw_member(&self, id: Id) -> Option<&str> {
        let Some(Lineage::Class { members, .. }) = self.lineages.get(id)? else { return None };
        let is_raw = |it: &&&Element| matches!(&it.target, Target::Named(space, to) if self.is_raw(*space, to));
        members.iter().find(is_raw).map(|member| &*member.key)
    }

    pub fn element_type(&self, element: &Reference) -> Result<Type, Problem> {
        Ok(self.follow(Space::Element, element)?.0)
    }

    fn definition(&self, id: Id) -> Result<Definition, Problem> {
        let (Key { contract, space }, declaration) = self.index.entries[id];
        let mut warning = self.raw_member(id).map(|key| {
            declaration.place.problem(format_args!(
                "`{}` is never sent as JSON, since its member `{key}` is a `Stream` or a `Message`, whose bytes are the whole body",
                contract.name
            ))
        });
        let shape = match (&declaration.form, &self.lineages[id]) {
            (_, Some(Lineage::Class { bases, members })) => Shape::Class(Class {
                base: bases.first().copied(),
                members: self.members(members)?,
                ..Class::default()
            }),
            (Form::Unsupported(reason), _) | (_, Some(Lineage::Unsupported(reason))) => {
                let message = format!("`{}` becomes `Value`, since {reason}", contract.name);
                warning = Some(declaration.place.problem(message));
                Shape::Alias(Type::Any, Some(Remark::OutsideProfile))
            }
            (Form::AnyMembers | Form::Class { .. }, _) => {
                Shape::Alias(Type::Object, Some(Remark::EscapedKeys))
            }
            (Form::Primitive(holds), _) => Shape::Alias(holds.clone(), None),
            (Form::Enum(numbers), _) => Shape::Enum(numbers.clone()),
            (Form::Same { target, .. }, _) => Shape::Alias(self.target(target)?.0, None),
            (Form::List(item), _) => {
                Shape::Collection(Collection::List(self.part(item, !self.options.no_null_items)?))
            }
            // No dictionary of .NET has a null key.
            (Form::Dictionary(pair), _) => Shape::Collection(Collection::Dictionary {
                key: self.part(&pair[0], false)?,
                value: self.part(&pair[1], true)?,
                may_repeat_keys: false,
            }),
        };
        let (provenance, qualifier) = match (&declaration.form, space) {
            (Form::Same { .. }, Space::Element) | (_, Space::Anonymous) => {
                (Provenance::Invented, "")
            }
            (Form::Same { .. } | Form::Primitive(_) | Form::List(_), _) => {
                (Provenance::Auxiliary, "")
            }
            (_, Space::Element) => (Provenance::Body, "Wrapped"),
            (_, Space::Type) => (Provenance::Declared, last_words(contract)),
        };
        Ok(Definition {
            contract: (*space == Space::Type).then(|| contract.clone()),
            documentation: declaration.documentation.clone(),
            place: Some(declaration.place.clone()),
            warning,
            ..Definition::new(&contract.name, qualifier, provenance, shape)
        })
    }

    fn members(&self, elements: &[&Element]) -> Result<Vec<Member>, Problem> {
        let members = elements.iter().map(|it| self.member(it)).collect::<Result<_, _>>()?;
        let is_xml = self.options.dialect.has_xml_serializer_schemas();
        Ok(if is_xml { asmx::members(members, elements) } else { members })
    }

    fn member(&self, element: &Element) -> Result<Member, Problem> {
        let (holds, is_nillable) = self.target(&element.target)?;
        let is_nillable = is_nillable || element.is_nillable;
        // .NET keeps such a member from being null on the wire by leaving it out.
        let is_absent_for_null = !is_nillable && !element.is_required && self.is_reference(&holds);
        Ok(Member {
            key: element.key.clone(),
            holds: if is_nillable || is_absent_for_null { self.nullable(holds) } else { holds },
            is_required: element.is_required,
            omits_default: !element.is_required && (is_absent_for_null || !element.emits_default),
            documentation: element.documentation.clone(),
            remark: None,
        })
    }

    /// The type of a collection's item, key or value.
    fn part(&self, element: &Element, may_be_null: bool) -> Result<Type, Problem> {
        let (holds, is_nillable) = self.target(&element.target)?;
        let is_optional = may_be_null && (is_nillable || element.is_nillable);
        Ok(if is_optional { self.nullable(holds) } else { holds })
    }

    pub fn nullable(&self, holds: Type) -> Type {
        let is_any = holds.id().filter(|&id| id < self.lineages.len()).is_some_and(|id| {
            matches!(self.index.entries[id].1.form, Form::Unsupported(_))
                || matches!(self.lineages[id], Some(Lineage::Unsupported(_)))
        });
        if is_any { holds } else { holds.nullable() }
    }

    fn is_reference(&self, holds: &Type) -> bool {
        match holds.original() {
            Type::Scalar(scalar) => matches!(scalar, Scalar::String | Scalar::Bytes),
            _ => !holds.id().and_then(|id| self.index.entries.get(id)).is_some_and(|(_, found)| {
                matches!(found.form, Form::Enum(_) | Form::Class { is_value_type: true, .. })
            }),
        }
    }

    /// The type, and whether a global element on the way to it is nillable.
    fn target(&self, target: &Target) -> Result<(Type, bool), Problem> {
        match target {
            Target::Any => Ok((Type::Any, false)),
            Target::Named(space, reference) => self.follow(*space, reference),
        }
    }

    pub fn follow(&self, mut space: Space, start: &Reference) -> Result<(Type, bool), Problem> {
        let (mut reference, mut may_be_null, mut names) = (start, false, Vec::new());
        for _ in 0..Config::DEFAULT_MAX_DEPTH {
            let builtin =
                if space == Space::Element { builtin::find_element } else { builtin::find };
            names.extend(
                (space == Space::Type || builtin(&reference.contract).is_some())
                    .then_some(&reference.contract.name),
            );
            // `--replace` may name a built-in type, or any restriction of it on the way there.
            let own =
                |holds| names.iter().rfold(holds, |holds, name| self.options.builtin(name, holds));
            if let Some(primitive) = builtin(&reference.contract) {
                let respelled = asmx::builtin(&reference.contract)
                    .filter(|_| self.options.dialect.has_xml_serializer_schemas());
                return Ok((own(respelled.unwrap_or(primitive)), may_be_null));
            }
            let id = self.index.find(space, reference)?;
            let found = match &self.index.entries[id].1.form {
                Form::Same { target: Target::Named(next_space, next), is_nillable } => {
                    (space, reference, may_be_null) =
                        (*next_space, next, may_be_null | is_nillable);
                    continue;
                }
                Form::Same { .. } => own(Type::Any),
                Form::Primitive(holds) => own(holds.clone()),
                _ => Type::Defined(self.choices.get(&id).copied().unwrap_or(id)),
            };
            return Ok((found, may_be_null));
        }
        Err(start.place.problem(format_args!(
            "`{}` leads to a cycle of bases, or to more than the depth limit of {}",
            start.contract.name,
            Config::DEFAULT_MAX_DEPTH
        )))
    }
}

/// .NET always writes the result in a wrapped reply, though the schema lets it be missing. So a
/// reply without it is in another style.
fn require_result(element: &mut Definition) {
    let Shape::Class(class) = &mut element.shape else { return };
    let Some(operation) = element.name.strip_suffix("Response") else { return };
    for member in &mut class.members {
        if member.key.strip_suffix("Result") == Some(operation) {
            (member.is_required, member.omits_default) = (true, false);
        }
    }
}

/// The part of a namespace that tells most about it.
fn last_words(contract: &Contract) -> &str {
    let clr = contract.clr_namespace();
    let separators: &[char] = if clr.is_some() { &['.'] } else { &['/', ':'] };
    let mut segments = clr.unwrap_or(&contract.namespace).rsplit(separators);
    segments.find(|segment| segment.starts_with(char::is_alphabetic)).unwrap_or_default()
}

/// Makes a member optional if its class would otherwise always hold itself. Such a class has no
/// finite value, and so no default.
fn end_endless_classes(model: &mut Model) {
    let needs =
        |member: &Member| if let Type::Defined(id) = member.holds { Some(id) } else { None };
    let graph = Graph::of(model, |shape| match shape {
        Shape::Class(class) => class.members.iter().filter_map(needs).collect(),
        Shape::Choice(choice) => choice.base.into_iter().collect(),
        _ => Vec::new(),
    });
    // A subclass has copies of its base's members, whose types must stay the same as those.
    let mut endless = vec![false; model.definitions.len()];
    for (id, definition) in model.definitions.iter().enumerate() {
        let Shape::Class(class) = &definition.shape else { continue };
        for needed in class.members.iter().filter_map(needs) {
            endless[needed] |= graph.share_a_cycle(id, needed);
        }
    }
    for definition in &mut model.definitions {
        let Shape::Class(class) = &mut definition.shape else { continue };
        for member in &mut class.members {
            if needs(member).is_some_and(|needed| endless[needed]) {
                member.holds = member.holds.clone().nullable();
            }
        }
    }
}
