//! Prints the tables of `docs/performance.md`: our time over a peer's, in one run.
//!
//! The jobs take turns, and each keeps its best time, so that a noisy moment hits no job alone.

#![expect(clippy::cast_precision_loss, reason = "the lengths are far below 2^52")]

mod jobs;
#[path = "../tests/support/runtime.rs"]
mod runtime;

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use jobs::{Dataset, Job};

const ROUNDS: usize = 120;
const TURN: Duration = Duration::from_millis(4);

/// The label, our job, the peer's job, and whether to compare by the byte.
const ROWS: &[(&str, &str, &str, bool)] = &[
    ("`from_str`, over serde_json's", "from_str", "serde_json::from_str", false),
    ("`from_slice`, over serde_json's", "from_slice", "serde_json::from_slice", false),
    ("`from_reader`, over serde_json's", "from_reader", "serde_json::from_reader", false),
    ("`to_string`, over serde_json's", "to_string", "serde_json::to_string", false),
    ("`to_writer`, over serde_json's", "to_writer", "serde_json::to_writer", false),
    ("`Value`, over serde_json's", "from_str, Value", "serde_json::from_str, Value", false),
    ("`from_str`, over quick-xml's", "from_str", "quick_xml::de", false),
    ("`to_string`, over quick-xml's", "to_string", "quick_xml::se", false),
    ("`json_to_xml`, over .NET's", "json_to_xml", ".NET to-xml", false),
    ("`xml_to_json`, over .NET's", "xml_to_json", ".NET to-json", false),
    ("`from_reader`, over our `from_slice`", "from_reader", "from_slice", false),
    ("indented input, over compact, per byte", "from_str, indented", "from_str", true),
    (".NET's spelling, over ours, per byte", "from_str, .NET's spelling", "from_str", true),
    ("`json::from_str`, over serde_json's", "json::from_str", "serde_json::from_str", false),
    ("`json::to_string`, over serde_json's", "json::to_string", "serde_json::to_string", false),
    ("`from_str`, over copying the XML", "from_str", "copy", false),
];

/// Seconds and bytes, by dataset and job.
type Times = BTreeMap<(&'static str, &'static str), (f64, usize)>;

fn main() {
    let filter =
        std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let mut datasets = jobs::datasets();
    datasets
        .retain(|dataset| filter.is_empty() || filter.split(',').any(|name| name == dataset.name));

    let mut times = Times::new();
    for _ in 0..ROUNDS {
        for dataset in &datasets {
            for job in &dataset.jobs {
                let (best, _) =
                    times.entry((dataset.name, job.name)).or_insert((f64::MAX, job.document.len()));
                *best = best.min(take_turn(job));
            }
        }
    }
    if let Ok(oracle) = runtime::Program::build(&["Oracle.cs"], runtime::Runtime::Net8) {
        for dataset in &datasets {
            time_dotnet(&oracle, dataset, &mut times);
        }
    } else {
        println!("Mono is not installed, so .NET is not measured.");
    }

    let (documents, others): (Vec<_>, Vec<_>) = datasets
        .iter()
        .map(|dataset| dataset.name)
        .partition(|name| times.contains_key(&(name, "json_to_xml")));
    print_table(&documents, &times);
    print_table(&others, &times);
    for (label, ours, peer) in [
        (
            "`type_hints!` from XML, over serde_json on `tag`",
            "type_hints",
            ("internal", "serde_json::from_str"),
        ),
        (
            "`subclass!` from XML, over serde_json on `tag` and `flatten`",
            "subclass",
            ("subclass", "serde_json::from_str, flattened"),
        ),
    ] {
        if let Some((ours, peer)) = times.get(&(ours, "from_str")).zip(times.get(&peer)) {
            println!("\n{label}: {:.2}", ours.0 / peer.0);
        }
    }
}

/// The best time of one run. Short jobs are timed in batches, beside which the clock costs little.
fn take_turn(job: &Job) -> f64 {
    let batch: u32 = if job.document.len() < 10_000 { 500 } else { 1 };
    let (turn, mut best) = (Instant::now(), Duration::MAX);
    // The first batch may only warm the caches.
    for count in 0.. {
        if count >= 2 && turn.elapsed() > TURN {
            break;
        }
        let start = Instant::now();
        (0..batch).for_each(|_| (job.run)());
        best = best.min(start.elapsed());
    }
    best.as_secs_f64() / f64::from(batch)
}

fn time_dotnet(oracle: &runtime::Program, dataset: &Dataset, times: &mut Times) {
    for (ours, theirs, mode) in
        [("json_to_xml", ".NET to-xml", "to-xml"), ("xml_to_json", ".NET to-json", "to-json")]
    {
        let Some(job) = dataset.jobs.iter().find(|job| job.name == ours) else { continue };
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &*job.document).unwrap();
        let millis: f64 = oracle
            .run(&["time", mode, file.path().to_str().unwrap(), "10"], "")
            .trim()
            .parse()
            .unwrap();
        times.insert((dataset.name, theirs), (millis / 1000.0, job.document.len()));
    }
}

fn print_table(names: &[&'static str], times: &Times) {
    if names.is_empty() {
        return;
    }
    println!("\n| | {} |\n| --- |{}", names.join(" | "), " ---: |".repeat(names.len()));
    for &(label, ours, peer, per_byte) in ROWS {
        let cost = |name, job| {
            times
                .get(&(name, job))
                .map(|&(time, len)| if per_byte { time / len as f64 } else { time })
        };
        let cells: Option<Vec<_>> = names
            .iter()
            .map(|name| Some(format!("{:.2}", cost(name, ours)? / cost(name, peer)?)))
            .collect();
        if let Some(cells) = cells {
            println!("| {label} | {} |", cells.join(" | "));
        }
    }
}
