//! One word while it is read. This is the only place where reading hands letters to judging.

use super::codes::Codebook;
use super::lines::{Gap, Lines, Stray};
use super::symbols::Symbols;
use crate::check::judging::tally::Tally;
use crate::check::{CheckError, Report, Skipped};

pub struct Word {
    symbols: Symbols,
    tally: Tally,
    first_line: u64,
    last_line: u64,
    last_line_letters: u64,
    first_stray: Option<Stray>,
    has_gaps: bool,
}

impl Word {
    /// A word that has no letters yet.
    pub fn new(symbols: Symbols, first_line: u64) -> Result<Self, CheckError> {
        Ok(Self {
            tally: Tally::new(symbols.n())?,
            symbols,
            first_line,
            last_line: first_line,
            last_line_letters: 0,
            first_stray: None,
            has_gaps: false,
        })
    }

    /// Adds the line at which `lines` stand. `gap` lies between it and the word's line before.
    pub fn read_line(&mut self, lines: &mut Lines, gap: Gap) -> Result<(), CheckError> {
        self.has_gaps |= gap != Gap::None;
        self.last_line = lines.number();
        let length_before = self.length();
        let stray = lines.read_line(&self.symbols, |letters| self.tally.feed(letters))?;
        self.first_stray = self.first_stray.or(stray);
        self.last_line_letters = self.length() - length_before;
        Ok(())
    }

    /// The report, unless a stray spoiled the word.
    pub fn finish(self, skipped: Skipped, codebook: &Codebook) -> Result<Report, CheckError> {
        let names = self.symbols.names(codebook);
        if let Some(Stray { line, column, code }) = self.first_stray {
            let character = codebook.describe(code);
            return Err(CheckError::Stray { line, column, character, symbols: names.join(" ") });
        }
        Ok(Report::new(self.tally.verdict(), names, self.first_line..=self.last_line, skipped))
    }

    pub fn symbols(&self) -> &Symbols {
        &self.symbols
    }

    pub fn length(&self) -> u64 {
        self.tally.length()
    }

    pub fn is_complete(&self) -> bool {
        self.tally.is_complete()
    }

    pub fn first_line(&self) -> u64 {
        self.first_line
    }

    pub fn last_line(&self) -> u64 {
        self.last_line
    }

    /// Whether its last line alone has letters enough for a word.
    pub fn last_line_is_long(&self) -> bool {
        self.last_line_letters >= self.symbols.least_length()
    }

    pub fn has_stray(&self) -> bool {
        self.first_stray.is_some()
    }

    /// Whether it has gone on past a line with no letters.
    pub fn has_gaps(&self) -> bool {
        self.has_gaps
    }
}
