//! Prints how well types that are made from three of .NET's messages for each class read the rest.
//!
//! The messages are random instances that .NET 8 writes: for tests/dotnet/Catalog.cs and, with
//! `JSON_XML_CORPUS`, for each service in its `schemas/`. It needs Mono and tests/dotnet/install-net8.

#![expect(clippy::cast_precision_loss, reason = "the counts are far below 2^52")]

#[expect(dead_code, reason = "it starts no server")]
#[path = "../tests/support/runtime.rs"]
mod runtime;
#[path = "../tests/support/user.rs"]
mod user;

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use runtime::{Program, Runtime};
use serde_json_xml::Value;
use user::{CHECKOUT, User};

const FLAGS: [&[&str]; 2] = [&[], &["--generalize", "--all-optional", "--keep-unknown"]];
const SAMPLE_COUNT: usize = 3;

const DEPENDENCIES: &str = "
indexmap = { version = '2', features = ['serde'] }
rust_decimal = { version = '1', default-features = false }
uuid = { version = '1', features = ['serde'] }
";

/// Prints each line of a file as its type writes it back, or an empty line if it is refused.
const REWRITE: &str = r#"
#![recursion_limit = "2048"]
mod types;
fn rewrite<T: serde::Serialize + serde::de::DeserializeOwned>(lines: &str) {
    for line in lines.lines() {
        let read = serde_json_xml::json::from_str::<T>(line);
        println!("{}", read.map(|it| serde_json_xml::json::to_string(&it).unwrap()).unwrap_or_default());
    }
}
fn main() {
"#;

/// How many messages were tried, refused, and written back with other hints.
type Counts = [usize; 3];

fn main() {
    println!(
        "| Service | messages | refused | changed class | with the flags: refused | changed class |"
    );
    println!("| --- | ---: | ---: | ---: | ---: | ---: |");
    let mut totals = [[0; 3]; 2];
    let mut measure = |name: &str, contracts: &Path| {
        let classes = messages(contracts);
        let counts = FLAGS.map(|flags| try_types(&classes, flags));
        row(name, counts);
        for (total, count) in totals.as_flattened_mut().iter_mut().zip(counts.as_flattened()) {
            *total += count;
        }
    };
    measure("our own", &Path::new(CHECKOUT).join("tests/dotnet/Catalog.cs"));
    if let Some(corpus) = env::var_os("JSON_XML_CORPUS").map(PathBuf::from) {
        let importer = Program::build(&["Importer.cs"], Runtime::Mono).unwrap();
        let mut services: Vec<_> =
            fs::read_dir(corpus.join("schemas")).unwrap().map(|it| it.unwrap().path()).collect();
        services.sort();
        for schemas in services {
            let work = tempfile::tempdir().unwrap();
            let mut import =
                importer.command(&[schemas.to_str().unwrap(), work.path().to_str().unwrap()]);
            if import.output().unwrap().status.success() {
                measure(
                    &schemas.file_name().unwrap().to_string_lossy(),
                    &work.path().join("contracts.cs"),
                );
            }
        }
    }
    row("all", totals);
}

fn row(name: &str, [plain, flagged]: [Counts; 2]) {
    let show = |[tried, refused, changed]: Counts| {
        format!("{:.1}% | {changed}", 100.0 * refused as f64 / tried as f64)
    };
    if plain[0] > 0 {
        println!("| {name} | {} | {} | {} |", plain[0], show(plain), show(flagged));
    }
}

/// The messages of each class. The class `All` has a member, or a list, for each.
fn messages(contracts: &Path) -> Vec<Vec<Value>> {
    let program =
        Program::build(&["Messages.cs", "Maker.cs", contracts.to_str().unwrap()], Runtime::Net8);
    let mut classes = BTreeMap::<String, Vec<Value>>::new();
    for line in program.unwrap().run(&["write", "30"], "").lines() {
        for (key, value) in line.parse::<Value>().unwrap().as_object().unwrap() {
            let items = value.as_array().map_or(std::slice::from_ref(value), |items| items);
            classes
                .entry(key.clone())
                .or_default()
                .extend(items.iter().filter(|it| it.is_object()).cloned());
        }
    }
    classes.into_values().filter(|messages| messages.len() > SAMPLE_COUNT).collect()
}

fn try_types(classes: &[Vec<Value>], flags: &[&str]) -> Counts {
    if classes.is_empty() {
        return [0; 3];
    }
    let user = User::new("sampled", &format!("{DEPENDENCIES}serde_json_xml.path = '{CHECKOUT}'"));
    let lines =
        |messages: &[Value]| messages.iter().map(Value::to_string).collect::<Vec<_>>().join("\n");
    let mut main = REWRITE.to_owned();
    for (index, messages) in classes.iter().enumerate() {
        user.write(&format!("src/samples/Root{index}.jsonl"), &lines(&messages[..SAMPLE_COUNT]));
        user.write(&format!("src/rest/{index}"), &lines(&messages[SAMPLE_COUNT..]));
        writeln!(main, "rewrite::<types::Root{index}>(include_str!(\"rest/{index}\"));").unwrap();
    }
    user.write("src/main.rs", &(main + "}"));
    let mut types = Command::new(env!("CARGO_BIN_EXE_json-xml"));
    types.args(["types", "--lines", "src/samples", "-o", "src/types.rs"]).args(flags);
    assert!(types.current_dir(&user.folder).status().unwrap().success());
    user.run("build");
    let output = user.cargo("run").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let tried: Vec<_> = classes.iter().flat_map(|messages| &messages[SAMPLE_COUNT..]).collect();
    let written: Vec<_> = str::from_utf8(&output.stdout).unwrap().lines().collect();
    assert_eq!(tried.len(), written.len());
    let is_changed = |(sent, line): &(&&Value, &&str)| {
        !line.is_empty() && !has_same_hints(sent, &line.parse().unwrap())
    };
    let refused = written.iter().filter(|line| line.is_empty()).count();
    [tried.len(), refused, tried.iter().zip(&written).filter(is_changed).count()]
}

/// Whether each object that has been written back has the hint that it came with.
fn has_same_hints(sent: &Value, written: &Value) -> bool {
    match (sent, written) {
        (Value::Object(sent), Value::Object(written)) => {
            sent.type_hint() == written.type_hint()
                && sent.iter().all(|(key, value)| has_same_hints(value, &written[key]))
        }
        (Value::Array(sent), Value::Array(written)) => {
            sent.iter().zip(written).all(|(a, b)| has_same_hints(a, b))
        }
        _ => true,
    }
}
