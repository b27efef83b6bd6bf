//! What comes out of a check: the verdict on a word, in its own symbols, and where the word was.

use super::judging::records;
use super::judging::tally::Verdict;
use super::{CheckError, Reading};
use crate::count;
use serde::Serialize;
use std::ops::RangeInclusive;

/// How much of a text an [`Echo`] keeps.
const ECHO_BYTES: usize = 12 * 1024;

/// One attempt: its report, or why it has none.
#[derive(Debug)]
pub struct Entry {
    /// What stands beside it, such as a name or a number.
    pub label: Option<String>,
    /// The line where it starts.
    pub line: u64,
    pub verdict: Result<Report, CheckError>,
}

/// The start of a text, in pieces that show what was read as letters.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Echo {
    /// Each piece, and whether it is letters.
    pub pieces: Vec<(String, bool)>,
    pub is_cut_short: bool,
    #[serde(skip)]
    bytes: usize,
}

impl Echo {
    pub(super) fn add(&mut self, text: &str, is_letters: bool) {
        if self.is_cut_short || text.is_empty() {
            return;
        }
        let room = ECHO_BYTES - self.bytes;
        let end = (0..=room.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
        (self.bytes, self.is_cut_short) = (self.bytes + end, end < text.len());
        match self.pieces.last_mut() {
            Some((last, was_letters)) if *was_letters == is_letters => *last += &text[..end],
            _ => self.pieces.push((text[..end].into(), is_letters)),
        }
    }
}

/// What was passed over in a word, after it, and before it if it is the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
#[serde(rename_all = "camelCase")]
pub struct Skipped {
    pub comments: u64,
    pub blank_lines: u64,
    /// Labels: titles, prose, and whatever stands beside a word.
    pub text_lines: u64,
    /// Spaces and punctuation.
    pub separators: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub n: u8,
    pub length: u64,
    /// Whether every permutation is there.
    pub valid: bool,
    pub missing: u64,
    /// The first few that are missing, in dictionary order.
    pub first_missing: Vec<String>,
    /// How many windows hold a permutation that came before.
    pub repeats: u64,
    /// How many letters, after the first n−1, complete no new permutation.
    pub wasted: u64,
    pub palindrome: bool,
    pub symbols: Vec<String>,
    /// The length of the construction's word for this n.
    pub construction: u64,
    pub shortest_known: u64,
    pub reading: Reading,
    pub first_line: u64,
    pub last_line: u64,
    pub skipped: Skipped,
    /// The start of the first few labels and comments that were skipped.
    pub skipped_text: Vec<String>,
    /// The word's first letters, to draw.
    #[serde(skip)]
    pub opening: Vec<u8>,
}

impl Report {
    pub(super) fn new(verdict: Verdict, symbols: Vec<String>, lines: RangeInclusive<u64>) -> Self {
        let n = symbols.len();
        let (first_line, last_line) = lines.into_inner();
        let first_missing = verdict.first_missing.iter().map(|letters| spell(letters, &symbols));
        Self {
            n: n as u8,
            length: verdict.length,
            valid: verdict.missing == 0,
            missing: verdict.missing,
            first_missing: first_missing.collect(),
            repeats: verdict.repeats,
            wasted: verdict.wasted,
            palindrome: verdict.is_palindrome,
            symbols,
            construction: count::length(n),
            shortest_known: records::shortest_known(n).unwrap_or(count::length(n)),
            reading: if first_line == last_line { Reading::Lines } else { Reading::Wrapped },
            first_line,
            last_line,
            skipped: Skipped::default(),
            skipped_text: vec![],
            opening: verdict.opening,
        }
    }
}

/// Writes letters side by side, or with spaces between them if a symbol is a number such as 10.
fn spell(letters: &[u8], symbols: &[String]) -> String {
    let needs_spaces = symbols.iter().any(|symbol| symbol.is_ascii() && symbol.len() > 1);
    let spelled: Vec<&str> = letters.iter().map(|&letter| &*symbols[usize::from(letter)]).collect();
    spelled.join(if needs_spaces { " " } else { "" })
}
