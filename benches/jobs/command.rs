//! The whole `json-xml` command against .NET 8's converter, on ten copies of a document in one array.

#[expect(dead_code, reason = "it starts no server")]
#[path = "../../tests/support/runtime.rs"]
mod runtime;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use runtime::{Program, Runtime};

use crate::jobs::Dataset;
use crate::timing::{best_times, ratio, seconds};

pub fn compare_with_dotnet(datasets: &[Dataset]) {
    let oracle = match Program::build(&["Oracle.cs"], Runtime::Net8) {
        Ok(oracle) => oracle,
        Err(missing) => return println!("\n.NET is not measured. {missing}"),
    };
    let folder = tempfile::tempdir().unwrap();
    let (json, xml) = (folder.path().join("json"), folder.path().join("xml"));
    println!(
        "\n| .NET 8's time over the command's | `to-xml` | `to-json` |\n| --- | ---: | ---: |"
    );
    for dataset in datasets {
        let Some(job) = dataset.jobs.iter().find(|job| job.name == "json_to_xml") else { continue };
        let document = corpus_file(dataset.name).unwrap_or_else(|| job.document.to_string());
        let copies = format!("[{}]", [document.trim(); 10].join(","));
        fs::write(&xml, serde_json_xml::json_to_xml(&copies).unwrap()).unwrap();
        fs::write(&json, copies).unwrap();
        let (to_xml, to_json) = (lead(&oracle, "to-xml", &json), lead(&oracle, "to-json", &xml));
        println!("| {} | {to_xml:.1} | {to_json:.1} |", dataset.name);
    }
}

/// The file as it stands, indentation and all.
fn corpus_file(name: &str) -> Option<String> {
    let folder = PathBuf::from(env::var_os("JSON_XML_CORPUS")?);
    fs::read_to_string(folder.join(name).with_extension("json")).ok()
}

/// .NET's best time, warm and from memory, over that of a new process that reads the file.
fn lead(oracle: &Program, mode: &str, file: &Path) -> f64 {
    let dotnet = || {
        let millis = oracle.run(&["time", mode, file.to_str().unwrap(), "10"], "");
        millis.trim().parse::<f64>().unwrap() / 1000.0
    };
    let convert = |(): &()| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_json-xml"));
        seconds(|| {
            assert!(command.arg(mode).arg(file).stdout(Stdio::null()).status().unwrap().success());
        })
    };
    // In each of four turns, both keep the best of ten runs.
    ratio(4, dotnet, || best_times(10, &[()], convert)[0])
}
