//! A number below n! for each permutation: its bead's number, plus which rotation it is.
//!
//! A bead is a circle of letters. Read on from letter 0, each letter has a digit in the bead's number:
//! how many smaller letters come after it. So when two neighbours change places, as they do between
//! most beads, the number changes by a fixed amount. The greatest letter has the lowest digit, since it
//! moves most often, and so the beads of a ring lie side by side in memory.

/// More than any letter that can be judged.
pub const LETTERS: usize = 16;

pub struct Numbering {
    n: usize,
    /// What a digit is worth for each letter.
    weights: [u64; LETTERS],
    /// What is added, with wrapping, when the first letter of two changes places with the second.
    swaps: Box<[[u64; LETTERS]; LETTERS]>,
}

impl Numbering {
    pub fn new(n: usize) -> Self {
        let weight = |letter: usize| (letter as u64 + 1..=n as u64).product();
        let weights: [u64; LETTERS] =
            std::array::from_fn(|letter| if (1..n).contains(&letter) { weight(letter) } else { 0 });
        // A letter that passes 0 goes from being read first to being read last.
        let to_end = |letter: usize| {
            let gained: u64 = weights[letter + 1..].iter().sum();
            gained.wrapping_sub(letter.saturating_sub(1) as u64 * weights[letter])
        };
        let mut swaps = Box::new([[0; LETTERS]; LETTERS]);
        for (first, row) in swaps.iter_mut().enumerate().take(n) {
            for (second, change) in row.iter_mut().enumerate().take(n) {
                *change = match (first, second) {
                    (0, _) => to_end(second),
                    (_, 0) => to_end(first).wrapping_neg(),
                    _ if first < second => weights[second],
                    _ => weights[first].wrapping_neg(),
                };
            }
        }
        Self { n, weights, swaps }
    }

    pub fn of(&self, permutation: &[u8]) -> u64 {
        self.of_bead(permutation) + rotation(permutation) as u64
    }

    /// The least number among a permutation's rotations.
    pub fn of_bead(&self, permutation: &[u8]) -> u64 {
        /// A 1 in every hexadecimal digit but the lowest.
        const ONES_ABOVE: u64 = 0x1111_1111_1111_1110;
        let zero = self.n - 1 - rotation(permutation);
        // Hexadecimal digit k counts the letters from 1 to k−1 that are still to come.
        let mut smaller_to_come: u64 = 0xedcb_a987_6543_2100;
        let mut number = 0;
        for part in [&permutation[zero + 1..], &permutation[..zero]] {
            for letter in part.iter().map(|&letter| usize::from(letter) % LETTERS) {
                number += (smaller_to_come >> (4 * letter) & 0xf) * self.weights[letter];
                smaller_to_come -= ONES_ABOVE << (4 * letter);
            }
        }
        number
    }

    /// A bead's number after two neighbours in it have changed places.
    pub fn after_swap(&self, bead: u64, first: u8, second: u8) -> u64 {
        bead.wrapping_add(self.swaps[usize::from(first) % LETTERS][usize::from(second) % LETTERS])
    }

    /// Undoes [`of`](Self::of).
    pub fn permutation(&self, number: u64) -> Vec<u8> {
        let mut letters = vec![];
        for letter in 1..self.n {
            let smaller_after = number / self.weights[letter] % letter as u64;
            letters.insert(letters.len() - smaller_after as usize, letter as u8);
        }
        letters.push(0);
        letters.rotate_left((number % self.n as u64) as usize);
        letters
    }
}

/// How many letters of a permutation follow its 0.
pub fn rotation(permutation: &[u8]) -> usize {
    permutation.iter().rev().take_while(|&&letter| letter != 0).count()
}
