//! The output: standard output, a device or pipe, or a file that is replaced only on success.

use std::fs::{self, File, OpenOptions};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::failure::Failure;

pub struct Destination {
    name: String,
    target: Target,
    has_failed: bool,
    is_mid_line: bool,
}

enum Target {
    Stdout(io::Stdout),
    /// What cannot be replaced, and so is written in place.
    Stream(File),
    /// A draft beside the file at `path`. Dropping it removes it.
    Replacement {
        draft: NamedTempFile,
        path: PathBuf,
    },
}

impl Destination {
    pub fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let (name, target) = match path.filter(|path| *path != Path::new("-")) {
            Some(path) => (path.display().to_string(), Target::open(path)),
            None => ("<stdout>".to_owned(), Ok(Target::stdout())),
        };
        let target = target.map_err(|error| Failure::writing(&name, error))?;
        Ok(Self { name, target, has_failed: false, is_mid_line: false })
    }

    pub fn is_terminal(&self) -> bool {
        match &self.target {
            Target::Stdout(stdout) => stdout.is_terminal(),
            Target::Stream(file) => file.is_terminal(),
            Target::Replacement { .. } => false,
        }
    }

    /// Adds the final newline that a person expects, and that strict mode would refuse in a file.
    pub fn end_terminal_line(&mut self) {
        if self.is_mid_line && self.is_terminal() {
            _ = self.write_all(b"\n");
        }
    }

    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub fn failure(&self, error: io::Error) -> Failure {
        Failure::writing(&self.name, error)
    }

    /// Makes the output final.
    pub fn commit(self) -> Result<(), Failure> {
        let result = match self.target {
            Target::Stdout(mut stdout) => stdout.flush(),
            Target::Stream(_) => Ok(()),
            // Some file systems report a full disk only when the data is synced.
            Target::Replacement { draft, path } => {
                draft.as_file().sync_all().and_then(|()| Ok(draft.persist(path).map(drop)?))
            }
        };
        result.map_err(|error| Failure::writing(&self.name, error))
    }

    fn attempt<T>(
        &mut self,
        action: impl FnOnce(&mut dyn Write) -> io::Result<T>,
    ) -> io::Result<T> {
        let result = match &mut self.target {
            Target::Stdout(stdout) => action(stdout),
            Target::Stream(file) => action(file),
            Target::Replacement { draft, .. } => action(draft.as_file_mut()),
        };
        self.has_failed |=
            result.as_ref().is_err_and(|error| error.kind() != io::ErrorKind::Interrupted);
        result
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let len = self.attempt(|target| target.write(bytes))?;
        self.is_mid_line = bytes[..len].last().map_or(self.is_mid_line, |&last| last != b'\n');
        Ok(len)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(|target| target.flush())
    }
}

impl Target {
    /// `Stdout` searches all that it is given for line ends, and our pieces are buffered already.
    fn stdout() -> Self {
        #[cfg(unix)]
        if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            return Self::Stream(descriptor.into());
        }
        Self::Stdout(io::stdout())
    }

    fn open(path: &Path) -> io::Result<Self> {
        let existing = match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            other => Some(other?),
        };
        let resolved = follow_links(path);
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file())
            || names_descriptor(&resolved)
        {
            return OpenOptions::new().append(true).open(path).map(Self::Stream);
        }
        if existing.is_some() {
            // A rename would succeed even where the file is protected against writing.
            OpenOptions::new().append(true).open(path)?;
        }

        // `File::create_new` gives the usual permissions, where a temporary file's are private.
        let folder = resolved.parent().unwrap_or(Path::new("."));
        let draft = tempfile::Builder::new()
            .prefix(".json-xml-")
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(metadata) = existing {
            draft.as_file().set_permissions(metadata.permissions())?;
        }
        Ok(Self::Replacement { draft, path: resolved })
    }
}

/// Where a chain of symbolic links ends, even if nothing is there yet. The caller has ruled out a
/// loop.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    while !names_descriptor(&path)
        && let Ok(target) = fs::read_link(&path)
    {
        path.pop();
        path.push(target);
    }
    path
}

/// Whether `path` is an open descriptor, as `/dev/stdout` is. Replacing its file would leave the
/// descriptor on the old one.
fn names_descriptor(path: &Path) -> bool {
    path.starts_with("/dev/fd") || path.starts_with("/proc")
}
