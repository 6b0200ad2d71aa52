//! A crate of a user's, outside this one, for the tests and the benchmarks to build.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

pub struct User {
    pub name: String,
    pub folder: PathBuf,
    /// Where cargo builds it. Users share one folder, so that their dependencies are built once.
    pub target: PathBuf,
}

impl User {
    /// A crate with no source yet. It depends on serde, and on `dependencies`, which are lines of TOML.
    pub fn new(name: &str, dependencies: &str) -> Self {
        let users = Path::new(env!("CARGO_TARGET_TMPDIR")).join("users");
        let user =
            Self { name: name.to_owned(), folder: users.join(name), target: users.join("target") };
        _ = fs::remove_dir_all(user.folder.join("src"));
        let manifest = format!(
            "package = {{ name = '{name}', edition = '2024' }}\nprofile.dev.debug = false\n[workspace]\n\
             [dependencies]\nserde = {{ version = '1', features = ['derive'] }}\n{dependencies}"
        );
        user.write("Cargo.toml", &manifest);
        fs::copy(Path::new(CHECKOUT).join("Cargo.lock"), user.folder.join("Cargo.lock")).unwrap();
        user
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn cargo(&self, arguments: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments.split(' ')).args(["--quiet", "--offline", "--target-dir"]);
        cargo.arg(&self.target).current_dir(&self.folder);
        cargo
    }

    /// Runs cargo, which must succeed.
    pub fn run(&self, arguments: &str) {
        assert!(
            self.cargo(arguments).status().unwrap().success(),
            "cargo {arguments} in {}",
            self.name
        );
    }
}
