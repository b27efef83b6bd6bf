//! Where the word goes: standard output, or a file that takes its name only once it is whole.

use super::{Failure, is_standard_stream};
use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// What a shell gives a command that Ctrl-C ended: 128 and the number of SIGINT.
const INTERRUPTED_EXIT_CODE: i32 = 130;

/// Read and write for all, less the umask, as for any new file. A temporary one would be private.
#[cfg(unix)]
const NEW_FILE_MODE: u32 = 0o666;

/// What to do if the file is already there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum IfExists {
    Refuse,
    Replace,
}

pub enum Output {
    Stream { stream: Box<dyn Write>, is_terminal: bool },
    File { partial: NamedTempFile, path: PathBuf, if_exists: IfExists },
}

impl Output {
    pub fn standard() -> io::Result<Self> {
        Ok(Self::Stream { stream: standard_output()?, is_terminal: io::stdout().is_terminal() })
    }

    pub fn open(path: Option<&Path>, if_exists: IfExists) -> Result<Self, Failure> {
        let Some(path) = path.filter(|path| !is_standard_stream(path)) else {
            return Ok(Self::standard()?);
        };
        let is_special = fs::metadata(path).is_ok_and(|found| !found.is_file());
        let opened = if is_special { Self::special(path) } else { Self::file(path, if_exists) };
        opened.map_err(|error| refusal(path, &error))
    }

    /// A device or a pipe is written to, never replaced.
    fn special(path: &Path) -> io::Result<Self> {
        let file = File::options().write(true).open(path)?;
        Ok(Self::Stream { is_terminal: file.is_terminal(), stream: Box::new(file) })
    }

    fn file(path: &Path, if_exists: IfExists) -> io::Result<Self> {
        if if_exists == IfExists::Refuse && path.symlink_metadata().is_ok() {
            return Err(io::ErrorKind::AlreadyExists.into());
        }
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        Ok(Self::File { partial: partial_beside(&target)?, path: target, if_exists })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self, Self::Stream { is_terminal: true, .. })
    }

    pub fn finish(mut self) -> Result<(), Failure> {
        self.flush()?;
        let Self::File { partial, path, if_exists } = self else { return Ok(()) };
        // Some file systems report a full disk only now.
        partial.as_file().sync_all()?;
        let named = match if_exists {
            IfExists::Refuse => partial.persist_noclobber(&path),
            IfExists::Replace => partial.persist(&path),
        };
        named.map(drop).map_err(|failure| refusal(&path, &failure.error))
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Stream { stream, .. } => stream,
            Self::File { partial, .. } => partial.as_file_mut(),
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush()
    }
}

fn refusal(path: &Path, error: &io::Error) -> Failure {
    let path = path.display();
    Failure::Refused(match error.kind() {
        io::ErrorKind::AlreadyExists => format!("{path} exists: pass --force to replace it"),
        io::ErrorKind::NotFound => format!("cannot write {path}: its folder does not exist"),
        kind => format!("cannot write {path}: {kind}"),
    })
}

/// A file in the same folder, so that a rename can finish it. It goes on failure and on Ctrl-C.
fn partial_beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(NEW_FILE_MODE));
    let partial = builder
        .prefix("beadwork-")
        .suffix(".partial")
        .tempfile_in(path.parent().unwrap_or(Path::new("")))?;
    let leftover = partial.path().to_owned();
    // This declines where a signal is already ignored, as under nohup, and that is as it should be.
    ctrlc::try_set_handler(move || {
        fs::remove_file(&leftover).ok();
        super::complain(&"interrupted: nothing was written");
        std::process::exit(INTERRUPTED_EXIT_CODE);
    })
    .ok();
    Ok(partial)
}

/// Rust's own standard output searches every byte for a line end, which costs more than making it.
fn standard_output() -> io::Result<Box<dyn Write>> {
    #[cfg(unix)]
    return Ok(Box::new(File::from(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?)));
    #[cfg(not(unix))]
    Ok(Box::new(io::stdout()))
}
