//! Prints what a user's build pays for this crate, beside what it pays for serde_json.
//!
//! It builds one program, which reads and writes the three corpus types, in a crate of its own for
//! each format, and once with no format at all.

#![expect(clippy::cast_precision_loss, reason = "the sizes are far below 2^52")]

#[path = "jobs/builds.rs"]
mod builds;
#[expect(dead_code, reason = "it takes no ratio of two jobs")]
#[path = "jobs/timing.rs"]
mod timing;

use std::process::Command;

use builds::{CHECKOUT, User, build_times};

const PROGRAM: &str = r#"
#![allow(dead_code)]
#[path = "CHECKOUT/benches/jobs/canada.rs"] mod canada;
#[path = "CHECKOUT/benches/jobs/citm.rs"] mod citm;
#[path = "CHECKOUT/benches/jobs/model.rs"] mod model;
#[path = "CHECKOUT/benches/jobs/twitter.rs"] mod twitter;

fn rewrite<T: serde::Serialize + serde::de::DeserializeOwned>(text: &str) -> String {
    BODY
}

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    println!("{}", match std::env::args().count() {
        1 => rewrite::<twitter::Search>(&text),
        2 => rewrite::<citm::Catalog>(&text),
        _ => rewrite::<canada::Collection>(&text),
    });
}
"#;

/// `dependency` is a line of the manifest that names the format's crate `format`.
fn user(name: &str, dependency: &str) -> User {
    let body = match dependency {
        "" => "text.to_owned()",
        _ => "format::to_string(&format::from_str::<T>(text).unwrap()).unwrap()",
    };
    let program = PROGRAM.replace("CHECKOUT", &CHECKOUT.replace('\\', "/")).replace("BODY", body);
    builds::program(name, &format!("fastrand = '2'\n{dependency}"), &program)
}

/// The size of the release build's `.text` section, as binutils' `size` gives it.
fn code_len(user: &User) -> f64 {
    user.run("build --release");
    let size =
        Command::new("size").arg("-A").arg(user.target.join("release").join(&user.name)).output();
    let sections = String::from_utf8(size.expect("`size` is not installed").stdout).unwrap();
    let mut words = sections.split_whitespace().skip_while(|word| *word != ".text");
    words.nth(1).unwrap().parse::<u64>().unwrap() as f64
}

fn main() {
    let users = [
        user("ours", &format!("format = {{ package = 'serde_json_xml', path = '{CHECKOUT}' }}")),
        user(
            "peer",
            "format = { package = 'serde_json', version = '1', features = ['float_roundtrip'] }",
        ),
    ];
    let row = |label: &str, unit: &str, [ours, peer]: [f64; 2]| {
        println!("| {label} | {ours:.1} {unit} | {peer:.1} {unit} | {:.2} |", ours / peer);
    };
    println!("| | ours | serde_json | ratio |\n| --- | ---: | ---: | ---: |");
    let without = code_len(&user("none", ""));
    row(
        "machine code added",
        "KiB",
        users.each_ref().map(|user| (code_len(user) - without) / 1024.0),
    );

    for (label, clean, build) in [
        ("release build of the program alone", "clean --release --package NAME", "build --release"),
        ("cold release build", "clean", "build --release"),
        ("cold debug build", "clean", "build"),
    ] {
        row(label, "s", build_times(&users, clean, build));
    }
}
