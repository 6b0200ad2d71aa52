//! Timing the builds of users' crates.

#[path = "../../tests/support/user.rs"]
mod user;

pub use user::{CHECKOUT, User};

use crate::timing::{best_times, seconds};

/// A crate with this program. It is built apart from all others, so that it can be cleaned.
pub fn program(name: &str, dependencies: &str, source: &str) -> User {
    let user = User::new(name, dependencies);
    user.write("src/main.rs", source);
    User { target: user.folder.join("target"), ..user }
}

/// The best of three turns that each user takes to `build`, after `clean`. `NAME` is the user's name.
pub fn build_times(users: &[User; 2], clean: &str, build: &str) -> [f64; 2] {
    let times = best_times(3, users, |user| {
        user.run(&clean.replace("NAME", &user.name));
        seconds(|| user.run(build))
    });
    [times[0], times[1]]
}
