//! `types`: from the command line to the pipeline in [`types`], and to the output.

use std::collections::BTreeSet;
use std::io::Write;

use crate::args::{BODY_STYLES, Generation};
use crate::destination::Destination;
use crate::failure::{Failure, tell};
use crate::inputs::Inputs;
use crate::types::{self, Options, Problem};

pub fn run(args: &Generation) -> Result<(), Failure> {
    let mut options = Options {
        roots: &args.roots,
        derives: &args.derives,
        renames: &args.renames,
        replacements: &args.replacements,
        keep_unknown: args.keep_unknown,
        no_null_items: args.no_null_items,
        all_optional: args.all_optional,
        generalize: args.generalize,
        operations: args.operations,
        body_style: args.body_style,
        arguments: Vec::new(),
    };
    let mut inputs = Inputs::new(args, &options);
    // In one order, so that the output does not depend on that of the arguments.
    let paths = BTreeSet::from_iter(&args.paths);
    let added = paths.into_iter().try_for_each(|path| inputs.add(path));
    warn(&inputs.warnings);
    added?;

    options.arguments = arguments(args, inputs.file_names);
    let model = if inputs.first_sample.is_some() {
        // For samples, `--root` has named their type.
        options.roots = &[];
        inputs.samples.into_model(&options)
    } else if inputs.last_schema.is_some() {
        inputs.schemas.into_model(&options)?
    } else {
        let message = "no file is a WSDL, an XSD, a help page or a sample";
        return Err(Problem::in_file(&args.paths[0].display().to_string(), message).into());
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

/// The arguments that write the same file again. They have no folder, so every machine writes the same.
fn arguments(args: &Generation, file_names: BTreeSet<String>) -> Vec<String> {
    let switches = [
        (args.lines, "--lines"),
        (args.generalize, "--generalize"),
        (args.all_optional, "--all-optional"),
        (args.keep_unknown, "--keep-unknown"),
        (args.no_null_items, "--no-null-items"),
        (args.operations, "--operations"),
    ];
    let mut arguments = Vec::from_iter(file_names);
    arguments
        .extend(switches.iter().filter(|(is_on, _)| *is_on).map(|(_, flag)| (*flag).to_owned()));
    let mut add = |flag: &str, value: String| arguments.extend([flag.to_owned(), value]);
    for (name, _) in BODY_STYLES.iter().filter(|(_, style)| Some(*style) == args.body_style) {
        add("--body-style", (*name).to_owned());
    }
    for (flag, values) in [("--root", &args.roots), ("--derive", &args.derives)] {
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
