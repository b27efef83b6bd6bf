//! Tells a file's format by its first bytes, and inflates gzip as it comes.

use crate::check::{CheckError, RefusedFormat};
use flate2::write::GzDecoder;
use std::io::Write;

/// Enough to hold any format's mark.
const HEAD_BYTES: usize = 512;

pub const XZ_MARK: &[u8] = b"\xfd7zXZ\0";
const GZIP_MARK: &[u8] = b"\x1f\x8b";

const DAMAGED: CheckError = CheckError::Damaged { format: "gzip" };

/// Each format, with an offset and the bytes that it has there.
const REFUSED: [(RefusedFormat, usize, &[u8]); 10] = [
    (RefusedFormat::Xz, 0, XZ_MARK),
    (RefusedFormat::Zip, 0, b"PK\x03\x04"),
    (RefusedFormat::Zip, 0, b"PK\x05\x06"),
    (RefusedFormat::Bzip2, 4, b"1AY&SY"),
    (RefusedFormat::Zstd, 0, b"\x28\xb5\x2f\xfd"),
    (RefusedFormat::SevenZip, 0, b"7z\xbc\xaf"),
    (RefusedFormat::Tar, 257, b"ustar"),
    (RefusedFormat::NestedGzip, 0, GZIP_MARK),
    (RefusedFormat::Pdf, 0, b"%PDF-"),
    (RefusedFormat::RichText, 0, b"{\\rtf"),
];

/// Takes the next plain bytes. The first that it gets are a whole head, or else all that there are.
type Take<'a> = &'a mut dyn FnMut(&[u8]) -> Result<(), CheckError>;

#[derive(Default)]
pub struct Unpacker {
    packed: Head,
    gzip: Option<Gzip>,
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
                *gzip = Some(Gzip::default());
            }
            match gzip {
                Some(gzip) => gzip.inflate(bytes, &mut |bytes| take_plain(bytes, false)),
                None => take_plain(bytes, false),
            }
        })?;
        if !is_last {
            return Ok(());
        }
        let rest = gzip.as_mut().map(Gzip::end_member).transpose()?;
        take_plain(&rest.unwrap_or_default(), true)
    }
}

/// A gzip file is members one after another. Zeros may pad its end, as they do on a tape or a block device.
#[derive(Default)]
struct Gzip {
    member: Option<GzDecoder<Vec<u8>>>,
    is_in_padding: bool,
}

impl Gzip {
    /// Hands on a little at a time, since a few bytes may inflate to very many.
    fn inflate(&mut self, mut bytes: &[u8], take: Take) -> Result<(), CheckError> {
        while let Some(&first) = bytes.first() {
            self.is_in_padding |= self.member.is_none() && first == 0;
            if self.is_in_padding {
                return if bytes.iter().all(|&byte| byte == 0) { Ok(()) } else { Err(DAMAGED) };
            }
            let member = self.member.get_or_insert_with(|| GzDecoder::new(vec![]));
            let used = member.write(bytes).map_err(|_| DAMAGED)?;
            take(member.get_ref())?;
            member.get_mut().clear();
            if used == 0 {
                take(&self.end_member()?)?;
            }
            bytes = &bytes[used..];
        }
        Ok(())
    }

    /// Checks the member's sum, and gives the last of its bytes.
    fn end_member(&mut self) -> Result<Vec<u8>, CheckError> {
        self.member.take().map_or(Ok(vec![]), |member| member.finish().map_err(|_| DAMAGED))
    }
}

fn refuse_other_formats(head: &[u8]) -> Result<(), CheckError> {
    let has = |offset, mark| head.get(offset..).is_some_and(|rest: &[u8]| rest.starts_with(mark));
    let found = REFUSED.into_iter().find(|&(_, offset, mark)| has(offset, mark));
    found.map_or(Ok(()), |(format, ..)| Err(CheckError::Format { format }))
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
