//! Greg Egan's word of 2018, which follows Aaron Williams's path (arXiv:1307.2549).
//!
//! Like the construction it needs only O(n) memory, and from n = 7 on it is shorter. But each step
//! needs the one before, so it cannot start in the middle.

use crate::MAX_N;
use crate::count::factorial;

/// The rule needs this many symbols.
pub const LEAST_N: usize = 3;

/// n! + (n−1)! + (n−2)! + (n−3)! + n − 3, for n from [`LEAST_N`] to 20.
pub fn length(n: usize) -> u64 {
    (n - 3..=n).map(factorial).sum::<u64>() + n as u64 - 3
}

/// The word's letters, one at a time.
///
/// The permutation at hand is kept as a cycle, which a rotation leaves as it is. So a step takes the
/// same time for any n.
#[derive(Clone, Debug)]
#[must_use = "letters are made only when asked for"]
pub struct Egan {
    /// The letter that follows each, where the permutation's first follows its last.
    after: [u8; MAX_N],
    /// The permutation's last letter, which is the one that was written last.
    last: u8,
    /// The greatest letter, which stands for the symbol n.
    top: u8,
    /// How many letters to write before the rule is next asked.
    owed: u8,
    remaining: u64,
}

impl Egan {
    /// The word for n symbols, unless there is none.
    pub fn new(n: usize) -> Option<Self> {
        if !(LEAST_N..=MAX_N).contains(&n) {
            return None;
        }
        // It starts with the symbols 3 4 … n 2 1.
        let top = n as u8 - 1;
        let mut after = std::array::from_fn(|letter| letter as u8 + 1);
        after[usize::from(top)] = 1;
        after[1] = 0;
        after[0] = 2;
        Some(Self { after, last: 0, top, owed: n as u8, remaining: length(n) })
    }

    /// How many letters are still to come.
    pub fn remaining(&self) -> u64 {
        self.remaining
    }

    fn after(&self, letter: u8) -> u8 {
        self.after[usize::from(letter)]
    }

    /// Williams's rule: whether the next step is the one of two letters, and not a rotation.
    fn swaps(&self) -> bool {
        let first = self.after(self.last);
        // The rule reads all but the first letter as a cycle.
        let after_top = self.after(if self.last == self.top { first } else { self.top });
        let one_more = if first + 1 == self.top { 0 } else { first + 1 };
        first != self.top && after_top == one_more && !self.is_in_order()
    }

    fn is_in_order(&self) -> bool {
        self.last == self.top && (0..self.top).all(|letter| self.after(letter) == letter + 1)
    }

    /// Swaps the first two letters. Two rotations then take `abcdef` to `cdefba`.
    fn swap(&mut self) {
        let first = self.after(self.last);
        let second = self.after(first);
        self.after[usize::from(first)] = self.after(second);
        self.after[usize::from(second)] = first;
        self.after[usize::from(self.last)] = second;
    }
}

impl Iterator for Egan {
    type Item = u8;

    #[inline]
    fn next(&mut self) -> Option<u8> {
        self.remaining = self.remaining.checked_sub(1)?;
        if self.owed > 0 {
            self.owed -= 1;
        } else if self.swaps() {
            self.swap();
            self.owed = 1;
        }
        self.last = self.after(self.last);
        Some(self.last)
    }
}

impl std::iter::FusedIterator for Egan {}
