//! `log`: the JSON messages of WCF logs, as JSON Lines.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde::{Serialize, Serializer};
use serde_json_xml::svclog::Message;
use serde_json_xml::{Config, Result, json};

use crate::destination::Destination;
use crate::failure::{Failure, tell};
use crate::source::Source;

/// Prints every good message, whatever becomes of the others.
pub fn run(files: &[PathBuf], config: &Config, with_headers: bool) -> Result<(), Failure> {
    let mut printer =
        Printer { destination: Destination::open(None)?, with_headers, has_errors: false };
    for path in files {
        match printer.print_log(path, config) {
            Ok(()) => {}
            Err(Failure::ClosedPipe) => break,
            Err(failure) if printer.destination.has_failed() => return Err(failure),
            Err(failure) => printer.report(&failure),
        }
    }
    if printer.has_errors { Err(Failure::Reported) } else { printer.destination.commit() }
}

struct Printer {
    destination: Destination,
    with_headers: bool,
    has_errors: bool,
}

impl Printer {
    fn print_log(&mut self, path: &Path, config: &Config) -> Result<(), Failure> {
        let mut source = Source::open(path)?;
        if !self.destination.is_terminal() {
            source.show_progress();
        }
        let (name, progress) = (source.name().to_owned(), source.progress());
        let mut messages = config.log_messages(source);
        for message in &mut messages {
            match message.and_then(|message| line(&message, self.with_headers)) {
                Ok(line) => self
                    .destination
                    .write_all(line.as_bytes())
                    .map_err(|error| self.destination.failure(error))?,
                // No excerpt: it could show a header, and so a credential.
                Err(error) => progress.suspend(|| self.report(&Failure::input(&name, None, error))),
            }
        }
        progress.finish_and_clear();

        if let Some(cut) = messages.cut_off() {
            tell(format_args!(
                "{name}:{}:{}: warning: {}\n",
                cut.line(),
                cut.column(),
                cut.message()
            ));
        }
        match messages.without_json() {
            0 => {}
            1 => tell(format_args!("{name}: 1 record has no JSON body\n")),
            count => tell(format_args!("{name}: {count} records have no JSON body\n")),
        }
        Ok(())
    }

    fn report(&mut self, failure: &Failure) {
        failure.report();
        self.has_errors = true;
    }
}

/// The line is put together as text, so that the body's numbers and duplicate keys stay as they are.
fn line(message: &Message, with_headers: bool) -> Result<String> {
    let mut line = String::from("{");
    for (key, value) in [
        ("time", message.time()),
        ("source", message.source()),
        ("activity_id", message.activity_id()),
        ("method", message.method()),
        ("query", message.query()),
        ("status", message.status()),
    ] {
        if let Some(value) = value {
            line.extend(["\"", key, "\":", &json::to_string(value)?, ","]);
        }
    }
    if with_headers && message.headers().next().is_some() {
        line.extend(["\"headers\":", &json::to_string(&Headers(message))?, ","]);
    }
    line.extend(["\"body\":", &message.body().to_json()?, "}\n"]);
    Ok(line)
}

struct Headers<'a>(&'a Message);

impl Serialize for Headers<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.headers())
    }
}
