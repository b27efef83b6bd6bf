//! A file to check, as a stream of bytes. Only the command line unpacks xz, which would weigh on the page.

use super::is_standard_stream;
use super::progress::Watched;
use crate::check::{CheckError, XZ_MARK};
use lzma_rust2::XzReader;
use std::fs::File;
use std::io::{self, BufReader, Cursor, ErrorKind, Read};
use std::path::Path;

/// The most memory for unpacking xz. Its highest preset needs 65 MiB, and its largest dictionary 1,536.
const XZ_LIMIT_MIB: u32 = 2048;

pub fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    let mut input = watched(path)?;
    let mut head = vec![];
    input.by_ref().take(XZ_MARK.len() as u64).read_to_end(&mut head)?;
    let is_xz = head == XZ_MARK;
    let input = Cursor::new(head).chain(input);
    if !is_xz {
        return Ok(Box::new(input));
    }
    let reads_every_stream = true;
    let limit_kib = XZ_LIMIT_MIB * 1024;
    Ok(Box::new(Xz(XzReader::new_mem_limit(BufReader::new(input), reads_every_stream, limit_kib))))
}

fn watched(path: &Path) -> io::Result<Box<dyn Read>> {
    if is_standard_stream(path) {
        return Ok(Box::new(Watched::new(io::stdin(), None)));
    }
    let file = File::open(path)?;
    let size = file.metadata().ok().filter(|found| found.is_file()).map(|found| found.len());
    Ok(Box::new(Watched::new(file, size)))
}

/// Says that a failure is the xz data's, which the decoder's own messages do not.
struct Xz<R: Read>(XzReader<R>);

impl<R: Read> Read for Xz<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.kind() {
            _ if error.raw_os_error().is_some() => error,
            ErrorKind::OutOfMemory => io::Error::other(format!(
                "its xz data needs over {XZ_LIMIT_MIB} MiB to unpack: pipe it in from `xz -dc`"
            )),
            _ => io::Error::other(CheckError::Damaged { format: "xz" }),
        })
    }
}
