//! What the rules may see: the lines in the window, and what the user said. They move nothing.

use super::codes::LINE_END;
use super::guess::guess_symbols;
use super::symbols::Symbols;
use super::text::Text;
use crate::check::Reading;
use memchr::memchr;

/// What the user said about a file, so that it need not be guessed.
pub struct Given {
    pub symbols: Option<Symbols>,
    pub n: Option<usize>,
    pub reading: Option<Reading>,
}

pub struct Lookahead<'a> {
    text: &'a Text<'a>,
    pub given: &'a Given,
}

impl<'a> Lookahead<'a> {
    pub fn new(text: &'a Text<'a>, given: &'a Given) -> Self {
        Self { text, given }
    }

    /// The codes of this line, as far as the window reaches.
    pub fn line(&self) -> &[u8] {
        let window = self.text.ahead();
        &window[..self.line_end().unwrap_or(window.len())]
    }

    /// The other lines in the window, of which the last may be cut short.
    pub fn lines_below(&self) -> impl Iterator<Item = &[u8]> {
        self.text.ahead().split(|&code| code == LINE_END).skip(1)
    }

    /// Whether all of this line is in the window.
    pub fn sees_whole_line(&self) -> bool {
        self.text.is_all_read() || self.line_end().is_some()
    }

    /// The symbols that a word with these letters would have.
    pub fn symbols_of(&self, sample: &[u8]) -> Symbols {
        match &self.given.symbols {
            Some(symbols) => symbols.clone(),
            None => guess_symbols(sample, self.given.n, self.text.codebook()),
        }
    }

    fn line_end(&self) -> Option<usize> {
        memchr(LINE_END, self.text.ahead())
    }
}
