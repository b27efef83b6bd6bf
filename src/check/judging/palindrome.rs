//! Whether a word reads the same backwards, in one pass and fixed memory.
//!
//! The word is read as a number in base 16 from each end, modulo a prime (Karp and Rabin's
//! fingerprint). "No" is certain. "Yes" is wrong by chance about once in 2^64.

/// The prime is 2^64 less this.
const GAP: u64 = 59;

/// As many letters as fit below the prime.
const BLOCK: usize = 15;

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
        let digit = |number: u64, &letter: &u8| number << 4 | u64::from(letter);
        let mut add = |block: &[u8]| {
            let scale = 1 << (4 * block.len());
            self.first_letter_highest =
                multiply_add(self.first_letter_highest, scale, block.iter().fold(0, digit));
            self.first_letter_lowest =
                multiply_add(self.power, block.iter().rfold(0, digit), self.first_letter_lowest);
            self.power = multiply_add(self.power, scale, 0);
        };
        let (blocks, rest) = letters.as_chunks::<BLOCK>();
        blocks.iter().for_each(|block| add(block));
        add(rest);
    }

    pub fn agree(&self) -> bool {
        self.first_letter_lowest == self.first_letter_highest
    }
}

/// `a * b + c` modulo the prime, for `b` up to 2^60.
fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
    let prime = (1 << 64) - u128::from(GAP);
    let fold = |wide: u128| (wide >> 64) * u128::from(GAP) + u128::from(wide as u64);
    let folded = fold(fold(u128::from(a) * u128::from(b) + u128::from(c)));
    (if folded >= prime { folded - prime } else { folded }) as u64
}
