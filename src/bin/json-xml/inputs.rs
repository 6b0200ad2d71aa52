//! The files and folders that `types` is given, sorted into schemas and samples.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::args::Generation;
use crate::failure::Failure;
use crate::source::Source;
use crate::types::{self, Content, Options, Problem, Samples, Schemas};
use crate::unusable;

/// How much is read at first to tell what a file holds.
const HEAD_LEN: u64 = 4096;

/// A file that has shown nothing but comments by then is no schema.
const MAX_HEAD_LEN: usize = 16 << 20;

pub struct Inputs<'a> {
    args: &'a Generation,
    pub schemas: Schemas,
    pub samples: Samples,
    /// The names of the files that have given something, without their folders.
    pub file_names: BTreeSet<String>,
    pub warnings: Vec<Problem>,
    pub last_schema: Option<String>,
    pub first_sample: Option<String>,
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
        let (schemas, file_names, warnings) = Default::default();
        let samples = Samples::new(options.generalize);
        Self { args, schemas, samples, file_names, warnings, last_schema: None, first_sample: None }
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
        let message = if content == Content::Sample {
            let Some(advice) = unusable::file(path, &file.head) else {
                return self.add_samples(file);
            };
            advice
        } else if self.add_schema(file)? || content == Content::HelpPage {
            // A page that gives nothing has drawn a warning.
            return Ok(());
        } else {
            "the file holds no schema: it is no WSDL, XSD or help page of an operation".into()
        };
        Err(Problem::in_file(&name, message).into())
    }

    /// A folder gives its schemas or, if it has none, its samples.
    fn add_folder(&mut self, folder: &Path) -> Result<(), Failure> {
        let name = folder.display().to_string();
        let entries = entries(folder).map_err(|error| Failure::reading(&name, error))?;
        let (mut has_schema, mut samples, mut advice) = (false, Vec::new(), None);
        for path in entries.iter().filter(|path| path.is_file()) {
            let file = sniff(path)?;
            if file.content != Content::Sample {
                has_schema |= self.add_schema(file)?;
            } else if let Some(own) = unusable::file(path, &file.head) {
                let problem = Problem::in_file(file.source.name(), own);
                self.warnings.extend(unusable::is_mhtml(&file.head).then(|| problem.clone()));
                advice = advice.or(Some(problem));
            } else if is_sample(&file) {
                samples.push(path);
            }
        }
        if has_schema {
            return Ok(());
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
            self.file_names.insert(file_name(path));
            self.last_schema = Some(name);
        }
        self.check_unmixed().map(|()| is_schema)
    }

    fn add_samples(&mut self, file: Sniffed<'_>) -> Result<(), Failure> {
        let Sniffed { path, mut source, head, .. } = file;
        self.first_sample.get_or_insert_with(|| source.name().to_owned());
        self.check_unmixed()?;
        let refuse = |message| Failure::from(Problem::in_file(source.name(), message));
        let file_name = file_name(path);
        let type_name = match (&*self.args.roots, file_name.split('.').next()) {
            _ if self.args.operations => {
                return Err(refuse(
                    "a sample shows no operation; give `--operations` the service's WSDL or help pages",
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
        let added = self.samples.add(type_name, head.chain(&mut source), is_xml, self.args.lines);
        self.file_names.insert(file_name.clone());
        match added {
            Ok(0) => Err(Problem::in_file(source.name(), "the file holds no sample").into()),
            Ok(_) => Ok(()),
            Err(error) => Err(source.failure(error, None)),
        }
    }

    fn check_unmixed(&self) -> Result<(), Failure> {
        let Some((sample, schema)) = self.first_sample.as_ref().zip(self.last_schema.as_ref())
        else {
            return Ok(());
        };
        let message =
            format!("this is a sample, but {schema} is a schema; give either schemas or samples");
        Err(Problem::in_file(sample, message).into())
    }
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
