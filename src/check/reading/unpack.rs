//! Tells a file's format by its first bytes, and inflates gzip as it is read.

use crate::check::CheckError;
use flate2::read::MultiGzDecoder;
use std::io::{self, Cursor, Read};

/// Enough to hold any format's mark.
const HEAD_BYTES: u64 = 512;

const GZIP_MARK: &[u8] = b"\x1f\x8b";

/// A format, known by the bytes that it has at one offset.
struct Format {
    name: &'static str,
    offset: usize,
    mark: &'static [u8],
}

const REFUSED: [Format; 10] = [
    Format { name: "an xz archive", offset: 0, mark: b"\xfd7zXZ\0" },
    Format { name: "a zip archive", offset: 0, mark: b"PK\x03\x04" },
    Format { name: "a zip archive", offset: 0, mark: b"PK\x05\x06" },
    Format { name: "a bzip2 archive", offset: 4, mark: b"1AY&SY" },
    Format { name: "a zstd archive", offset: 0, mark: b"\x28\xb5\x2f\xfd" },
    Format { name: "a 7z archive", offset: 0, mark: b"7z\xbc\xaf" },
    Format { name: "a tar archive", offset: 257, mark: b"ustar" },
    Format { name: "gzip within gzip", offset: 0, mark: GZIP_MARK },
    Format { name: "a PDF", offset: 0, mark: b"%PDF-" },
    Format { name: "rich text", offset: 0, mark: b"{\\rtf" },
];

/// A stream whose start can be looked at before it is read.
pub struct Peeked<'a> {
    /// A copy of the first bytes.
    pub head: Vec<u8>,
    /// All the bytes, the first too.
    pub bytes: Box<dyn Read + 'a>,
}

impl<'a> Peeked<'a> {
    fn new(mut input: Box<dyn Read + 'a>) -> io::Result<Self> {
        let mut head = vec![];
        input.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        let bytes = Box::new(Cursor::new(head.clone()).chain(input));
        Ok(Self { head, bytes })
    }

    fn is(&self, format: &Format) -> bool {
        self.head.get(format.offset..).is_some_and(|rest| rest.starts_with(format.mark))
    }
}

/// The plain bytes of a file.
pub fn unpack<'a>(input: impl Read + 'a) -> Result<Peeked<'a>, CheckError> {
    let mut file = Peeked::new(Box::new(input))?;
    if file.head.starts_with(GZIP_MARK) {
        file = Peeked::new(Box::new(Gzip(MultiGzDecoder::new(file.bytes))))?;
    }
    match REFUSED.iter().find(|format| file.is(format)) {
        Some(format) => Err(CheckError::Format(format.name)),
        None => Ok(file),
    }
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
