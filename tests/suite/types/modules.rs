//! Generated files as the modules of a user's crate, with just the dependencies that they ask for.

use std::fmt::Write as _;
use std::process::{Command, Output};

use crate::user::{CHECKOUT, User};

const DEPENDENCIES: &str = "
bitflags = '2'
indexmap = { version = '2', features = ['serde'] }
percent-encoding = '2'
rust_decimal = { version = '1', default-features = false }
ureq = { version = '3', default-features = false }
uuid = { version = '1', features = ['serde'] }
";

const PASS: &str = r#"
fn pass<T: serde::Serialize + serde::de::DeserializeOwned>(path: &str) {
    for line in std::fs::read_to_string(path).unwrap().lines() {
        let value: T = serde_json_xml::json::from_str(line).unwrap();
        let xml = serde_json_xml::to_string(&value).unwrap();
        println!("{}", serde_json_xml::xml_to_json(&xml).unwrap());
    }
}
"#;

pub struct Modules(User);

impl Modules {
    pub fn new(name: &str, modules: &[(String, String)], main: &str) -> Self {
        let ours = format!("serde_json_xml = {{ path = '{CHECKOUT}', features = ['http-1'] }}");
        let user = User::new(name, &(DEPENDENCIES.to_owned() + &ours));
        let mut main = format!("#![deny(warnings)]\n{main}\n");
        for (module, source) in modules {
            user.write(&format!("src/{module}.rs"), source);
            writeln!(main, "mod {module};").unwrap();
        }
        user.write("src/main.rs", &main);
        Self(user)
    }

    /// Checks that these modules and `main` draw no warning from rustc, clippy, rustdoc or rustfmt.
    pub fn check(name: &str, modules: &[(String, String)], main: &str) -> Self {
        let Self(user) = Self::new(name, modules, main);
        user.run("clippy");
        user.run("doc --no-deps");
        for (module, _) in modules {
            let mut rustfmt = Command::new("rustfmt");
            rustfmt
                .args(["--check", "--edition=2024"])
                .arg(user.folder.join(format!("src/{module}.rs")));
            assert!(rustfmt.status().unwrap().success());
        }
        Self(user)
    }

    /// [`check`](Self::check), with a program for which [`pass`](Self::pass) may name any of `roots`.
    pub fn with_roots(name: &str, modules: &[(String, String)], roots: &[String]) -> Self {
        let mut main =
            format!("{PASS}fn main() {{\nlet arguments: Vec<_> = std::env::args().collect();\n");
        for root in roots {
            writeln!(main, "if arguments[1] == {root:?} {{ pass::<{root}>(&arguments[2]); }}")
                .unwrap();
        }
        Self::check(name, modules, &(main + "}")).built()
    }

    pub fn built(self) -> Self {
        self.0.run("build");
        self
    }

    /// The standard output of a successful run of the program.
    pub fn run(&self, arguments: &[&str]) -> String {
        let program = self.0.target.join("debug").join(&self.0.name);
        let Output { status, stdout, stderr } =
            Command::new(program).args(arguments).output().unwrap();
        assert!(status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&stderr));
        String::from_utf8(stdout).unwrap()
    }

    /// Lines of JSON, after each has been a `root` and then XML.
    pub fn pass(&self, root: &str, lines: &str) -> String {
        self.0.write("input.jsonl", lines);
        let passed = self.run(&[root, self.0.folder.join("input.jsonl").to_str().unwrap()]);
        assert_eq!(passed.lines().count(), lines.lines().count(), "{root}");
        passed
    }
}
