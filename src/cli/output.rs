//! Where the word goes: a stream, or a file that takes its name only once it is whole.

use super::partial::{IfExists, PartialFile};
use super::{Failure, is_standard_stream};
use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

pub enum Output {
    Stream { stream: Box<dyn Write>, is_terminal: bool },
    File { partial: PartialFile, path: PathBuf },
}

impl Output {
    pub fn standard() -> io::Result<Self> {
        Ok(Self::Stream { stream: standard_output()?, is_terminal: io::stdout().is_terminal() })
    }

    pub fn open(path: Option<&Path>, if_exists: IfExists) -> Result<Self, Failure> {
        match path.filter(|path| !is_standard_stream(path)) {
            Some(path) => Self::named(path, if_exists).map_err(|error| refusal(path, &error)),
            None => Ok(Self::standard()?),
        }
    }

    /// A device, a pipe or what the shell has opened is written to, and never replaced.
    fn named(path: &Path, if_exists: IfExists) -> io::Result<Self> {
        let stream = if let Some(open) = already_open(path) {
            open?
        } else if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
            File::options().write(true).open(path)?
        } else {
            let partial = PartialFile::create(path, if_exists)?;
            return Ok(Self::File { partial, path: path.into() });
        };
        Ok(Self::Stream { is_terminal: stream.is_terminal(), stream: Box::new(stream) })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self, Self::Stream { is_terminal: true, .. })
    }

    pub fn finish(mut self) -> Result<(), Failure> {
        self.flush()?;
        let Self::File { partial, path } = self else { return Ok(()) };
        partial.finish().map_err(|error| refusal(&path, &error))
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Stream { stream, .. } => stream,
            Self::File { partial, .. } => partial,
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

/// The open file that a path such as `/dev/stdout` or `/dev/fd/3` stands for, by way of any links.
#[cfg(unix)]
fn already_open(path: &Path) -> Option<io::Result<File>> {
    /// More links than this in a row are a loop.
    const MOST_LINKS: usize = 40;
    let descriptors = fs::canonicalize("/dev/fd").ok()?;
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let descriptor = |path: PathBuf| {
        let is_listed = path.exists() && fs::canonicalize(path.parent()?).ok()? == descriptors;
        path.file_name()?.to_str()?.parse().ok().filter(|_| is_listed)
    };
    let links = std::iter::successors(Some(path.to_owned()), follow);
    let number = links.take(MOST_LINKS).find_map(descriptor)?;
    // SAFETY: the system lists this descriptor as open, and nothing here closes one that it did not open.
    let open = unsafe { std::os::fd::BorrowedFd::borrow_raw(number) };
    Some(open.try_clone_to_owned().map(File::from))
}

#[cfg(not(unix))]
fn already_open(_: &Path) -> Option<io::Result<File>> {
    None
}

/// Rust's own standard output searches every byte for a line end, which costs more than making it.
fn standard_output() -> io::Result<Box<dyn Write>> {
    #[cfg(unix)]
    return Ok(Box::new(File::from(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?)));
    #[cfg(not(unix))]
    Ok(Box::new(io::stdout()))
}
