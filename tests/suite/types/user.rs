//! A crate outside ours, with generated modules and just the dependencies that they ask for.

use std::fmt::Write as _;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::in_checkout;

const MANIFEST: &str = "
package = { name = 'user', edition = '2024' }
profile.dev.debug = false
[workspace]
[dependencies]
bitflags = '2'
indexmap = { version = '2', features = ['serde'] }
rust_decimal = { version = '1', default-features = false }
serde = { version = '1', features = ['derive'] }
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

pub struct User(PathBuf);

impl User {
    /// Builds these modules with no warning from rustc, clippy or rustdoc. `roots` are the types that
    /// [`pass`](Self::pass) may name.
    pub fn build(name: &str, modules: &[(String, String)], roots: &[String]) -> Self {
        let user = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        _ = fs::remove_dir_all(user.0.join("src"));
        fs::create_dir_all(user.0.join("src")).unwrap();
        let ours = format!("serde_json_xml.path = '{}'", in_checkout("").display());
        fs::write(user.0.join("Cargo.toml"), MANIFEST.to_owned() + &ours).unwrap();
        fs::copy(in_checkout("Cargo.lock"), user.0.join("Cargo.lock")).unwrap();

        let mut main = format!("#![deny(warnings)]{PASS}");
        for (module, source) in modules {
            fs::write(user.0.join(format!("src/{module}.rs")), source).unwrap();
            writeln!(main, "mod {module};").unwrap();
        }
        main += "fn main() {\nlet arguments: Vec<_> = std::env::args().collect();\n";
        for root in roots {
            writeln!(main, "if arguments[1] == {root:?} {{ pass::<{root}>(&arguments[2]); }}")
                .unwrap();
        }
        fs::write(user.0.join("src/main.rs"), main + "}").unwrap();
        for job in [&["clippy"][..], &["doc", "--no-deps"], &["build"]] {
            let mut cargo = Command::new(env!("CARGO"));
            cargo.args(job).args(["--offline", "--quiet", "--target-dir", "target"]);
            assert!(cargo.current_dir(&user.0).status().unwrap().success(), "{job:?}");
        }
        user
    }

    /// Lines of JSON, after each has been a `root` and then XML.
    pub fn pass(&self, root: &str, lines: &str) -> String {
        let input = self.0.join("input.jsonl");
        fs::write(&input, lines).unwrap();
        let output = Command::new(self.0.join("target/debug/user")).arg(root).arg(input).output();
        let output = output.unwrap();
        assert!(output.status.success(), "{root}: {}", String::from_utf8_lossy(&output.stderr));
        let passed = String::from_utf8(output.stdout).unwrap();
        assert_eq!(passed.lines().count(), lines.lines().count(), "{root}");
        passed
    }
}
