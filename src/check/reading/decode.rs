//! Bytes to text. What is not valid becomes U+FFFD, which a comment may hold and a word may not.

use super::unpack::{Peeked, unpack};
use crate::check::CheckError;
use memchr::memchr;
use std::io::Read;
use std::ops::Range;

/// Blocks are always filled, so that no result depends on how the input happens to arrive.
const BLOCK_BYTES: usize = 64 * 1024;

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
            return Err(CheckError::Format("UTF-32"));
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

pub struct Decoder<'a> {
    input: Box<dyn Read + 'a>,
    encoding: Encoding,
    /// The bytes to decode, which start with any unfinished character from the block before.
    block: Vec<u8>,
    is_all_read: bool,
}

impl<'a> Decoder<'a> {
    pub fn new(input: impl Read + 'a) -> Result<Self, CheckError> {
        let Peeked { head, bytes: mut input } = unpack(input)?;
        let encoding = Encoding::of(&head)?;
        let mark = encoding.byte_order_mark();
        if head.starts_with(mark) {
            input.read_exact(&mut vec![0; mark.len()])?;
        }
        Ok(Self { input, encoding, block: vec![], is_all_read: false })
    }

    pub fn is_all_read(&self) -> bool {
        self.is_all_read
    }

    /// Adds the next block to `text`.
    pub fn read_into(&mut self, text: &mut String) -> Result<(), CheckError> {
        let count = self.input.by_ref().take(BLOCK_BYTES as u64).read_to_end(&mut self.block)?;
        self.is_all_read = count < BLOCK_BYTES;
        let start = text.len();
        match self.encoding {
            Encoding::Utf8 => self.decode_utf8(text),
            Encoding::Utf16LittleEndian => self.decode_utf16(text, u16::from_le_bytes),
            Encoding::Utf16BigEndian => self.decode_utf16(text, u16::from_be_bytes),
        }
        let is_binary = memchr(b'\0', &text.as_bytes()[start..]).is_some();
        if is_binary { Err(CheckError::Binary) } else { Ok(()) }
    }

    fn decode_utf8(&mut self, text: &mut String) {
        let held = if self.is_all_read { 0 } else { bytes_that_may_be_unfinished(&self.block) };
        let ready = &self.block[..self.block.len() - held];
        // The strict decoder is the faster, so it goes first.
        match str::from_utf8(ready) {
            Ok(valid) => text.push_str(valid),
            Err(_) => text.push_str(&String::from_utf8_lossy(ready)),
        }
        self.block.drain(..ready.len());
    }

    fn decode_utf16(&mut self, text: &mut String, unit_of: fn([u8; 2]) -> u16) {
        let (pairs, odd_byte) = self.block.as_chunks();
        let mut units: Vec<u16> = pairs.iter().map(|&pair| unit_of(pair)).collect();
        if !self.is_all_read {
            units.pop_if(|last| HIGH_SURROGATES.contains(last));
        }
        text.push_str(&String::from_utf16_lossy(&units));
        if self.is_all_read && !odd_byte.is_empty() {
            text.push(char::REPLACEMENT_CHARACTER);
        }
        self.block.drain(..units.len() * size_of::<u16>());
    }
}

/// How many bytes at the end of some UTF-8 belong to a character that the next block could finish.
fn bytes_that_may_be_unfinished(bytes: &[u8]) -> usize {
    let from_end = bytes.iter().rev().take(MOST_UNFINISHED_BYTES);
    let mut not_ascii = from_end.take_while(|byte| !byte.is_ascii());
    match not_ascii.position(|&byte| byte >= LEAST_LEAD_BYTE) {
        Some(bytes_after_lead) => 1 + bytes_after_lead,
        None => 0,
    }
}
