//! `json-xml types`.

mod adapting;
mod asmx;
mod bad_input;
mod capture_doubts;
mod captures;
mod from_samples;
mod large;
mod live;
mod modules;
mod next_message;
mod operations;
mod output;
mod replays;
mod schemas;

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::command::Folder;

/// Compiles the checked-in output, which [`output`] holds equal to the command's.
macro_rules! generated {
    ($($name:ident),*) => {$(
        #[allow(clippy::pedantic)]
        pub mod $name {
            include!(concat!("../../data/contracts/", stringify!($name), ".rs"));
        }
    )*};
}

mod generated {
    generated!(
        adapted,
        asmx,
        asmx_by_name,
        empty_objects,
        catalog,
        extensible,
        flags,
        general,
        guarded,
        guarded_extensible,
        names,
        samples
    );
}

fn in_checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The output of a successful run in `tests/data/contracts`.
fn types<A: AsRef<std::ffi::OsStr>>(arguments: impl IntoIterator<Item = A>) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_json-xml"));
    command.arg("types").args(arguments).current_dir(in_checkout("tests/data/contracts"));
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn item_names(source: &str) -> Vec<&str> {
    let items = source.lines().filter_map(|line| line.strip_prefix("pub "));
    items
        .filter(|item| !item.starts_with("use "))
        .filter_map(|item| item.split([' ', '(', ':']).nth(1))
        .collect()
}

fn operation_names(source: &str) -> impl Iterator<Item = &str> {
    source
        .lines()
        .filter_map(|line| Some(line.strip_prefix("pub const ")?.split_once(": web::")?.0))
}

/// The items and the fields, each less its `pub`.
fn declarations(source: &str) -> Vec<&str> {
    let public = source.lines().filter_map(|line| line.trim().strip_prefix("pub "));
    public.filter(|item| !item.starts_with("use ")).collect()
}

/// Each operation's constant, on one line and in short.
fn constants(source: &str) -> Vec<String> {
    let constants = source.split("pub const ").skip(1).map(|rest| rest.split(';').next().unwrap());
    let shortened = |text: &str| {
        text.replace("\n   ", "").replace("web::Operation", "").replace("web::BodyStyle::", "")
    };
    constants.filter(|text| text.contains("web::")).map(shortened).collect()
}

/// The output and the warnings of a successful run on a folder of these files.
#[track_caller]
fn generate(files: &[(&str, &str)], flags: &str) -> (String, String) {
    let files: Vec<_> = files.iter().map(|(name, text)| (*name, text.as_bytes())).collect();
    let (status, source, warnings) = Folder::with(&files).run(&format!("types . {flags}"), "");
    assert_eq!(status, 0, "{warnings}");
    (source, warnings)
}

/// A schema of the namespace `urn:a`, with its content on the second line.
fn schema(content: &str) -> String {
    format!(
        "<xs:schema targetNamespace='urn:a' xmlns='urn:a' xmlns:b='urn:b' xmlns:xs='http://www.w3.org/2001/XMLSchema'>\n{content}\n</xs:schema>"
    )
}

/// Checks that two lines of JSON differ at most in the order of members, the spelling of floats,
/// and null in place of a missing member.
#[track_caller]
fn assert_same_document(sample: &str, written: &str) {
    use serde_json_xml::{Value, json};

    fn is_same(sample: &Value, written: &Value) -> bool {
        match (sample, written) {
            (Value::Object(ours), Value::Object(theirs)) => {
                ours == theirs
                    || ours.keys().all(|key| theirs.contains_key(key))
                        && theirs.iter().all(|(key, value)| is_same(&ours[key], value))
                        && ours.type_hint() == theirs.type_hint()
            }
            (Value::Array(ours), Value::Array(theirs)) => {
                ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| is_same(a, b))
            }
            (Value::Number(ours), Value::Number(theirs)) => {
                ours == theirs || theirs.as_str() == format!("{ours}.0")
            }
            _ => sample == written,
        }
    }
    let [ours, theirs] = [sample, written].map(|text| json::from_str::<Value>(text).unwrap());
    assert!(is_same(&ours, &theirs), "{sample}\n{written}");
}
