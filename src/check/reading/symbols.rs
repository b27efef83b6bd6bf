//! Tells a word's symbols from a sample of its letters.

use super::text::Text;
use crate::alphabet::{STANDARD, is_invisible};
use crate::{Alphabet, MAX_N, count};

/// In a superpermutation all symbols are about as common. One this many times rarer is a stray.
const RARITY: usize = 8;

/// What `Symbols::letters` gives for a code that is no symbol.
pub const NO_LETTER: u8 = u8::MAX;

#[derive(Clone)]
pub struct Symbols {
    codes: Vec<u8>,
    /// The letter for each code.
    pub letters: [u8; 256],
}

impl Symbols {
    /// The other case of a symbol stands for it, unless that is a symbol too.
    fn new(codes: Vec<u8>) -> Self {
        let mut letters = [NO_LETTER; 256];
        for cases in [other_case, |code| code] {
            codes
                .iter()
                .zip(0..NO_LETTER)
                .for_each(|(&code, letter)| letters[usize::from(cases(code))] = letter);
        }
        Self { codes, letters }
    }

    pub fn given(alphabet: &Alphabet, text: &Text) -> Self {
        Self::new(alphabet.symbols().iter().filter_map(|symbol| text.code_of(symbol)).collect())
    }

    /// The common codes, or the `n` commonest. `a` and `A` differ only if that finds more permutations.
    pub fn guess(sample: &[u8], n: Option<usize>, text: &Text) -> Self {
        let mut counts = [0; 256];
        sample.iter().for_each(|&code| counts[usize::from(code)] += 1);
        // A full stop or a dash among digits or letters is punctuation, however short the word.
        let plain = sample.iter().any(u8::is_ascii_alphanumeric);
        for code in 0..=u8::MAX {
            if counts[usize::from(code)] > 0
                && ((plain && b".-".contains(&code)) || text.name(code).chars().all(is_invisible))
            {
                counts[usize::from(code)] = 0;
            }
        }
        let mut folded = counts;
        for (upper, lower) in
            (b'A'..=b'Z').zip(b'a'..).map(|(upper, lower)| (usize::from(upper), usize::from(lower)))
        {
            let (usual, other) =
                if counts[upper] >= counts[lower] { (upper, lower) } else { (lower, upper) };
            (folded[usual], folded[other]) = (counts[upper] + counts[lower], 0);
        }
        let together = Self::commonest(&folded, n, text);
        if folded == counts {
            return together;
        }
        let apart = Self::commonest(&counts, n, text);
        if apart.permutations_in(sample) > together.permutations_in(sample) {
            apart
        } else {
            together
        }
    }

    fn commonest(counts: &[usize; 256], n: Option<usize>, text: &Text) -> Self {
        let count = |code: u8| counts[usize::from(code)];
        let most = counts.iter().copied().max().unwrap_or(0);
        let mut codes = Vec::from_iter(
            (0..=255)
                .filter(|&code| count(code) > 0 && (n.is_some() || count(code) * RARITY > most)),
        );
        if let Some(n) = n {
            while codes.len() > n {
                let rarest = codes.iter().copied().rev().min_by_key(|&code| count(code));
                codes.retain(|&code| Some(code) != rarest);
            }
            // Symbols that never occur still need names, for the list of what is missing.
            let unused =
                STANDARD.bytes().filter(|&code| count(code) + count(other_case(code)) == 0);
            codes.extend(unused.take(n - codes.len()));
        }
        codes.sort_by_cached_key(|&code| (text.name(code).len(), text.name(code)));
        Self::new(codes)
    }

    pub fn n(&self) -> usize {
        self.codes.len()
    }

    pub fn names(&self, text: &Text) -> Vec<String> {
        self.codes.iter().map(|&code| text.name(code)).collect()
    }

    /// The fewest letters that have n! windows.
    pub fn enough(&self) -> u64 {
        if self.n() > MAX_N {
            u64::MAX
        } else {
            count::factorial(self.n()) + (self.n() as u64).saturating_sub(1)
        }
    }

    /// How many of these codes are no symbol.
    pub fn strangers_in(&self, codes: &[u8]) -> usize {
        codes.iter().filter(|&&code| self.letters[usize::from(code)] == NO_LETTER).count()
    }

    pub fn permutations_in(&self, codes: &[u8]) -> usize {
        let (mut last_at, mut distinct_after) = ([0; 256], 0);
        let is_full = |&(code, at): &(&u8, usize)| {
            let letter = self.letters[usize::from(*code)];
            let before = std::mem::replace(&mut last_at[usize::from(letter)], at);
            distinct_after = if letter == NO_LETTER { at } else { before.max(distinct_after) };
            at - distinct_after == self.n()
        };
        codes.iter().zip(1..).filter(is_full).count()
    }
}

fn other_case(code: u8) -> u8 {
    if code.is_ascii_alphabetic() { code ^ 0x20 } else { code }
}
