//! A crate of a user's, built apart from this one.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

pub const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

pub struct User(pub PathBuf);

impl User {
    /// `dependencies` are lines of the manifest.
    pub fn new(name: &str, dependencies: &str, program: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("users").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "package = {{ name = 'user', edition = '2024' }}\n[workspace]\n[dependencies]\n\
             serde = {{ version = '1', features = ['derive'] }}\n{dependencies}"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/main.rs"), program).unwrap();
        fs::copy(Path::new(CHECKOUT).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self(folder)
    }

    /// Runs cargo, and gives the seconds that it took.
    pub fn cargo(&self, arguments: &str) -> f64 {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments.split(' ')).args(["--quiet", "--offline", "--target-dir", "target"]);
        let start = Instant::now();
        assert!(cargo.current_dir(&self.0).status().unwrap().success());
        start.elapsed().as_secs_f64()
    }
}

/// The best of three turns that each user takes to `build`, after `clean`.
pub fn build_times(users: &[User; 2], clean: &str, build: &str) -> [f64; 2] {
    let mut best = [f64::MAX; 2];
    for _ in 0..3 {
        for (best, user) in best.iter_mut().zip(users) {
            user.cargo(clean);
            *best = best.min(user.cargo(build));
        }
    }
    best
}
