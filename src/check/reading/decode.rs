//! Bytes to text. What is not valid becomes U+FFFD, which a comment may hold and a word may not.

use super::unpack::unpack;
use crate::check::CheckError;
use std::io::Read;

/// Blocks are always filled, so that no result depends on how the input happens to arrive.
const BLOCK_BYTES: u64 = 64 * 1024;

type ReadUnit = fn([u8; 2]) -> u16;

pub struct Decoder<'a> {
    input: Box<dyn Read + 'a>,
    /// How to read two bytes, if the text is UTF-16.
    utf16: Option<ReadUnit>,
    /// The block, which starts with any unfinished character from the one before.
    bytes: Vec<u8>,
}

impl<'a> Decoder<'a> {
    pub fn new(input: impl Read + 'a) -> Result<Self, CheckError> {
        let (head, mut input) = unpack(input)?;
        let (mark, utf16): (u64, Option<ReadUnit>) = match head[..] {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
                return Err(CheckError::Format("UTF-32"));
            }
            [0xef, 0xbb, 0xbf, ..] => (3, None),
            [0xff, 0xfe, ..] => (2, Some(u16::from_le_bytes)),
            [0xfe, 0xff, ..] => (2, Some(u16::from_be_bytes)),
            [1..=127, 0, ..] => (0, Some(u16::from_le_bytes)),
            [0, 1..=127, ..] => (0, Some(u16::from_be_bytes)),
            _ => (0, None),
        };
        input.by_ref().take(mark).read_to_end(&mut vec![])?;
        Ok(Self { input, utf16, bytes: vec![] })
    }

    /// Adds the next block to `text`, and says whether there may be more.
    pub fn read_into(&mut self, text: &mut String) -> Result<bool, CheckError> {
        let more = self.input.by_ref().take(BLOCK_BYTES).read_to_end(&mut self.bytes)? as u64
            == BLOCK_BYTES;
        let (bytes, start) = (&self.bytes, text.len());
        let whole = if let Some(unit) = self.utf16 {
            let mut units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
            units.pop_if(|last| more && (0xd800..0xdc00).contains(last));
            text.push_str(&String::from_utf16_lossy(&units));
            text.extend((!more && bytes.len() % 2 == 1).then_some('\u{fffd}'));
            2 * units.len()
        } else {
            let unfinished = bytes
                .iter()
                .rev()
                .take(3)
                .take_while(|byte| !byte.is_ascii())
                .position(|&byte| byte >= 0xc0);
            let whole = bytes.len() - unfinished.filter(|_| more).map_or(0, |back| back + 1);
            match str::from_utf8(&bytes[..whole]) {
                Ok(valid) => text.push_str(valid),
                Err(_) => text.push_str(&String::from_utf8_lossy(&bytes[..whole])),
            }
            whole
        };
        self.bytes.drain(..whole);
        if text.as_bytes()[start..].contains(&0) { Err(CheckError::Binary) } else { Ok(more) }
    }
}
