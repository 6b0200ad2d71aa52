//! `log`: the JSON messages of WCF logs, as JSON Lines.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde_core::{Serialize, Serializer};
use serde_json_xml::svclog::Message;
use serde_json_xml::{Config, Error, Result, json};

use crate::args::Printing;
use crate::destination::Destination;
use crate::failure::{Failure, tell};
use crate::source::Source;

/// Prints every good message, whatever becomes of the others.
pub fn run(files: &[PathBuf], config: &Config, printing: Printing) -> Result<(), Failure> {
    let mut printer = Printer {
        destination: Destination::open(None)?,
        printing,
        has_warned: false,
        has_errors: false,
    };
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
    printing: Printing,
    /// Whether the warning about a number that is not finite has been given. It is given only once.
    has_warned: bool,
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
        if self.printing.all {
            messages = messages.all_messages();
        }
        let mut has_messages = false;
        for message in &mut messages {
            has_messages = true;
            let line = message.and_then(|message| {
                let warn = |error: &Error| progress.suspend(|| warn(&name, error, NOT_FINITE));
                line(&message, self.printing.headers, self.body(&message, warn)?)
            });
            match line {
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
            warn(&name, cut, &cut.message());
        }
        match messages.without_json() {
            0 if !has_messages && messages.other_events() > 0 => {
                tell(format_args!("{name}: {NO_MESSAGES}\n"));
            }
            _ if self.printing.all => {}
            0 => {}
            1 => tell(format_args!("{name}: 1 record has no JSON body\n")),
            count => tell(format_args!("{name}: {count} records have no JSON body\n")),
        }
        Ok(())
    }

    fn body(&mut self, message: &Message, warn: impl FnOnce(&Error)) -> Result<Option<String>> {
        let json = || {
            message.body().to_json().or_else(|refusal| {
                let json = message.body().to_json_lossy()?;
                if !std::mem::replace(&mut self.has_warned, true) {
                    warn(&refusal);
                }
                Ok(json)
            })
        };
        message.has_json().then(json).transpose()
    }

    fn report(&mut self, failure: &Failure) {
        failure.report();
        self.has_errors = true;
    }
}

const NOT_FINITE: &str =
    "JSON has no `NaN`, `INF` or `-INF`, so all of them are printed as strings";

const NO_MESSAGES: &str = "the log has trace events, but no messages; turn on message logging, with the source `System.ServiceModel.MessageLogging` and `<messageLogging logEntireMessage=\"true\" logMessagesAtTransportLevel=\"true\"/>`";

fn warn(name: &str, place: &Error, text: &str) {
    tell(format_args!("{name}:{}:{}: warning: {text}\n", place.line(), place.column()));
}

/// The line is put together as text, so that the body's numbers and duplicate keys stay as they are.
fn line(message: &Message, with_headers: bool, body: Option<String>) -> Result<String> {
    let mut members = Vec::new();
    for (key, value) in [
        ("time", message.time()),
        ("source", message.source()),
        ("activity_id", message.activity_id()),
        ("method", message.method()),
        ("query", message.query()),
        ("status", message.status()),
    ] {
        if let Some(value) = value {
            members.push(format!("\"{key}\":{}", json::to_string(value)?));
        }
    }
    if with_headers && message.headers().next().is_some() {
        members.push(format!("\"headers\":{}", json::to_string(&Headers(message))?));
    }
    members.extend(body.map(|body| format!("\"body\":{body}")));
    Ok(format!("{{{}}}\n", members.join(",")))
}

struct Headers<'a>(&'a Message);

impl Serialize for Headers<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.headers())
    }
}
