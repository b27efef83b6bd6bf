//! What goes into a check, and what comes out.

use crate::Alphabet;
use serde::Serialize;

#[derive(Clone, Debug)]
pub struct Options {
    pub n: Option<usize>,
    pub symbols: Option<Alphabet>,
    /// `None` decides by the length of the lines.
    pub reading: Option<Reading>,
    /// The greatest n for which to allocate, up to 13.
    pub limit: usize,
}

/// How lines make words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, serde::Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Reading {
    /// A word to a line.
    Lines,
    /// One word over many lines.
    Wrapped,
}

/// What was passed over in a word, after it, and before it if it is the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(large_number_types_as_bigints))]
#[serde(rename_all = "camelCase")]
pub struct Skipped {
    pub comments: u64,
    pub blank_lines: u64,
    /// Titles and other lines of prose.
    pub text_lines: u64,
    /// Spaces, commas, quotes and brackets.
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
    /// The word's first letters, to draw.
    #[serde(skip)]
    pub opening: Vec<u8>,
}

#[derive(Debug, thiserror::Error)]
pub enum CheckError {
    #[error("cannot read it: {0}")]
    Read(#[from] std::io::Error),
    #[error("it is {0}: unpack it first, or save the word as plain text or gzip")]
    Format(&'static str),
    #[error("it holds binary data, not text: save the word as plain text or gzip")]
    Binary,
    #[error("it holds no word: {0}")]
    NoWord(&'static str),
    #[error(
        "line {line}, column {column}: {character} is not one of the symbols {symbols}: remove it, or give the symbols"
    )]
    Stray { line: u64, column: u64, character: String, symbols: String },
    #[error(
        "it is ambiguous: line {long} is long enough to be a word, but line {short} beside it is not: \
         choose a reading, one word to a line (--lines) or one wrapped word (--wrapped)"
    )]
    Ambiguous { long: u64, short: u64 },
    #[error(
        "it is ambiguous: line {line} has a whole word and more beside it: \
         put each word alone on its line, or choose one word to a line (--lines) to read it all as letters"
    )]
    Fields { line: u64 },
    #[error(
        "the word has {n} symbols, and the limit is {limit} here: a check takes a bit of memory for each of the n! permutations"
    )]
    TooLarge { n: usize, limit: usize },
    #[error("n is {n} but there are {symbols} symbols: make them agree")]
    Mismatch { n: usize, symbols: usize },
    #[error("there is not enough memory for the {0} bytes that the check needs")]
    Memory(u64),
}
