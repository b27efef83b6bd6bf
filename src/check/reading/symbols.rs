//! A word's symbols as codes, and how well some text fits them.

use super::codes::{CODE_COUNT, Codebook};
use super::share;
use crate::{Alphabet, MAX_N, count};

/// What [`Symbols::letter`] gives for a code that is no symbol. An `Option` would be two bytes.
pub const NO_LETTER: u8 = u8::MAX;

/// On this many symbols or fewer, almost any scrap of text is long enough for a word.
const FEW_SYMBOLS: usize = 2;

/// A line with more letters than this is never a title.
const MOST_TITLE_LETTERS: usize = 200;

/// How much of a title, at least, is not in the symbols of the word beside it.
const LEAST_FOREIGN_SHARE: f64 = 0.25;

#[derive(Clone)]
pub struct Symbols {
    /// The code for each letter.
    codes: Vec<u8>,
    /// The letter for each code.
    letters: [u8; CODE_COUNT],
}

impl Symbols {
    /// The other case of a symbol stands for it, unless that is a symbol too.
    pub fn new(codes: Vec<u8>) -> Self {
        let mut letters = [NO_LETTER; CODE_COUNT];
        for (&code, letter) in codes.iter().zip(0..NO_LETTER) {
            letters[usize::from(code)] = letter;
            let other = &mut letters[usize::from(other_case(code))];
            if *other == NO_LETTER {
                *other = letter;
            }
        }
        Self { codes, letters }
    }

    pub fn given(alphabet: &Alphabet, codebook: &Codebook) -> Self {
        Self::new(alphabet.symbols().iter().filter_map(|symbol| codebook.code(symbol)).collect())
    }

    pub fn n(&self) -> usize {
        self.codes.len()
    }

    pub fn are_few(&self) -> bool {
        self.n() <= FEW_SYMBOLS
    }

    pub fn names(&self, codebook: &Codebook) -> Vec<String> {
        self.codes.iter().map(|&code| codebook.name(code)).collect()
    }

    pub fn letter(&self, code: u8) -> u8 {
        self.letters[usize::from(code)]
    }

    pub fn contains(&self, code: u8) -> bool {
        self.letter(code) != NO_LETTER
    }

    /// The fewest letters that have n! windows.
    pub fn least_length(&self) -> u64 {
        let n = self.n();
        if n > MAX_N { u64::MAX } else { count::factorial(n) + n.saturating_sub(1) as u64 }
    }

    /// Whether there are enough codes here for a word on these symbols.
    pub fn could_fill_a_word(&self, codes: &[u8]) -> bool {
        codes.len() as u64 >= self.least_length()
    }

    /// How many of these codes are no symbol.
    pub fn strays_in(&self, codes: &[u8]) -> usize {
        codes.iter().filter(|&&code| !self.contains(code)).count()
    }

    /// How many windows of these codes hold each symbol once.
    pub fn permutations_in(&self, codes: &[u8]) -> usize {
        // Places count from 1, and the letters after `distinct_after` are all different.
        let mut last_at = [0; CODE_COUNT];
        let mut distinct_after = 0;
        let mut permutations = 0;
        for (&code, place) in codes.iter().zip(1..) {
            if self.contains(code) {
                let twin_at =
                    std::mem::replace(&mut last_at[usize::from(self.letter(code))], place);
                distinct_after = distinct_after.max(twin_at);
            } else {
                distinct_after = place;
            }
            if place - distinct_after == self.n() {
                permutations += 1;
            }
        }
        permutations
    }
}

/// Whether a short line is so unlike a word's letters that it must be about the word.
pub fn is_title(line: &[u8], symbols: &Symbols) -> bool {
    line.len() <= MOST_TITLE_LETTERS
        && share(symbols.strays_in(line), line.len()) >= LEAST_FOREIGN_SHARE
}

/// `A` for `a` and `a` for `A`. A code that has no case is its own.
pub fn other_case(code: u8) -> u8 {
    if code.is_ascii_lowercase() { code.to_ascii_uppercase() } else { code.to_ascii_lowercase() }
}
