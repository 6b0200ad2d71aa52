//! The jobs that `ratios` runs.

mod canada;
mod citm;
mod hierarchy;
mod model;
mod shop;
mod spellings;
mod twitter;

use std::hint::black_box;
use std::path::PathBuf;
use std::rc::Rc;
use std::{env, fs, io};

use fastrand::Rng;
use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json_xml as ours;

/// One value, and all that is measured on it.
pub struct Dataset {
    pub name: &'static str,
    pub jobs: Vec<Job>,
}

pub struct Job {
    pub name: &'static str,
    /// The document that the job reads or writes.
    pub document: Rc<str>,
    pub run: Box<dyn Fn()>,
}

pub fn datasets() -> Vec<Dataset> {
    let mut datasets = Vec::new();
    if let Some(folder) = env::var_os("JSON_XML_CORPUS").map(PathBuf::from) {
        let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
        datasets.extend([
            document::<_, twitter::Search>(
                "twitter",
                parse::<twitter::Search>(&read("twitter.json")),
            ),
            document::<_, citm::Catalog>(
                "citm_catalog",
                parse::<citm::Catalog>(&read("citm_catalog.json")),
            ),
            document::<_, canada::PlainCollection>(
                "canada",
                parse::<canada::Collection>(&read("canada.json")),
            ),
        ]);
    }
    let rng = &mut Rng::with_seed(1);
    datasets.extend([
        document::<_, twitter::Search>("posts", twitter::generate(rng)),
        document::<_, citm::Catalog>("catalog", citm::generate(rng)),
        document::<_, canada::PlainCollection>("floats", canada::generate(rng)),
        typed("message", shop::message()),
        typed("pair", shop::pair()),
        typed("receipt", shop::RECEIPT),
        typed("external", shop::External::list()),
        typed("internal", shop::Internal::list()),
        typed("adjacent", shop::Adjacent::list()),
        typed("untagged", shop::Untagged::list()),
        typed("type_hints", shop::Hooked::list()),
        subclasses(),
    ]);
    datasets
}

fn parse<T: DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).unwrap()
}

impl Dataset {
    fn add<T>(
        &mut self,
        name: &'static str,
        document: &Rc<str>,
        run: impl Fn(&str) -> T + 'static,
    ) {
        let input = Rc::clone(document);
        let run = Box::new(move || drop(black_box(run(black_box(&input)))));
        self.jobs.push(Job { name, document: Rc::clone(document), run });
    }

    /// Adds a job that reads `value`, having checked that it does.
    fn read<T: PartialEq + 'static>(
        &mut self,
        name: &'static str,
        document: &Rc<str>,
        value: &T,
        read: fn(&str) -> T,
    ) {
        assert!(read(document) == *value, "{} reads {} wrongly", name, self.name);
        self.add(name, document, read);
    }

    fn write<T: 'static, O: 'static>(
        &mut self,
        name: &'static str,
        document: &Rc<str>,
        value: &Rc<T>,
        write: fn(&T) -> O,
    ) {
        let value = Rc::clone(value);
        self.add(name, document, move |_| write(black_box(&value)));
    }
}

/// Typed reading and writing, by us, serde_json and sonic-rs, on compact documents.
fn typed<T: Serialize + DeserializeOwned + PartialEq + 'static>(
    name: &'static str,
    value: T,
) -> Dataset {
    let value = &Rc::new(value);
    let xml = &ours::to_string(&**value).unwrap().into();
    let json = &serde_json::to_string(&**value).unwrap().into();
    let indented = &ours::to_string_pretty(&**value).unwrap().into();
    let from_str = |xml: &str| ours::from_str::<T>(xml).unwrap();

    let mut set = Dataset { name, jobs: Vec::new() };
    set.read("from_str", xml, &**value, from_str);
    set.read("from_str, indented", indented, &**value, from_str);
    set.read("from_str, .NET's spelling", &spellings::dotnet(xml).into(), &**value, from_str);
    set.read("from_slice", xml, &**value, |xml| ours::from_slice(xml.as_bytes()).unwrap());
    set.read("from_reader", xml, &**value, |xml| ours::from_reader(xml.as_bytes()).unwrap());
    set.read("json::from_str", json, &**value, |json| ours::json::from_str(json).unwrap());
    set.read("serde_json::from_str", json, &**value, parse);
    set.read("serde_json::from_slice", json, &**value, |json| {
        serde_json::from_slice(json.as_bytes()).unwrap()
    });
    set.read("serde_json::from_reader", json, &**value, |json| {
        serde_json::from_reader(json.as_bytes()).unwrap()
    });
    set.read("sonic_rs::from_str", json, &**value, |json| sonic_rs::from_str(json).unwrap());
    set.write("sonic_rs::to_string", json, value, |value| sonic_rs::to_string(value).unwrap());
    set.write("to_string", xml, value, |value| ours::to_string(value).unwrap());
    set.write("to_writer", xml, value, |value| ours::to_writer(Discard, value).unwrap());
    set.write("json::to_string", json, value, |value| ours::json::to_string(value).unwrap());
    set.write("serde_json::to_string", json, value, |value| serde_json::to_string(value).unwrap());
    set.write("serde_json::to_writer", json, value, |value| {
        serde_json::to_writer(io::BufWriter::new(Discard), value).unwrap();
    });
    set
}

/// `subclass!` and `type_hints!`, against serde's `flatten` and `tag` on the same document.
fn subclasses() -> Dataset {
    let value = hierarchy::list();
    let json: &Rc<str> = &serde_json::to_string(&value).unwrap().into();
    assert_eq!(serde_json::to_string(&parse::<Vec<hierarchy::Tagged>>(json)).unwrap(), **json);
    let mut set = typed("subclass", value);
    set.add("serde_json::from_str, flattened", json, parse::<Vec<hierarchy::Tagged>>);
    set
}

/// [`typed`], both conversions, and quick-xml's serde on plain XML of the same values as a `Plain`.
fn document<T, Plain>(name: &'static str, value: T) -> Dataset
where
    T: Serialize + DeserializeOwned + PartialEq + 'static,
    Plain: Serialize + DeserializeOwned + 'static,
{
    let json: &Rc<str> = &serde_json::to_string(&value).unwrap().into();
    let mut plain = String::new();
    spellings::plain("root", &parse(json), &mut plain);
    let plain: &Rc<str> = &plain.into();
    let from_plain = |xml: &str| quick_xml::de::from_str::<Plain>(xml).unwrap();

    let mut set = typed(name, value);
    set.add("json_to_xml", json, |json| ours::json_to_xml(json).unwrap());
    let xml = &ours::json_to_xml(json).unwrap().into();
    set.add("xml_to_json", xml, |xml| ours::xml_to_json(xml).unwrap());
    set.add("from_str, Value", xml, |xml| ours::from_str::<ours::Value>(xml).unwrap());
    set.add("serde_json::from_str, Value", json, parse::<serde_json::Value>);
    set.add("json::from_str, skipping", json, |json| {
        ours::json::from_str::<IgnoredAny>(json).unwrap()
    });
    set.add("serde_json::from_str, skipping", json, parse::<IgnoredAny>);
    set.add("quick_xml::de", plain, from_plain);
    set.write("quick_xml::se", plain, &Rc::new(from_plain(plain)), |value| {
        quick_xml::se::to_string_with_root("root", value).unwrap()
    });
    set
}

/// Like `io::Sink`, but the compiler cannot see that the bytes go unused.
struct Discard;

impl io::Write for Discard {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        Ok(black_box(bytes).len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
