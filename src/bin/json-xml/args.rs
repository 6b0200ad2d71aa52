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

/// Converts between JSON and the XML form that .NET's WCF uses for it, and generates Rust types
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
        /// Write `NaN`, `INF` and `-INF` without quotes, as .NET does, although that is not valid JSON
        #[arg(long, display_order = 2)]
        write_non_finite: bool,
    },
    /// Check that each file is valid JSON, or valid XML in WCF's form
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
    /// Generate Rust types for a service from its WSDL, its help pages, saved messages or a HAR file
    #[command(after_help = "Examples:
  json-xml types calls.har --operations --known-classes -o src/contracts.rs
  json-xml types shop.wsdl shop.js --asmx --operations --keep-unknown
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
    /// Write to FILE, which may be the input file; if the command fails, FILE is unchanged
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Indent the output by two spaces for each level
    #[arg(long, conflicts_with = "lines")]
    pub pretty: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct Generation {
    /// Captures (HAR files from a browser), schemas (WSDL, XSD or help pages), samples (saved JSON or XML messages), or folders of them; `-` is standard input
    #[arg(value_name = "FILE|DIR", default_value = "-", value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
    /// Write to FILE; if the command fails, FILE is unchanged
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Keep only this type or operation, and the types that it uses; for samples, name their type
    #[arg(long = "root", value_name = "NAME")]
    pub roots: Vec<String>,
    /// Also derive this trait on every type
    #[arg(long = "derive", value_name = "TRAIT", value_delimiter = ',', value_parser = trait_path)]
    pub derives: Vec<String>,
    /// Give a generated type another Rust name
    #[arg(long = "rename", value_name = "OLD=NEW", value_parser = renaming)]
    pub renames: Vec<(String, String)>,
    /// Use your own type for a class, or for a built-in type such as `dateTime`
    #[arg(long = "replace", value_name = "NAME=PATH", value_parser = replacement)]
    pub replacements: Vec<(String, String)>,
    /// For samples: use one struct for all objects with the same members, and an enum for a field whose objects had a `__type`
    #[arg(long)]
    pub generalize: bool,
    /// For samples and captures: if a field only ever held one class, use that struct and not an enum; reading another class then fails
    #[arg(long)]
    pub known_classes: bool,
    /// For samples and captures: use `f64` and not `Decimal` for numbers that look like doubles written with 17 digits
    #[arg(long)]
    pub doubles: bool,
    /// Make every field an `Option`, because .NET may send null for most members
    #[arg(long)]
    pub all_optional: bool,
    /// Give each struct a field `base`, which keeps the members that it has no other field for
    #[arg(long)]
    pub keep_unknown: bool,
    /// Use `Vec<T>` where a schema allows `Vec<Option<T>>`; reading a null item then fails
    #[arg(long)]
    pub no_null_items: bool,
    /// Also generate a constant and a struct of parameters for calling each method of the service
    #[arg(long)]
    pub operations: bool,
    /// Set how the service wraps its requests and replies, which a WSDL does not show; for samples, treat each as a reply in this style
    #[arg(long, value_name = "STYLE", value_parser = body_style())]
    pub body_style: Option<BodyStyle>,
    /// Generate types for an `.asmx` service; give both its WSDL and the script from `Service.asmx/js`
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
    /// Also print the messages that have no JSON body
    #[arg(long)]
    pub all: bool,
    /// Include the HTTP headers, which may hold credentials
    #[arg(long)]
    pub headers: bool,
    /// Print `NaN`, `INF` and `-INF` without quotes, as .NET does, although that is not valid JSON
    #[arg(long)]
    pub write_non_finite: bool,
}

#[derive(Args)]
pub struct Reading {
    /// Read any number of documents from each file, as in JSON Lines; a conversion writes each on one line
    #[arg(long)]
    pub lines: bool,
    /// Reject anything that Microsoft's specification does not allow
    #[arg(long)]
    strict: bool,
    /// The name of the XML's root element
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
    /// Read half of a UTF-16 surrogate pair as the replacement character, U+FFFD
    #[arg(long)]
    replace_lone_surrogates: bool,
    /// The limit on how deeply objects and arrays can be nested
    #[arg(long, value_name = "LEVELS", default_value_t = Config::DEFAULT_MAX_DEPTH)]
    max_depth: usize,
    /// The limit on the size of one text, name or tag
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
