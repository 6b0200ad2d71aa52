//! Streams JSON of any size from standard input to indented XML, with limits fit for strangers' input.
//!
//! `echo '{"price":1.10}' | cargo run --example convert`

use std::io::{stdin, stdout};

use serde_json_xml::Config;

fn main() -> serde_json_xml::Result<()> {
    let config = Config::new().pretty(true).max_depth(32).max_token_len(1 << 20);
    config.json_to_xml_stream(stdin().lock(), stdout().lock())?;
    println!();
    Ok(())
}
