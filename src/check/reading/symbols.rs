//! A word's symbols.

use super::glyphs::{GlyphSet, glyphs};
use crate::MAX_N;
use crate::alphabet::STANDARD;
use crate::count::factorial;

/// What stands for a glyph that is no symbol. An `Option` would be two bytes.
pub const NO_LETTER: u8 = u8::MAX;

/// On fewer symbols than this, almost any number or name would pass for a word.
pub const FEWEST_SYMBOLS: usize = 3;

/// The fewest letters that have a window for each permutation of n symbols.
pub fn room(n: usize) -> u64 {
    if n > MAX_N { u64::MAX } else { factorial(n) + n.saturating_sub(1) as u64 }
}

#[derive(Clone)]
pub struct Symbols {
    names: Vec<String>,
    /// The letter for each byte that is a glyph by itself.
    ascii: [u8; 1 << u8::BITS],
    /// Whether each number is one letter, as in `9,10,11`.
    pub are_numbers: bool,
}

impl Symbols {
    /// The other case of a symbol stands for it, unless that is a symbol too.
    pub fn new(names: Vec<String>, are_numbers: bool) -> Self {
        let mut ascii = [NO_LETTER; _];
        for (name, letter) in names.iter().zip(0..NO_LETTER) {
            let [byte] = *name.as_bytes() else { continue };
            ascii[usize::from(byte)] = letter;
            for other in [byte.to_ascii_uppercase(), byte.to_ascii_lowercase()].map(usize::from) {
                ascii[other] = if ascii[other] == NO_LETTER { letter } else { ascii[other] };
            }
        }
        Self { names, ascii, are_numbers }
    }

    pub fn standard(n: usize) -> Self {
        Self::new(STANDARD.chars().take(n).map(String::from).collect(), false)
    }

    pub fn n(&self) -> usize {
        self.names.len()
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn glyphs(&self) -> GlyphSet {
        self.names.iter().flat_map(|name| glyphs(name)).map(GlyphSet::of).collect()
    }

    pub fn ascii_letter(&self, byte: u8) -> u8 {
        self.ascii[usize::from(byte)]
    }

    /// The letter for a glyph or a number.
    pub fn letter(&self, name: &str) -> u8 {
        if let [byte] = *name.as_bytes() {
            return self.ascii_letter(byte);
        }
        self.names.iter().position(|symbol| symbol == name).map_or(NO_LETTER, |place| place as u8)
    }

    pub fn has(&self, name: &str) -> bool {
        self.letter(name) != NO_LETTER
    }

    pub fn includes(&self, other: &Self) -> bool {
        other.names.iter().all(|name| self.has(name))
    }
}
