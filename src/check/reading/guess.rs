//! Tells a word's symbols from a sample of its letters.

use super::codes::{CODE_COUNT, Codebook};
use super::symbols::{Symbols, other_case};
use crate::alphabet::{STANDARD, is_invisible};
use std::cmp::Reverse;

/// In a superpermutation all symbols are about as common. One this many times rarer is a stray.
const STRAY_RARITY: usize = 8;

/// Among digits or letters these are never symbols, however short the word.
const PUNCTUATION: &[u8] = b".-";

/// The common codes, or the `n` commonest. `a` and `A` differ only if that finds more permutations.
pub fn guess_symbols(sample: &[u8], n: Option<usize>, codebook: &Codebook) -> Symbols {
    let choose = |counts: &Counts| {
        let mut codes = match n {
            Some(n) => counts.commonest(n),
            None => counts.common(),
        };
        // Shorter names go first, so that 9 comes before 10.
        codes.sort_by_cached_key(|&code| {
            let name = codebook.name(code);
            (name.len(), name, code)
        });
        Symbols::new(codes)
    };
    let counts = Counts::of_possible_symbols(sample, codebook);
    let merged = counts.with_cases_merged();
    let cases_together = choose(&merged);
    if merged == counts {
        return cases_together;
    }
    let cases_apart = choose(&counts);
    if cases_apart.permutations_in(sample) > cases_together.permutations_in(sample) {
        cases_apart
    } else {
        cases_together
    }
}

/// How often each code occurs.
#[derive(Clone, PartialEq, Eq)]
struct Counts([usize; CODE_COUNT]);

impl Counts {
    fn of_possible_symbols(sample: &[u8], codebook: &Codebook) -> Self {
        let mut counts = Self([0; CODE_COUNT]);
        for &code in sample {
            counts.0[usize::from(code)] += 1;
        }
        let has_alphanumerics = sample.iter().any(u8::is_ascii_alphanumeric);
        for code in counts.present() {
            let is_punctuation = has_alphanumerics && PUNCTUATION.contains(&code);
            if is_punctuation || codebook.name(code).chars().all(is_invisible) {
                counts.set(code, 0);
            }
        }
        counts
    }

    /// Counts both cases of each letter as the more usual one.
    fn with_cases_merged(&self) -> Self {
        let mut merged = self.clone();
        for upper in b'A'..=b'Z' {
            let lower = other_case(upper);
            let usual = if self.get(upper) >= self.get(lower) { upper } else { lower };
            merged.set(usual, self.get(upper) + self.get(lower));
            merged.set(other_case(usual), 0);
        }
        merged
    }

    /// The codes that are too common to be strays.
    fn common(&self) -> Vec<u8> {
        let most = self.0.iter().copied().max().unwrap_or(0);
        let mut codes = self.present();
        codes.retain(|&code| self.get(code) * STRAY_RARITY > most);
        codes
    }

    /// The `n` commonest codes. Of two that are as common, the lower wins.
    fn commonest(&self, n: usize) -> Vec<u8> {
        let mut codes = self.present();
        codes.sort_by_key(|&code| Reverse(self.get(code)));
        // Symbols that never occur still need names, for the list of what is missing.
        let is_unused = |&code: &u8| self.get(code) == 0 && self.get(other_case(code)) == 0;
        codes.extend(STANDARD.bytes().filter(is_unused));
        codes.truncate(n);
        codes
    }

    fn present(&self) -> Vec<u8> {
        (0..=u8::MAX).filter(|&code| self.get(code) > 0).collect()
    }

    fn get(&self, code: u8) -> usize {
        self.0[usize::from(code)]
    }

    fn set(&mut self, code: u8, count: usize) {
        self.0[usize::from(code)] = count;
    }
}
