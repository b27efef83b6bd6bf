//! All that is gathered about one word as its letters go by.

use super::cover::Cover;
use super::palindrome::Fingerprints;
use super::records;
use crate::check::{CheckError, Reading, Report, Skipped};
use crate::count;

const SHOWN_MISSING: usize = 5;

/// The letters that are kept: all of a word for n = 7.
const KEPT: usize = 6000;

pub struct Tally {
    symbols: Vec<String>,
    pub cover: Cover,
    fingerprints: Fingerprints,
    opening: Vec<u8>,
}

impl Tally {
    pub fn new(symbols: Vec<String>) -> Result<Self, CheckError> {
        Ok(Self {
            cover: Cover::new(symbols.len())?,
            symbols,
            fingerprints: Fingerprints::new(),
            opening: vec![],
        })
    }

    pub fn feed(&mut self, letters: &[u8]) {
        self.cover.feed(letters);
        self.fingerprints.feed(letters);
        self.opening.extend(letters.iter().take(KEPT - self.opening.len()));
    }

    pub fn report(self, first_line: u64, last_line: u64, skipped: Skipped) -> Report {
        let Self { symbols, cover, fingerprints, opening } = self;
        let n = symbols.len();
        // Symbols such as 10 need a space between them.
        let between = if symbols.iter().any(|symbol| symbol.len() > 1 && symbol.is_ascii()) {
            " "
        } else {
            ""
        };
        let spell = |letters: Vec<u8>| {
            Vec::from_iter(letters.iter().map(|&letter| &*symbols[usize::from(letter)]))
                .join(between)
        };
        let whole = cover.length == opening.len() as u64;
        Report {
            n: n as u8,
            length: cover.length,
            valid: cover.missing() == 0,
            missing: cover.missing(),
            first_missing: cover.first_missing(SHOWN_MISSING).into_iter().map(spell).collect(),
            repeats: cover.repeats,
            wasted: cover.length.saturating_sub(n as u64 - 1) - cover.found,
            palindrome: if whole {
                opening.iter().eq(opening.iter().rev())
            } else {
                fingerprints.agree()
            },
            construction: count::length(n),
            shortest_known: records::shortest_known(n).unwrap_or(count::length(n)),
            reading: if first_line == last_line { Reading::Lines } else { Reading::Wrapped },
            symbols,
            first_line,
            last_line,
            skipped,
            opening,
        }
    }
}
