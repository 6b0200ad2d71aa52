//! Timing the builds of users' crates.

#[path = "../../tests/support/user.rs"]
mod user;

use std::time::Instant;

pub use user::{CHECKOUT, User};

/// A crate with this program. It is built apart from all others, so that it can be cleaned.
pub fn program(name: &str, dependencies: &str, source: &str) -> User {
    let user = User::new(name, dependencies);
    user.write("src/main.rs", source);
    User { target: user.folder.join("target"), ..user }
}

/// The best of three turns that each user takes to `build`, after `clean`. `NAME` is the user's name.
pub fn build_times(users: &[User; 2], clean: &str, build: &str) -> [f64; 2] {
    let mut best = [f64::MAX; 2];
    for _ in 0..3 {
        for (best, user) in best.iter_mut().zip(users) {
            user.run(&clean.replace("NAME", &user.name));
            let start = Instant::now();
            user.run(build);
            *best = best.min(start.elapsed().as_secs_f64());
        }
    }
    best
}
