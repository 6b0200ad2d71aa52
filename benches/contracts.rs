//! Prints the cost of a whole service's generated types, over that of serde_json on the same classes.
//!
//! The peer is the generated code with serde's `tag` and `untagged` in place of `type_hints!`.

#[path = "jobs/builds.rs"]
mod builds;
#[path = "jobs/service.rs"]
mod service;
#[expect(dead_code, reason = "it takes no ratio of two jobs")]
#[path = "jobs/timing.rs"]
mod timing;

use std::fmt::Write as _;
use std::fs;
use std::process::Command;

use builds::{CHECKOUT, User, build_times};

/// Each has five classes, and two enums.
const FAMILIES: usize = 14;

const REWRITE: &str = r#"
fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    println!("{}", FORMAT::to_string(&FORMAT::from_str::<All>(&text).unwrap()).unwrap());
}"#;

const COMPARE: &str = r#"
mod timing;
use serde_json_xml::json;
use timing::{ratio, seconds};

fn all<I, O>(inputs: &[I], job: impl Fn(&I) -> O) -> Vec<O> {
    inputs.iter().map(job).collect()
}

fn row<A, B>(label: &str, ours: impl Fn() -> A, peer: impl Fn() -> B) {
    println!("| {label} | {:.2} |", ratio(300, || seconds(&ours), || seconds(&peer)));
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

    let write_tagged = || all(&peer, |value| json::to_string(value).unwrap());
    if let Some(job) = std::env::args().nth(1) {
        // valgrind counts the instructions. A run with no job has those of all the above.
        let times = |name| if job == name { 100 } else { 0 };
        (0..times("hints")).for_each(|_| _ = seconds(write));
        return (0..times("tag")).for_each(|_| _ = seconds(write_tagged));
    }
    let xml = write_xml();
    row("reading JSON", read, peer_read);
    row("reading XML", || all(&xml, |text| serde_json_xml::from_str::<ours::All>(text).unwrap()), peer_read);
    row("writing JSON", write, peer_write);
    row("writing XML", write_xml, peer_write);
    row("writing JSON, over our own writer on `tag`", write, write_tagged);
}"#;

fn main() {
    let ours = generated();
    let peer = with_serdes_tags(&ours);
    let dependencies = format!(
        "serde_json_xml = {{ path = '{CHECKOUT}' }}\nserde_json = {{ version = '1', features = ['float_roundtrip'] }}"
    );
    let program = format!("mod ours {{\n{ours}}}\nmod peer {{\n{peer}}}\n{COMPARE}");
    let both = builds::program("contracts", &dependencies, &program);
    both.write("src/timing.rs", include_str!("jobs/timing.rs"));
    let rng = &mut fastrand::Rng::with_seed(1);
    let messages: Vec<_> = (0..100).map(|_| service::message(rng, FAMILIES)).collect();
    both.write("src/messages.jsonl", &messages.join("\n"));
    println!("| Over serde_json | time |\n| --- | ---: |");
    both.run("run --release");
    if let [Some(none), Some(hints), Some(tag)] =
        ["none", "hints", "tag"].map(|job| instructions(&both, job))
    {
        println!("| the same in instructions | {:.3} |", (hints - none) / (tag - none));
    }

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

/// `None` if valgrind is not installed.
fn instructions(user: &User, job: &str) -> Option<f64> {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=callgrind", "--callgrind-out-file=/dev/null"]);
    let output =
        valgrind.arg(user.target.join("release").join(&user.name)).arg(job).output().ok()?;
    String::from_utf8(output.stderr)
        .ok()?
        .split("Collected : ")
        .nth(1)?
        .lines()
        .next()?
        .parse()
        .ok()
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
        let (declaration, rest) = piece.split_once("}\nserde_json_xml::type_hints!(").unwrap();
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
