//! Prints the tables of `docs/performance.md`: our time over a peer's, in one run. With
//! `-- --times`, it also prints each job's own time, for comparing one commit with another.

#![expect(clippy::cast_precision_loss, reason = "the lengths are far below 2^52")]

#[cfg(feature = "cli")]
#[path = "jobs/command.rs"]
mod command;
mod jobs;
#[cfg_attr(
    not(feature = "cli"),
    expect(dead_code, reason = "only the command takes a ratio of two jobs")
)]
#[path = "jobs/timing.rs"]
mod timing;

use std::collections::BTreeMap;

use jobs::Job;
use timing::{best_times, seconds};

const ROUNDS: usize = 120;

/// The label, our job, the peer's job, and whether to compare by the byte.
const ROWS: &[(&str, &str, &str, bool)] = &[
    ("`from_str`, over serde_json's", "from_str", "serde_json::from_str", false),
    ("`from_slice`, over serde_json's", "from_slice", "serde_json::from_slice", false),
    ("`from_reader`, over serde_json's", "from_reader", "serde_json::from_reader", false),
    ("`to_string`, over serde_json's", "to_string", "serde_json::to_string", false),
    ("`to_writer`, over serde_json's", "to_writer", "serde_json::to_writer", false),
    ("`json::from_str`, over serde_json's", "json::from_str", "serde_json::from_str", false),
    ("`json::to_string`, over serde_json's", "json::to_string", "serde_json::to_string", false),
    (
        "skipping JSON, over serde_json's",
        "json::from_str, skipping",
        "serde_json::from_str, skipping",
        false,
    ),
    (
        "`Value` from XML, over serde_json's",
        "from_str, Value",
        "serde_json::from_str, Value",
        false,
    ),
    ("`from_str`, over sonic-rs's", "from_str", "sonic_rs::from_str", false),
    ("`to_string`, over sonic-rs's", "to_string", "sonic_rs::to_string", false),
    ("`json::from_str`, over sonic-rs's", "json::from_str", "sonic_rs::from_str", false),
    ("`from_str`, over quick-xml's", "from_str", "quick_xml::de", false),
    ("`to_string`, over quick-xml's", "to_string", "quick_xml::se", false),
    ("`from_reader`, over our `from_slice`", "from_reader", "from_slice", false),
    ("indented input, over compact, per byte", "from_str, indented", "from_str", true),
    (".NET's spelling, over ours, per byte", "from_str, .NET's spelling", "from_str", true),
];

/// Seconds and bytes, by dataset and job.
type Times = BTreeMap<(&'static str, &'static str), (f64, usize)>;

fn main() {
    let filter =
        std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let mut datasets = jobs::datasets();
    datasets
        .retain(|dataset| filter.is_empty() || filter.split(',').any(|name| name == dataset.name));

    let jobs: Vec<_> =
        datasets.iter().flat_map(|set| set.jobs.iter().map(|job| (set.name, job))).collect();
    let best = best_times(ROUNDS, &jobs, |(_, job)| take_turn(job));
    let times: Times = jobs
        .iter()
        .zip(best)
        .map(|((set, job), time)| ((*set, job.name), (time, job.document.len())))
        .collect();
    if std::env::args().any(|argument| argument == "--times") {
        for ((set, job), (time, _)) in &times {
            println!("{set}, {job}: {:.0} ns", time * 1e9);
        }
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
    #[cfg(feature = "cli")]
    command::compare_with_dotnet(&datasets);
    #[cfg(not(feature = "cli"))]
    println!("\nAdd `--features cli` to compare the command with .NET 8.");
}

/// The best time of one run. Short jobs are timed in batches, beside which the clock costs little.
fn take_turn(job: &Job) -> f64 {
    let batch: u32 = if job.document.len() < 10_000 { 500 } else { 1 };
    // The first batch may only warm the caches.
    let best = best_times(3, &[job], |job| seconds(|| (0..batch).for_each(|_| (job.run)())));
    best[0] / f64::from(batch)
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
