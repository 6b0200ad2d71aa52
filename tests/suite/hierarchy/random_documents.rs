//! The three laws on random documents: read from every source, and written back, under every wrapper.

use std::fmt::Debug;

use fastrand::Rng;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json_xml::value::Object;
use serde_json_xml::{Config, Error, Value, json, json_to_xml, subclass, to_string, type_hints};

use crate::helpers::{Trickle, subclasses};
use crate::random;
use crate::wrappers::{Wrapped, Wrapper};

#[derive(Serialize, Deserialize, Debug)]
struct Flat {
    id: u32,
    #[serde(rename = "a note")]
    note: Option<String>,
    left: Option<Box<Flat>>,
    flag: bool,
    any: Option<Value>,
    #[serde(default)]
    right: Vec<Flat>,
    last: u8,
}

#[derive(Serialize, Deserialize, Debug)]
struct Root {
    id: u32,
    #[serde(rename = "a note")]
    note: Option<String>,
    left: Option<Box<Leaf>>,
}

subclasses! {
    Middle: Root { flag: bool, any: Option<Value> }
    Leaf: Middle { #[serde(default)] right: Vec<Leaf>, last: u8 }

    OpenRoot: Object { id: u32, #[serde(rename = "a note")] note: Option<String>, left: Option<Box<OpenLeaf>> }
    OpenMiddle: OpenRoot { flag: bool, any: Option<Value> }
    OpenLeaf: OpenMiddle { #[serde(default)] right: Vec<OpenLeaf>, last: u8 }

    ValueRoot: Value { id: u32, #[serde(rename = "a note")] note: Option<String>, left: Option<Box<ValueLeaf>> }
    ValueLeaf: ValueRoot { flag: bool, any: Option<Value>, #[serde(default)] right: Vec<ValueLeaf>, last: u8 }
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum Any {
    Flat(Flat),
    Leaf(Leaf),
    Open(OpenLeaf),
}
type_hints!(Any, namespace = "S");

/// The same classes with each option of the macros: a named base, a bound, and `always_hint`.
#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
struct Generic<T> {
    base: Middle,
    #[serde(default)]
    right: T,
    last: u8,
}
subclass!(Generic<T>: Middle, bound(T: Default));

#[derive(Serialize, Deserialize, Debug)]
#[serde(
    remote = "Self",
    bound(serialize = "T: Serialize + Default", deserialize = "T: Deserialize<'de> + Default")
)]
enum Always<T> {
    Leaf(Generic<T>),
    Open(OpenLeaf),
}
type_hints!(Always<T>, namespace = "S", base = Leaf, late_hints = true, always_hint = true, bound(T: Default));

/// An object as it is sent, and as a type that keeps unknown members writes it back.
struct Sample {
    members: Vec<String>,
    kept: String,
}

impl Sample {
    /// Valid, but for one fault at most, and that only while `faults` lasts.
    fn new(rng: &mut Rng, depth: usize, faults: &mut u8) -> Self {
        let mut child = |rng: &mut Rng| {
            (depth > 0 && rng.u8(..4) > 0).then(|| Self::new(rng, depth - 1, faults))
        };
        let (left, right) = (child(rng), child(rng));
        let same = |text: String| (text.clone(), text);
        let long = "é long\\n".repeat(rng.usize(..60));
        let fields = [
            ("id", Some(same(rng.u32(..).to_string()))),
            ("a note", rng.bool().then(|| same(format!("\"{long}\"")))),
            ("left", left.map(|it| (it.text(), it.kept))),
            ("flag", Some(same(rng.bool().to_string()))),
            ("any", rng.bool().then(|| same(r#"{"id":[1,"x"],"a b":{}}"#.into()))),
            ("right", right.map(|it| (format!("[{}]", it.text()), format!("[{}]", it.kept)))),
            ("last", Some(same("7".into()))),
        ];
        let (mut members, mut kept) = (Vec::new(), Vec::new());
        if rng.u8(..3) == 0 {
            let key = random::pick(rng, &["x", "base", "two words"]);
            members.push(format!(r#""{key}":[{{"id":null}}]"#));
            kept.clone_from(&members);
        }
        for (key, value) in fields {
            let absent = if key == "right" { "[]" } else { "null" };
            kept.push(format!(r#""{key}":{}"#, value.as_ref().map_or(absent, |(_, kept)| kept)));
            members.extend(value.map(|(sent, _)| format!(r#""{key}":{sent}"#)));
        }
        if *faults > 0 && rng.u8(..4) == 0 {
            *faults -= 1;
            let key = random::pick(rng, &["id", "flag", "last"]);
            let at = members.iter().position(|it| it.starts_with(&format!("\"{key}\""))).unwrap();
            match rng.u8(..3) {
                0 => drop(members.remove(at)),
                1 => members.push(members[at].clone()),
                _ => members[at] = format!(r#""{key}":[]"#),
            }
        }
        if rng.u8(..4) > 0 {
            rng.shuffle(&mut members);
        }
        Self { members, kept: format!("{{{}}}", kept.join(",")) }
    }

    fn text(&self) -> String {
        format!("{{{}}}", self.members.join(","))
    }
}

/// What is written back on both wires, or the error's message and path.
type Outcome = Result<(String, String), (String, String)>;

fn outcome<T: Serialize>(read: Result<T, Error>) -> Outcome {
    read.map(|value| (json::to_string(&value).unwrap(), to_string(&value).unwrap()))
        .map_err(|error| (error.message(), error.path().to_owned()))
}

/// Checks that every source, under every wrapper, gives `expected`.
#[track_caller]
fn assert_always<T: Serialize + DeserializeOwned>(rng: &mut Rng, text: &str, expected: &Outcome) {
    // Strict mode refuses a key that is no XML name, and a late `__type`.
    let config = Config::new().strict(!text.contains(' ') && !text.contains("__type"));
    let xml = Config::new().pretty(rng.bool()).json_to_xml(text).unwrap();
    let (tree, piece) = (json::from_str::<Value>(text).unwrap(), rng.usize(1..700));
    for wrapper in Wrapper::ALL {
        let stream = |text| Trickle(str::as_bytes(text), piece);
        let results = [
            wrapper.read::<T>(&mut config.json().str_deserializer(text)),
            wrapper.read(&mut config.json().reader_deserializer(stream(text))),
            wrapper.read(&mut config.str_deserializer(&xml)),
            wrapper.read(&mut config.reader_deserializer(stream(&xml))),
            wrapper.read(&tree),
        ];
        for (source, read) in results.into_iter().enumerate() {
            match (outcome(read.map(|value| Wrapped(wrapper, value))), expected) {
                (Err((found, _)), Err((_, path))) if !wrapper.keeps_errors() => {
                    assert!(found.contains(path.trim_start_matches('$')), "{found}, on {text}");
                }
                (found, _) => {
                    assert_eq!(&found, expected, "source {source}, {wrapper:?}, on {text}");
                }
            }
        }
    }
    let foreign = serde_json::from_str::<T>(text).map(|value| outcome(Ok(value)));
    assert_eq!(foreign.ok(), expected.is_ok().then(|| expected.clone()), "{text}");
}

/// What the flat struct makes of a sample, and the same with unknown members kept.
fn expectations(sample: &Sample) -> (Outcome, Outcome) {
    let flat = outcome(json::from_str::<Flat>(&sample.text()));
    let open = flat.clone().map(|_| (sample.kept.clone(), json_to_xml(&sample.kept).unwrap()));
    (flat, open)
}

#[test]
fn a_subclass_is_its_flat_struct_in_any_order() {
    let (rng, mut refused) = (&mut Rng::with_seed(16), 0);
    for _ in 0..random::rounds(300) {
        let sample = Sample::new(rng, 3, &mut 1);
        let (text, (flat, open)) = (sample.text(), expectations(&sample));
        assert_always::<Leaf>(rng, &text, &flat);
        assert_always::<Generic<Vec<Leaf>>>(&mut rng.clone(), &text, &flat);
        assert_always::<OpenLeaf>(rng, &text, &open);
        assert_always::<ValueLeaf>(rng, &text, &open);
        refused += usize::from(flat.is_err());
    }
    assert!((random::rounds(100)..random::rounds(270)).contains(&refused), "{refused}");
}

#[test]
fn a_hint_names_its_variant_wherever_it_stands() {
    let rng = &mut Rng::with_seed(17);
    for _ in 0..random::rounds(400) {
        let mut sample = Sample::new(rng, 2, &mut 1);
        let (flat, open) = expectations(&sample);
        let name = random::pick(rng, &["Flat", "Leaf", "Open"]);
        let hint = format!(r#""__type":"{name}:#S""#);
        let expected = if name == "Open" { open } else { flat }.map(|(json, _)| {
            let json = format!("{{{hint},{}", &json[1..]);
            (json.clone(), json_to_xml(&json).unwrap())
        });
        if name == "Leaf" {
            assert_always::<Always<Vec<Leaf>>>(rng, &sample.text(), &expected);
        }
        sample.members.insert(rng.usize(..=sample.members.len()), hint);
        assert_always::<Any>(rng, &sample.text(), &expected);
        if name != "Flat" {
            assert_always::<Always<Vec<Leaf>>>(rng, &sample.text(), &expected);
        }
    }
}

#[test]
fn a_wrapper_sees_the_paths_of_the_flat_struct() {
    fn path_to_error<T: DeserializeOwned + Debug>(text: &str) -> Option<String> {
        let read =
            serde_path_to_error::deserialize::<_, T>(&mut json::Deserializer::from_str(text));
        read.err().map(|error| error.path().to_string())
    }
    fn ignored<T: DeserializeOwned>(text: &str) -> Vec<String> {
        let mut paths = Vec::new();
        let note = |path: serde_ignored::Path<'_>| paths.push(path.to_string().replace("?.", ""));
        _ = serde_ignored::deserialize::<_, _, T>(&mut json::Deserializer::from_str(text), note);
        paths.sort();
        paths
    }

    let rng = &mut Rng::with_seed(18);
    for _ in 0..500 {
        let mut sample = Sample::new(rng, 2, &mut 1);
        let text = sample.text();
        let (path, paths) = (path_to_error::<Flat>(&text), ignored::<Flat>(&text));
        sample.members.insert(rng.usize(..=sample.members.len()), r#""__type":"Leaf:#S""#.into());
        assert_eq!(path_to_error::<Leaf>(&text), path, "{text}");
        assert_eq!(path_to_error::<Any>(&sample.text()), path, "{}", sample.text());
        if path.is_none() {
            assert_eq!(ignored::<Leaf>(&text), paths, "{text}");
            assert_eq!(ignored::<Any>(&sample.text()), paths, "{}", sample.text());
        }
    }
}
