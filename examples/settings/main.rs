//! Reads the settings file of a .NET program, renames one window, and writes the settings back.
//!
//! Someone has edited the file by hand and left trailing commas in it, which .NET accepts.

mod model;

use std::io::{Write, stdout};

const STORED: &[u8] = include_bytes!("settings.json");

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let edited = model::rename(STORED, "Log", "Output")?;
    stdout().write_all(&edited)?;
    println!();
    Ok(())
}
