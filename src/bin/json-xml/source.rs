//! An input: a file or standard input, with a progress bar when it takes long.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use serde_json_xml::Markup;

use crate::failure::Failure;
use crate::syntax::{Sniffer, Syntax};

/// Work that ends sooner shows no bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

/// How much white space to hold while looking for the first character.
const MAX_READ_AHEAD: usize = 16 << 20;

pub struct Source {
    name: String,
    reader: Box<dyn Read>,
    is_terminal: bool,
    /// The path of a regular file, which can be read again for an excerpt.
    rereadable: Option<PathBuf>,
    read_ahead: VecDeque<u8>,
    sniffer: Sniffer,
    progress: ProgressBar,
    show_progress_at: Option<Instant>,
}

impl Source {
    pub fn open(path: &Path) -> Result<Self, Failure> {
        if path == Path::new("-") {
            let reader = Box::new(io::stdin().lock());
            return Ok(Self {
                is_terminal: reader.is_terminal(),
                ..Self::new("<stdin>".into(), reader, None)
            });
        }
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| Failure::reading(&name, error))?;
        let len =
            file.metadata().ok().filter(std::fs::Metadata::is_file).map(|metadata| metadata.len());
        Ok(Self {
            rereadable: len.map(|_| path.to_owned()),
            ..Self::new(name, Box::new(file), len)
        })
    }

    fn new(name: String, reader: Box<dyn Read>, len: Option<u64>) -> Self {
        let template = match len {
            Some(_) => "{msg} {wide_bar} {bytes}/{total_bytes}, {eta} left",
            None => "{msg} {spinner} {bytes} at {bytes_per_sec}",
        };
        let progress = ProgressBar::with_draw_target(len, ProgressDrawTarget::hidden())
            .with_style(
                ProgressStyle::with_template(template)
                    .unwrap_or_else(|_| ProgressStyle::default_bar()),
            )
            .with_message(name.clone())
            .with_finish(ProgressFinish::AndClear);
        Self {
            name,
            reader,
            is_terminal: false,
            rereadable: None,
            read_ahead: VecDeque::new(),
            sniffer: Sniffer::default(),
            progress,
            show_progress_at: None,
        }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// Allows a bar. It is drawn only on a terminal, and never over what a person is typing.
    pub fn show_progress(&mut self) {
        self.show_progress_at = (!self.is_terminal).then(|| Instant::now() + PROGRESS_DELAY);
    }

    /// A handle on the bar, to keep it out of the way of messages.
    pub fn progress(&self) -> ProgressBar {
        self.progress.clone()
    }

    /// Reads ahead as far as it takes to tell the syntax.
    pub fn detect_syntax(&mut self) -> Result<Option<Syntax>, Failure> {
        let mut buffer = [0; 4096];
        while !self.sniffer.knows_syntax() && self.read_ahead.len() < MAX_READ_AHEAD {
            match self.read_fresh(&mut buffer) {
                Ok(0) => {
                    // A terminal would wait for a second end of input.
                    self.reader = Box::new(io::empty());
                    break;
                }
                Ok(len) => self.read_ahead.extend(&buffer[..len]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(Failure::reading(&self.name, error)),
            }
        }
        Ok(self.sniffer.syntax())
    }

    /// The failure for an error in this input, which may have been `expected` in one syntax.
    pub fn failure(&self, error: serde_json_xml::Error, expected: Option<Syntax>) -> Failure {
        // The library has named an HTML page or a service's own XML, which no command converts.
        let expected = expected.filter(|_| matches!(error.markup(), None | Some(Markup::Xml)));
        Failure::input(&self.name, self.rereadable.clone(), error)
            .with_note(self.sniffer.note(expected))
    }

    fn read_fresh(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.reader.read(buffer)?;
        self.sniffer.watch(&buffer[..len]);
        self.progress.inc(len as u64);
        if self.show_progress_at.take_if(|at| *at <= Instant::now()).is_some() {
            self.progress.set_draw_target(ProgressDrawTarget::stderr());
        }
        Ok(len)
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.read_ahead.is_empty() {
            self.read_fresh(buffer)
        } else {
            self.read_ahead.read(buffer)
        }
    }
}
