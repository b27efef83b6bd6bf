//! Tells a file's format by its first bytes, and inflates gzip as it comes.

use crate::check::{CheckError, RefusedFormat};
use flate2::write::MultiGzDecoder;
use std::io::Write;

/// Enough to hold any format's mark.
const HEAD_BYTES: usize = 512;

pub const XZ_MARK: &[u8] = b"\xfd7zXZ\0";
const GZIP_MARK: &[u8] = b"\x1f\x8b";

const DAMAGED: CheckError = CheckError::Damaged { format: "gzip" };

/// A format, known by the bytes that it has at one offset.
struct Format {
    name: RefusedFormat,
    offset: usize,
    mark: &'static [u8],
}

const REFUSED: [Format; 10] = [
    Format { name: RefusedFormat::Xz, offset: 0, mark: XZ_MARK },
    Format { name: RefusedFormat::Zip, offset: 0, mark: b"PK\x03\x04" },
    Format { name: RefusedFormat::Zip, offset: 0, mark: b"PK\x05\x06" },
    Format { name: RefusedFormat::Bzip2, offset: 4, mark: b"1AY&SY" },
    Format { name: RefusedFormat::Zstd, offset: 0, mark: b"\x28\xb5\x2f\xfd" },
    Format { name: RefusedFormat::SevenZip, offset: 0, mark: b"7z\xbc\xaf" },
    Format { name: RefusedFormat::Tar, offset: 257, mark: b"ustar" },
    Format { name: RefusedFormat::NestedGzip, offset: 0, mark: GZIP_MARK },
    Format { name: RefusedFormat::Pdf, offset: 0, mark: b"%PDF-" },
    Format { name: RefusedFormat::RichText, offset: 0, mark: b"{\\rtf" },
];

/// Takes the next plain bytes. The first that it gets are a whole head, or else all that there are.
type Take<'a> = &'a mut dyn FnMut(&[u8]) -> Result<(), CheckError>;

#[derive(Default)]
pub struct Unpacker {
    packed: Head,
    gzip: Option<MultiGzDecoder<Vec<u8>>>,
    plain: Head,
}

impl Unpacker {
    /// `is_last` says that no more bytes follow these.
    pub fn feed(&mut self, bytes: &[u8], is_last: bool, take: Take) -> Result<(), CheckError> {
        let Self { packed, gzip, plain } = self;
        let mut take_plain = |bytes: &[u8], is_last| {
            plain.pass(bytes, is_last, &mut |bytes, is_head| {
                if is_head {
                    refuse_other_formats(bytes)?;
                }
                take(bytes)
            })
        };
        packed.pass(bytes, is_last, &mut |bytes, is_head| {
            if is_head && bytes.starts_with(GZIP_MARK) {
                *gzip = Some(MultiGzDecoder::new(vec![]));
            }
            match gzip {
                Some(gzip) => inflate(gzip, bytes, &mut |bytes| take_plain(bytes, false)),
                None => take_plain(bytes, false),
            }
        })?;
        if !is_last {
            return Ok(());
        }
        let rest = gzip.take().map(MultiGzDecoder::finish).transpose();
        take_plain(&rest.map_err(|_| DAMAGED)?.unwrap_or_default(), true)
    }
}

/// Hands on a little at a time, since a few bytes may inflate to very many.
fn inflate(
    gzip: &mut MultiGzDecoder<Vec<u8>>,
    mut bytes: &[u8],
    take: Take,
) -> Result<(), CheckError> {
    while !bytes.is_empty() {
        let used = gzip.write(bytes).ok().filter(|&used| used > 0);
        bytes = &bytes[used.ok_or(DAMAGED)?..];
        take(gzip.get_ref())?;
        gzip.get_mut().clear();
    }
    Ok(())
}

fn refuse_other_formats(head: &[u8]) -> Result<(), CheckError> {
    let has_mark = |format: &&Format| {
        head.get(format.offset..).is_some_and(|rest| rest.starts_with(format.mark))
    };
    match REFUSED.iter().find(has_mark) {
        Some(format) => Err(CheckError::Format { format: format.name }),
        None => Ok(()),
    }
}

/// Holds back a stream's first bytes until there are enough to tell its format from.
#[derive(Default)]
struct Head {
    held: Vec<u8>,
    is_passed: bool,
}

/// Takes some bytes, and whether they are the head.
type TakeHead<'a> = &'a mut dyn FnMut(&[u8], bool) -> Result<(), CheckError>;

impl Head {
    fn pass(&mut self, bytes: &[u8], is_last: bool, take: TakeHead) -> Result<(), CheckError> {
        if self.is_passed {
            return take(bytes, false);
        }
        let (head, rest) = bytes.split_at(bytes.len().min(HEAD_BYTES - self.held.len()));
        self.held.extend(head);
        if self.held.len() < HEAD_BYTES && !is_last {
            return Ok(());
        }
        self.is_passed = true;
        take(&self.held, true)?;
        take(rest, false)
    }
}
