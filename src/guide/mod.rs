//! The manual. Start with [`dotnet`] to port a class, or with [`types`] to generate your types.
//!
//! These modules contain no code. Each shows one page of the folder `docs`.

// Markdown uses the first definition of a link. So `links.md` comes before each page, and points the
// page's links at these modules in place of at files.

/// Which Rust type stands for each of .NET's types, and how to read message logs.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/dotnet.md")]
pub mod dotnet {}

/// How to port classes that inherit from each other.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/enums.md")]
pub mod enums {}

/// How to generate Rust types for a service.
///
#[cfg(any(not(doctest), feature = "http-1"))]
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/types.md")]
pub mod types {}

/// How to call a service.
///
// The examples need HTTP clients, so the package `neighbours` tests them.
#[cfg(not(doctest))]
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/calls.md")]
pub mod calls {}

/// How to call an `.asmx` service.
///
#[cfg(any(not(doctest), feature = "http-1"))]
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/asmx.md")]
pub mod asmx {}

/// What the crate reads and writes.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/format.md")]
pub mod format {}

/// What changes if you come from `serde_json`.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/from-serde-json.md")]
pub mod from_serde_json {}

/// How to convert and check files with the `json-xml` command.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/command.md")]
pub mod command {}

/// The crate's speed and memory use, and how they are measured.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/performance.md")]
pub mod performance {}

/// How the crate is built, for those who want to change it.
///
#[doc = include_str!("links.md")]
#[doc = include_str!("../../docs/architecture.md")]
pub mod architecture {}
