//! Tests beside other crates: `cargo test --package neighbours`.

#[cfg(test)]
mod compressor;
#[cfg(test)]
mod precision;
#[cfg(test)]
mod schemas;
