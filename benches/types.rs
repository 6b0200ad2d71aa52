//! Prints how the time and the memory of `json-xml types` grow with its input.

#[expect(dead_code, reason = "it has no use for messages")]
#[path = "jobs/service.rs"]
mod service;
#[path = "jobs/timing.rs"]
mod timing;

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::Write as _;
use std::path::Path;
use std::process::{Command, Stdio};

const CAPTURE: &str = include_str!("../tests/data/captures/shop.har");

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let file = |name: &str, text: String| fs::write(path(name), text).map(|()| path(name)).unwrap();

    time("types", 60, |count| vec![file(&format!("{count}.xsd"), service::schema(count))]);
    time("`--rename` flags and types", 60, |count| {
        let renames = (0..count).map(|n| format!("--rename=Entity{n}=Own{n}"));
        renames.chain([path(&format!("{count}.xsd"))]).collect()
    });
    time("replies with one envelope, under `--generalize`", 300, |count| {
        fs::create_dir(path(&count.to_string())).unwrap();
        for n in 0..count {
            file(&format!("{count}/r{n}.json"), format!(r#"{{"Ok":true,"Data":{{"K{n}":1}}}}"#));
        }
        vec![path(&count.to_string()), "--generalize".into()]
    });

    memory("samples", 20_000, |count| {
        let mut samples = String::new();
        for n in 0..count {
            writeln!(samples, r#"{{"Id":{n},"Note":"n{n}","ById":{{"{n}":{{"__type":"A"}}}}}}"#)
                .unwrap();
        }
        vec![file("order.jsonl", samples), "--lines".into()]
    });
    memory("images in a capture, up to 1 GB", 100, |count| {
        let image = format!(r#""encoding":"base64","text":"{}""#, "iVBO".repeat(250_000));
        write_capture(Path::new(&path("a.har")), &image, count);
        vec![path("a.har"), "--operations".into()]
    });

    let json = format!(r#""text":"[{}0]""#, "[1,2],".repeat(4_000_000));
    write_capture(Path::new(&path("a.har")), &json, 1);
    if let Some(peak) = peak_memory(&[path("a.har"), "--operations".into()]) {
        println!(
            "Peak resident memory for a capture with a JSON file of 24 MB: {:.0} MB",
            peak / 1024.0
        );
    }
}

/// Real calls, after `count` entries that are not calls, whose `content` has these members.
fn write_capture(path: &Path, content: &str, count: usize) {
    let (head, calls) = CAPTURE.split_at(
        CAPTURE
            .find(r#""entries""#)
            .and_then(|at| Some(at + CAPTURE[at..].find('[')? + 1))
            .unwrap(),
    );
    let other = format!(
        r#"{{"request":{{"method":"GET","url":"http://localhost/a"}},"response":{{"status":200,"content":{{{content}}}}}}},"#
    );
    let mut file = File::create(path).unwrap();
    for piece in [head].into_iter().chain(std::iter::repeat_n(&*other, count)).chain([calls]) {
        file.write_all(piece.as_bytes()).unwrap();
    }
}

fn command(arguments: &[String]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_json-xml"));
    command.arg("types").args(arguments).stdout(Stdio::null()).stderr(Stdio::null());
    command
}

/// `input` writes so many of something, and gives the command's arguments.
fn time(label: &str, count: usize, input: impl Fn(usize) -> Vec<String>) {
    let run =
        |arguments| timing::seconds(|| assert!(command(arguments).status().unwrap().success()));
    let (small, large) = (input(count), input(10 * count));
    println!(
        "Time for ten times the {label}: {:.1}",
        timing::ratio(20, || run(&large), || run(&small))
    );
}

fn memory(label: &str, count: usize, input: impl Fn(usize) -> Vec<String>) {
    if let [Some(small), Some(large)] = [count, 10 * count].map(|count| peak_memory(&input(count)))
    {
        println!("Peak resident memory for ten times the {label}: {:.2}", large / small);
    }
}

/// The last high-water mark that Linux shows before the process ends.
fn peak_memory(arguments: &[String]) -> Option<f64> {
    let (mut child, mut peak) = (command(arguments).spawn().unwrap(), None);
    while child.try_wait().unwrap().is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak = line.and_then(|line| line.trim().strip_suffix(" kB")?.parse().ok()).or(peak);
    }
    assert!(child.wait().unwrap().success());
    peak
}
