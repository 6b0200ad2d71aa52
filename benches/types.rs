//! Prints the time of `json-xml types`, how it grows, and the memory for ten times the samples.

use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

#[expect(dead_code, reason = "it has no use for messages")]
#[path = "jobs/service.rs"]
mod service;

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, text: String| {
        fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    };
    let [small, large] =
        best_times(&[60, 600].map(|count| file(&format!("{count}.xsd"), service::schema(count))));
    println!("Time for ten times the types: {:.1}", large / small);

    if let Some(corpus) = env::var_os("JSON_XML_CORPUS").map(PathBuf::from) {
        let [time] = best_times(&[corpus.join("schemas/bingads-campaign")]);
        println!("Bing Ads' WSDL of 1.3 MB: {time:.3} s");
    }

    let peaks = [20_000, 200_000].map(|count| {
        let mut samples = String::new();
        for n in 0..count {
            writeln!(samples, r#"{{"Id":{n},"Note":"n{n}","ById":{{"{n}":{{"__type":"A"}}}}}}"#)
                .unwrap();
        }
        peak_memory(&file("order.jsonl", samples))
    });
    if let [Some(small), Some(large)] = peaks {
        println!("Peak resident memory for ten times the samples: {:.2}", large / small);
    }
}

fn command(path: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_json-xml"));
    command.args(["types", "--lines"]).arg(path).stdout(Stdio::null());
    command
}

/// Whole processes, which take turns.
fn best_times<const N: usize>(paths: &[PathBuf; N]) -> [f64; N] {
    let mut times = [f64::MAX; N];
    for _ in 0..30 {
        for (best, path) in times.iter_mut().zip(paths) {
            let start = Instant::now();
            assert!(command(path).status().unwrap().success());
            *best = best.min(start.elapsed().as_secs_f64());
        }
    }
    times
}

/// The last high-water mark that Linux shows before the process ends.
fn peak_memory(path: &Path) -> Option<f64> {
    let (mut child, mut peak) = (command(path).spawn().unwrap(), None);
    while child.try_wait().unwrap().is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak = line.and_then(|line| line.trim().strip_suffix(" kB")?.parse().ok()).or(peak);
    }
    assert!(child.wait().unwrap().success());
    peak
}
