//! Builds and runs the C# programs in `tests/dotnet`.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use tempfile::TempDir;

pub struct Program(TempDir);

impl Program {
    /// Returns `None` if there is no C# compiler.
    pub fn build(sources: &[&str]) -> Option<Self> {
        let program = Self(TempDir::new().unwrap());
        let output = Command::new("mcs")
            .args(["-optimize+", "-codepage:utf8", "-r:System.Runtime.Serialization"])
            .args(["-r:System.ServiceModel", "-r:System.ServiceModel.Web"])
            .arg(format!("-out:{}", program.0.path().join("program.exe").display()))
            .args(sources)
            .current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/dotnet"))
            .output()
            .ok()?;
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        Some(program)
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("mono");
        command.arg(self.0.path().join("program.exe")).args(arguments).env("TZ", "UTC");
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        command
    }

    /// The standard output of a successful run.
    pub fn run(&self, arguments: &[&str], input: &str) -> String {
        let mut child = self.command(arguments).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            scope.spawn(move || stdin.write_all(input.as_bytes()));
            child.wait_with_output().unwrap()
        });
        assert!(output.status.success(), "{arguments:?} failed");
        String::from_utf8(output.stdout).unwrap()
    }
}
