//! Prints what a user's build pays for this crate, beside what it pays for serde_json.
//!
//! It builds one program, which reads and writes the three corpus types, in a crate of its own for
//! each format, and once with no format at all.

#![expect(clippy::cast_precision_loss, reason = "the sizes are far below 2^52")]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");
const ROUNDS: usize = 3;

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

struct User(PathBuf);

impl User {
    /// `dependency` is a line of the manifest that names the format's crate `format`.
    fn new(name: &str, dependency: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("build_cost").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "package = {{ name = 'user', edition = '2024' }}\n[workspace]\n[dependencies]\n\
             fastrand = '2'\nserde = {{ version = '1', features = ['derive'] }}\n{dependency}"
        );
        let body = match dependency {
            "" => "text.to_owned()",
            _ => "format::to_string(&format::from_str::<T>(text).unwrap()).unwrap()",
        };
        let program =
            PROGRAM.replace("CHECKOUT", &CHECKOUT.replace('\\', "/")).replace("BODY", body);
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/main.rs"), program).unwrap();
        fs::copy(Path::new(CHECKOUT).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self(folder)
    }

    /// Runs cargo, and gives the seconds that it took.
    fn cargo(&self, arguments: &str) -> f64 {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments.split(' ')).args(["--quiet", "--offline", "--target-dir", "target"]);
        let start = Instant::now();
        assert!(cargo.current_dir(&self.0).status().unwrap().success());
        start.elapsed().as_secs_f64()
    }

    /// The size of the release build's `.text` section, as binutils' `size` gives it.
    fn code_len(&self) -> f64 {
        self.cargo("build --release");
        let size = Command::new("size").arg("-A").arg(self.0.join("target/release/user")).output();
        let sections = String::from_utf8(size.expect("`size` is not installed").stdout).unwrap();
        let mut words = sections.split_whitespace().skip_while(|word| *word != ".text");
        words.nth(1).unwrap().parse::<u64>().unwrap() as f64
    }
}

fn main() {
    let users = [
        User::new(
            "ours",
            &format!("format = {{ package = 'serde_json_xml', path = '{CHECKOUT}' }}"),
        ),
        User::new(
            "serde_json",
            "format = { package = 'serde_json', version = '1', features = ['float_roundtrip'] }",
        ),
    ];
    let row = |label: &str, unit: &str, [ours, peer]: [f64; 2]| {
        println!("| {label} | {ours:.1} {unit} | {peer:.1} {unit} | {:.2} |", ours / peer);
    };
    println!("| | ours | serde_json | ratio |\n| --- | ---: | ---: | ---: |");
    let without = User::new("none", "").code_len();
    row(
        "machine code added",
        "KiB",
        users.each_ref().map(|user| (user.code_len() - without) / 1024.0),
    );

    for (label, clean, build) in [
        ("release build of the program alone", "clean --release --package user", "build --release"),
        ("cold release build", "clean", "build --release"),
        ("cold debug build", "clean", "build"),
    ] {
        let mut best = [f64::MAX; 2];
        for _ in 0..ROUNDS {
            for (best, user) in best.iter_mut().zip(&users) {
                user.cargo(clean);
                *best = best.min(user.cargo(build));
            }
        }
        row(label, "s", best);
    }
}
