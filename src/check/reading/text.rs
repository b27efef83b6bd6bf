//! A file as codes, of which only a window ahead is in memory.

use super::coder::Coder;
use super::codes::Codebook;
use super::decode::Decoder;
use crate::check::CheckError;
use std::io::Read;

/// How far ahead the window reaches: past the end of a word for n = 8.
const WINDOW_CODES: usize = 64 * 1024;

pub struct Text<'a> {
    decoder: Decoder<'a>,
    coder: Coder,
    /// Text that is not yet coded, because what follows could still join it.
    uncoded: String,
    codes: Vec<u8>,
    /// How many of `codes` are behind the window.
    consumed: usize,
}

impl<'a> Text<'a> {
    /// `symbols` are those that the user gave, if any.
    pub fn new(input: impl Read + 'a, symbols: &[String]) -> Result<Self, CheckError> {
        Ok(Self {
            decoder: Decoder::new(input)?,
            coder: Coder::new(symbols),
            uncoded: String::new(),
            codes: vec![],
            consumed: 0,
        })
    }

    /// Reads until the window is full or the input ends.
    pub fn fill(&mut self) -> Result<(), CheckError> {
        while !self.is_all_read() && self.ahead().len() < WINDOW_CODES {
            self.codes.drain(..self.consumed);
            self.consumed = 0;
            self.read_block()?;
        }
        Ok(())
    }

    /// The window.
    pub fn ahead(&self) -> &[u8] {
        &self.codes[self.consumed..]
    }

    pub fn consume(&mut self, count: usize) {
        self.consumed += count;
    }

    /// Whether the window reaches the end of the input.
    pub fn is_all_read(&self) -> bool {
        self.decoder.is_all_read()
    }

    pub fn codebook(&self) -> &Codebook {
        self.coder.codebook()
    }

    fn read_block(&mut self) -> Result<(), CheckError> {
        self.decoder.read_into(&mut self.uncoded)?;
        self.coder.settle_notation(&self.uncoded);
        let held = if self.is_all_read() { 0 } else { self.coder.unfinished_bytes(&self.uncoded) };
        let ready = self.uncoded.len() - held;
        self.coder.code(&self.uncoded[..ready], &mut self.codes);
        self.uncoded.drain(..ready);
        Ok(())
    }
}
