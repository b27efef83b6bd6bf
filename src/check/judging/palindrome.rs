//! Whether a word reads the same backwards, in one pass and fixed memory.
//!
//! The word is read as a number in base 256 from each end, modulo a prime (Karp and Rabin's
//! fingerprint). "No" is certain. "Yes" is wrong by chance about once in 2^64.

use std::sync::LazyLock;

/// How far the prime is below 2^64.
const PRIME_GAP: u128 = 59;
const PRIME: u128 = (1 << u64::BITS) - PRIME_GAP;

/// A digit is eight letters, just as they lie in memory. They are below 16, so it is below 2^60.
const DIGIT_LETTERS: usize = size_of::<u64>();

/// So many products of a digit and a remainder can be summed in a `u128`.
const BLOCK_DIGITS: usize = 16;
const BLOCK_LETTERS: usize = BLOCK_DIGITS * DIGIT_LETTERS;

/// What a digit is worth at each place of a block, and last what the next block is worth.
static POWERS: LazyLock<[u64; BLOCK_DIGITS + 1]> = LazyLock::new(|| {
    let mut powers = [1; _];
    for place in 1..powers.len() {
        powers[place] = remainder(u128::from(powers[place - 1]) << u64::BITS);
    }
    powers
});

pub struct Fingerprints {
    first_letter_lowest: u64,
    first_letter_highest: u64,
    /// 256 to the power of the number of letters so far.
    power: u64,
}

impl Fingerprints {
    pub fn new() -> Self {
        Self { first_letter_lowest: 0, first_letter_highest: 0, power: 1 }
    }

    pub fn feed(&mut self, letters: &[u8]) {
        let powers = &*POWERS;
        let (blocks, rest) = letters.as_chunks::<BLOCK_LETTERS>();
        for block in blocks {
            let (mut lowest, mut highest) = (0, 0);
            for (place, &digit) in block.as_chunks().0.iter().enumerate() {
                lowest += product(u64::from_le_bytes(digit), powers[place]);
                highest += product(u64::from_be_bytes(digit), powers[BLOCK_DIGITS - 1 - place]);
            }
            self.append(remainder(lowest), remainder(highest), powers[BLOCK_DIGITS]);
        }
        for &letter in rest {
            self.append(letter.into(), letter.into(), 1 << u8::BITS);
        }
    }

    pub fn agree(&self) -> bool {
        self.first_letter_lowest == self.first_letter_highest
    }

    /// Takes the fingerprints of some further letters, and 256 to the power of their number.
    fn append(&mut self, first_lowest: u64, first_highest: u64, power: u64) {
        let multiply_add = |a, b, c: u64| remainder(product(a, b) + u128::from(c));
        self.first_letter_highest = multiply_add(self.first_letter_highest, power, first_highest);
        self.first_letter_lowest = multiply_add(self.power, first_lowest, self.first_letter_lowest);
        self.power = multiply_add(self.power, power, 0);
    }
}

fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

fn remainder(number: u128) -> u64 {
    // Modulo the prime, 2^64 is the gap, so the high half can be folded into the low.
    let fold = |wide: u128| (wide >> u64::BITS) * PRIME_GAP + u128::from(wide as u64);
    let folded = fold(fold(number));
    (if folded >= PRIME { folded - PRIME } else { folded }) as u64
}
