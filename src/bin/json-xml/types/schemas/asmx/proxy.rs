//! The *script proxy* that a service serves at `Service.asmx/js` and `/jsdebug`. It is JavaScript of a
//! fixed layout, so it is searched and not parsed.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::types::problem::{File, Place, Problem};

#[derive(Default)]
pub struct Proxy {
    /// By their names in a URL.
    pub methods: BTreeMap<String, Method>,
    /// By the last part of their names.
    hints: BTreeMap<String, BTreeSet<String>>,
    enums: BTreeMap<String, BTreeSet<Numbers>>,
    /// The names of the enums as the proxy spells them, without their namespaces.
    pub enum_names: BTreeSet<String>,
}

#[derive(PartialEq)]
pub struct Method {
    pub is_get: bool,
    pub parameters: Vec<String>,
}

type Numbers = Vec<(String, i64)>;

impl Proxy {
    pub fn add(&mut self, file: &Rc<File>) -> Result<(), Problem> {
        let text = &*file.text;
        let after = |mark: &'static str| {
            text.match_indices(mark).map(move |(at, _)| (at, &text[at + mark.len()..]))
        };
        let refuse =
            |offset, message: &str| Place { file: Rc::clone(file), offset }.problem(message);
        let malformed = |offset| {
            refuse(
                offset,
                "the script proxy is cut short or has been changed here; save it again from `Service.asmx/js`",
            )
        };

        for (at, rest) in after("this._invoke(") {
            let (name, method) = method(rest).ok_or_else(|| malformed(at))?;
            if self.methods.get(name).is_some_and(|earlier| *earlier != method) {
                return Err(refuse(
                    at,
                    "another proxy has a method of this name; make a file of its own for each service",
                ));
            }
            self.methods.insert(name.to_owned(), method);
        }
        for (at, rest) in after("gtc(\"") {
            let (hint, _) = rest.split_once("\")").ok_or_else(|| malformed(at))?;
            // The hint of a generic class, or of one of WCF's, is not a name that the WSDL has.
            if hint.chars().all(|c| c.is_alphanumeric() || "._+".contains(c)) {
                self.hints.entry(last_part(hint)).or_default().insert(hint.to_owned());
            }
        }
        for (at, rest) in after(".registerEnum('") {
            let (name, _) = rest.split_once('\'').ok_or_else(|| malformed(at))?;
            let numbers = numbers(&text[..at]).ok_or_else(|| malformed(at))?;
            // An enum inside a class is `Outer_Inner` here, and `Inner` in the WSDL.
            let own = last_part(name);
            for name in own.split_once('_').map(|(_, inner)| inner).into_iter().chain([&*own]) {
                self.enums.entry(name.to_owned()).or_default().insert(numbers.clone());
            }
            self.enum_names.insert(own);
        }
        Ok(())
    }

    /// The hint of the class that a WSDL calls `name`, if just one class has that name.
    pub fn hint(&self, name: &str) -> Option<&str> {
        only(self.hints.get(name)?).map(String::as_str)
    }

    pub fn numbers(&self, name: &str) -> Option<&Numbers> {
        only(self.enums.get(name)?)
    }
}

fn only<T: Ord>(namesakes: &BTreeSet<T>) -> Option<&T> {
    namesakes.first().filter(|_| namesakes.len() == 1)
}

fn last_part(name: &str) -> String {
    name.rsplit(['.', '+']).next().unwrap_or(name).to_owned()
}

/// Reads `PATH, 'Find',true,{text:text,owner:owner}`.
fn method(text: &str) -> Option<(&str, Method)> {
    let (_, rest) = text.split_once('\'')?;
    let (name, rest) = rest.split_once('\'')?;
    let (is_get, rest) = rest.split_once('{')?;
    let is_get = is_get.trim_matches([',', ' ']).parse().ok()?;
    let parameters = members(rest.split_once('}')?.0)?.into_iter().map(|(key, _)| key.to_owned());
    Some((name, Method { is_get, parameters: parameters.collect() }))
}

/// Reads the last `.prototype = {New: 1,Paid: 2}` in `text`.
fn numbers(text: &str) -> Option<Numbers> {
    let (_, rest) = text.rsplit_once(".prototype")?;
    let members = members(rest.split_once('{')?.1.split_once('}')?.0)?;
    members
        .into_iter()
        .map(|(name, number)| Some((name.to_owned(), number.parse().ok()?)))
        .collect()
}

/// The keys and values between an object's braces.
fn members(text: &str) -> Option<Vec<(&str, &str)>> {
    let members = text.split(',').filter(|member| !member.trim().is_empty());
    let parts = members.map(|member| member.split_once(':'));
    parts
        .map(|parts| parts.map(|(key, value)| (key.trim().trim_matches(['"', '\'']), value.trim())))
        .collect()
}
