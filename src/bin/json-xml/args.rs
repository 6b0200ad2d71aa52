//! The command line.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint};
use serde_json_xml::Config;

use crate::types::{self, BodyStyle, Endpoint};

const EXAMPLES: &str = "\
Examples:
  echo '{\"price\":12}' | json-xml to-xml
  json-xml to-json --pretty order.xml -o order.json
  json-xml check --strict order.xml order.json
  json-xml log messages.svclog | json-xml to-xml --lines
  json-xml types service.wsdl -o src/contracts.rs
  source <(json-xml completions bash)

Exit status: 0 on success, 1 for bad input or I/O, 2 for bad usage.";

/// Converts between JSON and the JSON-mapped XML of .NET's WCF, losing nothing
#[derive(Parser)]
#[command(name = "json-xml", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Convert JSON to XML
    #[command(
        after_help = "Example:\n  json-xml to-xml --pretty --declaration order.json -o order.xml"
    )]
    ToXml {
        #[command(flatten)]
        conversion: Conversion,
        /// Start with an XML declaration
        #[arg(long, display_order = 2)]
        declaration: bool,
    },
    /// Convert XML to JSON
    #[command(after_help = "Example:\n  json-xml to-json --pretty order.xml -o order.json")]
    ToJson {
        #[command(flatten)]
        conversion: Conversion,
        /// Write `NaN`, `INF` and `-INF` bare, as .NET does, though that is not JSON
        #[arg(long, display_order = 2)]
        write_non_finite: bool,
    },
    /// Check that files, each JSON or XML, are well formed and have a mapping
    #[command(after_help = "Example:\n  json-xml check --strict order.xml order.json")]
    Check {
        /// The files to check; `-` is standard input
        #[arg(value_name = "FILE", default_value = "-", value_hint = ValueHint::FilePath)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        reading: Reading,
    },
    /// Print the JSON messages of WCF message logs (.svclog) as JSON Lines
    #[command(after_help = "Example:\n  json-xml log messages.svclog | jq .body")]
    Log {
        /// The logs to read; `-` is standard input
        #[arg(value_name = "FILE", default_value = "-", value_hint = ValueHint::FilePath)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        printing: Printing,
        #[command(flatten)]
        decoding: Decoding,
    },
    /// Write Rust types for a service, from a browser's capture, a WSDL, help pages or samples
    #[command(after_help = "Examples:
  json-xml types calls.har --operations -o src/contracts.rs
  json-xml types shop.wsdl shop.js --asmx --operations
  json-xml types service.wsdl --operations --body-style wrapped
  json-xml types 'Service References/Shop' --root Order
  json-xml types replies --generalize --all-optional --keep-unknown")]
    Types {
        #[command(flatten)]
        generation: Generation,
    },
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(json-xml completions bash)")]
    Completions {
        /// The shell to complete for
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Conversion {
    /// The file to read; `-` is standard input
    #[arg(default_value = "-", value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Write to FILE, which is replaced only on success and may be the input
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Indent by two spaces
    #[arg(long, conflicts_with = "lines")]
    pub pretty: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct Generation {
    /// Captures (HAR), schemas, help pages, samples in JSON or XML, or folders of them; `-` is standard input
    #[arg(value_name = "FILE|DIR", default_value = "-", value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
    /// Write to FILE, which is replaced only on success
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Keep only this type or operation, and what it reaches; for samples, the name of their type
    #[arg(long = "root", value_name = "NAME")]
    pub roots: Vec<String>,
    /// Derive this trait too, on every type
    #[arg(long = "derive", value_name = "TRAIT", value_delimiter = ',', value_parser = trait_path)]
    pub derives: Vec<String>,
    /// Give a type another name
    #[arg(long = "rename", value_name = "OLD=NEW", value_parser = renaming)]
    pub renames: Vec<(String, String)>,
    /// Use your own type for a class, or for a built-in type such as `dateTime`
    #[arg(long = "replace", value_name = "NAME=PATH", value_parser = replacement)]
    pub replacements: Vec<(String, String)>,
    /// For samples: make objects with the same members one struct, and expect other classes too
    #[arg(long)]
    pub generalize: bool,
    /// For samples and captures: where only one class was seen, use its struct, and not an enum
    #[arg(long)]
    pub known_classes: bool,
    /// For samples and captures: use `f64` for a number that .NET Framework wrote with 17 digits
    #[arg(long)]
    pub doubles: bool,
    /// Make every member an `Option`, since .NET may send null for most
    #[arg(long)]
    pub all_optional: bool,
    /// Keep the members that the input lacks, as .NET's extension data does
    #[arg(long)]
    pub keep_unknown: bool,
    /// Give `Vec<T>` where a schema allows `Vec<Option<T>>`
    #[arg(long)]
    pub no_null_items: bool,
    /// Write a constant and a struct of parameters for each operation, to call it with `web`
    #[arg(long)]
    pub operations: bool,
    /// What the service puts around requests and replies, which a WSDL does not show; samples are then replies
    #[arg(long, value_name = "STYLE", value_parser = body_style())]
    pub body_style: Option<BodyStyle>,
    /// The service is an `.asmx` service; give its script proxy, from `Service.asmx/js`, beside its WSDL
    #[arg(long)]
    pub asmx: bool,
    /// For a capture: treat every request under this URL as a call to the service at this URL
    #[arg(long = "endpoint", value_name = "URL", value_parser = endpoint)]
    pub endpoints: Vec<String>,
    /// For a capture: treat all calls whose path matches a template such as `stop/{code}` as one operation
    #[arg(long = "route", value_name = "TEMPLATE", value_parser = route)]
    pub routes: Vec<String>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args, Clone, Copy)]
pub struct Printing {
    /// Print the messages with no JSON body too
    #[arg(long)]
    pub all: bool,
    /// Include the HTTP headers, which may hold credentials
    #[arg(long)]
    pub headers: bool,
    /// Print `NaN`, `INF` and `-INF` bare, as .NET does, and not as strings
    #[arg(long)]
    pub write_non_finite: bool,
}

#[derive(Args)]
pub struct Reading {
    /// Take any number of documents, such as JSON Lines; conversion writes one line for each
    #[arg(long)]
    pub lines: bool,
    /// Refuse all that Microsoft's specification gives no mapping
    #[arg(long)]
    strict: bool,
    /// The name of the root element
    #[arg(long, value_name = "NAME", default_value = "root", value_parser = root_name)]
    root_name: String,
    #[command(flatten)]
    decoding: Decoding,
}

impl Reading {
    pub fn config(&self) -> Config {
        self.decoding.config().strict(self.strict).root_name(&self.root_name)
    }

    pub fn max_depth(&self) -> usize {
        self.decoding.max_depth
    }

    /// The arguments that give these options again.
    pub fn arguments(&self) -> Vec<String> {
        let Decoding { replace_lone_surrogates, max_depth, max_token_len } = self.decoding;
        let all = [
            (self.lines, "--lines".into()),
            (self.strict, "--strict".into()),
            (self.root_name != "root", format!("--root-name={}", self.root_name)),
            (replace_lone_surrogates, "--replace-lone-surrogates".into()),
            (max_depth != Config::DEFAULT_MAX_DEPTH, format!("--max-depth={max_depth}")),
            (
                max_token_len != Config::DEFAULT_MAX_TOKEN_LEN,
                format!("--max-token-len={max_token_len}"),
            ),
        ];
        all.into_iter().filter_map(|(is_given, argument)| is_given.then_some(argument)).collect()
    }
}

#[derive(Args)]
pub struct Decoding {
    /// Read half of a UTF-16 surrogate pair as U+FFFD
    #[arg(long)]
    replace_lone_surrogates: bool,
    /// How many objects and arrays may nest
    #[arg(long, value_name = "LEVELS", default_value_t = Config::DEFAULT_MAX_DEPTH)]
    max_depth: usize,
    /// The most bytes that one text, name or tag may take
    #[arg(long, value_name = "BYTES", default_value_t = Config::DEFAULT_MAX_TOKEN_LEN)]
    max_token_len: usize,
}

impl Decoding {
    pub fn config(&self) -> Config {
        Config::new()
            .replace_lone_surrogates(self.replace_lone_surrogates)
            .max_depth(self.max_depth)
            .max_token_len(self.max_token_len)
    }
}

/// A name is good if the library can write a document under it.
fn root_name(name: &str) -> serde_json_xml::Result<String> {
    Config::new().root_name(name).to_string(&()).map(|_| name.to_owned())
}

fn body_style() -> impl TypedValueParser<Value = BodyStyle> {
    PossibleValuesParser::new(BodyStyle::NAMES.map(|(name, _)| name))
        .try_map(|given| BodyStyle::named(&given).ok_or("no such style"))
}

/// The URL, less any user name, password, session and query, since the output repeats it.
fn endpoint(url: &str) -> Result<String, &'static str> {
    let is_whole = |it: &Endpoint| !it.origin().ends_with('/') && !it.url.contains(' ');
    let url = Endpoint::at(url).filter(is_whole).map(|it| it.url);
    url.ok_or("expected an `http` or `https` URL, such as `https://example.com/Services`")
}

fn route(template: &str) -> Result<String, &'static str> {
    types::parse_route(template).map(|_| template.to_owned())
}

fn trait_path(path: &str) -> Result<String, &'static str> {
    types::check_path(path.trim(), false).map(|()| path.trim().to_owned())
}

fn renaming(text: &str) -> Result<(String, String), &'static str> {
    let (old, new) = pair(text).ok_or("expected `Old=New`")?;
    types::check_type_name(&new).map(|()| (old, new))
}

fn replacement(text: &str) -> Result<(String, String), &'static str> {
    let (name, path) = pair(text).ok_or("expected `Name=path::Type`")?;
    types::check_path(&path, true).map(|()| (name, path))
}

/// It is split at the last `=`, since a hint's namespace may have one.
fn pair(text: &str) -> Option<(String, String)> {
    let (name, value) = text.rsplit_once('=').filter(|(name, _)| !name.trim().is_empty())?;
    Some((name.trim().to_owned(), value.trim().to_owned()))
}
