//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueHint};
use serde_json_xml::Config;

const EXAMPLES: &str = "\
Examples:
  echo '{\"price\":12}' | json-xml to-xml
  json-xml to-json --pretty order.xml -o order.json
  json-xml check --strict order.xml order.json
  json-xml log messages.svclog | json-xml to-xml --lines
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

#[derive(Args, Clone, Copy)]
pub struct Printing {
    /// Print the messages with no JSON body too
    #[arg(long)]
    pub all: bool,
    /// Include the HTTP headers, which may hold credentials
    #[arg(long)]
    pub headers: bool,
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
