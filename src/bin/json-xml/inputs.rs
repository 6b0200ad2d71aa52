//! The files and folders that `types` is given, sorted into schemas, captures and samples.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use serde_json_xml::{Error, ErrorKind};

use crate::args::Generation;
use crate::failure::Failure;
use crate::source::Source;
use crate::types::{self, Captures, Content, Options, Problem, Refusal, Samples, Schemas};
use crate::unusable;

/// How much is read at first to tell what a file holds.
const HEAD_LEN: u64 = 4096;

/// A file that has shown nothing but comments by then is not a schema.
const MAX_HEAD_LEN: usize = 16 << 20;

pub struct Inputs<'a> {
    args: &'a Generation,
    pub schemas: Schemas,
    pub samples: Samples,
    pub captures: Captures,
    /// The files that have given something.
    pub files: BTreeSet<PathBuf>,
    pub warnings: Vec<Problem>,
    /// The kind of all inputs so far, and the name of the first.
    pub first: Option<(Kind, String)>,
}

/// Inputs of two kinds cannot be mixed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Schema,
    Capture,
    Sample,
}

/// A file, and as much of it as it has taken to tell what it holds.
struct Sniffed<'a> {
    path: &'a Path,
    source: Source,
    head: Vec<u8>,
    content: Content,
}

impl<'a> Inputs<'a> {
    pub fn new(args: &'a Generation, options: &Options<'_>) -> Self {
        let (schemas, samples, captures) =
            (Schemas::new(options), Samples::new(options), Captures::new(options));
        let (files, warnings, first) = Default::default();
        Self { args, schemas, samples, captures, files, warnings, first }
    }

    pub fn add(&mut self, path: &Path) -> Result<(), Failure> {
        let name = path.display().to_string();
        if path.is_dir() {
            return self.add_folder(path);
        } else if let Some(advice) = unusable::url(path) {
            return Err(Problem::in_file(&name, advice).into());
        }
        let file = sniff(path)?;
        let content = file.content;
        let message = match self.kind_of(&file) {
            Err(advice) => advice,
            Ok(Kind::Sample) => return self.add_samples(file),
            Ok(Kind::Capture) => return self.add_capture(file),
            // A page that gives nothing has drawn a warning.
            Ok(Kind::Schema) if self.add_schema(file)? || content == Content::HelpPage => {
                return Ok(());
            }
            Ok(Kind::Schema) => {
                "the file holds no schema: it is not a WSDL, an XSD or the help page of an operation".into()
            }
        };
        Err(Problem::in_file(&name, message).into())
    }

    /// The error says what the file is instead, and what to do.
    fn kind_of(&self, file: &Sniffed<'_>) -> Result<Kind, String> {
        match file.content {
            Content::Proxy if !self.args.asmx => Err(unusable::PROXY.into()),
            Content::Schema | Content::HelpPage | Content::Proxy => Ok(Kind::Schema),
            Content::Capture if self.args.operations => Ok(Kind::Capture),
            Content::Capture | Content::Sample => {
                unusable::file(file.path, &file.head).map_or(Ok(Kind::Sample), Err)
            }
        }
    }

    /// A folder gives its schemas or, if it has none, its captures or else its samples.
    fn add_folder(&mut self, folder: &Path) -> Result<(), Failure> {
        let name = folder.display().to_string();
        let entries = entries(folder).map_err(|error| Failure::reading(&name, error))?;
        let (mut has_schema, mut captures, mut samples, mut advice) =
            (false, Vec::new(), Vec::new(), None);
        for path in entries.iter().filter(|path| path.is_file()) {
            let file = sniff(path)?;
            match self.kind_of(&file) {
                Ok(Kind::Schema) => has_schema |= self.add_schema(file)?,
                Ok(Kind::Capture) => captures.push(path),
                Ok(Kind::Sample) => samples.extend(is_sample(&file).then_some(path)),
                Err(own) => {
                    let problem = Problem::in_file(file.source.name(), own);
                    self.warnings.extend(unusable::was_meant(&file.head).then(|| problem.clone()));
                    advice = advice.or(Some(problem));
                }
            }
        }
        if has_schema {
            return Ok(());
        } else if !captures.is_empty() {
            return captures.into_iter().try_for_each(|path| self.add_capture(sniff(path)?));
        } else if !samples.is_empty() {
            return samples.into_iter().try_for_each(|path| self.add_samples(sniff(path)?));
        }
        let below =
            unusable::parent(&entries, holds_a_service).map(|it| Problem::in_file(&name, it));
        let nothing =
            || Problem::in_file(&name, "the folder holds no WSDL, XSD, help page or sample");
        Err(below.or(advice).unwrap_or_else(nothing).into())
    }

    /// Tells whether the file has turned out to be a schema or a help page.
    fn add_schema(&mut self, file: Sniffed<'_>) -> Result<bool, Failure> {
        let Sniffed { path, mut source, head: mut bytes, content } = file;
        let name = source.name().to_owned();
        source.read_to_end(&mut bytes).map_err(|error| Failure::reading(&name, error))?;
        let is_schema = self.schemas.add(&name, &bytes, content)?;
        self.warnings.extend(self.schemas.take_stray_pages());
        if is_schema {
            self.note(Kind::Schema, path, &name)?;
        }
        Ok(is_schema)
    }

    fn add_capture(&mut self, file: Sniffed<'_>) -> Result<(), Failure> {
        let Sniffed { path, mut source, head, .. } = file;
        self.note(Kind::Capture, path, source.name())?;
        source.show_progress();
        let name = source.name().to_owned();
        let added = self.captures.add(&name, head.chain(&mut source));
        added.map_err(|error| bad_capture(source.name(), error))
    }

    fn add_samples(&mut self, file: Sniffed<'_>) -> Result<(), Failure> {
        let Sniffed { path, mut source, head, content } = file;
        self.note(Kind::Sample, path, source.name())?;
        let mistake = match content {
            Content::Capture => Some(
                "this is a browser's capture, and these are the types of the file itself; give `--operations` for those of its calls",
            ),
            _ if types::is_open_api(&head) => Some(
                "this is an OpenAPI document, and these are the types of the file itself; for those of its service, use a generator for OpenAPI, or give samples of its replies",
            ),
            _ => None,
        };
        self.warnings.extend(mistake.map(|message| Problem::in_file(source.name(), message)));
        let refuse = |message| Failure::from(Problem::in_file(source.name(), message));
        let file_name = file_name(path);
        let type_name = match (&*self.args.roots, file_name.split('.').next()) {
            _ if self.args.operations => {
                return Err(refuse(
                    "the file is not a schema or a capture, and a sample shows no operation; give `--operations` the service's WSDL or help pages, or a browser's capture",
                ));
            }
            ([root], _) => root,
            ([], Some(stem)) if !stem.is_empty() && path != Path::new("-") => stem,
            ([], _) => {
                return Err(refuse("a sample needs a name for its type; give `--root NAME`"));
            }
            _ => return Err(refuse("samples take one `--root`, which names the type of them all")),
        };
        source.show_progress();
        let is_xml = types::is_xml(&head);
        let lines = self.args.reading.lines;
        let message = match self.samples.add(type_name, head.chain(&mut source), is_xml, lines) {
            Ok(0) => "the file holds no sample".into(),
            Ok(_) => return Ok(()),
            Err(Refusal::Style(form)) => {
                format!("a sample is no reply in this body style, which would be `{form}`")
            }
            Err(Refusal::Unreadable(error)) => return Err(source.failure(error, None)),
        };
        Err(Problem::in_file(source.name(), message).into())
    }

    /// Notes that a file is an input, which must be of the same kind as the others.
    fn note(&mut self, kind: Kind, path: &Path, name: &str) -> Result<(), Failure> {
        self.files.insert(path.to_owned());
        let (first_kind, first) = self.first.get_or_insert_with(|| (kind, name.to_owned()));
        let (own, other) = ((kind, name), (*first_kind, &**first));
        let [(own, name), (other, other_name)] =
            [own.max(other), own.min(other)].map(|(kind, name)| match kind {
                Kind::Schema => ("schema", name),
                Kind::Capture => ("capture", name),
                Kind::Sample => ("sample", name),
            });
        let message = || {
            format!(
                "this is a {own}, but {other_name} is a {other}; give either {other}s or {own}s"
            )
        };
        if own == other { Ok(()) } else { Err(Problem::in_file(name, message()).into()) }
    }
}

/// A capture holds cookies and tokens, so this has no excerpt, and none of the reader's own words.
fn bad_capture(name: &str, error: Error) -> Failure {
    let cause = match error.kind() {
        ErrorKind::Io => return Failure::reading(name, error.into()),
        ErrorKind::Eof => "the capture is cut short; save it again",
        ErrorKind::Limit => "a body is longer than `--max-token-len` allows",
        ErrorKind::Encoding => "the capture is not valid UTF-8",
        ErrorKind::Data => "the capture lacks HAR's list of objects, `log.entries`",
        _ => "the capture is not valid JSON",
    };
    Problem::in_file(&format!("{name}:{}:{}", error.line(), error.column()), cause).into()
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Whether a file in a folder is meant as a sample, and is not a note or a project's file.
fn is_sample(file: &Sniffed<'_>) -> bool {
    let extension = file.path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_named_so = matches!(&*extension, "json" | "jsonl" | "ndjson");
    !file_name(file.path).starts_with('.') && (is_named_so || types::starts_as_sample(&file.head))
}

fn holds_a_service(folder: &Path) -> bool {
    let is_of_service = |path: &PathBuf| {
        unusable::is_connected_service(path)
            || (path.is_file() && sniff(path).is_ok_and(|file| file.content == Content::Schema))
    };
    entries(folder).is_ok_and(|entries| entries.iter().any(is_of_service))
}

/// Reads as much as it takes to tell what a file holds.
fn sniff(path: &Path) -> Result<Sniffed<'_>, Failure> {
    let (mut source, mut head) = (Source::open(path)?, Vec::new());
    loop {
        let wanted = HEAD_LEN.max(head.len() as u64);
        let read = source.by_ref().take(wanted).read_to_end(&mut head);
        let has_ended =
            (read.map_err(|error| Failure::reading(source.name(), error))? as u64) < wanted;
        let gives_up = has_ended || head.len() > MAX_HEAD_LEN;
        if let Some(content) = Content::of(&head).or(gives_up.then_some(Content::Sample)) {
            return Ok(Sniffed { path, source, head, content });
        }
    }
}
