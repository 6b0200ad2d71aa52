//! The subcommand `check`, which reads files and reports their errors.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde_core::de::IgnoredAny;

use crate::args::Reading;
use crate::destination::Destination;
use crate::failure::Failure;
use crate::source::Source;
use crate::syntax::Syntax;

/// Checks every file, whatever becomes of the others.
pub fn run(files: &[PathBuf], reading: &Reading) -> Result<(), Failure> {
    let mut destination = Destination::open(None)?;
    let (mut outcome, mut printed) = (Ok(()), Ok(()));
    for path in files {
        match check(path, reading) {
            Ok(name) => {
                printed = printed
                    .and_then(|()| destination.write_all(format!("{name}: ok\n").as_bytes()));
            }
            Err(failure) => {
                failure.report();
                outcome = Err(Failure::Reported);
            }
        }
    }
    outcome.and_then(|()| printed.map_err(|error| destination.failure(error)))
}

/// Returns the name of a good file.
fn check(path: &Path, reading: &Reading) -> Result<String, Failure> {
    let mut source = Source::open(path)?;
    source.show_progress();
    let config = reading.config();
    let result = match (source.detect_syntax()?, reading.lines) {
        // Not converted, since `NaN` is valid in XML but cannot be written as JSON.
        (Some(Syntax::Xml), false) => config.from_reader::<_, IgnoredAny>(&mut source).map(drop),
        (Some(Syntax::Xml), true) => {
            let mut documents = config.reader_deserializer(&mut source).into_iter::<IgnoredAny>();
            documents.try_for_each(|document| document.map(drop))
        }
        (_, false) => config.json_to_xml_stream(&mut source, io::sink()),
        (_, true) => config.json_to_xml_lines(&mut source, io::sink()),
    };
    result.map(|()| source.name().to_owned()).map_err(|error| source.failure(error, None))
}
