//! Tells a file's format by its first bytes, and inflates gzip as it is read.

use crate::check::CheckError;
use flate2::read::MultiGzDecoder;
use std::io::{self, Cursor, Read};

const GZIP: &[u8] = b"\x1f\x8b";

/// Where each format has its mark, the mark, and what to call it.
const REFUSED: [(usize, &[u8], &str); 10] = [
    (0, b"\xfd7zXZ\0", "an xz archive"),
    (0, b"PK\x03\x04", "a zip archive"),
    (0, b"PK\x05\x06", "a zip archive"),
    (4, b"1AY&SY", "a bzip2 archive"),
    (0, b"\x28\xb5\x2f\xfd", "a zstd archive"),
    (0, b"7z\xbc\xaf", "a 7z archive"),
    (257, b"ustar", "a tar archive"),
    (0, GZIP, "gzip within gzip"),
    (0, b"%PDF-", "a PDF"),
    (0, b"{\\rtf", "rich text"),
];

/// The plain bytes of a file, and a copy of the first few.
pub fn unpack<'a>(input: impl Read + 'a) -> Result<(Vec<u8>, Box<dyn Read + 'a>), CheckError> {
    let (mut head, mut bytes) = with_head(Box::new(input))?;
    if head.starts_with(GZIP) {
        (head, bytes) = with_head(Box::new(Gzip(MultiGzDecoder::new(bytes))))?;
    }
    match REFUSED
        .iter()
        .find(|(at, mark, _)| head.get(*at..).is_some_and(|rest| rest.starts_with(mark)))
    {
        Some((_, _, name)) => Err(CheckError::Format(name)),
        None => Ok((head, bytes)),
    }
}

fn with_head<'a>(mut input: Box<dyn Read + 'a>) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut head = vec![];
    input.by_ref().take(512).read_to_end(&mut head)?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(input))))
}

/// Says that a failure is the gzip data's, which flate2's own messages do not.
struct Gzip<R>(MultiGzDecoder<R>);

impl<R: Read> Read for Gzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidInput
            | io::ErrorKind::InvalidData
            | io::ErrorKind::UnexpectedEof => {
                io::Error::other("the gzip data is damaged or cut short")
            }
            _ => error,
        })
    }
}
