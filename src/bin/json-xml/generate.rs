//! `types`: from the files on the command line to the pipeline in [`types`], and to the output.

use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::args::Generation;
use crate::destination::Destination;
use crate::failure::{Failure, tell};
use crate::source::Source;
use crate::types::{self, Content, Options, Problem, Samples, Schemas};

/// How much is read at first to tell what a file holds.
const HEAD_LEN: u64 = 4096;

/// A file that has shown nothing but comments by then is no schema.
const MAX_HEAD_LEN: usize = 16 << 20;

pub fn run(args: &Generation) -> Result<(), Failure> {
    let mut inputs = Inputs::new(args);
    // In one order, so that the output does not depend on that of the arguments.
    let mut paths: Vec<_> = args.paths.iter().collect();
    paths.sort();
    paths.dedup();
    for path in paths {
        let added =
            if path.is_dir() { inputs.add_folder(path) } else { inputs.add_file(path, false) };
        warn(&inputs.schemas.take_stray_pages());
        added?;
    }
    if let Some(sample) = inputs.first_sample.as_ref().filter(|_| args.operations) {
        let message =
            "a sample shows no operation; give `--operations` the service's WSDL or help pages";
        return Err(Problem::in_file(sample, message).into());
    } else if inputs.first_sample.is_none() && inputs.schema_count == 0 {
        let message = "no file is a WSDL, an XSD or a help page";
        return Err(Problem::in_file(&args.paths[0].display().to_string(), message).into());
    }

    let options = Options {
        derives: &args.derives,
        keep_unknown: args.keep_unknown,
        no_null_items: args.no_null_items,
        operations: args.operations,
        body_style: args.body_style,
        roots: if inputs.first_sample.is_some() { &[] } else { &args.roots },
    };
    let model = match inputs.first_sample {
        Some(_) => inputs.samples.into_model(),
        None => inputs.schemas.into_model(&options)?,
    };
    warn(&model.warnings);
    let (source, warnings) = types::write(&model, &options)?;
    warn(warnings);
    let mut destination = Destination::open(args.output.as_deref())?;
    destination.write_all(source.as_bytes()).map_err(|error| destination.failure(error))?;
    destination.commit()
}

fn warn<'a>(warnings: impl IntoIterator<Item = &'a Problem>) {
    for warning in warnings {
        tell(format_args!("{}\n", warning.told_as("warning")));
    }
}

struct Inputs<'a> {
    args: &'a Generation,
    schemas: Schemas,
    samples: Samples,
    schema_count: usize,
    last_schema: Option<String>,
    first_sample: Option<String>,
}

impl<'a> Inputs<'a> {
    fn new(args: &'a Generation) -> Self {
        let (schemas, samples) = Default::default();
        Self { args, schemas, samples, schema_count: 0, last_schema: None, first_sample: None }
    }

    fn add_folder(&mut self, folder: &Path) -> Result<(), Failure> {
        let name = folder.display().to_string();
        let list = || fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect();
        let paths: io::Result<Vec<PathBuf>> = list();
        let mut paths = paths.map_err(|error| Failure::reading(&name, error))?;
        paths.sort();
        let count_before = self.schema_count;
        for path in paths.iter().filter(|path| path.is_file()) {
            self.add_file(path, true)?;
        }
        if self.schema_count == count_before {
            let message = "the folder holds no WSDL, XSD or help page; name samples one by one, as in `replies/*.json`";
            return Err(Problem::in_file(&name, message).into());
        }
        Ok(())
    }

    fn add_file(&mut self, path: &Path, is_in_folder: bool) -> Result<(), Failure> {
        let mut source = Source::open(path)?;
        let name = source.name().to_owned();
        let unreadable = |error| Failure::reading(&name, error);
        let (content, mut bytes) = sniff(&mut source).map_err(unreadable)?;
        if content == Content::Sample {
            return if is_in_folder { Ok(()) } else { self.add_samples(path, &bytes, source) };
        }
        source.read_to_end(&mut bytes).map_err(unreadable)?;
        if self.schemas.add(&name, &bytes, content)? {
            self.schema_count += 1;
            self.last_schema = Some(name);
        } else if !is_in_folder && content != Content::HelpPage {
            let message =
                "the file holds no schema: it is no WSDL, XSD or help page of an operation";
            return Err(Problem::in_file(&name, message).into());
        }
        self.check_unmixed()
    }

    fn add_samples(&mut self, path: &Path, head: &[u8], mut source: Source) -> Result<(), Failure> {
        self.first_sample.get_or_insert_with(|| source.name().to_owned());
        self.check_unmixed()?;
        let refuse = |message| Failure::from(Problem::in_file(source.name(), message));
        let file_name = path.file_name().unwrap_or_default().to_string_lossy();
        let type_name = match (&*self.args.roots, file_name.split('.').next()) {
            ([root], _) => root,
            ([], Some(stem)) if !stem.is_empty() && path != Path::new("-") => stem,
            ([], _) => {
                return Err(refuse("a sample needs a name for its type; give `--root NAME`"));
            }
            _ => return Err(refuse("samples take one `--root`, which names the type of them all")),
        };
        source.show_progress();
        let is_xml = types::is_xml(head);
        match self.samples.add(type_name, head.chain(&mut source), is_xml, self.args.lines) {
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

/// Reads as much as it takes to tell what a file holds.
fn sniff(source: &mut Source) -> io::Result<(Content, Vec<u8>)> {
    let mut head = Vec::new();
    loop {
        let wanted = HEAD_LEN.max(head.len() as u64);
        let has_ended = (source.take(wanted).read_to_end(&mut head)? as u64) < wanted;
        match Content::of(&head) {
            Some(content) => return Ok((content, head)),
            None if has_ended || head.len() > MAX_HEAD_LEN => return Ok((Content::Sample, head)),
            None => {}
        }
    }
}
