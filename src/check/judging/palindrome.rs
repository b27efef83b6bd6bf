//! Whether a word reads the same backwards, in one pass and fixed memory.
//!
//! The word is read as a number in base 16 from each end, modulo a prime (Karp and Rabin's
//! fingerprint). "No" is certain. "Yes" is wrong by chance about once in 2^64.

use super::packed::{LETTER_BITS, pack};

/// How far the prime is below 2^64.
const PRIME_GAP: u128 = 59;
const PRIME: u128 = (1 << u64::BITS) - PRIME_GAP;

/// As many letters as fit below the prime.
const BLOCK_LETTERS: usize = 15;

pub struct Fingerprints {
    first_letter_lowest: u64,
    first_letter_highest: u64,
    /// 16 to the power of the number of letters so far.
    power: u64,
}

impl Fingerprints {
    pub fn new() -> Self {
        Self { first_letter_lowest: 0, first_letter_highest: 0, power: 1 }
    }

    pub fn feed(&mut self, letters: &[u8]) {
        let (blocks, rest) = letters.as_chunks::<BLOCK_LETTERS>();
        for block in blocks {
            self.add(block);
        }
        self.add(rest);
    }

    pub fn agree(&self) -> bool {
        self.first_letter_lowest == self.first_letter_highest
    }

    /// Inlined, so that the loops over a whole block have a known length and are unrolled.
    #[inline(always)]
    fn add(&mut self, block: &[u8]) {
        let scale = 1 << (LETTER_BITS * block.len() as u64);
        let forwards = pack(block);
        let backwards = pack(block.iter().rev());
        self.first_letter_highest = multiply_add(self.first_letter_highest, scale, forwards);
        self.first_letter_lowest = multiply_add(self.power, backwards, self.first_letter_lowest);
        self.power = multiply_add(self.power, scale, 0);
    }
}

/// `a * b + c` modulo the prime, for `b` up to 2^60.
fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
    // Modulo the prime, 2^64 is the gap, so the high half can be folded into the low.
    let fold = |wide: u128| (wide >> u64::BITS) * PRIME_GAP + u128::from(wide as u64);
    let exact = u128::from(a) * u128::from(b) + u128::from(c);
    let folded = fold(fold(exact));
    let reduced = if folded >= PRIME { folded - PRIME } else { folded };
    reduced as u64
}
