//! Bytes to text. What is not valid becomes U+FFFD, which a label may hold and a word may not.

use crate::check::{CheckError, RefusedFormat};
use std::borrow::Cow;
use std::ops::Range;

const UTF32_MARKS: [&[u8]; 2] = [b"\xff\xfe\0\0", b"\0\0\xfe\xff"];

/// In UTF-8, a byte from this up starts a character of several bytes.
const LEAST_LEAD_BYTE: u8 = 0xc0;
/// A character of UTF-8 that is cut short has at most this many bytes.
const MOST_UNFINISHED_BYTES: usize = 3;

/// In UTF-16, these units are the first of a pair.
const HIGH_SURROGATES: Range<u16> = 0xd800..0xdc00;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16LittleEndian,
    Utf16BigEndian,
}

impl Encoding {
    fn of(head: &[u8]) -> Result<Self, CheckError> {
        if UTF32_MARKS.iter().any(|mark| head.starts_with(mark)) {
            return Err(CheckError::Format { format: RefusedFormat::Utf32 });
        }
        for encoding in [Self::Utf16LittleEndian, Self::Utf16BigEndian] {
            if head.starts_with(encoding.byte_order_mark()) {
                return Ok(encoding);
            }
        }
        // With no mark, UTF-16 shows by the zero that pads an ASCII character.
        Ok(match *head {
            [1..=b'\x7f', 0, ..] => Self::Utf16LittleEndian,
            [0, 1..=b'\x7f', ..] => Self::Utf16BigEndian,
            _ => Self::Utf8,
        })
    }

    fn byte_order_mark(self) -> &'static [u8] {
        match self {
            Self::Utf8 => b"\xef\xbb\xbf",
            Self::Utf16LittleEndian => b"\xff\xfe",
            Self::Utf16BigEndian => b"\xfe\xff",
        }
    }
}

#[derive(Default)]
pub struct Decoder {
    /// It is told from the first bytes.
    encoding: Option<Encoding>,
    /// The start of a character that the next bytes may finish.
    unfinished: Vec<u8>,
}

impl Decoder {
    /// The text of the next bytes, up to the last whole character.
    pub fn decode<'a>(&mut self, mut bytes: &'a [u8]) -> Result<Cow<'a, str>, CheckError> {
        let encoding = match self.encoding {
            Some(encoding) => encoding,
            None => {
                let encoding = Encoding::of(bytes)?;
                bytes = bytes.strip_prefix(encoding.byte_order_mark()).unwrap_or(bytes);
                *self.encoding.insert(encoding)
            }
        };
        if self.unfinished.is_empty() {
            return Ok(self.decode_as(encoding, bytes));
        }
        let joined = [&self.unfinished, bytes].concat();
        Ok(self.decode_as(encoding, &joined).into_owned().into())
    }

    /// What is left at the end of the input.
    pub fn finish(&self) -> Cow<'_, str> {
        match self.encoding {
            Some(Encoding::Utf8) => String::from_utf8_lossy(&self.unfinished),
            _ if self.unfinished.is_empty() => "".into(),
            _ => char::REPLACEMENT_CHARACTER.to_string().into(),
        }
    }

    fn decode_as<'a>(&mut self, encoding: Encoding, bytes: &'a [u8]) -> Cow<'a, str> {
        let (text, used) = match encoding {
            Encoding::Utf8 => decode_utf8(bytes),
            Encoding::Utf16LittleEndian => decode_utf16(bytes, u16::from_le_bytes),
            Encoding::Utf16BigEndian => decode_utf16(bytes, u16::from_be_bytes),
        };
        self.unfinished = bytes[used..].to_vec();
        text
    }
}

/// The text, and how many of the bytes it took.
fn decode_utf8(bytes: &[u8]) -> (Cow<'_, str>, usize) {
    let ready = &bytes[..bytes.len() - bytes_that_may_be_unfinished(bytes)];
    // The strict decoder is the faster, so it goes first.
    let text = str::from_utf8(ready).map_or_else(|_| String::from_utf8_lossy(ready), Cow::from);
    (text, ready.len())
}

fn decode_utf16(bytes: &[u8], unit_of: fn([u8; 2]) -> u16) -> (Cow<'_, str>, usize) {
    let mut units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit_of(pair)).collect();
    units.pop_if(|last| HIGH_SURROGATES.contains(last));
    (String::from_utf16_lossy(&units).into(), units.len() * size_of::<u16>())
}

/// How many bytes at the end of some UTF-8 belong to a character that the next bytes could finish.
fn bytes_that_may_be_unfinished(bytes: &[u8]) -> usize {
    let from_end = bytes.iter().rev().take(MOST_UNFINISHED_BYTES);
    let mut not_ascii = from_end.take_while(|byte| !byte.is_ascii());
    not_ascii.position(|&byte| byte >= LEAST_LEAD_BYTE).map_or(0, |after_lead| 1 + after_lead)
}
