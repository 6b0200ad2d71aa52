//! Builds the C# programs in `tests/dotnet`, and runs them on Mono or on .NET 8.

use std::io::{BufRead, BufReader, Write};
use std::net::{SocketAddr, TcpListener};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Runtime {
    Mono,
    Net8,
}

pub struct Program {
    folder: TempDir,
    runtime: Runtime,
}

fn in_checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn net8_host() -> PathBuf {
    in_checkout("target/net8/dotnet")
}

/// Compiles C# sources, named from `tests/dotnet`, to an `exe` or a `library` at `out`.
pub fn compile(sources: &[&str], target: &str, out: &Path) -> Result<(), &'static str> {
    let output = Command::new("mcs")
        .args(["-optimize+", "-codepage:utf8", "-r:System.Runtime.Serialization"])
        .args(["-r:System.ServiceModel", "-r:System.ServiceModel.Web"])
        .args(["-r:System.Data", "-r:System.Xml.Linq", "-warn:0"])
        .args([format!("-target:{target}"), format!("-out:{}", out.display())])
        .args(sources)
        .current_dir(in_checkout("tests/dotnet"))
        .output()
        .map_err(|_| "Mono's C# compiler, mcs, is not installed")?;
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(())
}

impl Program {
    /// Says what to install, if the compiler or the runtime is missing.
    pub fn build(sources: &[&str], runtime: Runtime) -> Result<Self, &'static str> {
        if runtime == Runtime::Net8 && !net8_host().exists() {
            return Err(".NET 8 is not installed: run tests/dotnet/install-net8");
        }
        let program = Self { folder: TempDir::new().unwrap(), runtime };
        compile(sources, "exe", &program.path())?;
        Ok(program)
    }

    fn path(&self) -> PathBuf {
        self.folder.path().join("program.exe")
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("mono");
        if self.runtime != Runtime::Mono {
            command = Command::new(net8_host());
            command.args(["exec", "--runtimeconfig"]).arg(in_checkout("tests/dotnet/net8.json"));
        }
        command.arg(self.path()).args(arguments).env("TZ", "UTC");
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        command
    }

    /// Runs a server on a free port of 127.0.0.1 for as long as `call` takes.
    pub fn serve<T>(&self, arguments: &[&str], call: impl FnOnce(SocketAddr) -> T) -> T {
        let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        // The server ends when its standard input closes, which a panic here also brings about.
        let mut server =
            self.command(&[&address.port().to_string()]).args(arguments).spawn().unwrap();
        let mut ready = String::new();
        BufReader::new(server.stdout.as_mut().unwrap()).read_line(&mut ready).unwrap();
        assert_eq!(ready.trim(), "ready");
        let result = call(address);
        server.wait().unwrap();
        result
    }

    /// The standard output of a successful run.
    pub fn run(&self, arguments: &[&str], input: &str) -> String {
        let mut child = self.command(arguments).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            scope.spawn(move || stdin.write_all(input.as_bytes()));
            child.wait_with_output().unwrap()
        });
        assert!(output.status.success(), "{arguments:?} failed on {:?}", self.runtime);
        String::from_utf8(output.stdout).unwrap()
    }
}
