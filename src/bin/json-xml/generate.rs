//! `types`: from the command line to the pipeline in [`types`], and to the output.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::thread::ScopedJoinHandle;

use crate::args::Generation;
use crate::destination::Destination;
use crate::failure::{Failure, tell};
use crate::inputs::{Inputs, Kind};
use crate::types::{self, BodyStyle, Dialect, Options, Problem};

/// A sample is followed by recursion, so the stack is sized for `--max-depth`, up to this many levels.
const MAX_DEPTH: usize = 50_000;

pub fn run(args: &Generation) -> Result<(), Failure> {
    let max_depth = args.reading.max_depth().min(MAX_DEPTH);
    let thread = std::thread::Builder::new().stack_size((64 << 20) + max_depth * (16 << 10));
    let has_failed = || match generate(args, max_depth) {
        Ok(()) | Err(Failure::ClosedPipe) => false,
        Err(failure) => {
            failure.report();
            true
        }
    };
    std::thread::scope(|scope| {
        match thread.spawn_scoped(scope, has_failed).map(ScopedJoinHandle::join) {
            Ok(Ok(false)) => Ok(()),
            Ok(_) => Err(Failure::Reported),
            Err(error) => {
                Err(Failure::Io { name: "json-xml".into(), action: "start a thread", error })
            }
        }
    })
}

fn generate(args: &Generation, max_depth: usize) -> Result<(), Failure> {
    let refuse =
        |message| Failure::from(Problem::in_file(&args.paths[0].display().to_string(), message));
    let dialect = if args.asmx { Dialect::Asmx } else { Dialect::Wcf };
    if dialect.fixed_style().zip(args.body_style).is_some_and(|(fixed, given)| fixed != given) {
        return Err(refuse("an `.asmx` service has a style of its own; leave out `--body-style`"));
    }
    let mut options = Options {
        roots: &args.roots,
        derives: &args.derives,
        renames: &args.renames,
        replacements: &args.replacements,
        keep_unknown: args.keep_unknown,
        no_null_items: args.no_null_items,
        all_optional: args.all_optional,
        generalize: args.generalize,
        known_classes: args.known_classes,
        doubles: args.doubles,
        endpoints: &args.endpoints,
        routes: &args.routes,
        operations: args.operations,
        dialect,
        body_style: args.body_style,
        config: args.reading.config().max_depth(max_depth),
        arguments: Vec::new(),
    };
    let mut inputs = Inputs::new(args, &options);
    // In one order, so that the output does not depend on that of the arguments.
    let paths = BTreeSet::from_iter(&args.paths);
    let added = paths.into_iter().try_for_each(|path| inputs.add(path));
    warn(&inputs.warnings);
    added?;

    let file_names = file_names(&inputs.files);
    let others = if file_names.len() > 1 { " and the other files" } else { "" };
    options.arguments = arguments(args, file_names);
    if let Some((Kind::Schema | Kind::Sample, first)) = &inputs.first {
        for (flag, values) in [("--endpoint", &args.endpoints), ("--route", &args.routes)] {
            if !values.is_empty() {
                let message = format!(
                    "`{flag}` is ignored, because it applies only to a capture with `--operations`"
                );
                warn(&[Problem::in_file(first, message)]);
            }
        }
    }
    let model = match inputs.first {
        None => return Err(refuse("no file is a WSDL, an XSD, a help page or a sample")),
        Some((Kind::Schema, _)) if args.body_style.is_some() && !args.operations => {
            return Err(refuse(
                "`--body-style` changes no type of a schema; give `--operations` too",
            ));
        }
        Some((Kind::Schema, _)) => inputs.schemas.into_model(&options)?,
        Some((Kind::Capture, first)) => {
            // One capture shows little of what a service may send.
            (options.generalize, options.all_optional, options.keep_unknown) = (true, true, true);
            inputs.captures.into_model(&(first + others), &options)?
        }
        Some((Kind::Sample, _)) => {
            // For samples, `--root` has named their type.
            options.roots = &[];
            inputs.samples.into_model(&options)
        }
    };
    warn(&model.warnings);
    let (source, warnings) = types::write(model, &options)?;
    warn(&warnings);
    let mut destination = Destination::open(args.output.as_deref())?;
    destination.write_all(source.as_bytes()).map_err(|error| destination.failure(error))?;
    destination.commit()
}

fn warn(warnings: &[Problem]) {
    for warning in warnings {
        tell(format_args!("{}\n", warning.told_as("warning")));
    }
}

/// The paths of the files from the deepest folder that holds them all, so that every machine writes
/// the same header.
fn file_names(files: &BTreeSet<PathBuf>) -> BTreeSet<String> {
    let (stdin, files): (Vec<_>, Vec<_>) = files.iter().partition(|path| *path == Path::new("-"));
    let folder_of = |file: &PathBuf| {
        let folder = Path::new(".").join(file).with_file_name("");
        folder.canonicalize().unwrap_or(folder)
    };
    let folders: Vec<_> = files.iter().copied().map(folder_of).collect();
    let mut ancestors = folders.first().into_iter().flat_map(|first| first.ancestors());
    let shared = ancestors.find(|it| folders.iter().all(|folder| folder.starts_with(it)));
    let names = files.iter().zip(&folders).map(|(file, folder)| {
        let parts = folder.iter().skip(shared.map_or(0, |it| it.iter().count()));
        let parts = parts.chain(file.file_name()).map(|part| part.to_string_lossy());
        let name = parts.collect::<Vec<_>>().join("/");
        // A name must not look like a flag.
        if name.starts_with('-') { format!("./{name}") } else { name }
    });
    names.chain(stdin.iter().map(|_| "-".into())).collect()
}

/// The arguments that write the same file again.
fn arguments(args: &Generation, file_names: BTreeSet<String>) -> Vec<String> {
    let switches = [
        (args.asmx, "--asmx"),
        (args.generalize, "--generalize"),
        (args.known_classes, "--known-classes"),
        (args.doubles, "--doubles"),
        (args.all_optional, "--all-optional"),
        (args.keep_unknown, "--keep-unknown"),
        (args.no_null_items, "--no-null-items"),
        (args.operations, "--operations"),
    ];
    let mut arguments = [Vec::from_iter(file_names), args.reading.arguments()].concat();
    arguments
        .extend(switches.iter().filter(|(is_on, _)| *is_on).map(|(_, flag)| (*flag).to_owned()));
    let mut add = |flag: &str, value: String| arguments.extend([flag.to_owned(), value]);
    for (name, _) in BodyStyle::NAMES.iter().filter(|(_, style)| Some(*style) == args.body_style) {
        add("--body-style", (*name).to_owned());
    }
    for (flag, values) in [
        ("--root", &args.roots),
        ("--derive", &args.derives),
        ("--endpoint", &args.endpoints),
        ("--route", &args.routes),
    ] {
        for value in values {
            add(flag, value.clone());
        }
    }
    for (flag, pairs) in [("--rename", &args.renames), ("--replace", &args.replacements)] {
        for (name, value) in pairs {
            add(flag, format!("{name}={value}"));
        }
    }
    arguments
}
