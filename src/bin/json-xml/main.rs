//! `json-xml`: converts and checks documents of WCF's JSON/XML mapping, and writes Rust types for them.

mod args;
mod check;
mod convert;
mod destination;
mod encoding;
mod excerpt;
mod failure;
mod generate;
mod inputs;
mod log;
mod source;
mod syntax;
mod types;
mod unusable;

use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use args::{Cli, Command};
use destination::Destination;
use failure::Failure;
use syntax::Syntax;

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::ToXml { conversion, declaration } => {
            convert::run(&conversion, Syntax::Json, |config| config.declaration(declaration))
        }
        Command::ToJson { conversion, write_non_finite } => {
            convert::run(&conversion, Syntax::Xml, |config| {
                config.write_non_finite(write_non_finite)
            })
        }
        Command::Check { files, reading } => check::run(&files, &reading),
        Command::Log { files, printing, decoding } => log::run(
            &files,
            &decoding.config().write_non_finite(printing.write_non_finite),
            printing,
        ),
        Command::Types { generation } => generate::run(&generation),
        Command::Completions { shell } => completions(shell),
    };
    match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(failure) => {
            failure.report();
            ExitCode::FAILURE
        }
    }
}

fn completions(shell: clap_complete::Shell) -> Result<(), Failure> {
    // `generate` panics if a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "json-xml", &mut script);
    let mut destination = Destination::open(None)?;
    destination.write_all(&script).map_err(|error| destination.failure(error))?;
    destination.commit()
}
