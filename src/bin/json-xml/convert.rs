//! The subcommands `to-xml` and `to-json`.

use serde_json_xml::Config;

use crate::args::Conversion;
use crate::destination::Destination;
use crate::failure::Failure;
use crate::source::Source;
use crate::syntax::Syntax;

/// `adjust` sets the options of one direction.
pub fn run(
    args: &Conversion,
    from: Syntax,
    adjust: impl FnOnce(Config) -> Config,
) -> Result<(), Failure> {
    let config = adjust(args.reading.config().pretty(args.pretty));
    let mut source = Source::open(&args.file)?;
    let mut destination = Destination::open(args.output.as_deref())?;
    if !destination.is_terminal() {
        source.show_progress();
    }

    let result = match (from, args.reading.lines) {
        (Syntax::Json, false) => config.json_to_xml_stream(&mut source, &mut destination),
        (Syntax::Json, true) => config.json_to_xml_lines(&mut source, &mut destination),
        (Syntax::Xml, false) => config.xml_to_json_stream(&mut source, &mut destination),
        (Syntax::Xml, true) => config.xml_to_json_lines(&mut source, &mut destination),
    };
    destination.end_terminal_line();
    match result {
        Ok(()) => {
            // The output may replace the input, which Windows refuses while the input is open.
            drop(source);
            destination.commit()
        }
        Err(error) if destination.has_failed() => Err(destination.failure(error.into())),
        Err(error) => Err(source.failure(error, Some(from))),
    }
}
