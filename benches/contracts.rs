//! Prints the cost of a whole service's generated types, over that of serde_json on the same classes.
//!
//! The peer is the generated code with serde's `tag` and `untagged` in place of `type_hints!`.

#[path = "jobs/builds.rs"]
mod builds;
#[path = "jobs/service.rs"]
mod service;

use std::fmt::Write as _;
use std::fs;
use std::process::Command;

use builds::{CHECKOUT, build_times};

/// Each has five classes, and two enums.
const FAMILIES: usize = 14;

const REWRITE: &str = r#"
fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    println!("{}", FORMAT::to_string(&FORMAT::from_str::<All>(&text).unwrap()).unwrap());
}"#;

const COMPARE: &str = r#"
use std::{hint::black_box, time::Instant};
use serde_json_xml::json;

fn all<I, O>(inputs: &[I], job: impl Fn(&I) -> O) -> Vec<O> {
    inputs.iter().map(job).collect()
}

fn seconds<T>(job: impl Fn() -> T) -> f64 {
    let start = Instant::now();
    black_box(job());
    start.elapsed().as_secs_f64()
}

fn row<A, B>(label: &str, ours: impl Fn() -> A, peer: impl Fn() -> B) {
    let turn = |(a, b): (f64, f64), _| (a.min(seconds(&ours)), b.min(seconds(&peer)));
    let (ours, peer) = (0..300).fold((f64::MAX, f64::MAX), turn);
    println!("| {label} | {:.2} |", ours / peer);
}

fn main() {
    let lines: Vec<_> = include_str!("messages.jsonl").lines().collect();
    let read = || all(&lines, |line| json::from_str::<ours::All>(line).unwrap());
    let peer_read = || all(&lines, |line| serde_json::from_str::<peer::All>(line).unwrap());
    let (ours, peer) = (read(), peer_read());
    let write = || all(&ours, |value| json::to_string(value).unwrap());
    let write_xml = || all(&ours, |value| serde_json_xml::to_string(value).unwrap());
    let peer_write = || all(&peer, |value| serde_json::to_string(value).unwrap());
    assert!(all(&write(), |text| text.replace("\\/", "/")) == peer_write());

    let xml = write_xml();
    row("reading JSON", read, peer_read);
    row("reading XML", || all(&xml, |text| serde_json_xml::from_str::<ours::All>(text).unwrap()), peer_read);
    row("writing JSON", write, peer_write);
    row("writing XML", write_xml, peer_write);
}"#;

fn main() {
    let ours = generated();
    let peer = with_serdes_tags(&ours);
    let dependencies = format!(
        "serde_json_xml = {{ path = '{CHECKOUT}' }}\nserde_json = {{ version = '1', features = ['float_roundtrip'] }}"
    );
    let program = format!("mod ours {{\n{ours}}}\nmod peer {{\n{peer}}}\n{COMPARE}");
    let both = builds::program("contracts", &dependencies, &program);
    let rng = &mut fastrand::Rng::with_seed(1);
    let messages: Vec<_> = (0..100).map(|_| service::message(rng, FAMILIES)).collect();
    both.write("src/messages.jsonl", &messages.join("\n"));
    println!("| Over serde_json | time |\n| --- | ---: |");
    both.run("run --release");

    let users = [("serde_json_xml::json", ours), ("serde_json", peer)].map(|(format, types)| {
        let program = types + &REWRITE.replace("FORMAT", format);
        builds::program(
            &format!("contracts-{}", format.replace("::", "-")),
            &dependencies,
            &program,
        )
    });
    let [ours, peer] = build_times(&users, "clean --release --package NAME", "build --release");
    println!("| release build of the program alone | {:.2} |", ours / peer);
}

fn generated() -> String {
    let folder = tempfile::tempdir().unwrap();
    let schema = folder.path().join("service.xsd");
    fs::write(&schema, service::schema(FAMILIES)).unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_json-xml")).arg("types").arg(schema).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

/// Rewrites each hinted enum. Its first variant is the base, and its last is `$other`.
fn with_serdes_tags(source: &str) -> String {
    let mut pieces = source.split("#[serde(remote = \"Self\")]\n");
    let mut peer = pieces.next().unwrap().to_owned();
    for piece in pieces {
        let (declaration, rest) =
            piece.split_once("}\n#[rustfmt::skip]\nserde_json_xml::type_hints!(").unwrap();
        let mut lines =
            declaration.lines().map(str::trim).filter(|line| !line.starts_with(['/', '#']));
        let (head, base, other) =
            (lines.next().unwrap(), lines.next().unwrap(), lines.next_back().unwrap());
        writeln!(peer, "#[serde(tag = \"__type\")] {head}").unwrap();
        for variant in lines {
            let name = variant.split('(').next().unwrap();
            writeln!(peer, "#[serde(rename = \"{name}:{}\")] {variant}", service::NAMESPACE)
                .unwrap();
        }
        let rest = rest.split_once(';').unwrap().1;
        write!(peer, "#[serde(skip)] {other} #[serde(untagged)] {base} }}{rest}").unwrap();
    }
    peer
}
